//! The best clique through each vertex: a maximum search of each neighbourhood.
//!
//! A clique that is found raises the record of all its vertices, and the sparsest vertices go first.
//! So by the turn of a hub its record is high, and rules out most of its neighbours.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};

use clique_core::internal::{Flow, Meter, Monitor, degeneracy, on_threads};
use clique_core::{Error, Graph, GraphBuilder, Vertex, Weight};
use clique_search::{Embedding, Goal, Incumbent, Oriented, Strategy, solve};

/// The weight of a best clique through each vertex, by `strategy`. If `monitor` is halted, it is that
/// of the best one known.
pub fn best_per_vertex(
    strategy: &dyn Strategy,
    graph: &Graph,
    monitor: &Monitor,
) -> Result<Vec<Weight>, Error> {
    let records: Vec<_> = graph.vertices().map(|v| AtomicU64::new(graph.weight(v))).collect();
    if let Ok(search) = Neighbourhoods::new(strategy, graph, &records, &mut monitor.meter()) {
        let threads = monitor.threads();
        // The monitor knows if a thread was halted.
        on_threads(0..threads.min(graph.vertex_count()), |_| _ = search.work(monitor));
    }
    monitor.failure()?;
    Ok(records.into_iter().map(AtomicU64::into_inner).collect())
}

const ABSENT: Vertex = Vertex::MAX;

struct Neighbourhoods<'a> {
    strategy: &'a dyn Strategy,
    graph: &'a Graph,
    /// The densest core first, so that a hub has a short list.
    oriented: Oriented,
    /// For each vertex, the weight of a clique that has it.
    records: &'a [AtomicU64],
    /// For each vertex, a weight that no clique with it passes.
    bounds: Vec<AtomicU64>,
    begun: AtomicUsize,
}

impl<'a> Neighbourhoods<'a> {
    fn new(
        strategy: &'a dyn Strategy,
        graph: &'a Graph,
        records: &'a [AtomicU64],
        meter: &mut Meter,
    ) -> Flow<Neighbourhoods<'a>> {
        let cores = degeneracy(graph, meter)?;
        let heaviest = graph.vertices().map(|vertex| graph.weight(vertex)).max().unwrap_or(0);
        let bound = |&core: &u32| heaviest.saturating_mul(Weight::from(core) + 1).into();
        let bounds = cores.core_numbers().iter().map(bound).collect();
        let oriented = Oriented::new(graph, cores.order().iter().rev().copied().collect(), meter)?;
        Ok(Neighbourhoods {
            strategy,
            graph,
            oriented,
            records,
            bounds,
            begun: AtomicUsize::new(0),
        })
    }

    /// One thread's share.
    fn work(&self, monitor: &Monitor) -> Flow {
        let own = monitor.meter().child().on_threads(1);
        let (mut meter, mut labels) = (own.meter(), vec![ABSENT; self.graph.vertex_count()]);
        let next = || self.oriented.order().iter().nth_back(self.begun.fetch_add(1, Relaxed));
        for &vertex in std::iter::from_fn(next) {
            let candidates = self.candidates(vertex);
            let edges = self.edges_among(&candidates, &mut labels, &mut meter)?;
            if !edges.is_empty() {
                self.search(vertex, &candidates, edges, &mut meter)?;
            } else if let Some(&other) = candidates.iter().max_by_key(|&&v| self.graph.weight(v)) {
                self.record(&[vertex, other]);
            }
            let best = self.records[vertex as usize].load(Relaxed);
            self.bounds[vertex as usize].store(best, Relaxed);
        }
        Ok(())
    }

    /// The neighbours that may be in a clique which beats the record of `vertex`.
    fn candidates(&self, vertex: Vertex) -> Vec<Vertex> {
        let record = self.records[vertex as usize].load(Relaxed);
        let may_beat = |&other: &Vertex| self.bounds[other as usize].load(Relaxed) > record;
        let neighbours = if may_beat(&vertex) { self.graph.neighbours(vertex) } else { &[] };
        neighbours.iter().copied().filter(may_beat).collect()
    }

    /// The edges among `vertices`, by their places there. `labels` is all absent before and after.
    fn edges_among(
        &self,
        vertices: &[Vertex],
        labels: &mut [Vertex],
        meter: &mut Meter,
    ) -> Flow<Vec<[Vertex; 2]>> {
        let ranks = (0..).zip(vertices.iter().map(|&v| self.oriented.ranks()[v as usize]));
        ranks.clone().for_each(|(label, rank)| labels[rank as usize] = label);
        let mut edges = Vec::new();
        let flow = ranks.clone().try_for_each(|(label, rank)| {
            let earlier = self.oriented.earlier(rank);
            let pairs = earlier.iter().map(|&other| [label, labels[other as usize]]);
            edges.extend(pairs.filter(|&[_, other]| other != ABSENT));
            meter.spend(20 + earlier.len())
        });
        ranks.for_each(|(_, rank)| labels[rank as usize] = ABSENT);
        flow.map(|()| edges)
    }

    /// Seeks a clique that beats the record of `vertex`, among `candidates` with these `edges`.
    fn search(
        &self,
        vertex: Vertex,
        candidates: &[Vertex],
        edges: Vec<[Vertex; 2]>,
        meter: &mut Meter,
    ) -> Flow {
        let built = GraphBuilder::build_from(candidates.len(), edges, 1, || Ok::<_, Error>(()));
        let mut part = meter.or_fail(built)?;
        if self.graph.is_weighted() {
            let weights = candidates.iter().map(|&other| self.graph.weight(other));
            part = meter.or_fail(part.with_weights(Vec::from_iter(weights)))?;
        }
        let embedding = Embedding::new(self.graph, vec![vertex], candidates.to_vec());
        let best = Incumbent::above(self.records[vertex as usize].load(Relaxed) - embedding.weight);
        let flow = solve(self.strategy, &part, &best, meter);
        self.record(&embedding.lift(&best.clique()));
        flow
    }

    fn record(&self, clique: &[Vertex]) {
        let weight = self.graph.weight_of(clique);
        for &vertex in clique {
            self.records[vertex as usize].fetch_max(weight, Relaxed);
        }
    }
}
