use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use clique_core::internal::{Flow, Meter, Monitor, Sense};
use clique_core::{Error, Graph, SendVisitor, Vertex, Weight};

use crate::with_stack;

/// Which cliques a search wants, and what becomes of them. Its threads share it.
pub trait Goal: Sync {
    /// Only a clique heavier than this is wanted. It never falls.
    fn floor(&self) -> Weight;

    /// Takes a clique, in no order, that was heavier than the floor.
    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow;

    /// Where a clique that was guessed can be offered, if the goal has a use for one.
    fn incumbent(&self) -> Option<&Incumbent> {
        None
    }
}

/// The best clique so far: the goal is to beat it.
#[derive(Debug, Default)]
pub struct Incumbent {
    weight: AtomicU64,
    clique: Mutex<Vec<Vertex>>,
    /// What is true of a part of the monitor's graph is not reported.
    is_of_part: bool,
}

impl Incumbent {
    /// For the whole search of `monitor`, as its options would have it start.
    pub fn starting(sense: Sense, graph: &Graph, monitor: &Monitor) -> Result<Incumbent, Error> {
        let start = monitor.options().checked_start(sense, graph)?;
        let best = Incumbent { weight: monitor.options().floor().into(), ..Incumbent::default() };
        best.offer(start, graph.weight_of(start), &monitor.meter());
        monitor.lower_bound_to(match sense {
            Sense::Cliques => degree_bound(graph),
            Sense::IndependentSets => graph.total_weight(),
        });
        Ok(best)
    }

    /// For one part of a graph, where only a clique heavier than `floor` is of use.
    pub fn of_part(floor: Weight) -> Incumbent {
        Incumbent { weight: floor.into(), clique: Mutex::default(), is_of_part: true }
    }

    /// Notes that no clique is heavier than `bound`, unless this is about a part.
    pub fn bound_by(&self, bound: Weight, meter: &Meter) {
        if !self.is_of_part {
            meter.monitor().lower_bound_to(bound);
        }
    }

    /// Notes that only a clique heavier than `floor` is of use.
    pub fn raise_floor(&self, floor: Weight) {
        self.weight.fetch_max(floor, Relaxed);
    }

    /// Keeps `clique` if it is heavier than the best so far.
    pub fn offer(&self, clique: &[Vertex], weight: Weight, meter: &Meter) {
        let mut best = self.clique.lock().unwrap_or_else(PoisonError::into_inner);
        if weight > self.floor() {
            clique.clone_into(&mut best);
            self.weight.store(weight, Relaxed);
            if !self.is_of_part {
                meter.monitor().raise_best(weight);
            }
        }
    }

    /// The best clique, in no order.
    pub fn clique(&self) -> Vec<Vertex> {
        self.clique.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

/// A weight that no clique passes, found without looking at any edge.
fn degree_bound(graph: &Graph) -> Weight {
    let size = graph.vertices().map(|vertex| graph.degree(vertex) as Weight + 1).max();
    let heaviest = graph.weights().map_or(Some(&1), |weights| weights.iter().max());
    size.unwrap_or(0).saturating_mul(*heaviest.unwrap_or(&0)).min(graph.total_weight())
}

impl Goal for Incumbent {
    fn floor(&self) -> Weight {
        self.weight.load(Relaxed)
    }

    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow {
        self.offer(clique, weight, meter);
        Ok(())
    }

    fn incumbent(&self) -> Option<&Incumbent> {
        Some(self)
    }
}

/// The goal of visiting every maximal clique of a weight that is known to be the greatest.
///
/// The search sees only vertices of positive weight; weightless ones are added here.
#[allow(missing_debug_implementations, reason = "it holds a closure")]
pub struct Optima<'a, 'v> {
    graph: &'a Graph,
    optimum: Weight,
    has_weightless: bool,
    visitor: Mutex<&'a mut SendVisitor<'v>>,
}

impl<'a, 'v> Optima<'a, 'v> {
    /// If `optimum` is 0, there is nothing to search for: the empty clique has [`Goal::reached`] it.
    pub fn new(graph: &'a Graph, optimum: Weight, visitor: &'a mut SendVisitor<'v>) -> Self {
        let has_weightless = graph.weights().is_some_and(|weights| weights.contains(&0));
        Optima { graph, optimum, has_weightless, visitor: Mutex::new(visitor) }
    }

    /// Visits each maximal clique that extends `clique` by `open` vertices and no `closed` one, by
    /// Bron and Kerbosch's method. Both lists ascend.
    fn complete(
        &self,
        clique: &mut Vec<Vertex>,
        open: &[Vertex],
        closed: &[Vertex],
        meter: &mut Meter,
    ) -> Flow {
        let graph = self.graph;
        let Some(&pivot) = open.iter().chain(closed).max_by_key(|&&v| graph.degree(v)) else {
            return self.visit(clique, meter);
        };
        let is_branch = |v: Vertex| !graph.has_edge(pivot, v);
        for &vertex in open.iter().filter(|&&vertex| is_branch(vertex)) {
            let is_open = |v: Vertex| open.binary_search(&v).is_ok();
            // The shorter list is scanned, so that a hub costs little.
            let (row, count) = (graph.neighbours(vertex), open.len() + closed.len());
            meter.node(20 * row.len().min(count) + 20)?;
            let mut known = if count < row.len() { [open, closed].concat() } else { row.to_vec() };
            known.retain(|&v| {
                graph.has_edge(vertex, v) && (is_open(v) || closed.binary_search(&v).is_ok())
            });
            known.sort_unstable();
            let (open, closed): (Vec<_>, Vec<_>) =
                known.into_iter().partition(|&v| is_open(v) && (v > vertex || !is_branch(v)));
            clique.push(vertex);
            with_stack(|| self.complete(clique, &open, &closed, meter))?;
            clique.pop();
        }
        Ok(())
    }

    fn visit(&self, clique: &[Vertex], meter: &mut Meter) -> Flow {
        let mut clique = clique.to_vec();
        clique.sort_unstable();
        let mut visitor = self.visitor.lock().unwrap_or_else(PoisonError::into_inner);
        // Under the lock, so that a visitor that has stopped the search is never called again.
        meter.poll()?;
        if clique.is_empty() { Ok(()) } else { meter.visited(visitor(&clique)) }
    }
}

impl Goal for Optima<'_, '_> {
    fn floor(&self) -> Weight {
        self.optimum.saturating_sub(1)
    }

    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow {
        if weight != self.optimum {
            Ok(())
        } else if self.has_weightless {
            self.complete(&mut clique.to_vec(), &self.graph.common_neighbours(clique), &[], meter)
        } else {
            self.visit(clique, meter)
        }
    }
}
