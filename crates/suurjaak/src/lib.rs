//! Maximal cliques by selection on the heaviest vertex: the algorithm of Erki Suurjaak's program
//! `cliques` (2000), which comes from the theory of monotone systems.
//!
//! ```
//! use clique_core::Graph;
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! assert_eq!(suurjaak::maximal_cliques(&graph)?, [vec![2, 3], vec![0, 1, 2]]);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! A vertex's *weight* here is its degree. The heaviest vertex leads: its neighbours are selected
//! and searched in the same way, and it leaves the graph, with each neighbour whose edges all lie
//! in the selection. Two rules recognise a clique, which is then checked for maximality.
//!
//! The cliques come in the original program's order, after the isolated vertices, which it leaves
//! out. [`Suurjaak`] takes bounds, limits and a visitor.

mod search;

use clique_core::internal::Monitor;
use clique_core::{Error, Graph, Kind, ListCliques, Listed, Options, Query, Vertex, Visitor};
use clique_search::{collect, dispatch_width};

use crate::search::{Output, Search};

const NAME: &str = "suurjaak";

/// Every maximal clique, each ascending.
///
/// It fails only past [`Suurjaak::MAX_VERTICES`].
pub fn maximal_cliques(graph: &Graph) -> Result<Vec<Vec<Vertex>>, Error> {
    collect(&Suurjaak::new(), graph, &Query::maximal())
}

/// Suurjaak's algorithm. It lists and counts maximal cliques, on one thread.
///
/// ```
/// use clique_core::{CountCliques, Graph, Options, Query};
/// use suurjaak::Suurjaak;
///
/// let graph = Graph::from_edges(4, [(0, 1), (1, 2)])?;
/// let not_isolated = Query::maximal().min_size(2);
/// assert_eq!(Suurjaak::new().count(&graph, &not_isolated, &Options::new())?.total(), 2);
/// # Ok::<(), clique_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
#[non_exhaustive]
pub struct Suurjaak {}

impl Suurjaak {
    /// The most vertices that a graph may have. Their matrix takes 313 MB.
    pub const MAX_VERTICES: usize = 50_000;

    /// The algorithm.
    pub const fn new() -> Suurjaak {
        Suurjaak {}
    }
}

impl ListCliques for Suurjaak {
    fn lists(&self, kind: Kind) -> bool {
        kind == Kind::Maximal
    }

    fn list(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitor: &mut Visitor,
    ) -> Result<Listed, Error> {
        let (vertex_count, limit) = (graph.vertex_count(), Suurjaak::MAX_VERTICES);
        match query.kind() {
            kind @ Kind::All => Err(kind.refused_by(NAME)),
            _ if vertex_count > limit => {
                Err(Error::GraphTooLarge { algorithm: NAME, vertex_count, limit })
            }
            Kind::Maximal => {
                let monitor = Monitor::new(options);
                let search = Search(Output::new(graph, query, visitor, monitor.meter()));
                // The monitor knows why it halted.
                let _ = dispatch_width(options.cpu_ceiling(), vertex_count, search);
                Ok(monitor.listed(NAME))
            }
        }
    }
}

clique_search::count_by!(listing, Suurjaak);
