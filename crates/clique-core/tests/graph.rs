//! The graph against plain sets of edges.

use std::collections::BTreeSet;

use clique_core::{Error, Graph, GraphBuilder, Query, Vertex, VertexSet};
use clique_testing::{Random, reference, small_graphs};

#[test]
fn building_sorts_merges_and_drops_loops() {
    let mut random = Random::new(1);
    for round in 0..200 {
        let n = 1 + random.below(30);
        let mut edges: Vec<_> = (0..random.below(90))
            .map(|_| (random.below(n) as Vertex, random.below(n) as Vertex))
            .collect();
        if round % 2 == 0 {
            edges.iter_mut().for_each(|(u, v)| (*u, *v) = (*u.min(v), *u.max(v)));
            edges.sort_unstable();
        }
        let arcs: BTreeSet<_> =
            edges.iter().filter(|(u, v)| u != v).flat_map(|&(u, v)| [(u, v), (v, u)]).collect();
        let graph = Graph::from_edges(n, edges).unwrap();
        let rows = graph.vertices().flat_map(|u| graph.neighbours(u).iter().map(move |&v| (u, v)));
        assert!(rows.eq(arcs.iter().copied()));
        assert!(graph.edges().eq(arcs.into_iter().filter(|(u, v)| u < v)));
    }
}

#[test]
fn bad_input_is_an_error() {
    let graph = Graph::from_edges(2, [(0, 1)]).unwrap();
    assert!(matches!(Graph::from_edges(2, [(0, 2)]), Err(Error::NoSuchVertex { vertex: 2, .. })));
    assert!(matches!(Graph::from_edges(usize::MAX, []), Err(Error::TooManyVertices { .. })));
    assert_eq!(graph.with_weights([u64::MAX, 1]), Err(Error::WeightOverflow));
    assert!(matches!(graph.with_weights([1]), Err(Error::WrongLength { .. })));
    assert_eq!(graph.relabelled(&[1, 1]), Err(Error::RepeatedVertex { vertex: 1 }));
    assert!(!graph.is_clique(&[7]) && !graph.is_clique(&[0, 0]));
    assert_eq!((graph.degree(Vertex::MAX), graph.weight(2)), (0, 0));
}

#[test]
fn a_huge_complement_is_refused_with_its_size() {
    let error = Graph::from_edges(1_000_000, []).unwrap().complement().unwrap_err();
    assert_eq!(
        error.to_string(),
        "not enough memory for the complement, which may take 4 GiB: it needs 4.0 TB"
    );
}

#[test]
fn complement_and_subgraph_have_the_right_edges_and_weights() {
    let mut random = Random::new(2);
    for graph in small_graphs(2, 100) {
        let graph = random.weighted(&graph, 0..=9);
        let complement = graph.complement().unwrap();
        let mut kept = random.permutation(graph.vertex_count());
        kept.truncate(random.below(kept.len() + 1));
        let subgraph = graph.induced(&kept).unwrap();
        for (i, &u) in (0..).zip(&kept) {
            assert_eq!(subgraph.weight(i), graph.weight(u));
            for (j, &v) in (0..).zip(&kept) {
                assert_eq!(subgraph.has_edge(i, j), graph.has_edge(u, v));
                assert_eq!(complement.has_edge(u, v), u != v && !graph.has_edge(u, v));
            }
        }
        assert_eq!(complement.complement().unwrap(), graph);
    }
}

#[test]
fn degeneracy_removes_a_vertex_of_least_degree_each_time() {
    for graph in small_graphs(3, 300) {
        let degeneracy = graph.degeneracy();
        let mut core = 0;
        for (position, &vertex) in degeneracy.order().iter().enumerate() {
            let rest = graph.induced(&degeneracy.order()[position..]).unwrap();
            assert!(rest.vertices().all(|other| rest.degree(other) >= rest.degree(0)));
            core = core.max(rest.degree(0));
            assert_eq!(degeneracy.core_numbers()[vertex as usize] as usize, core);
            assert_eq!(degeneracy.positions()[vertex as usize] as usize, position);
        }
        assert_eq!(degeneracy.value(), core);
    }
}

#[test]
fn maximality_agrees_with_the_reference() {
    for graph in small_graphs(4, 40) {
        let mut cliques = reference::cliques(&graph, &Query::all());
        cliques.retain(|clique| graph.is_maximal_clique(clique));
        assert_eq!(cliques, reference::cliques(&graph, &Query::maximal()));
    }
}

