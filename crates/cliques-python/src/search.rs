//! The questions.

use std::path::PathBuf;
use std::time::Duration;

use cliques::internal::{self, Cover, LongRun};
use cliques::{
    Aim, Best, Checkpoint, Count, Counts, Error, Kind, Options, Proof, Query, Status, Vertex,
    Weight,
};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};

use crate::batches::Wanted;
use crate::error;
use crate::graph::Graph;
use crate::job::Job;
use crate::listing::Listing;
use crate::plan::Plan;
use crate::share::Share;
use crate::spelling::spell;

/// The least and greatest size, and the least and greatest weight.
type Bounds = (usize, usize, Weight, Weight);

/// The vertices, their weight, whether that is optimal, and a bound.
type Found<'py> = (Bound<'py, PyList>, Weight, bool, Weight);

/// The counts by size, those for each vertex, and whether they are complete.
type Counted = (Numbers, Option<Numbers>, bool);

/// Exact integers.
type Numbers = Vec<Py<PyAny>>;

/// A graph with its labels, and how to search it.
#[pyclass(frozen, module = "cliques._native")]
pub(crate) struct Search {
    plan: Plan,
    labels: Py<PyTuple>,
    watcher: Option<Py<PyAny>>,
}

impl Search {
    /// Asks a question in a trial, and then if need be in full.
    fn ask<T: Send + 'static>(
        &self,
        py: Python,
        question: impl Fn(cliques::Search) -> Result<T, Error> + Send + Sync + 'static,
        status: fn(&T) -> Status,
    ) -> PyResult<T> {
        let answer = match py.detach(|| self.plan.trial().map(&question)) {
            Some(Ok(answer)) if status(&answer) != Status::OutOfBudget => Ok(answer),
            _ => {
                let (plan, watcher) = (self.plan.clone(), self.watcher.as_ref());
                Job::run(py, watcher, move |link| question(plan.in_full(link, || ())))?
            }
        };
        answer.map_err(error::of_graph)
    }

    fn found<'py>(&self, py: Python<'py>, best: &Best) -> PyResult<Found<'py>> {
        let vertices = spell(self.labels.bind(py), &best.clique)?;
        Ok((vertices, best.weight, best.is_optimal(), best.upper_bound))
    }

    /// Has `work` change a copy of `share`, on a thread of its own.
    fn with_job<T: Send + 'static>(
        &self,
        py: Python,
        share: &Share,
        work: impl FnOnce(cliques::Search, &mut cliques::Job) -> PyResult<T> + Send + 'static,
    ) -> PyResult<(Share, T)> {
        let (plan, mut job, is_independent) =
            (self.plan.clone(), share.job.clone(), share.is_independent);
        Job::run(py, self.watcher.as_ref(), move |link| {
            let result = work(in_sense(plan.in_full(link, || ()), is_independent), &mut job)?;
            Ok((Share { job, is_independent }, result))
        })?
    }

    fn share(&self, aim: Aim, is_independent: bool) -> PyResult<Share> {
        let search = in_sense(self.plan.search(self.plan.options.clone()), is_independent);
        Ok(Share { job: search.job(aim).map_err(error::of_graph)?, is_independent })
    }

    fn listing(&self, py: Python, wanted: Wanted) -> Listing {
        let watcher = self.watcher.as_ref().map(|watcher| watcher.clone_ref(py));
        Listing::new(self.plan.clone(), wanted, self.labels.clone_ref(py), watcher)
    }
}

#[pymethods]
impl Search {
    #[new]
    fn new(
        graph: &Graph,
        labels: Py<PyTuple>,
        containing: Vec<Vertex>,
        at_least: Weight,
        threads: Option<usize>,
        seconds: Option<f64>,
        watcher: Option<Py<PyAny>>,
    ) -> Search {
        let limit = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        let options =
            limit.into_iter().fold(Options::new().at_least(at_least), Options::time_limit);
        let plan = Plan { graph: graph.0.clone(), containing, options, threads };
        Search { plan, labels, watcher }
    }

