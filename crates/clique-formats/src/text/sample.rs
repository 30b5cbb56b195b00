//! The first rows of a table, by which its separator and its layout are judged.

use memchr::{memchr_iter, memrchr};

use super::lines::split_line;
use super::{Line, Lines, Marks, Row, Separator, is_comment, is_tagged, lines_of, separator};
use crate::error::{AtLine, Result};
use crate::limits;

/// The most rows in a sample, and the bytes after which it takes no more than the fewest.
const ROWS: usize = 200;
const BYTES: usize = 1 << 20;
const FEWEST_ROWS: usize = 9;

/// The separator is chosen by splitting this many rows in every way, up to this length.
const ROUGH_ROWS: usize = 48;
const ROUGH_BYTES: usize = 1 << 14;

pub(crate) struct Sample<'a> {
    pub(crate) separator: Separator,
    pub(crate) marks: Marks,
    /// Without comments and empty rows.
    pub(crate) rows: Vec<Row<'a>>,
    /// Whether the file has no other rows.
    pub(crate) is_whole: bool,
    /// The comments above the first row.
    pub(crate) comments: Vec<Line<'a>>,
    /// The text that the rows start, comments and all.
    pub(crate) text: &'a [u8],
    /// The number of the line `sep=;`, or 0.
    declaration: u64,
}

impl<'a> Sample<'a> {
    /// Looks at the rows ahead, without taking any line.
    pub(crate) fn take(lines: &'a mut Lines) -> Result<Sample<'a>> {
        lines.look_ahead(|line| Marks::Comments.is_row(line))?;
        let rough = rough_rows(lines, Marks::Names);
        let marks = judge_marks(&rough, || choose_separator(lines, &rough).ok());
        Sample::take_with(lines, marks)
    }

    /// As [`take`](Self::take), where it is known whether names start with `#`.
    pub(crate) fn take_with(lines: &'a mut Lines, marks: Marks) -> Result<Sample<'a>> {
        lines.look_ahead(|line| marks.is_row(line))?;
        let (text, first) = (lines.ahead(), lines.number() + 1);
        let ahead = lines_of(text).zip(first..).map(|(text, number)| Line { text, number });
        let above = ahead.clone().take_while(|line| !marks.is_row(line.text));
        let comments = above.filter(|line| is_comment(line.text)).collect();
        if let Some(top) = ahead.clone().find(|line| marks.is_row(line.text)) {
            limits::within_row(top.text).at(top.number)?;
        }
        let rough = rough_rows(lines, marks);
        let declared = rough.first().and_then(|line| separator::declared(line.text));
        let separator = declared.map_or_else(|| choose_separator(lines, &rough), Ok)?;
        let mut all = rows_of(text, first, marks, |row| separator.is_open(row))
            .skip(declared.is_some().into());
        let (mut rows, mut bytes) = (Vec::new(), 0);
        while rows.len() < ROWS
            && (bytes < BYTES || rows.len() < FEWEST_ROWS && bytes < limits::ROW_BYTES)
            && let Some(line) = all.next()
        {
            bytes += line.text.len();
            let row = Row::new(clipped(line, limits::ROW_BYTES), separator);
            rows.extend((!row.cells.is_empty()).then_some(row));
        }
        let is_whole = lines.sees_end() && all.next().is_none();
        let declaration = declared.map_or(0, |_| rough[0].number);
        Ok(Sample { separator, marks, rows, is_whole, comments, text, declaration })
    }

    /// The later half of the rows, which no title or header reaches.
    pub(crate) fn body(&self) -> &[Row<'a>] {
        &self.rows[self.rows.len() / 2..]
    }

    /// The number of the line after which row `index` comes; past the end if there is none.
    pub(crate) fn line_before(&self, index: usize) -> u64 {
        self.rows.get(index).map_or_else(|| self.end_of(self.rows.len()), |row| row.line.number - 1)
    }

    /// The number of the line on which the first `count` rows end.
    pub(crate) fn end_of(&self, count: usize) -> u64 {
        let end = |row: &Row| row.line.number + lines_of(row.line.text).count() as u64 - 1;
        self.rows[..count].last().map_or(self.declaration, end)
    }
}

/// What `#` and `%` start, by the first `lines` of a table, tagged ones included.
fn judge_marks(lines: &[Line], separator: impl FnOnce() -> Option<Separator>) -> Marks {
    let has_tags = lines.iter().any(|line| is_tagged(line.text));
    let Some(separator) = has_tags.then(separator).flatten() else { return Marks::Comments };
    let rows: Vec<_> = lines.iter().map(|&line| Row::new(line, separator)).collect();
    let width = rows[rows.len() - 1].cells.len();
    let has_tagged_target = rows.iter().any(|row| {
        is_tagged(row.cell(1).text)
            && !row.cell(1).is_quoted()
            && (row.cells.len() == width || !is_tagged(row.line.text))
    });
    let has_no_other_rows = rows.len() > 2
        && width > 1
        && rows[1..].iter().all(|row| is_tagged(row.line.text) && row.cells.len() == width);
    let has_known_tag = |line: &Line| {
        let tag = words(line.text).next().unwrap_or_default();
        let rows = lines.iter().filter(|other| !is_comment(other.text));
        is_tagged(tag) && rows.flat_map(|row| words(row.text)).any(|word| word == tag)
    };
    if has_tagged_target || has_no_other_rows || lines.iter().any(has_known_tag) {
        Marks::Names
    } else {
        Marks::Comments
    }
}

/// The words of a line, whatever its separator.
fn words(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    line.split(|byte| b" \t,;:|'[]".contains(byte)).filter(|word| !word.is_empty())
}

fn choose_separator(lines: &Lines, rough: &[Line]) -> Result<Separator> {
    if lines.source.origin.is_workbook { Ok(separator::COMMA) } else { separator::choose(rough) }
}

/// The first rows, as far as they can be told apart without knowing the separator.
fn rough_rows<'a>(lines: &'a Lines, marks: Marks) -> Vec<Line<'a>> {
    let rows = rows_of(lines.ahead(), lines.number() + 1, marks, has_open_quote);
    rows.take(ROUGH_ROWS).map(|line| clipped(line, ROUGH_BYTES)).collect()
}

