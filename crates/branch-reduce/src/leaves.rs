//! Vertices with at most one neighbour, taken from a graph that does not change.

use clique_core::{Graph, Vertex, Weight};

/// The set has `vertex` unless it has `stem`, which is therefore worth that much less.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leaf {
    pub(crate) vertex: Vertex,
    pub(crate) stem: Option<Vertex>,
}

#[derive(Debug)]
pub(crate) struct Pruned {
    /// Zero for a vertex that has left.
    pub(crate) weights: Vec<Weight>,
    pub(crate) gained: Weight,
    /// In the order in which they left.
    pub(crate) leaves: Vec<Leaf>,
}

/// Takes leaves until none is left.
pub(crate) fn prune(graph: &Graph) -> Pruned {
    let mut weights: Vec<Weight> = graph.vertices().map(|vertex| graph.weight(vertex)).collect();
    let mut degrees: Vec<u32> =
        graph.vertices().map(|vertex| graph.degree(vertex) as u32).collect();
    let mut waiting: Vec<Vertex> =
        graph.vertices().filter(|&vertex| graph.degree(vertex) <= 1).collect();
    let mut leave = |vertex: Vertex, waiting: &mut Vec<Vertex>| {
        for &other in graph.neighbours(vertex) {
            degrees[other as usize] -= 1;
            if degrees[other as usize] == 1 {
                waiting.push(other);
            }
        }
    };
    graph.vertices().filter(|&v| weights[v as usize] == 0).for_each(|v| leave(v, &mut waiting));
    let (mut gained, mut leaves) = (0, Vec::new());
    while let Some(vertex) = waiting.pop() {
        let weight = std::mem::take(&mut weights[vertex as usize]);
        if weight == 0 {
            continue;
        }
        let stem = graph.neighbours(vertex).iter().copied().find(|&v| weights[v as usize] > 0);
        gained += weight;
        leaves.push(Leaf { vertex, stem });
        leave(vertex, &mut waiting);
        if let Some(stem) = stem {
            weights[stem as usize] = weights[stem as usize].saturating_sub(weight);
            if weights[stem as usize] == 0 {
                leave(stem, &mut waiting);
            }
        }
    }
    Pruned { weights, gained, leaves }
}
