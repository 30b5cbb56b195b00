//! The numbers that a file uses as ids.

use clique_core::Vertex;
use clique_core::internal::{filled, map_on_threads, zeroed};

use crate::ReadOptions;
use crate::draft::STRETCH;
use crate::error::Result;

/// A bit for each number up to the largest.
pub(super) struct NumberSet(Vec<u64>);

impl NumberSet {
    /// Numbers below this are worth a bit each, however few are used.
    pub(super) const SMALL: usize = 1 << 22;

    pub(super) fn of(numbers: &[u32], largest: usize, options: &ReadOptions) -> Result<NumberSet> {
        let (threads, words) = (options.thread_count(), largest / 64 + 1);
        // A share has a set of its own, which must not outweigh it.
        let share = numbers.len().div_ceil(threads).max(STRETCH).max(8 * words);
        let sets = map_on_threads(threads, numbers.chunks(share), |numbers| -> Result<_> {
            let mut set = NumberSet(zeroed(words, "the ids")?);
            for stretch in numbers.chunks(STRETCH) {
                options.poll()?;
                stretch.iter().for_each(|&number| _ = set.insert(number));
            }
            Ok(set)
        })?;
        Ok(sets.into_iter().reduce(NumberSet::union).unwrap_or(NumberSet(vec![0])))
    }

    /// The `count` numbers from `first`, which is 0 or 1.
    pub(super) fn range(first: u64, count: u64) -> Result<NumberSet> {
        let mut words = filled(u64::MAX, ((first + count) / 64) as usize, "the ids")?;
        words.push((1 << ((first + count) % 64)) - 1);
        words[0] &= !first;
        Ok(NumberSet(words))
    }

    fn union(mut self, other: NumberSet) -> NumberSet {
        self.0.iter_mut().zip(other.0).for_each(|(word, other)| *word |= other);
        self
    }

    /// Returns false if the set has no room for `number`.
    #[inline]
    pub(super) fn insert(&mut self, number: u32) -> bool {
        self.0.get_mut(number as usize / 64).map(|word| *word |= 1 << (number % 64)).is_some()
    }

    pub(super) fn contains(&self, number: u32) -> bool {
        self.0.get(number as usize / 64).is_some_and(|word| word >> (number % 64) & 1 == 1)
    }

    pub(super) fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = u32> {
        self.0.iter().zip(0..).flat_map(|(&word, index)| {
            let tails =
                std::iter::successors(Some(word), |&word| Some(word & word.wrapping_sub(1)));
            tails.take_while(|&word| word != 0).map(move |word| 64 * index + word.trailing_zeros())
        })
    }

    /// Gives each member the number of smaller ones.
    pub(super) fn ranks(&self) -> impl Fn(u32) -> Vertex {
        let running =
            |sum: &mut u32, word: &u64| Some(std::mem::replace(sum, *sum + word.count_ones()));
        let before: Vec<u32> = self.0.iter().scan(0, running).collect();
        move |number| {
            let index = number as usize / 64;
            before[index] + (self.0[index] & ((1 << (number % 64)) - 1)).count_ones()
        }
    }
}
