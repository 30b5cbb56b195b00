//! Maximal cliques against the reference, and on graphs whose answers are known.

use std::ops::ControlFlow;

use clique_generate::{moon_moser, turan};
use clique_testing::{Random, agreement, boundary_graphs, listing, reference, small_graphs};
use tomita::*;

#[test]
fn lists_what_the_reference_does() {
    agreement::check_lists(&Tomita::new(), Kind::Maximal);
}

#[test]
fn keeps_the_contract_of_a_lister() {
    listing::check(&Tomita::new());
}

#[test]
fn counts_what_the_reference_does() {
    agreement::check_counts(&Tomita::new(), Kind::Maximal);
}

#[test]
fn the_iterator_gives_each_clique_once() {
    for graph in small_graphs(1, 100).chain(boundary_graphs(2)) {
        assert!(maximal_cliques(&graph) == reference::cliques(&graph, &Query::maximal()));
    }
}

#[test]
fn the_iterator_is_lazy() {
    let graph = moon_moser(300).unwrap();
    let first = MaximalCliques::new(&graph).take(20);
    assert_eq!(first.filter(|clique| graph.is_maximal_clique(clique)).count(), 20);
}

#[test]
fn threads_share_a_single_root() {
    let graph = Random::new(3).shuffled(&moon_moser(45).unwrap());
    for options in agreement::settings() {
        let counts = Tomita::new().count(&graph, &Query::maximal(), &options).unwrap();
        assert_eq!((counts.by_size.len(), counts.total()), (16, 3u64.pow(15).into()));
    }
}

#[test]
fn a_huge_clique_takes_few_nodes() {
    let graph = Graph::from_edges(2000, [(0, 1), (70, 900), (5, 1999)]).unwrap();
    let graph = graph.complement().unwrap();
    let counts =
        Tomita::new().count(&graph, &Query::maximal(), &Options::new().threads(3)).unwrap();
    assert_eq!(counts.by_size[1997], 8);
    assert!(counts.total() == 8 && counts.nodes < 20, "{} nodes", counts.nodes);
}

#[test]
fn a_deep_search_needs_little_stack() {
    let graph = turan(1200, 600).unwrap();
    let search = std::thread::Builder::new().stack_size(64 << 10).spawn(move || {
        Tomita::new().list(&graph, &Query::maximal(), &Options::new(), &mut |clique| {
            assert!(graph.is_maximal_clique(clique) && clique.is_sorted());
            ControlFlow::Break(())
        })
    });
    assert_eq!(search.unwrap().join().unwrap().unwrap().cliques, 1);
}

#[test]
fn a_hub_costs_linear_work() {
    const RIM: u32 = 100_000;
    let wheel = (0..RIM).flat_map(|v| [(v, (v + 1) % RIM), (v, RIM)]);
    let graph = Graph::from_edges(RIM as usize + 1, wheel).unwrap();
    let options = Options::new().budget(500 * u64::from(RIM));
    let counts = Tomita::new().count(&graph, &Query::maximal(), &options).unwrap();
    assert_eq!((counts.status, counts.total()), (Status::Finished, u64::from(RIM).into()));
}

#[test]
fn a_core_of_hubs_has_thousands_of_excluded_vertices() {
    let mut random = Random::new(4);
    let mut edges: Vec<_> = random.graph(24, 0.8).edges().collect();
    for leaf in 24..3000 {
        edges.extend(
            (0..24)
                .filter(|&hub| random.chance(if hub < 12 { 0.5 } else { 0.05 }))
                .map(|hub| (hub, leaf)),
        );
    }
    let graph = Graph::from_edges(3000, edges).unwrap();
    assert!(maximal_cliques(&graph) == reference::cliques(&graph, &Query::maximal()));
}

#[test]
fn cliques_of_every_length_come_sorted() {
    for order in [20, 40, 64, 65, 90] {
        let graph = Random::new(5).shuffled(&turan(order, order - 6).unwrap());
        for options in agreement::settings() {
            let mut found = listing::in_order(&Tomita::new(), &graph, &Query::maximal(), &options);
            found.sort_unstable();
            assert!(
                found.iter().all(|clique| graph.is_maximal_clique(clique) && clique.is_sorted())
            );
            assert!(found.len() == 64 && found == maximal_cliques(&graph));
        }
    }
}

#[test]
fn a_least_size_prunes() {
    let (graph, options) = (moon_moser(150).unwrap(), Options::new().budget(10_000_000));
    let counts = Tomita::new().count(&graph, &Query::maximal().min_size(51), &options).unwrap();
    assert_eq!((counts.status, counts.total()), (Status::Finished, 0.into()));
}

#[test]
fn a_graph_that_is_peeled_in_layers_has_the_cliques_of_its_components() {
    let components: Vec<_> = small_graphs(6, 2000).collect();
    let (mut edges, mut count) = (Vec::new(), 0);
    for graph in &components {
        edges.extend(graph.edges().map(|(u, v)| (count + u, count + v)));
        count += graph.vertex_count() as u32;
    }
    assert!(count > 10_000);
    let graph = Random::new(6).shuffled(&Graph::from_edges(count as usize, edges).unwrap());
    for query in [1, 3, 6].map(|size| Query::maximal().min_size(size)) {
        let expected = components.iter().map(|graph| reference::cliques(graph, &query).len());
        let counts = Tomita::new().count(&graph, &query, &Options::new().threads(2)).unwrap();
        assert_eq!(counts.total(), expected.sum::<usize>() as u64);
    }
}

#[test]
fn a_least_weight_prunes_small_subproblems() {
    let mut random = Random::new(7);
    let graph = random.graph(60, 0.7);
    let graph = random.weighted(&graph, 1..=200);
    let count = |query| Tomita::new().count(&graph, &query, &Options::new()).unwrap();
    let query = Query::maximal().min_weight(reference::maximum_weight(&graph) - 50);
    let (heavy, every) = (count(query), count(Query::maximal()));
    assert_eq!(heavy.total(), reference::cliques(&graph, &query).len() as u64);
    assert!(10 * heavy.nodes < every.nodes, "{} of {} nodes", heavy.nodes, every.nodes);
}

#[test]
fn the_work_for_a_clique_of_a_bipartite_graph_is_small() {
    // One edge within a side makes 300 triangles out of 600 edges.
    let edges = (0..300).flat_map(|u| (300..600).map(move |v| (u, v))).chain([(0, 1)]);
    let graph = Random::new(1).shuffled(&Graph::from_edges(600, edges).unwrap());
    let counts = Tomita::new().count(&graph, &Query::maximal(), &Options::new()).unwrap();
    assert_eq!(counts.by_size, [0, 0, 298 * 300, 300].map(Count::from));
    assert!(counts.nodes < 1000, "{} nodes", counts.nodes);
    let cliques = maximal_cliques(&graph);
    assert!(cliques.len() == 299 * 300 && cliques.windows(2).all(|pair| pair[0] < pair[1]));
    assert!(cliques.iter().step_by(50).all(|it| it.is_sorted() && graph.is_maximal_clique(it)));
}
