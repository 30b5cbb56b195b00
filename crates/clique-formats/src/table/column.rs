//! What the values in one column of a sample are like.

use std::borrow::Cow;

use foldhash::HashSet;

use crate::text::{Cell, Row, integer};
use crate::value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Missing,
    Integers,
    /// Fractions, dates, times, and true or false.
    Measures,
    /// Arrows, and the `{...}` that NetworkX writes.
    Punctuation,
    Names,
}

impl Kind {
    pub(crate) fn of(cell: Cell) -> Kind {
        match cell.text {
            text if value::is_missing(text) => Kind::Missing,
            text if text.iter().all(u8::is_ascii_digit) => Kind::Integers,
            [b'-' | b'+', digits @ ..] if integer(digits).is_some() => Kind::Integers,
            text if value::respelt(text).is_some() => Kind::Integers,
            text if value::number(text).is_some() || is_moment(text) => Kind::Measures,
            b"--" | b"->" | b"<->" | b"-->" | b"=>" | b"-" | [b'{', .., b'}'] => Kind::Punctuation,
            _ => Kind::Names,
        }
    }

    pub(crate) fn is_numeric(self) -> bool {
        matches!(self, Kind::Integers | Kind::Measures)
    }
}

/// Whether `text` starts like `2024-03-01`, `1/3/2024`, `01.03.2024` or `12:30:00`.
fn is_moment(text: &[u8]) -> bool {
    let start = text.split(|byte| b" T".contains(byte)).next().unwrap_or_default();
    b"-/.:".iter().any(|mark| {
        let parts = start.split(|byte| byte == mark).map(|part| integer(part).map(|_| part.len()));
        matches!(
            parts.take(4).collect::<Option<Vec<_>>>().as_deref(),
            Some([4, 1..=2, 1..=2] | [1..=2, 1..=2, 4] | [1..=2, 2, 2])
        )
    })
}

pub(crate) struct Column<'a> {
    /// The most general kind of its cells.
    pub(crate) kind: Kind,
    /// A cell for each row, with `3.0` as `3`.
    pub(super) cells: Vec<Option<Cow<'a, [u8]>>>,
    values: HashSet<Cow<'a, [u8]>>,
}

impl<'a> Column<'a> {
    pub(super) fn of(rows: &[&Row<'a>], index: usize) -> Column<'a> {
        let cells = || rows.iter().map(|row| row.cell(index));
        let plain = |text| value::respelt(text).map_or(Cow::from(text), |n| n.into_bytes().into());
        let kinds = || cells().map(Kind::of);
        // A dash among numbers stands for a missing one.
        let kind = kinds().filter(|&kind| kind != Kind::Punctuation).max();
        let kind = kind.filter(|&kind| kind != Kind::Missing).or(kinds().max());
        let cells: Vec<_> =
            cells().map(|cell| (!value::is_missing(cell.text)).then(|| plain(cell.text))).collect();
        let values = cells.iter().flatten().cloned().collect();
        Column { kind: kind.unwrap_or(Kind::Missing), cells, values }
    }

    pub(crate) fn distinct(&self) -> usize {
        self.values.len()
    }

    pub(crate) fn has(&self, text: &[u8]) -> bool {
        self.values.contains(text)
    }

    /// Whether each row has a value of its own.
    pub(crate) fn is_unique(&self) -> bool {
        self.distinct() == self.cells.len()
    }

    /// Whether it numbers the rows. Once a few show it, the numbers may have gaps.
    pub(crate) fn is_counter(&self) -> bool {
        let numbers: Option<Vec<_>> =
            self.cells.iter().map(|cell| integer(cell.as_ref()?)).collect();
        numbers.is_some_and(|numbers| match numbers.len() {
            0..3 => false,
            3..8 => numbers.is_sorted_by(|a, b| b.checked_sub(*a) == Some(1)),
            _ => numbers.is_sorted_by(|a, b| a < b),
        })
    }

    pub(crate) fn largest(&self) -> u64 {
        self.values.iter().filter_map(|value| integer(value)).max().unwrap_or(0)
    }

    /// The number of values that both columns have.
    pub(crate) fn shared_with(&self, other: &Column) -> usize {
        self.values.iter().filter(|value| other.has(value)).count()
    }

    /// The number of rows in which both columns have the same value.
    pub(crate) fn loops_with(&self, other: &Column) -> usize {
        self.cells.iter().zip(&other.cells).filter(|(a, b)| a.is_some() && a == b).count()
    }

    /// Whether the two draw on one stock of names, as the ends of edges do, and not as copies.
    pub(crate) fn joins(&self, other: &Column) -> bool {
        // Small numbers meet by chance, so they must meet often.
        let needed = match self.kind {
            Kind::Names => 1,
            _ => self.distinct().max(other.distinct()).div_ceil(3).max(1),
        };
        self.kind == other.kind
            && self.shared_with(other) >= needed
            && 2 * self.loops_with(other) <= self.cells.len()
    }
}
