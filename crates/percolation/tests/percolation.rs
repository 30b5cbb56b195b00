//! Percolation against its definition.

use std::collections::BTreeSet;

use clique_core::Query;
use clique_testing::{Random, reference, small_graphs};
use percolation::{Graph, Options, Status, Vertex, communities};
use tomita::Tomita;

/// Compares every pair of cliques of exactly `size` vertices.
fn by_definition(graph: &Graph, size: usize) -> Vec<Vec<Vertex>> {
    let (mut unplaced, mut found) = (reference::cliques(graph, &Query::all().size(size)), vec![]);
    while let Some(first) = unplaced.pop() {
        let (mut members, mut frontier) = (BTreeSet::new(), vec![first]);
        while let Some(clique) = frontier.pop() {
            let shared = |other: &[Vertex]| other.iter().filter(|v| clique.contains(v)).count();
            frontier.extend(unplaced.extract_if(.., |other| shared(other) + 1 == size));
            members.extend(clique);
        }
        found.push(Vec::from_iter(members));
    }
    found.sort_by_key(|members| (usize::MAX - members.len(), members.clone()));
    found
}

fn found(graph: &Graph, size: usize, threads: usize) -> Vec<Vec<Vertex>> {
    communities(&Tomita::new(), graph, size, &Options::new().threads(threads)).unwrap().members
}

#[test]
fn small_graphs_agree_with_the_definition() {
    for graph in small_graphs(1, 150).filter(|graph| graph.edge_count() < 160) {
        for size in 1..=7 {
            assert_eq!(found(&graph, size, 1), by_definition(&graph, size), "{size} of {graph:?}");
        }
    }
}

#[test]
fn graphs_near_the_threshold_agree_with_the_definition() {
    let mut random = Random::new(2);
    for (order, density, size) in [(400, 0.04, 3), (120, 0.17, 4), (70, 0.34, 5), (40, 0.56, 7)] {
        for threads in 1..=3 {
            let graph = random.graph(order, density);
            let expected = by_definition(&graph, size);
            assert!(size == 7 || expected.len() > 5, "the sample is too plain");
            assert_eq!(found(&graph, size, threads), expected);
        }
    }
}

#[test]
fn threads_agree_on_a_listing_that_is_long_enough_to_share() {
    let graph = Random::new(3).graph(1500, 0.12);
    let alone = found(&graph, 5, 1);
    assert!(alone.len() > 1000 && alone[0].len() > 10);
    assert_eq!(found(&graph, 5, 3), alone);
}

#[test]
fn large_cliques_that_nearly_coincide_are_told_apart() {
    // The maximal cliques are the first 600 vertices with each of the pairs that follow.
    let pairs = (0..610).flat_map(|u| (0..u).map(move |v| (u, v)));
    let graph = Graph::from_edges(610, pairs.filter(|&(u, v)| v < 600 || u / 2 == v / 2)).unwrap();
    let sizes = |size| found(&graph, size, 1).iter().map(Vec::len).collect::<Vec<_>>();
    assert_eq!([601, 602, 603].map(sizes), [vec![610], vec![602; 5], vec![]]);
}

#[test]
fn a_search_that_is_cut_short_gives_no_community() {
    let graph = Random::new(4).graph(100, 0.3);
    let (whole, mut halts) = (found(&graph, 5, 1), 0);
    for budget in (0..30).map(|bits| 1 << bits) {
        let cut = communities(&Tomita::new(), &graph, 5, &Options::new().budget(budget)).unwrap();
        match cut.status {
            Status::Finished => assert_eq!(cut.members, whole),
            status => assert_eq!((status, cut.members.len()), (Status::OutOfBudget, 0)),
        }
        halts += usize::from(cut.status != Status::Finished);
    }
    assert!((1..30).contains(&halts));
}