    fn maximum<'py>(&self, py: Python<'py>, is_independent: bool) -> PyResult<Found<'py>> {
        let maximum = move |search: cliques::Search| in_sense(search, is_independent).maximum();
        self.found(py, &self.ask(py, maximum, |best| best.status)?)
    }

    fn prove<'py>(
        &self,
        py: Python<'py>,
        is_independent: bool,
        stem: PathBuf,
        names: Vec<String>,
    ) -> PyResult<Found<'py>> {
        let (plan, proof) = (self.plan.clone(), Proof::new(stem).names(names));
        let prove = move |link| in_sense(plan.in_full(link, || ()), is_independent).prove(&proof);
        self.found(py, &Job::run(py, self.watcher.as_ref(), prove)?.map_err(error::of_proof)?)
    }

    /// Its bound is a lower one.
    fn cover<'py>(&self, py: Python<'py>) -> PyResult<Found<'py>> {
        let best = self.ask(py, |search| search.complement().maximum(), |best| best.status)?;
        let Cover { vertices, weight, lower_bound } = Cover::left_by(&best, &self.plan.graph);
        Ok((spell(self.labels.bind(py), &vertices)?, weight, best.is_optimal(), lower_bound))
    }

    fn cliques(&self, py: Python, is_maximal: bool, bounds: Bounds) -> Listing {
        self.listing(py, Wanted { query: query(is_maximal, bounds), only_optima: false })
    }

    fn optima(&self, py: Python, bounds: Bounds) -> Listing {
        self.listing(py, Wanted { query: query(true, bounds), only_optima: true })
    }

    fn count(
        &self,
        py: Python,
        is_maximal: bool,
        bounds: Bounds,
        per_vertex: bool,
    ) -> PyResult<Counted> {
        let query = query(is_maximal, bounds);
        let count = move |search: cliques::Search| match per_vertex {
            true => search.count_per_vertex(&query),
            false => search.count(&query),
        };
        counted(py, &self.ask(py, count, |counts| counts.status)?)
    }

    fn share_of_maximum(&self, is_independent: bool) -> PyResult<Share> {
        self.share(Aim::Maximum, is_independent)
    }

    fn share_of_count(
        &self,
        is_maximal: bool,
        bounds: Bounds,
        per_vertex: bool,
    ) -> PyResult<Share> {
        let query = query(is_maximal, bounds);
        self.share(if per_vertex { Aim::CountPerVertex(query) } else { Aim::Count(query) }, false)
    }

    /// What `checkpoint` has left of `share`. If there is no such file, it is made.
    fn restore(&self, py: Python, share: &Share, checkpoint: PathBuf) -> PyResult<Share> {
        let restore = move |search: cliques::Search, job: &mut cliques::Job| {
            *job = begin(&search, job, Some(checkpoint), f64::INFINITY)?.job;
            Ok(())
        };
        Ok(self.with_job(py, share, restore)?.0)
    }

    /// What `share` has become at its end or at the time limit. It goes on from `checkpoint`, and is
    /// saved there every `interval` seconds.
    fn run(
        &self,
        py: Python,
        share: &Share,
        checkpoint: Option<PathBuf>,
        interval: f64,
    ) -> PyResult<Share> {
        let run = move |search: cliques::Search, job: &mut cliques::Job| {
            let (mut run, mut last_saving) = (begin(&search, job, checkpoint, interval)?, Ok(()));
            run.answer(&search, |saving| last_saving = saving).map_err(error::of_graph)?;
            *job = run.job;
            last_saving.map_err(error::of_checkpoint)
        };
        Ok(self.with_job(py, share, run)?.0)
    }

    /// What `share` has found, and so many shares of what it has left.
    fn split(&self, py: Python, share: &Share, count: usize) -> PyResult<(Share, Vec<Share>)> {
        let split = move |search: cliques::Search, job: &mut cliques::Job| {
            search.split(job, count).map_err(error::of_graph)
        };
        let ((rest, jobs), is_independent) =
            (self.with_job(py, share, split)?, share.is_independent);
        Ok((rest, jobs.into_iter().map(|job| Share { job, is_independent }).collect()))
    }

    fn best_of<'py>(&self, py: Python<'py>, share: &Share) -> PyResult<Found<'py>> {
        self.found(py, &share.job.best())
    }

    fn counts_of(&self, py: Python, share: &Share) -> PyResult<Counted> {
        counted(py, &share.job.counts())
    }

    fn maximum_per_vertex(&self, py: Python) -> PyResult<Vec<Weight>> {
        let best = self.ask(py, |search| search.maximum_per_vertex(), |best| best.status)?;
        (best.status == Status::Finished).then_some(best.weights).ok_or_else(error::out_of_time)
    }

    fn communities<'py>(&self, py: Python<'py>, size: usize) -> PyResult<Vec<Bound<'py, PyList>>> {
        let found = self.ask(py, move |search| search.communities(size), |found| found.status)?;
        if found.status != Status::Finished {
            return Err(error::out_of_time());
        }
        found.members.iter().map(|members| spell(self.labels.bind(py), members)).collect()
    }
}

fn begin(
    search: &cliques::Search,
    job: &cliques::Job,
    path: Option<PathBuf>,
    seconds: f64,
) -> PyResult<LongRun> {
    let interval = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
    let plan =
        internal::Plan { part: None, names: 0, checkpoint: path.map(Checkpoint::new), interval };
    LongRun::begin(search, job.clone(), plan).map_err(error::of_long_run)
}

fn in_sense(search: cliques::Search, is_independent: bool) -> cliques::Search {
    if is_independent { search.complement() } else { search }
}

fn counted(py: Python, counts: &Counts) -> PyResult<Counted> {
    let numbers = |counts: &[Count]| counts.iter().map(|count| integer(py, count)).collect();
    let per_vertex = counts.per_vertex.as_deref().map(numbers).transpose()?;
    Ok((numbers(&counts.by_size)?, per_vertex, counts.status == Status::Finished))
}

fn query(is_maximal: bool, (min_size, max_size, min_weight, max_weight): Bounds) -> Query {
    let query = Query::new(if is_maximal { Kind::Maximal } else { Kind::All });
    query.min_size(min_size).max_size(max_size).min_weight(min_weight).max_weight(max_weight)
}

fn integer(py: Python, count: &Count) -> PyResult<Py<PyAny>> {
    if let Some(small) = count.to_u64() {
        return small.into_py_any(py);
    }
    // `int` refuses a text of more than 4,300 digits, and `Decimal` does not.
    let decimal = py.import("decimal")?.call_method1("Decimal", (count.to_string(),))?;
    Ok(decimal.call_method0("__int__")?.unbind())
}
