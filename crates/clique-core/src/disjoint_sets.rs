//! Union-find.

/// A partition of the numbers below some count.
#[derive(Debug)]
pub struct DisjointSets {
    /// These lead to the lowest member of each set.
    parents: Vec<usize>,
}

impl DisjointSets {
    /// Each number in a set of its own.
    pub fn new(count: usize) -> DisjointSets {
        DisjointSets { parents: (0..count).collect() }
    }

    /// The lowest number in the set of `member`. The path to it is halved on the way.
    #[inline]
    pub fn lowest(&mut self, mut member: usize) -> usize {
        while self.parents[member] != member {
            self.parents[member] = self.parents[self.parents[member]];
            member = self.parents[member];
        }
        member
    }

    /// Makes one set of those of `first` and `second`.
    #[inline]
    pub fn unite(&mut self, first: usize, second: usize) {
        let (first, second) = (self.lowest(first), self.lowest(second));
        self.parents[first.max(second)] = first.min(second);
    }
}
