//! METIS: `N M [FMT [NCON]]`, then a line of neighbours for each vertex, numbered from 1.

use std::io::{self, Write};

use clique_core::Vertex;

use crate::draft::Draft;
use crate::error::{AtLine, Result};
use crate::output::Output;
use crate::text::{Line, Lines, Words, is_blank, is_comment, list};
use crate::{Error, Format, GraphFile, Note};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut draft = Draft::new(lines.options);
    let expected = "the line `VERTICES EDGES [FMT [NCON]]`";
    let first = lines.first_of_numbers(expected, &mut draft.notes)?;
    let line = first.number;
    let header = Header::parse(first.text, &mut draft).at(line)?;
    let mut vertex: Vertex = 0;
    loop {
        if !header.has_sizes && header.weights == 0 {
            lines.skim(|text| header.skim_row(text, &mut vertex, &mut draft));
        }
        let Some(line) = lines.next()? else { break };
        if (vertex as usize) < draft.vertex_count && !is_comment(line.text) {
            header.row(line, vertex, &mut draft).at(line.number)?;
            vertex += 1;
        } else if !is_blank(line.text) && !is_comment(line.text) {
            let expected = format!("the end of the file after {vertex} vertices");
            return Err(Error::expected(expected, line.text).at(line.number));
        }
    }
    // The empty lines of the last vertices are often trimmed, and some files list each edge once.
    let (order, given) = (draft.vertex_count as u64, draft.given());
    let is_whole = u64::from(vertex) == order;
    let has_edges = given / 2 >= header.edges || is_whole && given == header.edges;
    match (has_edges, is_whole) {
        _ if lines.options.ignore_counts => {}
        (true, false) if header.weights == 0 => {}
        (_, false) => return Err(Error::cut_short(order, "vertices", vertex.into()).at(line)),
        (false, true) => return Err(Error::cut_short(header.edges, "edges", given / 2).at(line)),
        (true, true) => {}
    }
    draft.finish_numbered(Format::Metis, 1)
}

struct Header {
    edges: u64,
    has_sizes: bool,
    /// For each vertex.
    weights: u64,
    has_edge_weights: bool,
}

impl Header {
    fn parse(line: &[u8], draft: &mut Draft) -> Result<Header> {
        let mut words = Words::new(line);
        draft.declare_vertices(words.integer("the number of vertices")?)?;
        let edges = words.integer("the number of edges")?;
        draft.declare_edges(edges)?;
        let mut optional = |what| if words.rest().is_empty() { Ok(0) } else { words.integer(what) };
        let (code, weights) = (optional("a format code")?, optional("the number of weights")?);
        let flags @ [0..=1, 0..=1, 0..=1] = [code / 100, code / 10 % 10, code % 10] else {
            return Err(Error::expected("a format code of up to three digits 0 or 1", line));
        };
        let [has_sizes, has_weights, has_edge_weights] = flags.map(|flag| flag == 1);
        let weights = if has_weights { weights.max(1) } else { 0 };
        if weights > 1 {
            let note = format!("took the first of the {weights} weights of each vertex");
            draft.notes.push(Note::warning(note));
        }
        if has_sizes {
            draft.notes.push(Note::remark("ignored the sizes of vertices"));
        }
        if has_edge_weights {
            draft.notes.push(Note::remark("ignored the weights of edges"));
        }
        Ok(Header { edges, has_sizes, weights, has_edge_weights })
    }

    #[inline]
    fn skim_row<'a>(
        &self,
        text: &'a [u8],
        vertex: &mut Vertex,
        draft: &mut Draft,
    ) -> Option<&'a [u8]> {
        let (before, mut is_weight) = (draft.edges.len(), false);
        let rest = list(text, |number| {
            if !is_weight {
                let [u, v] = draft.numbering()([*vertex + 1, number])?;
                draft.add_edge(u, v).ok()?;
            }
            is_weight ^= self.has_edge_weights;
            Some(())
        });
        let rest = rest.filter(|_| !is_weight && (*vertex as usize) < draft.vertex_count);
        match rest {
            Some(_) => *vertex += 1,
            None => draft.edges.truncate(before),
        }
        rest
    }

    fn row(&self, line: Line, vertex: Vertex, draft: &mut Draft) -> Result<()> {
        let mut words = Words::new(line.text);
        if self.has_sizes {
            words.integer("the size of the vertex")?;
        }
        if self.weights > 0 {
            draft.weights.set(vertex, words.next().unwrap_or_default(), line.number)?;
        }
        for _ in 1..self.weights {
            words.next().ok_or_else(|| Error::expected("a further weight", b""))?;
        }
        while words.clone().next().is_some() {
            let neighbour = draft.vertex(words.integer("a vertex number")?)?;
            draft.add_edge(vertex, neighbour)?;
            if self.has_edge_weights {
                words.next().ok_or_else(|| Error::expected("the weight of the last edge", b""))?;
            }
        }
        Ok(())
    }
}

pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let graph = &file.graph;
    let code = if graph.is_weighted() { " 10" } else { "" };
    writeln!(output, "{} {}{code}", graph.vertex_count(), graph.edge_count())?;
    graph.vertices().try_for_each(|vertex| {
        let neighbours = graph.neighbours(vertex);
        if graph.is_weighted() {
            let space = if neighbours.is_empty() { "" } else { " " };
            output.text(file.scale.format(graph.weight(vertex)))?.text(space)?;
        }
        output.numbers(neighbours.iter().map(|neighbour| neighbour + 1))
    })
}
