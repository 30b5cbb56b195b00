//! The nodes from the root of a search to where it stands. They are on the heap, so the search can
//! pause at any node and give work away, however deep it is.

use std::ops::Range;

use clique_core::Vertex;

use crate::remainder::Moment;

/// A node that branches on a vertex.
#[derive(Clone, Debug)]
pub(super) struct Fork {
    pub(super) before: Moment,
    pub(super) span: Range<usize>,
    pub(super) vertex: Vertex,
    /// Whether the path is in the first branch, which has the vertex.
    pub(super) is_included: bool,
    /// The share of the whole tree that the second branch is taken to be, while that is still to be
    /// searched here.
    pub(super) open: Option<f64>,
}

/// A node that solves some of its components by themselves, and then goes on with the rest.
#[derive(Clone, Debug)]
pub(super) struct Detour {
    pub(super) before: Moment,
    /// The forks above it.
    pub(super) depth: usize,
    pub(super) rest: Range<usize>,
    /// The least gain at the end of the part that is of any use.
    pub(super) target: u128,
    pub(super) best: Option<Vec<Vertex>>,
    /// The share of the whole tree that the rest is taken to be. The part counts for none.
    pub(super) share: f64,
}
