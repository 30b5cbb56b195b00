//! Each search is paused at every point where it can be, and what it leaves is searched afresh.

use std::ops::ControlFlow;
use std::sync::Mutex;

use clique_core::internal::{Extent, Meter, Monitor, Sense, Task};
use clique_core::{FindMaximum, Graph, Kind, Options, Query, Vertex};
use clique_search::{Goal, Incumbent, OptimaSearch, Outlook, Output, Runner, TaskQueue};
use clique_testing::finder::optima_of;
use clique_testing::{Random, reference};
use tavares::Tavares;

use super::{best_in, is_guesser, join};
use crate::race::entries::ENTRIES;
use crate::race::problem::Problem;
use crate::{Auto, Listing, Purpose, split_tasks};

/// A slice of this work is over at the first point where a search can pause.
const INSTANT: u64 = 1;

/// Graphs on which each entry has some way to go before it meets the optimum.
fn graphs() -> Vec<Graph> {
    let (mut random, mut graphs) = (Random::new(11), Vec::new());
    for _ in 0..3 {
        let bare = [
            random.graph(66, 0.6),
            random.graph(60, 0.9),
            random.partitioned(9, 7, 0.62, 9),
            random.symmetric(3, 14, 0.7, None),
            random.packing(40, 16),
        ];
        graphs.extend([random.weighted(&bare[1], 0..=9), random.shuffled(&bare[2])]);
        graphs.extend(bare);
    }
    graphs
}

/// Whether `task` has a clique with every vertex of `clique` that has weight.
fn has_weight_of(task: &Task, clique: &[Vertex], graph: &Graph) -> bool {
    let heavy = || clique.iter().filter(|&&vertex| graph.weight(vertex) > 0);
    let later = &task.candidates[task.extent.first_root().saturating_sub(1)..];
    heavy().all(|vertex| task.held.contains(vertex) || task.candidates.contains(vertex))
        && task.held.iter().all(|vertex| clique.contains(vertex))
        && (task.extent == Extent::All || later.iter().any(|vertex| clique.contains(vertex)))
}

#[test]
fn each_entry_can_pause_anywhere_before_the_optimum() {
    let options = Options::new();
    let monitor = Monitor::new(&options);
    let meter = &mut monitor.meter();
    let (mut pauses, mut with_tasks) = (vec![0; ENTRIES.len()], vec![0; ENTRIES.len()]);
    for graph in graphs() {
        let optima = optima_of(&Tavares::new(), &graph, &options);
        let optimum = graph.weight_of(&optima[0]);
        for (index, entry) in ENTRIES.iter().enumerate() {
            let best = Incumbent::above(optimum - 1);
            let problem = Problem::new(&graph, ENTRIES, &best, meter).unwrap();
            let start = |_| (entry.start)(&problem, &best, meter).unwrap();
            let Some(search) = (entry.cost)(&problem).and_then(start) else { continue };
            let mut runner = Runner::new(search);
            while best.floor() < optimum && runner.standing.spent < 300_000 {
                let outlook = runner.run(&best, INSTANT, meter).unwrap();
                if best.floor() == optimum || outlook == Outlook::Retired {
                    break;
                }
                assert!(outlook != Outlook::Done && runner.search.upper_bound() >= optimum);
                pauses[index] += 1;
                if let Some(tasks) = runner.search.open_tasks(&best) {
                    let has_optimum =
                        |task| optima.iter().any(|it| has_weight_of(task, it, &graph));
                    assert!(tasks.iter().any(has_optimum), "{}", entry.name);
                    with_tasks[index] += 1;
                    if with_tasks[index] % 16 == 0 {
                        assert_eq!(best_in(&graph, Sense::Cliques, tasks, optimum - 1), optimum);
                    }
                }
            }
            let is_exact = !is_guesser(entry) && entry.name != "relaxation";
            assert!(!is_exact || best.floor() == optimum || runner.standing.spent >= 300_000);
        }
    }
    for ((entry, pauses), with_tasks) in ENTRIES.iter().zip(pauses).zip(with_tasks) {
        let has_tree =
            !is_guesser(entry) && !["relaxation", "bound-bisection"].contains(&entry.name);
        assert!(
            pauses >= 10 && (with_tasks >= 10) == has_tree,
            "{}: {pauses}, {with_tasks}",
            entry.name
        );
    }
}

/// A limit can halt a search within its set-up, where no pause can come.
#[test]
fn a_halt_at_any_point_leaves_the_optimum() {
    let mut random = Random::new(12);
    let sparse = (0..4).map(|_| (random.graph(90, 0.06), Sense::IndependentSets));
    let mut before_the_optimum = 0;
    for (graph, sense) in graphs().into_iter().map(|graph| (graph, Sense::Cliques)).chain(sparse) {
        let optimum = best_in(&graph, sense, vec![Task::whole(&graph)], 0);
        for budget in std::iter::successors(Some(0), |budget| Some(budget + budget / 8 + 200)) {
            let options = Options::new().budget(budget).without_entries("tabu-search,annealing");
            let (monitor, best) = (Monitor::keeping_tasks(&options), Incumbent::above(0));
            let mut queue = TaskQueue::new(&Auto, &graph, sense, vec![Task::whole(&graph)]);
            while queue.advance(&Auto, &best, u64::MAX, &monitor) == Ok(true) {}
            if best.floor() == optimum {
                break;
            }
            assert!(queue.upper_bound() >= optimum);
            assert_eq!(best_in(&graph, sense, queue.open_tasks(&best), best.floor()), optimum);
            before_the_optimum += 1;
        }
    }
    assert!(before_the_optimum > 200, "{before_the_optimum}");
}

