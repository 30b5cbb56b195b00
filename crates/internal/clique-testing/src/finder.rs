//! What every maximum search must do, as checks against the reference.

use std::ops::ControlFlow;

use clique_core::internal::CpuPath;
use clique_core::{FindMaximum, Graph, Options, Status, Vertex};

use crate::reference;

/// Checks the optimum and the optima of `graph`, on each CPU path and on one and three threads.
pub fn check_exact(finder: &dyn FindMaximum, graph: &Graph) {
    let optima = reference::optima(graph);
    let optimum = optima.first().map_or(0, |clique| graph.weight_of(clique));
    for (path, threads) in CpuPath::ALL.into_iter().flat_map(|path| [(path, 1), (path, 3)]) {
        let options = Options::new().cpu(path).threads(threads);
        let context = format!("{path:?}, {threads} threads");
        let best = finder.maximum(graph, &options).unwrap();
        assert_eq!((best.weight, best.upper_bound), (optimum, optimum), "{context}, {graph:?}");
        assert!(best.is_optimal() && (optima.is_empty() || optima.contains(&best.clique)));
        assert_eq!(optima_of(finder, graph, &options), optima, "{context}, {graph:?}");
    }
}

/// The optima that `finder` lists, sorted.
pub fn optima_of(finder: &dyn FindMaximum, graph: &Graph, options: &Options) -> Vec<Vec<Vertex>> {
    let optimum = finder.maximum(graph, options).unwrap().weight;
    let mut found = Vec::new();
    let mut collect = |clique: &[Vertex]| {
        found.push(clique.to_vec());
        ControlFlow::Continue(())
    };
    let listed = finder.optima(graph, optimum, options, &mut collect).unwrap();
    assert_eq!((listed.status, listed.cliques), (Status::Finished, found.len() as u64));
    found.sort();
    found
}

/// Cuts a search of `graph` short at every stage, and checks its clique and its bound each time.
pub fn check_interrupted(finder: &dyn FindMaximum, graph: &Graph) {
    let optimum = reference::maximum_weight(graph);
    let mut budget = 0;
    loop {
        let best = finder.maximum(graph, &Options::new().budget(budget)).unwrap();
        assert!(
            graph.is_maximal_clique(&best.clique) && graph.weight_of(&best.clique) == best.weight
        );
        assert!((best.weight..=best.upper_bound).contains(&optimum), "{budget}: {best:?}");
        if best.is_optimal() {
            return assert!(budget > 0, "the graph is too easy to interrupt");
        }
        assert_eq!(best.status, Status::OutOfBudget);
        budget += budget / 2 + 100;
    }
}
