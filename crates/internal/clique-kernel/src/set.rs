use std::fmt::Debug;
use std::ops::Range;

/// A set of the vertices of one matrix, a bit each.
///
/// Sets that meet in an operation have the same capacity, and each vertex given is below it.
pub trait Set: Clone + Debug + Send + Sync + 'static {
    /// The most vertices that a set of this type can have room for.
    const CAPACITY: usize;

    /// The empty set, with room for the vertices below `capacity`.
    fn empty(capacity: usize) -> Self;

    /// All the words; vertex `v` is bit `v % 64` of word `v / 64`.
    fn words(&self) -> &[u64];

    /// Changes the words freely.
    fn edit(&mut self, change: impl FnOnce(&mut [u64]));

    /// The words outside this range are zero.
    fn span(&self) -> Range<usize>;

    /// Replaces each word of the span by `combine` of it and the word of `other`. A zero must stay
    /// zero.
    fn narrow(&mut self, other: &Self, combine: impl Fn(u64, u64) -> u64);

    /// Whether the set has no vertex.
    fn is_empty(&self) -> bool;

    /// Adds `vertex`.
    fn insert(&mut self, vertex: usize);

    /// Removes `vertex`.
    fn remove(&mut self, vertex: usize);

    /// The lowest vertex of a set that is not empty.
    fn lowest(&self) -> usize;

    /// Adds the vertices of `other`.
    fn unite(&mut self, other: &Self);

    /// Adds the vertices of `other` if `condition` holds, which is hard to predict.
    #[inline(always)]
    fn unite_if(&mut self, condition: bool, other: &Self) {
        if condition {
            self.unite(other);
        }
    }

    /// Removes the lowest vertex of a set that is not empty, and returns it.
    #[inline(always)]
    fn take_lowest(&mut self) -> usize {
        let lowest = self.lowest();
        self.remove(lowest);
        lowest
    }

    /// Removes the lowest vertex of a set that is not empty, from `superset` too, and returns it.
    #[inline(always)]
    fn take_lowest_with(&mut self, superset: &mut Self) -> usize {
        let lowest = self.take_lowest();
        superset.remove(lowest);
        lowest
    }

    /// Becomes a copy of `other` if it is empty, and says whether it was.
    #[inline(always)]
    fn refill(&mut self, other: &Self) -> bool {
        let was_empty = self.is_empty();
        if was_empty {
            self.clone_from(other);
        }
        was_empty
    }

    /// The vertices below `count`, with room for just those.
    #[inline(always)]
    fn full(count: usize) -> Self {
        let mut set = Self::empty(count);
        set.edit(
            #[inline(always)]
            |words| crate::words::fill(words, count),
        );
        set
    }

    /// The empty set with the capacity of this one.
    #[inline(always)]
    fn cleared(&self) -> Self {
        Self::empty(64 * self.words().len())
    }

    /// The number of vertices.
    #[inline(always)]
    fn len(&self) -> usize {
        self.common(self)
    }

    /// The number of vertices in both sets.
    #[inline(always)]
    fn common(&self, other: &Self) -> usize {
        let mut count = 0;
        for (ours, theirs) in self.words()[self.span()].iter().zip(&other.words()[self.span()]) {
            count += (ours & theirs).count_ones() as usize;
        }
        count
    }

    /// Whether `vertex` is in the set.
    #[inline(always)]
    fn contains(&self, vertex: usize) -> bool {
        self.words()[vertex / 64] >> (vertex % 64) & 1 == 1
    }

    /// The highest vertex.
    #[inline(always)]
    fn last(&self) -> Option<usize> {
        for index in self.span().rev() {
            if let Some(bit) = self.words()[index].checked_ilog2() {
                return Some(64 * index + bit as usize);
            }
        }
        None
    }

    /// Removes the lowest vertex, and returns it.
    #[inline(always)]
    fn pop_first(&mut self) -> Option<usize> {
        if self.is_empty() { None } else { Some(self.take_lowest()) }
    }

    /// Keeps only the vertices of `other`.
    #[inline(always)]
    fn intersect(&mut self, other: &Self) {
        self.narrow(other, |ours, theirs| ours & theirs);
    }

    /// Removes the vertices of `other`.
    #[inline(always)]
    fn subtract(&mut self, other: &Self) {
        self.narrow(other, |ours, theirs| ours & !theirs);
    }

    /// The vertices in both sets.
    #[inline(always)]
    fn intersection(&self, other: &Self) -> Self {
        let mut result = self.clone();
        result.intersect(other);
        result
    }

    /// The vertices in this set and not in `other`.
    #[inline(always)]
    fn difference(&self, other: &Self) -> Self {
        let mut result = self.clone();
        result.subtract(other);
        result
    }

    /// The vertices, ascending.
    #[inline(always)]
    fn iter(&self) -> impl Iterator<Item = usize> {
        Vertices { words: &self.words()[..self.span().end], next_word: self.span().start, rest: 0 }
    }
}

/// Written out, since `flat_map` is not reliably inlined into a CPU path.
struct Vertices<'a> {
    words: &'a [u64],
    next_word: usize,
    rest: u64,
}

impl Iterator for Vertices<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.rest == 0 {
            self.rest = *self.words.get(self.next_word)?;
            self.next_word += 1;
        }
        let bit = self.rest.trailing_zeros() as usize;
        self.rest &= self.rest - 1;
        Some(64 * (self.next_word - 1) + bit)
    }

    /// The provided one, which `for_each` uses too, is not reliably inlined either.
    #[inline(always)]
    fn fold<B, F: FnMut(B, usize) -> B>(self, mut state: B, mut step: F) -> B {
        for vertex in self {
            state = step(state, vertex);
        }
        state
    }
}

/// The positions of the ones of `word`, ascending.
#[inline(always)]
pub fn ones(word: u64) -> impl Iterator<Item = usize> {
    Vertices { words: &[], next_word: 1, rest: word }
}
