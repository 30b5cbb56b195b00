//! Which cliques a search for the best one wants.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use clique_core::internal::{Flow, Halted, Meter, Monitor, Sense, Task};
use clique_core::{Error, Graph, Options, SendVisitor, Vertex, Weight};

use crate::with_stack;

/// Which cliques a search wants, and what becomes of them. Its threads share it.
pub trait Goal: Sync {
    /// Only a clique heavier than this is wanted. It never falls.
    fn floor(&self) -> Weight;

    /// Takes a clique, in no order. One that is not heavier than the floor may be ignored.
    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow;

    /// Whether it must be given each clique above its floor exactly once. That rules out guesses,
    /// restarts and most reductions.
    fn is_exhaustive(&self) -> bool {
        false
    }

    /// Takes a clique that was guessed, if it has a use for one.
    fn offer(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) {
        if weight > self.floor() && !self.is_exhaustive() {
            // Only an exhaustive goal halts a search.
            let _ = self.reached(clique, weight, meter);
        }
    }

    /// The best clique that it has been given, in no order, if it keeps one.
    fn clique(&self) -> Vec<Vertex> {
        Vec::new()
    }
}

/// What a search is set up for.
#[derive(Clone, Copy)]
#[allow(missing_debug_implementations, reason = "it holds a goal behind a pointer")]
pub struct Instance<'a> {
    /// The graph.
    pub graph: &'a Graph,
    /// The caller's own order of its vertices.
    pub order: Option<&'a [Vertex]>,
    /// What is wanted of it.
    pub goal: &'a dyn Goal,
}

/// The best clique so far: the goal is to beat it.
#[derive(Debug, Default)]
pub struct Incumbent {
    weight: AtomicU64,
    clique: Mutex<Vec<Vertex>>,
    /// Whether it is that of the whole search, whose progress is reported.
    is_reported: bool,
}

impl Incumbent {
    /// For the whole search of `monitor`, as `options` would have it start.
    pub fn starting(
        sense: Sense,
        graph: &Graph,
        options: &Options,
        monitor: &Monitor,
    ) -> Result<Incumbent, Error> {
        let (start, floor) =
            (options.checked_start(sense, graph)?, options.least_weight().saturating_sub(1));
        let best = Incumbent { is_reported: true, ..Incumbent::above(floor) };
        best.offer(start, graph.weight_of(start), &mut monitor.meter());
        Ok(best)
    }

    /// For a search within another, where only a clique heavier than `floor` is of use.
    pub fn above(floor: Weight) -> Incumbent {
        Incumbent { weight: floor.into(), ..Incumbent::default() }
    }

    /// Notes that only a clique heavier than `floor` is of use.
    pub fn raise_floor(&self, floor: Weight) {
        self.weight.fetch_max(floor, Relaxed);
    }
}

impl Goal for Incumbent {
    fn floor(&self) -> Weight {
        self.weight.load(Relaxed)
    }

    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow {
        let mut best = self.clique.lock().unwrap_or_else(PoisonError::into_inner);
        if weight > self.floor() {
            clique.clone_into(&mut best);
            self.weight.store(weight, Relaxed);
            if self.is_reported {
                meter.monitor().raise_best(weight);
            }
        }
        Ok(())
    }

    fn clique(&self) -> Vec<Vertex> {
        self.clique.lock().unwrap_or_else(PoisonError::into_inner).clone()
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
    /// The task of the whole search for the optima of `graph`.
    pub fn task(graph: &Graph) -> Task {
        Task::new(Vec::new(), graph.vertices().filter(|&vertex| graph.weight(vertex) > 0).collect())
    }

    /// Gives each optimum to `visitor`, on one thread at a time.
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
        if meter.monitor().has_lost_work() {
            return Err(Halted);
        }
        meter.charge(100 + 10 * clique.len());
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

    fn is_exhaustive(&self) -> bool {
        true
    }
}
