//! The maximum search, which fills the table c(i) one vertex at a time.

use std::sync::{Mutex, MutexGuard, PoisonError};

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};
use clique_kernel::{Machine, Watched};
use clique_search::{Step, Unwind, run_slice};

use crate::branch::{Goal, Position, Searcher};
use crate::ledger::Ledger;
use crate::matrix::Matrix;
use crate::observer::{Observer, tell};

/// The work of setting up a round.
pub(crate) const ROUND_WORK: usize = 300;

/// The table c(i), and the search that fills it a slice at a time. It heeds the graph's weights.
#[derive(Debug)]
pub(crate) struct Table {
    /// The vertex of each rank.
    pub(crate) vertices: Vec<Vertex>,
    pub(crate) matrix: Matrix<Watched>,
    pub(crate) machine: Machine,
    ledger: Mutex<Ledger>,
}

impl Table {
    /// Prepares a search in `order`, which names each vertex once: see
    /// [`Ordering::metered`](crate::Ordering::metered). It builds a matrix, so the caller keeps to
    /// [`MAX_VERTICES`](crate::Ostergard::MAX_VERTICES).
    pub(crate) fn new(graph: &Graph, order: &[Vertex], meter: &mut Meter) -> Flow<Table> {
        let vertices: Vec<Vertex> = order.iter().rev().copied().collect();
        let matrix = Matrix::new(graph, &vertices, meter)?;
        let ledger = Mutex::new(Ledger::new(matrix.bounds_below()));
        let machine = Machine::best(meter.monitor().cpu_ceiling());
        Ok(Table { vertices, matrix, machine, ledger })
    }

    /// Searches until it [is finished](Self::is_finished) or the slice of `meter` is over. With an
    /// observer it keeps to the calling thread. No work is lost, even when the monitor halts it.
    pub(crate) fn fill(&self, observer: Option<&Observer>, meter: &mut Meter) -> Flow {
        if observer.is_some() {
            return self.take_rounds(observer, meter);
        }
        // The ledger has the open work, so a task only stands for a thread's part in it.
        let monitor = meter.child();
        run_slice(&mut vec![(); monitor.threads()], &monitor, |pool, mut meter| {
            pool.drain(&mut meter, |(), meter| {
                self.take_rounds(None, meter)?;
                pool.give(meter.is_pausing().then_some(()));
                Ok(())
            })
        })
    }

    /// One thread's part in a slice.
    fn take_rounds(&self, observer: Option<&Observer>, meter: &mut Meter) -> Flow {
        let mut searcher = Searcher::default();
        searcher.at.only_maximal = true;
        loop {
            let Some(clique) = self.ledger().next_round() else { return Ok(()) };
            let mut round = Improve { search: self, rank: clique[0] as usize, paused: false };
            searcher.at.clique = clique;
            if round.brief(&mut self.ledger(), &mut searcher.at).is_ok() {
                // `round` knows why the search ended.
                let _ = searcher.search(&self.matrix, self.machine, &mut round, meter);
            }
            if round.paused {
                self.ledger().pause(searcher.at.clique);
                return meter.poll();
            }
            self.ledger().close(round.rank);
            if observer.is_some() {
                tell(observer, self.vertices_done(), self.best_weight(), meter)?;
            }
            if meter.charge(ROUND_WORK) && meter.is_slice_over()? {
                return Ok(());
            }
        }
    }

    /// Tells `observer` of the vertices that a finished search had no need to take.
    pub(crate) fn tell_rest(&self, observer: Option<&Observer>, meter: &Meter) -> Flow {
        let (mut rest, best) = (self.vertices_done() + 1..=self.vertex_count(), self.best_weight());
        rest.try_for_each(|done| tell(observer, done, best, meter))
    }

    /// Tells of a clique of this weight, found elsewhere: only a heavier one is needed now.
    pub(crate) fn beat(&self, weight: Weight) {
        let mut ledger = self.ledger();
        ledger.rival = ledger.rival.max(weight);
    }

    /// Whether no clique is heavier than both [`best`](Self::best) and what it was told to
    /// [`beat`](Self::beat).
    pub(crate) fn is_finished(&self) -> bool {
        self.ledger().is_finished()
    }

    /// The heaviest clique that this search has found, in no order, and perhaps not maximal.
    pub(crate) fn best(&self) -> Vec<Vertex> {
        self.ledger().best.iter().map(|&rank| self.vertices[rank as usize]).collect()
    }

    /// The weight of [`best`](Self::best).
    pub(crate) fn best_weight(&self) -> Weight {
        self.ledger().best_weight
    }

    /// A weight that no clique of the graph passes.
    pub(crate) fn upper_bound(&self) -> Weight {
        self.ledger().upper_bound()
    }

    /// How many vertices, from the front of the order, have been searched.
    pub(crate) fn vertices_done(&self) -> usize {
        self.vertex_count() - self.ledger().settled()
    }

    /// How many there are in all.
    pub(crate) fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    pub(crate) fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.ledger.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The goal of one round: to beat the heaviest clique of the higher ranks.
struct Improve<'a> {
    search: &'a Table,
    rank: usize,
    /// Whether the round was interrupted before it was over.
    paused: bool,
}

impl Improve<'_> {
    /// Unwinds if the round has nothing more to find.
    fn brief(&mut self, ledger: &mut Ledger, at: &mut Position) -> Step {
        let is_open = ledger.brief(self.rank, self.search.matrix.rows[self.rank].weight, at);
        // A round that ends only because the search does must not pass for a complete one.
        self.paused = ledger.is_finished();
        if is_open { Ok(()) } else { Err(Unwind) }
    }
}

impl Goal for Improve<'_> {
    fn reached(&mut self, at: &mut Position, _: bool, _: &mut Meter) -> Step<bool> {
        let mut ledger = self.search.ledger();
        ledger.record(&at.clique, at.weight);
        self.brief(&mut ledger, at).map(|()| true)
    }

    fn may_go_on(&mut self, at: &mut Position, meter: &mut Meter) -> Step {
        if meter.is_slice_over() != Ok(false) {
            self.paused = true;
            return Err(Unwind);
        }
        self.brief(&mut self.search.ledger(), at)
    }
}
