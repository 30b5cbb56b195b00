//! Tests of whether some vertices are a clique, and whether it can grow.

use crate::sense::Sense;
use crate::{Graph, Vertex};

impl Graph {
    /// Whether these are distinct vertices of the graph, each adjacent to all the others.
    pub fn is_clique(&self, vertices: &[Vertex]) -> bool {
        vertices.iter().all(|vertex| self.vertices().contains(vertex))
            && self.missing_edge(vertices).is_none()
    }

    /// Whether these vertices are a clique, not empty, that no further vertex can join.
    pub fn is_maximal_clique(&self, vertices: &[Vertex]) -> bool {
        !vertices.is_empty()
            && self.is_clique(vertices)
            && self.common_neighbours(vertices).is_empty()
    }

    /// Whether these are distinct vertices of the graph, no two of which are adjacent.
    pub fn is_independent_set(&self, vertices: &[Vertex]) -> bool {
        self.check_distinct(vertices).is_ok()
            && Sense::IndependentSets.clash(self, vertices).is_none()
    }

    /// The vertices that are not among these, ascending. Those of an independent set leave a vertex
    /// cover.
    pub fn vertices_outside(&self, vertices: &[Vertex]) -> Vec<Vertex> {
        let mut is_inside = vec![false; self.vertex_count()];
        for &vertex in vertices.iter().filter(|vertex| self.vertices().contains(vertex)) {
            is_inside[vertex as usize] = true;
        }
        self.vertices().filter(|&vertex| !is_inside[vertex as usize]).collect()
    }

    /// A pair of these vertices that is not an edge, if there is one.
    pub fn missing_edge(&self, vertices: &[Vertex]) -> Option<(Vertex, Vertex)> {
        vertices.iter().enumerate().find_map(|(index, &u)| {
            vertices[index + 1..].iter().find(|&&v| !self.has_edge(u, v)).map(|&v| (u, v))
        })
    }

    /// The vertices adjacent to all of these, ascending: every vertex, if none is given.
    pub fn common_neighbours(&self, vertices: &[Vertex]) -> Vec<Vertex> {
        let Some(&sparsest) = vertices.iter().min_by_key(|&&vertex| self.degree(vertex)) else {
            return self.vertices().collect();
        };
        let mut common = self.neighbours(sparsest).to_vec();
        for &vertex in vertices {
            keep_those_in(&mut common, self.neighbours(vertex));
        }
        common
    }

    /// Grows `clique` greedily, heaviest vertex first, until it is maximal, and sorts it.
    #[doc(hidden)]
    pub fn make_maximal(&self, clique: &mut Vec<Vertex>) {
        let mut candidates = self.common_neighbours(clique);
        let promise = |&vertex: &Vertex| (self.weight(vertex), self.degree(vertex));
        while let Some(vertex) = candidates.iter().copied().max_by_key(promise) {
            clique.push(vertex);
            keep_those_in(&mut candidates, self.neighbours(vertex));
        }
        clique.sort_unstable();
    }
}

/// Intersects two ascending lists, in time that follows the first when the second is much longer.
fn keep_those_in(kept: &mut Vec<Vertex>, mut others: &[Vertex]) {
    if others.len() / 8 > kept.len() {
        kept.retain(|vertex| others.binary_search(vertex).is_ok());
    } else {
        kept.retain(|vertex| {
            others = &others[others.iter().take_while(|&other| other < vertex).count()..];
            others.first() == Some(vertex)
        });
    }
}
