//! The searches against a brute-force reference.

use std::ops::ControlFlow;

use clique_core::internal::Monitor;
use clique_core::{
    Error, FindMaximum, Graph, Kind, ListCliques, Options, Query, Status, Vertex, Weight,
};
use clique_kernel::available_paths;
use clique_search::{Goal, Incumbent, Instance, Outlook, Runner, Strategy};
use clique_testing::{Random, boundary_graphs, listing, reference, small_graphs};
use ostergard::{Ordering, Ostergard};

const ORDERINGS: [Ordering; 8] = [
    Ordering::Default,
    Ordering::Identity,
    Ordering::Reverse,
    Ordering::Degree,
    Ordering::Random { seed: 1 },
    Ordering::UnweightedColouring,
    Ordering::WeightedColouring,
    Ordering::LightestFirst,
];

/// Each graph without weights, then with small, middling and huge ones.
fn weighings(graphs: impl Iterator<Item = Graph>) -> impl Iterator<Item = Graph> {
    let mut random = Random::new(1);
    graphs.flat_map(move |graph| {
        let weighted = [0..=2, 1..=200, 1..=1 << 50].map(|range| random.weighted(&graph, range));
        std::iter::once(graph).chain(weighted)
    })
}

fn assert_finds(algorithm: Ostergard, graph: &Graph, options: &Options, optimum: Weight) {
    let best = algorithm.maximum(graph, options).unwrap();
    assert_eq!((best.weight, best.status), (optimum, Status::Finished), "{algorithm:?} {graph:?}");
    assert!(graph.vertex_count() == 0 || graph.is_maximal_clique(&best.clique));
}

#[test]
fn every_ordering_finds_the_maximum() {
    let mut random = Random::new(2);
    for graph in weighings(small_graphs(2, 150)) {
        let optimum = reference::maximum_weight(&graph);
        for ordering in ORDERINGS {
            assert_finds(Ostergard::new().ordering(ordering), &graph, &Options::new(), optimum);
        }
        let own = Options::new().ordering(random.permutation(graph.vertex_count()));
        assert_finds(Ostergard::new(), &graph, &own, optimum);
        let size = reference::maximum_weight(&graph.without_weights());
        assert_finds(Ostergard::new().ignore_weights(true), &graph, &Options::new(), size);
    }
}

#[test]
fn every_width_path_and_thread_count_finds_the_maximum() {
    for graph in weighings(boundary_graphs(3).step_by(2)) {
        let optimum = reference::maximum_weight(&graph);
        for (path, threads) in available_paths().flat_map(|path| [(path, 1), (path, 3)]) {
            let options = Options::new().cpu(path).threads(threads);
            assert_finds(Ostergard::new(), &graph, &options, optimum);
        }
    }
}

#[test]
fn it_lists_as_the_reference_does() {
    listing::check(&Ostergard::new());
    listing::check(&Ostergard::new().ordering(Ordering::Identity));
}

#[test]
fn it_lists_the_optima() {
    for graph in weighings(small_graphs(4, 150).chain(boundary_graphs(4).step_by(4))) {
        let (optimum, mut found) = (reference::maximum_weight(&graph), Vec::new());
        let mut keep = |clique: &[Vertex]| {
            found.push(clique.to_vec());
            ControlFlow::Continue(())
        };
        Ostergard::new().optima(&graph, optimum, &Options::new().threads(2), &mut keep).unwrap();
        found.sort();
        assert_eq!(found, reference::optima(&graph), "{graph:?}");
    }
}

#[test]
fn it_finds_one_clique_of_a_range_exactly_when_there_is_one() {
    let mut random = Random::new(5);
    for graph in weighings(small_graphs(5, 200)) {
        for kind in [Kind::All, Kind::Maximal] {
            let query = listing::random_query(&mut random, kind, &graph);
            let expected = reference::cliques(&graph, &query);
            let found = Ostergard::new().find_one(&graph, &query, &Options::new()).unwrap();
            assert_eq!(found.status, Status::Finished);
            assert!(found.clique.map_or(expected.is_empty(), |clique| expected.contains(&clique)));
        }
    }
}

