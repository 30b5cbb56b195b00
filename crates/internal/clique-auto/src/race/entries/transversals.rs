//! Guesses for a graph with weights: the cliques that have a vertex of every colour. They are the
//! largest there are, so they are likely to be heavy. Most graphs have none, which is soon shown.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};
use clique_search::maximum::{Sorting, Tree};
use clique_search::{Goal, Outlook, Resumable, Share, Started};

use super::branch_and_bound::order_by_sets;
use super::orders::structural_set_up;
use crate::race::problem::{Entry, Problem};

pub(super) static BY_CORES: Entry = Entry {
    name: "transversals",
    lists_optima: false,
    cost,
    start: |problem, _, meter| start(&problem.graph, problem.core.clone(), meter),
};

pub(super) static BY_INDEPENDENT_SETS: Entry = Entry {
    name: "transversals-by-sets",
    lists_optima: false,
    cost,
    start: |problem, _, meter| start(&problem.graph, order_by_sets(problem, meter)?, meter),
};

fn cost(problem: &Problem) -> Option<u64> {
    (problem.is_dense() && problem.graph.is_weighted()).then(|| structural_set_up(problem))
}

fn start(graph: &Graph, order: Vec<Vertex>, meter: &mut Meter) -> Flow<Started> {
    let bare = graph.without_weights();
    let oriented = Tree::orient(&bare, order, meter)?;
    let tree = Tree::new(bbmc::bounding(), &bare, oriented, Sorting::Never, meter)?;
    Ok(Some(Box::new(Transversals { graph: graph.clone(), tree })))
}

struct Transversals {
    graph: Graph,
    /// Of the graph without its weights.
    tree: Tree,
}

impl Resumable for Transversals {
    fn name(&self) -> &'static str {
        self.tree.name()
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        let each = OfSize { graph: &self.graph, goal, size: self.tree.upper_bound() };
        let is_done = self.tree.run(&each, meter)? == Outlook::Done;
        Ok(if is_done { Outlook::Retired } else { Outlook::Wants(Share::LocalSearch(1.0)) })
    }
}

/// Offers `goal` each clique of a size, with its weight in `graph`.
struct OfSize<'a> {
    graph: &'a Graph,
    goal: &'a dyn Goal,
    size: Weight,
}

impl Goal for OfSize<'_> {
    fn floor(&self) -> Weight {
        self.size.saturating_sub(1)
    }

    fn reached(&self, clique: &[Vertex], _: Weight, meter: &mut Meter) -> Flow {
        meter.charge(10 * clique.len());
        self.goal.offer(clique, self.graph.weight_of(clique), meter);
        Ok(())
    }
}
