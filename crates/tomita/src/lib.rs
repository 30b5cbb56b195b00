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

pub use clique_core::{
    Count, CountCliques, Counts, Error, Folded, Graph, Kind, ListCliques, Listed, Options, Query,
    SendVisitor, Status, Vertex, Visitor, fold,
};
use clique_search::{Enumerate, Output, SharedWalk};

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

clique_search::list_by_walk!(Tomita);
clique_search::count_by!(walk, Tomita);

#[doc(hidden)]
impl Enumerate for Tomita {
    fn name(&self) -> &'static str {
        NAME
    }

    fn kind(&self) -> Kind {
        Kind::Maximal
    }

    fn explore(&self, walk: &SharedWalk, output: &mut Output) {
        let SharedWalk { graph, query, .. } = *walk;
        match output {
            Output::Counts(counts) if counts.per_vertex.is_none() && !query.bounds_weight() => {
                let by_size = Counter::by_size(walk.gather(|| Counter::new(graph, query)));
                counts.add(Counts::new(NAME, Status::Finished, 0, by_size));
            }
            _ => walk.deliver(|| Lister::new(graph, query), output),
        }
    }
}
