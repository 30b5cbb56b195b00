//! The exception that stands for each error.

use std::io;

use clique_formats::ErrorKind;
use cliques::internal::LongRunError;
use pyo3::exceptions::{PyBlockingIOError, PyMemoryError, PyTimeoutError, PyValueError};
use pyo3::{PyErr, Python};

use crate::keywords;

pub(crate) fn of_graph(error: cliques::Error) -> PyErr {
    match error {
        cliques::Error::OutOfMemory { .. } => PyMemoryError::new_err(error.to_string()),
        _ => PyValueError::new_err(error.to_string()),
    }
}

pub(crate) fn of_file(py: Python, error: &clique_formats::Error) -> PyErr {
    let message = error.spelt(|setting| keywords::spell(py, setting));
    match error.kind() {
        ErrorKind::Io(kind) => io::Error::new(kind, message).into(),
        _ => PyValueError::new_err(message),
    }
}

pub(crate) fn of_checkpoint(error: cliques::CheckpointError) -> PyErr {
    match &error {
        cliques::CheckpointError::InUse { .. } => PyBlockingIOError::new_err(error.to_string()),
        cliques::CheckpointError::Io { source, .. } => {
            io::Error::new(source.kind(), error.to_string()).into()
        }
        _ => PyValueError::new_err(error.to_string()),
    }
}

pub(crate) fn of_long_run(error: LongRunError) -> PyErr {
    match error {
        LongRunError::Search(error) => of_graph(error),
        LongRunError::Checkpoint(error) => of_checkpoint(error),
    }
}

pub(crate) fn of_proof(error: cliques::ProofError) -> PyErr {
    match error {
        cliques::ProofError::Search(error) => of_graph(error),
        cliques::ProofError::Io { ref source, .. } => {
            io::Error::new(source.kind(), error.to_string()).into()
        }
        _ => PyValueError::new_err(error.to_string()),
    }
}

pub(crate) fn out_of_time() -> PyErr {
    PyTimeoutError::new_err("the time limit was reached before the answer was complete")
}
