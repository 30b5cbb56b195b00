//! The colour classes of a node.

use clique_kernel::{Bits, Set};
use clique_search::maximum::{Classes, Conflict};

use crate::colouring::Colouring;

/// A choice of classes. Propagation uses as many of the last, which are the smallest.
pub(crate) type Choice = Bits<1>;

/// Independent sets that are disjoint.
#[derive(Debug)]
pub(crate) struct Partition<S> {
    /// What was uncoloured before each class, and after the last.
    uncoloured: Vec<S>,
    pub(crate) classes: Classes<S, 1, false>,
}

impl<S> Default for Partition<S> {
    fn default() -> Self {
        Partition { uncoloured: Vec::new(), classes: Classes::default() }
    }
}

impl<S: Set> Partition<S> {
    /// Fills `room` classes from the candidates, and returns those that are left over, if any.
    #[inline(always)]
    pub(crate) fn colour(&mut self, rows: &[S], candidates: &S, room: usize) -> Option<S> {
        if self.uncoloured.len() <= room {
            self.uncoloured.resize(room + 1, candidates.clone());
        }
        let (before, after) = self.uncoloured[..=room].split_first_mut()?;
        before.clone_from(candidates);
        let mut colouring = Colouring::new(candidates);
        let mut left = candidates.len();
        while let Some(uncoloured) = after.get_mut(colouring.class) {
            if colouring.class + left <= room {
                return None;
            }
            colouring.step(rows);
            uncoloured.clone_from(&colouring.uncoloured);
            left -= 1;
        }
        (left > 0).then_some(colouring.uncoloured)
    }

    /// Readies the last of the `room` classes for propagation, and returns them.
    #[inline(always)]
    pub(crate) fn gather(&mut self, room: usize) -> Choice {
        let count = room.min(Choice::CAPACITY);
        self.classes.clear(&self.uncoloured[0]);
        self.classes.count = count;
        for (class, pair) in self.uncoloured[room - count..=room].windows(2).enumerate() {
            self.classes.members.put(class, &pair[0].difference(&pair[1]));
        }
        Choice::full(count)
    }

    /// Colours `vertex` after all, if its conflict shows how: it fits the one class, or takes the
    /// place of its only neighbour in one of two, and that neighbour fits the other.
    #[inline(always)]
    pub(crate) fn recolour(&mut self, rows: &[S], vertex: usize, conflict: Conflict<1>) -> bool {
        let (family, Conflict { classes: mut others, emptied }) =
            (&mut self.classes.members, conflict);
        others.remove(emptied);
        let Some(class) = others.pop_first() else {
            family.insert(emptied, vertex);
            return true;
        };
        if !others.is_empty() {
            return false;
        }
        let mut members = family.get(class);
        let neighbours = members.intersection(&rows[vertex]);
        let displaced = neighbours.lowest();
        if neighbours.len() + family.get(emptied).common(&rows[displaced]) > 1 {
            return false;
        }
        members.remove(displaced);
        members.insert(vertex);
        family.put(class, &members);
        family.insert(emptied, displaced);
        true
    }
}
