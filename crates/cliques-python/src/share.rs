//! A search, or a share of one, that can be stored and sent.

use std::path::PathBuf;

use cliques::{Checkpoint, CheckpointError, CheckpointLock};
use pyo3::exceptions::{PyRuntimeWarning, PyValueError};
use pyo3::prelude::*;

use crate::error;

#[pyclass(module = "cliques._native")]
pub(crate) struct Share {
    pub(crate) job: cliques::Job,
    /// Whether it is of the complement.
    pub(crate) is_independent: bool,
}

#[pymethods]
impl Share {
    #[new]
    fn new(text: &[u8], is_independent: bool) -> PyResult<Share> {
        let job = serde_json::from_slice(text)
            .map_err(|error| PyValueError::new_err(error.to_string()))?;
        Ok(Share { job, is_independent })
    }

    fn __getnewargs__(&self) -> (Vec<u8>, bool) {
        (serde_json::to_vec(&self.job).expect("a job is plain data"), self.is_independent)
    }

    #[getter]
    fn is_finished(&self) -> bool {
        self.job.is_finished()
    }

    fn merge(&mut self, other: &Share) -> PyResult<()> {
        self.job.merge(other.job.clone()).map_err(error::of_graph)
    }

    fn learn_from(&mut self, other: &Share) -> PyResult<()> {
        self.job.learn_from(&other.job).map_err(error::of_graph)
    }

    /// Saves it, or removes the file once there is nothing to go on with.
    fn save(&self, path: PathBuf) -> PyResult<()> {
        let (job, file) = (&self.job, Checkpoint::new(path));
        let kept = if job.is_finished() { file.remove() } else { file.save(job, 0) };
        kept.map_err(error::of_checkpoint)
    }
}

/// Keeps other runs away from a checkpoint, until it is released.
#[pyclass(module = "cliques._native")]
pub(crate) struct Lock(Option<CheckpointLock>);

#[pymethods]
impl Lock {
    #[new]
    fn new(py: Python, path: PathBuf) -> PyResult<Lock> {
        match Checkpoint::new(path).lock() {
            Err(error @ CheckpointError::Unlockable { .. }) => {
                let warning = (error.to_string(), py.get_type::<PyRuntimeWarning>());
                py.import("warnings")?.call_method1("warn", warning).map(|_| Lock(None))
            }
            held => held.map(|held| Lock(Some(held))).map_err(error::of_checkpoint),
        }
    }

    fn close(&mut self) {
        self.0 = None;
    }
}
