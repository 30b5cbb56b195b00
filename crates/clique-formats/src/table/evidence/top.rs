//! What the first row of an edge list is like, beside the rows below it.

use super::census::Counts;
use crate::ReadOptions;
use crate::error::excerpt;
use crate::table::body::{Body, Pair};
use crate::table::column::Kind;
use crate::table::headings::read_like_headings;
use crate::table::titles::{has_flagged_names, lacks_row_name};
use crate::text::{Cell, Row, Separator, integer, named_columns};

pub(crate) struct Top {
    pub(crate) text: String,
    /// What `--header` says.
    pub(crate) told: Option<bool>,
    /// `n m`, or `n` alone, or `n` and `m` on two lines.
    pub(crate) counts: Option<Counts>,
    /// It has `source` and `target`, or the columns that the flags name.
    pub(crate) names_columns: bool,
    /// It has an empty cell above an index, or no cell at all.
    pub(crate) heads_index: bool,
    /// It is `0,1` or `0,1,2`: the names that pandas gives to columns without any.
    pub(crate) is_numbering: bool,
    /// The next row has an id below 3, as a sorted list would.
    pub(crate) starts_low: bool,
    /// The rows ascend by their ends, or are too few to tell.
    pub(crate) is_sorted: bool,
    /// It has a number where no row below has one, or a whole one above fractions.
    pub(crate) has_stray_number: bool,
    /// How many of its two ends are words above columns of numbers.
    pub(crate) worded_ends: usize,
    /// A further cell is a word above a column of numbers.
    pub(crate) has_worded_value: bool,
    /// Both ends are integers in every row below.
    pub(crate) is_above_integers: bool,
    /// A name in it is in a row below too.
    pub(crate) recurs: bool,
    pub(crate) has_numeric_ends: bool,
    /// It reads like `person,friend` or `gene_a,gene_b`.
    pub(crate) reads_like_headings: bool,
    /// Both its ends, or a further cell, are words unlike all those below them.
    pub(crate) has_stray_words: bool,
}

impl Top {
    /// Describes the first of `rows`. The others are the `body`, with these likely `ends`.
    pub(crate) fn of(
        rows: &[Row],
        body: &Body,
        ends: Pair,
        separator: Separator,
        options: &ReadOptions,
    ) -> Top {
        let (top, columns) = (&rows[0], &body.columns);
        let is_word = |column: usize| Kind::of(top.cell(column)) == Kind::Names;
        let is_worded = |column: usize| is_word(column) && columns[column].kind.is_numeric();
        let is_stray = |column: usize| {
            let cells = || body.rows.iter().map(|row| row.cell(column));
            let has_point = |cell: Cell| cell.text.contains(&b'.') && !ends.contains(&column);
            !body.rows.is_empty()
                && (!cells().any(|cell| cell.is_numeral()) || cells().all(has_point))
        };
        let is_below = |column: usize| {
            let text = top.cell(column).text;
            ends.contains(&column) && ends.iter().any(|&end| columns[end].has(text))
                || is_word(column) && columns[column].has(text)
        };
        let is_stray_word = |column: usize| {
            let (own, below) = (top.cell(column).text, &columns[column]);
            let is_new_kind = !ends.contains(&column) && 8 * below.distinct() <= body.rows.len();
            let is_new_style =
                body.rows.iter().all(|row| style(row.cell(column).text) != style(own));
            is_word(column)
                && below.kind == Kind::Names
                && body.rows.len() >= 6
                && (is_new_kind || is_new_style)
        };
        let is_position = |(cell, index): (&Cell, usize)| cell.text == index.to_string().as_bytes();
        let all = || 0..columns.len().min(top.cells.len());
        let has_corner = top.cells.len() > 2 && top.cells[0].text.is_empty() && body.margin == 0;
        Top {
            text: excerpt(top.line.text),
            told: options.header,
            counts: Counts::leading(rows),
            names_columns: named_columns(&top.cells).is_some() || has_flagged_names(top, options),
            heads_index: has_corner && !all().any(|column| is_word(column) && is_below(column))
                || lacks_row_name(rows),
            is_numbering: top.cells.len() == body.width
                && top.cells.iter().zip(0..).all(is_position)
                && (matches!(separator, Separator::Mark(_)) || all().any(is_stray)),
            is_sorted: rows.len() < 8
                || is_sorted(rows, ends)
                || is_sorted(rows, [ends[1], ends[0]]),
            starts_low: rows.get(1).is_some_and(|next| {
                ends.iter().any(|&end| matches!(next.cell(end).text, b"0" | b"1" | b"2"))
            }),
            has_stray_words: ends.into_iter().all(is_stray_word)
                || all().any(|column| !ends.contains(&column) && is_stray_word(column)),
            has_stray_number: all().any(|column| top.cell(column).is_numeral() && is_stray(column)),
            worded_ends: ends.into_iter().filter(|&end| is_worded(end)).count(),
            has_worded_value: all().any(|column| !ends.contains(&column) && is_worded(column)),
            is_above_integers: ends.iter().all(|&end| columns[end].kind == Kind::Integers),
            recurs: all().any(is_below),
            has_numeric_ends: ends.iter().all(|&end| top.cell(end).is_numeral()),
            reads_like_headings: !body.rows.is_empty() && read_like_headings(top, ends, &body.rows),
        }
    }
}

fn is_sorted(rows: &[Row], by: Pair) -> bool {
    rows.is_sorted_by_key(|row| by.map(|column| integer(row.cell(column).text)))
}

/// How a word is written: whether it has capitals, small letters and digits.
fn style(word: &[u8]) -> [bool; 3] {
    [u8::is_ascii_uppercase, u8::is_ascii_lowercase, u8::is_ascii_digit]
        .map(|is| word.iter().any(is))
}
