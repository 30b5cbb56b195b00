//! The iterator of cliques.

use cliques::{Error, Status};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};
use pyo3::{PyTraverseError, PyVisit};

use crate::batches::{Batch, Message, Wanted};
use crate::error;
use crate::job::Job;
use crate::plan::Plan;
use crate::spelling::spell;

/// Cliques as lists of labels. The search starts with the first `next`, keeps a little ahead, and
/// ends when the iterator is dropped.
#[pyclass(module = "cliques._native")]
pub(crate) struct Listing {
    labels: Py<PyTuple>,
    watcher: Option<Py<PyAny>>,
    batch: Batch,
    stage: Stage,
}

enum Stage {
    Planned(Box<Plan>, Wanted),
    Running(Job<Message>),
    /// A failure is kept, so that no later call takes the list for whole.
    Ended(Result<Status, Error>),
}

impl Listing {
    pub(crate) fn new(
        plan: Plan,
        wanted: Wanted,
        labels: Py<PyTuple>,
        watcher: Option<Py<PyAny>>,
    ) -> Listing {
        let stage = Stage::Planned(plan.into(), wanted);
        Listing { labels, watcher, batch: Batch::default(), stage }
    }

    /// Moves on from a batch that is used up. Says whether there may be more cliques.
    fn advance(&mut self, py: Python) -> PyResult<bool> {
        match &self.stage {
            Stage::Planned(plan, wanted) => match py.detach(|| wanted.at_once(plan)) {
                Some(all) => (self.batch, self.stage) = (all, Stage::Ended(Ok(Status::Finished))),
                None => {
                    let (plan, wanted) = (plan.clone(), *wanted);
                    let job = Job::start(move |link, sender| wanted.stream(&plan, link, sender))?;
                    self.stage = Stage::Running(job);
                }
            },
            Stage::Running(job) => match job.receive(py, self.watcher.as_ref())? {
                Message::Cliques(batch) => self.batch = batch,
                Message::End(end) => self.stage = Stage::Ended(end),
            },
            Stage::Ended(Ok(Status::Finished)) => return Ok(false),
            Stage::Ended(Ok(_)) => return Err(error::out_of_time()),
            Stage::Ended(Err(failure)) => return Err(error::of_graph(failure.clone())),
        }
        Ok(true)
    }
}

#[pymethods]
impl Listing {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyList>>> {
        loop {
            if let Some(clique) = self.batch.take_next() {
                return spell(self.labels.bind(py), clique).map(Some);
            }
            if !self.advance(py)? {
                return Ok(None);
            }
        }
    }

    fn __traverse__(&self, visit: PyVisit) -> Result<(), PyTraverseError> {
        visit.call(&self.labels)?;
        visit.call(&self.watcher)
    }
}
