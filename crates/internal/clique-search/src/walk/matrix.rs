use std::ops::BitOrAssign;

use clique_core::Vertex;
use clique_kernel::words::place;
use clique_kernel::{Cpu, Packer};

use crate::filter::filter_into;

/// The adjacency of some vertices, the *columns*, to each other and to some further vertices.
///
/// Row `i` is that of column `i`. The rows after those belong to excluded vertices, which never
/// join a clique and so need no column and no name.
#[derive(Clone, Debug, Default)]
pub(super) struct Matrix {
    /// What each column is in the graph, ascending.
    pub(super) names: Vec<Vertex>,
    /// The rows, one after another.
    pub(super) words: Vec<u64>,
}

/// A whole row of a narrow matrix.
pub(super) trait Word: Copy + BitOrAssign {
    fn truncated(bits: u64) -> Self;
}

impl Word for u32 {
    #[inline(always)]
    fn truncated(bits: u64) -> u32 {
        bits as u32
    }
}

impl Word for u64 {
    #[inline(always)]
    fn truncated(bits: u64) -> u64 {
        bits
    }
}

impl Matrix {
    /// The words in a row.
    #[inline(always)]
    pub(super) fn width(&self) -> usize {
        self.names.len().div_ceil(64)
    }

    #[inline(always)]
    pub(super) fn row(&self, row: u32) -> &[u64] {
        &self.words[row as usize * self.width()..][..self.width()]
    }

    /// Makes `kept` those of `rows` that have `column`.
    #[inline(always)]
    pub(super) fn adjacent(&self, rows: &[u32], column: u32, kept: &mut Vec<u32>) {
        let (width, words) = (self.width(), &self.words[column as usize / 64..]);
        kept.clear();
        filter_into(rows, kept, |row| words[row as usize * width] >> (column % 64) & 1 == 1);
    }

    /// Appends to `degrees` the number of columns of `set` that each of `rows` has.
    #[inline(always)]
    pub(super) fn degrees(&self, rows: &[u32], set: &[u64], degrees: &mut Vec<u32>) {
        let first = degrees.len();
        degrees.resize(first + rows.len(), 0);
        // With a constant width, the loop over a row's words is unrolled.
        match set.len() {
            1 => self.count(rows, &set[..1], &mut degrees[first..]),
            2 => self.count(rows, &set[..2], &mut degrees[first..]),
            3 => self.count(rows, &set[..3], &mut degrees[first..]),
            4 => self.count(rows, &set[..4], &mut degrees[first..]),
            _ => self.count(rows, set, &mut degrees[first..]),
        }
    }

    #[inline(always)]
    fn count(&self, rows: &[u32], set: &[u64], degrees: &mut [u32]) {
        for (degree, &row) in degrees.iter_mut().zip(rows) {
            let words = &self.words[row as usize * set.len()..][..set.len()];
            for (word, mask) in words.iter().zip(set) {
                *degree += (word & mask).count_ones();
            }
        }
    }

    /// Packs the columns of `set`, which fit one word, out of each of `rows`.
    #[inline(always)]
    pub(super) fn pack<C: Cpu, W: Word>(
        &self,
        cpu: C,
        rows: &[u32],
        set: &[u64],
        packed: &mut [W],
    ) {
        cpu.call(
            #[inline(always)]
            move || match *set {
                [a] => self.pack_fixed(cpu, rows, [a], packed),
                [a, b] => self.pack_fixed(cpu, rows, [a, b], packed),
                [a, b, c] => self.pack_fixed(cpu, rows, [a, b, c], packed),
                [a, b, c, d] => self.pack_fixed(cpu, rows, [a, b, c, d], packed),
                _ => {
                    packed.fill(W::truncated(0));
                    self.pack_by_words(cpu, rows, set, |row, bits, offset| {
                        packed[row] |= W::truncated(bits << offset);
                    });
                }
            },
        );
    }

    #[inline(always)]
    fn pack_fixed<C: Cpu, W: Word, const WIDTH: usize>(
        &self,
        cpu: C,
        rows: &[u32],
        set: [u64; WIDTH],
        packed: &mut [W],
    ) {
        let mut packers = [Packer::new(cpu, set[0]); WIDTH];
        for index in 1..WIDTH {
            packers[index] = Packer::new(cpu, set[index]);
        }
        let matrix = self.words.as_chunks::<WIDTH>().0;
        for (packed, &row) in packed.iter_mut().zip(rows) {
            let mut bits = 0u64;
            for index in (0..WIDTH).rev() {
                // A full word leaves nothing in the others to shift.
                bits = bits.wrapping_shl(set[index].count_ones());
                bits |= packers[index].pack(cpu, matrix[row as usize][index]);
            }
            *packed = W::truncated(bits);
        }
    }

    /// For each word of `set` and each index into `rows`, gives `put` that index, the row's
    /// packed bits, and the new number of their first column.
    #[inline(always)]
    fn pack_by_words<C: Cpu>(
        &self,
        cpu: C,
        rows: &[u32],
        set: &[u64],
        mut put: impl FnMut(usize, u64, usize),
    ) {
        let mut offset = 0;
        for (word, &mask) in set.iter().enumerate().filter(|&(_, &mask)| mask != 0) {
            let (packer, words) = (Packer::new(cpu, mask), &self.words[word..]);
            for (index, &row) in rows.iter().enumerate() {
                put(index, packer.pack(cpu, words[row as usize * set.len()]), offset);
            }
            offset += mask.count_ones() as usize;
        }
    }

    /// The matrix on the columns of `set`, which are also listed as `columns`, and on `excluded`.
    #[inline(always)]
    pub(super) fn restricted<C: Cpu>(
        &self,
        cpu: C,
        set: &[u64],
        columns: &[u32],
        excluded: &[u32],
    ) -> Matrix {
        let names = columns.iter().map(|&column| self.names[column as usize]).collect();
        let width = columns.len().div_ceil(64);
        let mut words = vec![0; (columns.len() + excluded.len()) * width];
        let target = &mut words[..];
        if width == 1 {
            self.pack(cpu, columns, set, &mut target[..columns.len()]);
            self.pack(cpu, excluded, set, &mut target[columns.len()..]);
        } else {
            let rows = [columns, excluded].concat();
            self.pack_by_words(cpu, &rows, set, |row, bits, offset| {
                place(&mut target[row * width..][..width], bits, offset);
            });
        }
        Matrix { names, words }
    }
}
