use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use crate::cpu::CpuPath;
use crate::forecast::Forecast;
use crate::sense::Sense;
use crate::task::Backlog;
use crate::{Error, Graph, Vertex, Weight};

/// More threads than this only cost memory.
const MAX_THREADS: usize = 1024;

type ProgressCallback = dyn Fn(&Progress) -> ControlFlow<()> + Send + Sync;

/// How a search runs. The default is one thread, with no limit.
///
/// ```
/// use std::time::Duration;
///
/// let options = clique_core::Options::new().all_cores().time_limit(Duration::from_secs(10));
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Options {
    threads: usize,
    deadline: Option<Instant>,
    time_limit: Option<Duration>,
    pub(crate) cancel: Option<Arc<AtomicBool>>,
    pub(crate) budget: Option<u64>,
    pub(crate) progress: Option<Arc<ProgressCallback>>,
    pub(crate) at_least: Weight,
    pub(crate) backlog: Option<Backlog>,
    pub(crate) forecast: Option<Forecast>,
    pub(crate) pulse: Option<fn()>,
    enough: Option<u64>,
    start: Vec<Vertex>,
    ordering: Option<Arc<[Vertex]>>,
    cpu: Option<CpuPath>,
}

impl Options {
    /// One thread, and no limit.
    pub fn new() -> Options {
        Options::default()
    }

    /// Uses up to this many threads (at least 1, at most 1,024).
    ///
    /// One thread gives the same output on every run. More give the same answers, but the order
    /// and the choice among equal optima may differ.
    pub fn threads(self, threads: usize) -> Options {
        Options { threads, ..self }
    }

    /// Uses a thread for each core.
    pub fn all_cores(self) -> Options {
        self.threads(std::thread::available_parallelism().map_or(1, usize::from))
    }

    /// Ends the search at this moment, as [`Status::TimedOut`](crate::Status::TimedOut).
    pub fn deadline(self, deadline: Instant) -> Options {
        Options { deadline: Some(deadline), ..self }
    }

    /// Ends each search this long after it starts, or at the deadline if that is sooner.
    pub fn time_limit(self, limit: Duration) -> Options {
        Options { time_limit: Some(limit), ..self }
    }

    /// Ends the search once `flag` is set, as [`Status::Cancelled`](crate::Status::Cancelled).
    pub fn cancel_flag(self, flag: Arc<AtomicBool>) -> Options {
        Options { cancel: Some(flag), ..self }
    }

    /// Ends the search after this much work, as [`Status::OutOfBudget`](crate::Status::OutOfBudget).
    ///
    /// A unit is in the order of a nanosecond, but is counted, not timed: on one thread, a release
    /// always stops at the same point.
    pub fn budget(self, work: u64) -> Options {
        Options { budget: Some(work), ..self }
    }

