//! Lists all cliques of a graph, or those of given sizes or weights.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use kclist::{Graph, KClist, ListCliques, Options, Query};
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])?;
//! assert_eq!(kclist::cliques_of_size(&graph, 3), [[0, 1, 2], [1, 2, 3]]);
//!
//! let listed = KClist::new().list(&graph, &Query::all(), &Options::new(), &mut |clique| {
//!     println!("{clique:?}");
//!     ControlFlow::Continue(())
//! })?;
//! assert_eq!(listed.cliques, 11);
//! # Ok::<(), kclist::Error>(())
//! ```
//!
//! The search is kClist: Danisch, Balalau and Sozio, "Listing k-cliques in sparse real-world
//! graphs" (2018). It orients the graph along a degeneracy order, approximate in a large graph, and
//! grows each clique once, within ever smaller neighbourhoods. Without a lower bound, every node of
//! the search is a clique to list, so the time follows the output.

mod search;

pub use clique_core::{
    Count, CountCliques, Counts, Error, Folded, Graph, Kind, ListCliques, Listed, Options, Query,
    SendVisitor, Status, Vertex, Visitor, fold,
};
use clique_search::{Enumerate, Output, SharedWalk};

use crate::search::Search;

/// Every clique of `size` vertices, each ascending, in lexicographic order.
pub fn cliques_of_size(graph: &Graph, size: usize) -> Vec<Vec<Vertex>> {
    let listed = clique_search::collect(&KClist, graph, &Query::all().size(size));
    let mut cliques = listed.expect("only a query for another kind of clique is refused");
    cliques.sort_unstable();
    cliques
}

/// The algorithm, for use through [`ListCliques`], [`CountCliques`] and [`fold`].
///
/// A least size or weight prunes by cores and colourings, and a greatest one by depth.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct KClist;

impl KClist {
    /// The algorithm. A [`Query`] and [`Options`] say the rest.
    pub const fn new() -> KClist {
        KClist
    }
}

clique_search::list_by_walk!(KClist);
clique_search::count_by!(walk, KClist);

#[doc(hidden)]
impl Enumerate for KClist {
    fn name(&self) -> &'static str {
        "kclist"
    }

    fn kind(&self) -> Kind {
        Kind::All
    }

    fn explore(&self, walk: &SharedWalk, output: &mut Output) {
        walk.deliver(|| Search::new(walk.graph, walk.query), output);
    }
}
