//! A listing or a count of tasks, which can pause and say what it has left.

use clique_core::internal::{Flow, Meter, Monitor, Task};
use clique_core::{Error, Graph, Kind, Listed, Options, Query};

use crate::walk::{OpenWork, Output, Roots, SharedWalk};

/// An algorithm that lists or counts cliques along the shared walk.
pub trait Enumerate: Sync {
    /// The name that outcomes give.
    fn name(&self) -> &'static str;

    /// The one kind of clique that it finds.
    fn kind(&self) -> Kind;

    /// Has its explorers work on `walk`, and gives `output` what they find.
    fn explore(&self, walk: &SharedWalk, output: &mut Output);
}

/// The open tasks of a listing or a count.
#[allow(missing_debug_implementations, reason = "it holds an algorithm behind a pointer")]
pub struct Enumeration<'a> {
    /// What searches them.
    pub algorithm: &'a dyn Enumerate,
    /// The graph that is searched.
    pub graph: Graph,
    /// The cliques that are wanted.
    pub query: Query,
    /// The tasks that are not begun. The last is next.
    pub waiting: Vec<Task>,
    /// What is left of the task that is begun.
    begun: Option<(Roots, Vec<OpenWork>)>,
}

impl<'a> Enumeration<'a> {
    /// Of the cliques of `tasks` that `query` asks for.
    pub fn new(
        algorithm: &'a dyn Enumerate,
        graph: &Graph,
        query: &Query,
        tasks: Vec<Task>,
    ) -> Self {
        let (graph, query) = (graph.clone(), query.tightened(graph));
        Enumeration { algorithm, graph, query, waiting: tasks, begun: None }
    }

    /// Works until the slice of `meter` is over, and says whether a task is left.
    pub fn run(&mut self, output: &mut Output, meter: &mut Meter) -> Flow<bool> {
        loop {
            if let Some((roots, open)) = &mut self.begun {
                let shield = meter.child().shielded();
                let walk = SharedWalk::new(&self.graph, self.query, roots, open, &shield);
                self.algorithm.explore(&walk, output);
                *open = walk.into_open();
                if !open.is_empty() || meter.monitor().has_lost_work() {
                    return meter.poll().map(|()| true);
                }
                self.begun = None;
            }
            let Some(task) = self.waiting.last() else { return Ok(false) };
            let roots = Roots::of_task(&self.graph, &self.query, task.clone(), meter)?;
            let open = vec![OpenWork::Roots(roots.all())];
            (_, self.begun) = (self.waiting.pop(), Some((roots, open)));
        }
    }

    /// Tasks that have, once each, the cliques that it has not come to.
    pub fn open_tasks(&self) -> Vec<Task> {
        let begun = self.begun.iter().flat_map(|(roots, open)| roots.tasks(open));
        self.waiting.iter().cloned().chain(begun).collect()
    }

    /// The work of the whole graph, from a sample that gives `output` what it happens to meet.
    pub fn estimate(&self, output: &mut Output, meter: &mut Meter) -> Flow<u64> {
        let roots = Roots::new(&self.graph, &self.query, meter)?;
        let clock = meter.child().slice(meter.work(), u64::MAX).on_threads(1);
        let walk = SharedWalk::sampling(&self.graph, self.query, &roots, &clock);
        self.algorithm.explore(&walk, output);
        Ok(walk.estimate())
    }
}

/// Gives `output` the cliques of the whole graph that `query` asks for.
pub fn enumerate(
    algorithm: &dyn Enumerate,
    graph: &Graph,
    query: &Query,
    options: &Options,
    mut output: Output,
) -> Result<Listed, Error> {
    if query.kind() != algorithm.kind() {
        return Err(query.kind().refused_by(algorithm.name()));
    }
    let monitor = Monitor::new(options);
    let mut enumeration = Enumeration::new(algorithm, graph, query, vec![Task::whole(graph)]);
    // The monitor knows if it was halted.
    let _ = enumeration.run(&mut output, &mut monitor.meter());
    Ok(monitor.listed(algorithm.name()))
}
