//! A vertex is dominated if a non-neighbour that is as heavy has all its neighbours: that one can take
//! its place in any clique.

use clique_core::Graph;
use clique_core::internal::{Flow, Meter};
use clique_kernel::Set;
use clique_search::{Complement, Subset};

/// What is left of `part` when each dominated vertex goes.
pub(crate) fn drop_dominated(
    graph: &Graph,
    complement: &Complement,
    part: &Subset,
    meter: &mut Meter,
) -> Flow<Vec<Subset>> {
    let (mut kept, mut rivals, mut neighbours) = (part.clone(), part.clone(), part.clone());
    let weight = |index: usize| graph.weight(complement.vertices[index]);
    for vertex in (0..complement.vertices.len()).rev().filter(|&vertex| part.contains(vertex)) {
        let non_neighbours = &complement.non_neighbours[vertex];
        kept.remove(vertex);
        rivals.clone_from(&kept);
        rivals.intersect(non_neighbours);
        neighbours.clone_from(&kept);
        neighbours.subtract(non_neighbours);
        for neighbour in neighbours.iter() {
            meter.spend(4 + non_neighbours.words().len())?;
            rivals.subtract(&complement.non_neighbours[neighbour]);
            if rivals.is_empty() {
                break;
            }
        }
        if rivals.iter().all(|rival| weight(rival) < weight(vertex)) {
            kept.insert(vertex);
        }
    }
    Ok(vec![kept])
}
