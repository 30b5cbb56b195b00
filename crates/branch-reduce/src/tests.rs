use clique_core::internal::Monitor;
use clique_core::{Error, FindMaximum, Graph, Options, Vertex, Weight};
use clique_search::{Goal, Incumbent, Resumable};
use clique_testing::finder::{check_exact, check_interrupted};
use clique_testing::{Random, reference, small_graphs};

use crate::{BranchReduce, Kernel, Root, minimum_vertex_cover};

/// Each graph bare, with ties and zeros, and with weights that a double cannot hold.
fn with_weights(graph: Graph, random: &mut Random) -> [Graph; 4] {
    let most = Weight::MAX / graph.vertex_count().max(2) as Weight;
    let [ties, spread, huge] =
        [0..=3, 1..=200, most - 3..=most].map(|range| random.weighted(&graph, range));
    [graph, ties, spread, huge]
}

fn optimum(graph: &Graph) -> Weight {
    reference::maximum_weight(&graph.complement().unwrap())
}

/// The weight of the set that is found, which must be independent and proven.
fn solved(graph: &Graph, options: &Options) -> Weight {
    let best = BranchReduce.independent_set(graph, options).unwrap();
    assert_eq!(graph.induced(&best.clique).unwrap().edge_count(), 0);
    assert!(best.is_optimal() && graph.weight_of(&best.clique) == best.weight);
    best.weight
}

/// The weight that the reductions prove without a search, if they leave nothing.
fn reduced(graph: &Graph) -> Option<Weight> {
    let options = Options::new();
    let search = Kernel::search(graph, crate::race, &mut Monitor::new(&options).meter());
    (search.open_count() == 0).then(|| search.upper_bound())
}

fn ring(length: Vertex) -> Graph {
    Graph::from_edges(length as usize, (0..length).map(|v| (v, (v + 1) % length))).unwrap()
}

#[test]
fn cliques_match_the_reference() {
    let mut random = Random::new(1);
    for graph in small_graphs(1, 60) {
        with_weights(graph, &mut random).iter().for_each(|graph| check_exact(&BranchReduce, graph));
    }
}

#[test]
fn the_reductions_keep_the_optimum() {
    let mut random = Random::new(2);
    for round in 0..400 {
        for graph in with_weights(random.reducible(6 + round % 12), &mut random) {
            assert_eq!(solved(&graph, &Options::new()), optimum(&graph), "{graph:?}");
        }
    }
}

#[test]
fn paths_rings_and_bipartite_graphs_need_no_search() {
    let path = Graph::from_edges(100_001, (0..100_000).map(|v| (v, v + 1))).unwrap();
    assert_eq!(reduced(&path), Some(50_001));
    assert_eq!(reduced(&ring(1001)), Some(500));
    let cube = (0..64).flat_map(|v| (0..6).map(move |bit| (v, v ^ 1 << bit)));
    assert_eq!(reduced(&Graph::from_edges(64, cube).unwrap()), Some(32));
}

#[test]
fn threads_agree_on_graphs_that_need_a_search() {
    let mut random = Random::new(3);
    for _ in 0..3 {
        for graph in with_weights(random.graph(110, 0.07), &mut random) {
            assert_eq!(solved(&graph, &Options::new()), solved(&graph, &Options::new().threads(3)));
        }
    }
}

#[test]
fn the_relaxation_is_a_true_bound_for_any_weights() {
    let (mut random, options, mut tight) = (Random::new(4), Options::new(), 0);
    let monitor = Monitor::new(&options);
    for _ in 0..30 {
        for graph in with_weights(random.packing(30, 14).complement().unwrap(), &mut random) {
            let (mut root, best, optimum) =
                (Root::new(&graph), Incumbent::above(0), optimum(&graph));
            for _ in 0..10 {
                root.tighten(&best, &mut monitor.meter()).unwrap();
                assert!((best.floor()..=root.bound()).contains(&optimum), "{graph:?}");
            }
            tight += usize::from(root.bound() == optimum);
        }
    }
    assert!(tight > 40);
}

#[test]
fn a_search_that_is_cut_short_has_a_true_bound() {
    let mut random = Random::new(5);
    with_weights(random.graph(60, 0.6), &mut random)
        .iter()
        .for_each(|graph| check_interrupted(&BranchReduce, graph));
}

#[test]
fn a_cover_has_an_end_of_every_edge() {
    let cover = minimum_vertex_cover(&ring(9)).unwrap();
    assert!(
        cover.len() == 5 && ring(9).edges().all(|(u, v)| cover.contains(&u) || cover.contains(&v))
    );
}

#[test]
fn a_start_must_be_independent() {
    let refusal = BranchReduce.independent_set(&ring(5), &Options::new().start([0, 1]));
    assert!(matches!(refusal, Err(Error::NotIndependent { .. })));
}
