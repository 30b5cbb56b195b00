use clique_core::Weight;
use clique_kernel::{Cpu, Restriction, Set};

/// A subgraph as a bit matrix. Its vertices are numbered from 0.
#[derive(Debug)]
pub struct Matrix<S> {
    /// The neighbours of each vertex.
    pub rows: Vec<S>,
    /// The weight of each vertex; empty in a search without weights.
    pub weights: Vec<Weight>,
    /// The place of each vertex in the order of the whole search.
    pub(super) ranks: Vec<u32>,
}

impl<S> Default for Matrix<S> {
    fn default() -> Self {
        Matrix { rows: Vec::new(), weights: Vec::new(), ranks: Vec::new() }
    }
}

impl<S: Set> Matrix<S> {
    /// Becomes the subgraph of `source` on `kept`, which `restriction` keeps.
    #[inline(always)]
    pub(super) fn restrict<C: Cpu, T: Set>(
        &mut self,
        cpu: C,
        source: &Matrix<T>,
        kept: &T,
        restriction: &Restriction,
    ) {
        let count = kept.len();
        self.rows.resize(count, S::empty(0));
        self.ranks.resize(count, 0);
        let mut members = kept.iter();
        for (row, rank) in self.rows.iter_mut().zip(&mut self.ranks) {
            let Some(vertex) = members.next() else { break };
            *row = restriction.apply(cpu, &source.rows[vertex]);
            *rank = source.ranks[vertex];
        }
        self.weights.clear();
        if !source.weights.is_empty() {
            for vertex in kept.iter() {
                self.weights.push(source.weights[vertex]);
            }
        }
    }

    pub(super) fn ranks_of(&self, set: &S) -> Vec<u32> {
        set.iter().map(|vertex| self.ranks[vertex]).collect()
    }
}
