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
mod piece;
mod reduce;
mod remainder;
mod search;
#[cfg(test)]
mod tests;

use clique_core::internal::{Flow, Meter};
use clique_core::{Error, FindMaximum, Graph, Options, Vertex};
use clique_search::{Goal, Instance, Resumable, Strategy};
#[doc(hidden)]
pub use {
    kernel::{Kernel, busiest},
    packing::Root,
    piece::Piece,
};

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

clique_search::find_by_strategy!(BranchReduce, supports_weights: true);

#[doc(hidden)]
impl Strategy for BranchReduce {
    fn name(&self, _: &Graph) -> &'static str {
        NAME
    }

    fn check(&self, graph: &Graph) -> Result<(), Error> {
        let (vertex_count, limit) = (graph.vertex_count(), BranchReduce::MAX_SPARSE_VERTICES);
        if vertex_count > limit && graph.density() < 0.5 {
            return Err(Error::GraphTooLarge { algorithm: NAME, vertex_count, limit });
        }
        Ok(())
    }

    fn cliques(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        let graph = &meter.or_fail(instance.graph.complement())?;
        self.independent_sets(Instance { graph, ..instance }, meter)
    }

    fn independent_sets(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        let Instance { graph, goal, .. } = instance;
        // The reductions would lose optima.
        if goal.is_exhaustive() {
            return race(graph, goal, meter);
        }
        Ok(Box::new(Kernel::search(graph, race, meter)))
    }
}

fn race(graph: &Graph, goal: &dyn Goal, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
    Ok(Box::new(Piece::race(graph, goal, meter)?))
}
