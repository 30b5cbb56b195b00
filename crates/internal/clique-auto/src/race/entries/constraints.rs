//! Constraint search in a race: for graphs that split into little more sets than a clique has vertices.

use clique_core::internal::{Flow, Meter};
use clique_search::{Goal, Partition, Started};
use constraint_search::ConstraintSearch;

use super::orders::{matrix_set_up, structural_set_up};
use crate::race::problem::{Entry, Problem};
use crate::tuning::TIGHT_PARTITION;

/// With the sets that the numbers of the vertices show.
pub(super) static AS_NUMBERED: Entry = Entry {
    name: "constraint-search",
    lists_optima: false,
    cost: |problem| applies(problem).then(|| matrix_set_up(problem)),
    start: |problem, goal, meter| {
        start(problem, &Partition::as_numbered(problem.complement(meter)?, meter)?, goal, meter)
    },
};

/// With the sets that a greedy search finds, if they are fewer than those of the numbers.
pub(super) static LARGEST_FIRST: Entry = Entry {
    name: "constraint-search-by-sets",
    lists_optima: false,
    cost: |problem| applies(problem).then(|| structural_set_up(problem)),
    start: |problem, goal, meter| {
        let complement = problem.complement(meter)?;
        let partition = problem.partition(meter)?.clone().repacked(complement, meter)?;
        let is_better =
            partition.sets.len() < Partition::as_numbered(complement, meter)?.sets.len();
        if is_better { start(problem, &partition, goal, meter) } else { Ok(None) }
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
    goal: &dyn Goal,
    meter: &mut Meter,
) -> Flow<Started> {
    if partition.sets.len() as f64 > TIGHT_PARTITION * goal.floor() as f64 {
        return Ok(None);
    }
    constraint_search::start(problem.complement(meter)?, partition, meter).map(Some)
}
