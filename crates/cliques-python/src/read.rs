//! Graph files.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::{io, thread};

use clique_formats::{Error, GraphFile, ReadOptions};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::graph::Graph;
use crate::job::{Job, Link};
use crate::{error, keywords};

/// The flags of the command, spelt as there.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Flags {
    format: Option<String>,
    header: Option<bool>,
    columns: Option<String>,
    conditions: Vec<String>,
    mutual: bool,
    sheet: Option<String>,
    weight_attribute: Option<String>,
    ignore_counts: bool,
    weights: Option<PathBuf>,
    complement: bool,
    threads: Option<usize>,
}

impl Flags {
    fn options(&self) -> Result<ReadOptions, Error> {
        let every_core = || thread::available_parallelism().map_or(1, usize::from);
        let mut options = ReadOptions::new().threads(self.threads.unwrap_or_else(every_core));
        options = options.mutual(self.mutual).ignore_counts(self.ignore_counts);
        options = self.header.into_iter().fold(options, ReadOptions::header);
        options = self.sheet.iter().fold(options, ReadOptions::sheet);
        options = self.weight_attribute.iter().fold(options, ReadOptions::weight_attribute);
        if let Some(name) = &self.format {
            options = options.format(name.parse()?);
        }
        if let Some(text) = &self.columns {
            options = options.columns(text.parse()?);
        }
        self.conditions.iter().try_fold(options, |all, text| Ok(all.condition(text.parse()?)))
    }

    fn read(&self, path: &Path, link: Link) -> Result<GraphFile, Error> {
        let options = self.options()?.cancel_flag(link.cancel);
        let mut file = clique_formats::read_path(path, &options)?;
        if let Some(path) = &self.weights {
            let name = path.to_string_lossy();
            let named = |error: io::Error| io::Error::new(error.kind(), format!("{name}: {error}"));
            file.read_weights(File::open(path).map_err(named)?, &name, &options)?;
        }
        if self.complement {
            let complement = file.graph().complement()?;
            file = file.with_graph(complement)?;
        }
        Ok(file)
    }
}

/// The graph, its labels, the decimal places of its weights, and warnings.
#[pyfunction]
pub(crate) fn read(
    py: Python<'_>,
    path: PathBuf,
    flags: Flags,
) -> PyResult<(Graph, Bound<'_, PyTuple>, u32, Vec<String>)> {
    let file = Job::run(py, None, move |link| flags.read(&path, link))?;
    let file = file.map_err(|error| error::of_file(py, &error))?;
    let (graph, names) = (file.graph(), file.names());
    let labels = match names.first_number() {
        Some(first) => PyTuple::new(py, graph.vertices().map(|vertex| first + vertex))?,
        None => PyTuple::new(py, graph.vertices().map(|vertex| names.name(vertex)))?,
    };
    let warnings = file.notes().iter().filter(|note| note.is_warning());
    let warnings = warnings.map(|note| note.spelt(|setting| keywords::spell(py, setting)));
    Ok((Graph(graph.clone()), labels, file.scale().places(), warnings.collect()))
}
