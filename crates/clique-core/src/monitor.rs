//! Limits and progress: one [`Monitor`] for a search, and one [`Meter`] for each of its threads.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};

use crate::forecast::Forecast;
use crate::sense::Sense;
use crate::task::Backlog;
use crate::{Best, Graph, Listed, Options, Progress, Status, Vertex, Weight};

/// The work between two looks at the clock and the flags: some tens of microseconds.
const POLL_INTERVAL: u64 = 1 << 16;

const REPORT_INTERVAL: Duration = Duration::from_millis(100);

/// The search must unwind. The [`Monitor`] knows why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Halted;

/// The result of a step that can be interrupted.
pub type Flow<T = ()> = Result<T, Halted>;

/// What the threads of one search share: why it stops, and how far it has come.
#[derive(Debug)]
pub struct Monitor<'a> {
    options: &'a Options,
    started: Instant,
    deadline: Option<Instant>,
    halt: OnceLock<Status>,
    pause: OnceLock<Status>,
    work: AtomicU64,
    nodes: AtomicU64,
    cliques: AtomicU64,
    best: AtomicU64,
    /// `Weight::MAX` until a maximum search sets it.
    upper_bound: AtomicU64,
    last_report: Mutex<Instant>,
}

impl<'a> Monitor<'a> {
    /// Starts to watch a search.
    pub fn new(options: &'a Options) -> Monitor<'a> {
        let started = Instant::now();
        Monitor {
            options,
            started,
            deadline: options.deadline_from_now(),
            halt: OnceLock::new(),
            pause: OnceLock::new(),
            work: AtomicU64::new(0),
            nodes: AtomicU64::new(0),
            cliques: AtomicU64::new(0),
            best: AtomicU64::new(0),
            upper_bound: AtomicU64::new(Weight::MAX),
            last_report: Mutex::new(started),
        }
    }

    /// The options of the search.
    pub fn options(&self) -> &'a Options {
        self.options
    }

    /// The options for a search of another graph within this one, with what is left of its limits.
    pub fn remaining_options(&self) -> Options {
        let options = self.options.without_vertices().after(self.work());
        self.deadline.into_iter().fold(options, Options::deadline)
    }

