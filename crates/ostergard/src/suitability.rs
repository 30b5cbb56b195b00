//! When bounds rule out most cliques of a dense graph. This search prunes by them at every node,
//! where the general listers meet many cliques only to drop them.

use clique_core::{Graph, Query};

use crate::Ostergard;

/// Below this density, neighbourhoods are so small that no bound needs help.
const SPARSE: f64 = 0.05;

/// Whether the search is worth a try.
#[doc(hidden)]
impl Ostergard {
    pub fn suits(graph: &Graph, query: &Query) -> bool {
        *query.weights().start() > 0
            && graph.density() >= SPARSE
            && graph.vertex_count() <= Ostergard::MAX_VERTICES
            && wants_only_heavy(graph, query)
    }
}

/// Whether the lower bound is over half the weight of a greedy clique.
fn wants_only_heavy(graph: &Graph, query: &Query) -> bool {
    let mut greedy = Vec::from_iter(graph.vertices().max_by_key(|&vertex| graph.degree(vertex)));
    graph.make_maximal(&mut greedy);
    *query.weights().start() > graph.weight_of(&greedy) / 2
}
