//! What follows from being able to list cliques.

use std::ops::ControlFlow;

use clique_core::{Error, Graph, ListCliques, Options, Query, Vertex};

/// The cliques that `query` asks for, in the order in which `algorithm` finds them.
pub fn collect(
    algorithm: &dyn ListCliques,
    graph: &Graph,
    query: &Query,
) -> Result<Vec<Vec<Vertex>>, Error> {
    let mut cliques = Vec::new();
    algorithm.list(graph, query, &Options::new(), &mut |clique| {
        cliques.push(clique.to_vec());
        ControlFlow::Continue(())
    })?;
    Ok(cliques)
}

/// Implements `CountCliques` for a type that implements `ListCliques`.
#[macro_export]
macro_rules! count_by_listing {
    ($algorithm:ty) => {
        impl clique_core::CountCliques for $algorithm {
            fn counts(&self, kind: clique_core::Kind) -> bool {
                clique_core::ListCliques::lists(self, kind)
            }

            fn count(
                &self,
                graph: &clique_core::Graph,
                query: &clique_core::Query,
                options: &clique_core::Options,
            ) -> Result<clique_core::Counts, clique_core::Error> {
                clique_core::internal::count_by_listing(self, graph, query, options)
            }

            fn count_per_vertex(
                &self,
                graph: &clique_core::Graph,
                query: &clique_core::Query,
                options: &clique_core::Options,
            ) -> Result<clique_core::Counts, clique_core::Error> {
                clique_core::internal::count_per_vertex_by_listing(self, graph, query, options)
            }
        }
    };
}
