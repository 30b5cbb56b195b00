//! For searches that keep sets of the whole graph, in its own numbering.

use clique_core::Vertex;
use clique_core::internal::CpuPath;
use clique_kernel::words::insert;
use clique_kernel::{Bits, Cpu, Job, Set, Watched, dispatch};

/// Work that is generic over the CPU and the width of its sets.
pub trait SetJob {
    /// What the work returns.
    type Output;

    /// Does the work. It starts without the CPU's instructions: see [`Cpu`].
    fn run<C: Cpu, S: Set>(self, cpu: C) -> Self::Output;
}

/// Runs `job` on the best CPU path up to `ceiling`, with the narrowest sets that hold `capacity`.
pub fn dispatch_width<J: SetJob>(ceiling: CpuPath, capacity: usize, job: J) -> J::Output {
    struct Fitted<J>(usize, J);

    impl<J: SetJob> Job for Fitted<J> {
        type Output = J::Output;

        fn run<C: Cpu>(self, cpu: C) -> J::Output {
            let Fitted(capacity, job) = self;
            match capacity.div_ceil(64) {
                0..=1 => job.run::<C, Bits<1>>(cpu),
                2 => job.run::<C, Bits<2>>(cpu),
                3..=4 => job.run::<C, Bits<4>>(cpu),
                5..=8 => job.run::<C, Bits<8>>(cpu),
                _ => job.run::<C, Watched>(cpu),
            }
        }
    }

    dispatch(ceiling, Fitted(capacity, job))
}

/// The set of these vertices, with room for those below `capacity`.
#[inline]
pub fn set_of<S: Set>(capacity: usize, vertices: &[Vertex]) -> S {
    let mut set = S::empty(capacity);
    set.edit(|words| vertices.iter().for_each(|&vertex| insert(words, vertex)));
    set
}
