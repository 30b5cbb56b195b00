//! Unfinished work, as plain data.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::sense::Sense;
use crate::{Error, Graph, Vertex};

/// The cliques of `held`, any of `optional`, and a clique of `candidates`.
///
/// They are grouped by *root*: those of root `i` end with `candidates[i - 1]`, and those of root 0
/// have no candidate. Any other vertex that fits `held` is excluded, and still bears on maximality.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Task {
    /// In every clique.
    pub held: Vec<Vertex>,
    /// Adjacent to each other and to all the rest. Only a count of all cliques has any.
    pub optional: Vec<Vertex>,
    /// Adjacent to all those held.
    pub candidates: Vec<Vertex>,
    /// The roots below this are not part of the task.
    pub first_root: usize,
    /// Whether a race has shown the plain branch and bound to suit it.
    pub is_plain: bool,
}

impl Task {
    /// With every root.
    pub fn new(held: Vec<Vertex>, candidates: Vec<Vertex>) -> Task {
        Task { held, candidates, ..Task::default() }
    }

    /// With the cliques that have at least one of `branches`.
    pub fn fan(held: Vec<Vertex>, mut others: Vec<Vertex>, branches: &[Vertex]) -> Task {
        let first_root = others.len() + 1;
        others.extend(branches);
        Task { first_root, ..Task::new(held, others) }
    }

    /// The same in a larger graph, in which vertex `i` is `names[i]`, and where `held` are held too.
    #[must_use]
    pub fn lifted(mut self, held: &[Vertex], names: &[Vertex]) -> Task {
        let vertices = self.held.iter_mut().chain(&mut self.optional).chain(&mut self.candidates);
        vertices.for_each(|vertex| *vertex = names[*vertex as usize]);
        self.held.extend(held);
        self
    }

    /// Gives up the roots from `root` on. It must keep some, and give some.
    #[must_use]
    pub fn split_off(&mut self, root: usize) -> Task {
        let later = Task { first_root: root, ..self.clone() };
        self.candidates.truncate(root - 1);
        later
    }

    /// Gives up its last root, which is not root 0, as a task that holds that vertex.
    pub fn pop_root(&mut self, sense: Sense, graph: &Graph) -> Option<Task> {
        let vertex = self.has_roots().then(|| self.candidates.pop()).flatten()?;
        let fits = |&other: &Vertex| graph.has_edge(vertex, other) == (sense == Sense::Cliques);
        let candidates = self.candidates.iter().copied().filter(fits).collect();
        let (held, optional) = ([&self.held[..], &[vertex]].concat(), self.optional.clone());
        Some(Task { held, optional, candidates, first_root: 0, is_plain: self.is_plain })
    }

    /// Whether any root is left.
    pub fn has_roots(&self) -> bool {
        self.first_root <= self.candidates.len()
    }

    /// Whether it could be a task of `graph`, so that no search of it can fail.
    pub fn check(&self, sense: Sense, graph: &Graph) -> Result<(), Error> {
        let fixed = [&self.held[..], &self.optional].concat();
        graph.check_distinct(&[&fixed[..], &self.candidates].concat())?;
        let fitting = sense.candidates(graph, &fixed);
        let all_fit = self.candidates.iter().all(|vertex| fitting.binary_search(vertex).is_ok());
        let is_sound = all_fit && self.has_roots() && sense.clash(graph, &fixed).is_none();
        is_sound.then_some(()).ok_or(Error::ForeignJob)
    }
}

/// Tasks that a caller shares with a search, which takes the last and puts back what it leaves.
#[derive(Clone, Debug, Default)]
pub struct Backlog(Arc<Mutex<Ledger>>);

/// What a [`Backlog`] holds.
#[derive(Debug, Default)]
pub struct Ledger {
    /// The last is next.
    pub tasks: Vec<Task>,
    /// The work of the searches, since it was last taken.
    pub work: u64,
}

impl Backlog {
    /// Its contents.
    pub fn lock(&self) -> MutexGuard<'_, Ledger> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
