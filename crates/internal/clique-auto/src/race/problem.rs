//! A graph to be searched, and what the entries and the steps share of it.

use std::cell::OnceCell;
use std::sync::Arc;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use clique_search::maximum::{Bounding, Tree, core_order};
use clique_search::{Complement, Goal, Oriented, Partition, explain};

use super::entries::orbital::orbit_to_branch_on;

pub(crate) type Entry = clique_search::Entry<Problem>;

/// The bound of `bbmc`, or with weights that of `tavares`.
pub(crate) fn usual_bounding(graph: &Graph) -> Bounding {
    if graph.is_weighted() { tavares::bounding() } else { bbmc::bounding() }
}

/// To find the cliques of `graph` that a goal wants.
pub(crate) struct Problem {
    pub(crate) graph: Graph,
    /// The entries of its race, and of the races of its parts.
    pub(crate) entries: Vec<&'static Entry>,
    /// The vertices that a first clique does not rule out, the densest core first.
    pub(crate) core: Vec<Vertex>,
    /// Those of the core that have weight, with their edges.
    pub(crate) oriented: Arc<Oriented>,
    orbit: OnceCell<Option<Vec<Vertex>>>,
    complement: OnceCell<Complement>,
    partition: OnceCell<Partition>,
}

impl Problem {
    pub(crate) fn new(
        graph: &Graph,
        entries: &[&'static Entry],
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow<Self> {
        let core = core_order(graph, goal, meter)?;
        let (left, count, floor) = (core.len(), graph.vertex_count(), goal.floor());
        explain!(
            meter,
            "cores: {left} of {count} vertices may be in a clique above weight {floor}"
        );
        let oriented = Tree::orient(graph, core.clone(), meter)?;
        let (graph, entries) = (graph.clone(), entries.to_vec());
        let (orbit, complement, partition) = Default::default();
        Ok(Problem { graph, entries, core, oriented, orbit, complement, partition })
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

    /// An orbit of a dense core that is worth branching on. It is sought when it is first asked for.
    pub(crate) fn orbit(&self, meter: &mut Meter) -> Flow<&Option<Vec<Vertex>>> {
        cached(&self.orbit, || orbit_to_branch_on(&self.graph, self.complement(meter)?, meter))
    }

    /// A dense core as independent sets, the largest first. It is built when it is first asked for.
    pub(crate) fn partition(&self, meter: &mut Meter) -> Flow<&Partition> {
        cached(&self.partition, || Partition::largest_first(self.complement(meter)?, meter))
    }
}

fn cached<T>(cell: &OnceCell<T>, make: impl FnOnce() -> Flow<T>) -> Flow<&T> {
    cell.get().map_or_else(|| make().map(|made| cell.get_or_init(|| made)), Ok)
}
