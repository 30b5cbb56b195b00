//! A vertex cover is what an independent set leaves out.

use crate::{Best, Graph, Vertex, Weight};

/// The outcome of a search for a lightest vertex cover.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cover {
    /// Ascending.
    pub vertices: Vec<Vertex>,
    /// Their weight.
    pub weight: Weight,
    /// No cover is lighter.
    pub lower_bound: Weight,
}

impl Cover {
    /// From the outcome of the search for a best independent set of `graph`.
    pub fn left_by(best: &Best, graph: &Graph) -> Cover {
        Cover {
            vertices: graph.vertices_outside(&best.clique),
            weight: Cover::weight_left_by(best.weight, graph),
            lower_bound: Cover::weight_left_by(best.upper_bound, graph),
        }
    }

    /// The weight of the cover that a set of this `weight` leaves.
    pub fn weight_left_by(weight: Weight, graph: &Graph) -> Weight {
        graph.total_weight().saturating_sub(weight)
    }
}
