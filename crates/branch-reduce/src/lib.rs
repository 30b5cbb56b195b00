//! The largest or heaviest independent set of a sparse graph, by branch and reduce (Akiba and Iwata
//! 2016; with weights, Lamm and others 2019).
//!
//! ```
//! use clique_core::Graph;
//!
//! let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)])?;
//! assert_eq!(branch_reduce::maximum_independent_set(&path)?, [0, 2, 4]);
//! assert_eq!(branch_reduce::minimum_vertex_cover(&path)?, [1, 3]);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! Memory is linear in the graph. [`BranchReduce`] takes options, and also finds the best clique of
//! a nearly complete graph.

mod anneal;
mod branching;
mod components;
mod cover;
mod greedy;
mod kernel;
mod leaves;
mod lists;
mod marks;
mod packing;
mod reduce;
mod remainder;
mod resumable;
mod search;
#[cfg(test)]
mod tests;

use clique_core::internal::{Flow, Meter, Monitor, Sense};
use clique_core::{Best, Error, FindMaximum, Graph, Listed, Options, SendVisitor, Vertex, Weight};
use clique_search::maximum::{Goal, Incumbent, Resume, Strategy, list_optima};
#[doc(hidden)]
pub use {
    kernel::{Kernel, busiest},
    packing::Root,
    resumable::Resumable,
};

use crate::search::{Keep, Search};

/// The name that outcomes give.
#[doc(hidden)]
pub const NAME: &str = "branch-reduce";

/// A heaviest set of vertices with no edge among them, ascending; without weights, a largest one.
pub fn maximum_independent_set(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(BranchReduce::new().independent_set(graph, &Options::new())?.clique)
}

/// A lightest set of vertices with an end of every edge, ascending; without weights, a smallest one.
pub fn minimum_vertex_cover(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(graph.vertices_outside(&maximum_independent_set(graph)?))
}

/// The search. [`independent_set`](FindMaximum::independent_set) is its own question; for cliques
/// it builds the complement. It has no use for an ordering.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BranchReduce;

impl BranchReduce {
    /// The cliques of a larger graph are refused, unless it has at least half of all possible edges.
    pub const MAX_SPARSE_VERTICES: usize = 2048;

    /// The search.
    pub const fn new() -> BranchReduce {
        BranchReduce
    }
}

impl FindMaximum for BranchReduce {
    fn supports_weights(&self) -> bool {
        true
    }

    fn maximum(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
        options.checked_start(Sense::Cliques, graph)?;
        let options = options.started();
        self.independent_set(&conflicts(graph)?, &options)
    }

    fn independent_set(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
        solve(graph, options, Resumable::new)
    }

    fn optima(
        &self,
        graph: &Graph,
        optimum: Weight,
        options: &Options,
        visitor: &mut SendVisitor,
    ) -> Result<Listed, Error> {
        list_optima(&Exhaustive { conflicts: conflicts(graph)? }, graph, optimum, options, visitor)
    }
}

/// Finds a best independent set, with the search that `start` makes for each piece of the kernel.
#[doc(hidden)]
pub fn solve<S: Resume>(
    graph: &Graph,
    options: &Options,
    start: fn(&Graph) -> S,
) -> Result<Best, Error> {
    let monitor = Monitor::new(options);
    let best = Incumbent::starting(Sense::IndependentSets, graph, &monitor)?;
    options.checked_ordering(graph)?;
    let mut search = Kernel::search(graph, start, &mut monitor.meter());
    // The monitor knows if it was halted.
    let _ = search.run(&best, u64::MAX, &mut monitor.meter());
    Ok(monitor.best(search.algorithm(), Sense::IndependentSets, graph, best.clique()))
}

/// The graph whose independent sets are the cliques of `graph`.
fn conflicts(graph: &Graph) -> Result<Graph, Error> {
    let (vertex_count, limit) = (graph.vertex_count(), BranchReduce::MAX_SPARSE_VERTICES);
    if vertex_count > limit && graph.density() < 0.5 {
        return Err(Error::GraphTooLarge { algorithm: NAME, vertex_count, limit });
    }
    graph.complement()
}

/// Branches and bounds without the reductions, which would lose optima.
struct Exhaustive {
    conflicts: Graph,
}

impl Strategy for Exhaustive {
    fn name(&self) -> &'static str {
        NAME
    }

    fn search(&self, _: &Graph, _: Option<&[Vertex]>, goal: &dyn Goal, meter: &mut Meter) -> Flow {
        search::advance(&mut vec![Search::new(&self.conflicts, Keep::All)], goal, u64::MAX, meter)
    }
}
