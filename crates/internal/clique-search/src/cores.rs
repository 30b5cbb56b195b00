//! The degeneracy order of some vertices, which every search starts from.

use clique_core::internal::{Flow, Meter, degeneracy};
use clique_core::{Graph, Vertex};

/// The vertices of a subgraph, the densest core first.
#[derive(Debug)]
pub(crate) struct Cores {
    pub(crate) order: Vec<Vertex>,
    /// The core number of each in the subgraph, so they descend.
    numbers: Vec<u32>,
}

impl Cores {
    /// Of the whole graph.
    pub(crate) fn new(graph: &Graph, meter: &mut Meter) -> Flow<Cores> {
        let peeled = degeneracy(graph, meter)?;
        let order: Vec<Vertex> = peeled.order().iter().rev().copied().collect();
        let numbers = order.iter().map(|&vertex| peeled.core_numbers()[vertex as usize]).collect();
        Ok(Cores { order, numbers })
    }

    /// Of the subgraph on `vertices`, which ascend.
    pub(crate) fn among(graph: &Graph, vertices: &[Vertex], meter: &mut Meter) -> Flow<Cores> {
        let mut cores = Cores::new(&graph.induced_ascending(vertices, meter)?, meter)?;
        cores.order.iter_mut().for_each(|vertex| *vertex = vertices[*vertex as usize]);
        Ok(cores)
    }

    /// The order, as far as a core number `is_enough`.
    pub(crate) fn cut(mut self, is_enough: impl Fn(usize) -> bool) -> Vec<Vertex> {
        self.order.truncate(self.numbers.partition_point(|&core| is_enough(core as usize)));
        self.order
    }
}
