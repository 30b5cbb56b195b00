//! Whether a square table has labels above its columns, and before its rows. Labels that are
//! numbers show only by not fitting among the cells.

use super::cells::{are_bits, are_distinct, are_entries, is_entry, is_rising, is_symmetric, rest};
use crate::text::{Cell, Row, integer};
use crate::value;

/// Whether the first of `rows` is labels.
pub(super) fn are_above(rows: &[Row], is_whole: bool) -> bool {
    let (top, below) = (&rows[0], &rows[1..]);
    let has_words =
        rest(top).iter().filter(|cell| !is_entry(cell)).count() >= rest(top).len().clamp(1, 2);
    let could_be_first_row =
        || rows.len() <= top.cells.len() && (is_symmetric(rows, 0) || is_symmetric(rows, 1));
    let are_numbers = || {
        let is_one_too_many = is_whole && below.len() == top.cells.len() && !are_bits(&top.cells);
        let has_worded_corner = !is_entry(&top.cell(0)) && agree(rows);
        let is_above_bits = !are_bits(rest(top)) && below.iter().all(|row| are_bits(rest(row)));
        is_one_too_many
            || has_worded_corner
            || is_above_bits && (top.cells.len() > 4 || !could_be_first_row())
            || !is_whole && are_ascending(&top.cells) && !could_be_first_row()
    };
    !is_rising(rows)
        && (has_corner(rows)
            || has_words
            || are_distinct(rest(top).iter().copied()) && are_numbers())
}

/// Whether each of `rows` starts with a label, by those rows alone.
pub(super) fn are_before(rows: &[Row]) -> bool {
    let heads: Vec<Cell> = rows.iter().map(|row| row.cell(0)).collect();
    let are_words = 2 * heads.iter().filter(|head| !is_entry(head)).count() > rows.len();
    let are_ids =
        !are_bits(&heads) && heads.iter().all(Cell::is_integer) && are_distinct(heads.into_iter());
    let is_table_after = || {
        rows.iter().all(|row| are_bits(rest(row)))
            || rows.len() > 3
                && rows[0].cells.len() > rows.len()
                && is_symmetric(rows, 1)
                && !is_symmetric(rows, 0)
    };
    are_words || are_ids && is_table_after()
}

/// Whether the first row has an empty cell above the labels of the rows, or no cell at all.
pub(super) fn has_corner(rows: &[Row]) -> bool {
    let (top, below) = (&rows[0], &rows[1..]);
    let (labels, cells) = (rest(top), || below.iter().flat_map(rest));
    // Otherwise the empty cell is on the diagonal of a table without labels.
    let are_ids = || {
        let has_diagonal = rows.iter().enumerate().any(|(index, row)| !row.cell(index).is_empty());
        let are_unlike_cells = cells().any(|cell| value::is_fraction(cell.text))
            || !are_bits(labels) && cells().all(|cell| cell.is_empty() || are_bits(&[*cell]));
        are_distinct(labels.iter().copied())
            && (has_diagonal
                || are_ascending(labels)
                || labels.iter().all(Cell::is_integer) && are_unlike_cells)
    };
    let is_empty_corner =
        top.cell(0).text.is_empty() && (!are_entries(labels) || rows.len() < 3 || are_ids());
    is_empty_corner || below.first().is_some_and(|second| second.span == top.span + 1)
}

/// Whether the first row, past its corner, has the first cells of the others.
pub(super) fn agree(rows: &[Row]) -> bool {
    let mut pairs = rest(&rows[0]).iter().zip(&rows[1..]);
    (2..=rows[0].cells.len()).contains(&rows.len())
        && pairs.all(|(label, row)| label.text == row.cell(0).text)
}

/// Whether there are too many ascending integers for chance.
fn are_ascending(cells: &[Cell]) -> bool {
    let numbers: Option<Vec<_>> = cells.iter().map(|cell| integer(cell.text)).collect();
    numbers.is_some_and(|numbers| numbers.len() > 4 && numbers.is_sorted_by(|a, b| a < b))
}
