//! The number of cliques that each vertex is in.

use std::ops::RangeInclusive;

use clique_core::Vertex;
use num_bigint::BigUint;

use crate::tally::{binomials, grown};

/// One thread's counts.
///
/// A number is kept as digits in base 2^32, lowest first, with the carries left undone: a digit
/// has room for 2^64 additions, so adding needs no big integer and no allocation.
pub(crate) struct PerVertex {
    wanted: RangeInclusive<usize>,
    /// By pivots and held vertices, the digits of the number of wanted cliques at such a leaf.
    cliques_at_leaf: Vec<Vec<Option<Vec<u32>>>>,
    counts: Vec<Vec<u128>>,
    addend: Vec<u64>,
}

impl PerVertex {
    pub(crate) fn new(wanted: RangeInclusive<usize>) -> PerVertex {
        PerVertex { wanted, cliques_at_leaf: Vec::new(), counts: Vec::new(), addend: Vec::new() }
    }

    /// Credits each of `vertices` with the cliques of `leaves[i]` leaves that hold `held + i`
    /// vertices. There are at most 2^32 leaves.
    pub(crate) fn add(&mut self, vertices: &[Vertex], held: usize, pivots: usize, leaves: &[u32]) {
        self.addend.clear();
        let row = grown(&mut self.cliques_at_leaf, pivots);
        for (held, &count) in (held..).zip(leaves).filter(|&(_, &count)| count > 0) {
            let digits = grown(row, held)
                .get_or_insert_with(|| cliques_at_leaf(held, pivots, &self.wanted).to_u32_digits());
            for (place, &digit) in digits.iter().enumerate() {
                *grown(&mut self.addend, place) += u64::from(digit) * u64::from(count);
            }
        }
        self.credit(vertices);
    }

    /// Credits each of `vertices` with `cliques[i]` cliques of `smallest + i` vertices.
    pub(crate) fn add_cliques(
        &mut self,
        vertices: &[Vertex],
        smallest: usize,
        cliques: &[BigUint],
    ) {
        let wanted = (smallest..).zip(cliques).filter(|(size, _)| self.wanted.contains(size));
        let total: BigUint = wanted.map(|(_, count)| count).sum();
        self.addend = total.iter_u32_digits().map(u64::from).collect();
        self.credit(vertices);
    }

    fn credit(&mut self, vertices: &[Vertex]) {
        for &vertex in vertices {
            let digits = grown(&mut self.counts, vertex as usize);
            for (place, &digit) in self.addend.iter().enumerate() {
                *grown(digits, place) += u128::from(digit);
            }
        }
    }

    pub(crate) fn count(&self, vertex: Vertex) -> BigUint {
        let digits = self.counts.get(vertex as usize).into_iter().flatten();
        digits.rev().fold(BigUint::ZERO, |high, &digit| (high << 32) + digit)
    }
}

fn cliques_at_leaf(held: usize, pivots: usize, wanted: &RangeInclusive<usize>) -> BigUint {
    if held + pivots <= *wanted.end() {
        let too_small: BigUint = binomials(pivots).take(wanted.start().saturating_sub(held)).sum();
        return (BigUint::from(1u8) << pivots) - too_small;
    }
    let sizes = (held..=*wanted.end()).zip(binomials(pivots));
    sizes.filter(|(size, _)| wanted.contains(size)).map(|(_, ways)| ways).sum()
}
