//! Makes a fault as small and as plain as it will go.

use std::time::{Duration, Instant};

use cliques::{Graph, Vertex};

use super::examine::{Fault, Posed, Sample, Trial};
use super::solver::Setting;
use super::tally::Tally;

const TIME_TO_SHRINK: Duration = Duration::from_secs(30);
const PATIENCE: Duration = Duration::from_secs(2);

/// A fault of several threads may not show in every run.
const TRIES_WITH_THREADS: usize = 5;

impl<'s> Trial<'s> {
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
}

impl<'s> Fault<'s> {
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
    fn attempt(&mut self, change: impl FnOnce(&mut Trial<'s>)) -> bool {
        let (old, mut new) = (&self.fault.trial, Trial { known: None, ..self.fault.trial.clone() });
        if Instant::now() < self.deadline {
            change(&mut new);
        }
        let changed = (&new.graph, &new.ask, new.setting) != (&old.graph, &old.ask, old.setting);
        let Some(smaller) = changed.then(|| new.recur(PATIENCE)).flatten() else { return false };
        (self.fault, self.has_shrunk) = (smaller, true);
        true
    }

    fn simplify_question(&mut self) {
        let simplifications: [fn(&mut Trial); 12] = [
            |trial| trial.setting.threads = 1,
            |trial| trial.setting.cpu = Setting::all()[0].cpu,
            |trial| trial.graph = trial.graph.without_weights(),
            |trial| trial.ask.cut = None,
            |trial| trial.ask.hint = None,
            |trial| trial.ask.is_complemented = false,
            |trial| trial.ask.limit = None,
            |trial| trial.ask.containing.clear(),
            |trial| trial.ask.min_size = None,
            |trial| trial.ask.max_size = None,
            |trial| trial.ask.min_weight = None,
            |trial| trial.ask.max_weight = None,
        ];
        for simplify in simplifications {
            self.attempt(simplify);
        }
    }

    /// Tries to remove halves, then quarters, and so on down to single items.
    fn remove_runs(&mut self, count: fn(&Graph) -> usize, remove: fn(&mut Trial, Run)) {
        let mut length = count(&self.fault.trial.graph) + 1;
        while length > 1 {
            length = length.div_ceil(2);
            let mut start = 0;
            while start < count(&self.fault.trial.graph) {
                if !self.attempt(|trial| remove(trial, start..start + length)) {
                    start += length;
                }
            }
        }
    }

    fn lighten(&mut self) {
        for vertex in 0..self.fault.trial.graph.weights().unwrap_or_default().len() {
            for divisor in [u64::MAX, 1 << 16, 2] {
                self.attempt(|trial| {
                    let mut weights = trial.graph.weights().unwrap_or_default().to_vec();
                    weights[vertex] = weights[vertex].div_ceil(divisor);
                    trial.graph = trial.graph.with_weights(weights).expect("it is no heavier");
                });
            }
        }
    }
}

/// Vertices that the cliques must contain stay.
fn without_vertices(trial: &mut Trial, run: Run) {
    let containing = &mut trial.ask.containing;
    let stays = |vertex: &Vertex| !run.contains(&(*vertex as usize)) || containing.contains(vertex);
    let kept: Vec<_> = trial.graph.vertices().filter(stays).collect();
    for vertex in containing {
        *vertex = kept.partition_point(|other| other < vertex) as Vertex;
    }
    trial.graph = trial.graph.induced(&kept).expect("they are distinct vertices");
}

fn without_edges(trial: &mut Trial, run: Run) {
    let edges = trial.graph.edges().skip(run.start).take(run.len());
    trial.graph = trial.graph.without_edges(edges).expect("it is no larger");
}
