//! Counts against the reference, and on graphs whose answers are known.

use clique_generate::turan;
use clique_testing::{Random, agreement, reference};
use num_bigint::BigUint;
use pivoter::*;

fn power(base: u8, exponent: u32) -> BigUint {
    BigUint::from(base).pow(exponent)
}

#[test]
fn counts_what_the_reference_does() {
    agreement::check_counts(&Pivoter::new(), Kind::All);
}

#[test]
fn a_complete_graph_is_one_leaf() {
    let graph = turan(300, 300).unwrap();
    let counts = Pivoter::new().count_per_vertex(&graph, &Query::all(), &Options::new()).unwrap();
    assert_eq!(counts.total(), Count::from_big(power(2, 300) - 1u8));
    assert_eq!(counts.by_size[3], 300 * 299 * 298 / 6);
    assert_eq!(counts.per_vertex, Some(vec![Count::from_big(power(2, 299)); 300]));
    assert!(counts.nodes < 5, "{} nodes", counts.nodes);
}

#[test]
fn large_counts_are_exact_below_many_branches() {
    // 17 parts of two vertices, and 166 of one.
    let graph = Random::new(1).shuffled(&turan(200, 183).unwrap());
    let with_empty = power(3, 17) * power(2, 166);
    for options in agreement::settings() {
        let counts = Pivoter::new().count_per_vertex(&graph, &Query::all(), &options).unwrap();
        assert_eq!(counts.total(), Count::from_big(&with_empty - 1u8));
        for (vertex, count) in graph.vertices().zip(counts.per_vertex.unwrap()) {
            let choices = if graph.degree(vertex) == 199 { 2u8 } else { 3 };
            assert_eq!(count, Count::from_big(&with_empty / choices));
        }
    }
}

#[test]
fn bounds_on_size_prune() {
    let (graph, options) = (turan(200, 50).unwrap(), Options::new().budget(100_000_000));
    for (query, expected) in [(Query::all().size(3), 19_600 * 64), (Query::all().min_size(51), 0)] {
        let counts = Pivoter::new().count(&graph, &query, &options).unwrap();
        assert_eq!((counts.status, counts.total()), (Status::Finished, expected.into()));
    }
    let unbounded = Pivoter::new().count(&graph, &Query::all(), &Options::new().budget(1_000_000));
    assert_eq!(unbounded.unwrap().status, Status::OutOfBudget);
}

#[test]
fn maximal_cliques_are_refused() {
    let counts = Pivoter::new().count(&Graph::default(), &Query::maximal(), &Options::new());
    assert!(matches!(counts, Err(Error::QuestionUnsupported { .. })));
}

#[test]
fn triangles_of_a_dense_graph_come_from_degrees() {
    let (graph, options) = (turan(300, 100).unwrap(), Options::new().budget(5_000_000));
    let counts = Pivoter::new().count_per_vertex(&graph, &Query::all().size(3), &options).unwrap();
    assert_eq!((counts.status, counts.total()), (Status::Finished, (300 * 297 * 294 / 6).into()));
    assert_eq!(counts.per_vertex, Some(vec![Count::from(297 * 294 / 2); 300]));
}

#[test]
fn a_vertex_that_is_too_heavy_does_not_stop_the_pivoting() {
    let (query, options) = (Query::all().max_weight(100), Options::new().budget(1_000_000));
    for heavy in [0, 30, 59] {
        let weights: Vec<_> = (0..60).map(|v| if v == heavy { 1000 } else { 1 }).collect();
        let graph = turan(60, 60).unwrap().with_weights(weights).unwrap();
        let counts = Pivoter::new().count(&graph, &query, &options).unwrap();
        assert_eq!((counts.status, counts.total()), (Status::Finished, ((1 << 59) - 1).into()));
    }
}

#[test]
fn a_bound_on_weight_may_cut_through_a_large_clique() {
    let options = Options::new().budget(200_000_000);
    let few_values = [7, 1 << 40, 3 << 50].repeat(29);
    for weights in [few_values, (1..=50).collect()] {
        let order = weights.len();
        let graph = turan(order, order).unwrap().with_weights(weights).unwrap();
        // The total is odd, so of a subset and its complement exactly one is under half.
        assert_eq!(graph.total_weight() % 2, 1);
        let (half, subsets) = (graph.total_weight() / 2, power(2, order as u32 - 1));
        let [light, heavy] = [Query::all().max_weight(half), Query::all().min_weight(half + 1)]
            .map(|query| Pivoter::new().count_per_vertex(&graph, &query, &options).unwrap());
        assert_eq!(light.total(), Count::from_big(&subsets - 1u8));
        assert_eq!(heavy.total(), Count::from_big(subsets.clone()));
        for (light, heavy) in light.per_vertex.unwrap().iter().zip(heavy.per_vertex.unwrap()) {
            assert_eq!(light.to_u128().unwrap() + heavy.to_u128().unwrap(), 1 << (order - 1));
        }
    }
}

#[test]
fn weights_that_are_all_unlike_are_counted_too() {
    let mut random = Random::new(3);
    let graph = random.graph(70, 0.5);
    let graph = random.weighted(&graph, 1 << 30..=1 << 40);
    let query = Query::all().min_weight(3 << 39).max_weight(5 << 39);
    let counts = Pivoter::new().count(&graph, &query, &Options::new()).unwrap();
    assert_eq!(counts.total(), reference::cliques(&graph, &query).len() as u64);
}
