//! Tasks that are searched one after another. Every search for a best set runs as such a queue.

use std::sync::Arc;

use clique_core::internal::{Extent, Flow, Meter, Monitor, Sense, Task};
use clique_core::{Error, Graph, Options, Vertex, Weight};

use crate::goal::{Goal, Instance};
use crate::maximum::Tree;
use crate::resumable::{Outlook, Resumable, Runner, Standing};
use crate::strategy::Strategy;
use crate::subgraph::{Embedded, Embedding};

/// The work of each thread between two points at which a whole search reports, and can be saved.
pub const SLICE: u64 = 30_000_000;

/// The open tasks of a search.
#[allow(missing_debug_implementations, reason = "it holds a search behind a pointer")]
pub struct TaskQueue {
    graph: Graph,
    sense: Sense,
    /// The last is being searched, or is next.
    tasks: Vec<Task>,
    /// The search of the last task, once it is set up.
    runner: Option<Runner>,
    /// The caller's order of all vertices, for a task that has them all.
    order: Option<Arc<[Vertex]>>,
    name: &'static str,
}

impl TaskQueue {
    /// The last of `tasks` is searched first. Each call must then bring this same `strategy`.
    pub fn new(strategy: &dyn Strategy, graph: &Graph, sense: Sense, tasks: Vec<Task>) -> Self {
        let (graph, name) = (graph.clone(), strategy.name(graph));
        TaskQueue { graph, sense, tasks, runner: None, order: None, name }
    }

    /// Searches a task that has every vertex in the ordering of `options`, if they have one.
    pub fn ordered_by(self, options: &Options) -> Result<TaskQueue, Error> {
        Ok(TaskQueue { order: options.checked_ordering(&self.graph)?.map(Into::into), ..self })
    }

    /// The name of the algorithm that was last at work.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The tasks, with the current one as it was when its search began.
    pub fn tasks(&self) -> &[Task] {
        &self.tasks
    }

    /// How the search of the current task stands.
    pub fn standing(&self) -> Standing {
        self.runner.as_ref().map_or_else(Standing::default, |runner| runner.standing)
    }

    /// Drops the current task for `others`.
    pub fn replace_current(&mut self, others: impl IntoIterator<Item = Task>) {
        (_, self.runner) = (self.tasks.pop(), None);
        self.tasks.extend(others);
    }

    /// The optimum is at most the greater of this and the floor of the goal.
    pub fn upper_bound(&self) -> Weight {
        self.tasks.iter().map(|task| task.bound).max().unwrap_or(0)
    }

    /// The tasks, with the current one replaced by what its search has left.
    pub fn open_tasks(&self, goal: &dyn Goal) -> Vec<Task> {
        let mut tasks = self.tasks.clone();
        if let Some(left) = self.runner.as_ref().and_then(|runner| runner.search.open_tasks(goal)) {
            let bound = tasks.pop().map_or(Weight::MAX, |task| task.bound);
            tasks.extend(left.into_iter().map(|task| Task { bound, ..task }));
        }
        tasks
    }

    /// Runs a slice of `work` for each thread, and says whether a task is left. It reports its bound
    /// as that of the whole search.
    pub fn advance(
        &mut self,
        strategy: &dyn Strategy,
        goal: &dyn Goal,
        work: u64,
        monitor: &Monitor,
    ) -> Flow<bool> {
        let slice = monitor
            .meter()
            .child()
            .slice(monitor.work(), work.saturating_mul(monitor.threads() as u64));
        let meter = &mut slice.meter();
        let mut flow = self.step(strategy, goal, u64::MAX, meter);
        while flow.is_ok() && !self.tasks.is_empty() && meter.is_slice_over() == Ok(false) {
            flow = self.step(strategy, goal, u64::MAX, meter);
        }
        if !goal.is_exhaustive() {
            monitor.tighten_upper_bound(self.upper_bound().max(goal.floor()));
        }
        flow.and_then(
            |()| if self.tasks.is_empty() { Ok(false) } else { meter.poll().map(|()| true) },
        )
    }

