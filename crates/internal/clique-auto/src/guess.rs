//! The tabu search that supplies a race with good cliques.

use clique_core::internal::{Flow, Meter};
use clique_search::maximum::Incumbent;
use tabu_search::Walk;

use crate::problem::Problem;
use crate::tuning::{GUESS_SET_UP_PER_EDGE, SPARSE_GUESS_VERTICES};

#[derive(Default)]
pub(crate) struct Guesser {
    walk: Option<Walk>,
    spent: u64,
}

impl Guesser {
    /// Brings its work up to `budget`, unless that does not yet pay for a start.
    pub(crate) fn catch_up(
        &mut self,
        problem: &Problem,
        best: &Incumbent,
        budget: u64,
        meter: &mut Meter,
    ) -> Flow {
        let work = budget.saturating_sub(self.spent);
        let walk = match &mut self.walk {
            Some(walk) => walk,
            None if work < GUESS_SET_UP_PER_EDGE * problem.edges() => return Ok(()),
            unstarted => {
                let limit = if problem.is_dense() { usize::MAX } else { SPARSE_GUESS_VERTICES };
                let vertices = &problem.core[..problem.core.len().min(limit)];
                unstarted.insert(Walk::new(&problem.graph, vertices, 0, meter)?)
            }
        };
        self.spent += work;
        walk.run(best, work, meter)
    }
}
