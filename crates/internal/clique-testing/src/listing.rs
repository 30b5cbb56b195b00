//! What every algorithm that lists cliques must do, as one check.

use std::ops::ControlFlow;

use clique_core::{Error, Graph, Kind, ListCliques, Options, Query, Status, Vertex, Weight};

use crate::{Random, boundary_graphs, reference, small_graphs};

/// Panics unless `algorithm` agrees with the reference on seeded graphs and queries, stops when it
/// is told to, copes with a deep clique, and refuses the kinds that it does not list.
pub fn check(algorithm: &dyn ListCliques) {
    check_with(algorithm, &boundary_graphs(3).collect::<Vec<_>>());
}

/// [`check`], with these graphs in place of the [`boundary_graphs`].
pub fn check_with(algorithm: &dyn ListCliques, large: &[Graph]) {
    for kind in [Kind::Maximal, Kind::All] {
        if algorithm.lists(kind) {
            check_answers(algorithm, kind, large);
            check_stops(algorithm, kind);
            check_depth(algorithm, kind);
        } else {
            let (graph, query) = (Graph::default(), Query::new(kind));
            let listed = algorithm.list(&graph, &query, &Options::new(), &mut |_| unreachable!());
            assert!(matches!(listed, Err(Error::QuestionUnsupported { .. })), "{listed:?}");
        }
    }
}

/// The cliques of a listing that must finish, in the order in which they came.
pub fn in_order(
    algorithm: &dyn ListCliques,
    graph: &Graph,
    query: &Query,
    options: &Options,
) -> Vec<Vec<Vertex>> {
    let mut found = Vec::new();
    let listed = algorithm.list(graph, query, options, &mut |clique| {
        found.push(clique.to_vec());
        ControlFlow::Continue(())
    });
    let listed = listed.expect("the algorithm lists this kind");
    assert_eq!((listed.status, listed.cliques), (Status::Finished, found.len() as u64));
    found
}

/// A query with some of the four bounds, each near what the cliques of `graph` have.
pub fn random_query(random: &mut Random, kind: Kind, graph: &Graph) -> Query {
    let typical = graph.total_weight() / graph.vertex_count().max(1) as Weight;
    (0..2).fold(Query::new(kind), |query, _| {
        let size = random.below(7);
        match random.below(4) {
            0 => query.min_size(size),
            1 => query.max_size(size),
            2 => query.min_weight(typical * size as Weight + 1),
            _ => query.max_weight(typical * size as Weight),
        }
    })
}

fn check_answers(algorithm: &dyn ListCliques, kind: Kind, large: &[Graph]) {
    let mut random = Random::new(1);
    for graph in small_graphs(2, 300).chain(large.iter().cloned()) {
        let weighted = random.weighted(&graph, 0..=5);
        let bounded = [&graph, &weighted].map(|each| (each, random_query(&mut random, kind, each)));
        for (graph, query) in bounded.into_iter().chain([(&graph, Query::new(kind))]) {
            let mut found = in_order(algorithm, graph, &query, &Options::new());
            found.sort_unstable();
            assert!(found == reference::cliques(graph, &query), "{query:?} of {graph:?}");
        }
    }
}

fn check_stops(algorithm: &dyn ListCliques, kind: Kind) {
    let (graph, query) = (Random::new(4).graph(20, 0.7), Query::new(kind));
    let stopped = algorithm.list(&graph, &query, &Options::new(), &mut |_| ControlFlow::Break(()));
    assert_eq!(stopped.map(|listed| (listed.status, listed.cliques)), Ok((Status::Stopped, 1)));
    let graph = Random::new(4).graph(200, 0.7);
    for budget in [0, 1_000_000] {
        let options = Options::new().budget(budget);
        let listed = algorithm.list(&graph, &query, &options, &mut |_| ControlFlow::Continue(()));
        assert_eq!(listed.map(|listed| listed.status), Ok(Status::OutOfBudget));
    }
}

/// A search that recursed on the call stack, a frame for each vertex, would overflow this one.
fn check_depth(algorithm: &dyn ListCliques, kind: Kind) {
    const SIZE: usize = 700;
    let graph = Random::new(5).graph(SIZE, 1.0);
    let list = || in_order(algorithm, &graph, &Query::new(kind).min_size(SIZE), &Options::new());
    let found = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(64 << 10).spawn_scoped(scope, list);
        thread.expect("a thread starts").join().expect("the search does not panic")
    });
    assert_eq!(found, [graph.vertices().collect::<Vec<_>>()]);
}
