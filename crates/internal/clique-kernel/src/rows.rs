//! Lists of 32-bit rows, sixteen to a vector: the innermost level of listing and counting.

use crate::subsets::RUNS;
use crate::{Subsets, ones};

/// A row, and how many vertices of some set it has. The greater is the better pivot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pivot(pub(crate) u32);

impl Pivot {
    pub(crate) const INDEX_BITS: u32 = 6;

    /// The number of vertices.
    #[inline(always)]
    pub fn degree(self) -> u32 {
        self.0 >> Pivot::INDEX_BITS
    }

    /// Which row it is.
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize % (1 << Pivot::INDEX_BITS)
    }
}

/// The operations of a [`Cpu`](crate::Cpu) on sets of up to 32 vertices. The provided methods are
/// the portable ones, and every path gives the same results.
pub trait Rows: Copy {
    /// This CPU's way to hold 256 bits.
    type Subsets: Subsets;

    /// The family with these words; see [`Subsets`].
    fn subsets(self, words: &[u64; 4]) -> Self::Subsets;

    /// Adds to `counts[i]` the number of subsets of `i + 1` vertices.
    #[inline(always)]
    fn tally(self, subsets: Self::Subsets, counts: &mut [u32; 8]) {
        let words = subsets.words();
        for (index, count) in counts.iter_mut().enumerate() {
            for run in &RUNS {
                *count += (words[run.words[index] as usize] & run.masks[index]).count_ones();
            }
        }
    }

    /// The low bits of `bits`, spread over the ones of `mask`.
    #[inline(always)]
    fn deposit(self, bits: u64, mask: u64) -> u64 {
        deposit(bits, mask)
    }

    /// Copies to `picked` the values whose positions are in `mask`, and returns their number.
    /// What follows them is unspecified.
    #[inline(always)]
    fn pick(self, values: &[u32; 64], mask: u64, picked: &mut [u32; 64]) -> usize {
        for (slot, position) in picked.iter_mut().zip(ones(mask)) {
            *slot = values[position % 64];
        }
        mask.count_ones() as usize
    }

    /// Of the 32 or 64 `rows`, the one in `among` with the most of `set`; of equals, the last.
    /// If `among` is empty, row 0 with degree 0.
    #[inline(always)]
    fn pivot<const ROWS: usize>(self, rows: &[u32; ROWS], among: u64, set: u32) -> Pivot {
        let mut best = 0;
        for index in ones(among) {
            let degree = (rows[index % ROWS] & set).count_ones();
            best = best.max(degree << Pivot::INDEX_BITS | index as u32);
        }
        Pivot(best)
    }

    /// Makes `columns[v]` the set of the `rows` that have vertex `v`.
    #[inline(always)]
    fn transpose(self, rows: &[u32; 64], columns: &mut [u64; 32]) {
        for (index, column) in columns.iter_mut().enumerate() {
            *column = u64::from(rows[index]) | u64::from(rows[32 + index]) << 32;
        }
        // Two squares at once: each round swaps the corners of blocks half as large as before.
        for size in [16, 8, 4, 2, 1] {
            let mask = u64::MAX / ((1 << size) + 1);
            for block in columns.chunks_exact_mut(2 * size) {
                let (upper, lower) = block.split_at_mut(size);
                for (upper, lower) in upper.iter_mut().zip(lower) {
                    let swapped = (*upper >> size ^ *lower) & mask;
                    *upper ^= swapped << size;
                    *lower ^= swapped;
                }
            }
        }
    }
}

#[inline(always)]
pub(crate) fn deposit(mut bits: u64, mask: u64) -> u64 {
    let mut spread = 0;
    for position in ones(mask) {
        spread |= (bits & 1) << position;
        bits >>= 1;
    }
    spread
}
