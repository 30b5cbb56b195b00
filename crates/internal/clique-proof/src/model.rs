//! The problem as the checker reads it.

use std::io::{self, BufWriter, Write};

use clique_core::{Graph, Vertex};

use crate::sum::{Fact, Variable};

/// The heaviest set of vertices with no two in conflict.
#[derive(Debug)]
pub struct Model {
    conflicts: Graph,
    /// For each vertex, the number that the row of its first rival would have, if it were a later one.
    bases: Vec<u64>,
}

impl Model {
    /// The model of the independent sets of `conflicts`.
    pub fn new(conflicts: Graph) -> Model {
        let mut next = 1;
        let bases = conflicts.vertices().map(|vertex| {
            let rivals = conflicts.neighbours(vertex);
            let base = next - rivals.partition_point(|&rival| rival < vertex) as u64;
            next = base + rivals.len() as u64;
            base
        });
        Model { bases: bases.collect(), conflicts }
    }

    /// The graph whose edges are the rows.
    pub fn conflicts(&self) -> &Graph {
        &self.conflicts
    }

    /// Writes it in the OPB format.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let (graph, mut out) = (&self.conflicts, BufWriter::with_capacity(1 << 16, out));
        writeln!(out, "* #variable= {} #constraint= {}", graph.vertex_count(), graph.edge_count())?;
        write!(out, "min:")?;
        for vertex in graph.vertices() {
            write!(out, " {} {}", -i128::from(graph.weight(vertex)), Variable(vertex))?;
        }
        writeln!(out, " ;")?;
        for (first, second) in graph.edges() {
            writeln!(out, "-1 {} -1 {} >= -1 ;", Variable(first), Variable(second))?;
        }
        out.flush()
    }

    /// The row of two vertices that are in conflict.
    pub(crate) fn row(&self, one: Vertex, other: Vertex) -> Fact {
        let (first, second) = (one.min(other), one.max(other));
        let place = self.conflicts.neighbours(first).binary_search(&second);
        Fact::Numbered(self.bases[first as usize] + place.expect("they are in conflict") as u64)
    }
}
