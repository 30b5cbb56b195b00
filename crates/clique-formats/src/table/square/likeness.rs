//! How much the rows of a file with no telling extension look like a square table.

use super::cells::{
    are_bits, are_entries, are_equal, is_bit, is_entry, is_falling, is_symmetric, is_triangular,
    rest,
};
use super::preamble::TITLE_ROWS;
use super::shape::{Outline, Shape};
use crate::text::{Cell, Row, Sample, Words, named_columns};
use crate::value;

pub(crate) enum Likeness {
    Table,
    /// Two rows of two bits.
    TableOrEdges,
    Other,
}

pub(crate) fn likeness(sample: &Sample, header: Option<bool>) -> Likeness {
    if is_mostly_bits(sample) || is_triangle_of_values(sample.body()) {
        return Likeness::Table;
    }
    let Ok(shape) = Shape::of(sample, header) else { return Likeness::Other };
    let rows = &sample.rows[shape.titles..];
    let (order, labels) = (shape.order.unwrap_or(rows.len()), usize::from(shape.has_row_labels));
    let body = &rows[shape.has_column_labels.into()..];
    let is_square = if sample.is_whole { body.len() == order } else { body.len() <= order };
    let all = |test: fn(&[Cell]) -> bool| body.iter().all(|row| test(&row.cells[labels..]));
    let is_binary = || all(|cells| cells.len() > 1 && are_bits(cells));
    let has_values = || order > 2 && is_square && all(are_entries) && is_like_values(body, labels);
    let names = &rows[0].cells[rows[0].cells.len().saturating_sub(order)..];
    let labels_agree = || body.iter().zip(names).all(|(row, name)| row.cell(0).text == name.text);
    let is_table = match (shape.outline, shape.has_column_labels, shape.has_row_labels) {
        (Outline::Sized, ..) => starts_sized_table(rows, order),
        _ if body.is_empty() => false,
        (Outline::Lower | Outline::Upper(_) | Outline::Hollow { .. }, ..) => {
            let has_fraction = body.iter().any(|row| value::is_fraction(row.cell(0).text));
            all(are_entries) && (body.len() > 3 || labels > 0 || has_fraction)
        }
        (_, true, true) if labels_agree() && (order > 2 || rows[0].cell(0).is_empty()) => {
            all(has_one_word_at_most) && (is_square || order > 2 && body.len() > 1)
        }
        _ if named_columns(&rows[0].cells).is_some() => false,
        (_, true, true)
            if rows[0].cell(0).is_empty()
                && !is_entry(&body[0].cell(0))
                && order > 2
                && is_square =>
        {
            all(are_entries)
        }
        (_, _, true) => is_binary() && order > 2 && (is_square || body.len() > 1) || has_values(),
        (_, true, false) => is_binary() && order > 2 && is_square || has_values(),
        (_, false, false) if order == 2 => {
            let is_table = is_binary() && is_square && header.is_none() && is_symmetric(body, 0);
            return if is_table { Likeness::TableOrEdges } else { Likeness::Other };
        }
        (_, false, false) => order > 2 && is_binary() && body.len() > 1 || has_values(),
    };
    if is_table { Likeness::Table } else { Likeness::Other }
}

/// The diagonal may hold anything.
fn has_one_word_at_most(cells: &[Cell]) -> bool {
    cells.iter().filter(|cell| !is_entry(cell)).count() <= usize::from(cells.len() > 2)
}

/// Whether a square of numbers is a matrix, and not an edge list that is as wide as it is long.
fn is_like_values(rows: &[Row], labels: usize) -> bool {
    let diagonal = || rows.iter().enumerate().map(|(index, row)| row.cell(labels + index));
    is_symmetric(rows, labels)
        || is_triangular(rows, labels) && (rows.len() > 3 || are_equal(diagonal()))
        || rows.len() > 3 && are_equal(diagonal())
}

fn starts_sized_table(rows: &[Row], order: usize) -> bool {
    let table = rows.get(if rows[0].cells.len() == 1 { 2 } else { 1 }..).unwrap_or_default();
    let words = || table.iter().take(1).flat_map(|row| Words::new(row.line.text));
    let table = &table[..table.len().min(order)];
    words().count() == order
        && (words().all(is_bit)
            || table.len() > 2
                && table.iter().all(|row| are_entries(&row.cells))
                && is_like_values(table, 0))
}

/// Whether the rows grow or shrink by a cell at a time, and hold fractions or only bits.
fn is_triangle_of_values(rows: &[Row]) -> bool {
    let grows = rows.len() > 2 && rows.is_sorted_by(|a, b| a.cells.len() + 1 == b.cells.len());
    (grows || is_falling(rows))
        && rows.iter().all(|row| are_entries(rest(row)))
        && (rows.iter().any(|row| value::is_fraction(row.cell(1).text))
            || rows.iter().all(|row| are_bits(&row.cells)))
}

/// Whether the rows are wide and nearly all bits, also where an edge list would have its targets.
/// Such a table must not pass for an edge list because of a bad cell or a row of totals.
fn is_mostly_bits(sample: &Sample) -> bool {
    let rows = &sample.rows[..];
    let is_mostly = |cells: &[Cell]| {
        4 * cells.iter().filter(|cell| is_bit(cell.text)).count() >= 3 * cells.len()
    };
    let is_table_row =
        |row: &&Row| row.cells.len() > 3 && is_bit(row.cells[1].text) && is_mostly(rest(row));
    let table_rows = rows.iter().filter(is_table_row).count();
    let has_header = || rows.iter().take(TITLE_ROWS).any(|row| named_columns(&row.cells).is_some());
    let width = sample.body().first().map_or(0, |row| row.cells.len());
    table_rows > 2
        && 3 * table_rows >= 2 * rows.len()
        && rows.len() <= width + TITLE_ROWS
        && !has_header()
}
