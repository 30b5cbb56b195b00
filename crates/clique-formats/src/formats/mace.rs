//! The lists of MACE: line `v` holds neighbours of vertex `v`, numbered from 0. Whatever is not a
//! digit separates.

use std::io;

use clique_core::Vertex;
use nom::Parser;
use nom::bytes::complete::take_till;
use nom::character::complete::digit1;
use nom::sequence::preceded;

use crate::draft::Draft;
use crate::error::{AtLine, Result};
use crate::note::counted;
use crate::output::Output;
use crate::text::{Line, Lines, integer, is_blank, is_comment, list};
use crate::{Error, ErrorKind, Format, GraphFile, Note, limits};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut reader = Reader { draft: Draft::new(lines.options), rows: 0, title: None };
    loop {
        if reader.rows > 0 {
            lines.skim(|text| reader.skim_row(text));
        }
        let Some(line) = lines.next()? else { break };
        reader.line(line).at(line.number)?;
    }
    let Reader { mut draft, rows, .. } = reader;
    let named = draft.edges.iter().map(|&[_, neighbour]| neighbour + 1).max().unwrap_or(0);
    if named > rows {
        let note = format!("vertices {rows} to {} have no line of their own", named - 1);
        draft.notes.push(Note::remark(note));
    }
    // An editor may have added them, and nothing in the file tells.
    let linked = draft.edges.last().map_or(0, |&[row, _]| row + 1).max(named);
    if rows > linked && !lines.options.expects_empty_rows {
        let lines = counted((rows - linked).into(), "empty line");
        draft.notes.push(Note::warning(format!("{lines} at the end: each is an isolated vertex")));
    }
    draft.declare_vertices(rows.max(named).into())?;
    draft.finish_numbered(Format::Mace, 0)
}

struct Reader<'a> {
    draft: Draft<'a>,
    rows: Vertex,
    title: Option<u64>,
}

impl Reader<'_> {
    #[inline]
    fn skim_row<'a>(&mut self, text: &'a [u8]) -> Option<&'a [u8]> {
        let before = self.draft.edges.len();
        let rest = list(text, |neighbour| self.draft.add_edge(self.rows, neighbour).ok());
        let rest = rest.filter(|_| u64::from(self.rows) < limits::VERTICES);
        match rest {
            Some(_) => self.rows += 1,
            None => self.draft.edges.truncate(before),
        }
        rest
    }

    fn line(&mut self, line: Line) -> Result<()> {
        let has_word = line.text.windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic));
        if is_comment(line.text) {
            self.draft.notes.extend((self.rows == 0).then(|| line.skipped("comment")));
            return Ok(());
        }
        if has_word && self.rows == 0 {
            self.title = Some(line.number);
            self.draft.notes.push(line.skipped("title").in_doubt("it is not a vertex"));
            return Ok(());
        }
        if has_word || line.text.contains(&0) {
            return Err(Error::expected("vertex numbers", line.text));
        }
        if self.title == Some(line.number - 1) && is_blank(line.text) {
            let message =
                "this empty line may be vertex 0 or belong to the title: remove the title";
            return Err(Error::new(ErrorKind::Ambiguous, message));
        }
        let mut number = preceded(take_till::<_, _, ()>(|byte: u8| byte.is_ascii_digit()), digit1);
        let mut text = line.text;
        while let Ok((rest, digits)) = number.parse(text) {
            let neighbour = integer(digits).unwrap_or(u64::MAX);
            limits::within(neighbour.saturating_add(1), limits::VERTICES, "vertices")?;
            self.draft.add_edge(self.rows, neighbour as Vertex)?;
            text = rest;
        }
        self.rows += 1;
        limits::within(self.rows.into(), limits::VERTICES, "vertices")
    }
}

/// Each edge is written once, since MACE itself would count it twice.
pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    file.graph.vertices().try_for_each(|vertex| {
        output
            .numbers(file.graph.neighbours(vertex).iter().copied().filter(|&other| other > vertex))
    })
}
