//! The tree loses and repeats nothing, however it is sliced, shared and sorted.

use std::sync::Mutex;

use clique_core::internal::{Flow, Meter, Monitor};
use clique_core::{Graph, Options, Query, Vertex, Weight};
use clique_kernel::{Cpu, Set};
use clique_search::maximum::{Bound, Bounding, Matrix, Sorting, Tree};
use clique_search::{Goal, Outlook, Runner};
use clique_testing::{Random, reference};

/// Prunes only by the number of candidates, and is charged enough to be interrupted often.
struct Counting;

impl Bound for Counting {
    const NODE_COST: u64 = 2;
    const IS_WEIGHTED: bool = false;

    type Scratch<S: Set> = ();

    fn branches<C: Cpu, S: Set>(
        _: C,
        (): &mut (),
        _: &Matrix<S>,
        candidates: &S,
        room: Weight,
        _: &mut impl clique_proof::Witness<S>,
        meter: &mut Meter,
    ) -> S {
        meter.charge(3_000);
        let mut branches = candidates.clone();
        (0..room).for_each(|_| _ = branches.pop_first());
        branches
    }
}

/// Wants every clique of one size.
struct OfSize(Weight, Mutex<Vec<Vec<Vertex>>>);

impl Goal for OfSize {
    fn floor(&self) -> Weight {
        self.0 - 1
    }

    fn reached(&self, clique: &[Vertex], _: Weight, _: &mut Meter) -> Flow {
        let mut clique = clique.to_vec();
        clique.sort_unstable();
        self.1.lock().unwrap().push(clique);
        Ok(())
    }
}

fn check(graph: &Graph, order: &[Vertex], size: usize) {
    let expected = reference::cliques(graph, &Query::all().min_size(size).max_size(size));
    assert!(expected.len() > 100);
    for (threads, slice) in [(1, 1), (1, u64::MAX), (4, 2_000_000), (4, u64::MAX)] {
        let options = Options::new().threads(threads);
        let (monitor, goal) = (Monitor::new(&options), OfSize(size as Weight, Mutex::default()));
        let meter = &mut monitor.meter();
        let (bounding, oriented) =
            (Bounding::new::<Counting>(""), Tree::orient(graph, order.to_vec(), meter));
        let tree =
            Tree::new(bounding, graph, oriented.unwrap(), Sorting::WhereHeavy, meter).unwrap();
        let mut runner = Runner::new(Box::new(tree));
        while runner.run(&goal, slice, meter).unwrap() != Outlook::Done {}
        let mut found = goal.1.into_inner().unwrap();
        found.sort();
        assert!(found == expected, "{threads} threads, slices of {slice}");
    }
}

#[test]
fn a_dense_graph() {
    let mut random = Random::new(1);
    check(&random.graph(170, 0.45), &random.permutation(170), 5);
}

/// The hubs come last, so that their neighbourhoods are loaded at every width.
#[test]
fn a_sparse_graph_with_hubs() {
    let spokes = (1..20).flat_map(|hub| (30..1500 / hub).map(move |rim| (hub, rim)));
    let rims = Random::new(2).graph(1500, 0.004);
    let graph = Graph::from_edges(1500, rims.edges().chain(spokes)).unwrap();
    check(&graph, &graph.vertices().rev().collect::<Vec<_>>(), 3);
}
