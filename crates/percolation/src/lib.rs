//! Finds the overlapping communities of a graph, by clique percolation.
//!
//! ```
//! use percolation::{Graph, Options};
//!
//! // Two triangles share an edge, and a third only touches them.
//! let edges = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5)];
//! let graph = Graph::from_edges(6, edges)?;
//! let found = percolation::communities(&tomita::Tomita::new(), &graph, 3, &Options::new())?;
//! assert_eq!(found.members, [vec![0, 1, 2, 3], vec![3, 4, 5]]);
//! # Ok::<(), percolation::Error>(())
//! ```
//!
//! Two cliques of `k` vertices are linked if they share `k - 1`, and a community is the union of
//! all that links lead to from one of them (Palla, Derényi, Farkas and Vicsek 2005). Those inside a
//! maximal clique are all linked, so only maximal cliques are kept. No pairs of them are compared:
//! they are split by the vertices that they share, for as long as that can join anything.

mod chains;
mod overlap;

use std::cmp::Reverse;

use clique_core::internal::{Flow, Meter, Monitor};
pub use clique_core::{Error, Graph, ListCliques, Options, Status, Vertex};
use clique_core::{Folded, Query};

use crate::chains::Chains;

/// The outcome of [`communities`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Communities {
    /// The vertices of each community, ascending. The largest comes first, and equals are in
    /// lexicographic order. A search that was cut short has none, since any two might yet be one.
    pub members: Vec<Vec<Vertex>>,
    /// How the search ended.
    pub status: Status,
}

/// The communities that the cliques of `size` vertices make. Weights are ignored.
///
/// `lister` finds the maximal cliques, on the threads that `options` allows. All those of at least
/// `size` vertices are held in memory. A `size` below 2 links every vertex to every other.
pub fn communities(
    lister: &dyn ListCliques,
    graph: &Graph,
    size: usize,
    options: &Options,
) -> Result<Communities, Error> {
    let (monitor, overlap) = (Monitor::new(options), size.saturating_sub(1));

    // With the rare vertices first, a hub splits only what the others have left.
    let mut order: Vec<_> = graph.vertices().filter(|&v| graph.degree(v) >= overlap).collect();
    order.sort_by_key(|&vertex| graph.degree(vertex));
    let Folded { states, listed, .. } = clique_core::fold(
        lister,
        &graph.without_weights().induced(&order)?,
        &Query::maximal().min_size(size),
        &options.started().without_vertices(),
        || Ok(Chains::default()),
        |chains, clique| Chains::keep(chains, clique, overlap),
    )?;
    let chains = states.into_iter().collect::<Result<Vec<_>, _>>()?;
    if listed.status != Status::Finished {
        return Ok(Communities { members: Vec::new(), status: listed.status });
    }
    let members = percolate(&Chains::concat(chains)?, overlap, &order, &mut monitor.meter());
    Ok(Communities { members: members.unwrap_or_default(), status: monitor.status() })
}

/// The communities, in which vertex `v` of the cliques is `order[v]`.
fn percolate(
    chains: &Chains,
    overlap: usize,
    order: &[Vertex],
    meter: &mut Meter,
) -> Flow<Vec<Vec<Vertex>>> {
    let mut linked = overlap::link(chains, overlap, order.len(), meter)?;
    let mut rooted: Vec<_> = (0..chains.len()).map(|chain| (linked.lowest(chain), chain)).collect();
    rooted.sort_unstable();

    let (mut communities, mut last_root) = (Vec::new(), vec![None; order.len()]);
    for linked in rooted.chunk_by(|first, second| first.0 == second.0) {
        let mut members = Vec::new();
        for &(root, chain) in linked {
            let vertices = chains.vertices_of(chain);
            meter.spend(vertices.len())?;
            let is_new = |&&v: &&Vertex| last_root[v as usize].replace(root) != Some(root);
            members.extend(vertices.iter().filter(is_new).map(|&v| order[v as usize]));
        }
        members.sort_unstable();
        communities.push(members);
    }
    communities.sort_unstable_by(|a, b| (Reverse(a.len()), a).cmp(&(Reverse(b.len()), b)));
    Ok(communities)
}
