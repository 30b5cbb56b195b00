//! The complement of a dense graph, as a matrix.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use clique_kernel::{Set, Unwatched};

use crate::Columns;

/// Some vertices of a [`Complement`], by their numbers there.
pub type Subset = Unwatched;

/// Some vertices of a graph, numbered from 0 in the order given, and the edges that they lack.
#[derive(Debug)]
pub struct Complement {
    /// What each is in the graph.
    pub vertices: Vec<Vertex>,
    /// For each vertex, the others that it is not adjacent to.
    pub non_neighbours: Vec<Subset>,
}

impl Complement {
    /// That of the subgraph on `vertices`.
    pub fn new(graph: &Graph, vertices: &[Vertex], meter: &mut Meter) -> Flow<Complement> {
        let (count, columns) = (vertices.len(), Columns::new(graph, vertices));
        let mut non_neighbours = Vec::with_capacity(count);
        for &vertex in vertices {
            meter.spend(50 + count / 64 + graph.degree(vertex))?;
            let mut row = Subset::empty(count);
            row.edit(|words| columns.non_neighbours(vertex, words));
            non_neighbours.push(row);
        }
        Ok(Complement { vertices: vertices.to_vec(), non_neighbours })
    }

    /// The same as adjacency lists, with the weights of `graph`.
    pub fn as_graph(&self, graph: &Graph, meter: &mut Meter) -> Flow<Graph> {
        let rows = self.non_neighbours.iter().map(|row| row.iter().map(|other| other as Vertex));
        let lists = Graph::from_symmetric_rows(rows, meter)?;
        let weights = self.vertices.iter().map(|&vertex| graph.weight(vertex));
        Ok(match graph.is_weighted() {
            true => {
                lists.with_weights(weights.collect::<Vec<_>>()).expect("they are some of its own")
            }
            false => lists,
        })
    }

    /// Every vertex.
    pub fn all(&self) -> Subset {
        Subset::full(self.vertices.len())
    }

    /// The vertices of the graph that `subset` stands for, ascending.
    pub fn named(&self, subset: &Subset) -> Vec<Vertex> {
        let mut vertices: Vec<Vertex> = subset.iter().map(|index| self.vertices[index]).collect();
        vertices.sort_unstable();
        vertices
    }
}
