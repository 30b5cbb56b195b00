//! The bound: cover the candidates' weights with independent sets, then with conflicts among them.

use clique_core::Weight;
use clique_core::internal::Meter;
use clique_kernel::{Cpu, Set};
use clique_proof::Witness;
use clique_search::maximum::{Bound, Matrix};

use crate::cover::Cover;

/// After this many vertices have resisted conflicts, the rest are not tried.
const PATIENCE: usize = 2;

/// The two stages of Jiang, Li, Liu and Manyà (2018), on the colouring of Tavares (2016).
#[derive(Debug)]
pub(crate) struct WeightSplitting;

impl Bound for WeightSplitting {
    const NODE_COST: u64 = 24;
    const IS_WEIGHTED: bool = true;

    type Scratch<S: Set> = Cover<S>;

    #[inline(always)]
    fn branches<C: Cpu, S: Set>(
        cpu: C,
        cover: &mut Cover<S>,
        matrix: &Matrix<S>,
        candidates: &S,
        room: Weight,
        witness: &mut impl Witness<S>,
        meter: &mut Meter,
    ) -> S {
        let Matrix { rows, weights, .. } = matrix;
        cover.clear(candidates, room);
        let mut left_over = candidates.cleared();
        for vertex in candidates.iter() {
            if !cover.colour(cpu, &rows[vertex], vertex, weights[vertex]) {
                left_over.insert(vertex);
            }
        }
        let (mut branches, mut resisted) = (candidates.cleared(), 0);
        while resisted < PATIENCE
            && let Some(vertex) = left_over.pop_first()
        {
            if !cover.absorb(cpu, rows, vertex, weights[vertex], witness) {
                branches.insert(vertex);
                resisted += 1;
            }
        }
        cover.show(witness);
        meter.charge(cover.classes.work * (2 + candidates.span().len()));
        branches.unite(&left_over);
        branches
    }
}
