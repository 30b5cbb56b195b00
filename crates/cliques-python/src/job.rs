//! Long work, on a thread of its own.
//!
//! Python runs a signal's handler only when its main thread asks. So the caller waits without the
//! interpreter's lock, and wakes now and then to ask. The worker owns what it uses and never calls
//! Python, so it can be left behind, even at exit.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use cliques::Progress;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

const TICK: Duration = Duration::from_millis(50);

/// How many messages a worker may be ahead of its caller.
const LEAD: usize = 2;

/// What a worker and its caller share.
#[derive(Clone, Default)]
pub(crate) struct Link {
    pub(crate) cancel: Arc<AtomicBool>,
    progress: Arc<Mutex<Option<Progress>>>,
}

impl Link {
    pub(crate) fn report(&self, progress: &Progress) {
        *lock(&self.progress) = Some(*progress);
    }
}

/// The caller's end. Dropping it cancels the work.
pub(crate) struct Job<T> {
    link: Link,
    messages: Mutex<Receiver<T>>,
}

impl<T: Send + 'static> Job<T> {
    /// Starts `work`, which sends what it finds.
    pub(crate) fn start(work: impl FnOnce(Link, SyncSender<T>) + Send + 'static) -> PyResult<Self> {
        let (sender, messages) = sync_channel(LEAD);
        let job = Job { link: Link::default(), messages: messages.into() };
        let link = job.link.clone();
        thread::Builder::new().name("cliques".into()).spawn(move || work(link, sender))?;
        Ok(job)
    }

    /// Waits for the one result of `work`.
    pub(crate) fn run(
        py: Python,
        watcher: Option<&Py<PyAny>>,
        work: impl FnOnce(Link) -> T + Send + 'static,
    ) -> PyResult<T> {
        Job::start(|link, sender| drop(sender.send(work(link))))?.receive(py, watcher)
    }

    /// Waits for the next message, and shows `watcher` the progress meanwhile.
    pub(crate) fn receive(&self, py: Python, watcher: Option<&Py<PyAny>>) -> PyResult<T> {
        loop {
            py.check_signals()?;
            let progress = lock(&self.link.progress).take();
            if let Some((watcher, now)) = watcher.zip(progress) {
                watcher.call1(py, (now.nodes, now.cliques, now.best, now.upper_bound))?;
            }
            match py.detach(|| lock(&self.messages).recv_timeout(TICK)) {
                Ok(message) => return Ok(message),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(PyRuntimeError::new_err("the search ended without an answer"));
                }
            }
        }
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.link.cancel.store(true, Relaxed);
    }
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
