//! The best clique through each vertex: a maximum search of each neighbourhood.
//!
//! A clique that is found raises the record of all its vertices, and the sparsest vertices go first.
//! So by the turn of a hub its record is high, and rules out most of its neighbours.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};

use clique_core::internal::{Flow, Meter, Monitor, degeneracy, map_on_threads};
use clique_core::{Error, FindMaximum, Graph, GraphBuilder, Status, Vertex, Weight};
use clique_search::Oriented;

use crate::tuning::WORK_PER_NODE;

/// The weight of a best clique through each vertex, by `finder`. If `monitor` is halted, it is that
/// of the best one known.
pub fn best_per_vertex(
    finder: &dyn FindMaximum,
    graph: &Graph,
    monitor: &Monitor,
) -> Result<Vec<Weight>, Error> {
    let records: Vec<_> = graph.vertices().map(|v| AtomicU64::new(graph.weight(v))).collect();
    if let Ok(sweep) = Sweep::new(finder, graph, &records, &mut monitor.meter()) {
        let threads = monitor.options().thread_count();
        map_on_threads(threads, 0..threads.min(graph.vertex_count()), |_| sweep.work(monitor))?;
    }
    Ok(records.into_iter().map(AtomicU64::into_inner).collect())
}

const ABSENT: Vertex = Vertex::MAX;

struct Sweep<'a> {
    finder: &'a dyn FindMaximum,
    graph: &'a Graph,
    /// The densest core first, so that a hub has a short list.
    oriented: Oriented,
    /// For each vertex, the weight of a clique that has it.
    records: &'a [AtomicU64],
    /// For each vertex, a weight that no clique with it passes.
    ceilings: Vec<AtomicU64>,
    begun: AtomicUsize,
}

impl<'a> Sweep<'a> {
    fn new(
        finder: &'a dyn FindMaximum,
        graph: &'a Graph,
        records: &'a [AtomicU64],
        meter: &mut Meter,
    ) -> Flow<Sweep<'a>> {
        let cores = degeneracy(graph, meter)?;
        let heaviest = graph.vertices().map(|vertex| graph.weight(vertex)).max().unwrap_or(0);
        let ceiling = |&core: &u32| heaviest.saturating_mul(Weight::from(core) + 1).into();
        let ceilings = cores.core_numbers().iter().map(ceiling).collect();
        let oriented = Oriented::new(graph, cores.order().iter().rev().copied().collect(), meter)?;
        Ok(Sweep { finder, graph, oriented, records, ceilings, begun: AtomicUsize::new(0) })
    }

    /// One thread's share.
    fn work(&self, monitor: &Monitor) -> Result<(), Error> {
        let (mut meter, mut labels) = (monitor.meter(), vec![ABSENT; self.graph.vertex_count()]);
        let next = || self.oriented.order().iter().nth_back(self.begun.fetch_add(1, Relaxed));
        for &vertex in std::iter::from_fn(next) {
            let candidates = self.candidates(vertex);
            let Ok(edges) = self.edges_among(&candidates, &mut labels, &mut meter) else { break };
            if !edges.is_empty() {
                self.search(vertex, &candidates, edges, &mut meter)?;
            } else if let Some(&other) = candidates.iter().max_by_key(|&&v| self.graph.weight(v)) {
                self.record(&[vertex, other]);
            }
            if monitor.halted().is_err() {
                break;
            }
            let best = self.records[vertex as usize].load(Relaxed);
            self.ceilings[vertex as usize].store(best, Relaxed);
        }
        Ok(())
    }

    /// The neighbours that may be in a clique which beats the record of `vertex`.
    fn candidates(&self, vertex: Vertex) -> Vec<Vertex> {
        let record = self.records[vertex as usize].load(Relaxed);
        let may_beat = |&other: &Vertex| self.ceilings[other as usize].load(Relaxed) > record;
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
    ) -> Result<(), Error> {
        let mut part = GraphBuilder::build_from(candidates.len(), edges, 1, || Ok::<_, Error>(()))?;
        if self.graph.is_weighted() {
            let weights = candidates.iter().map(|&other| self.graph.weight(other));
            part = part.with_weights(Vec::from_iter(weights))?;
        }
        let to_beat = self.records[vertex as usize].load(Relaxed) - self.graph.weight(vertex);
        let options = meter.monitor().remaining_options().as_step(meter.monitor().nodes());
        let options = options.threads(1).at_least(to_beat.saturating_add(1));
        let best = self.finder.maximum(&part, &options)?;
        let members = best.clique.iter().map(|&member| candidates[member as usize]);
        self.record(&Vec::from_iter(members.chain([vertex])));
        if best.status != Status::Finished {
            meter.monitor().halt(best.status);
        }
        meter.add_nodes(best.nodes);
        meter.charge(WORK_PER_NODE * best.nodes as usize);
        Ok(())
    }

    fn record(&self, clique: &[Vertex]) {
        let weight = self.graph.weight_of(clique);
        for &vertex in clique {
            self.records[vertex as usize].fetch_max(weight, Relaxed);
        }
    }
}
