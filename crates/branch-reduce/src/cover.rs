//! The bound of a node: an independent set has at most one vertex of a clique, so it weighs no more
//! than cliques that cover the weight of each vertex between them (Warren and Hicks 2006).

mod cliques;

use clique_core::{Vertex, Weight};

use self::cliques::Cliques;
use crate::marks::Marks;
use crate::remainder::{HUB_DEGREE, Remainder};

#[derive(Clone, Debug)]
pub(crate) struct Cover {
    /// The weight of each vertex that no clique covers yet.
    uncovered: Vec<Weight>,
    /// The degree above 32 bits, and the vertex.
    keys: Vec<u64>,
    clique: Vec<Vertex>,
    candidates: Vec<Vertex>,
    marks: Marks,
    cliques: Cliques,
}

impl Cover {
    pub(crate) fn new(vertex_count: usize) -> Cover {
        let (keys, clique, candidates) = Default::default();
        let (uncovered, marks) = (vec![0; vertex_count], Marks::new(vertex_count));
        Cover { uncovered, keys, clique, candidates, marks, cliques: Cliques::new(vertex_count) }
    }

    /// A weight that no independent set of `vertices` passes. They have no other neighbours.
    pub(crate) fn bound(&mut self, graph: &mut Remainder, vertices: &[Vertex]) -> Weight {
        self.keys.clear();
        self.cliques.clear();
        for &vertex in vertices {
            self.uncovered[vertex as usize] = graph.weight(vertex);
            self.keys.push((graph.degree(vertex) as u64) << 32 | u64::from(vertex));
        }
        self.keys.sort_unstable();
        graph.steps += 8 * vertices.len();
        let mut bound = 0;
        for index in 0..self.keys.len() {
            let vertex = self.keys[index] as Vertex;
            while self.uncovered[vertex as usize] > 0 {
                self.grow(graph, vertex);
                let shares = self.clique.iter().map(|&member| self.uncovered[member as usize]);
                let share = shares.min().unwrap_or(0);
                self.clique.iter().for_each(|&member| self.uncovered[member as usize] -= share);
                self.cliques.push(&self.clique, share);
                bound += share;
            }
        }
        bound
    }

    /// Lowers the last bound by conflicts among its cliques. Returns what is left of `excess`, if any.
    pub(crate) fn lower(&mut self, graph: &mut Remainder, excess: Weight) -> Option<Weight> {
        self.cliques.lower(graph, excess)
    }

    /// Leaves out each vertex that would lower it by `excess`. Says whether there was one.
    pub(crate) fn exclude_failing(&mut self, graph: &mut Remainder, excess: Weight) -> bool {
        self.cliques.exclude_failing(graph, excess)
    }

    /// Finds a clique of `vertex` and others that are not covered, those of low degree first.
    fn grow(&mut self, graph: &mut Remainder, vertex: Vertex) {
        let Cover { uncovered, clique, candidates, marks, .. } = self;
        clique.clear();
        clique.push(vertex);
        candidates.clear();
        candidates.extend(graph.neighbours(vertex).iter().filter(|&&v| uncovered[v as usize] > 0));
        graph.steps += graph.degree(vertex);
        while let Some(&next) = candidates.iter().min_by_key(|&&other| graph.degree(other)) {
            clique.push(next);
            if candidates.len() == 1
                || graph.degree(next) > HUB_DEGREE.max(4 * graph.degree(vertex))
            {
                break;
            }
            marks.reset_to(graph.neighbours(next));
            graph.steps += graph.degree(next) / 2 + candidates.len();
            candidates.retain(|&other| marks.contains(other));
        }
    }
}
