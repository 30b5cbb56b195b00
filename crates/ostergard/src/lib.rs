//! Östergård's search for cliques of maximum size or weight, or in a range of weights: the
//! algorithms of Niskanen and Östergård's Cliquer.
//!
//! ```
//! use clique_core::Graph;
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! assert_eq!(ostergard::maximum_clique(&graph)?, [0, 1, 2]);
//! assert_eq!(ostergard::maximum_clique(&graph.with_weights([1, 1, 1, 5])?)?, [2, 3]);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! The search takes the vertices in an [`Ordering`], and finds c(i), the weight of the heaviest
//! clique among the first i, for each i in turn. Every value prunes the searches for the later
//! ones. See Östergård, "A fast algorithm for the maximum clique problem" (2002) and "A new
//! algorithm for the maximum-weight clique problem" (2001).
//!
//! [`Ostergard`] has the options and the other questions.

mod branch;
mod forecast;
mod ledger;
mod listing;
mod matrix;
mod maximum;
mod observer;
mod ordering;
mod questions;
mod search;
mod suitability;

use clique_core::{Error, FindMaximum, Graph, Options, Vertex};
pub use ordering::Ordering;
pub use questions::{Found, Ostergard};
#[doc(hidden)]
pub use {
    listing::Listing,
    observer::Observer,
    search::{Racing, start},
};

/// The name that outcomes give.
#[doc(hidden)]
pub const NAME: &str = "ostergard";

/// A clique of maximum weight, or without weights of maximum size, ascending.
///
/// It fails only past [`Ostergard::MAX_VERTICES`].
pub fn maximum_clique(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(Ostergard::new().maximum(graph, &Options::new())?.clique)
}
