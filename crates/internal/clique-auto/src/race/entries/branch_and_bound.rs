//! `bbmc`, or with weights `tavares`, in a race.

use std::sync::Arc;

use clique_core::Vertex;
use clique_core::internal::{Flow, Meter};
use clique_search::maximum::{Sorting, Tree};
use clique_search::{Goal, Oriented, Started};

use super::aspiration::Aspiring;
use super::orders::structural_set_up;
use crate::race::problem::{Entry, Problem, usual_bounding};

/// In degeneracy order: for networks and random-like graphs. It is the usual winner.
pub(crate) static BY_CORES: Entry = Entry {
    name: "branch-and-bound",
    lists_optima: true,
    cost: |_| Some(0),
    start: |problem, goal, meter| {
        start(problem, problem.oriented.clone(), Sorting::WhereHeavy, goal, meter)
    },
};

/// One independent set after another: for graphs built from such sets.
pub(crate) static BY_INDEPENDENT_SETS: Entry = Entry {
    name: "branch-and-bound-by-sets",
    lists_optima: true,
    cost: |problem| problem.is_dense().then(|| structural_set_up(problem)),
    start: |problem, goal, meter| {
        let order = order_by_sets(problem, meter)?;
        start(problem, Tree::orient(&problem.graph, order, meter)?, Sorting::Never, goal, meter)
    },
};

/// The order of [`BY_INDEPENDENT_SETS`].
pub(crate) fn order_by_sets(problem: &Problem, meter: &mut Meter) -> Flow<Vec<Vertex>> {
    Ok(problem.partition(meter)?.sets.iter().flatten().map(|&index| problem.core[index]).collect())
}

fn start(
    Problem { graph, .. }: &Problem,
    oriented: Arc<Oriented>,
    sorting: Sorting,
    goal: &dyn Goal,
    meter: &mut Meter,
) -> Flow<Started> {
    let tree = Tree::new(usual_bounding(graph), graph, oriented, sorting, meter)?;
    Ok(Some(Box::new(Aspiring::new(graph, tree, goal))))
}
