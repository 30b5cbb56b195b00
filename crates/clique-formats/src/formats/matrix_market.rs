//! Matrix Market: a banner, `ROWS COLUMNS ENTRIES`, then `ROW COLUMN [VALUE]` for each entry.
//! An array has the values alone.

use std::io::{self, Write};

use clique_core::Vertex;

use crate::draft::Draft;
use crate::error::{AtLine, Result};
use crate::grid::Grid;
use crate::output::Output;
use crate::text::{Lines, Pair, Words, is_blank, is_comment, lines_of, pair};
use crate::{Error, ErrorKind, Format, GraphFile, Note, limits, value};

pub(crate) fn is_banner(line: &[u8]) -> bool {
    let word = Words::new(line).next().unwrap_or_default();
    word.eq_ignore_ascii_case(b"%%matrixmarket") || word.eq_ignore_ascii_case(b"%matrixmarket")
}

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut draft = Draft::new(lines.options);
    let is_filtered = !lines.options.conditions.is_empty();
    let banner = match lines_of(lines.ahead()).zip(1..).find(|(line, _)| is_banner(line)) {
        Some((text, line)) => Banner::parse(text).at(line)?,
        None => Banner { is_array: false, has_values: is_filtered, symmetry: None },
    };
    let sizes = lines.first_of_numbers("the line `ROWS COLUMNS ENTRIES`", &mut draft.notes)?;
    let line = sizes.number;
    let entries = read_sizes(sizes.text, &banner, &mut draft).at(line)?;
    if banner.is_array {
        read_array(&mut lines, &banner, &mut draft)?;
    } else {
        let found = read_entries(&mut lines, &banner, &mut draft)?;
        if found < entries && !lines.options.ignore_counts {
            return Err(Error::cut_short(entries, "entries", found).at(line));
        }
    }
    draft.finish_numbered(Format::MatrixMarket, 1)
}

