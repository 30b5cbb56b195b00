//! The relaxation of a whole graph, which finds the cliques that the nodes then use.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};
use clique_search::Goal;

use super::{PLACES, Packing};
use crate::greedy::greedy;
use crate::marks::Marks;
use crate::remainder::Remainder;

/// A round has gained if it closes one part in this many of the gap.
const NOTABLE: u128 = 32;

/// It is solved a round at a time.
#[derive(Debug)]
pub struct Root {
    graph: Remainder,
    vertices: Vec<Vertex>,
    packing: Packing,
    marks: Marks,
    /// The least of its bounds, and the bound at its last gain, before they are rounded.
    least: u128,
    noted: u128,
}

impl Root {
    /// For the independent sets of `original`.
    pub fn new(original: &Graph) -> Root {
        let (graph, least) =
            (Remainder::new(original), u128::from(original.total_weight()) << PLACES);
        let (packing, marks) = (Packing::new(original), Marks::new(original.vertex_count()));
        Root { vertices: graph.vertices(), graph, packing, marks, least, noted: least }
    }

    /// Makes one round, offers `best` the set that the levels suggest, and says whether it gained.
    pub fn tighten(&mut self, best: &dyn Goal, meter: &mut Meter) -> Flow<bool> {
        let Root { graph, vertices, packing, marks, .. } = self;
        packing.tighten(graph, vertices, meter)?;
        let set = greedy(graph, vertices, |vertex| packing.pool.levels[vertex as usize], marks);
        best.offer(&set, graph.weight_of(&set), meter);
        meter.spend(30 * vertices.len())?;

        self.least = self.least.min(packing.total);
        let gap = self.noted.saturating_sub(u128::from(best.floor()) << PLACES);
        let has_gained = self.noted - self.least > gap / NOTABLE;
        if has_gained {
            self.noted = self.least;
        }
        Ok(has_gained)
    }

    /// A weight that no independent set passes.
    pub fn bound(&self) -> Weight {
        (self.least >> PLACES) as Weight
    }

    pub(crate) fn packing(&self) -> &Packing {
        &self.packing
    }
}
