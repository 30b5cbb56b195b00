//! Unfinished work, as plain data.

use crate::sense::Sense;
use crate::{Error, Graph, Vertex, Weight};

/// The cliques of `held`, any of `optional`, and a clique of `candidates`.
///
/// They are grouped by *root*: those of root `i` end with `candidates[i - 1]`, and those of root 0
/// have no candidate. Any other vertex that fits `held` is excluded, and still bears on maximality.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Task {
    /// In every clique.
    pub held: Vec<Vertex>,
    /// Adjacent to each other and to all the rest. Only a count of all cliques has any.
    pub optional: Vec<Vertex>,
    /// Adjacent to all those held.
    pub candidates: Vec<Vertex>,
    /// Which of those cliques are part of the task.
    pub extent: Extent,
    /// A maximum search need not look for a clique heavier than this.
    pub bound: Weight,
    /// Whether the branch and bound in degeneracy order is known to suit it, so that it needs no race.
    pub skips_race: bool,
}

/// Which cliques of its candidates a [`Task`] has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// Each, the empty one too. The order of the candidates means nothing.
    All,
    /// Those that have a candidate at this place or a later one.
    From(usize),
}

impl Extent {
    /// The roots from this one on.
    pub fn from_root(root: usize) -> Extent {
        root.checked_sub(1).map_or(Extent::All, Extent::From)
    }

    /// The first root that it has.
    pub fn first_root(self) -> usize {
        match self {
            Extent::All => 0,
            Extent::From(place) => place + 1,
        }
    }
}

impl Task {
    /// With every root.
    pub fn new(held: Vec<Vertex>, candidates: Vec<Vertex>) -> Task {
        let (optional, extent, bound) = (Vec::new(), Extent::All, Weight::MAX);
        Task { held, optional, candidates, extent, bound, skips_race: false }
    }

    /// With every clique of `graph`.
    pub fn whole(graph: &Graph) -> Task {
        Task::new(Vec::new(), graph.vertices().collect())
    }

    /// With the cliques that have at least one of `branches`, and any of `others`.
    pub fn with_any(held: Vec<Vertex>, mut others: Vec<Vertex>, branches: &[Vertex]) -> Task {
        let extent = Extent::From(others.len());
        others.extend(branches);
        Task { extent, ..Task::new(held, others) }
    }

    /// Whether it has every clique of `graph`.
    pub fn is_whole(&self, graph: &Graph) -> bool {
        self.extent == Extent::All && self.candidates.len() == graph.vertex_count()
    }

    /// The same in a larger graph, in which vertex `i` is `names[i]`, and where `held` are held too.
    #[must_use]
    pub fn lifted(mut self, held: &[Vertex], names: &[Vertex]) -> Task {
        self.vertices_mut().for_each(|vertex| *vertex = names[*vertex as usize]);
        self.held.extend(held);
        Task { bound: Weight::MAX, ..self }
    }

    /// Every vertex that it names.
    pub fn vertices_mut(&mut self) -> impl Iterator<Item = &mut Vertex> {
        self.held.iter_mut().chain(&mut self.optional).chain(&mut self.candidates)
    }

    /// The same, where each clique may also have any of `others`.
    #[must_use]
    pub fn widened(mut self, others: &[Vertex]) -> Task {
        if let Extent::From(place) = &mut self.extent {
            *place += others.len();
        }
        self.candidates.splice(..0, others.iter().copied());
        Task { bound: Weight::MAX, skips_race: self.skips_race && others.is_empty(), ..self }
    }

    /// Gives up the roots from `root` on. It must keep some, and give some.
    #[must_use]
    pub fn split_off(&mut self, root: usize) -> Task {
        let later = Task { extent: Extent::from_root(root), ..self.clone() };
        self.candidates.truncate(root - 1);
        later
    }

    /// Gives up its last root, unless that is root 0, as a task that holds that root's vertex.
    pub fn pop_root(&mut self, sense: Sense, graph: &Graph) -> Option<Task> {
        let vertex = (self.root_count() > 0).then(|| self.candidates.pop()).flatten()?;
        let fits = |&other: &Vertex| graph.has_edge(vertex, other) == (sense == Sense::Cliques);
        let candidates = self.candidates.iter().copied().filter(fits).collect();
        let (held, optional) = ([&self.held[..], &[vertex]].concat(), self.optional.clone());
        Some(Task { held, optional, candidates, extent: Extent::All, ..*self })
    }

    /// The number of roots that it has left.
    pub fn root_count(&self) -> usize {
        (self.candidates.len() + 1).saturating_sub(self.extent.first_root())
    }

    /// Whether it could be a task of `graph`, so that no search of it can fail.
    pub fn check(&self, sense: Sense, graph: &Graph) -> Result<(), Error> {
        let fixed = [&self.held[..], &self.optional].concat();
        graph.check_distinct(&[&fixed[..], &self.candidates].concat())?;
        let fitting = sense.candidates(graph, &fixed);
        let all_fit = self.candidates.iter().all(|vertex| fitting.binary_search(vertex).is_ok());
        let is_sound = all_fit && self.root_count() > 0 && sense.clash(graph, &fixed).is_none();
        is_sound.then_some(()).ok_or(Error::ForeignJob)
    }
}
