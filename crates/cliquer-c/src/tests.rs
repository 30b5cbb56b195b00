//! The searches against brute force, by each route. The rest of the interface is tested from C, by
//! the programs in `tests/`.

use std::ffi::c_int;
use std::ptr::{NonNull, null_mut};

use clique_testing::{Random, reference, small_graphs};
use cliques::{Graph, Kind, Query, Vertex};

use crate::Boolean;
use crate::graph::CGraph;
use crate::options::{COptions, Settings, TimeFunction};
use crate::search::{clique_find_all, clique_find_single, clique_max_weight};
use crate::set::{Lent, Set};

#[derive(Default)]
struct Seen {
    cliques: Vec<Vec<Vertex>>,
    /// The `i` and `max` of each report.
    reports: Vec<(c_int, c_int)>,
}

fn vertices(set: &Set) -> Vec<Vertex> {
    set.members().map(|member| member as Vertex).collect()
}

unsafe extern "C" fn keep_clique(set: Lent, _: *mut CGraph, settings: Settings) -> Boolean {
    // SAFETY: `run` lends its `Seen`.
    unsafe { &mut *settings.get().user_data.cast::<Seen>() }.cliques.push(vertices(&set));
    1
}

unsafe extern "C" fn keep_report(
    _: c_int,
    i: c_int,
    _: c_int,
    max: c_int,
    _: f64,
    _: f64,
    settings: Settings,
) -> Boolean {
    // SAFETY: `run` lends its `Seen`.
    unsafe { &mut *settings.get().user_data.cast::<Seen>() }.reports.push((i, max));
    1
}

#[derive(Default)]
struct Route {
    order: Option<Vec<c_int>>,
    time_function: Option<TimeFunction>,
    only_counts: bool,
}

impl Route {
    fn run<T>(&self, graph: &Graph, search: impl FnOnce(*mut CGraph, Settings) -> T) -> (T, Seen) {
        let (mut seen, mut order) = (Seen::default(), self.order.clone());
        let mut options = COptions {
            reorder_function: None,
            reorder_map: order.as_mut().and_then(|order| NonNull::new(order.as_mut_ptr())),
            time_function: self.time_function,
            user_function: (!self.only_counts).then_some(keep_clique),
            user_data: (&raw mut seen).cast(),
            ..Settings(null_mut()).get()
        };
        let answer = search(&mut CGraph::of(graph), Settings(&mut options));
        seen.cliques.sort();
        (answer, seen)
    }

    fn check(&self, graph: &Graph, (min, max): (c_int, c_int), kind: Kind) {
        let query = Query::new(kind).min_weight(min as u64);
        let expected = match (min, max) {
            (0, _) => reference::optima(graph),
            (_, 0) => reference::cliques(graph, &query),
            _ => reference::cliques(graph, &query.max_weight(max as u64)),
        };
        let maximal = (kind == Kind::Maximal).into();
        // SAFETY: `run` gives a graph and options.
        let (count, seen) =
            self.run(graph, |g, o| unsafe { clique_find_all(g, min, max, maximal, o) });
        assert_eq!(count as usize, expected.len(), "{min}..{max} {kind} in {graph:?}");
        assert!(self.only_counts || seen.cliques == expected, "{min}..{max} {kind} in {graph:?}");
        // SAFETY: the same.
        let (one, _) =
            self.run(graph, |g, o| unsafe { clique_find_single(g, min, max, maximal, o) });
        assert!(one.map_or(expected.is_empty(), |set| expected.contains(&vertices(&set))));
    }
}

/// Graphs without weights, with equal ones, and with various ones.
fn samples() -> impl Iterator<Item = Graph> {
    let mut random = Random::new(1);
    let graphs = small_graphs(1, 60).chain([random.graph(64, 0.3), random.graph(130, 0.02)]);
    graphs
        .filter(|graph| graph.vertex_count() > 0)
        .flat_map(move |graph| [1..=1, 3..=3, 1..=9].map(|range| random.weighted(&graph, range)))
}

fn as_map(order: &[Vertex]) -> Option<Vec<c_int>> {
    Some(order.iter().map(|&vertex| vertex as c_int).collect())
}

#[test]
fn every_route_agrees_with_brute_force() {
    let mut random = Random::new(2);
    for graph in samples() {
        let best = reference::maximum_weight(&graph) as c_int;
        let some = 1 + random.below(best as usize) as c_int;
        for route in [
            Route::default(),
            Route { only_counts: true, ..Route::default() },
            Route { order: as_map(&random.permutation(graph.vertex_count())), ..Route::default() },
            Route { time_function: Some(keep_report), ..Route::default() },
        ] {
            for bounds in [(0, 0), (some, 0), (1, some), (some, some), (best + 1, 0)] {
                route.check(&graph, bounds, Kind::All);
                route.check(&graph, bounds, Kind::Maximal);
            }
        }
    }
}

#[test]
fn a_nearly_complete_graph_has_the_same_best_through_its_complement() {
    let mut random = Random::new(4);
    for (order, heaviest) in [(20, 1), (64, 9), (70, 1), (70, 9)] {
        let graph = random.graph(order, 0.96);
        let graph = random.weighted(&graph, 1..=heaviest);
        // SAFETY: `run` gives a graph and options.
        let (set, _) =
            Route::default().run(&graph, |g, o| unsafe { clique_find_single(g, 0, 0, 0, o) });
        let (found, best) = (vertices(&set.unwrap()), cliques::maximum_clique(&graph).unwrap());
        assert!(graph.is_clique(&found));
        assert_eq!(graph.weight_of(&found), graph.weight_of(&best));
    }
}

#[test]
fn a_time_function_hears_the_best_weight_of_each_prefix_of_the_order() {
    let mut random = Random::new(3);
    for graph in samples() {
        let order = random.permutation(graph.vertex_count());
        let best_of = |done| reference::maximum_weight(&graph.induced(&order[..done]).unwrap());
        let table = Vec::from_iter((1..=order.len()).map(|i| (i as c_int, best_of(i) as c_int)));
        let route =
            Route { order: as_map(&order), time_function: Some(keep_report), only_counts: true };
        // SAFETY: `run` gives a graph and options.
        let (best, seen) = route.run(&graph, |g, o| unsafe { clique_max_weight(g, o) });
        assert_eq!((best, &seen.reports), (table[order.len() - 1].1, &table));

        for min in [1, best, best + 9] {
            // SAFETY: the same.
            let (_, seen) = route.run(&graph, |g, o| unsafe { clique_find_all(g, min, 0, 0, o) });
            assert!(seen.reports.iter().map(|report| report.0).eq(1..=order.len() as c_int));
            assert!(seen.reports.iter().all(|report| report.1 < min));
        }
    }
}

#[test]
#[cfg(target_pointer_width = "64")]
fn the_layouts_are_those_of_the_original() {
    assert_eq!(size_of::<CGraph>(), 24);
    assert_eq!(size_of::<COptions>(), 64);
}
