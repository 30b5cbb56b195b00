//! When a search is worth its threads.

use clique_core::internal::{Flow, Meter};

/// Less work than this is not worth starting threads for.
const SOLO_WORK: u64 = 400_000;

/// A stretch of a search.
#[derive(Clone, Copy, Debug)]
pub struct Stint {
    /// The threads that share it.
    pub threads: usize,
    /// It is over after about this much work.
    pub work: u64,
}

/// Has `run` do about `work`: the start on one thread, since most searches end there, and the rest
/// on the threads that the options of `meter` allow.
pub fn start_solo(
    work: u64,
    meter: &mut Meter,
    mut run: impl FnMut(Stint, &mut Meter) -> Flow,
) -> Flow {
    let threads = meter.monitor().options().thread_count();
    if threads == 1 || work <= SOLO_WORK {
        return run(Stint { threads: 1, work }, meter);
    }
    run(Stint { threads: 1, work: SOLO_WORK }, meter)?;
    run(Stint { threads, work: work - SOLO_WORK }, meter)
}
