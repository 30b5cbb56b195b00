//! Each reduction, order and entry against the reference, and then the whole.

use std::ops::ControlFlow;

use clique_core::internal::{Monitor, Sense, Task};
use clique_core::{Counts, FindMaximum, Graph, Kind, Options, Query, Status, Vertex};
use clique_search::maximum::core_order;
use clique_search::{Complement, Goal, Incumbent, Outlook, Output, Runner, TaskQueue};
use clique_testing::finder::{check_exact, check_interrupted, optima_of};
use clique_testing::{Random, boundary_graphs, reference, small_graphs};
use ostergard::Ostergard;

use crate::race::entries::ENTRIES;
use crate::race::problem::{Entry, Problem};
use crate::race::steps;
use crate::{Auto, Listing, Purpose, split_tasks};

mod pauses;

/// Small graphs, each without weights and with a few small ones.
fn samples(seed: u64) -> impl Iterator<Item = Graph> {
    let mut random = Random::new(seed);
    small_graphs(seed, 200).flat_map(move |graph| [random.weighted(&graph, 0..=3), graph])
}

/// Shuffled graphs with a tight partition, with symmetry, and of packing problems.
fn structured(seed: u64) -> impl Iterator<Item = Graph> {
    let mut random = Random::new(seed);
    (0..24).flat_map(move |round| {
        let graphs = [
            random.partitioned(6, 6, 0.7, 6 * (round % 2)),
            random.symmetric(1 + round % 3, 14, 0.6, (round % 2 == 0).then_some(3)),
            random.packing(30, 14),
        ];
        graphs.map(|graph| random.shuffled(&graph))
    })
}

fn is_guesser(entry: &Entry) -> bool {
    entry.name == "tabu-search" || entry.name.starts_with("transversals")
}

fn optimum_among(graph: &Graph, vertices: &[Vertex]) -> u64 {
    reference::maximum_weight(&graph.induced(vertices).unwrap())
}

/// Every vertex of each graph is made adjacent to every vertex of the others.
fn join(graphs: &[Graph]) -> Graph {
    let (mut missing, mut count) = (Vec::new(), 0);
    for graph in graphs {
        missing.extend(graph.complement().unwrap().edges().map(|(u, v)| (count + u, count + v)));
        count += graph.vertex_count() as Vertex;
    }
    Graph::from_edges(count as usize, missing).unwrap().complement().unwrap()
}

#[test]
fn reductions_keep_the_optimum() {
    let options = Options::new();
    let monitor = Monitor::new(&options);
    let (meter, mut dominated, mut split) = (&mut monitor.meter(), 0, 0);
    let mut random = Random::new(8);
    let networks = (0..40).map(|_| {
        let (core, fringe) = (random.graph(16, 0.6), random.graph(150, 0.015));
        Graph::from_edges(150, core.edges().chain(fringe.edges())).unwrap()
    });
    for graph in samples(1).chain(networks) {
        let optimum = reference::maximum_weight(&graph);
        let best = Incumbent::default();
        let order = core_order(&graph, &best, meter).unwrap();
        assert_eq!(optimum_among(&graph, &order).max(best.floor()), optimum);
        assert!(graph.is_clique(&best.clique()));

        let complement =
            Complement::new(&graph, &graph.vertices().collect::<Vec<_>>(), meter).unwrap();
        let parts = steps::apply(steps::KEEPING_ONE, &graph, &complement, meter).unwrap();
        dominated += graph.vertex_count() - parts.concat().len();
        split += parts.len().saturating_sub(1);
        assert_eq!(parts.iter().map(|part| optimum_among(&graph, part)).sum::<u64>(), optimum);
    }
    assert!(dominated > 100 && split > 100);
}

#[test]
fn every_entry_is_exact_by_itself() {
    let options = Options::new();
    let monitor = Monitor::new(&options);
    let meter = &mut monitor.meter();
    let graphs = samples(2).chain(boundary_graphs(3).take(6)).chain(structured(4));
    let mut random = Random::new(14);
    let graphs: Vec<_> = graphs.chain((0..12).map(|_| random.graph(66, 0.55))).collect();
    let optima: Vec<_> = graphs.iter().map(reference::maximum_weight).collect();
    for entry in ENTRIES.iter().filter(|entry| !is_guesser(entry)) {
        let mut proven = 0;
        for (graph, &optimum) in graphs.iter().zip(&optima) {
            let best = Incumbent::above(optimum * 2 / 3);
            let problem = Problem::new(graph, ENTRIES, &best, meter).unwrap();
            let start = |_| (entry.start)(&problem, &best, meter).unwrap();
            let Some(mut runner) = (entry.cost)(&problem).and_then(start).map(Runner::new) else {
                continue;
            };
            while !matches!(runner.standing.outlook, Some(Outlook::Done | Outlook::Retired)) {
                assert!(runner.search.upper_bound().max(best.floor()) >= optimum);
                runner.run(&best, 1000 + runner.standing.spent, meter).unwrap();
            }
            let is_done = runner.standing.outlook == Some(Outlook::Done);
            assert!(best.floor() == optimum || !is_done && best.floor() < optimum);
            proven += usize::from(is_done && !problem.core.is_empty());
        }
        assert!(proven > 10, "{} proved {proven}", entry.name);
    }
}

