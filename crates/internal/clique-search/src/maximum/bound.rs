//! The one part of the search that an algorithm supplies.

use clique_core::Weight;
use clique_core::internal::Meter;
use clique_kernel::{Cpu, Set};
use clique_proof::{Unseen, Witness};

use super::matrix::Matrix;

/// A way to show that some candidates hold no heavy clique.
pub trait Bound: 'static {
    /// How dear a node is. Sorting `n` candidates pays above `n / NODE_COST` nodes.
    const NODE_COST: u64;

    /// Whether it reads the weights of a matrix, which then has them for any graph.
    const IS_WEIGHTED: bool;

    /// Memory that one thread reuses from node to node.
    type Scratch<S: Set>: Default;

    /// Some of `candidates`, without which they hold no clique heavier than `room`.
    ///
    /// It shows `witness` why, charges its work to `meter`, and must be `#[inline(always)]`: see [`Cpu`].
    fn branches<C: Cpu, S: Set>(
        cpu: C,
        scratch: &mut Self::Scratch<S>,
        matrix: &Matrix<S>,
        candidates: &S,
        room: Weight,
        witness: &mut impl Witness<S>,
        meter: &mut Meter,
    ) -> S;
}

/// A [`Bound`] at one width, with its CPU and its scratch. The walk calls it through this, so that
/// the walk is compiled once for all bounds, and each bound once for each width and CPU.
pub(super) trait Brancher<S> {
    fn branches(&mut self, matrix: &Matrix<S>, of: &S, room: Weight, meter: &mut Meter) -> S;
}

pub(super) fn brancher<B: Bound, C: Cpu, S: Set>(cpu: C) -> Box<dyn Brancher<S>> {
    Box::new(Fitted::<B, C, S> { cpu, scratch: Default::default() })
}

struct Fitted<B: Bound, C, S: Set> {
    cpu: C,
    scratch: B::Scratch<S>,
}

impl<B: Bound, C: Cpu, S: Set> Brancher<S> for Fitted<B, C, S> {
    fn branches(&mut self, matrix: &Matrix<S>, of: &S, room: Weight, meter: &mut Meter) -> S {
        let Fitted { cpu, scratch } = self;
        let cpu = *cpu;
        cpu.run(
            #[inline(always)]
            move || B::branches(cpu, scratch, matrix, of, room, &mut Unseen, meter),
        )
    }
}
