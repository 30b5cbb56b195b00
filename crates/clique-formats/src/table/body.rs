//! The rows of data in a sample, seen as columns.

use foldhash::HashSet;

use super::column::Column;
use crate::text::Row;

/// The ends of an edge are not sought past this many columns.
pub(crate) const COLUMNS: usize = 64;

/// Two columns, counted from 0.
pub(crate) type Pair = [usize; 2];

pub(crate) struct Body<'a> {
    /// Without those that hold a lone name.
    pub(crate) rows: Vec<&'a Row<'a>>,
    /// At least two past the margin.
    pub(crate) columns: Vec<Column<'a>>,
    /// The number of empty columns on the left.
    pub(crate) margin: usize,
    /// The most usual number of cells in a row.
    pub(crate) width: usize,
}

impl<'a> Body<'a> {
    pub(crate) fn of(rows: &'a [Row<'a>], margin: usize) -> Body<'a> {
        let rows: Vec<_> = rows.iter().filter(|row| row.filled() > 1).collect();
        let mut widths: Vec<_> = rows.iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        let usual = widths.chunk_by(|a, b| a == b).max_by_key(|same| same.len());
        let count = widths.last().map_or(0, |&widest| widest.min(COLUMNS)).max(margin + 2);
        let columns = (0..count).map(|index| Column::of(&rows, index)).collect();
        Body { columns, margin, width: usual.map_or(margin + 2, |same| same[0]), rows }
    }

    /// The number of cells in the longest row, empty ones included.
    pub(crate) fn widest(&self) -> usize {
        self.rows.iter().map(|row| row.span).max().unwrap_or(2)
    }

    pub(crate) fn first_two(&self) -> Pair {
        [self.margin, self.margin + 1]
    }

    pub(crate) fn joins(&self, [a, b]: Pair) -> bool {
        self.columns[a].joins(&self.columns[b])
    }

    /// How well two columns tell the rows apart: the number of different pairs in them.
    pub(crate) fn pairs_in(&self, [a, b]: Pair) -> usize {
        let pairs = self.columns[a].cells.iter().zip(&self.columns[b].cells);
        pairs.filter(|(a, b)| a.is_some() && b.is_some()).collect::<HashSet<_>>().len()
    }

    pub(crate) fn loops_in(&self, [a, b]: Pair) -> usize {
        self.columns[a].loops_with(&self.columns[b])
    }
}

/// The number of columns on the left that are empty in all of `rows`.
pub(crate) fn margin(rows: &[Row]) -> usize {
    let first_filled = |row: &Row| row.cells.iter().position(|cell| !cell.is_empty());
    let full_rows = rows.iter().filter(|row| row.filled() > 1);
    full_rows.filter_map(first_filled).min().unwrap_or(0).min(COLUMNS - 2)
}