    /// Works on the current task for at most `work`, and drops it once it is done.
    pub fn step(
        &mut self,
        strategy: &dyn Strategy,
        goal: &dyn Goal,
        work: u64,
        meter: &mut Meter,
    ) -> Flow {
        if self.runner.is_none() {
            self.runner = self.start(strategy, goal, meter)?.map(Runner::new);
        }
        if let Some((runner, task)) = self.runner.as_mut().zip(self.tasks.last_mut()) {
            let outlook = runner.run(goal, work, meter);
            self.name = runner.search.name();
            task.bound = task.bound.min(runner.search.upper_bound());
            if outlook != Ok(Outlook::Done) && task.bound > goal.floor() {
                return outlook.map(drop);
            }
        }
        self.replace_current([]);
        Ok(())
    }

    /// The search of the current task, unless it needs none.
    fn start(
        &mut self,
        strategy: &dyn Strategy,
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow<Option<Box<dyn Resumable>>> {
        let bounding = strategy.bounding(&self.graph);
        self.isolate_root(bounding.is_some());
        let Some(task) = self.tasks.last_mut() else { return Ok(None) };
        let mut members = task.candidates.clone();
        members.sort_unstable();
        let embedding = Embedding::new(&self.graph, task.held.clone(), members);
        let Embedding { held, weight, members } = &embedding;
        goal.offer(held, *weight, meter);
        task.bound = task.bound.min(weight + self.graph.weight_of(members));
        if *weight > goal.floor() || members.is_empty() {
            if task.extent == Extent::All {
                goal.reached(held, *weight, &mut meter.child().shielded().meter())?;
            }
            return Ok(None);
        } else if task.bound <= goal.floor() {
            return Ok(None);
        }

        let is_whole = members.len() == self.graph.vertex_count();
        let graph = self.graph.induced_ascending(members, meter)?;
        let (order, inner) = (self.order.as_deref().filter(|_| is_whole), embedding.goal(goal));
        let instance = Instance { graph: &graph, order, goal: &inner };
        let search = match (bounding.filter(|_| task.skips_race), self.sense) {
            (Some(bounding), sense) => {
                let place = |vertex| members.partition_point(|member| member < vertex) as Vertex;
                let order = task.candidates.iter().map(place).collect();
                let graph = meter.or_fail(sense.graph_of_cliques(&graph))?;
                Box::new(Tree::of_task(bounding, &graph, order, task.extent, meter)?)
            }
            (None, Sense::Cliques) => {
                meter.or_fail(strategy.check(&graph))?;
                task.bound = task.bound.min(weight + degree_bound(&graph));
                strategy.cliques(instance, meter)?
            }
            (None, Sense::IndependentSets) => strategy.independent_sets(instance, meter)?,
        };
        drop(inner);
        Ok(Some(Box::new(Embedded { embedding, search })))
    }

    /// Only a branch and bound can begin in the middle of an order, so any other search gets one root
    /// of such a task at a time.
    fn isolate_root(&mut self, has_branch_and_bound: bool) {
        let Some(task) = self.tasks.last_mut() else { return };
        let is_resumed = has_branch_and_bound && task.skips_race && task.root_count() > 1;
        if matches!(task.extent, Extent::From(1..)) && !is_resumed {
            let root = task.pop_root(self.sense, &self.graph);
            self.tasks.pop_if(|rest| rest.root_count() == 0);
            self.tasks.extend(root);
        }
    }
}

/// A weight that no clique passes, found without looking at any edge.
pub fn degree_bound(graph: &Graph) -> Weight {
    let size = graph.vertices().map(|vertex| graph.degree(vertex) as Weight + 1).max();
    let heaviest = graph.weights().map_or(Some(&1), |weights| weights.iter().max());
    size.unwrap_or(0).saturating_mul(*heaviest.unwrap_or(&0)).min(graph.total_weight())
}

/// Gives `goal` the cliques of `graph` that it wants, as one step of another search. If the goal halts
/// this search, the other is not halted.
pub fn solve(strategy: &dyn Strategy, graph: &Graph, goal: &dyn Goal, meter: &mut Meter) -> Flow {
    let mut queue = TaskQueue::new(strategy, graph, Sense::Cliques, vec![Task::whole(graph)]);
    let unpaused = meter.child().probe(u64::MAX);
    let meter = &mut unpaused.meter();
    while !queue.tasks.is_empty() {
        queue.step(strategy, goal, u64::MAX, meter)?;
        meter.poll()?;
    }
    Ok(())
}
