//! Makes a fault as small and as plain as it will go.

use std::time::{Duration, Instant};

use cliques::{Graph, Vertex};

use super::ask::Ask;
use super::examine::{Fault, Posed, Sample};
use super::solver::Setting;
use super::tally::Tally;

const TIME_TO_SHRINK: Duration = Duration::from_secs(30);
const PATIENCE: Duration = Duration::from_secs(2);

/// A fault of several threads may not show in every run.
const TRIES_WITH_THREADS: usize = 5;

impl<'s> Fault<'s> {
    /// Asks the same again, and returns the fault if it is still there.
    pub(super) fn recur(&self, patience: Duration) -> Option<Fault<'s>> {
        let tries = if self.setting.threads == 1 { 1 } else { TRIES_WITH_THREADS };
        let sample = Sample {
            name: self.origin.clone(),
            graph: self.graph.clone(),
            asks: vec![Posed { ask: self.ask.clone(), known: self.known.clone() }],
            settings: vec![self.setting; tries],
            patience,
        };
        let solvers: Vec<_> = self.witness.into_iter().chain([self.suspect]).collect();
        sample.examine(&solvers, &mut Tally::default()).err().map(|fault| *fault)
    }

    /// Takes away twists of the question, vertices, edges and weight, while a fault remains.
    pub(super) fn shrunk(self) -> Fault<'s> {
        let deadline = Instant::now() + TIME_TO_SHRINK;
        let mut shrinker = Shrinker { fault: self, deadline, has_shrunk: true };
        while std::mem::take(&mut shrinker.has_shrunk) {
            shrinker.simplify_question();
            shrinker.remove_runs(Graph::vertex_count, without_vertices);
            shrinker.remove_runs(Graph::edge_count, without_edges);
            shrinker.lighten();
        }
        shrinker.fault
    }
}

type Run = std::ops::Range<usize>;

struct Shrinker<'s> {
    fault: Fault<'s>,
    deadline: Instant,
    has_shrunk: bool,
}

impl<'s> Shrinker<'s> {
    /// Keeps the change if it is one, and a fault remains.
    fn attempt(&mut self, change: impl FnOnce(&mut Fault<'s>) -> Option<()>) -> bool {
        let (old, mut new) = (&self.fault, Fault { known: None, ..self.fault.clone() });
        let changed = Instant::now() < self.deadline
            && change(&mut new).is_some()
            && (&new.graph, &new.ask, new.setting) != (&old.graph, &old.ask, old.setting);
        let Some(smaller) = changed.then(|| new.recur(PATIENCE)).flatten() else { return false };
        (self.fault, self.has_shrunk) = (smaller, true);
        true
    }

    fn simplify_question(&mut self) {
        let simplifications: [fn(&mut Fault); 12] = [
            |fault| fault.setting.threads = 1,
            |fault| fault.setting.cpu = Setting::all()[0].cpu,
            |fault| fault.graph = fault.graph.without_weights(),
            |fault| fault.ask.cut = None,
            |fault| fault.ask.hint = None,
            |fault| fault.ask.is_complemented = false,
            |fault| fault.ask.limit = None,
            |fault| fault.ask.containing.clear(),
            |fault| fault.ask.min_size = None,
            |fault| fault.ask.max_size = None,
            |fault| fault.ask.min_weight = None,
            |fault| fault.ask.max_weight = None,
        ];
        for simplify in simplifications {
            self.attempt(|fault| {
                simplify(fault);
                Some(())
            });
        }
    }

    /// Tries to remove halves, then quarters, and so on down to single items.
    fn remove_runs(
        &mut self,
        count: fn(&Graph) -> usize,
        remove: fn(&mut Fault, Run) -> Option<()>,
    ) {
        let mut length = count(&self.fault.graph) + 1;
        while length > 1 {
            length = length.div_ceil(2);
            let mut start = 0;
            while start < count(&self.fault.graph) {
                if !self.attempt(|fault| remove(fault, start..start + length)) {
                    start += length;
                }
            }
        }
    }

    fn lighten(&mut self) {
        for vertex in 0..self.fault.graph.vertex_count() {
            for divisor in [u64::MAX, 1 << 16, 2] {
                self.attempt(|fault| {
                    let mut weights = fault.graph.weights()?.to_vec();
                    weights[vertex] = weights[vertex].div_ceil(divisor);
                    fault.graph = fault.graph.with_weights(weights).ok()?;
                    Some(())
                });
            }
        }
    }
}

/// Vertices that the cliques must contain stay.
fn without_vertices(fault: &mut Fault, run: Run) -> Option<()> {
    let Ask { containing, .. } = &mut fault.ask;
    let stays = |vertex: &Vertex| !run.contains(&(*vertex as usize)) || containing.contains(vertex);
    let kept: Vec<_> = fault.graph.vertices().filter(stays).collect();
    for vertex in containing {
        *vertex = kept.binary_search(vertex).ok()? as Vertex;
    }
    fault.graph = fault.graph.induced(&kept).ok()?;
    Some(())
}

fn without_edges(fault: &mut Fault, run: Run) -> Option<()> {
    let edges = fault.graph.edges().enumerate().filter(|(index, _)| !run.contains(index));
    let graph = Graph::from_edges(fault.graph.vertex_count(), edges.map(|(_, edge)| edge)).ok()?;
    fault.graph = match fault.graph.weights() {
        Some(weights) => graph.with_weights(weights).ok()?,
        None => graph,
    };
    Some(())
}
