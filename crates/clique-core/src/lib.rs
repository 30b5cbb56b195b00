//! Graphs, vertex sets and the vocabulary that every clique algorithm of this workspace speaks.
//!
//! ```
//! use clique_core::Graph;
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! assert!(graph.is_maximal_clique(&[0, 1, 2]));
//! assert_eq!(graph.degeneracy().value(), 2);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! There are three questions, and a trait for each: the best clique ([`FindMaximum`]), each clique
//! ([`ListCliques`]) and how many cliques ([`CountCliques`]). A [`Query`] says which cliques are
//! wanted, and [`Options`] how long and on how many threads to look.

mod algorithm;
mod builder;
mod count;
mod cpu;
mod degeneracy;
mod digest;
mod disjoint_sets;
mod ends;
mod error;
mod graph;
mod memory;
mod monitor;
mod options;
mod outcome;
mod query;
mod sense;
#[cfg(feature = "serde")]
mod serial;
mod tally;
mod task;
mod threads;
mod vertex_set;

pub use algorithm::{CountCliques, FindMaximum, ListCliques, SendVisitor, Visitor, fold};
pub use builder::GraphBuilder;
pub use count::Count;
pub use degeneracy::Degeneracy;
pub use error::Error;
pub use graph::Graph;
pub use options::{Options, Progress};
pub use outcome::{Best, Counts, Folded, Listed, Status};
pub use query::{Kind, Query};
pub use vertex_set::VertexSet;

/// A vertex, numbered from 0.
pub type Vertex = u32;

/// The weight of a vertex or of a clique.
pub type Weight = u64;

/// What the crates of this workspace share. Not part of the public interface: it may change.
#[doc(hidden)]
pub mod internal {
    pub use crate::algorithm::fold_with;
    pub use crate::cpu::CpuPath;
    pub use crate::degeneracy::degeneracy;
    pub use crate::digest::digest;
    pub use crate::disjoint_sets::DisjointSets;
    pub use crate::ends::{largest_end, loop_count};
    pub use crate::memory::{filled, reserved, zeroed};
    pub use crate::monitor::{Flow, Halted, Meter, Monitor};
    pub use crate::sense::Sense;
    pub use crate::tally::Tally;
    pub use crate::task::{Extent, Task};
    pub use crate::threads::{map_on_threads, on_threads, pieces};
}