struct Banner {
    is_array: bool,
    has_values: bool,
    symmetry: Option<Symmetry>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Symmetry {
    General,
    Symmetric,
    /// An array of this kind leaves out its diagonal.
    Skew,
}

impl Banner {
    fn parse(line: &[u8]) -> Result<Banner> {
        let has = |keyword: &str| {
            Words::new(line).any(|word| word.eq_ignore_ascii_case(keyword.as_bytes()))
        };
        if !has("coordinate") && !has("array") {
            return Err(Error::expected("a matrix in `coordinate` or `array` form", line));
        }
        let kinds = [
            ("general", Symmetry::General),
            ("symmetric", Symmetry::Symmetric),
            ("hermitian", Symmetry::Symmetric),
            ("skew-symmetric", Symmetry::Skew),
        ];
        let symmetry = kinds.into_iter().find(|(word, _)| has(word)).map(|(_, kind)| kind);
        Ok(Banner { is_array: has("array"), has_values: !has("pattern"), symmetry })
    }
}

/// Returns the number of entries that a file of coordinates declares.
fn read_sizes(line: &[u8], banner: &Banner, draft: &mut Draft) -> Result<u64> {
    let mut words = Words::new(line);
    let rows = words.integer("the number of rows")?;
    let columns = words.integer("the number of columns")?;
    let entries = if banner.is_array { 0 } else { words.integer("the number of entries")? };
    if rows != columns {
        let message = format!(
            "expected a square matrix, found {rows} by {columns}: \
             a bipartite graph with two ranges of ids"
        );
        return Err(Error::new(ErrorKind::NotSquare, message));
    }
    if banner.is_array {
        limits::within_matrix(rows)?;
    }
    draft.declare_vertices(rows)?;
    draft.declare_edges(entries)?;
    Ok(entries)
}

/// Returns how many there are, edges or not.
fn read_entries(lines: &mut Lines, banner: &Banner, draft: &mut Draft) -> Result<u64> {
    let (has_values, is_filtered) = (banner.has_values, !draft.options.conditions.is_empty());
    if is_filtered && !has_values {
        return Err(Error::not_found("where", "a `pattern` matrix has no values"));
    }
    let (edge, mut others) = (draft.numbering(), 0);
    loop {
        lines.skim_edges(&mut draft.edges, |text| {
            let Pair { ends, tail, rest } = pair(text, b' ')?;
            (!has_values || !is_filtered && starts_with_nonzero(tail))
                .then_some((edge(ends)?, rest))
        })?;
        let Some(line) = lines.next()? else { break };
        if !is_blank(line.text) && !is_comment(line.text) {
            let is_edge = read_entry(line.text, has_values, draft);
            others += u64::from(!is_edge.at(line.number)?);
        }
    }
    draft.is_undirected = banner.symmetry.is_some_and(|symmetry| symmetry != Symmetry::General);
    if banner.symmetry == Some(Symmetry::General) && !draft.options.mutual {
        draft.notes.push(Note::remark("took the arcs of a general matrix as edges"));
    }
    if has_values && !is_filtered {
        draft.notes.push(Note::remark("ignored the values on edges"));
    }
    if others > 0 && !is_filtered {
        draft.notes.push(Note::warning(format!("entries that are zero, and so no edge: {others}")));
    }
    Ok(draft.given() + others)
}

/// Returns whether the entry is an edge.
fn read_entry(line: &[u8], has_values: bool, draft: &mut Draft) -> Result<bool> {
    let mut words = Words::new(line);
    let u = draft.vertex(words.integer("a row number")?)?;
    let v = draft.vertex(words.integer("a column number")?)?;
    let is_edge = match draft.options.conditions.is_empty() {
        true => !has_values || !value::is_zero(telling_part(words)),
        false => draft.options.accepts(telling_part(words))?,
    };
    if is_edge {
        draft.add_edge(u, v)?;
    }
    Ok(is_edge)
}

/// A value, or the first part of a complex one that is not zero.
fn telling_part(mut words: Words<'_>) -> &[u8] {
    let first = words.clone().next().unwrap_or_default();
    words.find(|word| !value::is_zero(word)).unwrap_or(first)
}

fn starts_with_nonzero(value: &[u8]) -> bool {
    matches!(value.iter().find(|byte| !b"+-0. ".contains(byte)), Some(b'1'..=b'9'))
}

/// An array has a value on each line, column by column. The grid takes it transposed.
fn read_array(lines: &mut Lines, banner: &Banner, draft: &mut Draft) -> Result<()> {
    let order = draft.vertex_count as Vertex;
    lines.source.allowance.raise_for_matrix(order.into());
    let first_row = |column| match banner.symmetry {
        Some(Symmetry::Symmetric) => column,
        Some(Symmetry::Skew) => column + 1,
        Some(Symmetry::General) | None => 0,
    };
    let mut places =
        (0..order).flat_map(|column| (first_row(column)..order).map(move |row| (column, row)));
    let mut grid = Grid::new(draft.options);
    while let Some(line) = lines.next()? {
        if !is_blank(line.text) && !is_comment(line.text) {
            let surplus = || Error::expected("the end of the array", line.text).at(line.number);
            let (column, row) = places.next().ok_or_else(surplus)?;
            grid.set(column, row, telling_part(Words::new(line.text)), line.number)?;
        }
    }
    if let Some((column, _)) = places.next() {
        return Err(Error::ends_early(&format!("{order} columns"), column).at(lines.number()));
    }
    grid.finish(draft).map(drop)
}

pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let (order, entries) = (file.graph.vertex_count(), file.graph.edge_count());
    writeln!(output, "%%MatrixMarket matrix coordinate pattern symmetric")?;
    writeln!(output, "{order} {order} {entries}")?;
    file.graph.edges().try_for_each(|(u, v)| output.numbers([v + 1, u + 1]))
}
