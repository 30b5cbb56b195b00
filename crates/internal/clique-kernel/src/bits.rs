use std::hint::select_unpredictable;
use std::ops::Range;

use crate::Set;

/// A set of `WORDS` words, which can live in registers.
///
/// Nothing here branches on the contents or indexes by them: the first would be mispredicted, and
/// the second would force the set into memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bits<const WORDS: usize>(pub [u64; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    #[inline(always)]
    fn only(vertex: usize) -> Self {
        let mut words = [0; WORDS];
        for (index, word) in words.iter_mut().enumerate() {
            *word = u64::from(WORDS == 1 || vertex / 64 == index) << (vertex % 64);
        }
        Bits(words)
    }
}

impl<const WORDS: usize> Set for Bits<WORDS> {
    const CAPACITY: usize = 64 * WORDS;

    #[inline(always)]
    fn empty(capacity: usize) -> Self {
        debug_assert!(capacity <= Self::CAPACITY);
        Bits([0; WORDS])
    }

    #[inline(always)]
    fn words(&self) -> &[u64] {
        &self.0
    }

    #[inline(always)]
    fn edit(&mut self, change: impl FnOnce(&mut [u64])) {
        change(&mut self.0);
    }

    #[inline(always)]
    fn span(&self) -> Range<usize> {
        0..WORDS
    }

    #[inline(always)]
    fn narrow(&mut self, other: &Self, combine: impl Fn(u64, u64) -> u64) {
        for index in 0..WORDS {
            self.0[index] = combine(self.0[index], other.0[index]);
        }
    }

    #[inline(always)]
    fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    #[inline(always)]
    fn insert(&mut self, vertex: usize) {
        self.unite(&Self::only(vertex));
    }

    #[inline(always)]
    fn remove(&mut self, vertex: usize) {
        self.subtract(&Self::only(vertex));
    }

    #[inline(always)]
    fn lowest(&self) -> usize {
        // Halves are merged in pairs, so that the delay grows with the logarithm of the width.
        let mut any = self.0;
        let mut lowest: [usize; WORDS] =
            std::array::from_fn(|index| 64 * index + any[index].trailing_zeros() as usize);
        for level in 0..WORDS.next_power_of_two().ilog2() {
            let step = 1 << level;
            for low in (0..WORDS - step).step_by(2 * step) {
                lowest[low] = select_unpredictable(any[low] != 0, lowest[low], lowest[low + step]);
                any[low] |= any[low + step];
            }
        }
        lowest[0]
    }

    #[inline(always)]
    fn unite(&mut self, other: &Self) {
        self.narrow(other, |ours, theirs| ours | theirs);
    }

    #[inline(always)]
    fn unite_if(&mut self, condition: bool, other: &Self) {
        self.narrow(other, |ours, theirs| select_unpredictable(condition, ours | theirs, ours));
    }

    #[inline(always)]
    fn take_lowest(&mut self) -> usize {
        let lowest = self.lowest();
        let mut borrow = true;
        for word in &mut self.0 {
            let less;
            (less, borrow) = word.overflowing_sub(borrow.into());
            *word &= less;
        }
        lowest
    }

    /// The bit comes from the words, not from its position, which takes longer to find.
    #[inline(always)]
    fn take_lowest_with(&mut self, superset: &mut Self) -> usize {
        let lowest = self.lowest();
        let mut borrow = true;
        for (word, wider) in self.0.iter_mut().zip(&mut superset.0) {
            let less;
            (less, borrow) = word.overflowing_sub(borrow.into());
            *wider ^= *word & !less;
            *word &= less;
        }
        lowest
    }

    #[inline(always)]
    fn refill(&mut self, other: &Self) -> bool {
        let was_empty = self.is_empty();
        self.narrow(other, |ours, theirs| select_unpredictable(was_empty, theirs, ours));
        was_empty
    }
}