fn collect(all: &mut Vec<Vec<Vertex>>) -> impl FnMut(&[Vertex]) -> ControlFlow<()> + Send {
    |clique| {
        all.push(clique.to_vec());
        ControlFlow::Continue(())
    }
}

fn sorted(mut cliques: Vec<Vec<Vertex>>) -> Vec<Vec<Vertex>> {
    cliques.sort_unstable();
    cliques
}

#[test]
fn a_pause_leaves_each_optimum_once() {
    let (mut random, mut pauses) = (Random::new(13), 0);
    let pentagon = Graph::from_edges(5, (0..5).map(|v| (v, (v + 1) % 5))).unwrap();
    let (small, bare) = (random.graph(24, 0.3), random.graph(40, 0.5));
    let joined = join(&[pentagon.clone(), small, pentagon]);
    // Nearly all the work on this one is in adding the weightless vertices.
    let one_weight = bare.with_weights(Vec::from_iter(bare.vertices().map(|v| u64::from(v == 0))));
    let (light_join, light) = (random.weighted(&joined, 0..=1), random.weighted(&bare, 0..=1));
    let graphs = [light_join, joined, light, one_weight.unwrap(), bare];
    let names = ["", "branch-and-bound,branch-and-bound-by-sets"];
    for (graph, switched_off) in graphs.iter().flat_map(|graph| names.map(|names| (graph, names))) {
        let expected = reference::optima(graph);
        let optimum = graph.weight_of(&expected[0]);
        let (options, found) =
            (Options::new().without_entries(switched_off), Mutex::new(Vec::new()));
        let mut keep = |clique: &[Vertex]| collect(&mut found.lock().unwrap())(clique);
        let monitor = Monitor::keeping_tasks(&options);
        let (whole, mut visited) = (vec![OptimaSearch::task(graph, Task::whole(graph))], 0);
        let mut search =
            OptimaSearch::new(&Auto, graph, optimum, whole, &options, &mut keep).unwrap();
        while search.advance(&Auto, INSTANT, &monitor).unwrap() {
            let mut all = found.lock().unwrap().clone();
            assert!(all.len() - std::mem::replace(&mut visited, all.len()) < 20, "a late pause");
            {
                let (left, visit) = (search.open_tasks(), &mut collect(&mut all));
                let split = |meter: &mut Meter| split_tasks(graph, Purpose::Every, left, 1, meter);
                let tasks = Monitor::unlimited(split).concat();
                let mut rest =
                    OptimaSearch::new(&Auto, graph, optimum, tasks, &options, visit).unwrap();
                while rest.advance(&Auto, u64::MAX, &Monitor::new(&Options::new())).unwrap() {}
            }
            assert_eq!(sorted(all), expected);
            pauses += 1;
        }
        assert!(expected.len() - visited < 20, "no pause");
        assert_eq!(sorted(found.lock().unwrap().clone()), expected);
    }
    assert!(pauses > 200, "{pauses}");
}

#[test]
fn a_pause_leaves_each_heavy_clique_once() {
    let (mut random, options, mut by_ostergard) = (Random::new(14), Options::new(), 0);
    for kind in [Kind::Maximal, Kind::All].repeat(3) {
        let bare = random.graph(45, 0.65);
        let graph = random.weighted(&bare, 1..=50);
        let query =
            Query::new(kind).min_weight(Auto.maximum(&graph, &options).unwrap().weight * 5 / 6);
        let (expected, mut found) = (reference::cliques(&graph, &query), Vec::new());
        let start =
            |tasks| Listing::automatic(&graph, &query, tasks, &Output::Threads(Vec::new()), None);
        let run = |listing: &mut Listing, work, all: &mut _| {
            let monitor = Monitor::keeping_tasks(&options);
            let slice = monitor.meter().child().slice(0, work);
            listing.run(&mut Output::Caller(&mut collect(all)), &mut slice.meter()).unwrap()
        };
        let mut listing = start(vec![Task::whole(&graph)]);
        while run(&mut listing, INSTANT, &mut found) {
            let mut all = found.clone();
            assert!(!run(&mut start(listing.open_tasks()), u64::MAX, &mut all));
            assert_eq!(sorted(all), expected);
            by_ostergard += usize::from(listing.name() == "ostergard" && !found.is_empty());
        }
        assert_eq!(sorted(found), expected);
    }
    assert!(by_ostergard > 50, "{by_ostergard}");
}
