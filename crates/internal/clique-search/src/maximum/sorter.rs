use clique_kernel::Set;

use super::Matrix;

/// The most vertices that are sorted: the work is quadratic.
pub(super) const MAX_SORTED: usize = 512;

/// Weights are cut to this many bits, so that a key stays below 2³⁰.
const WEIGHT_BITS: u32 = 12;

/// The key of a vertex that is placed, or not there: no subtraction brings it into play.
const GONE: u32 = u32::MAX;

/// Renumbers a matrix in its own degeneracy order, the densest core first. With weights, the degree
/// of a vertex is the weight of its neighbours.
#[derive(Debug, Default)]
pub(super) struct Sorter {
    /// For each vertex, its remaining degree above the bits that favour the later vertex.
    keys: Vec<[u32; 32]>,
    /// What each vertex adds to the key of a neighbour.
    shares: Vec<u32>,
    /// Half-word `h` of the new row of old vertex `v` is at `h * keys.len() * 32 + v`.
    halves: Vec<[u32; 32]>,
    order: Vec<usize>,
}

impl Sorter {
    /// Makes `sorted` the same graph as `source`, which has at most [`MAX_SORTED`] vertices.
    ///
    /// Both inner loops are over 32 lanes with no branch, so that they are vectorised.
    #[inline(always)]
    pub(super) fn sort<S: Set>(&mut self, source: &Matrix<S>, sorted: &mut Matrix<S>) {
        let (count, blocks) = (source.rows.len(), source.rows.len().div_ceil(32));
        self.make_keys(source);
        self.halves.clear();
        self.halves.resize(blocks * blocks, [0; 32]);
        self.order.resize(count, 0);

        for place in (0..count).rev() {
            let least = self.keys.as_flattened().iter().fold(GONE, |least, &key| least.min(key));
            let vertex = MAX_SORTED - 1 - least as usize % MAX_SORTED;
            let share = self.shares[vertex];
            self.order[place] = vertex;
            let halves = &mut self.halves[place / 32 * blocks..][..blocks];
            for (block, (keys, halves)) in self.keys.iter_mut().zip(halves).enumerate() {
                let bits = half_word(&source.rows[vertex], block);
                for lane in 0..32 {
                    let bit = bits >> lane & 1;
                    let lowered = keys[lane] - (share & bit.wrapping_neg());
                    keys[lane] = if keys[lane] == least { GONE } else { lowered };
                    halves[lane] |= bit << (place % 32);
                }
            }
        }

        sorted.rows.resize(count, S::empty(0));
        for (row, &vertex) in sorted.rows.iter_mut().zip(&self.order) {
            *row = S::empty(count);
            row.edit(|words| {
                for (half, lanes) in self.halves.chunks_exact(blocks).enumerate() {
                    words[half / 2] |=
                        u64::from(lanes[vertex / 32][vertex % 32]) << (half % 2 * 32);
                }
            });
        }
        sorted.ranks.clear();
        sorted.ranks.extend(self.order.iter().map(|&vertex| source.ranks[vertex]));
        sorted.weights.clear();
        sorted.weights.extend(self.order.iter().map_while(|&vertex| source.weights.get(vertex)));
    }

    #[inline(always)]
    fn make_keys<S: Set>(&mut self, Matrix { rows, weights, .. }: &Matrix<S>) {
        const UNIT: u32 = MAX_SORTED as u32;
        self.keys.clear();
        self.keys.resize(rows.len().div_ceil(32), [GONE; 32]);
        for (vertex, (key, row)) in self.keys.as_flattened_mut().iter_mut().zip(rows).enumerate() {
            let degree = if weights.is_empty() { row.len() as u32 } else { 0 };
            *key = degree * UNIT + (UNIT - 1 - vertex as u32);
        }
        let all_bits = weights.iter().fold(0, |all, weight| all | weight);
        let shift = (u64::BITS - all_bits.leading_zeros()).saturating_sub(WEIGHT_BITS);
        self.shares.clear();
        self.shares.extend(weights.iter().map(|weight| (weight >> shift).max(1) as u32 * UNIT));
        for (row, &share) in rows.iter().zip(&self.shares) {
            for (block, keys) in self.keys.iter_mut().enumerate() {
                let bits = half_word(row, block);
                for (lane, key) in keys.iter_mut().enumerate() {
                    *key += share & (bits >> lane & 1).wrapping_neg();
                }
            }
        }
        self.shares.resize(rows.len(), UNIT);
    }
}

#[inline(always)]
fn half_word<S: Set>(set: &S, index: usize) -> u32 {
    (set.words()[index / 2] >> (index % 2 * 32)) as u32
}
