//! Östergård's search, which fills a table vertex by vertex, in a race.

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Vertex, Weight};
use clique_search::maximum::{Goal, Incumbent};
use ostergard::{Ordering, Ostergard, Resumable};

use super::forecast::Forecast;
use super::orders::{by_clusters, completed, structural_set_up};
use crate::contender::{Contender, Entry, Method, Trust};
use crate::problem::Problem;
use crate::tuning::{
    CHALLENGER_HANDICAP, LEAST_CORE_SHARE, OPTIMIST_HANDICAP, SET_UP_PER_EDGE, UNDERRATED_SHARE,
    WEIGHTED_CLUSTERS_SET_UP, WEIGHTED_CODE_SHARE,
};

/// In its own order: for codes, and for weights at low density.
pub(super) const IN_OWN_ORDER: Entry = Entry {
    set_up: |problem| applies(problem).then(|| SET_UP_PER_EDGE * problem.edges()),
    lists: true,
    start: |Problem { graph, is_symmetric, .. }, _, _, meter| {
        let mut trust = Trust::PLAIN;
        if graph.is_weighted() {
            trust.trailing_share = UNDERRATED_SHARE;
            trust.sure_share = if is_symmetric.get() { WEIGHTED_CODE_SHARE } else { 0.0 };
        }
        start(graph, Ordering::Default.metered(graph, meter)?, trust, meter)
    },
};

/// Cluster by cluster: for graphs that are nearly joins.
pub(super) const BY_CLUSTERS: Entry = Entry {
    set_up: |problem| {
        applies(problem).then(|| match problem.graph.is_weighted() {
            true => WEIGHTED_CLUSTERS_SET_UP + (problem.core.len() as u64).pow(3) / 64,
            false => structural_set_up(problem),
        })
    },
    lists: true,
    start: |problem, _, _, meter| {
        let order = by_clusters(problem.complement(meter)?, meter)?;
        start(&problem.graph, completed(order, &problem.graph), Trust::PLAIN, meter)
    },
};

fn applies(problem: &Problem) -> bool {
    let most = Ostergard::MAX_VERTICES.min(LEAST_CORE_SHARE * problem.core.len());
    problem.is_dense() && problem.graph.vertex_count() <= most
}

fn start(
    graph: &Graph,
    order: Vec<Vertex>,
    trust: Trust,
    meter: &mut Meter,
) -> Flow<Option<Box<dyn Contender>>> {
    let handicap = if graph.is_weighted() { CHALLENGER_HANDICAP } else { OPTIMIST_HANDICAP };
    let (search, trust) = (Resumable::new(graph, &order, meter)?, Trust { handicap, ..trust });
    Ok(Some(Box::new(Table { search, order, trust, forecast: Forecast::default() })))
}

struct Table {
    search: Resumable,
    order: Vec<Vertex>,
    trust: Trust,
    forecast: Forecast,
}

impl Contender for Table {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow {
        self.search.beat(best.floor());
        let flow = self.search.run(work, meter);
        best.offer(&self.search.best(), self.search.best_weight(), meter);
        flow
    }

    fn forecast(&mut self, _: &Incumbent, spent: u64) -> Option<f64> {
        let progress = self.search.vertices_done() as f64 / self.search.vertex_count() as f64;
        (!self.search.is_finished()).then(|| self.forecast.update(spent, progress))
    }

    fn trust(&self) -> Trust {
        self.trust
    }

    fn upper_bound(&self) -> Weight {
        self.search.upper_bound()
    }

    fn algorithm(&self) -> &'static str {
        "ostergard"
    }

    fn method(&self) -> Option<Method<'_>> {
        let finder = &const { Ostergard::new() };
        Some(Method { name: self.algorithm(), finder, order: Some(&self.order) })
    }

    fn remains(&self, _: &Incumbent) -> Option<Vec<Task>> {
        let (done, left) = self.order.split_at(self.search.vertices_done());
        (!left.is_empty()).then(|| vec![Task::fan(Vec::new(), done.to_vec(), left)])
    }
}