#[test]
fn a_tightened_query_asks_for_the_same_cliques() {
    let mut random = Random::new(5);
    for graph in small_graphs(5, 200) {
        let lightest = random.below(3) as u64;
        let heaviest = lightest + random.below(3) as u64;
        let graph = random.weighted(&graph, lightest..=heaviest);
        let query =
            Query::all().min_weight(random.below(6) as u64).max_weight(random.below(12) as u64);
        let tightened = query.tightened(&graph);
        assert_eq!(reference::cliques(&graph, &tightened), reference::cliques(&graph, &query));
    }
}

#[test]
fn vertex_sets_of_different_lengths_combine() {
    let mut wide: VertexSet = [1, 64, 200].into_iter().collect();
    let narrow: VertexSet = [1, 2].into_iter().collect();
    assert!(wide.union(&narrow).iter().eq([1, 2, 64, 200]));
    assert!(wide.iter().rev().eq([200, 64, 1]) && wide.intersection(&narrow).iter().eq([1]));
    assert!(wide != narrow && !wide.insert(64) && !narrow.contains(64));
    assert!(narrow.difference(&wide).iter().eq([2]));
    assert!(wide.remove(200) && wide.remove(64) && !wide.remove(900) && wide.insert(2));
    assert!(wide == narrow && wide.is_subset(&narrow) && wide.len() == 2);
}

#[test]
fn edits_change_only_what_they_name() {
    let weighted = |edges: &[_], weights: &[u64]| {
        Graph::from_edges(weights.len(), edges.iter().copied())?.with_weights(weights)
    };
    let path = weighted(&[(0, 1), (1, 2)], &[5, 6, 7]).unwrap();
    let triangle = path.with_edges([(2, 0), (0, 1)]).unwrap();
    assert_eq!((path.regular_degree(), triangle.regular_degree()), (None, Some(2)));
    assert_eq!(triangle.without_edges([(2, 0), (1, 9)]).as_ref(), Ok(&path));
    assert_eq!(path.resized(2), weighted(&[(0, 1)], &[5, 6]));
    assert_eq!(path.resized(4), weighted(&[(0, 1), (1, 2)], &[5, 6, 7, 1]));
    assert_eq!(path.resized(9).unwrap().cropped().as_ref(), Ok(&path));
    assert_eq!(path.with_edges([(0, 3)]), Err(Error::NoSuchVertex { vertex: 3, vertex_count: 3 }));
}

#[test]
fn edges_in_any_order_give_the_same_rows() {
    // Large graphs are built in another way than small ones, and sorted edges than unsorted.
    for order in [300u32, 200_000] {
        let end = |index: u32, step: u32| index * step % 293 * (order / 300);
        let edges: Vec<_> = (0..5000).map(|index| (end(index / 7, 101), end(index, 57))).collect();
        let mut sorted: Vec<_> = edges.iter().map(|&(u, v)| (u.min(v), u.max(v))).collect();
        sorted.retain(|(u, v)| u != v);
        sorted.sort_unstable();
        sorted.dedup();
        let graph = Graph::from_edges(order as usize, edges).unwrap();
        assert_eq!(graph.edges().collect::<Vec<_>>(), sorted);
        assert_eq!(graph, Graph::from_edges(order as usize, sorted).unwrap());
    }
}

#[test]
fn rows_are_the_same_whether_or_not_they_fit_a_word() {
    let mut random = Random::new(4);
    let mut end = || random.below(64) as Vertex;
    let edges: Vec<_> = (0..900).map(|_| (end(), end())).collect();
    let [narrow, wide] = [64, 65].map(|order| Graph::from_edges(order, edges.clone()).unwrap());
    for vertex in narrow.vertices() {
        assert_eq!(narrow.neighbours(vertex), wide.neighbours(vertex));
    }
}

#[test]
fn threads_build_a_large_graph_from_loops_repeats_and_hubs() {
    let mut random = Random::new(9);
    for n in [140_000, 3_000_000] {
        let mut end = |limit| (n - 1 - random.below(limit)) as Vertex;
        let limits = [[n, n], [5, n], [300, 300]].into_iter().cycle().take(600_000);
        let mut edges: Vec<_> = limits.map(|limits| limits.map(&mut end)).collect();
        let mut arcs: Vec<_> = edges.iter().flat_map(|&[u, v]| [(u, v), (v, u)]).collect();
        arcs.retain(|(u, v)| u != v);
        arcs.sort_unstable();
        arcs.dedup();
        let build = |edges, threads| GraphBuilder::build_from(n, edges, threads, || Ok(()));
        for threads in [1, 3] {
            let graph = build(edges.clone(), threads).unwrap();
            let row = |u| graph.neighbours(u).iter().map(move |&v| (u, v));
            assert!(graph.vertices().flat_map(row).eq(arcs.iter().copied()));
        }
        let vertex = n as Vertex;
        edges.push([0, vertex]);
        assert_eq!(build(edges, 3), Err(Error::NoSuchVertex { vertex, vertex_count: n }));
    }
}
