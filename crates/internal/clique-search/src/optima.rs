//! Every maximal clique of a weight that is known to be the greatest.
//!
//! A search sees only the vertices of positive weight. Each optimum of those is then *completed* by
//! weightless vertices, in every way that makes it maximal.

use std::sync::{Mutex, MutexGuard, PoisonError};

use clique_core::internal::{Extent, Flow, Halted, Meter, Monitor, Sense, Task};
use clique_core::{Error, Graph, Options, SendVisitor, Vertex, Weight};

use crate::goal::Goal;
use crate::queue::TaskQueue;
use crate::strategy::Strategy;
use crate::with_stack;

/// A listing of optima, which can pause.
#[allow(missing_debug_implementations, reason = "it holds a closure")]
pub struct OptimaSearch<'a, 'v> {
    /// The search among the vertices of positive weight.
    pub queue: TaskQueue,
    goal: EachOptimum<'a, 'v>,
}

impl<'a, 'v> OptimaSearch<'a, 'v> {
    /// The task of all the optima of `whole`.
    pub fn task(graph: &Graph, mut whole: Task) -> Task {
        whole.candidates.retain(|&vertex| graph.weight(vertex) > 0);
        whole
    }

    /// Gives the optima of `tasks` to `visitor`, on one thread at a time.
    pub fn new(
        strategy: &dyn Strategy,
        graph: &'a Graph,
        optimum: Weight,
        tasks: Vec<Task>,
        options: &Options,
        visitor: &'a mut SendVisitor<'v>,
    ) -> Result<Self, Error> {
        let is_completion =
            |task: &Task| task.held.iter().chain(&task.candidates).any(|&v| graph.weight(v) == 0);
        let (completions, tasks): (Vec<_>, _) = tasks.into_iter().partition(is_completion);
        let queue = TaskQueue::new(strategy, graph, Sense::Cliques, tasks).ordered_by(options)?;
        let has_weightless = graph.weights().is_some_and(|weights| weights.contains(&0));
        let (visitor, completions) = (Mutex::new(visitor), Mutex::new(completions));
        let goal = EachOptimum { graph, optimum, has_weightless, visitor, completions };
        Ok(OptimaSearch { queue, goal })
    }

    /// Runs a slice of `work` for each thread, and says whether anything is left.
    pub fn advance(&mut self, strategy: &dyn Strategy, work: u64, monitor: &Monitor) -> Flow<bool> {
        let paused = self.goal.completions().pop();
        match paused {
            Some(task) => {
                let slice = monitor.meter().child().slice(0, work).shielded();
                self.goal.resume(task, &mut slice.meter())?;
            }
            None => _ = self.queue.advance(strategy, &self.goal, work, monitor)?,
        }
        let is_open = !self.queue.tasks().is_empty() || !self.goal.completions().is_empty();
        if is_open { monitor.check().map(|()| true) } else { Ok(false) }
    }

    /// They have each optimum that has not been visited, once.
    pub fn open_tasks(&self) -> Vec<Task> {
        [self.queue.open_tasks(&self.goal), self.goal.completions().clone()].concat()
    }
}

struct EachOptimum<'a, 'v> {
    graph: &'a Graph,
    optimum: Weight,
    has_weightless: bool,
    visitor: Mutex<&'a mut SendVisitor<'v>>,
    /// What paused completions have left. Unlike any other task, each names a weightless vertex.
    completions: Mutex<Vec<Task>>,
}

impl EachOptimum<'_, '_> {
    fn completions(&self) -> MutexGuard<'_, Vec<Task>> {
        self.completions.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Completes `task`, or else its last root, and puts the others back.
    fn resume(&self, mut task: Task, meter: &mut Meter) -> Flow {
        if task.extent != Extent::All {
            let Some(last) = task.pop_root(Sense::Cliques, self.graph) else { return Ok(()) };
            let others = std::mem::replace(&mut task, last);
            self.completions().extend((others.root_count() > 0).then_some(others));
        }
        task.candidates.sort_unstable();
        let mut closed = self.graph.common_neighbours(&task.held);
        closed.retain(|vertex| task.candidates.binary_search(vertex).is_err());
        self.complete(&mut task.held, &task.candidates, &closed, meter)
    }

    /// Visits each maximal clique that extends `clique` by `open` vertices and no `closed` one, by
    /// Bron and Kerbosch's method. Both lists ascend.
    fn complete(
        &self,
        clique: &mut Vec<Vertex>,
        open: &[Vertex],
        closed: &[Vertex],
        meter: &mut Meter,
    ) -> Flow {
        let graph = self.graph;
        let Some(&pivot) = open.iter().chain(closed).max_by_key(|&&v| graph.degree(v)) else {
            return self.visit(clique, meter);
        };
        let is_branch = |v: Vertex| !graph.has_edge(pivot, v);
        for &vertex in open.iter().filter(|&&vertex| is_branch(vertex)) {
            if meter.is_pausing() {
                let (mut branches, others): (Vec<_>, _) = open.iter().partition(|&&v| is_branch(v));
                branches.retain(|&branch| branch >= vertex);
                self.completions().push(Task::with_any(clique.clone(), others, &branches));
                break;
            }
            let is_open = |v: Vertex| open.binary_search(&v).is_ok();
            // The shorter list is scanned, so that a hub costs little.
            let (row, count) = (graph.neighbours(vertex), open.len() + closed.len());
            meter.node(20 * row.len().min(count) + 20)?;
            let mut known = if count < row.len() { [open, closed].concat() } else { row.to_vec() };
            known.retain(|&v| {
                graph.has_edge(vertex, v) && (is_open(v) || closed.binary_search(&v).is_ok())
            });
            known.sort_unstable();
            let (open, closed): (Vec<_>, Vec<_>) =
                known.into_iter().partition(|&v| is_open(v) && (v > vertex || !is_branch(v)));
            clique.push(vertex);
            with_stack(|| self.complete(clique, &open, &closed, meter))?;
            clique.pop();
        }
        Ok(())
    }

    fn visit(&self, clique: &[Vertex], meter: &mut Meter) -> Flow {
        let mut clique = clique.to_vec();
        clique.sort_unstable();
        let mut visitor = self.visitor.lock().unwrap_or_else(PoisonError::into_inner);
        // Under the lock, so that a visitor that has stopped the search is never called again.
        if meter.monitor().has_lost_work() {
            return Err(Halted);
        }
        meter.charge(100 + 10 * clique.len());
        if clique.is_empty() { Ok(()) } else { meter.visited(visitor(&clique)) }
    }
}

impl Goal for EachOptimum<'_, '_> {
    fn floor(&self) -> Weight {
        self.optimum.saturating_sub(1)
    }

    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow {
        if weight != self.optimum {
            Ok(())
        } else if self.has_weightless {
            self.complete(&mut clique.to_vec(), &self.graph.common_neighbours(clique), &[], meter)
        } else {
            self.visit(clique, meter)
        }
    }

    fn is_exhaustive(&self) -> bool {
        true
    }
}
