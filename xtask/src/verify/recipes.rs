//! Random graphs, each kind aimed at some part of the algorithms.

use anyhow::Result;
use clique_generate::{plant, power_law, uniform};
use clique_testing::Random;
use cliques::{Graph, Vertex, Weight};

pub(super) struct Recipe {
    pub(super) name: &'static str,
    /// How many graphs it gives in each round: more of those that are quickly checked.
    pub(super) share: usize,
    shape: fn(&mut Random) -> Result<Graph>,
}

pub(super) static RECIPES: [Recipe; 13] = [
    Recipe { name: "small", share: 8, shape: |random| Ok(small(18, random)) },
    Recipe { name: "reducible", share: 8, shape: reducible },
    Recipe { name: "joined", share: 3, shape: joined },
    Recipe { name: "word boundaries", share: 1, shape: at_word_boundary },
    Recipe { name: "wide neighbourhoods", share: 1, shape: wide_neighbourhoods },
    Recipe { name: "sparse with hubs", share: 1, shape: sparse },
    Recipe { name: "dense", share: 1, shape: dense },
    Recipe { name: "nearly complete", share: 1, shape: nearly_complete },
    Recipe { name: "reducible conflicts", share: 4, shape: reducible_conflicts },
    Recipe { name: "sparse conflicts", share: 1, shape: sparse_conflicts },
    Recipe { name: "planted partition", share: 2, shape: partitioned },
    Recipe { name: "large group", share: 2, shape: symmetric },
    Recipe { name: "packing", share: 2, shape: packing },
];

impl Recipe {
    /// A graph of this kind, shuffled more often than not, and weighted half of the time.
    pub(super) fn graph(&self, random: &mut Random) -> Result<Graph> {
        let mut graph = (self.shape)(random)?;
        if random.chance(0.8) {
            graph = random.shuffled(&graph);
        }
        if !graph.is_weighted() && random.chance(0.5) {
            weighted(&graph, random)
        } else {
            Ok(graph)
        }
    }
}

/// Weights with many ties or with none, with zeros, and up to the most that a graph can hold.
pub(super) fn weighted(graph: &Graph, random: &mut Random) -> Result<Graph> {
    let most = Weight::MAX / graph.vertex_count().max(2) as Weight;
    let ranges = [0..=0, 0..=1, 0..=3, 1..=2, 7..=7, 1..=10, 1..=200, 1..=200, 0..=1 << 33];
    let huge = [0..=most, most - 3..=most];
    let ranges: Vec<_> = ranges.into_iter().chain(huge).collect();
    let range = pick(&ranges, random);
    let graph = random.weighted(graph, range);
    let mut weights = graph.weights().unwrap_or_default().to_vec();
    if !weights.is_empty() && random.chance(0.1) {
        weights[random.below(graph.vertex_count())] += Weight::MAX - graph.total_weight();
    }
    Ok(graph.with_weights(weights)?)
}

fn small(most_vertices: usize, random: &mut Random) -> Graph {
    let (vertex_count, tenths) = (1 + random.below(most_vertices), random.below(11));
    random.graph(vertex_count, tenths as f64 / 10.0)
}

/// A small graph, grown by universal, isolated, twin and dominated vertices.
fn reducible(random: &mut Random) -> Result<Graph> {
    let mut graph = small(12, random);
    for _ in 0..=random.below(10) {
        let model = random.below(graph.vertex_count()) as Vertex;
        let mut neighbours = graph.neighbours(model).to_vec();
        match random.below(8) {
            0 => neighbours = graph.vertices().collect(),
            1 => neighbours.clear(),
            2 | 3 => neighbours.retain(|_| random.chance(0.7)),
            _ => {}
        }
        neighbours.extend(random.chance(0.4).then_some(model));
        graph = with_vertex(&graph, neighbours)?;
    }
    Ok(graph)
}

/// Parts that are fully joined or wholly apart, and parts of those.
fn joined(random: &mut Random) -> Result<Graph> {
    let most_vertices = pick(&[4, 6, 9, 25], random);
    let mut graph = small(most_vertices, random);
    for _ in 0..=random.below(4) {
        let (part, offset) = (small(most_vertices, random), graph.vertex_count() as Vertex);
        let inside = part.edges().map(|(u, v)| (offset + u, offset + v));
        let joined = if random.chance(0.75) { graph.vertices() } else { 0..0 };
        let between = joined.flat_map(|u| part.vertices().map(move |v| (u, offset + v)));
        let vertex_count = graph.vertex_count() + part.vertex_count();
        graph = Graph::from_edges(vertex_count, graph.edges().chain(inside).chain(between))?;
    }
    Ok(graph)
}

/// An order beside a multiple of 64, at a density that brute force can mostly follow.
fn at_word_boundary(random: &mut Random) -> Result<Graph> {
    let choices = [(64, 0.5), (64, 0.55), (128, 0.33), (192, 0.25), (256, 0.2), (512, 0.11)];
    let (bits, most_density) = pick(&choices, random);
    let vertex_count = bits - 1 + random.below(3);
    let density = most_density * pick(&[1.0, 1.0, 0.7, 0.2], random);
    Ok(random.graph(vertex_count, density))
}

