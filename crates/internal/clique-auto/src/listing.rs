//! The choice of algorithm to list and to count.
//!
//! The kind of clique decides. Each of these algorithms adapts to the density of the graph and
//! heeds every bound by itself. But where a least weight rules out most cliques of a dense graph,
//! Östergård's search is mostly far quicker, and now and then hopeless. So it has a trial first, of a
//! part of the work that the other is expected to take, and hands over the tasks that it leaves.

use std::ops::ControlFlow;

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Counts, Graph, Kind, Query, Vertex};
use clique_search::{Enumerate, Enumeration, Output, explain};
use kclist::KClist;
use ostergard::{Ordering, Ostergard};
use pivoter::Pivoter;
use tomita::Tomita;

use crate::tuning::{
    FIRST_TRY_DIVISOR, LIMIT_PROBE_WORK, MAX_SAMPLE_WORK, SET_UP_PER_EDGE, TABLE_PATIENCE,
};

/// A listing or a count of tasks, which can pause and say what it has left.
#[allow(missing_debug_implementations, reason = "it holds an algorithm behind a pointer")]
pub struct Listing {
    usual: Enumeration<'static>,
    trial: Trial,
}

/// The part of Östergård's search. Until it is over, the usual search keeps the whole task waiting.
enum Trial {
    /// With the number of cliques at which the visitor will stop, if that is known.
    Due(Option<u64>),
    Running {
        search: Box<ostergard::Listing>,
        spent: u64,
        budget: u64,
        table_budget: u64,
    },
    Won,
    Over,
}

impl Listing {
    /// A listing of `tasks` by `algorithm` alone.
    pub fn by(
        algorithm: &'static dyn Enumerate,
        graph: &Graph,
        query: &Query,
        tasks: Vec<Task>,
    ) -> Self {
        Listing { usual: Enumeration::new(algorithm, graph, query, tasks), trial: Trial::Over }
    }

    /// By what suits the graph, the query and the kind of `output`. `limit` is only a hint.
    pub fn automatic(
        graph: &Graph,
        query: &Query,
        tasks: Vec<Task>,
        output: &Output,
        limit: Option<u64>,
    ) -> Self {
        let algorithm: &dyn Enumerate = match (query.kind(), output) {
            (Kind::Maximal, _) => const { &Tomita::new() },
            (Kind::All, Output::Counts(_)) => const { &Pivoter::new() },
            (Kind::All, _) => const { &KClist::new() },
        };
        let is_whole = matches!(&tasks[..], [task] if task.is_whole(graph));
        let is_due = is_whole && Ostergard::suits(graph, query);
        let trial = if is_due { Trial::Due(limit) } else { Trial::Over };
        Listing { trial, ..Listing::by(algorithm, graph, query, tasks) }
    }

    /// The name of the algorithm that is at work.
    pub fn name(&self) -> &'static str {
        match self.trial {
            Trial::Running { .. } | Trial::Won => ostergard::NAME,
            Trial::Due(_) | Trial::Over => self.usual.algorithm.name(),
        }
    }

    /// Tasks that have, once each, the cliques that it has not come to.
    pub fn open_tasks(&self) -> Vec<Task> {
        let Trial::Running { search, .. } = &self.trial else { return self.usual.open_tasks() };
        search.open_tasks().unwrap_or_else(|| self.usual.open_tasks())
    }

    /// Works until the slice of `meter` is over, and says whether a task is left.
    pub fn run(&mut self, output: &mut Output, meter: &mut Meter) -> Flow<bool> {
        if let Trial::Due(limit) = self.trial {
            self.trial = self.plan_trial(limit, output, meter)?;
        }
        while let Trial::Running { search, spent, budget, table_budget } = &mut self.trial {
            let end = if search.has_table() { *budget } else { *table_budget };
            if *spent >= end {
                explain!(meter, "ostergard: gave up after work {:.1e}", *spent as f64);
                (self.usual.waiting, self.trial) = (self.open_tasks(), Trial::Over);
                break;
            }
            let clock = meter.child().slice(*spent, end - *spent);
            let is_open = output.with_visitor(|visitor| {
                let visit =
                    &mut |clique: &[Vertex], meter: &mut Meter| meter.visited(visitor(clique));
                search.run(visit, None, &mut clock.meter())
            })?;
            *spent = clock.work();
            if !is_open {
                (self.usual.waiting, self.trial) = (Vec::new(), Trial::Won);
            } else if meter.is_slice_over()? {
                return Ok(true);
            }
        }
        self.usual.run(output, meter)
    }

    fn plan_trial(&self, limit: Option<u64>, output: &Output, meter: &mut Meter) -> Flow<Trial> {
        let Enumeration { graph, query, .. } = &self.usual;
        if limit.is_some_and(|limit| self.soon_finds(limit, meter)) {
            return Ok(Trial::Over);
        }
        let (mut table_budget, probe) = (u64::MAX, meter.child().probe(MAX_SAMPLE_WORK));
        let estimate = |output: &mut Output| self.usual.estimate(output, &mut probe.meter());
        let work = match output {
            Output::Counts(like) => estimate(&mut Output::Counts(&mut Counts::zero(
                like.per_vertex.as_ref().map(Vec::len),
            ))),
            _ => estimate(&mut Output::Caller(&mut |_| {
                table_budget = TABLE_PATIENCE;
                ControlFlow::Continue(())
            })),
        };
        let work = work.unwrap_or(0);
        explain!(meter, "{}: a sample forecasts work {:.1e}", self.name(), work as f64);
        // Östergård's search lists on one thread, and the others on all.
        let budget = work / FIRST_TRY_DIVISOR / meter.monitor().threads() as u64;
        let order = |graph: &Graph, meter: &mut Meter| Ordering::Default.metered(graph, meter);
        let search = Box::new(ostergard::Listing::new(graph, query, order, meter)?);
        Ok(Trial::Running { search, spent: 0, budget, table_budget: table_budget.min(budget) })
    }

    /// Whether the usual search finds so many `cliques` at once. They should not wait for a trial.
    fn soon_finds(&self, cliques: u64, meter: &mut Meter) -> bool {
        let Enumeration { algorithm, graph, query, .. } = &self.usual;
        let work = LIMIT_PROBE_WORK + SET_UP_PER_EDGE * graph.edge_count() as u64;
        let (probe, mut found) = (meter.child().probe(work).on_threads(1), 0);
        let count = &mut |_: &[Vertex]| {
            found += 1;
            if found < cliques { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let mut search = Enumeration::new(*algorithm, graph, query, vec![Task::whole(graph)]);
        // A halt of the whole search shows at its next poll.
        let _ = search.run(&mut Output::Caller(count), &mut probe.meter());
        found >= cliques
    }
}
