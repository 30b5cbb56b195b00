//! Random changes to a graph.

use clique_core::internal::reserved;
use clique_core::{Graph, Vertex, Weight};

use crate::error::{Error, check_edges};
use crate::pairs;
use crate::random::{Random, Stream};

/// What [`plant`] made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Planted {
    /// The graph with the clique's edges added.
    pub graph: Graph,
    /// The clique, ascending. The graph may have a larger one.
    pub clique: Vec<Vertex>,
}

/// Makes a clique of `size` random vertices. Weights are kept.
pub fn plant(graph: &Graph, size: usize, seed: u64) -> Result<Planted, Error> {
    let vertex_count = graph.vertex_count();
    if size > vertex_count {
        let expected = format!("at most {vertex_count}, the number of vertices");
        return Err(Error::bad("the size of the planted clique", expected, size));
    }
    check_edges(pairs(size))?;
    let mut clique = Random::new(seed, Stream::Plant).choose(size, vertex_count)?;
    clique.sort_unstable();
    let added =
        clique.iter().enumerate().flat_map(|(i, &v)| clique[..i].iter().map(move |&u| (u, v)));
    Ok(Planted { graph: graph.with_edges(added)?, clique })
}

/// Gives each vertex a weight from 1 to `max_weight`, each as likely.
pub fn with_random_weights(graph: &Graph, max_weight: Weight, seed: u64) -> Result<Graph, Error> {
    if max_weight == 0 {
        return Err(Error::bad("the greatest weight", "at least 1", max_weight));
    }
    let mut random = Random::new(seed, Stream::Weights);
    let mut weights = reserved(graph.vertex_count(), "the weights")?;
    weights.extend(graph.vertices().map(|_| 1 + random.below(max_weight)));
    Ok(graph.with_weights(weights)?)
}

/// Renumbers the vertices at random. Each keeps its weight.
pub fn shuffled(graph: &Graph, seed: u64) -> Result<Graph, Error> {
    let count = graph.vertex_count();
    Ok(graph.relabelled(&Random::new(seed, Stream::Shuffle).choose(count, count)?)?)
}
