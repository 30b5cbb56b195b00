//! A search of a subgraph, and the way back from its cliques to those of the whole graph.

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Vertex, Weight};

use crate::goal::Goal;
use crate::resumable::{Outlook, Resumable};

/// Where a subgraph lies in a graph. Each of its cliques stands for one that also has `held`.
#[derive(Clone, Debug)]
pub struct Embedding {
    /// The vertices of the whole graph that fit every member.
    pub held: Vec<Vertex>,
    /// The weight of the held vertices.
    pub weight: Weight,
    /// Vertex `i` of the subgraph is `members[i]`.
    pub members: Vec<Vertex>,
}

impl Embedding {
    /// The subgraph of `graph` on `members`, beside `held`.
    pub fn new(graph: &Graph, held: Vec<Vertex>, members: Vec<Vertex>) -> Embedding {
        Embedding { weight: graph.weight_of(&held), held, members }
    }

    /// The clique of the whole graph that `clique` stands for, in no order.
    pub fn lift(&self, clique: &[Vertex]) -> Vec<Vertex> {
        let members = clique.iter().map(|&vertex| self.members[vertex as usize]);
        self.held.iter().copied().chain(members).collect()
    }

    /// What `outer` wants of the subgraph. Its floor is at least the held weight.
    pub fn goal<'a>(&'a self, outer: &'a dyn Goal) -> impl Goal + 'a {
        Within { embedding: self, outer }
    }
}

struct Within<'a> {
    embedding: &'a Embedding,
    outer: &'a dyn Goal,
}

impl Goal for Within<'_> {
    fn floor(&self) -> Weight {
        self.outer.floor().saturating_sub(self.embedding.weight)
    }

    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow {
        self.outer.reached(&self.embedding.lift(clique), self.embedding.weight + weight, meter)
    }

    fn is_exhaustive(&self) -> bool {
        self.outer.is_exhaustive()
    }
}

/// The search of a subgraph, as one of the whole graph.
#[allow(missing_debug_implementations, reason = "it holds a search behind a pointer")]
pub struct Embedded {
    /// Where the subgraph lies.
    pub embedding: Embedding,
    /// In the numbers of the subgraph.
    pub search: Box<dyn Resumable>,
}

impl Resumable for Embedded {
    fn name(&self) -> &'static str {
        self.search.name()
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        self.search.run(&self.embedding.goal(goal), meter)
    }

    fn upper_bound(&self) -> Weight {
        self.search.upper_bound().saturating_add(self.embedding.weight)
    }

    fn open_tasks(&self, goal: &dyn Goal) -> Option<Vec<Task>> {
        let Embedding { held, members, .. } = &self.embedding;
        let tasks = self.search.open_tasks(&self.embedding.goal(goal))?;
        Some(tasks.into_iter().map(|task| task.lifted(held, members)).collect())
    }
}