#[test]
fn slices_keep_a_true_bound_and_end_at_the_optimum_whatever_the_rival() {
    let mut random = Random::new(6);
    let graphs = [random.graph(70, 0.7), random.graph(200, 0.4)];
    for graph in weighings(graphs.into_iter()) {
        let optimum = reference::maximum_weight(&graph);
        for rival in [0, optimum / 2, optimum - 1, optimum] {
            let options = Options::new();
            let monitor = Monitor::new(&options);
            let meter = &mut monitor.meter();
            let best = Incumbent::above(0);
            let mut runner = Runner::new(
                Ostergard::new()
                    .cliques(Instance { graph: &graph, order: None, goal: &best }, meter)
                    .unwrap(),
            );
            while runner.run(&best, 2000, meter).unwrap() != Outlook::Done {
                best.raise_floor(rival);
                assert!(runner.search.upper_bound() >= optimum && graph.is_clique(&best.clique()));
            }
            assert_eq!(graph.weight_of(&best.clique()).max(rival), optimum);
        }
    }
}

#[test]
fn a_search_that_is_cut_short_gives_a_clique_and_a_true_bound() {
    for graph in weighings(std::iter::once(Random::new(7).graph(180, 0.7))) {
        let optimum = Ostergard::new().maximum(&graph, &Options::new()).unwrap().weight;
        for budget in [0, 10_000, 100_000, 200_000] {
            let best = Ostergard::new().maximum(&graph, &Options::new().budget(budget)).unwrap();
            assert_eq!(best.status, Status::OutOfBudget);
            assert!(graph.is_maximal_clique(&best.clique) && best.upper_bound >= optimum);
        }
    }
}

#[test]
fn a_starting_clique_is_kept_or_beaten() {
    for graph in weighings(small_graphs(8, 60)) {
        let optimum = reference::maximum_weight(&graph);
        for start in reference::cliques(&graph, &Query::maximal()).into_iter().take(4) {
            assert_finds(Ostergard::new(), &graph, &Options::new().start(start), optimum);
        }
    }
}

#[test]
fn a_visitor_may_search_again() {
    let graph = Random::new(9).graph(20, 0.5);
    let mut search_inside = |clique: &[Vertex]| {
        let inside = ostergard::maximum_clique(&graph.induced(clique).unwrap()).unwrap();
        assert_eq!(inside.len(), clique.len());
        ControlFlow::Continue(())
    };
    let listed = Ostergard::new().list(&graph, &Query::all(), &Options::new(), &mut search_inside);
    assert_eq!(listed.unwrap().cliques, reference::cliques(&graph, &Query::all()).len() as u64);
}

#[test]
fn the_orderings_are_those_of_the_manual() {
    let path = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (1, 3)]).unwrap();
    assert_eq!(Ordering::Reverse.of(&path), [3, 2, 1, 0]);
    assert_eq!(Ordering::Degree.of(&path), [0, 2, 3, 1]);
    assert_eq!(Ordering::UnweightedColouring.of(&path), [1, 3, 0, 2]);
    let weighted = path.with_weights([4, 2, 1, 3]).unwrap();
    assert_eq!(Ordering::WeightedColouring.of(&weighted), [2, 0, 1, 3]);
    assert_eq!(Ordering::LightestFirst.of(&weighted), [2, 1, 3, 0]);
}

#[test]
fn a_graph_too_large_for_a_matrix_is_refused() {
    let graph = Graph::from_edges(Ostergard::MAX_VERTICES + 1, []).unwrap();
    assert!(matches!(ostergard::maximum_clique(&graph), Err(Error::GraphTooLarge { .. })));
}
