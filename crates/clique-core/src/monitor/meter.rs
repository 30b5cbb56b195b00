//! One thread's count of its work.

use std::mem::take;
use std::ops::ControlFlow;
use std::sync::atomic::Ordering::Relaxed;

use super::{Flow, Link, Monitor, Role};
use crate::{Error, Status};

/// The work between two looks at the clock and the flags: some tens of microseconds.
const POLL_INTERVAL: u64 = 1 << 16;

/// Counts one thread's work, and polls the [`Monitor`] now and then.
///
/// A unit of work should be about a nanosecond, and must not depend on the CPU path.
#[derive(Debug)]
pub struct Meter<'a> {
    monitor: &'a Monitor<'a>,
    /// The work from the last poll to the next.
    granted: i64,
    /// What is left of `granted`; below zero, it is time to poll.
    left: i64,
    nodes: u64,
    cliques: u64,
    is_pausing: bool,
}

impl<'a> Meter<'a> {
    pub(super) fn new(monitor: &'a Monitor<'a>) -> Meter<'a> {
        Meter { monitor, granted: 0, left: 0, nodes: 0, cliques: 0, is_pausing: false }
    }

    /// The monitor that this meter reports to.
    #[inline]
    pub fn monitor(&self) -> &'a Monitor<'a> {
        self.monitor
    }

    /// A child of that monitor, with the same threads and a clock at zero.
    pub fn child(&mut self) -> Monitor<'a> {
        self.flush();
        let parent = self.monitor;
        Monitor::linked(parent.options, Link::Child(parent, Role::Slice), parent.threads)
    }

    /// The monitor's clock, with what this meter has not yet reported.
    #[inline]
    pub fn work(&self) -> u64 {
        self.monitor.work() + (self.granted - self.left) as u64
    }

    /// Counts work.
    #[inline(always)]
    pub fn spend(&mut self, work: usize) -> Flow {
        if self.charge(work) { self.poll() } else { Ok(()) }
    }

    /// Counts a node of the search tree, and its work.
    #[inline(always)]
    pub fn node(&mut self, work: usize) -> Flow {
        self.add_nodes(1);
        self.spend(work)
    }

    /// Counts work without polling, and says whether a [`poll`](Self::poll) is due.
    #[inline(always)]
    pub fn charge(&mut self, work: usize) -> bool {
        self.left -= work as i64;
        self.left < 0
    }

    /// Counts nodes without polling.
    #[inline(always)]
    pub fn add_nodes(&mut self, nodes: u64) {
        self.nodes += nodes;
    }

    /// Counts cliques that no visitor sees.
    #[inline(always)]
    pub fn add_cliques(&mut self, cliques: u64) {
        self.cliques += cliques;
    }

    /// Counts a clique that went to a visitor, and halts the search if that is its `reply`.
    #[inline(always)]
    pub fn visited(&mut self, reply: ControlFlow<()>) -> Flow {
        self.cliques += 1;
        match reply {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(self.monitor.halt(Status::Stopped)),
        }
    }

    /// The value of `result`. An error ends the whole search.
    pub fn or_fail<T>(&self, result: Result<T, Error>) -> Flow<T> {
        result.map_err(|error| self.monitor.fail(error))
    }

    /// Reports to the monitor, and halts if a limit has been reached.
    #[cold]
    pub fn poll(&mut self) -> Flow {
        self.flush();
        self.monitor.check()?;
        self.is_pausing = self.monitor.is_slice_over();
        let to_ends = self.monitor.lineage().filter_map(|each| each.end.checked_sub(each.work()));
        self.granted = to_ends.fold(POLL_INTERVAL, u64::min) as i64;
        self.left = self.granted;
        Ok(())
    }

    /// Polls, and says whether the search should pause.
    pub fn is_slice_over(&mut self) -> Flow<bool> {
        self.poll().map(|()| self.is_pausing)
    }

    /// Whether the last poll found that the search should pause.
    #[inline(always)]
    pub fn is_pausing(&self) -> bool {
        self.is_pausing
    }

    fn flush(&mut self) {
        let work = (take(&mut self.granted) - take(&mut self.left)) as u64;
        // Most meters of a small search only make children, and atomic additions are slow.
        if work | self.nodes | self.cliques == 0 {
            return;
        }
        self.monitor.lineage().for_each(|each| _ = each.work.fetch_add(work, Relaxed));
        self.monitor.limits().nodes.fetch_add(take(&mut self.nodes), Relaxed);
        self.monitor.search().cliques.fetch_add(take(&mut self.cliques), Relaxed);
    }
}

impl Drop for Meter<'_> {
    fn drop(&mut self) {
        self.flush();
    }
}
