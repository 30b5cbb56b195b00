//! A file of `vertex, weight` rows for a graph that is already read.

use clique_core::Vertex;
use foldhash::HashSet;

use crate::encoding::decode;
use crate::error::Result;
use crate::text::{Line, Lines, Marks, Row, Sample, is_tagged};
use crate::weights::Weights;
use crate::{Error, ErrorKind, Names, Note, limits};

/// How many rows a title and a header may take.
const ROWS_ABOVE: usize = 4;

pub(crate) fn read(mut lines: Lines, names: &Names, notes: &mut Vec<Note>) -> Result<Weights> {
    let has_tags = names.first_number().is_none()
        && (0..names.len() as Vertex).any(|vertex| is_tagged(names.name(vertex).as_bytes()));
    let marks = if has_tags { Marks::Names } else { Marks::Comments };
    let sample = Sample::take_with(&mut lines, marks)?;
    let layout = Layout::of(&sample, names)?;
    let separator = sample.separator;
    let (mut weights, mut unknown_tag) = (Weights::default(), None);
    lines.skip_through(layout.lines_above)?;
    lines.each_row(separator, Marks::Names, |line| {
        limits::within_row(line.text)?;
        let row = Row::new(line, separator);
        let has_weight = layout.fits(&row) && row.cell(layout.weight).is_numeral();
        if !is_tagged(line.text) || has_tags && (has_weight || vertex(&row, 0, names).is_ok()) {
            layout.set(&row, names, &mut weights)?;
        } else if has_weight {
            unknown_tag
                .get_or_insert_with(|| line.skipped("comment").in_doubt("no vertex has this name"));
        }
        Ok(())
    })?;
    if let Some(conflict) = weights.conflict() {
        return Err(Error::new(ErrorKind::Ambiguous, conflict));
    }
    notes.extend(unknown_tag);
    if weights.is_empty() {
        notes.push(Note::warning(
            "the file of weights has no rows of data, so every vertex weighs 1",
        ));
    }
    Ok(weights)
}

fn vertex(row: &Row, column: usize, names: &Names) -> Result<Vertex> {
    names.vertex(&decode(&row.cell(column).name()))
}

struct Layout {
    lines_above: u64,
    vertex: usize,
    weight: usize,
    width: usize,
}

impl Layout {
    fn of(sample: &Sample, names: &Names) -> Result<Layout> {
        // A header names the column of weights, or has no name above an index.
        let is_header = |row: &Row| {
            weight_column(row).is_some()
                || row.cell(0).text.is_empty() && vertex(row, 0, names).is_err()
        };
        let is_words = |row: &&Row| vertex(row, 0, names).is_err() && !row.cell(1).is_numeral();
        let top = &sample.rows
            [..ROWS_ABOVE.min(sample.rows.len().saturating_sub(1).max(1)).min(sample.rows.len())];
        let titles = top.iter().take_while(|row| is_words(row) && !is_header(row)).count();
        let above = titles + usize::from(top.get(titles).is_some_and(is_header));
        let header = sample.rows[..above].last();
        let column = header.and_then(weight_column);
        if let (None, [Row { line: Line { text, number }, .. }], 1) =
            (column, &sample.rows[..], above)
        {
            return Err(Error::expected("a vertex and its weight", text).at(*number));
        }
        // A nameless column before those of the vertex and its weight is an index.
        let lists_vertices = |column| {
            let mut seen = HashSet::default();
            let mut rows = sample.rows[above..].iter();
            rows.all(|row| vertex(row, column, names).is_ok_and(|vertex| seen.insert(vertex)))
        };
        let after_index =
            header.filter(|header| header.cell(0).text.is_empty()).and_then(|header| {
                let last = (header.cells.len() == 3 && !lists_vertices(0)).then_some(2);
                column.or(last).filter(|&weight| weight > 1 && lists_vertices(1))
            });
        let column = after_index.or(column);
        Ok(Layout {
            lines_above: sample.end_of(above),
            vertex: after_index.is_some().into(),
            weight: column.unwrap_or(1),
            width: header.filter(|_| column.is_some()).map_or(2, |header| header.cells.len()),
        })
    }

    /// A further cell may be the decimals after a comma.
    fn fits(&self, row: &Row) -> bool {
        (2..=self.width).contains(&row.cells.len())
    }

    fn set(&self, row: &Row, names: &Names, weights: &mut Weights) -> Result<()> {
        if !self.fits(row) {
            return Err(Error::expected("a vertex and its weight", row.line.text));
        }
        weights.set(vertex(row, self.vertex, names)?, row.cell(self.weight).text, row.line.number)
    }
}

/// The column that a header calls `weight`.
fn weight_column(header: &Row) -> Option<usize> {
    (1..header.cells.len()).find(|&column| header.cells[column].keyword() == "weight")
}
