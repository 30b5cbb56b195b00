use std::iter::FusedIterator;

use clique_core::internal::{CpuPath, Monitor};
use clique_core::{Graph, Options, Query, Vertex};
use clique_kernel::{Cpu, Job, dispatch};
use clique_search::{Roots, Walk};

use crate::explorers::Lister;

/// The maximal cliques of a graph, each ascending, found as they are asked for.
///
/// It runs on the calling thread, and shares the graph's storage rather than borrowing it.
///
/// ```
/// let path = tomita::Graph::from_edges(100, (1..100).map(|v| (v - 1, v)))?;
/// assert_eq!(tomita::MaximalCliques::new(&path).filter(|edge| edge.contains(&7)).count(), 2);
/// # Ok::<(), tomita::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct MaximalCliques {
    roots: Roots,
    walk: Walk,
    lister: Lister,
    cpu: CpuPath,
}

impl MaximalCliques {
    /// Orders the vertices of `graph`, in linear time.
    pub fn new(graph: &Graph) -> MaximalCliques {
        let (query, options) = (Query::maximal(), Options::new());
        let roots = Monitor::unlimited(|meter| Roots::new(graph, &query, meter));
        let (walk, lister) = (Walk::new(&roots), Lister::new(graph, query));
        MaximalCliques { roots, walk, lister, cpu: options.cpu_ceiling() }
    }
}

impl Iterator for MaximalCliques {
    type Item = Vec<Vertex>;

    fn next(&mut self) -> Option<Vec<Vertex>> {
        if self.lister.batch.is_empty() {
            dispatch(self.cpu, Refill(self));
        }
        self.lister.batch.pop()
    }
}

impl FusedIterator for MaximalCliques {}

/// Walks on until the batch has a clique, or to the end.
struct Refill<'a>(&'a mut MaximalCliques);

impl Job for Refill<'_> {
    type Output = ();

    const PACKS_BITS: bool = true;

    fn run<C: Cpu>(self, cpu: C) {
        let MaximalCliques { roots, walk, lister, .. } = self.0;
        Monitor::unlimited(|meter| {
            while lister.batch.is_empty() && walk.step(cpu, roots, lister, meter)? {}
            Ok(())
        })
    }
}
