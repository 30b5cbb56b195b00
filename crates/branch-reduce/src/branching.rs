//! The vertex to branch on, and the others that go with it.

use clique_core::Vertex;

use crate::marks::Marks;
use crate::remainder::{HUB_DEGREE, Remainder};

/// A vertex of higher degree seldom has a mirror.
const MAX_MIRRORED_DEGREE: usize = 64;

/// No more of the vertices of highest degree are compared.
const MAX_TIES: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct Brancher {
    near: Marks,
    /// For each vertex, the neighbours of the branch's vertex that it is adjacent to, a bit each.
    shared: Vec<u64>,
    second: Vec<Vertex>,
}

impl Brancher {
    pub(crate) fn new(vertex_count: usize) -> Brancher {
        Brancher {
            near: Marks::new(vertex_count),
            shared: vec![0; vertex_count],
            second: Vec::new(),
        }
    }

    /// Of `vertices`, which are not none, one of the highest degree, with many edges that leave its
    /// neighbourhood.
    pub(crate) fn choose(&mut self, graph: &mut Remainder, vertices: &[Vertex]) -> Vertex {
        let most = vertices.iter().map(|&vertex| graph.degree(vertex)).max().unwrap_or(0);
        let (mut best, mut steps) = ((0, vertices[0]), vertices.len());
        for &vertex in
            vertices.iter().filter(|&&vertex| graph.degree(vertex) == most).take(MAX_TIES)
        {
            self.near.reset_to(graph.neighbours(vertex));
            let second = graph
                .neighbours(vertex)
                .iter()
                .take(MAX_MIRRORED_DEGREE)
                .flat_map(|&v| graph.neighbours(v));
            best = best.max((second.filter(|&&other| !self.near.contains(other)).count(), vertex));
            steps += most.min(MAX_MIRRORED_DEGREE) * most / 4;
        }
        graph.steps += steps;
        best.1
    }

    /// Leaves out `vertex`, whose sets are searched elsewhere, and its *mirrors* (Fomin, Grandoni
    /// and Kratsch 2009): in a set with a mirror, `vertex` displaces at most one
    /// neighbour, and no heavier one.
    pub(crate) fn exclude_with_mirrors(&mut self, graph: &mut Remainder, vertex: Vertex) {
        let neighbours = graph.neighbours(vertex);
        let is_cheap = |&v: &Vertex| graph.degree(v) <= HUB_DEGREE;
        if !(1..=MAX_MIRRORED_DEGREE).contains(&neighbours.len())
            || !neighbours.iter().all(is_cheap)
        {
            return graph.exclude(vertex);
        }
        self.near.reset_to(neighbours);
        self.near.insert(vertex);
        let mut heavier = 0;
        for (number, &neighbour) in neighbours.iter().enumerate() {
            self.shared[neighbour as usize] = 1 << number;
            heavier |= u64::from(graph.weight(neighbour) > graph.weight(vertex)) << number;
        }
        self.second.clear();
        for (number, &neighbour) in neighbours.iter().enumerate() {
            for &other in graph.neighbours(neighbour) {
                if self.near.insert(other) {
                    self.shared[other as usize] = 0;
                    self.second.push(other);
                }
                self.shared[other as usize] |= 1 << number;
            }
        }
        let all = u64::MAX >> (64 - neighbours.len());
        self.second.retain(|&other| {
            let free = all & !self.shared[other as usize];
            let is_joined = |number: usize| free & !self.shared[neighbours[number] as usize] == 0;
            free & heavier == 0 && clique_kernel::ones(free).all(is_joined)
        });
        graph.steps += neighbours.iter().map(|&v| graph.degree(v)).sum::<usize>();
        graph.exclude(vertex);
        self.second.iter().for_each(|&mirror| graph.exclude(mirror));
    }
}
