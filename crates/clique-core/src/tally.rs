//! Counting, for algorithms that can only list.

use std::ops::ControlFlow;

use crate::{Count, Counts, Status, Vertex};

/// One thread's counts of the cliques that it visits.
#[derive(Debug)]
pub struct Tally {
    by_size: Vec<u64>,
    per_vertex: Option<Vec<u64>>,
}

impl Tally {
    /// An empty one, which counts for each vertex if `counts` do.
    pub fn like(counts: &Counts) -> Tally {
        Tally { by_size: Vec::new(), per_vertex: counts.per_vertex.as_ref().map(|_| Vec::new()) }
    }

    /// Counts `clique`.
    #[inline]
    pub fn visit(&mut self, clique: &[Vertex]) -> ControlFlow<()> {
        add_one(&mut self.by_size, clique.len());
        if let Some(per_vertex) = &mut self.per_vertex {
            clique.iter().for_each(|&vertex| add_one(per_vertex, vertex as usize));
        }
        ControlFlow::Continue(())
    }

    /// Adds what it has counted to `counts`.
    pub fn add_to(self, counts: &mut Counts) {
        let as_counts =
            |numbers: Vec<u64>| numbers.into_iter().map(Count::from).collect::<Vec<_>>();
        let own = Counts::new("", Status::Finished, 0, as_counts(self.by_size));
        counts.add(Counts { per_vertex: self.per_vertex.map(as_counts), ..own });
    }
}

#[inline]
fn add_one(counters: &mut Vec<u64>, index: usize) {
    if index >= counters.len() {
        counters.resize(index + 1, 0);
    }
    counters[index] += 1;
}
