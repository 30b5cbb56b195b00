//! The graph as a constraint network: its sets are the variables, and their vertices the values.

use clique_core::Vertex;
use clique_core::internal::{Flow, Meter};
use clique_kernel::{Set, ones};
use clique_search::{Complement, Partition};

use crate::lane::{BLOCK, Block, Lane};

#[derive(Debug)]
pub(crate) struct Network<L> {
    /// The blocks in a row.
    pub(crate) width: usize,
    /// Every vertex of every set.
    pub(crate) whole: Vec<Block<L>>,
    /// The number of the first value of each set, and of all values.
    firsts: Vec<usize>,
    /// The vertex of each value. Within a set, the most promising come first.
    vertices: Vec<Vertex>,
    /// For each value, a row of its neighbours.
    neighbours: Vec<Block<L>>,
    /// For each set, a row of the share of its pairs with each other set that conflict.
    tightness: Vec<Block<f32>>,
}

impl<L: Lane> Network<L> {
    /// A set that is wider than a lane counts as several.
    pub(crate) fn new(graph: &Complement, partition: &Partition, meter: &mut Meter) -> Flow<Self> {
        let parts = partition.sets.iter().flat_map(|set| set.chunks(L::BITS));
        let mut sets: Vec<Vec<usize>> = parts.map(<[usize]>::to_vec).collect();
        let mut places = vec![(0, 0); graph.vertices.len()];
        for (number, set) in sets.iter_mut().enumerate() {
            set.sort_by_cached_key(|&vertex| graph.non_neighbours[vertex].len());
            set.iter().enumerate().for_each(|(bit, &vertex)| places[vertex] = (number, bit));
        }
        let width = sets.len().div_ceil(BLOCK);
        let mut whole = vec![Block::<L>::default(); width];
        for (lane, set) in whole.as_flattened_mut().iter_mut().zip(&sets) {
            *lane = L::of(u64::MAX >> (64 - set.len()));
        }
        let (mut firsts, mut vertices, mut neighbours) = (vec![0], Vec::new(), Vec::new());
        let mut tightness = vec![Block::<f32>::default(); width * sets.len()];
        for (number, set) in sets.iter().enumerate() {
            let shares = tightness[number * width..][..width].as_flattened_mut();
            for &vertex in set {
                let start = neighbours.len();
                neighbours.extend(&whole);
                let row: &mut [L] = neighbours[start..].as_flattened_mut();
                for (other, bit) in
                    graph.non_neighbours[vertex].iter().map(|stranger| places[stranger])
                {
                    row[other] = row[other] & L::of(!(1 << bit));
                    shares[other] += 1.0 / (set.len() * sets[other].len()) as f32;
                }
                row[number] = L::default();
                vertices.push(graph.vertices[vertex]);
                meter.spend(50 + 4 * width + 3 * graph.non_neighbours[vertex].len())?;
            }
            firsts.push(vertices.len());
        }
        Ok(Network { width, whole, firsts, vertices, neighbours, tightness })
    }

    pub(crate) fn vertices_of(&self, domains: &[Block<L>]) -> Vec<Vertex> {
        let values =
            |(set, &domain): (usize, &L)| ones(domain.into()).map(move |bit| self.value(set, bit));
        domains
            .as_flattened()
            .iter()
            .enumerate()
            .flat_map(values)
            .map(|value| self.vertex(value))
            .collect()
    }

    pub(crate) fn set_count(&self) -> usize {
        self.firsts.len() - 1
    }

    #[inline(always)]
    pub(crate) fn value(&self, set: usize, bit: usize) -> usize {
        self.firsts[set] + bit
    }

    #[inline(always)]
    pub(crate) fn vertex(&self, value: usize) -> Vertex {
        self.vertices[value]
    }

    #[inline(always)]
    pub(crate) fn neighbours(&self, value: usize) -> &[Block<L>] {
        &self.neighbours[value * self.width..][..self.width]
    }

    #[inline(always)]
    pub(crate) fn tightness(&self, set: usize) -> &[Block<f32>] {
        &self.tightness[set * self.width..][..self.width]
    }
}
