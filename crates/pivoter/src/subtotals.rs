//! Where a bound on weight cuts through a leaf: which subsets of its pivots have a wanted weight.
//!
//! Subsets of one size and weight are alike from then on, so they are counted together. That takes
//! polynomial time where weights are small, or of few values.

use std::ops::{AddAssign, RangeInclusive};

use clique_core::internal::{Flow, Meter};
use clique_core::{Vertex, Weight};
use num_bigint::BigUint;

use crate::per_vertex::PerVertex;
use crate::tally::Tally;

/// The most pairs of a size and a weight that one count may meet. It bounds the memory.
const MAX_SUBTOTALS: usize = 1 << 22;

/// A number of subsets: a word where that is enough, since most leaves are small.
pub(crate) trait Number: Clone + From<u8> + for<'a> AddAssign<&'a Self> {
    /// Adds `cliques[i]` cliques of `smallest + i` vertices.
    fn tally(tally: &mut Tally, smallest: usize, cliques: &[Self]);

    /// Credits each of `vertices` with the same.
    fn credit(per_vertex: &mut PerVertex, vertices: &[Vertex], smallest: usize, cliques: &[Self]);
}

impl Number for u32 {
    fn tally(tally: &mut Tally, smallest: usize, cliques: &[u32]) {
        tally.add(smallest, 0, cliques);
    }

    fn credit(per_vertex: &mut PerVertex, vertices: &[Vertex], smallest: usize, cliques: &[u32]) {
        per_vertex.add(vertices, smallest, 0, cliques);
    }
}

impl Number for BigUint {
    fn tally(tally: &mut Tally, smallest: usize, cliques: &[BigUint]) {
        tally.add_cliques(smallest, cliques);
    }

    fn credit(per_vertex: &mut PerVertex, vertices: &[Vertex], smallest: usize, cliques: &[Self]) {
        per_vertex.add_cliques(vertices, smallest, cliques);
    }
}

/// Which subsets are wanted.
#[derive(Clone)]
pub(crate) struct Wanted {
    pub(crate) weights: RangeInclusive<Weight>,
    pub(crate) most: usize,
}

impl Wanted {
    /// What is wanted of the other vertices, once `count` of this total `weight` are taken.
    pub(crate) fn after(&self, count: usize, weight: Weight) -> Option<Wanted> {
        let (least, greatest) = self.weights.clone().into_inner();
        let weights = least.saturating_sub(weight)..=greatest.checked_sub(weight)?;
        Some(Wanted { weights, most: self.most.checked_sub(count)? })
    }

    /// Whether every subset of vertices that weigh `total` has a wanted weight.
    pub(crate) fn spans(&self, total: Weight) -> bool {
        *self.weights.start() == 0 && total <= *self.weights.end()
    }

    /// Whether [`Subtotals`] can count the subsets of `weights`, and so of any part of them.
    pub(crate) fn is_tractable(&self, weights: &mut [Weight]) -> bool {
        if weights.len() <= MAX_SUBTOTALS.ilog2() as usize {
            return true;
        }
        weights.sort_unstable();
        let repeats = weights.chunk_by(Weight::eq).map(|equal| equal.len() + 1);
        repeats.fold(1, usize::saturating_mul) <= MAX_SUBTOTALS
            || self.possible_subtotals(weights) <= MAX_SUBTOTALS as Weight
    }

    /// For each size, the sums lie between those of the lightest and the heaviest, at even steps.
    fn possible_subtotals(&self, ascending: &[Weight]) -> Weight {
        let total: Weight = ascending.iter().sum();
        let (least, greatest) = self.weights.clone().into_inner();
        let open_below = if total <= greatest { least } else { greatest };
        let step = ascending.iter().fold(0, |step, weight| gcd(weight - ascending[0], step));
        let (mut lightest, mut heaviest, mut subtotals) = (0, 0, 1);
        for (light, heavy) in ascending.iter().zip(ascending.iter().rev()).take(self.most) {
            (lightest, heaviest) = (lightest + light, heaviest + heavy);
            let range = open_below.min(heaviest).saturating_sub(lightest);
            subtotals = (range / step.max(1)).saturating_add(subtotals).saturating_add(1);
        }
        subtotals
    }
}

fn gcd(a: Weight, b: Weight) -> Weight {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// A weight and a size.
type Subtotal = (Weight, usize);

/// Counts subsets by deciding on one vertex at a time.
#[derive(Default)]
pub(crate) struct Subtotals<N> {
    /// Of the vertices so far, the subsets whose fate the others decide, ascending.
    open: Vec<(Subtotal, N)>,
    before: Vec<(Subtotal, N)>,
    /// By size, those that are wanted whatever follows.
    settled: Vec<N>,
}

impl<N: Number> Subtotals<N> {
    /// The number of `wanted` subsets of each size from 0. It is quickest if `weights` descend.
    pub(crate) fn count(
        &mut self,
        weights: &[Weight],
        wanted: &Wanted,
        meter: &mut Meter,
    ) -> Flow<&[N]> {
        let mut rest = weights.iter().sum();
        self.open.clear();
        self.settled.clear();
        self.settled.resize(weights.len().min(wanted.most) + 1, N::from(0));
        self.place((0, 0), N::from(1), rest, wanted);
        let work = 8 + weights.len() / 8;
        for &weight in weights {
            rest -= weight;
            meter.spend(work * self.settled.len() / 8)?;
            for size in (1..self.settled.len()).rev() {
                let (smaller, larger) = self.settled.split_at_mut(size);
                larger[0] += &smaller[size - 1];
            }
            // The subsets without the vertex and those with it both ascend, and are merged.
            let before = std::mem::replace(&mut self.open, std::mem::take(&mut self.before));
            let mut without = before.iter().peekable();
            for ((sum, size), count) in &before {
                meter.spend(2 * work)?;
                let (with, mut count) = ((sum + weight, size + 1), count.clone());
                while let Some((subtotal, other)) = without.next_if(|next| next.0 <= with) {
                    if *subtotal == with {
                        count += other;
                    } else {
                        self.place(*subtotal, other.clone(), rest, wanted);
                    }
                }
                self.place(with, count, rest, wanted);
            }
            self.before = before;
            self.before.clear();
        }
        Ok(&self.settled)
    }

    /// Drops, settles or keeps `count` subsets, which vertices that weigh `rest` may yet join.
    #[inline]
    fn place(&mut self, (sum, size): Subtotal, count: N, rest: Weight, wanted: &Wanted) {
        let (least, greatest) = (*wanted.weights.start(), *wanted.weights.end());
        let most = if size == wanted.most { sum } else { sum + rest };
        if size > wanted.most || sum > greatest || most < least {
            return;
        }
        if least <= sum && most <= greatest {
            self.settled[size] += &count;
        } else {
            self.open.push(((sum, size), count));
        }
    }
}
