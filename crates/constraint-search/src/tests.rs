use clique_core::{Error, FindMaximum, Graph, Options};
use clique_testing::finder::{check_exact, check_interrupted};
use clique_testing::{Random, small_graphs};

use crate::ConstraintSearch;

#[test]
fn it_matches_the_reference() {
    small_graphs(1, 150).for_each(|graph| check_exact(&ConstraintSearch, &graph));
}

#[test]
fn sets_of_any_width_are_attained_or_refuted() {
    let mut random = Random::new(2);
    for (sets, size, density) in [(9, 5, 0.6), (4, 32, 0.15), (4, 33, 0.15), (3, 70, 0.03)] {
        for planted in [0, sets] {
            let graph = random.partitioned(sets, size, density, planted);
            check_exact(&ConstraintSearch, &graph);
            check_exact(&ConstraintSearch, &random.shuffled(&graph));
        }
    }
}

#[test]
fn a_hidden_clique_is_found_after_restarts() {
    let mut random = Random::new(3);
    let graph = random.partitioned(24, 12, 0.83, 24);
    for threads in [1, 3] {
        let best = ConstraintSearch.maximum(&graph, &Options::new().threads(threads)).unwrap();
        assert!(best.is_optimal() && best.weight == 24 && graph.is_clique(&best.clique));
    }
}

#[test]
fn a_search_that_is_cut_short_has_a_true_bound() {
    check_interrupted(&ConstraintSearch, &Random::new(4).partitioned(12, 10, 0.5, 0));
}

#[test]
fn weights_and_large_graphs_are_refused() {
    let weighted = Graph::from_edges(2, []).unwrap().with_weights([1, 2]).unwrap();
    assert!(matches!(crate::maximum_clique(&weighted), Err(Error::QuestionUnsupported { .. })));
    let large = Graph::from_edges(ConstraintSearch::MAX_VERTICES + 1, []).unwrap();
    assert!(matches!(crate::maximum_clique(&large), Err(Error::GraphTooLarge { .. })));
}
