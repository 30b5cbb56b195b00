use std::ops::ControlFlow;

use clique_testing::{Random, boundary_graphs, reference, small_graphs};
use cliques::{Algorithm, Graph, Options, Query, Question, Search, Status, Vertex, Weight};

fn by_listing(graph: &Graph, required: &[Vertex]) -> Vec<Weight> {
    let mut best = vec![0; graph.vertex_count()];
    let cliques = reference::cliques(graph, &Query::maximal());
    for clique in cliques.iter().filter(|clique| required.iter().all(|v| clique.contains(v))) {
        for &vertex in clique {
            best[vertex as usize] = graph.weight_of(clique).max(best[vertex as usize]);
        }
    }
    best
}

#[test]
fn each_vertex_gets_the_weight_of_its_best_clique() {
    let mut random = Random::new(1);
    for graph in small_graphs(1, 200).chain(boundary_graphs(1).step_by(3)) {
        let weighted = random.weighted(&graph, 0..=9);
        for graph in [graph, weighted] {
            let search = Search::new(&graph).options(Options::new().threads(1 + random.below(3)));
            let required: Vec<_> =
                graph.vertices().take(random.below(5).saturating_sub(2)).collect();
            let found = search.containing(required.clone()).maximum_per_vertex().unwrap();
            assert_eq!(found.weights, by_listing(&graph, &required), "{required:?} of {graph:?}");
            assert_eq!(found.status, Status::Finished);
        }
    }
}

#[test]
fn every_algorithm_for_the_maximum_serves() {
    let graph = Random::new(2).graph(60, 0.3);
    for algorithm in Algorithm::answering(Question::MaximumSize) {
        let found = Search::new(&graph).algorithm(algorithm).maximum_per_vertex().unwrap();
        assert_eq!(found.weights, by_listing(&graph, &[]), "{algorithm}");
    }
}

#[test]
fn the_maximal_cliques_are_not_listed() {
    // Moon and Moser's graph has 3^40 of them.
    let pairs = (0..120).flat_map(|u| (0..u).map(move |v| (u, v)));
    let graph = Graph::from_edges(120, pairs.filter(|(u, v)| u / 3 != v / 3)).unwrap();
    assert_eq!(Search::new(&graph).maximum_per_vertex().unwrap().weights, [40; 120]);
}

#[test]
fn a_search_that_is_cut_short_gives_lower_bounds() {
    let graph = Random::new(3).graph(90, 0.45);
    let (truth, mut halts) = (by_listing(&graph, &[]), 0);
    for budget in (0..30).map(|bits| 1 << bits) {
        let search = Search::new(&graph).options(Options::new().budget(budget));
        let found = search.maximum_per_vertex().unwrap();
        assert!(found.weights.iter().zip(&truth).all(|(low, best)| (1..=*best).contains(low)));
        assert!(found.status == Status::OutOfBudget || found.weights == truth);
        halts += usize::from(found.status == Status::OutOfBudget);
    }
    assert!((1..30).contains(&halts));
}

#[test]
fn communities_can_be_kept_to_a_vertex() {
    let bow_tie = Graph::from_edges(5, [(0, 1), (0, 2), (1, 2), (2, 3), (2, 4), (3, 4)]).unwrap();
    let with = |vertex| Search::new(&bow_tie).containing([vertex]).communities(3);
    assert_eq!(with(2).unwrap().members, [[0, 1, 2], [2, 3, 4]]);
    assert_eq!(with(4).unwrap().members, [[2, 3, 4]]);
    assert!(with(5).is_err());
}

#[test]
fn both_heed_the_complement() {
    let graph = Random::new(4).graph(30, 0.7);
    let complement = graph.complement().unwrap();
    let (viewed, built) = (Search::new(&graph).complement(), Search::new(&complement));
    assert_eq!(viewed.maximum_per_vertex().unwrap().weights, by_listing(&complement, &[]));
    assert_eq!(viewed.communities(3).unwrap(), built.communities(3).unwrap());
}

#[test]
fn progress_is_heard_within_a_hard_neighbourhood() {
    let graph = Random::new(5).graph(500, 0.9);
    let options = Options::new().progress(|progress| {
        assert_eq!((progress.best, progress.upper_bound), (None, None));
        ControlFlow::Break(())
    });
    let found = Search::new(&graph).options(options).maximum_per_vertex().unwrap();
    assert_eq!(found.status, Status::Stopped);
}
