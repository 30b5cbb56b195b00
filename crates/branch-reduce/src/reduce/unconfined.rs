//! Unconfined vertices (Xiao and Nagamochi 2013; with weights, Xiao and others 2021). A dominated
//! vertex is the simplest case.
//!
//! Suppose that every best set has some vertices, at first just one. Then a neighbour of theirs must
//! not be able to take their place. Where only one further vertex can prevent that, every best set
//! has that one too; where none can, the supposition was false.

use clique_core::{Vertex, Weight};

use crate::marks::Marks;
use crate::remainder::{HUB_DEGREE, Remainder};

/// The supposed vertices are at most this many. Nearly every contradiction comes sooner.
const MAX_SUPPOSED: usize = 8;

#[derive(Clone, Debug)]
pub(super) struct Confiner {
    /// The supposed vertices and their neighbours.
    closed: Marks,
    /// Those neighbours.
    border: Vec<Vertex>,
    /// For each of those, the weight of the supposed vertices that it would displace.
    displaced: Vec<Weight>,
}

/// What keeps a vertex of the border from displacing its supposed neighbours at no loss.
enum Obstacle {
    Nothing,
    Only(Vertex),
    Unclear,
}

impl Confiner {
    pub(super) fn new(vertex_count: usize) -> Confiner {
        let (closed, displaced) = (Marks::new(vertex_count), vec![0; vertex_count]);
        Confiner { closed, border: Vec::new(), displaced }
    }

    /// Whether some best set lacks `vertex`, as far as this rule shows.
    pub(super) fn is_unconfined(&mut self, graph: &mut Remainder, mut vertex: Vertex) -> bool {
        self.closed.clear();
        self.border.clear();
        for _ in 0..MAX_SUPPOSED {
            self.suppose(graph, vertex);
            graph.steps += graph.degree(vertex) + 3 * self.border.len();
            let mut next = None;
            for &rival in &self.border {
                match self.obstacle(graph, rival) {
                    Obstacle::Nothing => return true,
                    Obstacle::Only(needed) if graph.degree(needed) <= HUB_DEGREE => {
                        next = Some(needed)
                    }
                    Obstacle::Only(_) | Obstacle::Unclear => {}
                }
            }
            let Some(needed) = next else { break };
            vertex = needed;
        }
        false
    }

    fn suppose(&mut self, graph: &Remainder, vertex: Vertex) {
        self.closed.insert(vertex);
        for &neighbour in graph.neighbours(vertex) {
            if self.closed.insert(neighbour) {
                self.border.push(neighbour);
                self.displaced[neighbour as usize] = 0;
            }
            self.displaced[neighbour as usize] += graph.weight(vertex);
        }
    }

    #[inline]
    fn obstacle(&self, graph: &Remainder, rival: Vertex) -> Obstacle {
        let Some(surplus) = graph.weight(rival).checked_sub(self.displaced[rival as usize]) else {
            return Obstacle::Unclear;
        };
        // The heaviest of its neighbours beyond the border, and the weight of the others.
        let (mut heaviest, mut most, mut others) = (rival, 0, 0);
        for &beyond in graph.neighbours(rival).iter().filter(|&&v| !self.closed.contains(v)) {
            let weight = graph.weight(beyond);
            others += weight.min(most);
            if others > surplus {
                return Obstacle::Unclear;
            } else if weight > most {
                (heaviest, most) = (beyond, weight);
            }
        }
        if most + others <= surplus { Obstacle::Nothing } else { Obstacle::Only(heaviest) }
    }
}
