//! Finds what separates the cells of a table.

use foldhash::HashSet;
use memchr::memmem;

use super::cells::inside_tuple;
use super::{Cell, Line, Row, Separator, is_blank, named_columns};
use crate::error::Result;
use crate::{Error, ErrorKind, value};

const TAB: Separator = Separator::Mark(b'\t');
const SEMICOLON: Separator = Separator::Mark(b';');
pub(super) const COMMA: Separator = Separator::Mark(b',');
const BAR: Separator = Separator::Mark(b'|');

/// In the order of preference: the earlier are the less likely to be part of a name.
const MARKS: [Separator; 3] = [TAB, SEMICOLON, COMMA];

/// What people type between the ends of an edge. Each comes before any that is a part of it.
const LINKS: [&str; 13] = [
    "<-->", "<->", "-->", "->", "--", "=>", "\u{2194}", "\u{2192}", " - ", "\u{2013}", "\u{2014}",
    "-", ":",
];

/// The `sep=;` with which a spreadsheet's file may start.
pub(super) fn declared(line: &[u8]) -> Option<Separator> {
    match line.strip_prefix(b"sep=")? {
        [b' '] => Some(Separator::Blanks),
        [mark, rest @ ..] if !mark.is_ascii_alphanumeric() && is_blank(rest) => {
            Some(Separator::Mark(*mark))
        }
        _ => None,
    }
}

/// The separator of these first rows of a table.
pub(super) fn choose(lines: &[Line]) -> Result<Separator> {
    if are_tuples(lines) {
        return Ok(Separator::Tuple);
    }
    let lines: &Vec<_> = &lines.iter().copied().map(without_attributes).collect();
    let split = |separator| lines.iter().map(move |&line| Row::new(line, separator));
    let is_divided = |row: &Row| row.filled() > 1 && !row.cells.iter().any(Cell::is_torn);
    // Rows above the first that is divided may be titles.
    let fit = |separator| {
        let rows: Vec<_> = split(separator).collect();
        let titles = rows.iter().take(rows.len() / 2).take_while(|row| !is_divided(row)).count();
        let divided = rows.iter().filter(|row| is_divided(row)).count();
        Fit { divided, rows: rows.len() - titles }
    };
    let heads = |mark| split(mark).next().is_some_and(|row| named_columns(&row.cells).is_some());
    let fits = MARKS.map(|mark| (mark, fit(mark)));
    if let Some(&(mark, _)) = fits.iter().find(|(mark, fit)| heads(*mark) && fit.is_most()) {
        return Ok(mark);
    }
    let (mark, best) =
        fits.into_iter().fold(fits[0], |a, b| if b.1.divided > a.1.divided { b } else { a });
    if !best.is_most() {
        if let Some(link) = link(lines) {
            return Ok(link);
        }
        let blanks = fit(Separator::Blanks);
        if !blanks.is_most() && fit(BAR).divided > blanks.divided {
            return Ok(BAR);
        }
        return Ok(if best.divided > blanks.divided { mark } else { Separator::Blanks });
    }
    let spaced = split(Separator::Blanks).filter(|row| has_mark_only_in_values(row, mark));
    if 2 * spaced.count() > lines.len() || mark == TAB && mixes_blanks(lines) {
        return Ok(Separator::Blanks);
    }
    if mark == SEMICOLON
        && fit(COMMA).divided == best.divided
        && split(mark).all(|row| has_bare_comma(&row))
    {
        let message = "the rows can be split at commas or at semicolons: \
                       add a first line `sep=,` or `sep=;` to choose";
        return Err(Error::new(ErrorKind::Ambiguous, message).at(lines[0].number));
    }
    Ok(mark)
}

/// NetworkX may end a row with `{'x': 1, 'y': 2}`, whose commas and spaces divide no cells.
fn without_attributes(line: Line) -> Line {
    let start =
        memmem::find(line.text, b"{'").filter(|_| line.text.trim_ascii_end().ends_with(b"}"));
    Line { text: &line.text[..start.map_or(line.text.len(), |start| start + 1)], ..line }
}

/// Whether every row is one tuple, but for a title or a header.
fn are_tuples(lines: &[Line]) -> bool {
    let is_tuple = |line: &Line| {
        let cells = Row::new(*line, Separator::Tuple).cells;
        inside_tuple(line.text).is_some()
            && cells.len() > 1
            && !cells.iter().any(Cell::has_odd_bracket)
    };
    let rest = &lines[lines.iter().take(2).take_while(|line| !is_tuple(line)).count()..];
    2 * rest.len() > lines.len() && rest.iter().all(is_tuple)
}

