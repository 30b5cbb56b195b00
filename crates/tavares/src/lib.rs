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
use clique_core::{Best, Error, FindMaximum, Graph, Listed, Options, SendVisitor, Vertex, Weight};
use clique_proof::{Claim, Log};
use clique_search::maximum::{Goal, Strategy, Subject, Tree, find_best, list_optima};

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

impl FindMaximum for Tavares {
    fn supports_weights(&self) -> bool {
        true
    }

    fn maximum(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
        find_best(&WholeSearch, graph, options)
    }

    fn optima(
        &self,
        graph: &Graph,
        optimum: Weight,
        options: &Options,
        visitor: &mut SendVisitor,
    ) -> Result<Listed, Error> {
        list_optima(&WholeSearch, graph, optimum, options, visitor)
    }
}

struct WholeSearch;

impl Strategy for WholeSearch {
    fn name(&self) -> &'static str {
        "tavares"
    }

    fn search(
        &self,
        graph: &Graph,
        order: Option<&[Vertex]>,
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow {
        let weights: Vec<Weight> = graph.vertices().map(|vertex| graph.weight(vertex)).collect();
        let graph = graph.with_weights(weights).expect("the total is that of the graph");
        advance(&mut Tree::plant(&graph, order, goal, meter)?, goal, u64::MAX, meter)
    }
}

/// Runs a slice of the search of a weighted graph, for a caller that interleaves several.
#[doc(hidden)]
pub fn advance(tree: &mut Tree, goal: &dyn Goal, work: u64, meter: &mut Meter) -> Flow {
    tree.run::<bound::WeightSplitting>(goal, work, meter)
}

/// Proves that `subject` has no clique that `goal` wants, but for those that it is given.
#[doc(hidden)]
pub fn prove(subject: &Subject, goal: &impl Goal, log: &mut Log, meter: &mut Meter) -> Flow<Claim> {
    subject.prove::<bound::WeightSplitting>(goal, log, meter)
}
