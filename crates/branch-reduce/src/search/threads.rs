//! Runs searches on several threads.

use clique_core::internal::{Flow, Halted, Meter, on_threads};
use clique_search::maximum::Goal;
use clique_search::{Pool, start_solo};

use super::Search;

/// Goes on with the `open` searches for about `work`, and leaves those that are not finished.
pub(crate) fn advance(
    open: &mut Vec<Search>,
    goal: &dyn Goal,
    work: u64,
    meter: &mut Meter,
) -> Flow {
    start_solo(work, meter, |stint, meter| {
        if open.is_empty() {
            return Ok(());
        }
        meter.poll()?;
        let (monitor, pool) = (meter.monitor(), Pool::new(std::mem::take(open)));
        let end = monitor.work().saturating_add(stint.work);
        on_threads(0..stint.threads, |_| {
            pool.drain(|search| walk(search, &pool, goal, end, &mut monitor.meter()));
        });
        *open = pool.into_tasks();
        monitor.halted()
    })
}

/// At the `end`, it puts the search back and closes the pool as a halt would.
fn walk(
    mut search: Search,
    pool: &Pool<Search>,
    goal: &dyn Goal,
    end: u64,
    meter: &mut Meter,
) -> Flow {
    loop {
        search.step(goal, meter)?;
        if search.is_finished() {
            return Ok(());
        } else if meter.work() >= end {
            pool.give([search]);
            return Err(Halted);
        } else if let Some(depth) = search.spare_branch().filter(|_| pool.wants_more()) {
            pool.give([search.split(depth)]);
        }
    }
}
