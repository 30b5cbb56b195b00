//! Runs searches on several threads.

use clique_core::internal::{Flow, Meter};
use clique_search::{Goal, Pool, run_slice};

use super::Search;

/// Goes on with the `open` searches for a slice, and leaves those that are not finished.
pub(crate) fn advance(open: &mut Vec<Search>, goal: &dyn Goal, meter: &mut Meter) -> Flow {
    // A halt within a node leaves the path true, but the node's sets would be met again.
    let monitor = if goal.is_exhaustive() { meter.child().shielded() } else { meter.child() };
    run_slice(open, &monitor, |pool, mut meter| {
        pool.drain(&mut meter, |mut search, meter| {
            let flow = walk(&mut search, pool, goal, meter);
            pool.give((!search.is_finished()).then_some(search));
            flow
        })
    })
}

fn walk(search: &mut Search, pool: &Pool<Search>, goal: &dyn Goal, meter: &mut Meter) -> Flow {
    loop {
        search.step(goal, meter)?;
        if search.is_finished() || meter.is_pausing() {
            return Ok(());
        } else if let Some(depth) = search.spare_branch().filter(|_| pool.wants_more()) {
            pool.give([search.split(depth)]);
        }
    }
}
