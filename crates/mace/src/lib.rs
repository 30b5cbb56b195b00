//! All cliques by backtracking, and maximal cliques by reverse search: the algorithms of Takeaki
//! Uno's MACE. See Makino and Uno, "New algorithms for enumerating all maximal cliques" (2004).
//!
//! ```
//! use clique_core::Graph;
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! let mut cliques = mace::maximal_cliques(&graph);
//! cliques.sort();
//! assert_eq!(cliques, [vec![0, 1, 2], vec![2, 3]]);
//! assert_eq!(mace::all_cliques(&graph).len(), 9);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! Both work on adjacency lists alone, in memory linear in the graph, and take polynomial time from
//! one clique to the next. [`Mace`] takes bounds, limits and a visitor.

mod backtrack;
mod lists;
mod marks;
mod node;
mod output;
mod reverse;
mod sorted;
mod sweep;

use clique_core::internal::Monitor;
use clique_core::{Error, Graph, Kind, ListCliques, Listed, Options, Query, Vertex, Visitor};
use clique_search::collect;

use crate::output::Output;

/// Every maximal clique, each ascending.
pub fn maximal_cliques(graph: &Graph) -> Vec<Vec<Vertex>> {
    collect(&Mace::new(), graph, &Query::maximal()).expect("no graph is refused")
}

/// Every clique but the empty one, each ascending, in lexicographic order.
pub fn all_cliques(graph: &Graph) -> Vec<Vec<Vertex>> {
    collect(&Mace::new(), graph, &Query::all()).expect("no graph is refused")
}

/// MACE's algorithms. They list and count cliques of either kind, on one thread.
///
/// ```
/// use clique_core::{CountCliques, Graph, Options, Query};
/// use mace::Mace;
///
/// let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])?;
/// let triangles = Mace::new().count(&graph, &Query::all().size(3), &Options::new())?;
/// assert_eq!(triangles.total(), 2);
/// # Ok::<(), clique_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
#[non_exhaustive]
pub struct Mace {}

impl Mace {
    /// The algorithms.
    pub const fn new() -> Mace {
        Mace {}
    }
}

impl ListCliques for Mace {
    fn lists(&self, _: Kind) -> bool {
        true
    }

    fn list(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitor: &mut Visitor,
    ) -> Result<Listed, Error> {
        let (monitor, query) = (Monitor::new(options), query.tightened(graph));
        if !query.sizes().is_empty() {
            let output = &mut Output { graph, query, visitor, meter: monitor.meter() };
            // The monitor knows why it halted.
            let _ = match query.kind() {
                Kind::All => backtrack::list(output),
                Kind::Maximal => reverse::list(output),
            };
        }
        Ok(monitor.listed("mace"))
    }
}

clique_search::count_by!(listing, Mace);
