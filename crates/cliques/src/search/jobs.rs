//! Searches that can be put down and taken up again, and shared out.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use clique_auto::{Agenda, Auto, Purpose, deal};
use clique_core::internal::{Backlog, Monitor, Sense, Task, digest};
use clique_core::{
    Count, CountCliques, Error, Folded, Graph, Kind, Listed, Options, Status, Vertex,
};
use clique_search::maximum::{Goal, Incumbent, Resume};

use super::Search;
use crate::{Aim, Algorithm, Job};

/// The work of each thread between two points at which a maximum search can pause.
const SLICE: u64 = 30_000_000;

/// Whatever the interval, a count gets this long between two savings, so that it gets somewhere.
const SHORTEST_STINT: Duration = Duration::from_millis(5);

/// Before a maximum search is split, it runs for this long at least, to find a good clique and a
/// leader. It goes on while that is little beside a share, by the forecast, up to the most.
const LEAST_PROBE: u64 = 12_000_000;
const MOST_PROBE: u64 = 4_000_000_000;
const PROBES_IN_A_SHARE: f64 = 16.0;

impl Search<'_> {
    /// The whole search as a job that has not begun. Only [`Algorithm::Auto`] runs jobs. They take no
    /// [`limit`](Self::limit), starting clique or ordering.
    pub fn job(&self, aim: Aim) -> Result<Job, Error> {
        let required = self.required()?;
        let task = Task::new(required.clone(), self.sense.candidates(self.graph, &required));
        let tasks = self.sense.clash(self.graph, &required).is_none().then_some(task);
        let mut job = Job::new(
            self.fingerprint(aim)?,
            aim,
            tasks.into_iter().collect(),
            self.graph.total_weight(),
        );
        if let Aim::CountPerVertex(_) = aim {
            job.per_vertex = vec![Count::default(); self.graph.vertex_count()];
        }
        Ok(job)
    }

    /// Moves the work that `job` has left to so many shares of about equal size, to be run anywhere and
    /// [merged](Job::merge) again. The same job gives the same shares on every machine.
    ///
    /// A maximum search that has not begun first runs for a moment, and each share gets its clique.
    pub fn split(&self, job: &mut Job, shares: usize) -> Result<Vec<Job>, Error> {
        self.check(job, shares > 0)?;
        let search = self.clone().options(Options::new().at_least(self.options.least_weight()));
        if job.aim == Aim::Maximum && job.nodes == 0 && job.clique.is_empty() {
            search.seek(job, LEAST_PROBE, |_, agenda, _, work| {
                let due = (agenda.remaining() / PROBES_IN_A_SHARE / shares as f64) as u64;
                if work < due.min(MOST_PROBE) {
                    ControlFlow::Continue(())
                } else {
                    ControlFlow::Break(())
                }
            });
        }
        let (graph, purpose) = match job.aim {
            Aim::Maximum => (self.graph.clone(), Purpose::Best(self.sense)),
            _ => (self.graph_of_cliques()?, Purpose::Every),
        };
        let monitor = Monitor::new(&search.options);
        let hands =
            deal(&graph, purpose, std::mem::take(&mut job.tasks), shares, &mut monitor.meter());
        job.shares_out += shares as i64;
        let share = |tasks| {
            let mut share = Job::new(job.fingerprint, job.aim, tasks, job.bound);
            share.per_vertex = vec![Count::default(); job.per_vertex.len()];
            Job {
                clique: job.clique.clone(),
                weight: job.weight,
                algorithm: job.algorithm.clone(),
                ..share
            }
        };
        Ok(hands.expect("it has no limit to halt it").into_iter().map(share).collect())
    }

    /// Works on a maximum search or a count, until it has no work left or a limit of the options is
    /// reached. Then nothing is lost: it can be run again.
    pub fn run(&self, job: &mut Job) -> Result<(), Error> {
        self.run_saving(job, Duration::MAX, |_| ControlFlow::Continue(()))
    }

    /// As [`run`](Self::run), and shows `save` the job after each `interval`. That stops the search by
    /// returning `Break`.
    pub fn run_saving(
        &self,
        job: &mut Job,
        interval: Duration,
        mut save: impl FnMut(&Job) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        self.check(job, !matches!(job.aim, Aim::List(_)))?;
        let (Aim::Count(query) | Aim::CountPerVertex(query)) = job.aim else {
            let mut saved = Instant::now();
            let slice = SLICE * self.options.thread_count() as u64;
            self.seek(job, slice, |job, _, record, _| {
                if saved.elapsed() >= interval {
                    record(job);
                    save(job)?;
                    saved = Instant::now();
                }
                ControlFlow::Continue(())
            });
            return Ok(());
        };
        let count = if job.aim == Aim::Count(query) { Auto::count } else { Auto::count_per_vertex };
        self.drain(job, interval, save, |job, graph, options| {
            let counts = count(&Auto, graph, &query, options)?;
            let listed = Listed::new(counts.algorithm.clone(), counts.status, counts.nodes, 0);
            job.add_counts(counts);
            Ok(listed)
        })
    }

    /// As [`run`](Self::run), for a listing. Over all its runs and shares, each clique is visited once.
    /// Each thread has a state, as in [`fold`](Self::fold). To stop it, use the options.
    pub fn run_listing<S: Send>(
        &self,
        job: &mut Job,
        mut init: impl FnMut() -> S,
        visit: impl Fn(&mut S, &[Vertex]) + Sync,
    ) -> Result<Folded<S>, Error> {
        let Aim::List(query) = job.aim else { return Err(Error::ForeignJob) };
        self.check(job, true)?;
        let mut states = Vec::new();
        let visit = |state: &mut S, clique: &[Vertex]| {
            visit(state, clique);
            ControlFlow::Continue(())
        };
        self.drain(
            job,
            Duration::MAX,
            |_| ControlFlow::Continue(()),
            |_, graph, options| {
                let init = || states.pop().unwrap_or_else(&mut init);
                let folded = clique_core::fold(&Auto, graph, &query, options, init, visit)?;
                states = folded.states;
                Ok(folded.listed)
            },
        )?;
        Ok(Folded::new(
            states,
            Listed::new(job.algorithm.clone(), job.status(), job.nodes, job.listed),
        ))
    }

    /// Runs a maximum search a `slice` at a time. In between, `goes_on` has the job, the search, a way to
    /// bring the job up to date, and the work so far.
    fn seek(
        &self,
        job: &mut Job,
        slice: u64,
        mut goes_on: impl FnMut(&mut Job, &Agenda, &dyn Fn(&mut Job), u64) -> ControlFlow<()>,
    ) {
        let Some(first) = job.tasks.last() else { return };
        let options = self.options.without_vertices().backlog(Backlog::default());
        let (monitor, best, nodes) = (Monitor::new(&options), Incumbent::default(), job.nodes);
        // Until a clique is found, the held vertices of any task are one to grow.
        let fallback = if job.clique.is_empty() { first.held.clone() } else { job.clique.clone() };
        best.raise_floor(options.floor());
        best.offer(&fallback, self.graph.weight_of(&fallback), &monitor.meter());
        let mut agenda =
            Agenda::new(self.graph, self.sense, std::mem::take(&mut job.tasks), job.bound);
        loop {
            let is_finished = agenda
                .run(&best, slice, &mut monitor.meter())
                .expect("a search with a backlog is not halted");
            let record = |job: &mut Job| {
                let found = Some(best.clique())
                    .filter(|found| !found.is_empty())
                    .unwrap_or(fallback.clone());
                let found = monitor.best(agenda.algorithm(), self.sense, self.graph, found);
                job.tasks = agenda.remains(&best).filter(|_| !is_finished).unwrap_or_default();
                job.bound = if job.shares_out > 0 { job.bound } else { agenda.upper_bound() };
                (job.clique, job.weight) = (found.clique, found.weight);
                (job.nodes, job.algorithm) = (nodes + found.nodes, found.algorithm.into());
            };
            monitor.lower_bound_to(agenda.upper_bound().max(best.floor()));
            if is_finished
                || monitor.is_pausing()
                || goes_on(job, &agenda, &record, monitor.work()).is_break()
            {
                job.pause = pause(&monitor);
                return record(job);
            }
        }
    }

    /// Has `search` list or count one task after another.
    fn drain(
        &self,
        job: &mut Job,
        interval: Duration,
        mut save: impl FnMut(&Job) -> ControlFlow<()>,
        mut search: impl FnMut(&mut Job, &Graph, &Options) -> Result<Listed, Error>,
    ) -> Result<(), Error> {
        let (graph, backlog) = (self.graph_of_cliques()?, Backlog::default());
        let options = self.options.clone().backlog(backlog.clone());
        let (monitor, mut saved) = (Monitor::new(&options), Instant::now());
        while !job.tasks.is_empty() && !monitor.is_pausing() {
            let until_saving = interval.max(SHORTEST_STINT).saturating_sub(saved.elapsed());
            let step =
                monitor.remaining_options().as_step(monitor.nodes()).time_limit(until_saving);
            backlog.lock().tasks = std::mem::take(&mut job.tasks);
            let listed = search(job, &graph, &step);
            let ledger = std::mem::take(&mut *backlog.lock());
            job.tasks = ledger.tasks;
            let (listed, mut meter) = (listed?, monitor.meter());
            (job.listed, job.nodes) = (job.listed + listed.cliques, job.nodes + listed.nodes);
            job.algorithm = listed.algorithm.into();
            meter.add_nodes(listed.nodes);
            meter.add_cliques(listed.cliques);
            meter.charge(ledger.work as usize);
            meter.poll().expect("a search with a backlog is not halted");
            if listed.status == Status::Stopped {
                break;
            } else if saved.elapsed() >= interval.max(SHORTEST_STINT) && !job.tasks.is_empty() {
                if save(job).is_break() {
                    break;
                }
                saved = Instant::now();
            }
        }
        job.pause = pause(&monitor);
        Ok(())
    }

    fn graph_of_cliques(&self) -> Result<Graph, Error> {
        if self.sense == Sense::Cliques { Ok(self.graph.clone()) } else { self.graph.complement() }
    }

    fn required(&self) -> Result<Vec<Vertex>, Error> {
        let mut required = self.containing.clone();
        required.sort_unstable();
        required.dedup();
        self.graph.check_distinct(&required).map(|()| required)
    }

    /// Refuses a job that is not of this search, or not `is_apt` for the call.
    fn check(&self, job: &Job, is_apt: bool) -> Result<(), Error> {
        self.graph.check_distinct(&job.clique)?;
        let is_sound = self.sense.clash(self.graph, &job.clique).is_none()
            && self.graph.weight_of(&job.clique) == job.weight;
        let may_be_optional = matches!(job.aim, Aim::Count(query) | Aim::CountPerVertex(query) if query.kind() == Kind::All);
        let is_usable = may_be_optional || job.tasks.iter().all(|task| task.optional.is_empty());
        if !(is_apt
            && is_sound
            && is_usable
            && job.pause != Status::Finished
            && job.fingerprint == self.fingerprint(job.aim)?)
        {
            return Err(Error::ForeignJob);
        }
        job.tasks.iter().try_for_each(|task| task.check(self.sense, self.graph))
    }

    /// Stored jobs depend on this, so it never changes.
    fn fingerprint(&self, aim: Aim) -> Result<u64, Error> {
        if self.algorithm != Algorithm::Auto {
            return Err(Error::QuestionUnsupported {
                algorithm: self.algorithm.name(),
                task: "run a job",
            });
        }
        let of_query = |kind: u64, query: crate::Query| {
            let (sizes, weights) = (query.sizes(), query.weights());
            // The greatest size is cut, since that of no bound differs between machines.
            let [least, most] =
                [sizes.start(), sizes.end()].map(|&size| size.min(u32::MAX as usize) as u64);
            digest([
                kind,
                (query.kind() == Kind::All).into(),
                least,
                most,
                *weights.start(),
                *weights.end(),
            ])
        };
        let question = match aim {
            Aim::Maximum => digest([0, self.options.least_weight()]),
            Aim::Count(query) => of_query(1, query),
            Aim::CountPerVertex(query) => of_query(2, query),
            Aim::List(query) => of_query(3, query),
        };
        let graph = self.graph;
        let rows = graph
            .vertices()
            .flat_map(|v| [graph.weight(v), digest(graph.neighbours(v).iter().copied())]);
        Ok(digest(rows.chain([
            question,
            (self.sense == Sense::Cliques).into(),
            digest(self.required()?),
        ])))
    }
}

/// Why a search has stopped, if it has work left.
fn pause(monitor: &Monitor) -> Status {
    if monitor.is_pausing() { monitor.status() } else { Status::Stopped }
}
