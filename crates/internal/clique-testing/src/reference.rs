//! Answers by plain enumeration. It shares no code with the algorithms that it checks: of a graph
//! it reads only the edges and weights.

use std::ops::ControlFlow;

use clique_core::{Graph, Kind, Query, Vertex, Weight};

/// Every clique that `query` asks for, each ascending, in lexicographic order.
pub fn cliques(graph: &Graph, query: &Query) -> Vec<Vec<Vertex>> {
    let mut found = Vec::new();
    each_clique(graph, |clique, maximal| {
        if (maximal || query.kind() == Kind::All)
            && query.sizes().contains(&clique.len())
            && query.weights().contains(&weight(graph, clique))
        {
            found.push(clique.to_vec());
        }
    });
    found
}

/// The weight of the heaviest clique.
pub fn maximum_weight(graph: &Graph) -> Weight {
    let mut heaviest = 0;
    each_clique(graph, |clique, _| heaviest = heaviest.max(weight(graph, clique)));
    heaviest
}

/// Every maximal clique of the greatest weight, in lexicographic order.
pub fn optima(graph: &Graph) -> Vec<Vec<Vertex>> {
    cliques(graph, &Query::maximal().min_weight(maximum_weight(graph)))
}

/// Every clique in lexicographic order, with whether it is maximal, if there are at most `limit`.
pub fn census(graph: &Graph, limit: usize) -> Option<Vec<(Vec<Vertex>, bool)>> {
    let mut found = Vec::new();
    let flow = try_each_clique(graph, |clique, maximal| {
        found.push((clique.to_vec(), maximal));
        if found.len() > limit { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    flow.is_continue().then_some(found)
}

fn weight(graph: &Graph, clique: &[Vertex]) -> Weight {
    clique.iter().map(|&v| graph.weights().map_or(1, |weights| weights[v as usize])).sum()
}

/// Calls `visit` with each clique, and whether it is maximal.
fn each_clique(graph: &Graph, mut visit: impl FnMut(&[Vertex], bool)) {
    let _never_stopped = try_each_clique(graph, |clique, maximal| {
        visit(clique, maximal);
        ControlFlow::Continue(())
    });
}

fn try_each_clique(
    graph: &Graph,
    mut visit: impl FnMut(&[Vertex], bool) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let mut adjacent = vec![vec![false; graph.vertex_count()]; graph.vertex_count()];
    for (u, v) in graph.edges() {
        adjacent[u as usize][v as usize] = true;
        adjacent[v as usize][u as usize] = true;
    }
    extend(&adjacent, &mut Vec::new(), &graph.vertices().collect::<Vec<_>>(), &mut visit)
}

/// `common` holds every vertex adjacent to all of `clique`.
fn extend(
    adjacent: &[Vec<bool>],
    clique: &mut Vec<Vertex>,
    common: &[Vertex],
    visit: &mut impl FnMut(&[Vertex], bool) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let last = clique.last().copied();
    for &vertex in common.iter().filter(|&&vertex| Some(vertex) > last) {
        let row = &adjacent[vertex as usize];
        let rest: Vec<_> = common.iter().copied().filter(|&other| row[other as usize]).collect();
        clique.push(vertex);
        visit(clique, rest.is_empty())?;
        extend(adjacent, clique, &rest, visit)?;
        clique.pop();
    }
    ControlFlow::Continue(())
}