    /// Calls `callback` about ten times a second, from any of the search's threads. It ends the
    /// search, as [`Status::Stopped`](crate::Status::Stopped), by returning `Break`.
    pub fn progress(
        self,
        callback: impl Fn(&Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Options {
        Options { progress: Some(Arc::new(callback)), ..self }
    }

    /// Has a maximum search seek only cliques of this weight or more, which can be much quicker. If
    /// there is none, it finishes with an empty clique.
    pub fn at_least(self, weight: Weight) -> Options {
        Options { at_least: weight, ..self }
    }

    /// Gives a maximum search a clique to beat.
    pub fn start(self, clique: impl Into<Vec<Vertex>>) -> Options {
        Options { start: clique.into(), ..self }
    }

    /// Gives a maximum search the order of all vertices, in place of its own. The search branches
    /// on a vertex among the vertices before it, so a dense core belongs at the front, as in a
    /// reversed [`Degeneracy::order`](crate::Degeneracy::order). An order that puts a hub of a large
    /// sparse graph last may be set aside, to keep memory linear.
    ///
    /// Östergård's algorithm also lists and counts in this order.
    pub fn ordering(self, order: impl Into<Vec<Vertex>>) -> Options {
        Options { ordering: Some(order.into().into()), ..self }
    }

    /// When a search that starts now must end.
    pub(crate) fn deadline_from_now(&self) -> Option<Instant> {
        let by_limit = self.time_limit.and_then(|limit| Instant::now().checked_add(limit));
        by_limit.into_iter().chain(self.deadline).min()
    }

    /// The number of threads that a search may use.
    pub fn thread_count(&self) -> usize {
        self.threads.clamp(1, MAX_THREADS)
    }
}

/// What only the crates of this workspace use.
#[doc(hidden)]
impl Options {
    /// Uses no CPU path above this one.
    pub fn cpu(self, path: CpuPath) -> Options {
        Options { cpu: Some(path), ..self }
    }

    /// Has a listing or a count do only the last task of `backlog`. A limit then does not halt a
    /// search, but asks it to [pause](crate::internal::Monitor::is_pausing).
    pub fn backlog(self, backlog: Backlog) -> Options {
        Options { backlog: Some(backlog), ..self }
    }

    /// Has a listing or a count only sample its tree, on one thread, and fill in `forecast`. What
    /// else it gives is of no use.
    pub fn sampling(self, forecast: Forecast) -> Options {
        Options { forecast: Some(forecast), threads: 1, ..self }
    }

    /// Has each thread call `pulse` whenever it looks at the limits, before any report of progress.
    pub fn pulse(self, pulse: fn()) -> Options {
        Options { pulse: Some(pulse), ..self }
    }

    /// These options for a visitor that will stop after so many `cliques`, if that is known.
    pub fn stopping_after(self, cliques: Option<u64>) -> Options {
        Options { enough: cliques, ..self }
    }

    /// That number. It is only a hint, for the choice of an algorithm.
    pub fn enough(&self) -> Option<u64> {
        self.enough
    }

    /// Whether a search takes its task from a backlog.
    pub fn has_backlog(&self) -> bool {
        self.backlog.is_some()
    }

    /// These options with a budget of no more than `work`.
    pub fn budget_at_most(self, work: u64) -> Options {
        Options { budget: Some(self.budget.map_or(work, |budget| budget.min(work))), ..self }
    }

    /// These options with `work` taken off their budget.
    pub fn after(self, work: u64) -> Options {
        Options { budget: self.budget.map(|budget| budget.saturating_sub(work)), ..self }
    }

    /// The highest CPU path allowed; the machine may have less.
    pub fn cpu_ceiling(&self) -> CpuPath {
        self.cpu.or_else(CpuPath::from_environment).unwrap_or(CpuPath::Avx512)
    }

    /// A maximum search has no use for a clique that is not heavier than this.
    pub fn floor(&self) -> Weight {
        self.at_least.saturating_sub(1)
    }

    /// The weight that [`at_least`](Self::at_least) asks for.
    pub fn least_weight(&self) -> Weight {
        self.at_least
    }

    /// Whether a maximum search may answer with a clique of this weight.
    pub fn admits(&self, weight: Weight) -> bool {
        weight >= self.at_least
    }

    /// The starting set, which may be empty.
    pub fn checked_start(&self, sense: Sense, graph: &Graph) -> Result<&[Vertex], Error> {
        graph.check_distinct(&self.start)?;
        match (sense.clash(graph, &self.start), sense) {
            (None, _) => Ok(&self.start),
            (Some((first, second)), Sense::Cliques) => Err(Error::NotAClique { first, second }),
            (Some((first, second)), _) => Err(Error::NotIndependent { first, second }),
        }
    }

    /// The caller's ordering, if there is one.
    pub fn checked_ordering(&self, graph: &Graph) -> Result<Option<&[Vertex]>, Error> {
        if let Some(order) = &self.ordering {
            graph.check_length(order.len())?;
            graph.check_distinct(order)?;
        }
        Ok(self.ordering.as_deref())
    }

    /// These options for the stages of a search that starts now: they share its time limit.
    pub fn started(&self) -> Options {
        Options { deadline: self.deadline_from_now(), time_limit: None, ..self.clone() }
    }

    /// These options for a stage that may take half of the time and of the work that are left.
    pub fn halved(&self) -> Options {
        let now = Instant::now();
        let deadline = self.deadline_from_now().map(|end| now + end.duration_since(now) / 2);
        Options { deadline, budget: self.budget.map(|work| work / 2), ..self.started() }
    }

    /// These options for a stage that has the other half of the work.
    pub fn after_half(&self) -> Options {
        Options { budget: self.halved().budget, ..self.clone() }
    }

    /// These options without what names vertices, for a search of another graph.
    pub fn without_vertices(&self) -> Options {
        Options { start: Vec::new(), ordering: None, ..self.clone() }
    }

    /// These options for one of many searches, after so many `nodes`. Its bounds are not reported.
    pub fn as_step(self, nodes: u64) -> Options {
        let Some(callback) = self.progress.clone() else { return self };
        self.progress(move |step| {
            callback(&Progress {
                nodes: nodes + step.nodes,
                best: None,
                upper_bound: None,
                ..*step
            })
        })
    }

    /// These options for a search whose cliques each gain `weight` afterwards.
    pub fn with_offset(mut self, weight: Weight) -> Options {
        self.at_least = self.at_least.saturating_sub(weight);
        let Some(callback) = self.progress.clone() else { return self };
        self.progress(move |progress| {
            callback(&Progress {
                best: progress.best.map(|best| best + weight),
                upper_bound: progress.upper_bound.map(|bound| bound + weight),
                ..*progress
            })
        })
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let mut options = formatter.debug_struct("Options");
        options.field("threads", &self.thread_count()).field("deadline", &self.deadline);
        options.field("time_limit", &self.time_limit);
        options.field("budget", &self.budget).finish_non_exhaustive()
    }
}

/// How far a running search has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The nodes of the search tree visited so far.
    pub nodes: u64,
    /// The cliques listed or counted so far, where the algorithm meets them one by one.
    pub cliques: u64,
    /// In a maximum search, the weight of the best clique so far.
    pub best: Option<Weight>,
    /// In a maximum search, a weight that no clique passes.
    pub upper_bound: Option<Weight>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_limit_counts_from_the_start_of_a_search() {
        let limit = Duration::from_secs(60);
        let options = Options::new().time_limit(limit);
        std::thread::sleep(Duration::from_millis(2));
        let (start, started) = (Instant::now(), options.started());
        assert!(started.deadline >= Some(start + limit));
        assert_eq!(started.deadline_from_now(), started.deadline);
    }
}
