//! The one way in which a job is worked on. A plain call is a job that is not kept.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use clique_auto::Listing;
use clique_core::internal::{Flow, Monitor, Task};
use clique_core::{Counts, Error, ListCliques, Options, Query, Status, Vertex};
use clique_search::{Goal, Incumbent, OptimaSearch, Output, SLICE, Strategy, TaskQueue, explain};

use super::Search;
use crate::request::Request;
use crate::{Aim, Job};

/// Whatever the interval, a search gets this long between two savings, so that it gets somewhere.
const SHORTEST_INTERVAL: Duration = Duration::from_millis(5);

/// That a job is to keep its open tasks, and who is shown it after each interval.
pub(crate) struct Saving<'a> {
    pub(crate) interval: Duration,
    /// It stops the search by returning `Break`.
    pub(crate) save: &'a mut dyn FnMut(&Job) -> ControlFlow<()>,
}

/// A search under way.
pub(super) trait Run {
    /// Works for a while, not much past `until`, and says whether anything is left.
    fn advance(&mut self, until: Option<Instant>, monitor: &Monitor) -> Flow<bool>;

    /// Puts what it has found in `job`.
    fn record(&mut self, job: &mut Job, monitor: &Monitor);

    /// What is left, in the vertices of the whole graph.
    fn open_tasks(&self) -> Vec<Task>;
}

/// Advances `run` to its end or to a limit, and brings `job` up to date then and at each saving.
pub(super) fn drive(
    run: &mut dyn Run,
    job: &mut Job,
    monitor: &Monitor,
    mut saving: Option<Saving>,
) -> Result<(), Error> {
    let (nodes, listed) = (job.nodes, job.listed);
    loop {
        let interval = saving.as_ref().map(|saving| saving.interval.max(SHORTEST_INTERVAL));
        let due = interval.and_then(|interval| Instant::now().checked_add(interval));
        let mut is_open = run.advance(due, monitor);
        while is_open == Ok(true) && due.is_none_or(|due| Instant::now() < due) {
            is_open = monitor.check().and_then(|()| run.advance(due, monitor));
        }
        monitor.failure()?;
        let so_far = monitor.listed("");
        (job.nodes, job.listed) = (nodes + so_far.nodes, listed + so_far.cliques);
        job.pause = if so_far.status == Status::Finished { Status::Stopped } else { so_far.status };
        if is_open == Ok(false) {
            job.tasks.clear();
        } else if saving.is_some() {
            job.set_tasks(run.open_tasks());
        }
        run.record(job, monitor);
        if is_open != Ok(true) || saving.as_mut().is_none_or(|it| (it.save)(job).is_break()) {
            explain!(
                monitor.meter(),
                "{}: work {:.1e} in all",
                job.algorithm,
                monitor.work() as f64
            );
            return Ok(());
        }
    }
}

/// The search for one best set.
pub(super) struct MaximumRun<'a> {
    search: &'a Search<'a>,
    strategy: &'static dyn Strategy,
    pub(super) queue: TaskQueue,
    best: Incumbent,
    /// The set to grow if none has been found.
    fallback: Vec<Vertex>,
    /// The work of each thread in one advance.
    pub(super) slice: u64,
}

impl<'a> MaximumRun<'a> {
    pub(super) fn new(search: &'a Search, job: &Job, monitor: &Monitor) -> Result<Self, Error> {
        let (Search { graph, sense, options, .. }, strategy) = (search, search.strategy()?);
        let best = Incumbent::starting(*sense, graph, options, monitor)?;
        let held = job.tasks.last().filter(|_| job.clique.is_empty()).map(|task| &task.held);
        let fallback = held.unwrap_or(&job.clique).clone();
        best.offer(&fallback, graph.weight_of(&fallback), &mut monitor.meter());
        let queue =
            TaskQueue::new(strategy, graph, *sense, job.open_tasks()).ordered_by(options)?;
        Ok(MaximumRun { search, strategy, queue, best, fallback, slice: SLICE })
    }
}

impl Run for MaximumRun<'_> {
    fn advance(&mut self, _: Option<Instant>, monitor: &Monitor) -> Flow<bool> {
        self.queue.advance(self.strategy, &self.best, self.slice, monitor)
    }

    fn record(&mut self, job: &mut Job, monitor: &Monitor) {
        let set = Some(self.best.clique()).filter(|set| !set.is_empty());
        let Search { sense, graph, .. } = *self.search;
        let best = monitor.best("", sense, graph, set.unwrap_or_else(|| self.fallback.clone()));
        if self.queue.upper_bound() <= best.weight.max(self.best.floor()) {
            job.tasks.clear();
        }
        if job.shares_out <= 0 {
            job.bound = self.queue.upper_bound();
        }
        (job.clique, job.weight, job.algorithm) =
            (best.clique, best.weight, self.queue.name().into());
    }

    fn open_tasks(&self) -> Vec<Task> {
        self.queue.open_tasks(&self.best)
    }
}

/// The listing of every best set.
struct OptimaRun<'a, 'v> {
    request: &'a Request<'a>,
    strategy: &'static dyn Strategy,
    search: OptimaSearch<'a, 'v>,
}

impl Run for OptimaRun<'_, '_> {
    fn advance(&mut self, _: Option<Instant>, monitor: &Monitor) -> Flow<bool> {
        self.search.advance(self.strategy, SLICE, monitor)
    }

