//! The best independent set of a piece that the reductions have left. Branch and reduce begins; a
//! small or dense piece that resists goes to the clique searches, as its complement.

use branch_reduce::Resumable;
use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Weight};
use clique_search::maximum::{Incumbent, Resume};

use crate::entries::ENTRIES;
use crate::solver::Solver;
use crate::tuning::{DENSE_PIECE, SMALL_PIECE, TRIAL_PER_PAIR};

pub(crate) struct Piece {
    graph: Graph,
    search: Box<dyn Resume>,
    /// The work that is left before the complement is built, if it is to be.
    trial: Option<u64>,
}

impl Piece {
    pub(crate) fn new(graph: &Graph) -> Piece {
        let suits_cliques = graph.vertex_count() <= SMALL_PIECE || graph.density() >= DENSE_PIECE;
        let trial =
            suits_cliques.then(|| TRIAL_PER_PAIR * (graph.vertex_count() as u64).pow(2) / 2);
        Piece { graph: graph.clone(), search: Box::new(Resumable::new(graph)), trial }
    }
}

impl Resume for Piece {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        if self.trial.take_if(|trial| *trial == 0).is_some()
            && let Ok(complement) = self.graph.complement()
        {
            self.search = Box::new(Solver::new(&complement, ENTRIES));
        }
        let began = meter.work();
        let is_finished = self.search.run(best, work.min(self.trial.unwrap_or(work)), meter)?;
        self.trial = self.trial.map(|trial| trial.saturating_sub(meter.work() - began));
        Ok(is_finished)
    }

    fn upper_bound(&self) -> Weight {
        self.search.upper_bound()
    }

    fn algorithm(&self) -> &'static str {
        self.search.algorithm()
    }

    fn remains(&self, best: &Incumbent) -> Option<Vec<Task>> {
        self.search.remains(best)
    }

    fn remaining(&self) -> f64 {
        self.search.remaining()
    }
}
