//! Pajek: `*Vertices N` and their labels, then sections of edges, arcs, lists or a matrix.

use clique_core::Vertex;
use foldhash::HashMap;

use crate::draft::Draft;
use crate::error::{AtLine, Result};
use crate::text::{Line, Lines, Words, is_blank, is_comment};
use crate::{Error, ErrorKind, Format, GraphFile, memory, value};

const LINK_SECTION: &str = "a section of edges or arcs of the one network";

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let draft = Draft::new(lines.options);
    let mut reader =
        Reader { draft, section: Section::Start, labels: HashMap::default(), has_links: false };
    while let Some(line) = lines.next()? {
        if !is_blank(line.text) && !is_comment(line.text) {
            reader.line(line).at(line.number)?;
        }
    }
    reader.end_section().at(lines.number())?;
    reader.finish()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Start,
    Vertices,
    Pairs {
        are_arcs: bool,
    },
    Lists {
        are_arcs: bool,
    },
    Matrix {
        cells: u64,
    },
    /// Partitions, vectors and the like, which have a `*Vertices` line of their own.
    Other,
}

struct Reader<'a> {
    draft: Draft<'a>,
    section: Section,
    labels: HashMap<Vertex, String>,
    /// A section of edges has begun, empty or not.
    has_links: bool,
}

impl Reader<'_> {
    fn line(&mut self, line: Line) -> Result<()> {
        let mut words = Words::new(line.text);
        if words.rest().starts_with(b"*") {
            return self.start_section(line);
        }
        match self.section {
            Section::Start if self.draft.notes.len() < 8 => {
                self.draft.notes.push(line.skipped("title"))
            }
            Section::Start | Section::Other => {}
            Section::Vertices => {
                let vertex = self.vertex(&mut words)?;
                self.labels
                    .extend(label(line.text).map(|label| (vertex, self.draft.decode(label))));
            }
            Section::Pairs { are_arcs } => {
                let ends = [self.vertex(&mut words)?, self.vertex(&mut words)?];
                let weight = words.next().filter(|word| value::number(word).is_some());
                self.link(ends, weight.unwrap_or(b"1"), are_arcs)?;
            }
            Section::Lists { are_arcs } => {
                let head = self.vertex(&mut words)?;
                while !words.rest().is_empty() {
                    let other = self.vertex(&mut words)?;
                    self.link([head, other], b"1", are_arcs)?;
                }
            }
            Section::Matrix { cells } => {
                let cells = words
                    .try_fold(cells, |cells, word| self.cell(cells, word).map(|()| cells + 1))?;
                self.section = Section::Matrix { cells };
            }
        }
        Ok(())
    }

    fn start_section(&mut self, line: Line) -> Result<()> {
        self.end_section()?;
        let mut words = Words::new(line.text);
        let keyword = words.next().unwrap_or_default().to_ascii_lowercase();
        self.section = match (&keyword[1..], self.section) {
            (b"network", Section::Start) => Section::Start,
            (b"vertices", Section::Start) => {
                // A second number counts the first of two modes, within the one range of ids.
                self.draft.declare_vertices(words.integer("the number of vertices")?)?;
                Section::Vertices
            }
            (_, Section::Start) => return Err(Error::expected("`*Vertices` first", line.text)),
            (b"partition" | b"vector" | b"permutation" | b"cluster" | b"hierarchy", _)
            | (b"vertices", Section::Other) => Section::Other,
            (b"edges", _) => Section::Pairs { are_arcs: false },
            (b"arcs", _) => Section::Pairs { are_arcs: true },
            (b"edgeslist", _) => Section::Lists { are_arcs: false },
            (b"arcslist", _) => Section::Lists { are_arcs: true },
            (b"matrix", _) => Section::Matrix { cells: 0 },
            _ => return Err(Error::expected(LINK_SECTION, line.text)),
        };
        self.has_links |=
            !matches!(self.section, Section::Start | Section::Vertices | Section::Other);
        Ok(())
    }

    fn end_section(&self) -> Result<()> {
        let order = self.draft.vertex_count as u64;
        match self.section {
            Section::Matrix { cells } if cells != order * order => {
                let message =
                    format!("expected a matrix of {order} by {order}, found {cells} cells");
                Err(Error::new(ErrorKind::NotSquare, message))
            }
            _ => Ok(()),
        }
    }

    fn vertex(&self, words: &mut Words) -> Result<Vertex> {
        self.draft.vertex(words.integer("a vertex number")?)
    }

    /// Takes the cell of a matrix that has this many before it.
    fn cell(&mut self, before: u64, text: &[u8]) -> Result<()> {
        let order = self.draft.vertex_count as u64;
        if before == order * order {
            return Err(
                Error::expected("the end of the matrix", text).of_kind(ErrorKind::NotSquare)
            );
        }
        match value::number(text).ok_or_else(|| Error::expected("a number", text))? {
            0.0 => Ok(()),
            _ => self.link([before / order, before % order].map(|end| end as Vertex), text, true),
        }
    }

    fn link(&mut self, [u, v]: [Vertex; 2], weight: &[u8], is_arc: bool) -> Result<()> {
        if !self.draft.options.accepts(weight)? {
            return Ok(());
        }
        if !is_arc && self.draft.options.mutual {
            self.draft.add_edge(v, u)?;
        }
        self.draft.add_edge(u, v)
    }

    fn finish(self) -> Result<GraphFile> {
        let Reader { draft, section, mut labels, has_links } = self;
        if section == Section::Start {
            return Err(Error::expected("the line `*Vertices N`", b""));
        }
        if !has_links && !labels.is_empty() && !draft.options.ignore_counts {
            return Err(Error::ends_early("`*Edges` or `*Arcs`", "the end").unless_ignored());
        }
        if labels.is_empty() {
            return draft.finish_numbered(Format::Pajek, 1);
        }
        memory::afford(128 * draft.vertex_count as u64)?;
        let name = |vertex: Vertex| {
            draft.options.poll()?;
            Ok(labels.remove(&vertex).unwrap_or_else(|| (vertex + 1).to_string()))
        };
        let names = (0..draft.vertex_count as Vertex).map(name).collect::<Result<_>>()?;
        draft.finish_named(Format::Pajek, names)
    }
}

/// What follows the number of a vertex: a text in quotes, or one word.
fn label(line: &[u8]) -> Option<&[u8]> {
    let line = line.trim_ascii();
    let rest = &line[line.iter().position(|byte| b" \t,;".contains(byte))?..];
    let rest = &rest[rest.iter().position(|byte| !b" \t,;".contains(byte))?..];
    match rest.strip_prefix(b"\"") {
        Some(inside) => {
            let ends_here =
                |&at: &usize| inside.get(at + 1).is_none_or(|next| b" \t,;".contains(next));
            let end = memchr::memchr_iter(b'"', inside).find(ends_here);
            Some(&inside[..end.unwrap_or(inside.len())])
        }
        None => rest.split(u8::is_ascii_whitespace).next(),
    }
}