    /// A meter for one thread. Its counts reach the monitor when it polls and when it is dropped.
    pub fn meter(&self) -> Meter<'_> {
        Meter { monitor: self, granted: 0, fuel: 0, nodes: 0, cliques: 0 }
    }

    /// Ends the search on every thread. The first reason given is kept.
    pub fn halt(&self, reason: Status) -> Halted {
        self.halt.get_or_init(|| reason);
        Halted
    }

    /// Why the search was halted; [`Status::Finished`] if it was not.
    pub fn status(&self) -> Status {
        self.halt.get().or(self.pause.get()).copied().unwrap_or(Status::Finished)
    }

    /// Where the search takes its task from, and leaves the rest.
    pub fn backlog(&self) -> Option<&'a Backlog> {
        self.options.backlog.as_ref()
    }

    /// Where the search leaves its estimate, if it is only to take a sample.
    pub fn forecast(&self) -> Option<&'a Forecast> {
        self.options.forecast.as_ref()
    }

    /// Whether a search with a backlog should stop, at the next point where it loses nothing.
    #[inline]
    pub fn is_pausing(&self) -> bool {
        self.pause.get().is_some()
    }

    /// The work that there is time for at the pace so far, if a deadline will end the search for good.
    pub fn work_left(&self) -> Option<u64> {
        let (end, now) = (self.deadline.filter(|_| self.backlog().is_none())?, Instant::now());
        Some((self.work() as f64 * (end - now).div_duration_f64(now - self.started)) as u64)
    }

    fn reach_limit(&self, reason: Status) -> Flow {
        self.backlog().ok_or_else(|| self.halt(reason))?;
        self.pause.get_or_init(|| reason);
        Ok(())
    }

    /// Halts if the search was halted, without looking at its limits.
    pub fn halted(&self) -> Flow {
        self.halt.get().map_or(Ok(()), |_| Err(Halted))
    }

    /// The work that the meters have reported.
    pub fn work(&self) -> u64 {
        self.work.load(Relaxed)
    }

    /// The nodes that the meters have reported.
    pub fn nodes(&self) -> u64 {
        self.nodes.load(Relaxed)
    }

    /// The outcome of a listing, once its meters are dropped.
    pub fn listed(&self, algorithm: &'static str) -> Listed {
        Listed::new(algorithm, self.status(), self.nodes(), self.cliques.load(Relaxed))
    }

    /// The outcome of a maximum search, once its meters are dropped. `set` grows until it is maximal.
    pub fn best(
        &self,
        algorithm: &'static str,
        sense: Sense,
        graph: &Graph,
        mut set: Vec<Vertex>,
    ) -> Best {
        sense.make_maximal(graph, &mut set);
        if !self.options.admits(graph.weight_of(&set)) {
            set.clear();
        }
        let (weight, bound) = (graph.weight_of(&set), self.upper_bound.load(Relaxed));
        let (status, upper_bound) = match self.status() {
            status
                if status != Status::Finished && bound > weight && self.options.admits(bound) =>
            {
                (status, bound)
            }
            _ => (Status::Finished, weight),
        };
        let (nodes, algorithm) = (self.nodes(), algorithm.into());
        Best { clique: set, weight, upper_bound, status, nodes, algorithm }
    }

    /// Notes, for progress reports, that a clique of this weight is known.
    pub fn raise_best(&self, weight: Weight) {
        self.best.fetch_max(weight, Relaxed);
    }

    /// Notes that no clique is heavier than this.
    pub fn lower_bound_to(&self, weight: Weight) {
        self.upper_bound.fetch_min(weight, Relaxed);
    }

    /// Halts if a limit has been reached, and reports progress when it is due.
    pub fn check(&self) -> Flow {
        let Options { cancel, budget, progress, pulse, .. } = self.options;
        pulse.inspect(|pulse| pulse());
        if self.halt.get().is_some() {
            Err(Halted)
        } else if cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            self.reach_limit(Status::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            self.reach_limit(Status::TimedOut)
        } else if budget.is_some_and(|budget| self.work() > budget) {
            self.reach_limit(Status::OutOfBudget)
        } else if progress.as_ref().is_some_and(|report| self.report(&**report).is_break()) {
            self.reach_limit(Status::Stopped)
        } else {
            Ok(())
        }
    }

    fn report(&self, callback: &dyn Fn(&Progress) -> ControlFlow<()>) -> ControlFlow<()> {
        // The lock is held through the call, so that reports never overlap.
        let Ok(mut last) = self.last_report.try_lock() else { return ControlFlow::Continue(()) };
        if last.elapsed() < REPORT_INTERVAL {
            return ControlFlow::Continue(());
        }
        *last = Instant::now();
        let best = self.best.load(Relaxed);
        let bound = Some(self.upper_bound.load(Relaxed)).filter(|&bound| bound < Weight::MAX);
        callback(&Progress {
            nodes: self.nodes(),
            cliques: self.cliques.load(Relaxed),
            best: (best > 0 || bound.is_some()).then_some(best),
            upper_bound: bound.map(|bound| bound.max(best)),
        })
    }
}

/// Counts one thread's work, and polls the [`Monitor`] now and then.
///
/// A unit of work should be about a nanosecond, and must not depend on the CPU path.
#[derive(Debug)]
pub struct Meter<'a> {
    monitor: &'a Monitor<'a>,
    granted: i64,
    /// What is left of `granted`; below zero, it is time to poll.
    fuel: i64,
    nodes: u64,
    cliques: u64,
}

impl<'a> Meter<'a> {
    /// The monitor that this meter reports to.
    #[inline]
    pub fn monitor(&self) -> &'a Monitor<'a> {
        self.monitor
    }

    /// The work of the whole search, with what this meter has not yet reported.
    #[inline]
    pub fn work(&self) -> u64 {
        self.monitor.work() + (self.granted - self.fuel) as u64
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
        self.fuel -= work as i64;
        self.fuel < 0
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

    /// Reports to the monitor, and halts if a limit has been reached.
    #[cold]
    pub fn poll(&mut self) -> Flow {
        self.flush();
        self.monitor.check()?;
        let budget =
            self.monitor.options.budget.filter(|_| !self.monitor.is_pausing()).unwrap_or(u64::MAX);
        self.granted = budget.saturating_sub(self.monitor.work()).min(POLL_INTERVAL) as i64;
        self.fuel = self.granted;
        Ok(())
    }

    fn flush(&mut self) {
        let monitor = self.monitor;
        monitor.work.fetch_add((self.granted - self.fuel) as u64, Relaxed);
        monitor.nodes.fetch_add(std::mem::take(&mut self.nodes), Relaxed);
        monitor.cliques.fetch_add(std::mem::take(&mut self.cliques), Relaxed);
        (self.granted, self.fuel) = (0, 0);
    }
}

impl Drop for Meter<'_> {
    fn drop(&mut self) {
        self.flush();
    }
}
