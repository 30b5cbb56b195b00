//! Families of subsets of eight vertices, a bit for each subset.
//!
//! With a table of the subsets of every row, all 256 subsets are tested at once, so that a search
//! never branches on its last eight candidates.

use std::ops::{BitAnd, BitOr, BitXor};

use crate::{Rows, ones};

/// The number of vertices whose subsets make a family.
pub const SUBSET_VERTICES: usize = 8;

/// Every subset, the smaller first, so that each size is a run of bits.
const BY_SIZE: [u8; 256] = {
    let mut subsets = [0; 256];
    let (mut next, mut step) = (0, 0);
    while next < 256 {
        if (step as u8).count_ones() == step / 256 {
            subsets[next] = step as u8;
            next += 1;
        }
        step += 1;
    }
    subsets
};

/// A table with, at each `index`, the family of each `subset` that passes a test.
macro_rules! families {
    ($len:expr, |$index:ident, $subset:ident| $test:expr) => {{
        let mut table = [Words([0; 4]); $len];
        let mut step = 0;
        while step < 256 * $len {
            let ($index, bit) = (step / 256, step % 256);
            let $subset = BY_SIZE[bit] as usize;
            table[$index].0[bit / 64] |= ($test as u64) << (bit % 64);
            step += 1;
        }
        table
    }};
}

static WITHIN: [Words; 256] = families!(256, |set, subset| subset & !set == 0);
const CONTAINING: [Words; 8] = families!(8, |vertex, subset| subset >> vertex & 1 == 1);
const SMALLER: [Words; 10] = families!(10, |size, subset| (subset.count_ones() as usize) < size);

/// For each size from 1 to 8, a word that has subsets of that size, and their bits in it.
pub(crate) struct Run {
    pub(crate) words: [u64; 8],
    pub(crate) masks: [u64; 8],
}

/// No size is spread over more than two words.
pub(crate) const RUNS: [Run; 2] = runs(64);

/// The runs for words of `width` bits, over at most `LEN` of which a size is spread.
pub(crate) const fn runs<const LEN: usize>(width: usize) -> [Run; LEN] {
    let mut runs = [const { Run { words: [0; 8], masks: [0; 8] } }; LEN];
    let (mut bit, mut first_word) = (1, 0);
    while bit < 256 {
        let (index, word) = (BY_SIZE[bit].count_ones() as usize - 1, bit / width);
        if runs[0].masks[index] == 0 {
            first_word = word;
        }
        runs[word - first_word].words[index] = word as u64;
        runs[word - first_word].masks[index] |= 1 << (bit % width);
        bit += 1;
    }
    runs
}

/// A family of subsets of the vertices `0..8`, a bit for each, the smaller subsets first.
pub trait Subsets:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self>
{
    /// The bits.
    fn words(self) -> [u64; 4];

    /// The subsets of `set`.
    #[inline(always)]
    fn within(cpu: impl Rows<Subsets = Self>, set: u8) -> Self {
        cpu.subsets(&WITHIN[usize::from(set)].0)
    }

    /// The subsets that have `vertex`.
    #[inline(always)]
    fn containing(cpu: impl Rows<Subsets = Self>, vertex: usize) -> Self {
        cpu.subsets(&CONTAINING[vertex].0)
    }

    /// The subsets of fewer than `size` vertices.
    #[inline(always)]
    fn smaller_than(cpu: impl Rows<Subsets = Self>, size: usize) -> Self {
        cpu.subsets(&SMALLER[size.min(SUBSET_VERTICES + 1)].0)
    }

    /// The subsets that are not in this family.
    #[inline(always)]
    fn complement(self, cpu: impl Rows<Subsets = Self>) -> Self {
        self ^ cpu.subsets(&[!0; 4])
    }

    /// Calls `visit` with each subset, the smaller first.
    #[inline(always)]
    fn for_each(self, mut visit: impl FnMut(u8)) {
        for (index, word) in self.words().into_iter().enumerate() {
            for bit in ones(word) {
                visit(BY_SIZE[64 * index + bit % 64]);
            }
        }
    }
}

/// [`Subsets`] on any CPU.
#[derive(Clone, Copy, Debug)]
#[repr(align(32))]
pub(crate) struct Words(pub(crate) [u64; 4]);

impl Subsets for Words {
    #[inline(always)]
    fn words(self) -> [u64; 4] {
        self.0
    }
}

macro_rules! word_by_word {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Words {
            type Output = Words;

            #[inline(always)]
            fn $method(self, other: Words) -> Words {
                let ([a, b, c, d], [e, f, g, h]) = (self.0, other.0);
                Words([a.$method(e), b.$method(f), c.$method(g), d.$method(h)])
            }
        }
    )*};
}

word_by_word!(BitAnd bitand, BitOr bitor, BitXor bitxor);
