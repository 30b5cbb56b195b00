//! The rows of a subgraph's matrix, or of its complement's, from adjacency lists.

use clique_core::{Graph, Vertex};
use clique_kernel::words;

/// Some distinct vertices of a graph, as the columns of a matrix.
#[derive(Debug)]
pub struct Columns<'g> {
    graph: &'g Graph,
    /// The column of each vertex of the graph; for one that has none, a column past any row.
    columns: Vec<u32>,
    count: usize,
}

impl<'g> Columns<'g> {
    /// Column `i` is `vertices[i]`.
    pub fn new(graph: &'g Graph, vertices: &[Vertex]) -> Columns<'g> {
        let mut columns = vec![u32::MAX; graph.vertex_count()];
        (0..).zip(vertices).for_each(|(column, &vertex)| columns[vertex as usize] = column);
        Columns { graph, columns, count: vertices.len() }
    }

    /// Adds to an empty `row` the columns that are adjacent to `vertex`.
    pub fn neighbours(&self, vertex: Vertex, row: &mut [u64]) {
        self.flip(self.graph.neighbours(vertex), row);
    }

    /// Makes `row` the other columns that are not adjacent to `vertex`: its row of the complement.
    pub fn non_neighbours(&self, vertex: Vertex, row: &mut [u64]) {
        words::fill(row, self.count);
        self.flip(&[vertex], row);
        self.flip(self.graph.neighbours(vertex), row);
    }

    fn flip(&self, vertices: &[Vertex], row: &mut [u64]) {
        for column in vertices.iter().map(|&vertex| self.columns[vertex as usize]) {
            if let Some(word) = row.get_mut(column as usize / 64) {
                *word ^= 1 << (column % 64);
            }
        }
    }
}
