//! The titles and the sizes above a square table.

use super::cells::{are_entries, is_entry, is_rising, rest};
use crate::text::{Row, Words, integer};

pub(super) const TITLE_ROWS: usize = 8;

/// The number of leading rows that are titles, or the order alone.
pub(super) fn count_titles(rows: &[Row]) -> usize {
    let is_skipped = |&index: &usize| is_title(&rows[index..]) || is_lone_size(&rows[index..]);
    (0..TITLE_ROWS).take_while(is_skipped).count()
}

/// Whether the first row is words that are neither labels nor a labelled row.
fn is_title(rows: &[Row]) -> bool {
    let [row, next, ..] = rows else { return false };
    let (width, next_label) = (row.cells.len(), next.cell(0).text);
    let is_as_wide = (width..=width + 1).contains(&next.cells.len());
    // The first row of a triangle is short, so labels above it show by their corner or their text.
    let heads_triangle = width > 2
        && (row.cell(0).text.is_empty()
            || [0, 1].map(|at| row.cell(at).text).contains(&next_label));
    let heads_entries = (width > 1 || next_label == row.cell(0).text)
        && are_entries(rest(next))
        && sizes(&rows[1..]).is_none();
    let is_labels = (is_as_wide || heads_triangle) && (heads_entries || row.filled() > 3);
    let is_labelled =
        width > 2 && are_entries(rest(row)) || is_rising(rows) && !is_entry(&next.cell(0));
    !are_entries(&row.cells) && !is_labels && !is_labelled
}

/// Whether the first row is the order alone, above rows of that length or rows with labels.
fn is_lone_size(rows: &[Row]) -> bool {
    let [size, first, second, ..] = rows else { return false };
    let Some(order) = integer(size.cell(0).text).filter(|_| size.cells.len() == 1) else {
        return false;
    };
    let is_full = |row: &Row| row.cells.len() as u64 == order;
    let is_labelled = |row: &Row| !is_entry(&row.cell(0)) && are_entries(rest(row));
    order > 2
        && (is_full(first) && is_full(second) && integer(first.cell(0).text) != Some(order)
            || is_labelled(first) && is_labelled(second))
}

/// The two sizes, on a line each, or on one line if they cannot be cells.
pub(super) fn sizes(rows: &[Row]) -> Option<[u64; 2]> {
    let numbers =
        |row: &Row| Words::new(row.line.text).take(3).map(integer).collect::<Option<Vec<_>>>();
    match numbers(rows.first()?)?[..] {
        _ if is_rising(rows) => None,
        [order] => Some([order, *numbers(rows.get(1)?)?.first()?]),
        [order, columns] if order.min(columns) > 2 && rows[0].cells.len() == 2 => {
            Some([order, columns])
        }
        _ => None,
    }
}