#[test]
fn any_entry_can_be_switched_off() {
    let graph = Random::new(15).graph(150, 0.6);
    let without = |names: &str| Auto.maximum(&graph, &Options::new().without_entries(names));
    let usual = without("").unwrap();
    assert_eq!(usual.algorithm, "bbmc");
    ENTRIES.iter().for_each(|entry| assert_eq!(without(entry.name).unwrap().weight, usual.weight));
    assert_eq!(
        without("branch-and-bound,branch-and-bound-by-sets").unwrap().algorithm,
        "ostergard"
    );
    let all = Vec::from_iter(ENTRIES.iter().map(|entry| entry.name)).join(",");
    assert!(without(&all).unwrap_err().to_string().contains("switched off"));
}

#[test]
fn independent_sets_match_the_cliques_of_the_complement() {
    let mut random = Random::new(10);
    for density in [0.03, 0.06, 0.1, 0.3, 0.6].repeat(4) {
        let bare = random.graph(70, density);
        for graph in [random.weighted(&bare, 0..=30), bare] {
            let best = Auto.independent_set(&graph, &Options::new()).unwrap();
            let complement = graph.complement().unwrap();
            let plain = tavares::Tavares::new().maximum(&complement, &Options::new()).unwrap();
            assert!(best.is_optimal() && complement.is_maximal_clique(&best.clique));
            assert_eq!(best.weight, plain.weight);
        }
    }
}

#[test]
fn it_matches_the_reference() {
    samples(4).chain(boundary_graphs(5)).for_each(|graph| check_exact(&Auto, &graph));
}

#[test]
fn a_race_that_is_cut_short_has_a_true_bound() {
    let mut random = Random::new(6);
    let graph = random.graph(130, 0.5);
    check_interrupted(&Auto, &graph);
    check_interrupted(&Auto, &random.weighted(&graph, 0..=9));
}

#[test]
fn a_bisected_bound_falls_to_the_optimum_and_no_further() {
    let (options, mut random) = (Options::new(), Random::new(13));
    let monitor = Monitor::new(&options);
    let meter = &mut monitor.meter();
    let entry = ENTRIES.iter().find(|entry| entry.name == "bound-bisection").unwrap();
    let bare = random.graph(130, 0.8);
    for graph in [random.weighted(&bare, 1..=20), bare] {
        let optimum = Auto.maximum(&graph, &options).unwrap().weight;
        let best = Incumbent::above(optimum / 2);
        let problem = Problem::new(&graph, ENTRIES, &best, meter).unwrap();
        let mut runner = Runner::new((entry.start)(&problem, &best, meter).unwrap().unwrap());
        let mut bounds = Vec::new();
        // The first budgets are too small for the proof, so some aims are given up and taken up again.
        while runner.standing.outlook != Some(Outlook::Done) && bounds.len() < 5000 {
            runner.run(&best, 100_000 + runner.standing.spent / 4, meter).unwrap();
            bounds.push(runner.search.upper_bound());
        }
        bounds.dedup();
        assert!(bounds.len() > 3 && bounds.is_sorted_by(|earlier, later| earlier > later));
        assert_eq!((best.floor(), bounds.last()), (optimum, Some(&optimum)));
    }
}

#[test]
fn joined_parts_are_solved_apart() {
    let mut random = Random::new(7);
    let mut parts: Vec<Graph> = (0..12).map(|_| random.graph(40, 0.4)).collect();
    parts.push(Graph::from_edges(1, []).unwrap());
    let optimum: u64 = parts.iter().map(reference::maximum_weight).sum();
    let graph = random.shuffled(&join(&parts));
    for budget in (14..27).map(|bits| 1 << bits) {
        let best = Auto.maximum(&graph, &Options::new().budget(budget)).unwrap();
        assert!(graph.is_maximal_clique(&best.clique));
        assert!((best.weight..=best.upper_bound).contains(&optimum));
        assert!(best.is_optimal() || budget < 1 << 26);
    }
}

