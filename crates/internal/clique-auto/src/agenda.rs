//! The best clique or independent set among tasks, which are searched one after another.

use clique_core::internal::{Flow, Meter, Sense, Task};
use clique_core::{Graph, Weight};
use clique_search::maximum::{Goal, Incumbent, Resume};

use crate::entries::{ENTRIES, usual_method};
use crate::visit::Visit;

/// A search that starts from tasks, and can say at any time which are left.
#[allow(missing_debug_implementations, reason = "it holds a search behind a pointer")]
pub struct Agenda {
    graph: Graph,
    sense: Sense,
    /// The last is next.
    waiting: Vec<Task>,
    visit: Option<Visit>,
    /// No answer in a task is heavier.
    bound: Weight,
    algorithm: &'static str,
}

impl Agenda {
    /// No answer in `tasks` passes `bound`.
    pub fn new(graph: &Graph, sense: Sense, tasks: Vec<Task>, bound: Weight) -> Agenda {
        Agenda {
            graph: graph.clone(),
            sense,
            waiting: tasks,
            visit: None,
            bound,
            algorithm: usual_method(graph).name,
        }
    }

    /// A race cannot begin in the middle of an order, so it gets one root at a time.
    fn next_task(&mut self) -> Option<Task> {
        let mut task = self.waiting.pop()?;
        if task.first_root <= 1 || task.is_plain && task.first_root < task.candidates.len() {
            return Some(task);
        }
        let root = task.pop_root(self.sense, &self.graph);
        self.waiting.extend(task.has_roots().then_some(task));
        root
    }
}

impl Resume for Agenda {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        let end = meter.work().saturating_add(work);
        while self.bound > best.floor() && meter.work() < end {
            let mut visit = match self.visit.take() {
                Some(visit) => visit,
                None => {
                    let Some(task) = self.next_task() else { return Ok(true) };
                    meter.spend(self.graph.vertex_count())?;
                    Visit::new(&self.graph, self.sense, task, ENTRIES, meter)?
                }
            };
            let is_finished = visit.run(best, end.saturating_sub(meter.work()).max(1), meter)?;
            if self.waiting.is_empty() {
                self.bound = self.bound.min(if is_finished { 0 } else { visit.upper_bound() });
            }
            self.algorithm = visit.algorithm();
            self.visit = (!is_finished).then_some(visit);
        }
        Ok(self.bound <= best.floor())
    }

    fn remains(&self, best: &Incumbent) -> Option<Vec<Task>> {
        let begun = self.visit.as_ref().and_then(|visit| visit.remains(best));
        Some(self.waiting.iter().cloned().chain(begun.into_iter().flatten()).collect())
    }

    fn remaining(&self) -> f64 {
        self.visit.as_ref().map_or(0.0, Visit::remaining)
    }

    fn upper_bound(&self) -> Weight {
        self.bound
    }

    fn algorithm(&self) -> &'static str {
        self.algorithm
    }
}
