//! The tabu search that supplies a race with good cliques.

use clique_search::Share;
use tabu_search::Walk;

use crate::race::problem::{Entry, Problem};
use crate::tuning::{
    DENSE_GUESSING, GUESS_SET_UP_PER_EDGE, SPARSE_GUESS_VERTICES, SPARSE_GUESSING,
};

pub(super) static TABU_SEARCH: Entry = Entry {
    name: "tabu-search",
    lists_optima: false,
    cost: |problem| {
        Some(1 + ((GUESS_SET_UP_PER_EDGE * problem.edges()) as f64 / trials(problem)) as u64)
    },
    start: |problem, _, meter| {
        let limit = if problem.is_dense() { usize::MAX } else { SPARSE_GUESS_VERTICES };
        let vertices = &problem.core[..problem.core.len().min(limit)];
        let mut walk = Walk::new(&problem.graph, vertices, 0, meter)?;
        walk.share = Share::LocalSearch(trials(problem));
        Ok(Some(Box::new(walk)))
    },
};

/// Its work over that of a trial. It pays for its own set-up from that.
fn trials(problem: &Problem) -> f64 {
    if problem.is_dense() { DENSE_GUESSING } else { SPARSE_GUESSING }
}
