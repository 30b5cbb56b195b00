//! In a graph, each component of its complement is fully joined to the others.

use clique_core::Graph;
use clique_core::internal::{Flow, Meter};
use clique_kernel::Set;
use clique_search::{Complement, Subset};

/// The components of the complement within `part`. A universal vertex is one by itself.
pub(crate) fn split_joined(
    _: &Graph,
    complement: &Complement,
    part: &Subset,
    meter: &mut Meter,
) -> Flow<Vec<Subset>> {
    let mut components = Vec::new();
    let (mut left, mut reached) = (part.clone(), part.cleared());
    while let Some(first) = left.pop_first() {
        let (mut component, mut unexplored) = (left.cleared(), vec![first]);
        while let Some(vertex) = unexplored.pop() {
            meter.spend(20 + 2 * left.words().len())?;
            component.insert(vertex);
            reached.clone_from(&left);
            reached.intersect(&complement.non_neighbours[vertex]);
            left.subtract(&reached);
            unexplored.extend(reached.iter());
        }
        components.push(component);
    }
    Ok(components)
}
