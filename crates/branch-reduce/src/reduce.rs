//! The reductions: rules that shrink a graph and keep the weight of its best independent set.
//!
//! Each is stated for weights. Where every vertex weighs 1, that stays so.

mod neighbourhood;
mod relaxation;
mod unconfined;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};

use self::neighbourhood::Neighbourhood;
pub(crate) use self::relaxation::Relaxation;
use self::unconfined::Confiner;
use crate::marks::Queue;
use crate::remainder::{HUB_DEGREE, Remainder};

/// Applies the local rules where the graph has changed, the cheapest first.
#[derive(Clone, Debug)]
pub(crate) struct Reducer {
    neighbourhood: Neighbourhood,
    confiner: Confiner,
    to_survey: Queue,
    to_confine: Queue,
}

impl Reducer {
    pub(crate) fn new(graph: &Graph) -> Reducer {
        let count = graph.vertex_count();
        Reducer {
            neighbourhood: Neighbourhood::new(count, graph.is_weighted()),
            confiner: Confiner::new(count),
            to_survey: Queue::new(count),
            to_confine: Queue::new(count),
        }
    }

    /// Reduces `graph` until no rule applies near a vertex that has been touched.
    pub(crate) fn run(&mut self, graph: &mut Remainder, meter: &mut Meter) -> Flow {
        loop {
            graph.steps += 1;
            meter.spend(graph.take_work())?;
            if let Some(vertex) = graph.touched.pop() {
                self.glance(graph, vertex);
            } else if let Some(vertex) = self.to_survey.pop() {
                self.survey(graph, vertex);
            } else if let Some(vertex) = self.to_confine.pop() {
                if graph.has(vertex) && self.confiner.is_unconfined(graph, vertex) {
                    graph.exclude(vertex);
                }
            } else {
                return Ok(());
            }
        }
    }

    #[inline]
    fn glance(&mut self, graph: &mut Remainder, vertex: Vertex) {
        if !graph.has(vertex) {
            return;
        }
        let mut around = graph.neighbours(vertex).iter().take(HUB_DEGREE + 1);
        let spare =
            around.try_fold(graph.weight(vertex), |left, &v| left.checked_sub(graph.weight(v)));
        if spare.is_some() && graph.degree(vertex) <= HUB_DEGREE {
            graph.include(vertex);
        } else if graph.degree(vertex) <= 2 {
            self.survey(graph, vertex);
        } else {
            self.to_survey.push(vertex);
        }
    }

    fn survey(&mut self, graph: &mut Remainder, vertex: Vertex) {
        if !graph.has(vertex) || graph.degree(vertex) > HUB_DEGREE {
            return;
        }
        if !self.neighbourhood.reduce(graph, vertex) {
            // It may now dominate a neighbour.
            self.to_confine.push(vertex);
            self.to_confine.push_all(graph.neighbours(vertex));
            graph.steps += graph.degree(vertex);
        }
    }

    /// Has the rules look at each of `vertices`, hubs included, whether or not it has changed.
    pub(crate) fn sweep(&mut self, graph: &mut Remainder, vertices: &[Vertex]) {
        graph.touched.push_all(vertices);
        self.to_confine.push_all(vertices);
    }
}