/// The dash or arrow that joins two names in most rows, where blanks do not do that better.
fn link(lines: &[Line]) -> Option<Separator> {
    let words: Vec<_> = lines.iter().map(|&line| Row::new(line, Separator::Blanks)).collect();
    let joins = |link: &'static str, words: &Row| {
        let is_apart = || words.cells.iter().any(|word| word.text == link.trim().as_bytes());
        // `a -- b 0.5` is columns, and the last is no part of a name.
        let has_value = || {
            words.cell(1).text == link.trim().as_bytes()
                && (words.cell(3).is_numeral() || words.cell(3).text.starts_with(b"["))
        };
        (words.cells.len() == 1 || words.cells.len() > 2 && is_apart() && !has_value())
            && Row::new(words.line, Separator::Link(link)).filled() > 1
    };
    let is_usual = |link| 2 * words.iter().filter(|row| joins(link, row)).count() > words.len();
    LINKS.into_iter().find(|&link| is_usual(link)).map(Separator::Link)
}

/// Whether rows with tabs have spaces between cells too, and not inside names.
fn mixes_blanks(lines: &[Line]) -> bool {
    let split = |separator| -> Vec<_> {
        let rows = lines.iter().map(|&line| Row::new(line, separator));
        // The first row may be a title or a header.
        rows.skip(usize::from(lines.len() > 3)).collect()
    };
    if !lines.iter().any(|line| line.text.contains(&b' ')) {
        return false;
    }
    let (at_tabs, at_blanks) = (split(TAB), split(Separator::Blanks));
    let is_even = |rows: &[Row]| rows.iter().all(|row| row.cells.len() == rows[0].cells.len());
    let shares_names = |rows: &[Row]| {
        rows.iter().any(|row| rows.iter().any(|other| other.cell(0).text == row.cell(1).text))
    };
    let are_numbers = at_blanks.iter().all(|row| !row.has_word());
    let has_gaps = at_tabs.iter().any(|row| row.filled() < row.cells.len());
    let is_split_further = at_tabs.iter().zip(&at_blanks).any(|(a, b)| a.filled() < b.filled());
    // `a b<tab>0.5` and `a<tab>b 5` end in a value, but `a<tab>group 5` does not.
    let seconds: HashSet<_> = at_blanks.iter().map(|row| row.cell(1).text).collect();
    let ends_in_value =
        at_blanks.iter().all(|row| row.cells.len() == 3 && row.cell(2).is_numeral())
            && (at_blanks.iter().any(|row| value::is_fraction(row.cell(2).text))
                || 2 * seconds.len() > at_blanks.len() && !at_tabs[0].cell(0).text.contains(&b' '));
    let is_better = !is_even(&at_tabs)
        || !shares_names(&at_tabs) && (shares_names(&at_blanks) || ends_in_value);
    is_split_further && !has_gaps && (are_numbers || is_even(&at_blanks) && is_better)
}

/// How many of the rows a separator divides.
#[derive(Clone, Copy)]
struct Fit {
    divided: usize,
    rows: usize,
}

impl Fit {
    fn is_most(self) -> bool {
        self.divided > 0 && 2 * self.divided >= self.rows
    }
}

/// Whether a row that was split at blanks is two names, then values that happen to hold `mark`:
/// `a b 0,5`, `a b {'x': 1, 'y': 2}`, or `1 2<tab>5`.
fn has_mark_only_in_values(row: &Row, mark: Separator) -> bool {
    let [first, second, values @ ..] = &row.cells[..] else { return false };
    if mark == TAB {
        let is_spaced = mark.split(row.line.text).next().is_some_and(|cell| !cell.is_integer());
        return first.is_integer() && second.is_integer() && is_spaced;
    }
    let has_mark = |cell: &Cell| cell.text.contains(&mark.byte());
    let is_value =
        |cell: &Cell| cell.is_numeral() && !cell.text.ends_with(b",") && cell.text[0] != b',';
    let are_values = values.first().is_some_and(|value| value.text.starts_with(b"{"))
        || first.is_integer()
            && second.is_integer()
            && values.first().is_some_and(|value| !has_mark(value))
        || !values.is_empty() && values.iter().all(is_value);
    !has_mark(first) && !has_mark(second) && are_values
}

/// Whether the first cell has a comma that neither prose nor a decimal would explain.
fn has_bare_comma(row: &Row) -> bool {
    let first = row.cell(0);
    !row.line.text.starts_with(b"\"")
        && first.text.windows(2).any(|pair| pair[0] == b',' && pair[1] != b' ')
}
