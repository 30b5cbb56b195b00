//! Weighted colour classes that cover the weights of some vertices.

use clique_core::Weight;
use clique_kernel::{Bits, Cpu, Family, Set};
use clique_proof::Witness;
use clique_search::maximum::Classes;

/// A choice of classes.
type Choice = Bits<2>;

/// Past this many, weight goes to classes that exist, or is counted without a class.
const MAX_CLASSES: usize = Choice::CAPACITY;

/// A class with more vertices than this is not split: few others would fit what is split off.
const MAX_SPLIT: usize = 3;

/// Nor is it split to spare less than one part in this many of its weight.
const LEAST_SPLIT_SHARE: Weight = 6;

/// Independent sets with weights.
///
/// Invariant: a covered vertex weighs at most what its classes and conflicts give it. So no clique
/// of covered vertices weighs more than what has been taken out of `room`.
#[derive(Debug)]
pub(crate) struct Cover<S> {
    pub(crate) classes: Classes<S, 2, true>,
    /// For each class, the neighbours of its vertices: one word of that says whether a vertex fits.
    barred: Family<S>,
    weights: [Weight; MAX_CLASSES],
    /// The classes that still have weight.
    live: Choice,
    room: Weight,
    /// The conflicts of the vertex that is being absorbed.
    conflicts: Vec<Conflict>,
}

/// Classes such that no clique has a given vertex and one of each. They all give up `gain`, and so
/// much of the vertex is covered for nothing.
#[derive(Clone, Copy, Debug)]
struct Conflict {
    classes: Choice,
    gain: Weight,
}

impl<S> Default for Cover<S> {
    fn default() -> Self {
        let (classes, barred, conflicts) = Default::default();
        Cover {
            classes,
            barred,
            weights: [0; MAX_CLASSES],
            live: Choice::empty(0),
            room: 0,
            conflicts,
        }
    }
}

impl<S: Set> Cover<S> {
    /// Covers nothing, and has `room` to spend on some of `candidates`.
    #[inline(always)]
    pub(crate) fn clear(&mut self, candidates: &S, room: Weight) {
        self.classes.clear(candidates);
        self.barred.reserve(MAX_CLASSES, candidates);
        (self.live, self.room) = (Choice::empty(0), room);
    }

    /// Covers `vertex` by the classes that it fits and one new class, if there is room.
    #[inline(always)]
    pub(crate) fn colour<C: Cpu>(
        &mut self,
        cpu: C,
        row: &S,
        vertex: usize,
        weight: Weight,
    ) -> bool {
        let fitting = self.fitting(cpu, vertex);
        let is_covered = weight <= self.room || weight - self.room <= self.weight_of(fitting);
        if is_covered {
            self.place(row, vertex, fitting, weight);
        }
        is_covered
    }

    /// As [`colour`](Self::colour), with conflicts for the weight that there is no room for.
    #[inline(always)]
    pub(crate) fn absorb<C: Cpu>(
        &mut self,
        cpu: C,
        rows: &[S],
        vertex: usize,
        weight: Weight,
        witness: &mut impl Witness<S>,
    ) -> bool {
        let fitting = self.fitting(cpu, vertex);
        let (offered, live) = (self.weight_of(fitting), self.live);
        let mut uncovered = weight;
        self.conflicts.clear();
        while uncovered.saturating_sub(offered) > self.room {
            let open = self.live.difference(&fitting);
            let Some(classes) =
                self.classes.refute(cpu, rows, vertex, open).map(|found| found.classes)
            else {
                for conflict in &self.conflicts {
                    for class in conflict.classes.iter() {
                        self.weights[class] += conflict.gain;
                    }
                }
                self.live = live;
                return false;
            };
            let gain = classes
                .iter()
                .fold(uncovered - offered, |gain, class| gain.min(self.weights[class]));
            for class in classes.iter() {
                self.weights[class] -= gain;
                self.live.0[class / 64] &= !(u64::from(self.weights[class] == 0) << (class % 64));
            }
            self.conflicts.push(Conflict { classes, gain });
            uncovered -= gain;
        }
        for conflict in &self.conflicts {
            witness.suppose(vertex);
            witness.conflict(self.classes.chosen(&conflict.classes), conflict.gain);
        }
        self.place(&rows[vertex], vertex, fitting, uncovered);
        true
    }

    /// Shows the classes, with the weights that the conflicts have left them.
    #[inline(always)]
    pub(crate) fn show(&self, witness: &mut impl Witness<S>) {
        let weights = self.live.iter().map(|class| self.weights[class]);
        witness.classes(self.classes.chosen(&self.live).zip(weights));
    }

    /// The live classes that have no neighbour of `vertex`.
    #[inline(always)]
    fn fitting<C: Cpu>(&mut self, cpu: C, vertex: usize) -> Choice {
        let count = self.classes.count;
        self.classes.work += 4 + count / 8;
        let mut fitting = self.live;
        for (word, first) in fitting.0.iter_mut().zip([0, 64]) {
            *word &= self.barred.lacking(cpu, first, count.saturating_sub(first).min(64), vertex);
        }
        fitting
    }

    #[inline(always)]
    fn weight_of(&self, classes: Choice) -> Weight {
        classes.iter().fold(0, |sum, class| sum + self.weights[class])
    }

    /// Puts `vertex` in `fitting` classes until they cover `need`. The last may be split if it is
    /// heavier than needed; a new class makes up what they lack.
    #[inline(always)]
    fn place(&mut self, row: &S, vertex: usize, fitting: Choice, mut need: Weight) {
        for class in fitting.iter() {
            let weight = self.weights[class];
            if weight - weight / LEAST_SPLIT_SHARE > need
                && self.classes.count < MAX_CLASSES
                && self.classes.members.get(class).len() <= MAX_SPLIT
            {
                self.weights[class] = need;
                self.open(&self.classes.members.get(class), &self.barred.get(class), weight - need);
            }
            self.classes.members.insert(class, vertex);
            self.barred.unite(class, row);
            if weight >= need {
                return;
            }
            need -= weight;
        }
        self.room -= need;
        if let Some(class) = fitting.last().filter(|_| self.classes.count == MAX_CLASSES) {
            self.weights[class] += need;
        } else if self.classes.count < MAX_CLASSES && need > 0 {
            self.open(&only(row, vertex), row, need);
        }
    }

    #[inline(always)]
    fn open(&mut self, members: &S, barred: &S, weight: Weight) {
        self.barred.put(self.classes.count, barred);
        self.classes.members.put(self.classes.count, members);
        self.weights[self.classes.count] = weight;
        self.live.insert(self.classes.count);
        self.classes.count += 1;
    }
}

/// The set of just `vertex`, with the capacity of `model`.
#[inline(always)]
fn only<S: Set>(model: &S, vertex: usize) -> S {
    let mut set = model.cleared();
    set.insert(vertex);
    set
}
