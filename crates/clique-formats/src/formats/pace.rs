//! The PACE challenges: `p PROBLEM N M`, then `U V` for each edge, numbered from 1.

use std::io::{self, Write};

use super::dimacs::Problem;
use crate::draft::Draft;
use crate::error::{AtLine, Result};
use crate::output::Output;
use crate::text::{Line, Lines, Pair, Words, is_blank, is_comment, pair};
use crate::{Error, Format, GraphFile};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let (mut draft, mut problem) = (Draft::new(lines.options), None);
    loop {
        let edge = draft.numbering();
        lines.skim_edges(&mut draft.edges, |text| {
            let Pair { ends, tail, rest } = pair(text, b' ')?;
            is_blank(tail).then_some((edge(ends)?, rest))
        })?;
        let Some(line) = lines.next()? else { break };
        read_line(line, &mut problem, &mut draft).at(line.number)?;
    }
    let message = "expected a PACE line `p PROBLEM VERTICES EDGES`, found none";
    let Problem { edges, line } = problem.ok_or_else(|| Error::syntax(message))?;
    lines.options.check_count(edges, "edges", draft.given()).at(line)?;
    draft.finish_numbered(Format::Pace, 1)
}

fn read_line(line: Line, problem: &mut Option<Problem>, draft: &mut Draft) -> Result<()> {
    let mut words = Words::new(line.text);
    match (words.clone().next().unwrap_or(b"c"), &problem) {
        ([b'c' | b'C', ..], _) => {}
        _ if is_comment(line.text) => {}
        // The two sides of `p ocr A B M` make a bipartite graph.
        (b"p" | b"P", None) if words.clone().count() > 4 => {
            return Err(Error::expected("the line `p PROBLEM VERTICES EDGES`", line.text));
        }
        (b"p" | b"P", None) => *problem = Some(Problem::read(line, draft)?),
        (_, None) if words.at_integer() => {
            return Err(Error::expected("the line `p PROBLEM VERTICES EDGES` first", line.text));
        }
        (_, None) if draft.notes.len() < 8 => draft.notes.push(line.skipped("title")),
        _ => {
            let u = draft.vertex(words.integer("a vertex number")?)?;
            let v = draft.vertex(words.integer("a second vertex number")?)?;
            if words.next().is_some() {
                return Err(Error::expected("two vertex numbers", line.text));
            }
            draft.add_edge(u, v)?;
        }
    }
    Ok(())
}

/// `td` is the word of the challenge on vertex covers, whose solvers find independent sets too.
pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    writeln!(output, "p td {} {}", file.graph.vertex_count(), file.graph.edge_count())?;
    file.graph.edges().try_for_each(|(u, v)| output.numbers([u + 1, v + 1]))
}
