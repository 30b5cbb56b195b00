//! A listing or a count, prepared once. The cliques that contain given vertices are those vertices,
//! with any clique of their common neighbourhood or with nothing more. So an algorithm is given only
//! that neighbourhood, as a graph whose cliques are sought.

use std::ops::ControlFlow;

use clique_core::internal::{Extent, Sense, Task};
use clique_core::{Count, Counts, Error, Graph, Kind, Query, Vertex, Weight};
use clique_search::Embedding;

use crate::tickets::{Draw, Tickets};

/// The subgraph that an algorithm is given, and the way back to the whole graph.
pub(crate) struct Request<'g> {
    whole: &'g Graph,
    /// Both of its lists ascend. If nothing is held, vertices need no translation.
    pub(crate) embedding: Embedding,
    pub(crate) subgraph: Graph,
    tickets: Option<Tickets>,
}

/// What a thread keeps to itself as it passes cliques on.
#[derive(Default)]
pub(crate) struct ThreadState {
    /// The share of the tickets that it draws from.
    share: usize,
    buffer: Vec<Vertex>,
}

impl ThreadState {
    pub(crate) fn new(thread: usize) -> ThreadState {
        ThreadState { share: thread, buffer: Vec::new() }
    }
}

impl<'g> Request<'g> {
    /// `held` ascend. If two of them clash, the subgraph is empty.
    pub(crate) fn new(sense: Sense, whole: &'g Graph, held: Vec<Vertex>) -> Result<Self, Error> {
        let mut members = Vec::new();
        if !held.is_empty() && sense.clash(whole, &held).is_none() {
            members = sense.candidates(whole, &held);
        }
        let subgraph = if held.is_empty() { whole.clone() } else { whole.induced(&members)? };
        let (subgraph, embedding) =
            (sense.graph_of_cliques(&subgraph)?, Embedding::new(whole, held, members));
        Ok(Request { whole, embedding, subgraph, tickets: None })
    }

    /// Passes on at most `limit` cliques, from so many `threads`.
    pub(crate) fn limited(self, limit: Option<u64>, threads: usize) -> Self {
        Request { tickets: limit.map(|limit| Tickets::new(limit, threads)), ..self }
    }

    /// Whether the held vertices alone are a clique that `query` asks for, and one of `tasks` has it.
    /// No algorithm finds that one, which is empty in the subgraph.
    pub(crate) fn has_bare_clique(&self, query: &Query, tasks: &[Task]) -> bool {
        let Embedding { held, members, .. } = &self.embedding;
        (query.kind() == Kind::All || members.is_empty())
            && query.admits(self.whole, held)
            && tasks.iter().any(|task| task.extent == Extent::All && task.held.len() == held.len())
    }

    /// What to ask of the subgraph, so that its cliques with the held vertices answer `query`.
    pub(crate) fn narrow_query(&self, query: &Query) -> Query {
        let (size, weight) = (self.embedding.held.len(), self.embedding.weight);
        let (sizes, weights) = (query.sizes(), query.weights());
        let Some(max_weight) = weights.end().checked_sub(weight) else { return query.max_size(0) };
        // An absent bound stays absent: algorithms have faster paths without one.
        let max_size = sizes.end().saturating_sub(size);
        Query::new(query.kind())
            .min_size(sizes.start().saturating_sub(size))
            .max_size(if *sizes.end() == usize::MAX { usize::MAX } else { max_size })
            .min_weight(weights.start().saturating_sub(weight))
            .max_weight(if *weights.end() == Weight::MAX { Weight::MAX } else { max_weight })
    }

    /// A task of the whole graph, which holds the held vertices, as one of the subgraph.
    pub(crate) fn narrow_task(&self, mut task: Task) -> Task {
        let Embedding { held, members, .. } = &self.embedding;
        if !held.is_empty() {
            task.held.retain(|vertex| held.binary_search(vertex).is_err());
            task.vertices_mut().for_each(|v| *v = members.partition_point(|m| m < v) as Vertex);
            if task.extent == Extent::From(0) && task.held.is_empty() && task.optional.is_empty() {
                task.extent = Extent::All;
            }
        }
        Task { bound: Weight::MAX, ..task }
    }

    /// The tasks of the whole graph that those of the subgraph stand for. None has the bare clique.
    pub(crate) fn lift_tasks(&self, tasks: Vec<Task>) -> Vec<Task> {
        let Embedding { held, members, .. } = &self.embedding;
        if held.is_empty() {
            return tasks;
        }
        let mut lifted = Vec::new();
        for mut task in tasks {
            if task.held.is_empty() && task.extent == Extent::All {
                while let Some(vertex) = task.optional.pop() {
                    lifted.push(Task { held: vec![vertex], ..task.clone() }.lifted(held, members));
                }
                task.extent = Extent::From(0);
            }
            lifted.extend((task.root_count() > 0).then(|| task.lifted(held, members)));
        }
        lifted
    }

    /// Whether [`pass`](Self::pass) would only call the visitor.
    pub(crate) fn is_direct(&self) -> bool {
        self.tickets.is_none() && self.embedding.held.is_empty()
    }

    /// Takes a clique of the subgraph to `visit`, as one of the whole graph, while the limit allows.
    #[inline]
    pub(crate) fn pass(
        &self,
        clique: &[Vertex],
        thread: &mut ThreadState,
        visit: impl FnOnce(&[Vertex]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let draw = self.tickets.as_ref().map_or(Draw::Ticket, |all| all.draw(&mut thread.share));
        if draw != Draw::Nothing {
            let is_whole = self.embedding.held.is_empty();
            visit(if is_whole { clique } else { self.merge(clique, &mut thread.buffer) })?;
        }
        if draw == Draw::Ticket { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }

    /// The clique of the whole graph, ascending.
    #[inline(never)]
    fn merge<'a>(&self, clique: &[Vertex], buffer: &'a mut Vec<Vertex>) -> &'a [Vertex] {
        buffer.clear();
        let mut held = self.embedding.held.iter().copied().peekable();
        for member in clique.iter().map(|&vertex| self.embedding.members[vertex as usize]) {
            buffer.extend(std::iter::from_fn(|| held.next_if(|&vertex| vertex < member)));
            buffer.push(member);
        }
        buffer.extend(held);
        buffer
    }

    /// A value for each vertex of the whole graph, from those of the subgraph and that of a held vertex.
    pub(crate) fn lift_values<T: Clone + Default>(&self, values: Vec<T>, of_held: T) -> Vec<T> {
        let Embedding { held, members, .. } = &self.embedding;
        if held.is_empty() {
            return values;
        }
        let mut lifted = vec![T::default(); self.whole.vertex_count()];
        held.iter().for_each(|&vertex| lifted[vertex as usize] = of_held.clone());
        members.iter().zip(values).for_each(|(&vertex, value)| lifted[vertex as usize] = value);
        lifted
    }

    /// The counts of the whole graph, from those of the subgraph, where size 0 is the bare clique.
    pub(crate) fn lift_counts(&self, mut counts: Counts) -> Counts {
        let (total, held) = (counts.total(), self.embedding.held.len());
        if !total.is_zero() {
            counts.by_size.splice(..0, vec![Count::default(); held]);
        }
        counts.per_vertex = counts.per_vertex.map(|values| self.lift_values(values, total));
        counts
    }
}
