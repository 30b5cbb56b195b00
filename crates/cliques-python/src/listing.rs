//! The iterator of cliques.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, TryLockError};
use std::time::Duration;
use std::{process, thread};

use cliques::{Error, Status};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};
use pyo3::{PyTraverseError, PyVisit};

use crate::batches::{Batch, Message, Wanted};
use crate::error;
use crate::job::Job;
use crate::plan::Plan;
use crate::spelling::spell;

/// How long a thread sleeps while another is waiting for the next batch.
const NAP: Duration = Duration::from_millis(1);

/// Cliques as lists of labels. The search starts with the first `next`, keeps a little ahead, and
/// ends when the iterator is dropped. Threads may share it.
#[pyclass(frozen, module = "cliques._native")]
pub(crate) struct Listing {
    labels: Py<PyTuple>,
    watcher: Option<Py<PyAny>>,
    state: Mutex<State>,
    /// The process in which the search began, or 0. A fork has none of its threads.
    process: AtomicU32,
}

struct State {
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
        let state = Mutex::new(State { batch: Batch::default(), stage });
        Listing { labels, watcher, state, process: AtomicU32::new(0) }
    }

    /// Waits for any other thread, without the interpreter's lock and with an eye on signals.
    fn state(&self, py: Python) -> PyResult<MutexGuard<'_, State>> {
        loop {
            match self.state.try_lock() {
                Ok(state) => return Ok(state),
                Err(TryLockError::Poisoned(state)) => return Ok(state.into_inner()),
                Err(TryLockError::WouldBlock) => self.refuse_fork().and(py.check_signals())?,
            }
            py.detach(|| thread::sleep(NAP));
        }
    }

    fn refuse_fork(&self) -> PyResult<()> {
        if [0, process::id()].contains(&self.process.load(Relaxed)) {
            return Ok(());
        }
        Err(PyRuntimeError::new_err("this iterator was begun before a fork; make a new one here"))
    }

    /// Moves on from a batch that is used up. Says whether there may be more cliques.
    fn advance(&self, py: Python, State { batch, stage }: &mut State) -> PyResult<bool> {
        match stage {
            Stage::Planned(plan, wanted) => {
                self.process.store(process::id(), Relaxed);
                if let Some(all) = py.detach(|| wanted.at_once(plan)) {
                    (*batch, *stage) = (all, Stage::Ended(Ok(Status::Finished)));
                } else {
                    let (plan, wanted) = (plan.clone(), *wanted);
                    let job = Job::start(move |link, sender| wanted.stream(&plan, link, sender))?;
                    *stage = Stage::Running(job);
                }
            }
            Stage::Running(job) => {
                self.refuse_fork()?;
                match job.receive(py, self.watcher.as_ref())? {
                    Message::Cliques(next) => *batch = next,
                    Message::End(end) => *stage = Stage::Ended(end),
                }
            }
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

    fn __next__<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyList>>> {
        let mut state = self.state(py)?;
        loop {
            if let Some(clique) = state.batch.take_next() {
                return spell(self.labels.bind(py), clique).map(Some);
            }
            if !self.advance(py, &mut state)? {
                return Ok(None);
            }
        }
    }

    fn __traverse__(&self, visit: PyVisit) -> Result<(), PyTraverseError> {
        visit.call(&self.labels)?;
        visit.call(&self.watcher)
    }
}
