//! `cliques._native`, the compiled part of the Python package.
//!
//! Here a vertex is a number and a weight an integer. The code in `python/` checks the arguments,
//! and keeps the caller's labels and units. `_native.pyi` there declares this interface.

mod batches;
mod ends;
mod error;
mod graph;
mod job;
mod keywords;
mod listing;
mod plan;
mod read;
mod search;
mod share;
mod spelling;

use std::ffi::OsString;

use cliques::internal::{Feature, Refusal};
use pyo3::prelude::*;

/// Runs the `clique` command, and ends the process.
#[pyfunction]
fn run_command(words: Vec<OsString>) {
    clique_cli::run(words)
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    let refusal = Refusal::check(&[Feature::Proof, Feature::Checkpoint]).err();
    module.add("WHY_A_JOB_HAS_NO_PROOF", refusal.map(|refusal| refusal.reason))?;
    module.add_class::<graph::Graph>()?;
    module.add_class::<search::Search>()?;
    module.add_class::<share::Lock>()?;
    module.add_class::<share::Share>()?;
    module.add_function(wrap_pyfunction!(ends::ends_of_pairs, module)?)?;
    module.add_function(wrap_pyfunction!(ends::ends_of_rows, module)?)?;
    module.add_function(wrap_pyfunction!(read::read, module)?)?;
    module.add_function(wrap_pyfunction!(graph::round_weights, module)?)?;
    module.add_function(wrap_pyfunction!(run_command, module)?)
}