    fn record(&mut self, job: &mut Job, _: &Monitor) {
        job.algorithm = self.search.queue.name().into();
    }

    fn open_tasks(&self) -> Vec<Task> {
        self.request.lift_tasks(self.search.open_tasks())
    }
}

/// A listing or a count.
struct ListingRun<'a, 'o> {
    request: &'a Request<'a>,
    lister: Lister<'a>,
    output: Output<'o>,
}

enum Lister<'a> {
    OfTasks(Box<Listing>),
    /// An algorithm that knows no tasks. It runs to its end, or to a limit of these options.
    OfGraph(&'static dyn ListCliques, Query, &'a Options),
}

impl Run for ListingRun<'_, '_> {
    fn advance(&mut self, until: Option<Instant>, monitor: &Monitor) -> Flow<bool> {
        let slice = monitor.meter().child().until(until);
        let (meter, output) = (&mut slice.meter(), &mut self.output);
        match &mut self.lister {
            Lister::OfTasks(listing) => listing.run(output, meter),
            Lister::OfGraph(lister, query, options) => {
                let graph = &self.request.subgraph;
                let listed = output.with_visitor(|visit| lister.list(graph, query, options, visit));
                let listed = meter.or_fail(listed)?;
                meter.add_nodes(listed.nodes);
                meter.add_cliques(listed.cliques);
                if listed.status == Status::Finished {
                    Ok(false)
                } else {
                    Err(monitor.halt(listed.status))
                }
            }
        }
    }

    fn record(&mut self, job: &mut Job, _: &Monitor) {
        if let Lister::OfTasks(listing) = &self.lister {
            job.algorithm = listing.name().into();
        }
        if let Output::Counts(counts) = &mut self.output {
            let zero = Counts::zero(counts.per_vertex.as_ref().map(Vec::len));
            job.add_counts(self.request.lift_counts(std::mem::replace(counts, zero)));
            job.listed = 0;
        }
    }

    fn open_tasks(&self) -> Vec<Task> {
        let Lister::OfTasks(listing) = &self.lister else { unreachable!("it runs no jobs") };
        self.request.lift_tasks(listing.open_tasks())
    }
}

impl Search<'_> {
    fn monitor(&self, saving: &Option<Saving>) -> Monitor<'_> {
        if saving.is_some() {
            Monitor::keeping_tasks(&self.options)
        } else {
            Monitor::new(&self.options)
        }
    }

    /// Works on a job that visits no clique: a maximum search or a count.
    pub(crate) fn answer(&self, job: &mut Job, saving: Option<Saving>) -> Result<(), Error> {
        if let Aim::Count(_) | Aim::CountPerVertex(_) = job.aim {
            let request = self.request()?;
            let per_vertex = matches!(job.aim, Aim::CountPerVertex(_));
            let mut counts = Counts::zero(per_vertex.then_some(request.subgraph.vertex_count()));
            return self.enumerate(job, &request, Output::Counts(&mut counts), saving);
        } else if job.tasks.is_empty() {
            return Ok(());
        }
        let monitor = self.monitor(&saving);
        drive(&mut MaximumRun::new(self, job, &monitor)?, job, &monitor, saving)
    }

    /// Gives `output` the cliques of `job`, as cliques of the subgraph of `request`.
    pub(crate) fn enumerate(
        &self,
        job: &mut Job,
        request: &Request,
        mut output: Output,
        saving: Option<Saving>,
    ) -> Result<(), Error> {
        let (monitor, tasks, graph) = (self.monitor(&saving), job.open_tasks(), &request.subgraph);
        let query = job.aim.query().unwrap_or_default();
        let is_stopped = self.limit == Some(0) && !matches!(output, Output::Counts(_))
            || request.has_bare_clique(&query, &tasks)
                && output.with_visitor(|visit| monitor.meter().visited(visit(&[]))).is_err();
        if is_stopped || tasks.is_empty() {
            job.listed += monitor.listed("").cliques;
            return Ok(());
        }
        let tasks = tasks.into_iter().map(|task| request.narrow_task(task)).collect();
        if job.aim == Aim::Optima {
            let Output::Threads(visitors) = &mut output else {
                unreachable!("it is listed on threads")
            };
            monitor.raise_best(job.weight);
            monitor.tighten_upper_bound(job.weight);
            let (strategy, optimum) = (self.strategy()?, job.weight - request.embedding.weight);
            let search =
                OptimaSearch::new(strategy, graph, optimum, tasks, &self.options, visitors[0])?;
            return drive(&mut OptimaRun { request, strategy, search }, job, &monitor, saving);
        }
        let query = request.narrow_query(&query);
        let of_tasks = |listing| Lister::OfTasks(Box::new(listing));
        let lister = match (self.algorithm.enumerator(), self.algorithm.lister()) {
            (Some(algorithm), _) => of_tasks(Listing::by(algorithm, graph, &query, tasks)),
            (None, Some(lister)) => Lister::OfGraph(lister, query, &self.options),
            (None, None) => of_tasks(Listing::automatic(graph, &query, tasks, &output, self.limit)),
        };
        drive(&mut ListingRun { request, lister, output }, job, &monitor, saving)
    }
}
