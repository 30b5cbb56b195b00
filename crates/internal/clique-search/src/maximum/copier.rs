//! The making of a node's matrix. Beside the bound, only this gains from the CPU's instructions, so
//! the walk that calls it is compiled once.

use clique_core::internal::{CpuPath, Flow, Meter};
use clique_kernel::{Cpu, Job, Machine, Restriction, Set};

use super::matrix::Matrix;
use super::sorter::Sorter;
use crate::{Loader, Oriented};

/// One thread's means to make matrices.
pub(super) struct Copier {
    machine: Machine,
    loader: Loader,
    restriction: Restriction,
    sorter: Sorter,
}

impl Copier {
    pub(super) fn new(ceiling: CpuPath) -> Copier {
        let (loader, restriction, sorter) = Default::default();
        Copier { machine: Machine::best(ceiling), loader, restriction, sorter }
    }

    /// Makes `rows` the subgraph on `ranks`.
    pub(super) fn load<S: Set>(
        &mut self,
        graph: &Oriented,
        ranks: &[u32],
        rows: &mut Vec<S>,
        meter: &mut Meter,
    ) -> Flow {
        self.loader.load(self.machine, graph, ranks, rows, meter)
    }

    /// Makes `narrow` the subgraph of `source` on `kept`.
    #[inline(never)]
    pub(super) fn restrict<S: Set, T: Set>(
        &mut self,
        source: &Matrix<S>,
        kept: &S,
        narrow: &mut Matrix<T>,
    ) {
        self.machine.run(Restricting { restriction: &mut self.restriction, source, kept, narrow });
    }

    /// Some of the vertices that were last kept, by their new numbers.
    pub(super) fn renumber<S: Set, T: Set>(&self, set: &S) -> T {
        self.machine.run(Renumbering { restriction: &self.restriction, set, narrow: [] })
    }

    /// Makes `sorted` the same graph as `source`, in degeneracy order.
    pub(super) fn sort<S: Set>(&mut self, source: &Matrix<S>, sorted: &mut Matrix<S>) {
        self.machine.run(Sorting { sorter: &mut self.sorter, source, sorted });
    }
}

struct Restricting<'a, S, T> {
    restriction: &'a mut Restriction,
    source: &'a Matrix<S>,
    kept: &'a S,
    narrow: &'a mut Matrix<T>,
}

impl<S: Set, T: Set> Job for Restricting<'_, S, T> {
    type Output = ();

    const PACKS_BITS: bool = true;

    fn run<C: Cpu>(self, cpu: C) {
        let Restricting { restriction, source, kept, narrow } = self;
        cpu.run(
            #[inline(always)]
            move || {
                restriction.keep(cpu, kept);
                narrow.restrict(cpu, source, kept, restriction);
            },
        );
    }
}

struct Renumbering<'a, S, T> {
    restriction: &'a Restriction,
    set: &'a S,
    narrow: [T; 0],
}

impl<S: Set, T: Set> Job for Renumbering<'_, S, T> {
    type Output = T;

    const PACKS_BITS: bool = true;

    fn run<C: Cpu>(self, cpu: C) -> T {
        let Renumbering { restriction, set, narrow: [] } = self;
        cpu.run(
            #[inline(always)]
            move || restriction.apply(cpu, set),
        )
    }
}

struct Sorting<'a, S> {
    sorter: &'a mut Sorter,
    source: &'a Matrix<S>,
    sorted: &'a mut Matrix<S>,
}

impl<S: Set> Job for Sorting<'_, S> {
    type Output = ();

    fn run<C: Cpu>(self, cpu: C) {
        cpu.run(
            #[inline(always)]
            move || self.sorter.sort(self.source, self.sorted),
        );
    }
}
