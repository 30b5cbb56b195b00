use std::io::Read;
use std::ops::ControlFlow;

use clique_core::{Graph, Vertex};

use crate::encoding::decode;
use crate::error::{AtLine, Result};
use crate::text::Lines;
use crate::{Error, Format, Names, Note, ReadOptions, Scale, weights_file};

/// A graph with what its file says about it: the names of its vertices and the units of its weights.
#[derive(Clone, Debug)]
pub struct GraphFile {
    pub(crate) graph: Graph,
    pub(crate) format: Format,
    pub(crate) names: Names,
    pub(crate) scale: Scale,
    pub(crate) notes: Vec<Note>,
    pub(crate) id: Option<String>,
}

impl GraphFile {
    /// `graph` as a DIMACS file would hold it: numbered from 1, with integer weights.
    pub fn new(graph: Graph) -> GraphFile {
        let (names, scale) = (Names::numbered(1, graph.vertex_count()), Scale::default());
        let (format, notes) = (Format::Dimacs, Vec::new());
        GraphFile { graph, format, names, scale, notes, id: None }
    }

    /// The graph.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The format that it was read from.
    pub fn format(&self) -> Format {
        self.format
    }

    /// What the file calls the vertices.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// The units of the weights.
    pub fn scale(&self) -> Scale {
        self.scale
    }

    /// What was skipped, dropped or merged in reading.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The id that a GraphBase file gives its graph.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    /// The same names for another graph on the same vertices, such as the complement, or the graph
    /// without its weights.
    pub fn with_graph(self, graph: Graph) -> Result<GraphFile> {
        one_for_each(self.names.len(), &graph)?;
        let scale = if graph.is_weighted() { self.scale } else { Scale::default() };
        Ok(GraphFile { graph, scale, ..self })
    }

    /// The same graph with other names, one for each vertex.
    pub fn with_names(self, names: Names) -> Result<GraphFile> {
        one_for_each(names.len(), &self.graph)?;
        Ok(GraphFile { names, ..self })
    }

    /// The same named graph in an order that follows from the names alone, and not from the rows.
    #[doc(hidden)]
    pub fn sorted_by_name(self) -> Result<GraphFile> {
        let names = self.names();
        if names.first_number().is_some() {
            return Ok(self);
        }
        let mut order: Vec<Vertex> = self.graph().vertices().collect();
        order.sort_by_cached_key(|&v| (names.name(v).parse::<i128>().ok(), names.name(v)));
        let names = Names::named(order.iter().map(|&vertex| names.name(vertex)));
        let graph = self.graph().relabelled(&order)?;
        self.with_graph(graph)?.with_names(names)
    }

    /// Replaces the weights by those in rows of `vertex, weight`; unlisted vertices weigh 1.
    /// `name` stands for the reader in errors. Of `options`, only the limits on time apply.
    pub fn read_weights(
        &mut self,
        reader: impl Read,
        name: &str,
        options: &ReadOptions,
    ) -> Result<()> {
        let options = options.only_time_limits();
        let read = || {
            let lines = Lines::open(reader, &options)?;
            weights_file::read(lines, &self.names, &mut self.notes)?.apply(&self.graph)
        };
        (self.graph, self.scale) = read().map_err(|error| error.in_file(name))?;
        Ok(())
    }

    /// Reads cliques as [`Names::line`] prints them, and gives `visit` the line number and the
    /// vertices of each. Empty lines are skipped. `name` stands for the reader in errors.
    pub fn read_cliques(
        &self,
        reader: impl Read,
        name: &str,
        mut visit: impl FnMut(u64, &[Vertex]) -> ControlFlow<()>,
    ) -> Result<()> {
        let read = || {
            let options = ReadOptions::new();
            let mut lines = Lines::open(reader, &options)?;
            let is_open = |text: &[u8]| memchr::memchr_iter(b'"', text).count() % 2 == 1;
            let mut joined = Vec::new();
            while let Some(line) = lines.next_row(&mut joined, is_open)? {
                let clique = self.names.parse_line(&decode(line.text));
                let clique = clique.at(line.number)?;
                if !clique.is_empty() && visit(line.number, &clique).is_break() {
                    break;
                }
            }
            Ok(())
        };
        read().map_err(|error: Error| error.in_file(name))
    }
}

fn one_for_each(found: usize, graph: &Graph) -> Result<(), clique_core::Error> {
    let vertex_count = graph.vertex_count();
    let error = clique_core::Error::WrongLength { found, vertex_count };
    if found == vertex_count { Ok(()) } else { Err(error) }
}