#[test]
fn a_join_that_is_cut_short_has_a_good_clique_in_each_part() {
    let part = Random::new(9).graph(250, 0.9);
    let within = |graph: &Graph, work| Auto.maximum(graph, &Options::new().budget(work)).unwrap();
    let (alone, joined) =
        (within(&part, 10_000_000), within(&join(&[part.clone(), part]), 60_000_000));
    assert!(!joined.is_optimal() && joined.weight >= 2 * alone.weight);
}

#[test]
fn a_hub_needs_no_quadratic_time_or_memory() {
    const LEAVES: usize = 200_000;
    let star = Graph::from_edges(LEAVES + 1, (0..LEAVES as Vertex).map(|v| (v, LEAVES as Vertex)))
        .unwrap();
    let hub_last =
        Options::new().ordering(star.vertices().collect::<Vec<_>>()).budget(1_000_000_000);
    assert_eq!(optima_of(&Auto, &star, &hub_last).len(), LEAVES);
    let weightless_hub = star.with_weights([vec![1; LEAVES], vec![0]].concat()).unwrap();
    let options = Options::new().budget(1_000_000_000);
    assert_eq!(optima_of(&Auto, &weightless_hub, &options).len(), LEAVES);
}

#[test]
fn a_complete_graph_needs_no_search_in_any_order() {
    let complete = Graph::from_edges(700, []).unwrap().complement().unwrap();
    let options = Options::new().ordering(complete.vertices().collect::<Vec<_>>());
    let best = Auto.maximum(&complete, &options).unwrap();
    assert_eq!((best.weight, best.nodes), (700, 0));
}

#[test]
fn the_optima_of_joined_parts_are_multiplied() {
    let pentagon = Graph::from_edges(5, (0..5).map(|v| (v, (v + 1) % 5))).unwrap();
    let graph = join(&[pentagon.clone(), pentagon.clone(), pentagon]);
    let optima = optima_of(&Auto, &graph, &Options::new());
    assert_eq!((optima.len(), &optima), (125, &reference::optima(&graph)));
}

#[test]
fn a_part_with_too_many_optima_to_keep_is_streamed() {
    // In its complement, nine triangles are tied together by one more vertex.
    let missing =
        (0..9).flat_map(|t| [(0, 1), (0, 2), (1, 2)].map(|(u, v)| (3 * t + u, 3 * t + v)));
    let missing = missing.chain((0..27).map(|v| (v, 27)));
    let many = Graph::from_edges(28, missing).unwrap().complement().unwrap();
    let star = Graph::from_edges(40, [(0, 1), (0, 2)]).unwrap();
    let optima = optima_of(&Auto, &join(&[many, star]), &Options::new());
    assert_eq!(optima.len(), 2 * 3usize.pow(9));
    assert!(optima.windows(2).all(|pair| pair[0] != pair[1] && pair[0].len() == 11));
}

#[test]
fn a_nearly_complete_graph_is_no_trouble() {
    let graph = Graph::from_edges(2000, [(0, 1), (2, 3), (4, 5)]).unwrap().complement().unwrap();
    let optima = optima_of(&Auto, &graph, &Options::new().threads(2));
    assert_eq!(optima.iter().map(Vec::len).collect::<Vec<_>>(), [1997; 8]);
}

/// The heaviest set in any task, each solved afresh.
fn best_in(graph: &Graph, sense: Sense, tasks: Vec<Task>, floor: u64) -> u64 {
    tasks.iter().for_each(|task| task.check(sense, graph).unwrap());
    let best = Incumbent::above(floor);
    finish(graph, sense, tasks, &best);
    best.floor()
}

fn finish(graph: &Graph, sense: Sense, tasks: Vec<Task>, goal: &dyn Goal) {
    let (options, mut queue) = (Options::new(), TaskQueue::new(&Auto, graph, sense, tasks));
    while queue.advance(&Auto, goal, u64::MAX, &Monitor::new(&options)).unwrap() {}
}

