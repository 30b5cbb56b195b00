//! Disjoint sets.

/// A tree for each set of the numbers below some count.
pub(crate) struct Forest {
    parents: Vec<usize>,
}

impl Forest {
    /// Each number in a set of its own.
    pub(crate) fn new(count: usize) -> Forest {
        Forest { parents: (0..count).collect() }
    }

    /// The number that stands for the set of `member`. The path to it is halved on the way.
    pub(crate) fn root(&mut self, mut member: usize) -> usize {
        while self.parents[member] != member {
            self.parents[member] = self.parents[self.parents[member]];
            member = self.parents[member];
        }
        member
    }

    pub(crate) fn unite(&mut self, first: usize, second: usize) {
        let (first, second) = (self.root(first), self.root(second));
        self.parents[first.max(second)] = first.min(second);
    }
}
