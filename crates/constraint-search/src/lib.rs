//! The largest clique of a graph that splits into about as many independent sets as that clique has
//! vertices. To take one vertex of each set is then a constraint problem, which is searched with
//! forward checking, weights learnt from failures (Boussemart and others 2004) and restarts.
//!
//! ```
//! use clique_core::Graph;
//!
//! // The sets are {0, 1}, {2, 3} and {4, 5}.
//! let graph = Graph::from_edges(6, [(0, 2), (0, 5), (1, 2), (1, 4), (2, 4), (3, 5)])?;
//! assert_eq!(constraint_search::maximum_clique(&graph)?, [1, 2, 4]);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! It is exact on any graph, and slow where many sets must stay empty. [`ConstraintSearch`] takes
//! options.

mod lane;
mod network;
mod resumable;
#[cfg(test)]
mod tests;
mod walker;

use clique_core::internal::{Flow, Meter};
use clique_core::{Error, FindMaximum, Graph, Options, Vertex};
use clique_search::maximum::core_order;
use clique_search::{Complement, Instance, Partition, Resumable, Strategy};
#[doc(hidden)]
pub use resumable::start;

/// The name that outcomes give.
const NAME: &str = "constraint-search";

/// A largest clique, ascending. A graph with weights is refused.
pub fn maximum_clique(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(ConstraintSearch::new().maximum(graph, &Options::new())?.clique)
}

/// The search. It finds its own sets, and has no use for an ordering.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ConstraintSearch;

impl ConstraintSearch {
    /// A larger graph is refused: each vertex has a word for each set.
    pub const MAX_VERTICES: usize = 1 << 13;

    /// The search.
    pub const fn new() -> ConstraintSearch {
        ConstraintSearch
    }
}

clique_search::find_by_strategy!(ConstraintSearch, supports_weights: false);

#[doc(hidden)]
impl Strategy for ConstraintSearch {
    fn name(&self, _: &Graph) -> &'static str {
        NAME
    }

    fn check(&self, graph: &Graph) -> Result<(), Error> {
        let (vertex_count, limit) = (graph.vertex_count(), ConstraintSearch::MAX_VERTICES);
        if graph.is_weighted() {
            Err(Error::QuestionUnsupported {
                algorithm: NAME,
                task: "find a clique of maximum weight",
            })
        } else if vertex_count > limit {
            Err(Error::GraphTooLarge { algorithm: NAME, vertex_count, limit })
        } else {
            Ok(())
        }
    }

    fn cliques(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        let Instance { graph, goal, .. } = instance;
        let core = Complement::new(graph, &core_order(graph, goal, meter)?, meter)?;
        let numbered = Partition::as_numbered(&core, meter)?;
        let greedy = Partition::largest_first(&core, meter)?.repacked(&core, meter)?;
        let fewest = if greedy.sets.len() < numbered.sets.len() { greedy } else { numbered };
        start(&core, &fewest, meter)
    }
}