/// No more than `length` bytes of `line`, and no half of a quotation.
fn clipped(line: Line, length: usize) -> Line {
    let Some(start) = line.text.get(..length) else { return line };
    let is_open = memchr_iter(b'"', start).count() % 2 == 1;
    let end = memrchr(b'"', start).filter(|_| is_open).unwrap_or(length);
    Line { text: &start[..end], ..line }
}

/// The rows of `text`, whose first line has this `number`. One that `is_open` takes in the lines
/// that close it, if they are near.
fn rows_of(
    mut text: &[u8],
    mut number: u64,
    marks: Marks,
    is_open: impl Fn(&[u8]) -> bool,
) -> impl Iterator<Item = Line<'_>> {
    let rows = std::iter::from_fn(move || {
        let first = (!text.is_empty()).then(|| split_line(text))?;
        let longer = std::iter::successors(Some(first), |&(row, rest)| {
            let (line, after) = split_line(rest);
            let end = text.len() - rest.len() + line.len();
            (!rest.is_empty() && row.len() < limits::QUOTED_BYTES).then(|| (&text[..end], after))
        });
        let mut near = longer.zip(1..=limits::QUOTED_LINES);
        let ((row, rest), height) = near.find(|((row, _), _)| !is_open(row)).unwrap_or((first, 1));
        (text, number) = (rest, number + height);
        Some(Line { text: row, number: number - height })
    });
    rows.filter(move |row| marks.is_row(row.text))
}

/// Whether a quote that may open a cell is unmatched, whatever the separator.
fn has_open_quote(row: &[u8]) -> bool {
    let mut quotes = memchr_iter(b'"', row);
    let opens = |at: usize| at == 0 || b" \t,;".contains(&row[at - 1]);
    quotes.next().is_some_and(opens) && quotes.count().is_multiple_of(2) && !is_comment(row)
}
