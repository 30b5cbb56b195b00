//! Orders that follow the structure of a graph, whatever the numbers of its vertices.

use std::cmp::Reverse;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use clique_kernel::{Set, Unwatched};

use crate::complement::Complement;
use crate::problem::Problem;
use crate::tuning::{CLUSTER_DECAY, SET_UP_PER_EDGE};

/// The work of finding either order for the core of `problem`, and of setting up a search in it.
pub(super) fn structural_set_up(problem: &Problem) -> u64 {
    let vertices = problem.core.len() as u64;
    SET_UP_PER_EDGE * problem.edges() + vertices.pow(2) * (2 + vertices / 64)
}

/// One independent set after another, each the largest that a greedy search finds among the
/// vertices left. A graph that was built from a few such sets then shows its bound at the root.
pub(super) fn by_independent_sets(graph: &Complement, meter: &mut Meter) -> Flow<Vec<Vertex>> {
    let mut order = Vec::new();
    let mut left = graph.all();
    // Where the sets are large, growing one from every seed would take cubic time.
    let mut spare = graph.vertices.len().pow(2);
    // The set that grew from each vertex. It is grown again only once it has lost a member.
    let mut grown: Vec<Vec<usize>> = vec![Vec::new(); graph.vertices.len()];
    while !left.is_empty() {
        let (mut seeds, mut largest) = (left.clone(), left.lowest());
        while let Some(seed) = seeds.pop_first() {
            let is_whole = grown[seed].iter().all(|&member| left.contains(member));
            let could_win = grown[seed].len() > grown[largest].len() || seed == largest;
            if grown[seed].is_empty() || !is_whole && could_win {
                if spare == 0 && seed != largest {
                    continue;
                }
                grown[seed] = grow(graph, seed, &left, &mut spare, meter)?;
            }
            meter.spend(4 + 2 * grown[seed].len())?;
            grown[seed].iter().for_each(|&member| seeds.remove(member));
            if grown[seed].len() > grown[largest].len() {
                largest = seed;
            }
        }
        for &member in &grown[largest] {
            left.remove(member);
            order.push(graph.vertices[member]);
        }
    }
    Ok(order)
}

/// An independent set of `seed` and others `among`, each the one that rules out the fewest.
fn grow(
    graph: &Complement,
    seed: usize,
    among: &Unwatched,
    spare: &mut usize,
    meter: &mut Meter,
) -> Flow<Vec<usize>> {
    let mut set = vec![seed];
    let mut fitting = among.intersection(&graph.strangers[seed]);
    loop {
        let count = fitting.len();
        *spare = spare.saturating_sub(count);
        meter.spend(10 + count * (2 + 2 * fitting.words().len()))?;
        let mut ranked: Vec<_> =
            fitting.iter().map(|v| (Reverse(graph.strangers[v].common(&fitting)), v)).collect();
        let Some(&(Reverse(most), best)) = ranked.iter().min() else { return Ok(set) };
        // Those that rule out none can all join at once.
        ranked.retain(|&(Reverse(kept), v)| v == best || most + 1 == count && kept == most);
        for (_, vertex) in ranked {
            set.push(vertex);
            fitting.intersect(&graph.strangers[vertex]);
        }
    }
}

/// Each next vertex is the one that shares the most strangers with those just placed. So a cluster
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
        let strangers = &graph.strangers[vertex];
        meter.spend(left.len() * (4 + 2 * strangers.words().len()))?;
        for (other, pull) in &mut left {
            let direct = 2 * usize::from(strangers.contains(*other));
            let shared = (strangers.common(&graph.strangers[*other]) + direct) as f32;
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
