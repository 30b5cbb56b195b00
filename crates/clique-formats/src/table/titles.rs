//! The rows above a table that are no part of it.

use super::body::Pair;
use super::column::Kind;
use super::headings::Headings;
use crate::Setting::Header;
use crate::text::{Cell, Row, Sample, Separator, integer, named_columns};
use crate::{Note, ReadOptions};

/// How many rows of a title may look like edges, where a header that names its columns follows.
const ROWS_LIKE_EDGES: usize = 2;

/// How far down a header is sought that has the columns which the flags name.
const ROWS_ABOVE_NAMES: usize = 8;

pub(super) struct Titles<'a> {
    sample: &'a Sample<'a>,
    /// The columns that an edge would have.
    ends: Pair,
    /// Whether the ends of the later rows are integers.
    is_numeric: bool,
    pub(super) count: usize,
}

impl<'a> Titles<'a> {
    pub(super) fn of(sample: &'a Sample, margin: usize, options: &ReadOptions) -> Titles<'a> {
        let mut titles = Titles { sample, ends: [margin, margin + 1], is_numeric: false, count: 0 };
        let mut pairs = sample.body().iter().filter(|row| row.filled() > 1).peekable();
        titles.is_numeric = pairs.peek().is_some()
            && pairs.all(|row| titles.ends(row).iter().all(|&end| Kind::of(end) <= Kind::Integers));
        let mut top = sample.rows.iter().take(ROWS_ABOVE_NAMES);
        let may_guess = options.header != Some(false);
        let is_title = |&index: &usize| titles.is_title(&sample.rows[index..], index, may_guess);
        titles.count = (top.position(|row| may_guess && has_flagged_names(row, options)))
            .unwrap_or_else(|| (0..sample.rows.len()).take_while(is_title).count());
        titles
    }

    /// A row that could be data gets a warning, unless it stands above a header.
    pub(super) fn notes(&self, has_header: bool) -> impl Iterator<Item = Note> {
        self.sample.rows[..self.count].iter().map(move |row| match row.line.skipped("title") {
            note if self.is_numeric => note,
            note if row.filled() > 1 => note.with_remedy("{} reads it as an edge", [Header(false)]),
            note if is_one_word(row) && !has_header => {
                note.with_remedy("{} reads it as a vertex", [Header(false)])
            }
            note => note,
        })
    }

    fn ends<'r>(&self, row: &Row<'r>) -> [Cell<'r>; 2] {
        self.ends.map(|column| row.cell(column))
    }

    /// Whether a name of the first of `rows` is in a later one.
    fn recurs(&self, rows: &[Row]) -> bool {
        let names = self.ends(&rows[0]).map(|cell| cell.text);
        let mut later = rows[1..].iter().flat_map(|row| self.ends(row));
        later.any(|cell| !cell.is_empty() && names.contains(&cell.text))
    }

    /// Judges the first of `rows`, which has this `index` in the sample.
    fn is_title(&self, rows: &[Row], index: usize, may_guess: bool) -> bool {
        let [row, next, ..] = rows else { return false };
        let mut below = rows[1..].iter().take(ROWS_LIKE_EDGES);
        let has_header_below = below.any(|row| named_columns(&row.cells).is_some());
        if row.filled() < 2 {
            let is_corner_and_name = row.cells.len() > 2 && row.cells.len() == next.cells.len();
            let is_vertex = !self.is_numeric
                && !has_header_below
                && (is_one_word(row) && !may_guess
                    || self.recurs(rows)
                    || is_one_word(row)
                        && rows[1..].iter().any(is_one_word)
                        && !heads_numbers(&rows[1..]));
            let has_pairs = rows.iter().any(|row| row.filled() > 1);
            return row.has_word() && has_pairs && !is_vertex && !is_corner_and_name;
        }
        if !may_guess
            || named_columns(&row.cells).is_some()
            || !row.has_word()
            || lacks_row_name(rows)
        {
            return false;
        }
        // The upper row of two headers has a word for each group of columns.
        let has_gap = self.ends(row)[1].is_empty() && !row.cells.iter().any(Cell::is_numeral);
        if has_gap && heads_numbers(&rows[1..]) && !self.recurs(rows) {
            return true;
        }
        let body = self.sample.body();
        let is_uneven = body.iter().all(|row| row.cells.len() == body[0].cells.len())
            && row.cells.len() != body[0].cells.len()
            && rows.len() > 2;
        let are_words = |row: &Row| !self.ends(row).iter().any(Cell::is_numeral);
        if self.is_numeric && !self.ends(row).iter().all(|&end| Kind::of(end) <= Kind::Integers) {
            let is_pair = row.cells.len() == 2 && are_words(row);
            has_header_below || are_words(next) && next.has_word() || is_uneven && !is_pair
        } else {
            (has_header_below && index < ROWS_LIKE_EDGES
                || is_uneven && self.sample.separator == Separator::Blanks)
                && !self.recurs(rows)
        }
    }
}

fn is_one_word(row: &Row) -> bool {
    matches!(row.cells[..], [cell] if cell.is_quoted() || !cell.text.contains(&b' '))
}

/// Whether the first of `rows` is all words, and one of them stands above a column of numbers.
fn heads_numbers(rows: &[Row]) -> bool {
    let [top, below @ ..] = rows else { return false };
    let pairs = || below.iter().filter(|row| row.filled() > 1);
    top.cells.iter().all(|&cell| Kind::of(cell) == Kind::Names)
        && pairs().next().is_some()
        && (0..top.cells.len()).any(|column| pairs().all(|row| row.cell(column).is_numeral()))
}

/// Whether `row` has every column that `--columns` and `--where` call by a name, and they call any.
pub(super) fn has_flagged_names(row: &Row, options: &ReadOptions) -> bool {
    let ends = options.columns.iter().flat_map(|columns| &columns.0);
    let columns = ends.chain(options.conditions.iter().map(|condition| &condition.column));
    let mut names = columns.filter(|text| !matches!(text.parse(), Ok(1..=usize::MAX))).peekable();
    names.peek().is_some() && {
        let headings = Headings::new(&row.cells, false);
        names.all(|name| headings.find_name(name).is_some())
    }
}

/// Whether the first of `rows` is a header, and each other starts with a name of its own that has
/// no heading, as R writes a table and pandas prints one.
pub(super) fn lacks_row_name(rows: &[Row]) -> bool {
    let [top, below @ ..] = rows else { return false };
    let counts_from = |first: u64| {
        below.iter().zip(first..).all(|(row, number)| integer(row.cell(0).text) == Some(number))
    };
    let has_kinds = |kinds: [Kind; 3]| {
        below.iter().all(|row| [0, 1, 2].map(|column| Kind::of(row.cell(column))) == kinds)
    };
    let has_row_names = || {
        top.cells.iter().all(Cell::is_quoted)
            || counts_from(1)
            || counts_from(0) && has_kinds([Kind::Integers; 3])
            || has_kinds([Kind::Integers, Kind::Names, Kind::Names])
    };
    let mut names = foldhash::HashSet::default();
    let is_new =
        |cell: &Cell| !below.iter().flat_map(|row| &row.cells).any(|c| c.text == cell.text);
    top.cells.len() > 1
        && !below.is_empty()
        && below.iter().all(|row| row.span == top.span + 1 && names.insert(row.cell(0).text))
        && has_row_names()
        && top.cells.iter().take(2).all(|cell| Kind::of(*cell) == Kind::Names && is_new(cell))
}
