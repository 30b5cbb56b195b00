//! A line of a table, split into cells.

use super::{Cell, Line, Separator};

pub(crate) struct Row<'a> {
    pub(crate) line: Line<'a>,
    /// Without the empty ones at the end.
    pub(crate) cells: Vec<Cell<'a>>,
    /// The number of cells with those.
    pub(crate) span: usize,
}

impl<'a> Row<'a> {
    pub(crate) fn new(line: Line<'a>, separator: Separator) -> Row<'a> {
        let mut cells: Vec<_> = separator.split(line.text).collect();
        let span = cells.len();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Row { line, cells, span }
    }

    pub(crate) fn cell(&self, column: usize) -> Cell<'a> {
        self.cells.get(column).copied().unwrap_or_default()
    }

    /// Whether a cell holds something other than a number.
    pub(crate) fn has_word(&self) -> bool {
        self.cells.iter().any(|cell| !cell.is_empty() && !cell.is_numeral())
    }

    pub(crate) fn is_integral(&self) -> bool {
        self.cells.iter().all(|cell| cell.is_integer() || cell.is_empty())
    }

    /// The number of cells that are not empty.
    pub(crate) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}
