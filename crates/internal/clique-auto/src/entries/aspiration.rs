//! Aiming at the upper bound.
//!
//! A colouring with few colours may be exact, as where a clique was planted. A search for a clique
//! with a vertex of every colour is quick, whether or not it finds one.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};
use clique_search::maximum::{Goal, Incumbent, Sorting, Tree};

/// Wants only cliques above a floor of its own, even while the best one is below it.
pub(crate) struct Aspiring<'a> {
    pub(crate) best: &'a Incumbent,
    pub(crate) floor: Weight,
}

impl Goal for Aspiring<'_> {
    fn floor(&self) -> Weight {
        self.best.floor().max(self.floor)
    }

    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow {
        self.best.reached(clique, weight, meter)
    }
}

/// Offers `best` the cliques that `work` finds with a vertex of every colour in `order`. They are
/// the largest there are, so they are likely to be heavy.
pub(super) fn offer_transversals(
    graph: &Graph,
    order: &[Vertex],
    best: &Incumbent,
    work: u64,
    meter: &mut Meter,
) -> Flow {
    let mut tree = Tree::new(&graph.without_weights(), order.to_vec(), Sorting::Never, meter)?;
    let goal = Transversals { graph, best, colours: tree.upper_bound() };
    bbmc::advance(&mut tree, &goal, work, meter)
}

struct Transversals<'a> {
    graph: &'a Graph,
    best: &'a Incumbent,
    colours: Weight,
}

impl Goal for Transversals<'_> {
    fn floor(&self) -> Weight {
        self.colours.saturating_sub(1)
    }

    fn reached(&self, clique: &[Vertex], _: Weight, meter: &mut Meter) -> Flow {
        meter.charge(10 * clique.len());
        self.best.reached(clique, self.graph.weight_of(clique), meter)
    }
}
