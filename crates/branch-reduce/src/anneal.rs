//! The local search: simulated annealing, in which a vertex joins the set and evicts its neighbours.
//!
//! It cools again and again, each time for twice as long, so it needs no forecast of its time.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};
use clique_search::Goal;
use fastrand::Rng;

/// The sweeps of the first cooling.
const FIRST_SWEEPS: u64 = 8;

/// The temperature at the start, as the loss that is accepted half of the time, in mean weights.
const HOT: f64 = 0.17;

/// The same at the end. Without weights every loss is whole, so the set freezes sooner.
const COLD: f64 = 0.06;
const COLD_WITH_WEIGHTS: f64 = 0.005;

#[derive(Debug)]
pub(crate) struct Annealer {
    graph: Graph,
    is_member: Vec<bool>,
    /// For each vertex, the weight of its neighbours in the set.
    blocking: Vec<Weight>,
    weight: Weight,
    random: Rng,
    /// The sweeps of this cooling, and how many of them are done.
    sweeps: u64,
    done: u64,
}

impl Annealer {
    /// Starts from an independent `set`.
    pub(crate) fn new(graph: &Graph, set: &[Vertex]) -> Annealer {
        let mut annealer = Annealer {
            graph: graph.clone(),
            is_member: vec![false; graph.vertex_count()],
            blocking: vec![0; graph.vertex_count()],
            weight: 0,
            random: Rng::with_seed(0),
            sweeps: FIRST_SWEEPS,
            done: 0,
        };
        set.iter().for_each(|&vertex| _ = annealer.insert(vertex));
        annealer
    }

    /// Makes one sweep over the vertices, and offers `best` what it ends with.
    pub(crate) fn sweep(&mut self, best: &dyn Goal, meter: &mut Meter) -> Flow {
        if self.done == self.sweeps {
            (self.done, self.sweeps) = (0, 2 * self.sweeps);
        }
        self.done += 1;
        let cold = if self.graph.is_weighted() { COLD_WITH_WEIGHTS } else { COLD };
        let mean =
            self.weight as f64 / self.is_member.iter().filter(|&&is| is).count().max(1) as f64;
        let temperature = mean * (HOT + (cold - HOT) * self.done as f64 / self.sweeps as f64);
        for vertex in self.graph.vertices() {
            let loss = self.blocking[vertex as usize] as f64 - self.graph.weight(vertex) as f64;
            // The zeros that a random word starts with are k or more, once in 2^k times.
            let luck = f64::from(self.random.u64(..).leading_zeros()) - 0.5;
            let joins = !self.is_member[vertex as usize] & (loss < temperature * luck);
            let work = if joins { self.insert(vertex) } else { 3 };
            meter.spend(work)?;
        }
        if self.weight > best.floor() {
            let set: Vec<Vertex> =
                self.graph.vertices().filter(|&v| self.is_member[v as usize]).collect();
            best.offer(&set, self.weight, meter);
        }
        Ok(())
    }

    /// Returns its work.
    fn insert(&mut self, vertex: Vertex) -> usize {
        let Annealer { graph, is_member, blocking, weight, .. } = self;
        let (gain, mut work) = (graph.weight(vertex), 15 + 2 * graph.degree(vertex));
        for &neighbour in graph.neighbours(vertex) {
            blocking[neighbour as usize] += gain;
            if std::mem::take(&mut is_member[neighbour as usize]) {
                let loss = graph.weight(neighbour);
                graph.neighbours(neighbour).iter().for_each(|&v| blocking[v as usize] -= loss);
                *weight -= loss;
                work += 15 + graph.degree(neighbour);
            }
        }
        is_member[vertex as usize] = true;
        *weight += gain;
        work
    }
}
