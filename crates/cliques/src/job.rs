//! A search, or a share of one, as data.

mod task;

use std::borrow::Cow;
use std::mem::take;

use clique_core::internal::Task;
use clique_core::{Best, Count, Counts, Error, Listed, Query, Status, Vertex, Weight};

use self::task::StoredTask;

/// What a [`Job`] is to find.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Aim {
    /// A best clique.
    Maximum,
    /// The number of these cliques, by size.
    Count(Query),
    /// Their number by size and for each vertex.
    CountPerVertex(Query),
    /// Each of these cliques.
    List(Query),
    /// Each maximal clique as heavy as the job's best one, which is proven.
    #[doc(hidden)]
    Optima,
}

impl Aim {
    pub(crate) fn query(self) -> Option<Query> {
        match self {
            Aim::Count(query) | Aim::CountPerVertex(query) | Aim::List(query) => Some(query),
            Aim::Maximum | Aim::Optima => None,
        }
    }
}

/// What a search has found, and what it has left to do. It holds no graph, and nothing of the machine
/// or the threads that it ran on.
///
/// ```
/// use cliques::{Aim, Graph, Query, Search};
///
/// let graph = Graph::from_edges(30, [])?.complement()?;
/// let search = Search::new(&graph);
/// let mut whole = search.job(Aim::Count(Query::all()))?;
/// for mut share in search.split(&mut whole, 4)? {
///     search.run(&mut share)?;
///     whole.merge(share)?;
/// }
/// assert!(whole.is_finished() && whole.counts().total() == (1 << 30) - 1);
/// # Ok::<(), cliques::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Job {
    /// Of the graph and the whole question.
    pub(crate) fingerprint: u64,
    pub(crate) aim: Aim,
    pub(crate) tasks: Vec<StoredTask>,
    /// The shares that it has given out and not had back, less those that it has taken from others.
    pub(crate) shares_out: i64,
    /// No answer in the tasks or in those shares is heavier.
    pub(crate) bound: Weight,
    pub(crate) clique: Vec<Vertex>,
    pub(crate) weight: Weight,
    pub(crate) by_size: Vec<Count>,
    pub(crate) per_vertex: Vec<Count>,
    pub(crate) listed: u64,
    pub(crate) nodes: u64,
    pub(crate) algorithm: Cow<'static, str>,
    /// Why it last stopped, if it has work left.
    pub(crate) pause: Status,
}

impl Job {
    /// One without tasks, which has found nothing.
    pub(crate) fn new(
        fingerprint: u64,
        aim: Aim,
        bound: Weight,
        algorithm: Cow<'static, str>,
    ) -> Job {
        let (tasks, clique, by_size, per_vertex) = Default::default();
        let (shares_out, weight, listed, nodes, pause) = (0, 0, 0, 0, Status::Stopped);
        Job {
            fingerprint,
            aim,
            tasks,
            shares_out,
            bound,
            clique,
            weight,
            by_size,
            per_vertex,
            listed,
            nodes,
            algorithm,
            pause,
        }
    }

    pub(crate) fn open_tasks(&self) -> Vec<Task> {
        self.tasks.iter().map(|task| task.to_task(self.bound)).collect()
    }

    pub(crate) fn set_tasks(&mut self, tasks: Vec<Task>) {
        self.tasks = tasks.into_iter().map(StoredTask::from).collect();
    }

    /// Whether it has no work left, and has had back each share that it gave out. For a share, that is
    /// about the share alone.
    pub fn is_finished(&self) -> bool {
        self.tasks.is_empty() && self.shares_out <= 0
    }

    /// [`Status::Finished`], or why it last stopped.
    pub fn status(&self) -> Status {
        if self.is_finished() { Status::Finished } else { self.pause }
    }

    /// The best clique so far, and a true bound.
    pub fn best(&self) -> Best {
        let is_open = !self.is_finished() && self.bound > self.weight;
        let (bound, status) =
            if is_open { (self.bound, self.pause) } else { (self.weight, Status::Finished) };
        let mut best = Best::new(self.clique.clone(), self.weight, bound, status);
        (best.nodes, best.algorithm) = (self.nodes, self.algorithm.clone());
        best
    }

    /// The counts so far.
    pub fn counts(&self) -> Counts {
        let mut counts =
            Counts::new(self.algorithm.clone(), self.status(), self.nodes, self.by_size.clone());
        counts.per_vertex =
            matches!(self.aim, Aim::CountPerVertex(_)).then(|| self.per_vertex.clone());
        counts
    }

    /// The number of cliques that have been listed so far.
    pub fn listed(&self) -> u64 {
        self.listed
    }

    /// The outcome of a listing so far.
    #[doc(hidden)]
    pub fn listing(&self) -> Listed {
        Listed::new(self.algorithm.clone(), self.status(), self.nodes, self.listed)
    }

    /// Takes back a share, with what it has found and what it has left. Each share that
    /// [`Search::split`](crate::Search::split) gave must come back once, to the job that gave it or
    /// to one that is later merged into that.
    pub fn merge(&mut self, share: Job) -> Result<(), Error> {
        self.learn_from(&share)?;
        self.add_counts(share.counts());
        self.shares_out = self.shares_out.saturating_add(share.shares_out).saturating_sub(1);
        self.listed = self.listed.saturating_add(share.listed);
        self.nodes = self.nodes.saturating_add(share.nodes);
        self.bound = self.bound.max(share.bound);
        if share.nodes > 0 {
            self.algorithm = share.algorithm;
        }
        self.tasks.extend(share.tasks);
        Ok(())
    }

    /// Takes the best clique of another job of the same search, if that is better. It saves work.
    pub fn learn_from(&mut self, other: &Job) -> Result<(), Error> {
        if other.fingerprint != self.fingerprint {
            return Err(Error::ForeignJob);
        } else if (other.weight, !other.clique.is_empty()) > (self.weight, !self.clique.is_empty())
        {
            (self.clique, self.weight) = (other.clique.clone(), other.weight);
        }
        Ok(())
    }

    /// A number that tells its graph, question and tasks from others.
    #[cfg(feature = "checkpoint")]
    pub(crate) fn signature(&self) -> u64 {
        use clique_core::internal::digest;

        let lists = self.tasks.iter().flat_map(|task| {
            [
                digest(task.held.iter().copied()),
                digest(task.candidates.iter().copied()),
                task.first_root as u64,
            ]
        });
        digest(lists.chain([self.fingerprint]))
    }

    pub(crate) fn add_counts(&mut self, counts: Counts) {
        let mut sums = Counts::zero(None);
        (sums.by_size, sums.per_vertex) =
            (take(&mut self.by_size), Some(take(&mut self.per_vertex)));
        sums.add(counts);
        (self.by_size, self.per_vertex) = (sums.by_size, sums.per_vertex.unwrap_or_default());
    }
}
