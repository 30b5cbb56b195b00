//! Edges as bytes: each end is the number of a vertex, in four bytes, the lowest first.
//!
//! NumPy writes this form without a loop, and a pickle holds it. The stable ABI of Python 3.10 has
//! no buffers to share instead.

use cliques::Vertex;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyString, PyTuple};

/// The edges between two looks for a signal.
const STRIDE: usize = 1 << 14;

pub(crate) fn decode(bytes: &[u8]) -> impl Iterator<Item = [Vertex; 2]> {
    let (ends, _) = bytes.as_chunks();
    ends.as_chunks().0.iter().map(|pair| pair.map(Vertex::from_le_bytes))
}

pub(crate) fn encode(edges: impl Iterator<Item = (Vertex, Vertex)>) -> Vec<u8> {
    edges.flat_map(|(u, v)| [u, v]).flat_map(Vertex::to_le_bytes).collect()
}

/// The ends of pairs of labels. `numbers` has the number of each label, and gains the new ones.
#[pyfunction]
pub(crate) fn ends_of_pairs(pairs: &Bound<PyAny>, numbers: &Bound<PyDict>) -> PyResult<Vec<u8>> {
    let mut ends = Vec::new();
    for pair in pairs.try_iter()? {
        let (u, v) = unpack(&pair?)?;
        push(pairs.py(), &mut ends, [number(&u, numbers)?, number(&v, numbers)?])?;
    }
    Ok(ends)
}

/// The same of rows, each a label and the labels of its neighbours.
#[pyfunction]
pub(crate) fn ends_of_rows(rows: &Bound<PyAny>, numbers: &Bound<PyDict>) -> PyResult<Vec<u8>> {
    let mut ends = Vec::new();
    for row in rows.try_iter()? {
        let (label, neighbours) = unpack(&row?)?;
        let vertex = number(&label, numbers)?;
        for other in neighbours.try_iter()? {
            push(rows.py(), &mut ends, [vertex, number(&other?, numbers)?])?;
        }
    }
    Ok(ends)
}

fn push(py: Python, ends: &mut Vec<u8>, edge: [Vertex; 2]) -> PyResult<()> {
    ends.extend_from_slice(edge.map(Vertex::to_le_bytes).as_flattened());
    if ends.len().is_multiple_of(8 * STRIDE) { py.check_signals() } else { Ok(()) }
}

fn number(label: &Bound<PyAny>, numbers: &Bound<PyDict>) -> PyResult<Vertex> {
    if let Some(known) = numbers.get_item(label)? {
        return known.extract();
    }
    let new = numbers.len() as Vertex;
    numbers.set_item(label, new)?;
    Ok(new)
}

fn unpack<'py>(pair: &Bound<'py, PyAny>) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyAny>)> {
    if let Some(tuple) = pair.cast::<PyTuple>().ok().filter(|tuple| tuple.len() == 2) {
        return Ok((tuple.get_item(0)?, tuple.get_item(1)?));
    }
    let refusal = || pair.repr().map(|found| format!("an edge is a pair of vertices, not {found}"));
    // A text of two characters would pass for a pair.
    let is_text = pair.is_instance_of::<PyString>() || pair.is_instance_of::<PyBytes>();
    let Some(mut items) = pair.try_iter().ok().filter(|_| !is_text) else {
        return Err(PyTypeError::new_err(refusal()?));
    };
    let mut next = || items.next().transpose();
    match (next()?, next()?, next()?) {
        (Some(u), Some(v), None) => Ok((u, v)),
        _ => Err(PyValueError::new_err(refusal()?)),
    }
}
