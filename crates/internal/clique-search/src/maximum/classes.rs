//! Colour classes, and the conflicts that unit propagation finds among them (Li, Jiang and Manyà
//! 2017).

use clique_kernel::{Bits, Cpu, Family, Set};

/// Up to `64 * WORDS` independent sets. A `Bits<WORDS>` here is a choice of them.
///
/// `OVERLAP` says whether a vertex may be in several.
#[derive(Debug)]
pub struct Classes<S, const WORDS: usize, const OVERLAP: bool> {
    /// The vertices of each class.
    pub members: Family<S>,
    /// The classes that are in use.
    pub count: usize,
    /// Steps taken since the last [`clear`](Self::clear), for the meter.
    pub work: usize,
    trail: Vec<Forced<S>>,
}

/// A step of propagation: a class had one vertex left, so the clique would have to take it.
#[derive(Clone, Debug)]
struct Forced<S> {
    class: usize,
    /// The vertices that this ruled out.
    excluded: S,
}

/// The classes that have few vertices in some set. Those that are not in use may be among them.
#[derive(Clone, Copy, Debug)]
pub struct Census<const WORDS: usize> {
    /// Those that have none.
    pub none: Bits<WORDS>,
    at_most_one: Bits<WORDS>,
}

/// Classes such that no clique has a given vertex and one of each.
#[derive(Clone, Copy, Debug)]
pub struct Conflict<const WORDS: usize> {
    /// All of them.
    pub classes: Bits<WORDS>,
    /// The one that ran out of vertices.
    pub emptied: usize,
}

impl<S, const WORDS: usize, const OVERLAP: bool> Default for Classes<S, WORDS, OVERLAP> {
    fn default() -> Self {
        Classes { members: Family::default(), count: 0, work: 0, trail: Vec::new() }
    }
}

impl<S: Set, const WORDS: usize, const OVERLAP: bool> Classes<S, WORDS, OVERLAP> {
    /// Leaves no class, and room for as many as there can be, of the capacity of `model`.
    #[inline(always)]
    pub fn clear(&mut self, model: &S) {
        self.members.reserve(64 * WORDS, model);
        (self.count, self.work) = (0, 0);
        if self.trail.is_empty() {
            self.trail.resize(64 * WORDS, Forced { class: 0, excluded: S::empty(0) });
        }
    }

    /// The vertices of each class of `choice`.
    #[inline(always)]
    pub fn chosen(&self, choice: &Bits<WORDS>) -> impl Iterator<Item = S> {
        choice.iter().map(|class| self.members.get(class))
    }

    /// Compares each class with `set`.
    #[inline(always)]
    pub fn census<C: Cpu>(&mut self, cpu: C, set: &S) -> Census<WORDS> {
        self.work += 4 + self.count / 8;
        let mut all = Census { none: Bits::empty(0), at_most_one: Bits::empty(0) };
        for word in 0..WORDS {
            let count = self.count.saturating_sub(64 * word).min(64);
            let some = self.members.census(cpu, 64 * word, count, set);
            (all.none.0[word], all.at_most_one.0[word]) = (some.none, some.at_most_one);
        }
        all
    }

    /// Supposes that a clique has `vertex` and one of each `open` class, and propagates that.
    /// Returns the classes that make it impossible, if it finds them.
    #[inline(always)]
    pub fn refute<C: Cpu>(
        &mut self,
        cpu: C,
        rows: &[S],
        vertex: usize,
        mut open: Bits<WORDS>,
    ) -> Option<Conflict<WORDS>> {
        let mut possible = rows[vertex].clone();
        let mut steps = 0;
        let emptied = 'propagation: loop {
            let census = self.census(cpu, &possible);
            if let Some(class) = census.none.intersection(&open).pop_first() {
                break class;
            }
            let mut units = census.at_most_one.intersection(&open);
            if units.is_empty() {
                return None;
            }
            open.subtract(&units);
            let counted = possible.clone();
            while let Some(class) = units.pop_first() {
                self.work += 4;
                let members = self.members.get(class);
                if members.intersection(&possible).is_empty() {
                    break 'propagation class;
                }
                let forced = members.intersection(&counted).lowest();
                let mut excluded = possible.difference(&rows[forced]);
                if OVERLAP {
                    // It stays possible, for its other classes.
                    excluded.remove(forced);
                    if excluded.is_empty() {
                        continue;
                    }
                }
                possible.subtract(&excluded);
                self.trail[steps] = Forced { class, excluded };
                steps += 1;
            }
        };
        Some(self.trace(emptied, steps))
    }

    /// The class that was `emptied`, with those of the `steps` that led to that.
    #[inline(always)]
    fn trace(&self, emptied: usize, steps: usize) -> Conflict<WORDS> {
        let mut involved = self.members.get(emptied);
        let mut classes = Bits::empty(0);
        classes.insert(emptied);
        for &Forced { class, ref excluded } in self.trail[..steps].iter().rev() {
            let is_cause = !involved.intersection(excluded).is_empty();
            involved.unite_if(is_cause, &self.members.get(class));
            classes.0[class / 64 % WORDS] |= u64::from(is_cause) << (class % 64);
        }
        Conflict { classes, emptied }
    }
}
