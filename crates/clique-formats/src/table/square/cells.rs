//! Tests on the cells of what may be a square table.

use foldhash::HashSet;

use crate::text::{Cell, Row};
use crate::value;

/// Whether a cell is 0 or 1 in any spelling.
pub(super) fn is_bit(cell: &[u8]) -> bool {
    value::number(cell).is_some_and(|number| number == 0.0 || number == 1.0)
}

pub(super) fn are_bits(cells: &[Cell]) -> bool {
    cells.iter().all(|cell| is_bit(cell.text))
}

/// Whether a cell is a number, or what stands on a diagonal or for a missing value.
pub(super) fn is_entry(cell: &Cell) -> bool {
    value::number(cell.text).is_some()
        || value::is_missing(cell.text)
        || matches!(cell.text, b"-" | b"--" | b"." | b"*")
}

pub(super) fn are_entries(cells: &[Cell]) -> bool {
    cells.iter().all(is_entry)
}

pub(super) fn are_distinct<'a>(mut cells: impl Iterator<Item = Cell<'a>>) -> bool {
    let mut seen = HashSet::default();
    cells.all(|cell| seen.insert(cell.text))
}

/// The cells past the first of each row.
pub(super) fn rest<'a>(row: &'a Row) -> &'a [Cell<'a>] {
    row.cells.get(1..).unwrap_or_default()
}

/// Whether `test` holds for the numbers on the two sides of the diagonal, above and below, in
/// every place that `rows` show. Their first `labels` cells are no part of the table.
fn all_mirrored(rows: &[Row], labels: usize, test: impl Fn(f64, f64) -> bool) -> bool {
    let at =
        |row: usize, column| value::number(rows[row].cell(labels + column).text).unwrap_or(0.0);
    (0..rows.len()).all(|i| (0..i).all(|j| test(at(j, i), at(i, j))))
}

pub(super) fn is_symmetric(rows: &[Row], labels: usize) -> bool {
    all_mirrored(rows, labels, |above, below| above == below || (above - below).abs() < 1e-9)
}

pub(super) fn is_triangular(rows: &[Row], labels: usize) -> bool {
    all_mirrored(rows, labels, |above, _| above == 0.0)
        || all_mirrored(rows, labels, |_, below| below == 0.0)
}

/// Whether each row is one cell longer than the one before.
pub(super) fn is_rising(rows: &[Row]) -> bool {
    rows.len() > 2
        && rows[0].cells.len() <= 2
        && rows.is_sorted_by(|a, b| a.cells.len() + 1 == b.cells.len())
}

/// Whether each row is one cell shorter than the one before.
pub(super) fn is_falling(rows: &[Row]) -> bool {
    rows.len() > 2 && rows.is_sorted_by(|a, b| a.cells.len() == b.cells.len() + 1)
}

pub(super) fn are_equal<'a>(mut cells: impl Iterator<Item = Cell<'a>>) -> bool {
    let first = cells.next().unwrap_or_default();
    let number = value::number(first.text);
    cells.all(|cell| {
        cell.text == first.text || number.is_some() && value::number(cell.text) == number
    })
}
