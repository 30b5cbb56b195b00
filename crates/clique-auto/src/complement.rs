//! The complement of a dense graph, as a matrix.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use clique_kernel::{Set, Unwatched};
use clique_search::Columns;

/// Some vertices of a [`Complement`], by their numbers there.
pub(crate) type Subset = Unwatched;

/// Some vertices of a graph, numbered from 0 in the order given, and the edges that they lack.
#[derive(Debug)]
pub(crate) struct Complement {
    pub(crate) vertices: Vec<Vertex>,
    /// For each vertex, the others that it is not adjacent to.
    pub(crate) strangers: Vec<Subset>,
}

impl Complement {
    pub(crate) fn new(graph: &Graph, vertices: &[Vertex], meter: &mut Meter) -> Flow<Complement> {
        let (count, columns) = (vertices.len(), Columns::new(graph, vertices));
        let mut strangers = Vec::with_capacity(count);
        for &vertex in vertices {
            meter.spend(50 + count / 64 + graph.degree(vertex))?;
            let mut row = Subset::empty(count);
            row.edit(|words| columns.strangers(vertex, words));
            strangers.push(row);
        }
        Ok(Complement { vertices: vertices.to_vec(), strangers })
    }

    pub(crate) fn all(&self) -> Subset {
        Subset::full(self.vertices.len())
    }

    /// The vertices of the graph that `subset` stands for, ascending.
    pub(crate) fn named(&self, subset: &Subset) -> Vec<Vertex> {
        let mut vertices: Vec<Vertex> = subset.iter().map(|index| self.vertices[index]).collect();
        vertices.sort_unstable();
        vertices
    }
}
