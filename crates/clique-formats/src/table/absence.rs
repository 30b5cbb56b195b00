//! Tells a missing value from a name.

use super::body::Pair;
use super::column::Kind;
use crate::text::{Cell, Row, Sample};
use crate::value;

/// By default, quotes make a name of anything: `NA` is missing and `"NA"` is not.
#[derive(Clone, Copy, Default)]
pub(crate) struct Absence {
    /// Every cell has quotes, so they say nothing.
    quotes_everything: bool,
    /// Every word has quotes, so `""` is how the program writes a missing value.
    quotes_words: bool,
    /// The ends are words, some of them bare.
    has_bare_words: bool,
    /// The names are codes of two capitals, and `NA` is one of them.
    has_codes: bool,
    /// Wide exports, such as BioGRID's, have a dash for what they lack.
    has_dashes: bool,
}

impl Absence {
    pub(super) fn of(sample: &Sample, rows: &[&Row], ends: Pair) -> Absence {
        let is_code =
            |cell: Cell| matches!(cell.text, [b'A'..=b'Z', b'A'..=b'Z']) && !cell.is_quoted();
        let is_quoted = |row: &Row| row.cells.iter().all(Cell::is_quoted);
        let is_bare_word = |cell: Cell| !cell.is_quoted() && Kind::of(cell) == Kind::Names;
        let mut cells = sample.rows.iter().flat_map(|row| row.cells.iter().copied());
        Absence {
            quotes_words: sample.comments.is_empty() && !cells.any(is_bare_word),
            has_bare_words: rows
                .iter()
                .any(|row| ends.iter().any(|&end| is_bare_word(row.cell(end)))),
            quotes_everything: sample.comments.is_empty() && sample.rows.iter().all(is_quoted),
            has_codes: rows.iter().all(|row| ends.iter().all(|&end| is_code(row.cell(end)))),
            has_dashes: rows.first().is_some_and(|row| row.cells.len() > 3),
        }
    }

    #[inline]
    pub(crate) fn is_missing(self, cell: Cell) -> bool {
        match cell.text {
            text if cell.is_quoted() => self.quotes_words && text.is_empty(),
            b"NA" => !self.has_codes,
            b"-" => self.has_dashes,
            text => value::is_missing(text),
        }
    }

    /// Whether a cell that is missing could be a name like the others.
    pub(crate) fn may_be_name(self, cell: Cell) -> bool {
        self.has_bare_words && cell.text == b"NA"
    }

    /// Whether the cell's quotes say that it is text, though it looks like a respelt number.
    #[inline]
    pub(crate) fn is_literal(self, cell: Cell) -> bool {
        cell.is_quoted() && !self.quotes_everything && value::respelt(cell.text).is_some()
    }
}
