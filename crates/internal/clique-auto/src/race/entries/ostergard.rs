//! Östergård's search in a race.

use clique_core::Vertex;
use clique_core::internal::{Flow, Meter};
use clique_search::{Goal, Started, Trust};
use ostergard::{Ordering, Ostergard, Racing};

use super::orders::{by_clusters, completed, structural_set_up};
use crate::race::problem::{Entry, Problem};
use crate::tuning::{
    LEAST_CORE_SHARE, OPENING_DENSITY, OPENING_PER_EDGE, OPENING_VERTICES, SET_UP_PER_EDGE,
    WEIGHTED_CLUSTERS_SET_UP,
};

/// [`IN_OWN_ORDER`] before any other search, on a small dense graph. It needs little to start, and
/// where its table is a good bound, as on codes and near joins, nothing more.
pub(super) static OPENING: Entry = Entry {
    name: "ostergard-first",
    lists_optima: true,
    cost: |problem| opens(problem).then_some(0),
    start: |problem, goal, meter| {
        in_own_order(problem, OPENING_PER_EDGE * problem.edges(), goal, meter)
    },
};

/// In its own order: for codes, and for weights at low density.
pub(super) static IN_OWN_ORDER: Entry = Entry {
    name: "ostergard",
    lists_optima: true,
    cost: |problem| {
        (applies(problem) && !opens(problem)).then(|| SET_UP_PER_EDGE * problem.edges())
    },
    start: |problem, goal, meter| in_own_order(problem, 0, goal, meter),
};

/// Cluster by cluster: for graphs that are nearly joins.
pub(super) static BY_CLUSTERS: Entry = Entry {
    name: "ostergard-by-clusters",
    lists_optima: true,
    cost: |problem| {
        applies(problem).then(|| match problem.graph.is_weighted() {
            true => WEIGHTED_CLUSTERS_SET_UP + (problem.core.len() as u64).pow(3) / 64,
            false => structural_set_up(problem),
        })
    },
    start: |problem, goal, meter| {
        let order = completed(by_clusters(problem.complement(meter)?, meter)?, &problem.graph);
        start(problem, order, Racing { trust: Trust::Firm, opening: 0 }, goal, meter)
    },
};

fn applies(problem: &Problem) -> bool {
    let most = Ostergard::MAX_VERTICES.min(LEAST_CORE_SHARE * problem.core.len());
    problem.is_dense() && problem.graph.vertex_count() <= most
}

fn opens(problem @ Problem { graph, .. }: &Problem) -> bool {
    let is_small = OPENING_VERTICES.contains(&graph.vertex_count());
    is_small && graph.density() >= OPENING_DENSITY && applies(problem)
}

fn in_own_order(
    problem: &Problem,
    opening: u64,
    goal: &dyn Goal,
    meter: &mut Meter,
) -> Flow<Started> {
    // With weights it often wins against a forecast that is far too high. With symmetry too, the graph
    // is likely a code, on which it can end with no warning.
    let trust = match problem.graph.is_weighted() {
        false => Trust::Firm,
        true if opening == 0 && problem.orbit(meter)?.is_some() => Trust::None,
        true => Trust::Rough,
    };
    let order = Ordering::Default.metered(&problem.graph, meter)?;
    start(problem, order, Racing { trust, opening }, goal, meter)
}

fn start(
    problem: &Problem,
    order: Vec<Vertex>,
    racing: Racing,
    goal: &dyn Goal,
    meter: &mut Meter,
) -> Flow<Started> {
    ostergard::start(&problem.graph, order, racing, goal, meter).map(Some)
}
