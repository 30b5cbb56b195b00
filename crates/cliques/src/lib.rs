//! Find, list and count the cliques of a graph, exactly.
//!
//! ```
//! let graph = cliques::Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! assert_eq!(cliques::maximum_clique(&graph)?, [0, 1, 2]);
//! assert_eq!(cliques::maximal_cliques(&graph)?, [vec![0, 1, 2], vec![2, 3]]);
//! assert_eq!(cliques::count_cliques(&graph)?, 9);
//! # Ok::<(), cliques::Error>(())
//! ```
//!
//! These functions run on one thread, to the end. A [`Search`] adds threads, time limits, bounds
//! on size and weight, streaming, and the choice of [`Algorithm`].
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `checkpoint` | `Checkpoint`: a [`Job`] in a file |
//! | `formats` | The module `formats`: graph files, with their vertex names |
//! | `petgraph` | The module `petgraph`: its graphs in, and their node indices out |
//! | `proof` | `Search::prove`: the optimum, with a proof that VeriPB checks |
//! | `serde` | `Serialize` and `Deserialize` for graphs, outcomes and jobs, checked when read |

#[cfg(feature = "checkpoint")]
mod checkpoint;
mod cover;
mod job;
#[cfg(feature = "checkpoint")]
mod long_run;
#[cfg(feature = "petgraph")]
pub mod petgraph;
#[cfg(feature = "proof")]
mod proof;
mod refusals;
mod registry;
mod request;
mod search;
mod shortcuts;
mod tickets;

#[cfg(feature = "checkpoint")]
pub use checkpoint::{Checkpoint, CheckpointError, CheckpointLock, Saved};
pub use clique_core::{
    Best, Count, Counts, Degeneracy, Error, Folded, Graph, GraphBuilder, Kind, Listed, Options,
    Progress, Query, Status, Vertex, VertexSet, Weight,
};
#[cfg(feature = "formats")]
#[doc(inline)]
pub use clique_formats as formats;
pub use job::{Aim, Job};
pub use percolation::Communities;
#[cfg(feature = "proof")]
pub use proof::{Proof, ProofError};
pub use registry::{Algorithm, Question, UnknownAlgorithm};
pub use search::per_vertex::BestPerVertex;
pub use search::{Optima, Search};
pub use shortcuts::{
    count_cliques, count_maximal_cliques, maximal_cliques, maximum_clique, maximum_cliques,
    maximum_independent_set, minimum_vertex_cover,
};
pub use tomita::MaximalCliques;

/// What the front ends of this workspace share. Not part of the public interface: it may change.
#[doc(hidden)]
pub mod internal {
    pub use crate::cover::Cover;
    #[cfg(feature = "checkpoint")]
    pub use crate::long_run::{LongRun, LongRunError, Part, Plan};
    pub use crate::refusals::{Feature, Refusal};
}

/// The Rust blocks of the manual are tests. They run in this crate's folder, which links to
/// `fixtures/` for them.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../../docs/library.md")]
    struct Library;

    #[doc = include_str!("../../../README.md")]
    struct Readme;
}
