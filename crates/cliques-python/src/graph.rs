//! A graph on numbered vertices.

use clique_draw::Drawing;
use clique_formats::RoundedWeights;
use cliques::{Error, GraphBuilder, Vertex, Weight};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::job::Job;
use crate::plan::SMALL;
use crate::{ends, error};

type Edges = Vec<[Vertex; 2]>;

#[pyclass(frozen, module = "cliques._native")]
pub(crate) struct Graph(pub(crate) cliques::Graph);

#[pymethods]
impl Graph {
    /// The graph with an edge for each pair of `ends`.
    #[new]
    fn new(py: Python, vertex_count: usize, ends: &[u8]) -> PyResult<Graph> {
        let edges = Edges::from_iter(ends::decode(ends));
        make(py, vertex_count.saturating_add(edges.len()), move || build(vertex_count, edges))
    }

    /// The graph with an edge for each pair of `ends` that is there in both directions.
    #[staticmethod]
    fn mutual(py: Python, vertex_count: usize, ends: &[u8]) -> PyResult<Graph> {
        let (up, down): (Edges, Edges) = ends::decode(ends).partition(|[u, v]| u < v);
        make(py, vertex_count.saturating_add(up.len() + down.len()), move || {
            let (down, mut both) = (build(vertex_count, down)?, up);
            both.retain(|&[u, v]| down.has_edge(u, v));
            build(vertex_count, both)
        })
    }

    /// The ends of the edges, and the weights.
    fn parts(&self) -> (Vec<u8>, Option<Vec<Weight>>) {
        (ends::encode(self.0.edges()), self.0.weights().map(Vec::from))
    }

    #[getter]
    fn edge_count(&self) -> usize {
        self.0.edge_count()
    }

    #[getter]
    fn is_weighted(&self) -> bool {
        self.0.is_weighted()
    }

    fn with_weights(&self, weights: Option<Vec<Weight>>) -> PyResult<Graph> {
        let Some(weights) = weights else { return Ok(Graph(self.0.without_weights())) };
        self.0.with_weights(weights).map(Graph).map_err(error::of_graph)
    }

    /// The same graph, in which vertex `i` is `order[i]`.
    fn relabelled(&self, py: Python, order: Vec<Vertex>) -> PyResult<Graph> {
        let graph = self.0.clone();
        make(py, order.len() + graph.edge_count(), move || graph.relabelled(&order))
    }

    /// The first pair of `ends` that is neither an edge nor a loop.
    fn first_absent(&self, ends: &[u8]) -> Option<[Vertex; 2]> {
        ends::decode(ends).find(|&[u, v]| u != v && !self.0.has_edge(u, v))
    }

    /// The SVG and its caption.
    fn draw(&self, marks: Vec<Vec<Vertex>>, labels: &Bound<PyTuple>) -> PyResult<(String, String)> {
        let mut failure = None;
        let name = |vertex| match labels.get_item(vertex as usize).and_then(|label| label.str()) {
            Ok(name) => name.to_string_lossy().into_owned(),
            Err(error) => {
                failure.get_or_insert(error);
                String::new()
            }
        };
        let drawing = marks.into_iter().fold(Drawing::new(&self.0), Drawing::mark);
        let picture = drawing.draw(name).map_err(error::of_graph)?;
        failure.map_or(Ok((picture.svg, picture.caption)), Err)
    }
}

/// The fields of [`RoundedWeights`].
#[pyfunction]
pub(crate) fn round_weights(floats: Vec<f64>) -> (Vec<Weight>, u64, i32) {
    let RoundedWeights { weights, multiple, places } = RoundedWeights::of(&floats);
    (weights, multiple, places)
}

fn build(vertex_count: usize, edges: Edges) -> Result<cliques::Graph, Error> {
    GraphBuilder::build_from(vertex_count, edges, 1, || Ok(()))
}

/// Makes a graph of about `size` vertices and edges, on another thread if that may take long.
fn make(
    py: Python,
    size: usize,
    work: impl FnOnce() -> Result<cliques::Graph, Error> + Send + 'static,
) -> PyResult<Graph> {
    let graph = if size <= SMALL { work() } else { Job::run(py, None, |_| work())? };
    graph.map(Graph).map_err(error::of_graph)
}
