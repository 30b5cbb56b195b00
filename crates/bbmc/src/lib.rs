//! Bit-parallel maximum clique search: San Segundo's BBMC, as published and tuned.
//!
//! ```
//! use clique_core::Graph;
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! assert_eq!(bbmc::maximum_clique(&graph)?, [0, 1, 2]);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! A clique has at most one vertex of each colour, so a greedy colouring of the candidates, done on
//! bit sets, bounds what a branch can still gain. See San Segundo, Rodríguez-Losada and Jiménez,
//! "An exact bit-parallel algorithm for the maximum clique problem" (2011).
//!
//! [`Bbmc`] has the three forms, and takes options.

mod bound;
mod classic;
mod colouring;
mod forms;
mod partition;

use clique_core::internal::{Flow, Meter};
use clique_core::{Error, FindMaximum, Graph, Options, Vertex};
use clique_proof::{Claim, Log};
use clique_search::Goal;
use clique_search::maximum::{Bounding, Subject};
pub use forms::Bbmc;

/// A largest clique, ascending. A graph with weights is refused.
pub fn maximum_clique(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(Bbmc::new().maximum(graph, &Options::new())?.clique)
}

/// The bound of the tuned search.
#[doc(hidden)]
#[inline(never)]
pub fn bounding() -> Bounding {
    Bounding::new::<bound::InfraChromatic>("bbmc")
}

/// Proves that `subject` has no clique that `goal` wants, but for those that it is given.
#[doc(hidden)]
pub fn prove(subject: &Subject, goal: &dyn Goal, log: &mut Log, meter: &mut Meter) -> Flow<Claim> {
    subject.prove::<bound::InfraChromatic>(goal, log, meter)
}
