//! A search, or a share of one, that can be stored and sent.

use std::path::PathBuf;

use cliques::Checkpoint;
use pyo3::exceptions::PyValueError;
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
