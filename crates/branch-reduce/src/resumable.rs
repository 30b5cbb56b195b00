//! The search of one piece, in turns with two *aids*: a local search for a better set, and a linear
//! relaxation for a better bound.

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Weight};
use clique_search::maximum::{Goal, Incumbent, Resume};

use crate::NAME;
use crate::anneal::Annealer;
use crate::packing::Root;
use crate::search::{self, Keep, Search};

/// The shortest turn of the search. Most pieces need no more.
const TURN: u64 = 50_000;

/// An aid gets this many times the search's work while it is gaining.
const GAINING_SHARE: u64 = 3;

/// It is gaining until it has done this many times the work that its last gain took.
const PATIENCE: u64 = 4;

/// After that, it gets one part in this many.
const IDLE_SHARE: u64 = 16;

/// Branch and reduce on one graph, a slice at a time.
#[derive(Debug)]
pub struct Resumable {
    graph: Graph,
    open: Vec<Search>,
    /// The work of the search itself.
    spent: u64,
    annealer: Aid<Annealer>,
    root: Aid<Root>,
    bound: Weight,
}

#[derive(Debug)]
struct Aid<T> {
    state: Option<T>,
    spent: u64,
    /// It counts as gaining until it has spent this much.
    credit: u64,
}

impl<T> Aid<T> {
    fn new(credit: u64) -> Aid<T> {
        Aid { state: None, spent: 0, credit }
    }

    fn is_owed(&self, searched: u64) -> bool {
        self.spent < self.credit.min(GAINING_SHARE * searched).max(searched / IDLE_SHARE)
    }

    fn note(&mut self, work: u64, has_gained: bool) {
        self.spent += work;
        if has_gained {
            self.credit = self.credit.max(PATIENCE * self.spent);
        }
    }
}

impl Resumable {
    /// A search that has not begun.
    pub fn new(graph: &Graph) -> Resumable {
        let (open, vertices) = (vec![Search::new(graph, Keep::One)], graph.vertex_count() as u64);
        let (annealer, root) = (Aid::new(2000 * vertices), Aid::new(2000 * vertices));
        Resumable {
            graph: graph.clone(),
            open,
            spent: 0,
            annealer,
            root,
            bound: graph.total_weight(),
        }
    }

    fn anneal(&mut self, best: &Incumbent, meter: &mut Meter) -> Flow {
        let (began, floor) = (meter.work(), best.floor());
        let start = || Annealer::new(&self.graph, &best.clique());
        self.annealer.state.get_or_insert_with(start).sweep(best, meter)?;
        self.annealer.note(meter.work() - began, best.floor() > floor);
        Ok(())
    }

    fn tighten(&mut self, best: &Incumbent, meter: &mut Meter) -> Flow {
        let (began, root) =
            (meter.work(), self.root.state.get_or_insert_with(|| Root::new(&self.graph)));
        let has_gained = root.tighten(best, meter)?;
        self.bound = self.bound.min(root.bound());
        if has_gained {
            self.open.iter_mut().for_each(|search| search.adopt(root.packing()));
        }
        self.root.note(meter.work() - began, has_gained);
        Ok(())
    }
}

impl Resume for Resumable {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        let end = meter.work().saturating_add(work);
        loop {
            let began = meter.work();
            if self.annealer.is_owed(self.spent) {
                self.anneal(best, meter)?;
            } else if self.root.is_owed(self.spent) {
                self.tighten(best, meter)?;
            } else {
                let turn = TURN.max(self.spent / 8).min(end.saturating_sub(began));
                search::advance(&mut self.open, best, turn, meter)?;
                self.spent += meter.work() - began;
            }
            let is_finished = self.open.is_empty() || self.bound <= best.floor();
            if is_finished || meter.work() >= end {
                return Ok(is_finished);
            }
        }
    }

    fn remaining(&self) -> f64 {
        let done: f64 = self.open.iter().map(Search::done).sum();
        let left: f64 = self.open.iter().map(Search::left).sum();
        self.spent as f64 * left / done.max(1e-30)
    }

    fn remains(&self, _: &Incumbent) -> Option<Vec<Task>> {
        Some(self.open.iter().flat_map(Search::remains).collect())
    }

    fn upper_bound(&self) -> Weight {
        self.bound
    }

    fn algorithm(&self) -> &'static str {
        NAME
    }
}
