//! Which cliques a search for the best one wants.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use clique_core::internal::{Flow, Meter, Monitor, Sense};
use clique_core::{Error, Graph, Options, Vertex, Weight};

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
