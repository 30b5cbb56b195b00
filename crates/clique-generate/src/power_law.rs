use std::collections::HashSet;

use clique_core::{Graph, GraphBuilder, Vertex};

use crate::error::{Error, check_edges};
use crate::pairs;
use crate::random::{Random, Stream};

/// A network with exactly this many edges, whose degrees follow a power law of exponent 2.5.
///
/// Both ends of each edge are drawn by popularity (Chung and Lu 2002). The low vertices become
/// hubs, and form a dense core among themselves; [`shuffled`](crate::shuffled) hides them.
pub fn power_law(vertex_count: usize, edge_count: usize, seed: u64) -> Result<Graph, Error> {
    let mut builder = GraphBuilder::new(vertex_count)?;
    if edge_count as u128 > pairs(vertex_count) {
        let expected = format!("at most {} for {vertex_count} vertices", pairs(vertex_count));
        return Err(Error::bad("the number of edges", expected, edge_count));
    }
    check_edges(edge_count as u128)?;

    let mut edges = HashSet::new();
    edges.try_reserve(edge_count).map_err(|_| clique_core::Error::OutOfMemory {
        purpose: "the graph",
        bytes: 8 * edge_count as u64,
    })?;
    let draw = by_popularity(vertex_count as u64);
    let mut random = Random::new(seed, Stream::PowerLaw);
    while edges.len() < edge_count {
        let (u, v) = (draw(&mut random), draw(&mut random));
        if u != v && edges.insert(u64::from(u.min(v)) << 32 | u64::from(u.max(v))) {
            builder.add_edge(u, v)?;
        }
    }
    Ok(builder.build()?)
}

/// Draws the vertex of rank `r` with a chance in proportion to r^(-2/3): the rank is the cube of a
/// uniform number.
fn by_popularity(vertex_count: u64) -> impl Fn(&mut Random) -> Vertex {
    // The uniform number lies in `1..1 + span`, whose cubes cover every rank.
    let span = (1..).take_while(|root: &u64| root.pow(3) <= vertex_count).count() as f64;
    move |random| loop {
        let root = 1.0 + span * random.fraction();
        let rank = (root * root * root) as u64;
        if rank <= vertex_count {
            return rank as Vertex - 1;
        }
    }
}
