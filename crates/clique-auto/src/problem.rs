//! A graph to be searched, and what the searches and the steps share of it.

use std::cell::OnceCell;
use std::sync::Arc;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use clique_search::Oriented;
use clique_search::maximum::{Incumbent, Tree, core_order};

use crate::complement::Complement;

/// To leave no clique of `graph` heavier than `best`.
pub(crate) struct Problem<'a> {
    pub(crate) graph: &'a Graph,
    pub(crate) best: &'a Incumbent,
    /// The vertices that a first clique does not rule out, the densest core first.
    pub(crate) core: Vec<Vertex>,
    /// Those of them that have weight, with their edges.
    pub(crate) oriented: Arc<Oriented>,
    complement: OnceCell<Complement>,
}

impl<'a> Problem<'a> {
    pub(crate) fn new(graph: &'a Graph, best: &'a Incumbent, meter: &mut Meter) -> Flow<Self> {
        let core = core_order(graph, best, meter)?;
        let oriented = Tree::orient(graph, core.clone(), meter)?;
        Ok(Problem { graph, best, core, oriented, complement: OnceCell::new() })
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
        if let Some(complement) = self.complement.get() {
            return Ok(complement);
        }
        let complement = Complement::new(self.graph, &self.core, meter)?;
        Ok(self.complement.get_or_init(|| complement))
    }
}
