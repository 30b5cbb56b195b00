//! The public traits of an algorithm that lists or counts, from one function.

use std::ops::ControlFlow;

use clique_core::{Counts, Error, Graph, ListCliques, Listed, Options, Query, Vertex};

use crate::walk::Output;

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

/// Gives `output` what an algorithm without threads lists.
pub fn search_by_listing(
    algorithm: &dyn ListCliques,
    graph: &Graph,
    query: &Query,
    options: &Options,
    mut output: Output,
) -> Result<Listed, Error> {
    output.with_visitor(|visitor| algorithm.list(graph, query, options, visitor))
}

/// Adds to `counts` what `search` finds, and has them say how it went.
pub fn count(
    mut counts: Counts,
    search: impl FnOnce(Output) -> Result<Listed, Error>,
) -> Result<Counts, Error> {
    let listed = search(Output::Counts(&mut counts))?;
    Ok(counts.ended(listed))
}

/// Implements `ListCliques` for a type. `$finds` takes a kind, and `$search` takes the algorithm, the
/// graph, the query, the options and an [`Output`](crate::Output).
#[macro_export]
macro_rules! list_by {
    ($algorithm:ty, $finds:expr, $search:expr) => {
        const _: () = {
            use clique_core::{Error, Graph, Listed, Options, Query};

            impl clique_core::ListCliques for $algorithm {
                fn lists(&self, kind: clique_core::Kind) -> bool {
                    $finds(kind)
                }

                fn list(
                    &self,
                    graph: &Graph,
                    query: &Query,
                    options: &Options,
                    visitor: &mut clique_core::Visitor,
                ) -> Result<Listed, Error> {
                    $search(self, graph, query, options, $crate::Output::Caller(visitor))
                }

                fn list_parallel(
                    &self,
                    graph: &Graph,
                    query: &Query,
                    options: &Options,
                    visitors: &mut [&mut clique_core::SendVisitor],
                ) -> Result<Listed, Error> {
                    $search(self, graph, query, options, $crate::Output::threads(visitors))
                }
            }
        };
    };
}

/// Implements `CountCliques` for a type, from what [`list_by`] takes, or else from its `ListCliques`.
#[macro_export]
macro_rules! count_by {
    ($algorithm:ty) => {
        $crate::count_by!(
            $algorithm,
            |kind| clique_core::ListCliques::lists(&<$algorithm>::new(), kind),
            $crate::search_by_listing
        );
    };
    ($algorithm:ty, $finds:expr, $search:expr) => {
        const _: () = {
            use clique_core::{Counts, Error, Graph, Options, Query};

            impl clique_core::CountCliques for $algorithm {
                fn counts(&self, kind: clique_core::Kind) -> bool {
                    $finds(kind)
                }

                fn count(
                    &self,
                    graph: &Graph,
                    query: &Query,
                    options: &Options,
                ) -> Result<Counts, Error> {
                    $crate::count(Counts::zero(None), |output| {
                        $search(self, graph, query, options, output)
                    })
                }

                fn count_per_vertex(
                    &self,
                    graph: &Graph,
                    query: &Query,
                    options: &Options,
                ) -> Result<Counts, Error> {
                    let zero = Counts::zero(Some(graph.vertex_count()));
                    $crate::count(zero, |output| $search(self, graph, query, options, output))
                }
            }
        };
    };
}
