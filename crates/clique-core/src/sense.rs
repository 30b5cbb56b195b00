//! Cliques or independent sets: the same questions, of a graph or of its complement.

use std::collections::HashMap;

use crate::{Error, Graph, Vertex};

/// Which sets of a graph are sought. Only [`Sense::graph_of_cliques`] builds a complement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sense {
    /// Every two members are adjacent.
    #[default]
    Cliques,
    /// No two members are.
    IndependentSets,
}

impl Sense {
    /// The sense that asks the same of the complement.
    #[must_use]
    pub fn opposite(self) -> Sense {
        match self {
            Sense::Cliques => Sense::IndependentSets,
            Sense::IndependentSets => Sense::Cliques,
        }
    }

    /// The graph whose cliques these sets are.
    pub fn graph_of_cliques(self, graph: &Graph) -> Result<Graph, Error> {
        if self == Sense::Cliques { Ok(graph.clone()) } else { graph.complement() }
    }

    /// The first two of these vertices that cannot be in one set. A vertex clashes with itself.
    pub fn clash(self, graph: &Graph, vertices: &[Vertex]) -> Option<(Vertex, Vertex)> {
        if self == Sense::Cliques {
            return graph.missing_edge(vertices);
        }
        let last_places: HashMap<Vertex, usize> = vertices.iter().copied().zip(0..).collect();
        vertices.iter().enumerate().find_map(|(place, &u)| {
            let (later, around) = (&vertices[place + 1..], graph.neighbours(u));
            // The shorter list is read first, so that neither a hub nor a large set costs much.
            let is_later = |v| last_places.get(v).is_some_and(|&last| last > place);
            let may_clash = later.len() <= around.len() || around.iter().chain([&u]).any(is_later);
            let rival = may_clash.then(|| later.iter().find(|&&v| v == u || graph.has_edge(u, v)));
            Some((u, *rival??))
        })
    }

    /// The other vertices that clash with none of `vertices`, ascending.
    pub fn candidates(self, graph: &Graph, vertices: &[Vertex]) -> Vec<Vertex> {
        if self == Sense::Cliques {
            return graph.common_neighbours(vertices);
        }
        let mut is_blocked = vec![false; graph.vertex_count()];
        vertices.iter().for_each(|&vertex| block(graph, vertex, &mut is_blocked));
        graph.vertices().filter(|&vertex| !is_blocked[vertex as usize]).collect()
    }

    /// Grows `set` greedily until it is maximal, and sorts it.
    pub fn make_maximal(self, graph: &Graph, set: &mut Vec<Vertex>) {
        if self == Sense::Cliques {
            return graph.make_maximal(set);
        }
        let mut is_blocked = vec![false; graph.vertex_count()];
        set.iter().for_each(|&vertex| block(graph, vertex, &mut is_blocked));
        for vertex in graph.vertices() {
            if !is_blocked[vertex as usize] {
                block(graph, vertex, &mut is_blocked);
                set.push(vertex);
            }
        }
        set.sort_unstable();
    }
}

fn block(graph: &Graph, vertex: Vertex, is_blocked: &mut [bool]) {
    is_blocked[vertex as usize] = true;
    graph.neighbours(vertex).iter().for_each(|&other| is_blocked[other as usize] = true);
}
