use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use crate::cpu::CpuPath;
use crate::sense::Sense;
use crate::{Error, Graph, Vertex, Weight};

/// More threads than this only cost memory.
const MAX_THREADS: usize = 1024;

/// The environment variable that names, between commas, the entries that no race admits.
const SWITCH_VARIABLE: &str = "CLIQUE_WITHOUT";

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
    at_least: Weight,
    pub(crate) pulse: Option<fn()>,
    switched_off: Option<Arc<str>>,
    start: Vec<Vertex>,
    ordering: Option<Arc<[Vertex]>>,
    cpu: Option<CpuPath>,
}

impl Options {
    /// One thread, and no limit.
    pub fn new() -> Options {
        Options::default()
    }

    /// Uses up to this many threads (at least 1, at most 1,024). A search for a best set, or a count,
    /// uses no more than the cores, or four if that is more.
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

    /// When a search that starts at this moment must end.
    pub(crate) fn deadline_from(&self, start: Instant) -> Option<Instant> {
        let by_limit = self.time_limit.and_then(|limit| start.checked_add(limit));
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

    /// Keeps the entries of these names, between commas, out of every race.
    pub fn without_entries(self, names: &str) -> Options {
        Options { switched_off: Some(names.into()), ..self }
    }

    pub(crate) fn is_switched_off(&self, entry: &str) -> bool {
        let has_entry = |names: &str| names.split(',').any(|name| name == entry);
        match &self.switched_off {
            Some(names) => has_entry(names),
            None => std::env::var(SWITCH_VARIABLE).is_ok_and(|names| has_entry(&names)),
        }
    }

    /// Has each thread call `pulse` whenever it looks at the limits, before any report of progress.
    pub fn pulse(self, pulse: fn()) -> Options {
        Options { pulse: Some(pulse), ..self }
    }

    /// The highest CPU path allowed; the machine may have less.
    pub fn cpu_ceiling(&self) -> CpuPath {
        self.cpu.or_else(CpuPath::from_environment).unwrap_or(CpuPath::Avx512)
    }

    /// The weight that [`at_least`](Self::at_least) asks for.
    pub fn least_weight(&self) -> Weight {
        self.at_least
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
        Options { deadline: self.deadline_from(Instant::now()), time_limit: None, ..self.clone() }
    }

    /// These options for two stages that start now. The first may take half of the time, and each
    /// half of the work.
    pub fn halves(&self) -> [Options; 2] {
        let second = Options { budget: self.budget.map(|work| work / 2), ..self.started() };
        let now = Instant::now();
        let deadline = second.deadline.map(|end| now + end.duration_since(now) / 2);
        [Options { deadline, ..second.clone() }, second]
    }

    /// These options without what names vertices, for a search of another graph.
    pub fn without_vertices(&self) -> Options {
        Options { start: Vec::new(), ordering: None, ..self.clone() }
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
        assert_eq!(started.deadline_from(start + limit), started.deadline);
    }
}