/// Two large sides with nearly every edge between them and few within: subproblems of any width,
/// and yet few cliques.
fn wide_neighbourhoods(random: &mut Random) -> Result<Graph> {
    let side = pick(&[64, 64, 64, 128, 128, 256, 512], random) - 2 + random.below(8);
    let between = pick(&[1.0, 0.99, 0.9], random);
    let within = pick(&[0.5, 1.0, 4.0], random) / side as f64;
    let side = side as Vertex;
    let pairs = (0..2 * side).flat_map(|u| (0..u).map(move |v| (u, v)));
    let edges =
        pairs.filter(|&(u, v)| random.chance(if u / side == v / side { within } else { between }));
    Ok(Graph::from_edges(2 * side as usize, edges)?)
}

/// A network with hubs and planted cliques.
fn sparse(random: &mut Random) -> Result<Graph> {
    let vertex_count = pick(&[40, 100, 100, 300, 300, 1000, 3000, 20_000], random);
    let (mean_degree, seed) = (1 + random.below(8), random.below(1 << 30) as u64);
    let mut graph = match random.chance(0.7) {
        true => power_law(vertex_count, vertex_count * mean_degree / 2, seed)?,
        false => uniform(vertex_count, mean_degree as f64 / vertex_count as f64, seed)?,
    };
    let most_size = pick(&[5, 9, 9, 40], random);
    for index in 0..random.below(4) as u64 {
        graph = plant(&graph, most_size - random.below(3), seed + index)?.graph;
    }
    for _ in 0..random.below(3) {
        let share = pick(&[1.0, 0.9, 0.3], random);
        graph = with_vertex(&graph, graph.vertices().filter(|_| random.chance(share)).collect())?;
    }
    Ok(graph)
}

/// Beyond brute force, and deep enough for strong bounds, shrinking subproblems and threads.
fn dense(random: &mut Random) -> Result<Graph> {
    let choices = [(40, 0.8), (50, 0.9), (70, 0.7), (70, 0.9), (100, 0.8), (140, 0.6), (270, 0.4)];
    let (least, density) = pick(&choices, random);
    let vertex_count = least + random.below(16);
    let graph = random.graph(vertex_count, density);
    let planted = if random.chance(0.3) { random.below(vertex_count / 3) } else { 0 };
    Ok(plant(&graph, planted, random.below(1 << 30) as u64)?.graph)
}

/// The complement of a few edges: very large cliques, and counts past 128 bits.
fn nearly_complete(random: &mut Random) -> Result<Graph> {
    let vertex_count = pick(&[20, 62, 62, 126, 254], random) + random.below(6);
    let touched = 2 + random.below(18);
    let missing = (0..random.below(20)).map(|_| (random.below(touched), random.below(touched)));
    let missing = missing.map(|(u, v)| (u as Vertex, v as Vertex));
    Ok(Graph::from_edges(vertex_count, missing)?.complement()?)
}

/// Its complement fires each reduction for independent sets.
fn reducible_conflicts(random: &mut Random) -> Result<Graph> {
    let vertex_count = pick(&[10, 14, 18, 36, 50, 90], random);
    Ok(random.reducible(vertex_count).complement()?)
}

/// Its complement resists those reductions, and falls apart under branching.
fn sparse_conflicts(random: &mut Random) -> Result<Graph> {
    let (vertex_count, mean_degree) = (40 + random.below(60), 3 + random.below(5));
    Ok(random.graph(vertex_count, mean_degree as f64 / vertex_count as f64).complement()?)
}

/// Independent sets, with a clique through all of them, all but a few, or none.
fn partitioned(random: &mut Random) -> Result<Graph> {
    let choices =
        [(4, 4, 0.6), (5, 40, 0.2), (4, 70, 0.1), (10, 7, 0.7), (18, 10, 0.8), (40, 3, 0.93)];
    let (sets, size, density) = pick(&choices, random);
    let planted = pick(&[0, sets - 2, sets - 1, sets], random);
    Ok(random.partitioned(sets, size, density, planted))
}

/// A few orbits, with weights that keep the symmetry or with none.
fn symmetric(random: &mut Random) -> Result<Graph> {
    let choices =
        [(3, 4, 0.6), (1, 60, 0.6), (1, 100, 0.75), (3, 35, 0.75), (12, 9, 0.75), (2, 110, 0.5)];
    let (rings, length, density) = pick(&choices, random);
    let (length, most_weight) =
        (length + random.below(3), pick(&[None, None, Some(3), Some(99)], random));
    Ok(random.symmetric(rings, length, density, most_weight))
}

fn packing(random: &mut Random) -> Result<Graph> {
    let (bids, items) = pick(&[(16, 10), (60, 20), (120, 30), (120, 60), (250, 30)], random);
    Ok(random.packing(bids, items))
}

fn with_vertex(graph: &Graph, neighbours: Vec<Vertex>) -> Result<Graph> {
    let added = neighbours.into_iter().map(|other| (other, graph.vertex_count() as Vertex));
    Ok(Graph::from_edges(graph.vertex_count() + 1, graph.edges().chain(added))?)
}

fn pick<T: Clone>(choices: &[T], random: &mut Random) -> T {
    choices[random.below(choices.len())].clone()
}
