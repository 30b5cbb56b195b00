//! The heaviest clique, by branch and bound with colourings that split a vertex's weight.
//!
//! ```
//! use clique_core::Graph;
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! assert_eq!(tavares::maximum_clique(&graph.with_weights([1, 1, 1, 5])?)?, [2, 3]);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! A clique has at most one vertex of an independent set. So if weighted independent sets cover the
//! weight of each vertex between them, no clique is heavier than they are together (Tavares 2016).
//! Sets that no clique can all meet cover more (Jiang, Li, Liu and Manyà 2018). The arithmetic is
//! exact for any `u64` weights, and memory is linear in the graph.
//!
//! [`Tavares`] takes options.

mod bound;
mod cover;

use clique_core::internal::{Flow, Meter};
use clique_core::{Error, FindMaximum, Graph, Options, Vertex};
use clique_proof::{Claim, Log};
use clique_search::maximum::{Bounding, Subject, Tree};
use clique_search::{Goal, Instance, Resumable, Strategy};

/// A clique of maximum weight, or without weights of maximum size, ascending.
pub fn maximum_clique(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(Tavares::new().maximum(graph, &Options::new())?.clique)
}

/// The search, for use through [`FindMaximum`]. It uses the threads that its options allow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tavares;

impl Tavares {
    /// The search. It has no settings of its own.
    pub const fn new() -> Tavares {
        Tavares
    }
}

clique_search::find_by_strategy!(Tavares, supports_weights: true);

#[doc(hidden)]
impl Strategy for Tavares {
    fn name(&self, _: &Graph) -> &'static str {
        bounding().name
    }

    fn cliques(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        Ok(Box::new(Tree::of_graph(bounding(), instance, meter)?))
    }

    fn bounding(&self, _: &Graph) -> Option<Bounding> {
        Some(bounding())
    }
}

/// The bound of the search.
#[doc(hidden)]
#[inline(never)]
pub fn bounding() -> Bounding {
    Bounding::new::<bound::WeightSplitting>("tavares")
}

/// Proves that `subject` has no clique that `goal` wants, but for those that it is given.
#[doc(hidden)]
pub fn prove(subject: &Subject, goal: &dyn Goal, log: &mut Log, meter: &mut Meter) -> Flow<Claim> {
    subject.prove::<bound::WeightSplitting>(goal, log, meter)
}
