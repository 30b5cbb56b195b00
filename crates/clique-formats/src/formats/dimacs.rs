//! DIMACS text: `p edge N M`, then `e U V` for each edge and `n V W` for each weight.

use std::io;

use crate::draft::Draft;
use crate::error::{AtLine, Result, excerpt};
use crate::message::Advise;
use crate::note::counted;
use crate::output::Output;
use crate::text::{Line, Lines, Pair, Words, is_blank, is_comment, pair, whole_number};
use crate::{Error, Format, GraphFile, Note, ReadOptions, Setting};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut reader = Reader::new(lines.options);
    reader.read(&mut lines)?;
    let Problem { edges, line } = reader.problem()?;
    if let Some(line) = reader.first_bare_pair.filter(|_| reader.draft.edges.is_empty()) {
        let message = "expected `e` before each edge, found numbers alone"
            .remedy("{} reads them", [Setting::Format(Format::Pace)]);
        return Err(Error::syntax(message).at(line));
    }
    lines.options.check_count(edges, "edges", reader.draft.given()).at(line)?;
    reader.finish(Format::Dimacs)
}

/// The line `p WORD VERTICES [EDGES]`.
#[derive(Clone, Copy)]
pub(super) struct Problem {
    /// 0 where the line does not say.
    pub(super) edges: u64,
    pub(super) line: u64,
}

impl Problem {
    pub(super) fn read(line: Line, draft: &mut Draft) -> Result<Problem> {
        let mut words = Words::new(line.text);
        // In `p 12 21` the word is missing, not the number of edges.
        let has_word = words.nth(1).and_then(whole_number).is_none();
        draft.declare_vertices(words.integer("the number of vertices")?)?;
        let has_edges = !has_word || !words.rest().is_empty();
        let edges = if has_edges { words.integer("the number of edges")? } else { 0 };
        draft.declare_edges(edges)?;
        Ok(Problem { edges, line: line.number })
    }
}

pub(super) struct Reader<'a> {
    pub(super) draft: Draft<'a>,
    problem: Option<Problem>,
    unknown_lines: u64,
    first_unknown: String,
    /// The first line that starts with a number, as the edges of PACE do.
    first_bare_pair: Option<u64>,
    edge_values: bool,
}

impl Reader<'_> {
    pub(super) fn new(options: &ReadOptions) -> Reader<'_> {
        let (draft, first_unknown) = (Draft::new(options), String::new());
        Reader {
            draft,
            problem: None,
            unknown_lines: 0,
            first_unknown,
            first_bare_pair: None,
            edge_values: false,
        }
    }

    fn read(&mut self, lines: &mut Lines) -> Result<()> {
        loop {
            let (edge, has_values) = (self.draft.numbering(), self.edge_values);
            lines.skim_edges(&mut self.draft.edges, |text| {
                let [b'e', separator @ (b' ' | b'\t'), text @ ..] = text else { return None };
                let Pair { ends, tail, rest } = pair(text, *separator)?;
                (has_values || is_blank(tail)).then_some((edge(ends)?, rest))
            })?;
            let Some(line) = lines.next()? else { return Ok(()) };
            self.line(line).at(line.number)?;
        }
    }

    pub(super) fn line(&mut self, line: Line) -> Result<()> {
        let mut words = Words::new(line.text);
        let keyword = words.next().unwrap_or(b"c");
        let has_number = words.clone().take(2).any(|word| whole_number(word).is_some());
        let may_be_title = self.problem.is_none() && !has_number;
        match (keyword[0].to_ascii_lowercase(), keyword.len()) {
            (b'c', _) | (b'd' | b'v' | b'x', 1) => {}
            (b'e', 2..) if keyword[1].is_ascii_digit() => {
                return Err(Error::expected("a space after `e`", line.text));
            }
            (b'p', 1) if self.problem.is_some() => {
                return Err(Error::expected("one `p` line only", line.text));
            }
            (b'p', 1) if !may_be_title => {
                self.problem = Some(Problem::read(line, &mut self.draft)?);
            }
            (b'e' | b'n', 1) if self.problem.is_none() && !may_be_title => {
                return Err(Error::expected("the line `p edge VERTICES EDGES` first", line.text));
            }
            (b'e', 1) if !may_be_title => {
                let u = self.draft.vertex(words.integer("a vertex number")?)?;
                let v = self.draft.vertex(words.integer("a second vertex number")?)?;
                self.edge_values |= words.next().is_some();
                self.draft.add_edge(u, v)?;
            }
            (b'n', 1) if !may_be_title => {
                let vertex = self.draft.vertex(words.integer("a vertex number")?)?;
                self.draft.weights.set(vertex, words.rest(), line.number)?;
            }
            _ if is_comment(line.text) => {}
            _ => {
                if self.unknown_lines == 0 {
                    self.first_unknown = format!("line {}: {}", line.number, excerpt(line.text));
                }
                if self.problem.is_some() && whole_number(keyword).is_some() && has_number {
                    self.first_bare_pair.get_or_insert(line.number);
                }
                self.unknown_lines += 1;
            }
        }
        Ok(())
    }

    pub(super) fn problem(&self) -> Result<Problem> {
        let message = "expected a DIMACS line `p edge VERTICES EDGES`, found none";
        self.problem.ok_or_else(|| Error::syntax(message))
    }

    pub(super) fn finish(mut self, format: Format) -> Result<GraphFile> {
        if self.unknown_lines > 0 {
            let (lines, first) = (counted(self.unknown_lines, "unknown line"), self.first_unknown);
            self.draft.notes.push(Note::warning(format!("skipped {lines}, from {first}")));
        }
        if self.edge_values {
            self.draft.notes.push(Note::remark("ignored the values on edges"));
        }
        self.draft.finish_numbered(format, 1)
    }
}

pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    write_preamble(file, output)?;
    file.graph.edges().try_for_each(|(u, v)| output.text("e ")?.numbers([u + 1, v + 1]))
}

pub(super) fn write_preamble(file: &GraphFile, output: &mut impl io::Write) -> io::Result<()> {
    let graph = &file.graph;
    writeln!(output, "p edge {} {}", graph.vertex_count(), graph.edge_count())?;
    let mut weights = (1u64..).zip(graph.weights().unwrap_or_default());
    weights.try_for_each(|(number, &weight)| {
        writeln!(output, "n {number} {}", file.scale.format(weight))
    })
}
