//! When bounds rule out most cliques of a dense graph. This search prunes by them at every node,
//! where the general listers meet many cliques only to drop them.

use clique_core::{Graph, Kind, Query, Weight};

use crate::Ostergard;

/// Below this density, neighbourhoods are so small that no bound needs help.
const SPARSE: f64 = 0.05;

/// For the drop-ins of Cliquer, which must not be slower than it is.
#[doc(hidden)]
impl Ostergard {
    pub fn suits_listing(graph: &Graph, query: &Query) -> bool {
        suits(graph) && (wants_only_heavy(graph, query) || caps_weight(graph, query))
    }

    pub fn suits_finding_one(graph: &Graph, query: &Query) -> bool {
        suits(graph) && wants_only_heavy(graph, query)
    }
}

fn suits(graph: &Graph) -> bool {
    graph.density() >= SPARSE && graph.vertex_count() <= Ostergard::MAX_VERTICES
}

/// Whether the lower bound is over half the weight of a greedy clique.
fn wants_only_heavy(graph: &Graph, query: &Query) -> bool {
    let mut greedy = Vec::from_iter(graph.vertices().max_by_key(|&vertex| graph.degree(vertex)));
    graph.make_maximal(&mut greedy);
    *query.weights().start() > graph.weight_of(&greedy) / 2
}

/// Whether there is an upper bound that no bound on size can stand for. Maximal cliques do not
/// count, since pivoting saves them more.
fn caps_weight(graph: &Graph, query: &Query) -> bool {
    query.kind() == Kind::All && *query.tightened(graph).weights().end() < Weight::MAX
}
