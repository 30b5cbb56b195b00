//! Constraint search in a race: for graphs that split into little more sets than a clique has vertices.

use clique_core::Weight;
use clique_core::internal::{Flow, Meter, Task};
use clique_search::Partition;
use clique_search::maximum::{Goal, Incumbent};
use constraint_search::{ConstraintSearch, Resumable};

use super::orders::{matrix_set_up, structural_set_up};
use crate::contender::{Contender, Entry, Trust};
use crate::problem::Problem;
use crate::tuning::{PESSIMIST_HANDICAP, TIGHT_PARTITION, TIGHT_SHARE, UNDERRATED_SHARE};

/// With the sets that the numbers of the vertices show.
pub(super) const AS_NUMBERED: Entry = Entry {
    set_up: |problem| applies(problem).then(|| matrix_set_up(problem)),
    lists: false,
    start: |problem, best, _, meter| {
        start(problem, &Partition::as_numbered(problem.complement(meter)?, meter)?, best, meter)
    },
};

/// With those that a greedy search finds, if they are fewer.
pub(super) const LARGEST_FIRST: Entry = Entry {
    set_up: |problem| applies(problem).then(|| structural_set_up(problem)),
    lists: false,
    start: |problem, best, _, meter| {
        let complement = problem.complement(meter)?;
        let partition = problem.partition(meter)?.clone().repacked(complement, meter)?;
        let is_better =
            partition.sets.len() < Partition::as_numbered(complement, meter)?.sets.len();
        if is_better { start(problem, &partition, best, meter) } else { Ok(None) }
    },
};

fn applies(problem: &Problem) -> bool {
    problem.is_dense()
        && !problem.graph.is_weighted()
        && problem.core.len() <= ConstraintSearch::MAX_VERTICES
}

fn start(
    problem: &Problem,
    partition: &Partition,
    best: &Incumbent,
    meter: &mut Meter,
) -> Flow<Option<Box<dyn Contender>>> {
    if partition.sets.len() as f64 > TIGHT_PARTITION * best.floor() as f64 {
        return Ok(None);
    }
    let search = constraint_search::start(problem.complement(meter)?, partition, meter)?;
    Ok(Some(Box::new(Constraints { search })))
}

struct Constraints {
    search: Box<dyn Resumable>,
}

impl Contender for Constraints {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow {
        self.search.run(best, work, meter)
    }

    fn forecast(&mut self, best: &Incumbent, _: u64) -> Option<f64> {
        (self.upper_bound() > best.floor()).then(|| self.search.remaining(best.floor()))
    }

    fn trust(&self) -> Trust {
        let sure_share = if self.search.may_be_tight() { TIGHT_SHARE } else { 0.0 };
        Trust { handicap: PESSIMIST_HANDICAP, trailing_share: UNDERRATED_SHARE, sure_share }
    }

    fn upper_bound(&self) -> Weight {
        self.search.upper_bound()
    }

    fn algorithm(&self) -> &'static str {
        constraint_search::NAME
    }

    fn remains(&self, best: &Incumbent) -> Option<Vec<Task>> {
        self.search.remains().filter(|_| self.upper_bound().saturating_sub(1) <= best.floor())
    }
}
