//! What turns a problem into smaller ones, and maps their answers back.

mod components;
mod dominance;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use clique_search::{Complement, Subset};

/// Replaces a part of a graph by smaller ones that are fully joined to each other, and that hold a
/// best clique of it between them.
pub(crate) type Step = fn(&Graph, &Complement, &Subset, &mut Meter) -> Flow<Vec<Subset>>;

/// The steps towards one best clique, in their order.
pub(crate) const KEEPING_ONE: &[Step] = &[dominance::drop_dominated, components::split_joined];

/// The steps that lose none of the best cliques.
pub(crate) const KEEPING_ALL: &[Step] = &[components::split_joined];

/// Some vertices of a graph, ascending.
pub(crate) type Part = Vec<Vertex>;

/// The parts that `steps` leave of the vertices of `complement`, smallest first.
pub(crate) fn apply(
    steps: &[Step],
    graph: &Graph,
    complement: &Complement,
    meter: &mut Meter,
) -> Flow<Vec<Part>> {
    let mut subsets = vec![complement.all()];
    for step in steps {
        for subset in std::mem::take(&mut subsets) {
            subsets.extend(step(graph, complement, &subset, meter)?);
        }
    }
    let mut parts: Vec<Part> = subsets.iter().map(|subset| complement.named(subset)).collect();
    parts.sort_by_key(Vec::len);
    Ok(parts)
}
