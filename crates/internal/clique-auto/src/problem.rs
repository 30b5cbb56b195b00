//! A graph to be searched, and what the searches and the steps share of it.

use std::cell::{Cell, OnceCell};
use std::sync::Arc;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use clique_search::Complement;
use clique_search::maximum::{Incumbent, Tree, core_order};
use clique_search::{Oriented, Partition};

/// To leave no clique of `graph` heavier than the best one.
pub(crate) struct Problem {
    pub(crate) graph: Graph,
    /// The vertices that a first clique does not rule out, the densest core first.
    pub(crate) core: Vec<Vertex>,
    /// Those of them that have weight, with their edges.
    pub(crate) oriented: Arc<Oriented>,
    /// Whether orbits have been found that are worth branching on.
    pub(crate) is_symmetric: Cell<bool>,
    complement: OnceCell<Complement>,
    partition: OnceCell<Partition>,
}

impl Problem {
    pub(crate) fn new(graph: &Graph, best: &Incumbent, meter: &mut Meter) -> Flow<Self> {
        let core = core_order(graph, best, meter)?;
        let oriented = Tree::orient(graph, core.clone(), meter)?;
        Ok(Problem {
            graph: graph.clone(),
            core,
            oriented,
            is_symmetric: Cell::new(false),
            complement: OnceCell::new(),
            partition: OnceCell::new(),
        })
    }

    /// The edges of the core.
    pub(crate) fn edges(&self) -> u64 {
        self.oriented.edge_count() as u64
    }

    /// Whether a matrix of the core is in proportion to its edges.
    pub(crate) fn is_dense(&self) -> bool {
        self.oriented.is_dense()
    }

    /// The complement of a dense core. It is built when it is first asked for.
    pub(crate) fn complement(&self, meter: &mut Meter) -> Flow<&Complement> {
        cached(&self.complement, || Complement::new(&self.graph, &self.core, meter))
    }

    /// A dense core as independent sets, the largest first. It too is made on demand.
    pub(crate) fn partition(&self, meter: &mut Meter) -> Flow<&Partition> {
        cached(&self.partition, || Partition::largest_first(self.complement(meter)?, meter))
    }
}

fn cached<T>(cell: &OnceCell<T>, make: impl FnOnce() -> Flow<T>) -> Flow<&T> {
    cell.get().map_or_else(|| make().map(|made| cell.get_or_init(|| made)), Ok)
}
