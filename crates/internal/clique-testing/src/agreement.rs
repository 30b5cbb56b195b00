//! Listers and counters against the reference, on every CPU path and on one and several threads.

use std::ops::ControlFlow;

use clique_core::internal::CpuPath;
use clique_core::{
    Count, CountCliques, Graph, Kind, ListCliques, Options, Query, Status, Vertex, Weight, fold,
};

use crate::{Random, boundary_graphs, reference, small_graphs};

/// Options for each CPU path, on one thread and on three.
pub fn settings() -> impl Iterator<Item = Options> {
    CpuPath::ALL.into_iter().flat_map(|path| [1, 3].map(|n| Options::new().cpu(path).threads(n)))
}

/// Panics unless `algorithm` lists each clique of the reference once.
pub fn check_lists(algorithm: &dyn ListCliques, kind: Kind) {
    each_case(kind, |graph, query, options, expected| {
        let folded = fold(algorithm, graph, query, options, Vec::new, |found, clique| {
            found.push(clique.to_vec());
            ControlFlow::Continue(())
        });
        let folded = folded.expect("the algorithm lists this kind");
        let mut found: Vec<_> = folded.states.into_iter().flatten().collect();
        found.sort_unstable();
        assert!(found == expected, "{query:?} of {graph:?}");
        assert_eq!(folded.listed.status, Status::Finished);
        assert_eq!(folded.listed.cliques, found.len() as u64);
    });
}

/// Panics unless `algorithm` counts the cliques of the reference, by size and for each vertex.
pub fn check_counts(algorithm: &dyn CountCliques, kind: Kind) {
    each_case(kind, |graph, query, options, expected| {
        let sizes = expected.iter().map(Vec::len);
        let by_size = histogram(sizes.clone().max().map_or(0, |most| most + 1), sizes);
        let vertices = expected.iter().flatten().map(|&vertex| vertex as usize);
        let per_vertex = histogram(graph.vertex_count(), vertices);
        let answers = [
            (algorithm.count(graph, query, options), None),
            (algorithm.count_per_vertex(graph, query, options), Some(per_vertex)),
        ];
        for (counts, per_vertex) in answers {
            let counts = counts.expect("the algorithm counts this kind");
            assert_eq!(counts.status, Status::Finished);
            assert_eq!(counts.by_size, by_size, "{query:?} of {graph:?}");
            assert_eq!(counts.per_vertex, per_vertex, "{query:?} of {graph:?}");
        }
    });
}

fn histogram(len: usize, values: impl Iterator<Item = usize>) -> Vec<Count> {
    let mut counts = vec![0; len];
    values.for_each(|value| counts[value] += 1);
    counts.into_iter().map(Count::from).collect()
}

/// Under each setting, a graph meets a query without bounds and a random one. A graph with many
/// cliques gets two of the settings.
fn each_case(kind: Kind, check: impl Fn(&Graph, &Query, &Options, &[Vec<Vertex>])) {
    let mut random = Random::new(11);
    let shaped: Vec<_> = (0..12).map(|index| shaped_graph(&mut random, index)).collect();
    for graph in small_graphs(12, 60).chain(boundary_graphs(13).skip(1).step_by(2)).chain(shaped) {
        let every = reference::cliques(&graph, &Query::new(kind));
        let largest = every.iter().map(Vec::len).max().unwrap_or(0);
        let step = if every.len() > 10_000 { 3 } else { 1 };
        for options in settings().skip(random.below(step)).step_by(step) {
            check(&graph, &Query::new(kind), &options, &every);
            let graph = if random.chance(0.5) { &random.weighted(&graph, 0..=6) } else { &graph };
            let query =
                bounded(&mut random, kind, largest, if graph.is_weighted() { 3 } else { 1 });
            let is_wanted = |clique: &&Vec<Vertex>| {
                query.sizes().contains(&clique.len())
                    && query.weights().contains(&graph.weight_of(clique))
            };
            let wanted: Vec<_> = every.iter().filter(is_wanted).cloned().collect();
            check(graph, &query, &options, &wanted);
        }
    }
    // With many candidates left, the last vertices of a clique are taken in other ways.
    let dense = random.graph(75, 0.55);
    let dense = random.weighted(&dense, 0..=9);
    let by_size =
        (1..5).flat_map(|size| [Query::size, Query::max_size].map(|f| f(Query::new(kind), size)));
    for query in by_size.chain([4, 12].map(|weight| Query::new(kind).max_weight(weight))) {
        check(&dense, &query, &Options::new(), &reference::cliques(&dense, &query));
    }
}

fn bounded(random: &mut Random, kind: Kind, largest: usize, typical: Weight) -> Query {
    (0..=random.below(2)).fold(Query::new(kind), |query, _| {
        let size = random.below(largest + 2);
        match random.below(5) {
            0 => query.size(size),
            1 => query.min_size(size),
            2 => query.max_size(size),
            3 => query.min_weight(typical * size as Weight),
            _ => query.max_weight(typical * size as Weight),
        }
    })
}

/// A block of 31 to 130 vertices and up to two hubs; every other time, within a sparse graph.
fn shaped_graph(random: &mut Random, index: usize) -> Graph {
    let (block, density) =
        [(31, 0.6), (33, 0.6), (40, 0.5), (66, 0.35), (90, 0.3), (130, 0.2)][index / 2];
    let (hubs, order) = (random.below(3), block + index % 2 * 700);
    let fringe = random.graph(order, 2.0 / order as f64);
    let mut edges: Vec<_> = random.graph(block, density).edges().chain(fringe.edges()).collect();
    edges.extend((0..hubs as Vertex).flat_map(|hub| fringe.vertices().map(move |v| (hub, v))));
    random.shuffled(&Graph::from_edges(order, edges).expect("the edges are in range"))
}
