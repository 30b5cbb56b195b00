//! Lists and counts the maximal cliques of a graph, by pivoting.
//!
//! ```
//! use tomita::{CountCliques, Graph, Options, Query, Tomita};
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! assert_eq!(tomita::maximal_cliques(&graph), [vec![0, 1, 2], vec![2, 3]]);
//!
//! for clique in tomita::MaximalCliques::new(&graph) {
//!     assert!(graph.is_maximal_clique(&clique));
//! }
//!
//! let (query, options) = (Query::maximal().min_size(3), Options::new().all_cores());
//! assert_eq!(Tomita::new().count(&graph, &query, &options)?.total(), 1);
//! # Ok::<(), tomita::Error>(())
//! ```
//!
//! The search is that of Tomita, Tanaka and Takahashi, "The worst-case time complexity for
//! generating all maximal cliques and computational experiments" (2006). A sparse graph is first
//! split along a degeneracy order, after Eppstein, Löffler and Strash (2010), so that `n` vertices
//! take time in the order of `d n 3^(d/3)`. That `d` is the degeneracy, or at most 512 or four times
//! as much in a large graph, where the order is approximate. Memory does not grow with the number
//! of cliques.

mod excluded;
mod explorers;
mod iter;
mod search;

use clique_core::internal::{Monitor, count_by_listing, count_per_vertex_by_listing};
pub use clique_core::{
    Count, CountCliques, Counts, Error, Folded, Graph, Kind, ListCliques, Listed, Options, Query,
    SendVisitor, Status, Vertex, Visitor, fold,
};
use clique_search::Crew;

use crate::explorers::{Counter, Lister};
pub use crate::iter::MaximalCliques;

const NAME: &str = "tomita";

/// Every maximal clique, each ascending, in lexicographic order.
///
/// There can be exponentially many: [`MaximalCliques`] and [`Tomita`] do not keep them.
pub fn maximal_cliques(graph: &Graph) -> Vec<Vec<Vertex>> {
    let mut cliques: Vec<_> = MaximalCliques::new(graph).collect();
    cliques.sort_unstable();
    cliques
}

/// The algorithm, for use through [`ListCliques`], [`CountCliques`] and [`fold`].
///
/// A least size or weight prunes by cores and colourings, and a greatest one by depth.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Tomita;

impl Tomita {
    /// The algorithm. A [`Query`] and [`Options`] say the rest.
    pub const fn new() -> Tomita {
        Tomita
    }
}

impl ListCliques for Tomita {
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
        let (query, monitor) = (query.checked(Kind::Maximal, NAME, graph)?, Monitor::new(options));
        Crew::new(graph, query, &monitor).list(Lister::new(graph, query), visitor);
        Ok(monitor.listed(NAME))
    }

    fn list_parallel(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitors: &mut [&mut SendVisitor],
    ) -> Result<Listed, Error> {
        let (query, monitor) = (query.checked(Kind::Maximal, NAME, graph)?, Monitor::new(options));
        Crew::new(graph, query, &monitor).list_parallel(|| Lister::new(graph, query), visitors);
        Ok(monitor.listed(NAME))
    }
}

impl CountCliques for Tomita {
    fn counts(&self, kind: Kind) -> bool {
        self.lists(kind)
    }

    fn count(&self, graph: &Graph, query: &Query, options: &Options) -> Result<Counts, Error> {
        let (query, monitor) = (query.checked(Kind::Maximal, NAME, graph)?, Monitor::new(options));
        if query.bounds_weight() {
            return count_by_listing(self, graph, &query, options);
        }
        let counters = Crew::new(graph, query, &monitor).gather(|| Counter::new(graph, query));
        Ok(Counts::new(NAME, monitor.status(), monitor.nodes(), Counter::by_size(counters)))
    }

    fn count_per_vertex(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
    ) -> Result<Counts, Error> {
        count_per_vertex_by_listing(self, graph, query, options)
    }
}
