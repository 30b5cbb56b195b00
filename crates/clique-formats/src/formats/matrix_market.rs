//! Matrix Market: a banner, `ROWS COLUMNS ENTRIES`, then `ROW COLUMN [VALUE]` for each entry.

use std::io::{self, Write};

use crate::decimal::Numeral;
use crate::draft::Draft;
use crate::error::Result;
use crate::output::Output;
use crate::text::{Lines, Pair, Words, is_blank, is_comment, lines_of, pair};
use crate::{Error, ErrorKind, Format, GraphFile, Note};

pub(crate) fn is_banner(line: &[u8]) -> bool {
    let word = Words::new(line).next().unwrap_or_default().to_ascii_lowercase();
    word == b"%%matrixmarket" || word == b"%matrixmarket"
}

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut draft = Draft::new(lines.options);
    let banner = lines_of(lines.ahead()).zip(1..).find(|(line, _)| is_banner(line));
    let has_values = match banner {
        Some((text, line)) => read_banner(text, &mut draft).map_err(|error| error.at(line))?,
        None => false,
    };
    let sizes = lines.first_of_numbers("the line `ROWS COLUMNS ENTRIES`", &mut draft.notes)?;
    let line = sizes.number;
    let entries = read_sizes(sizes.text, &mut draft).map_err(|error| error.at(line))?;
    let (edge, mut zeros) = (draft.numbering(), 0);
    loop {
        lines.skim_edges(&mut draft.edges, |text| {
            let Pair { ends, tail, rest } = pair(text, b' ')?;
            (!has_values || starts_with_nonzero(tail)).then_some((edge(ends)?, rest))
        })?;
        let Some(line) = lines.next()? else { break };
        if !is_blank(line.text) && !is_comment(line.text) {
            let is_edge = read_entry(line.text, has_values, &mut draft);
            zeros += u64::from(!is_edge.map_err(|error| error.at(line.number))?);
        }
    }
    if draft.given() + zeros < entries && !lines.options.ignore_counts {
        return Err(Error::cut_short(entries, "entries", draft.given() + zeros).at(line));
    }
    if zeros > 0 {
        draft.notes.push(Note::warning(format!("entries that are zero, and so no edge: {zeros}")));
    }
    draft.finish_numbered(Format::MatrixMarket, 1)
}

/// Returns whether entries have values.
fn read_banner(line: &[u8], draft: &mut Draft) -> Result<bool> {
    let has =
        |keyword: &str| Words::new(line).any(|word| word.eq_ignore_ascii_case(keyword.as_bytes()));
    if !has("coordinate") {
        return Err(Error::expected("a matrix in `coordinate` form", line));
    }
    if has("general") {
        draft.notes.push(Note::remark("took the arcs of a general matrix as edges"));
    }
    if !has("pattern") {
        draft.notes.push(Note::remark("ignored the values on edges"));
    }
    Ok(!has("pattern"))
}

/// Returns the number of entries.
fn read_sizes(line: &[u8], draft: &mut Draft) -> Result<u64> {
    let mut words = Words::new(line);
    let rows = words.integer("the number of rows")?;
    let columns = words.integer("the number of columns")?;
    let entries = words.integer("the number of entries")?;
    if rows != columns {
        let message = format!(
            "expected a square matrix, found {rows} by {columns}: \
             a bipartite graph with two ranges of ids"
        );
        return Err(Error::new(ErrorKind::NotSquare, message));
    }
    draft.declare_vertices(rows)?;
    draft.declare_edges(entries)?;
    Ok(entries)
}

/// Returns whether the entry is an edge.
fn read_entry(line: &[u8], has_values: bool, draft: &mut Draft) -> Result<bool> {
    let mut words = Words::new(line);
    let u = draft.vertex(words.integer("a row number")?)?;
    let v = draft.vertex(words.integer("a column number")?)?;
    let is_zero = |word| Numeral::parse(word).is_some_and(|numeral| numeral.is_zero());
    if has_values && words.clone().next().is_some() && words.all(is_zero) {
        return Ok(false);
    }
    draft.add_edge(u, v).map(|()| true)
}

fn starts_with_nonzero(value: &[u8]) -> bool {
    matches!(value.iter().find(|byte| !b"+-0. ".contains(byte)), Some(b'1'..=b'9'))
}

pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let (order, entries) = (file.graph.vertex_count(), file.graph.edge_count());
    writeln!(output, "%%MatrixMarket matrix coordinate pattern symmetric")?;
    writeln!(output, "{order} {order} {entries}")?;
    file.graph.edges().try_for_each(|(u, v)| output.numbers([v + 1, u + 1]))
}
