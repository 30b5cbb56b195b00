//! From the leaves of the pivot tree to numbers of cliques.

use std::ops::RangeInclusive;

use clique_core::Count;
use num_bigint::BigUint;

#[derive(Default)]
pub(crate) struct Tally {
    /// By their numbers of pivots and then of held vertices.
    leaves: Vec<Vec<u128>>,
    /// By size, those of large leaves that a bound on weight cuts through.
    cliques: Vec<BigUint>,
}

impl Tally {
    /// Adds `leaves[i]` leaves with `held + i` held vertices.
    #[inline(always)]
    pub(crate) fn add<T: Copy + Into<u128>>(&mut self, held: usize, pivots: usize, leaves: &[T]) {
        let row = grown(&mut self.leaves, pivots);
        row.resize(row.len().max(held + leaves.len()), 0);
        for (total, &count) in row[held..].iter_mut().zip(leaves) {
            *total += count.into();
        }
    }

    /// Adds `cliques[i]` cliques of `smallest + i` vertices.
    pub(crate) fn add_cliques(&mut self, smallest: usize, cliques: &[BigUint]) {
        (smallest..)
            .zip(cliques)
            .for_each(|(size, count)| *grown(&mut self.cliques, size) += count);
    }

    /// The number of cliques of each size, or zero for a size that is not `wanted`.
    pub(crate) fn by_size<'a>(
        parts: impl Iterator<Item = &'a Tally>,
        wanted: RangeInclusive<usize>,
    ) -> impl Iterator<Item = Count> {
        let mut whole = Tally::default();
        for part in parts {
            part.leaves.iter().enumerate().for_each(|(pivots, row)| whole.add(0, pivots, row));
            whole.add_cliques(0, &part.cliques);
        }
        // A step of Horner's rule is several times cheaper than a binomial, but is taken for every
        // number of pivots, where one huge clique has only a few.
        let entries = whole.leaves.iter().flatten().filter(|&&leaves| leaves > 0).count();
        let len = wanted.end().saturating_add(1);
        let counts = if 8 * entries < whole.leaves.len() {
            whole.by_binomials(len)
        } else {
            whole.by_horner(len)
        };
        whole.add_cliques(0, &counts);
        let keep = move |(size, count)| if wanted.contains(&size) { count } else { BigUint::ZERO };
        whole.cliques.into_iter().enumerate().map(keep).map(Count::from_big)
    }

    /// A leaf has `pivots` choose `k` cliques of `held + k` vertices. Complete below `len`.
    fn by_binomials(&self, len: usize) -> Vec<BigUint> {
        let mut counts = Vec::new();
        for (pivots, row) in self.leaves.iter().enumerate() {
            for (held, &leaves) in row.iter().enumerate().filter(|&(_, &leaves)| leaves > 0) {
                for (size, ways) in (held..len).zip(binomials(pivots)) {
                    *grown(&mut counts, size) += ways * leaves;
                }
            }
        }
        counts
    }

    /// The same: each pivot multiplies the polynomial of sizes by `1 + x`.
    fn by_horner(&self, len: usize) -> Vec<BigUint> {
        let mut counts: Vec<BigUint> = Vec::new();
        for row in self.leaves.iter().rev() {
            counts.resize((counts.len() + 1).max(row.len()).min(len), BigUint::ZERO);
            for size in (1..counts.len()).rev() {
                let (smaller, rest) = counts.split_at_mut(size);
                rest[0] += &smaller[size - 1];
            }
            counts.iter_mut().zip(row).for_each(|(count, &leaves)| *count += leaves);
        }
        counts
    }
}

/// `n` choose 0, 1 and so on up to `n`.
pub(crate) fn binomials(n: usize) -> impl Iterator<Item = BigUint> {
    (0..=n).scan(BigUint::from(1u8), move |ways, k| {
        let next = &*ways * (n - k) / (k + 1);
        Some(std::mem::replace(ways, next))
    })
}

/// Item `index`, after growing `items` to have it.
#[inline]
pub(crate) fn grown<T: Default>(items: &mut Vec<T>, index: usize) -> &mut T {
    if items.len() <= index {
        items.resize_with(index + 1, T::default);
    }
    &mut items[index]
}
