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

/// Counts what `search` finds, by size, and for each of so many vertices.
pub fn count(
    per_vertex: Option<usize>,
    search: impl FnOnce(Output) -> Result<Listed, Error>,
) -> Result<Counts, Error> {
    let mut counts = Counts::zero(per_vertex);
    let listed = search(Output::Counts(&mut counts))?;
    (counts.status, counts.nodes, counts.algorithm) =
        (listed.status, listed.nodes, listed.algorithm);
    Ok(counts)
}

/// Implements `ListCliques` for a type that implements [`Enumerate`](crate::Enumerate).
#[macro_export]
macro_rules! list_by_walk {
    ($algorithm:ty) => {
        const _: () = {
            use clique_core::{Error, Graph, Kind, Listed, Options, Query, SendVisitor, Visitor};
            use $crate::{Enumerate, Output, enumerate};

            impl clique_core::ListCliques for $algorithm {
                fn lists(&self, kind: Kind) -> bool {
                    kind == self.kind()
                }

                fn list(
                    &self,
                    graph: &Graph,
                    query: &Query,
                    options: &Options,
                    visitor: &mut Visitor,
                ) -> Result<Listed, Error> {
                    enumerate(self, graph, query, options, Output::Caller(visitor))
                }

                fn list_parallel(
                    &self,
                    graph: &Graph,
                    query: &Query,
                    options: &Options,
                    visitors: &mut [&mut SendVisitor],
                ) -> Result<Listed, Error> {
                    enumerate(self, graph, query, options, Output::threads(visitors))
                }
            }
        };
    };
}

/// Implements `CountCliques` for a type: by `walk` if it implements [`Enumerate`](crate::Enumerate),
/// and by `listing` if it only implements `ListCliques`.
#[macro_export]
macro_rules! count_by {
    (walk, $algorithm:ty) => {
        $crate::count_by!(
            $algorithm,
            |it, kind| $crate::Enumerate::kind(it) == kind,
            $crate::enumerate
        );
    };
    (listing, $algorithm:ty) => {
        $crate::count_by!($algorithm, clique_core::ListCliques::lists, $crate::search_by_listing);
    };
    ($algorithm:ty, $finds:expr, $search:path) => {
        const _: () = {
            use clique_core::{Counts, Error, Graph, Kind, Options, Query};

            impl clique_core::CountCliques for $algorithm {
                fn counts(&self, kind: Kind) -> bool {
                    $finds(self, kind)
                }

                fn count(
                    &self,
                    graph: &Graph,
                    query: &Query,
                    options: &Options,
                ) -> Result<Counts, Error> {
                    $crate::count(None, |output| $search(self, graph, query, options, output))
                }

                fn count_per_vertex(
                    &self,
                    graph: &Graph,
                    query: &Query,
                    options: &Options,
                ) -> Result<Counts, Error> {
                    $crate::count(Some(graph.vertex_count()), |output| {
                        $search(self, graph, query, options, output)
                    })
                }
            }
        };
    };
}
