//! Vertices as a list of their labels.

use cliques::Vertex;
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};

/// The labels of `vertices`.
pub(crate) fn spell<'py>(
    labels: &Bound<'py, PyTuple>,
    vertices: &[Vertex],
) -> PyResult<Bound<'py, PyList>> {
    let label = |&vertex: &Vertex| labels.get_borrowed_item(vertex as usize).ok();
    without_collecting(labels.py(), || PyList::new(labels.py(), vertices.iter().map(label)))
}

/// Runs `make`, which runs no Python code, while the collector of cycles is off.
///
/// Otherwise new lists set it off again and again, and its walks over those that the caller has
/// kept take three times as long as all the rest. It now runs at the caller's own next allocation.
fn without_collecting<T>(_: Python, make: impl FnOnce() -> T) -> T {
    // SAFETY: the token proves that this thread is attached to the interpreter, which is all that
    // the function requires.
    let was_on = unsafe { ffi::PyGC_Disable() } != 0;
    let made = make();
    if was_on {
        // SAFETY: as above.
        unsafe { ffi::PyGC_Enable() };
    }
    made
}
