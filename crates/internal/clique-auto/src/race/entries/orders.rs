//! Orders that follow the structure of a graph, whatever the numbers of its vertices.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use clique_kernel::Set;
use clique_search::Complement;

use crate::race::problem::Problem;
use crate::tuning::{CLUSTER_DECAY, SET_UP_PER_EDGE};

/// The work of building the complement of the core of `problem`, and of a few passes over it.
pub(super) fn matrix_set_up(problem: &Problem) -> u64 {
    1 + problem.edges() + (problem.core.len() as u64).pow(2) / 8
}

/// The work of finding either order for the core of `problem`, and of setting up a search in it.
pub(super) fn structural_set_up(problem: &Problem) -> u64 {
    let vertices = problem.core.len() as u64;
    SET_UP_PER_EDGE * problem.edges() + vertices.pow(2) * (2 + vertices / 64)
}

/// Each next vertex is the one that shares the most non-neighbours with those just placed. So a cluster
/// of the complement stays together, and Östergård's table adds up the clusters' small cliques.
pub(super) fn by_clusters(graph: &Complement, meter: &mut Meter) -> Flow<Vec<Vertex>> {
    let mut order = Vec::new();
    let mut left: Vec<(usize, f32)> = (0..graph.vertices.len()).map(|v| (v, 0.0)).collect();
    let strongest = |left: &[(usize, f32)]| {
        (0..left.len()).max_by(|&first, &second| left[first].1.total_cmp(&left[second].1))
    };
    while let Some(at) = strongest(&left) {
        let (vertex, _) = left.swap_remove(at);
        order.push(graph.vertices[vertex]);
        let non_neighbours = &graph.non_neighbours[vertex];
        meter.spend(left.len() * (4 + 2 * non_neighbours.words().len()))?;
        for (other, pull) in &mut left {
            let direct = 2 * usize::from(non_neighbours.contains(*other));
            let shared = (non_neighbours.common(&graph.non_neighbours[*other]) + direct) as f32;
            *pull = *pull * CLUSTER_DECAY + shared * shared;
        }
    }
    Ok(order)
}

/// `order`, and then the vertices of `graph` that it lacks.
pub(crate) fn completed(mut order: Vec<Vertex>, graph: &Graph) -> Vec<Vertex> {
    let mut is_listed = vec![false; graph.vertex_count()];
    order.iter().for_each(|&vertex| is_listed[vertex as usize] = true);
    order.extend(graph.vertices().filter(|&vertex| !is_listed[vertex as usize]));
    order
}
