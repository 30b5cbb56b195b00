//! Searches that can be put down and taken up again, and shared out.

use std::ops::ControlFlow;
use std::time::Duration;

use clique_auto::{Purpose, split_tasks};
use clique_core::internal::{Monitor, Sense, digest};
use clique_core::{Count, Error, Folded, Kind, Options, Status, Vertex};

use super::Search;
use super::pipeline::{MaximumRun, Run, Saving};
use crate::refusals::{Feature, Refusal};
use crate::{Aim, Job};

/// Before a maximum search is split, it runs for this long at least, to find a good clique and a
/// leader. It goes on while that is little beside a share, by the forecast, up to the most.
const LEAST_PROBE: u64 = 12_000_000;
const MOST_PROBE: u64 = 4_000_000_000;
const PROBES_IN_A_SHARE: f64 = 16.0;

/// After this much work for each edge, every search of a race has been set up and tried.
const PROBE_PER_EDGE: f64 = 400.0;

impl<'g> Search<'g> {
    /// The whole search as a job that has not begun. It takes no [`limit`](Self::limit), starting
    /// clique or ordering. An algorithm that cannot pause is refused; `auto`, `bbmc`, `tavares`,
    /// `branch-reduce`, `tomita`, `kclist` and `pivoter` can, and can take up each other's jobs.
    pub fn job(&self, aim: Aim) -> Result<Job, Error> {
        let (search, job) = self.begin(aim)?;
        Ok(Job { fingerprint: search.fingerprint(aim)?, ..job })
    }

    /// Moves the work that `job` has left to so many shares of about equal size, to be run anywhere and
    /// [merged](Job::merge) again. The same job gives the same shares on every machine.
    ///
    /// A maximum search that has not begun first runs for a moment, and each share gets its clique.
    pub fn split(&self, job: &mut Job, shares: usize) -> Result<Vec<Job>, Error> {
        let unlimited = Options::new().at_least(self.options.least_weight());
        let search = self.checked(job, shares > 0)?.options(unlimited);
        let is_untouched = job.nodes == 0 && job.clique.is_empty() && !job.tasks.is_empty();
        if job.aim == Aim::Maximum && is_untouched {
            search.probe(job, shares)?;
        }
        let (graph, purpose) = match job.aim {
            Aim::Maximum => (self.graph.clone(), Purpose::Best(self.sense)),
            _ => (self.sense.graph_of_cliques(self.graph)?, Purpose::Every),
        };
        let tasks = Monitor::unlimited(|meter| {
            split_tasks(&graph, purpose, job.open_tasks(), shares, meter)
        });
        (job.tasks, job.shares_out) = (Vec::new(), job.shares_out + shares as i64);
        let share = |tasks| {
            let mut share = Job::new(job.fingerprint, job.aim, job.bound, job.algorithm.clone());
            share.set_tasks(tasks);
            let per_vertex = vec![Count::default(); job.per_vertex.len()];
            Job { clique: job.clique.clone(), weight: job.weight, per_vertex, ..share }
        };
        Ok(tasks.into_iter().map(share).collect())
    }

    /// Begins a maximum search that is about to be split into so many `shares`.
    fn probe(&self, job: &mut Job, shares: usize) -> Result<(), Error> {
        let monitor = Monitor::keeping_tasks(&self.options);
        let mut run = MaximumRun::new(self, job, &monitor)?;
        run.slice = LEAST_PROBE;
        let least = PROBE_PER_EDGE * self.graph.edge_count() as f64;
        while run.advance(None, &monitor) == Ok(true) && monitor.work() < MOST_PROBE {
            let left = run.queue.standing().estimated_work_left().unwrap_or(f64::INFINITY);
            let is_enough =
                monitor.work() as f64 >= least.max(left / PROBES_IN_A_SHARE / shares as f64);
            // Only the tasks of a plain branch and bound are as quick apart as together.
            if is_enough && run.open_tasks().iter().all(|task| task.skips_race) {
                break;
            }
        }
        monitor.failure()?;
        job.set_tasks(run.open_tasks());
        job.nodes = monitor.nodes();
        run.record(job, &monitor);
        Ok(())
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
        let search = self.checked(job, !matches!(job.aim, Aim::List(_) | Aim::Optima))?;
        search.answer(job, Some(Saving { interval, save: &mut save }))
    }

    /// As [`run`](Self::run), for a listing. Over all its runs and shares, each clique is visited once.
    /// Each thread has a state, as in [`fold`](Self::fold). To stop it, use the options.
    pub fn run_listing<S: Send>(
        &self,
        job: &mut Job,
        init: impl FnMut() -> S,
        visit: impl Fn(&mut S, &[Vertex]) + Sync,
    ) -> Result<Folded<S>, Error> {
        let save = &mut |_: &Job| ControlFlow::Continue(());
        self.run_listing_saving(job, init, visit, Saving { interval: Duration::MAX, save })
    }

    pub(crate) fn run_listing_saving<S: Send>(
        &self,
        job: &mut Job,
        init: impl FnMut() -> S,
        visit: impl Fn(&mut S, &[Vertex]) + Sync,
        saving: Saving,
    ) -> Result<Folded<S>, Error> {
        let search = self.checked(job, matches!(job.aim, Aim::List(_) | Aim::Optima))?;
        let visit = |state: &mut S, clique: &[Vertex]| {
            visit(state, clique);
            ControlFlow::Continue(())
        };
        search.fold_job(job, init, visit, Some(saving))
    }

    /// This search as it runs `job`. It refuses one that is not of this search, or not `is_apt` for the call.
    fn checked(&self, job: &Job, is_apt: bool) -> Result<Search<'g>, Error> {
        self.require(self.question(job.aim))?;
        let mut search = self.started()?;
        (search.options, search.limit) = (search.options.without_vertices(), None);
        self.graph.check_distinct(&job.clique)?;
        let is_sound = self.sense.clash(self.graph, &job.clique).is_none()
            && self.graph.weight_of(&job.clique) == job.weight;
        let is_count = matches!(job.aim, Aim::Count(_) | Aim::CountPerVertex(_));
        let may_be_optional = is_count && job.aim.query().is_some_and(|it| it.kind() == Kind::All);
        let is_given = |vertex: &&Vertex| search.containing.binary_search(vertex).is_ok();
        let has_given =
            |held: &[Vertex]| held.iter().filter(is_given).count() == search.containing.len();
        let is_usable = job
            .tasks
            .iter()
            .all(|task| (may_be_optional || task.optional.is_empty()) && has_given(&task.held));
        if !(is_apt
            && is_sound
            && is_usable
            && job.pause != Status::Finished
            && job.fingerprint == search.fingerprint(job.aim)?)
        {
            return Err(Error::ForeignJob);
        }
        job.open_tasks().iter().try_for_each(|task| task.check(self.sense, self.graph))?;
        Ok(search)
    }

    /// Stored jobs depend on this, so it never changes.
    fn fingerprint(&self, aim: Aim) -> Result<u64, Error> {
        if Refusal::check(&[Feature::Checkpoint, Feature::Algorithm(self.algorithm)]).is_err() {
            let (algorithm, task) = (self.algorithm.name(), "run a job");
            return Err(Error::QuestionUnsupported { algorithm, task });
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
            Aim::Maximum | Aim::Optima => digest([0, self.options.least_weight()]),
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
            digest(self.containing.iter().copied()),
        ])))
    }
}
