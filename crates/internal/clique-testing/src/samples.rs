use std::ops::RangeInclusive;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use clique_core::{Graph, Vertex, Weight};

/// A seeded source of numbers and graphs.
#[derive(Debug)]
pub struct Random(ChaCha8Rng);

impl Random {
    /// The same seed always gives the same stream.
    pub fn new(seed: u64) -> Random {
        Random(ChaCha8Rng::seed_from_u64(seed))
    }

    /// A number in `0..limit`.
    pub fn below(&mut self, limit: usize) -> usize {
        (self.0.next_u64() % limit as u64) as usize
    }

    /// True with this probability.
    pub fn chance(&mut self, probability: f64) -> bool {
        f64::from(self.0.next_u32()) < probability * 2f64.powi(32)
    }

    /// The vertices `0..count`, shuffled.
    pub fn permutation(&mut self, count: usize) -> Vec<Vertex> {
        let mut order: Vec<Vertex> = (0..count as Vertex).collect();
        (1..count).for_each(|index| order.swap(index, self.below(index + 1)));
        order
    }

    /// A graph in which each pair is adjacent with probability `density`.
    pub fn graph(&mut self, vertex_count: usize, density: f64) -> Graph {
        let pairs = (0..vertex_count as Vertex).flat_map(|u| (0..u).map(move |v| (u, v)));
        Graph::from_edges(vertex_count, pairs.filter(|_| self.chance(density)))
            .expect("the edges are in range")
    }

    /// `graph` with its vertices shuffled.
    pub fn shuffled(&mut self, graph: &Graph) -> Graph {
        graph.relabelled(&self.permutation(graph.vertex_count())).expect("it is a permutation")
    }

    /// `graph` with weights drawn from `range`.
    pub fn weighted(&mut self, graph: &Graph, range: RangeInclusive<Weight>) -> Graph {
        let choices = range.end() - range.start() + 1;
        let weights = graph.vertices().map(|_| range.start() + self.0.next_u64() % choices);
        graph.with_weights(weights.collect::<Vec<_>>()).expect("the total weight fits")
    }
}

/// `count` graphs of up to 24 vertices, of any density that leaves them few enough cliques to list.
pub fn small_graphs(seed: u64, count: usize) -> impl Iterator<Item = Graph> {
    let mut random = Random::new(seed);
    (0..count).map(move |_| {
        let vertex_count = random.below(25);
        let tenths = random.below(if vertex_count <= 12 { 11 } else { 9 });
        random.graph(vertex_count, tenths as f64 / 10.0)
    })
}

/// Graphs with orders on both sides of 64, 128, 256 and 512, each with under a million cliques.
pub fn boundary_graphs(seed: u64) -> impl Iterator<Item = Graph> {
    let mut random = Random::new(seed);
    [(64, 0.6), (128, 0.42), (256, 0.27), (512, 0.16)]
        .into_iter()
        .flat_map(|(bits, density)| (bits - 1..=bits + 1).map(move |order| (order, density)))
        .map(move |(order, density)| random.graph(order, density))
}
