//! Passes over a list of edges that gain from vector code.
//!
//! The readers are optimised for size, so these are compiled here.

use crate::Vertex;

/// The largest vertex that `edges` name, or 0.
#[inline(never)]
pub fn largest_end(edges: &[[Vertex; 2]]) -> Vertex {
    edges.as_flattened().iter().fold(0, |largest, &end| largest.max(end))
}

/// How many of `edges` join a vertex to itself.
#[inline(never)]
pub fn loop_count(edges: &[[Vertex; 2]]) -> usize {
    edges.iter().filter(|[u, v]| u == v).count()
}