#[test]
fn a_queue_loses_nothing_when_it_is_paused_and_split() {
    let (options, mut random, mut pauses) = (Options::new(), Random::new(12), 0);
    let monitor = Monitor::new(&options);
    let meter = &mut monitor.meter();
    for round in 0..24 {
        let (bare, sense) = match round % 4 {
            0 => (random.graph(150, 0.04), Sense::IndependentSets),
            1 => (random.graph(90, 0.2), Sense::IndependentSets),
            2 => (join(&[random.graph(20, 0.5), random.graph(100, 0.8)]), Sense::Cliques),
            _ => (random.graph(120, 0.75), Sense::Cliques),
        };
        let graph = if round % 3 == 0 { random.weighted(&bare, 0..=20) } else { bare };
        let solve = if sense == Sense::Cliques { Auto::maximum } else { Auto::independent_set };
        let optimum = solve(&Auto, &graph, &options).unwrap().weight;
        let (best, mut tasks) = (Incumbent::above(0), vec![Task::whole(&graph)]);
        for work in (0..).map(|turn| 30_000 << turn) {
            let mut queue = TaskQueue::new(&Auto, &graph, sense, tasks);
            if !queue.advance(&Auto, &best, work, &monitor).unwrap() {
                break;
            }
            let left = queue.open_tasks(&best);
            tasks = split_tasks(&graph, Purpose::Best(sense), left, 1 + round % 2, meter)
                .unwrap()
                .concat();
            if work < 200_000 {
                assert_eq!(best_in(&graph, sense, tasks.clone(), best.floor()), optimum);
            }
            pauses += 1;
        }
        assert!(best.floor() == optimum && sense.clash(&graph, &best.clique()).is_none());
    }
    assert!(pauses > 48, "{pauses}");
}

/// Returns the name of the algorithm that finished.
fn enumerate(graph: &Graph, query: &Query, options: &Options, mut output: Output) -> &'static str {
    let mut listing = Listing::automatic(graph, query, vec![Task::whole(graph)], &output, None);
    assert_eq!(listing.run(&mut output, &mut Monitor::new(options).meter()), Ok(false));
    listing.name()
}

#[test]
fn a_listing_that_changes_hands_has_each_clique_once() {
    let (mut random, mut handed_over, mut won) = (Random::new(9), 0, 0);
    for round in 0..40 {
        let graph = random.graph(40 + round, 0.6);
        let graph = random.weighted(&graph, 1..=[3, 100][round % 2]);
        let best = Auto.maximum(&graph, &Options::new()).unwrap().weight;
        let query = Query::new([Kind::Maximal, Kind::All][round / 2 % 2]);
        let query = query.min_weight(best * [5, 7, 9][round % 3] / 10);
        let expected = reference::cliques(&graph, &query);
        for options in [1, 3].map(|threads| Options::new().threads(threads)) {
            let (mut found, mut counts) = (Vec::new(), Counts::zero(None));
            let keep = &mut |clique: &[Vertex]| {
                found.push(clique.to_vec());
                ControlFlow::Continue(())
            };
            let name = enumerate(&graph, &query, &options, Output::Caller(keep));
            enumerate(&graph, &query, &options, Output::Counts(&mut counts));
            found.sort_unstable();
            assert!(found == expected && counts.total() == expected.len() as u64, "{query:?}");
            let is_won = name == "ostergard";
            won += usize::from(is_won);
            handed_over += usize::from(!is_won && Ostergard::suits(&graph, &query));
        }
    }
    assert!(won > 5 && handed_over > 5, "{won} won, {handed_over} handed over");
}

#[test]
fn a_large_clique_does_not_hold_up_a_listing_of_heavy_ones() {
    let mut random = Random::new(2);
    // Within a clique of 60 vertices, a few pairs are not adjacent.
    let pairs = Graph::from_edges(60, (0..8).map(|pair| (2 * pair, 2 * pair + 1))).unwrap();
    let graph = random.weighted(&pairs.complement().unwrap(), 10..=20);
    let query = Query::maximal().min_weight(500);
    let mut counts = Counts::zero(None);
    enumerate(&graph, &query, &Options::new().budget(1_000_000), Output::Counts(&mut counts));
    assert_eq!(counts.total(), 256);
}

#[test]
fn a_few_of_many_heavy_cliques_are_listed_without_a_trial() {
    let mut random = Random::new(3);
    let bare = random.graph(300, 0.9);
    let (graph, query) = (random.weighted(&bare, 1..=200), Query::maximal().min_weight(2800));
    assert!(Ostergard::suits(&graph, &query));
    let (options, stop) =
        (Options::new().budget(1_000_000), &mut |_: &[Vertex]| ControlFlow::Break(()));
    let (monitor, mut output) = (Monitor::new(&options), Output::Caller(stop));
    let mut listing =
        Listing::automatic(&graph, &query, vec![Task::whole(&graph)], &output, Some(1));
    assert!(listing.run(&mut output, &mut monitor.meter()).is_err());
    assert_eq!((monitor.status(), listing.name()), (Status::Stopped, "tomita"));
}
