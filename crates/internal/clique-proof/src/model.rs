//! The problem as the checker reads it.

use std::io::{self, BufWriter, Write};

use clique_core::{Graph, Vertex};

use crate::sum::{Fact, Variable};

/// The heaviest set that has the held vertices, and no two in conflict.
#[derive(Debug)]
pub struct Model {
    /// Each edge is a row.
    pub conflicts: Graph,
    /// Each has a row, after those of the conflicts.
    pub held: Vec<Vertex>,
    objective: Objective,
    /// For each vertex, the number that the row of its first rival would have, if it were a later one.
    bases: Vec<u64>,
}

/// What the checker minimises. The same sets are best either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Objective {
    /// Minus the weight of the set.
    Set,
    /// The weight of the vertices that the set leaves out.
    Cover,
}

impl Model {
    /// The model of the independent sets of `conflicts` that have `held`.
    pub fn new(conflicts: Graph, held: Vec<Vertex>, objective: Objective) -> Model {
        let mut next = 1;
        let bases = conflicts.vertices().map(|vertex| {
            let rivals = conflicts.neighbours(vertex);
            let base = next - rivals.partition_point(|&rival| rival < vertex) as u64;
            next = base + rivals.len() as u64;
            base
        });
        Model { bases: bases.collect(), conflicts, held, objective }
    }

    pub(crate) fn row_count(&self) -> usize {
        self.conflicts.edge_count() + self.held.len()
    }

    /// The objective of a set of this weight.
    pub(crate) fn value(&self, weight: i128) -> i128 {
        match self.objective {
            Objective::Set => -weight,
            Objective::Cover => i128::from(self.conflicts.total_weight()) - weight,
        }
    }

    /// Writes it in the OPB format.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let (graph, mut out) = (&self.conflicts, BufWriter::with_capacity(1 << 16, out));
        writeln!(out, "* #variable= {} #constraint= {}", graph.vertex_count(), self.row_count())?;
        write!(out, "min:")?;
        for vertex in graph.vertices() {
            let (weight, variable) = (i128::from(graph.weight(vertex)), Variable(vertex));
            match self.objective {
                Objective::Set => write!(out, " {} {variable}", -weight)?,
                Objective::Cover => write!(out, " {weight} ~{variable}")?,
            }
        }
        writeln!(out, " ;")?;
        for (first, second) in graph.edges() {
            writeln!(out, "-1 {} -1 {} >= -1 ;", Variable(first), Variable(second))?;
        }
        self.held.iter().try_for_each(|&vertex| writeln!(out, "1 {} >= 1 ;", Variable(vertex)))?;
        out.flush()
    }

    /// The row of two vertices that are in conflict.
    pub(crate) fn row(&self, one: Vertex, other: Vertex) -> Fact {
        let (first, second) = (one.min(other), one.max(other));
        let place = self.conflicts.neighbours(first).binary_search(&second);
        Fact::Numbered(self.bases[first as usize] + place.expect("they are in conflict") as u64)
    }
}
