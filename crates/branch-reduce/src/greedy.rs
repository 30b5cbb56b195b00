//! A first independent set.

use clique_core::Vertex;

use crate::marks::Marks;
use crate::remainder::Remainder;

/// A maximal independent set of `vertices`, those of highest `merit` first. A merit is not negative.
pub(crate) fn greedy(
    graph: &Remainder,
    vertices: &[Vertex],
    merit: impl Fn(Vertex) -> f64,
    blocked: &mut Marks,
) -> Vec<Vertex> {
    let key =
        |&vertex: &Vertex| u64::from((merit(vertex) as f32).to_bits()) << 32 | u64::from(vertex);
    let mut keys: Vec<u64> = vertices.iter().map(key).collect();
    keys.sort_unstable();
    blocked.clear();
    let mut set = Vec::new();
    for vertex in keys.into_iter().rev().map(|key| key as Vertex) {
        if !blocked.contains(vertex) {
            graph.neighbours(vertex).iter().for_each(|&other| _ = blocked.insert(other));
            set.push(vertex);
        }
    }
    set
}
