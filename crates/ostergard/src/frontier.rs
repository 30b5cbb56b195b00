//! What a listing has visited, so that another algorithm can finish it.

use std::cmp::Ordering;

use clique_core::Vertex;

/// How far a listing came. It takes the cliques by descending first rank, and then in
/// lexicographic order.
#[derive(Debug, Default)]
pub struct Frontier {
    /// The rank of each vertex.
    ranks: Vec<u32>,
    /// The ranks of the last clique that was visited, ascending.
    last: Vec<u32>,
}

impl Frontier {
    /// After `last`, in a search that has these `vertices` at its ranks.
    pub(crate) fn new(vertices: &[Vertex], last: &[Vertex]) -> Frontier {
        let mut ranks = vec![0; vertices.len()];
        (0..).zip(vertices).for_each(|(rank, &vertex)| ranks[vertex as usize] = rank);
        let mut last: Vec<_> = last.iter().map(|&vertex| ranks[vertex as usize]).collect();
        last.sort_unstable();
        Frontier { ranks, last }
    }

    /// Whether `clique`, which the query asks for, was visited.
    pub fn has_passed(&self, clique: &[Vertex]) -> bool {
        let Some(&first) = self.last.first() else { return false };
        let ranks = clique.iter().map(|&vertex| self.ranks[vertex as usize]);
        match ranks.clone().min().cmp(&Some(first)) {
            Ordering::Equal => {
                let mut ranks: Vec<_> = ranks.collect();
                ranks.sort_unstable();
                ranks <= self.last
            }
            other => other.is_gt(),
        }
    }
}
