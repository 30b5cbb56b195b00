//! How to read the rows of an edge list: the decisions of the rules on its sample.

use super::absence::Absence;
use super::body::{Body, COLUMNS, Pair, margin};
use super::column::Kind;
use super::comments::{Declared, commented_header};
use super::evidence::{Ends, Suspicion, Top};
use super::filter::Filter;
use super::headings::Headings;
use super::rules::{self, FirstRow};
use super::titles::{Titles, lacks_row_name};
use crate::error::{AtLine, Result};
use crate::text::{Line, Marks, Row, Sample, Separator, named_columns};
use crate::{Error, Note, ReadOptions};

pub(crate) struct Plan<'a> {
    pub(crate) separator: Separator,
    pub(crate) marks: Marks,
    pub(crate) absence: Absence,
    pub(crate) declared: Declared,
    /// The number of the last line that holds no data, or is held back.
    pub(crate) lines_above: u64,
    /// The lines before this one stand above every row, header and title.
    pub(crate) first_row_line: u64,
    pub(crate) has_header: bool,
    /// The header, where a row with the same text could be no edge.
    pub(crate) repeatable: Option<Held>,
    pub(crate) headings: Headings,
    pub(crate) first_row: FirstRow,
    /// The rows that `first_row` holds back or doubts.
    pub(crate) held: Vec<Held>,
    pub(crate) ends: Pair,
    pub(crate) filter: Filter<'a>,
    /// The usual number of cells in a row.
    pub(crate) width: usize,
    /// The byte that most likely stands between two numbers.
    pub(crate) between: u8,
    pub(crate) is_integral: bool,
    pub(crate) has_spaced_names: bool,
    /// A bit for each column in which a 0 would mean something.
    pub(crate) measures: u64,
    /// The other columns of numbers, and of words, whose values differ.
    pub(crate) scores: Vec<usize>,
    pub(crate) labels: Vec<usize>,
}

/// A line that is kept for later.
#[derive(Clone)]
pub(crate) struct Held {
    text: Vec<u8>,
    number: u64,
}

impl Held {
    pub(crate) fn new(line: Line) -> Held {
        Held { text: line.text.to_vec(), number: line.number }
    }

    pub(crate) fn line(&self) -> Line<'_> {
        Line { text: &self.text, number: self.number }
    }
}

impl<'a> Plan<'a> {
    pub(crate) fn of(
        sample: &Sample,
        options: &'a ReadOptions,
        notes: &mut Vec<Note>,
    ) -> Result<Plan<'a>> {
        let declared = Declared::in_comments(&sample.comments)?;
        let margin = margin(&sample.rows);
        let start = Start::of(sample, margin, options, notes)?;
        let data = &sample.rows[start.rows_above..];
        let body = Body::of(data, margin);
        let first_data_line = data.first().map_or(1, |row| row.line.number);
        let headings = start.headings(sample, &body);
        let ends = match &options.columns {
            Some(columns) => headings.find_ends(columns, body.widest())?,
            None => rules::ends(&Ends::of(&body, &headings), &headings)
                .settle(notes)
                .at(first_data_line)?,
        };
        check_brackets(&body, ends).at(first_data_line)?;

        let others = (0..body.columns.len()).filter(|column| !ends.contains(column));
        let is_key = |column: usize| {
            let values = &body.columns[column];
            let is_index = column < ends[0] && values.kind == Kind::Integers;
            headings.is_unnamed(column)
                || values.is_unique() && (headings.says_key(column) || is_index)
                || values.is_counter() && !headings.says_measure(column) && body.rows.len() > 3
        };
        let others = || others.clone().filter(|&column| !is_key(column));
        let varying = |test: fn(Kind) -> bool| {
            let fits = |&c: &usize| body.columns[c].distinct() > 1 && test(body.columns[c].kind);
            others().filter(fits).collect()
        };
        let is_measure = |&column: &usize| body.columns[column].kind <= Kind::Measures;
        let has_space = |row: &&Row| ends.iter().any(|&end| row.cell(end).text.contains(&b' '));
        let header = start.header.map(|rows| &rows[0]);
        let uses_tabs = data.first().is_some_and(|row| !row.line.text.contains(&b' '));
        const { assert!(COLUMNS <= u64::BITS as usize) };
        Ok(Plan {
            separator: sample.separator,
            marks: sample.marks,
            absence: Absence::of(sample, &body.rows, ends),
            declared,
            lines_above: start.lines_above(sample),
            first_row_line: sample.line_before(0) + 1,
            has_header: start.header.is_some(),
            repeatable: header.filter(|row| row.has_word()).map(|row| Held::new(row.line)),
            first_row: start.first_row,
            held: start.held.iter().map(|row| Held::new(row.line)).collect(),
            ends,
            filter: Filter::bind(options, &headings, &body, ends)?,
            width: body.width,
            between: match sample.separator {
                Separator::Blanks if uses_tabs => b'\t',
                separator => separator.byte(),
            },
            is_integral: data.iter().all(Row::is_integral),
            has_spaced_names: body.rows.iter().any(has_space),
            measures: others().filter(is_measure).map(|column| 1 << column).sum(),
            scores: varying(Kind::is_numeric),
            labels: varying(|kind| kind == Kind::Names),
            headings,
        })
    }
}

/// The titles and the first row.
struct Start<'a> {
    first_row: FirstRow,
    /// The header, if there is one, and the rows below it.
    header: Option<&'a [Row<'a>]>,
    held: &'a [Row<'a>],
    rows_above: usize,
    /// The last comment names the ends.
    has_commented_ends: bool,
}

impl<'a> Start<'a> {
    fn of(
        sample: &'a Sample,
        margin: usize,
        options: &ReadOptions,
        notes: &mut Vec<Note>,
    ) -> Result<Start<'a>> {
        let has_commented_ends = options.header != Some(true) && has_commented_ends(sample);
        let first_row = FirstRow::Data;
        let mut start =
            Start { first_row, header: None, held: &[], rows_above: 0, has_commented_ends };
        if has_commented_ends || sample.rows.is_empty() {
            return Ok(start);
        }
        let titles = Titles::of(sample, margin, options);
        let rows = &sample.rows[titles.count..];
        let body = Body::of(&rows[1..], margin);
        let by_position = |columns| Headings::default().find_ends(columns, body.columns.len()).ok();
        let chosen = options.columns.as_ref().and_then(by_position);
        let ends = chosen.unwrap_or_else(|| Ends::of(&body, &Headings::default()).likely());
        let top = Top::of(rows, &body, ends, sample.separator, options);
        start.first_row = rules::first_row(&top).settle(notes).at(rows[0].line.number)?;
        let (held, above) = match start.first_row {
            FirstRow::Data => (0, 0),
            FirstRow::DataInDoubt => (usize::from(rows[0].filled() > 1), 0),
            FirstRow::Header => (0, 1),
            FirstRow::Held(Suspicion::Counts(counts)) => (counts.height(), counts.height()),
            FirstRow::Held(_) => (1, 1),
        };
        start.header = matches!(start.first_row, FirstRow::Header).then_some(rows);
        (start.held, start.rows_above) = (&rows[..held], titles.count + above);
        notes.extend(titles.notes(above > 0));
        notes.extend(start.header.map(|rows| rows[0].line.skipped("header")));
        Ok(start)
    }

    fn headings(&self, sample: &Sample, body: &Body) -> Headings {
        match (self.header, self.first_row) {
            (Some(rows), _) => Headings::new(&rows[0].cells, lacks_row_name(rows)),
            (None, FirstRow::Held(Suspicion::Headings)) => {
                Headings::new(&self.held[0].cells, false)
            }
            _ => {
                let cells = commented_header(sample, body.width);
                let cells = cells.or_else(|| commented_header(sample, body.rows.first()?.span));
                cells.map_or_else(Headings::default, |cells| Headings::new(&cells, false))
            }
        }
    }

    fn lines_above(&self, sample: &Sample) -> u64 {
        if self.has_commented_ends { sample.line_before(0) } else { sample.end_of(self.rows_above) }
    }
}

/// Whether the last comment is a header such as `# FromNodeId ToNodeId`, and no row repeats it.
fn has_commented_ends(sample: &Sample) -> bool {
    let Some(first) = sample.rows.first() else { return false };
    let cells = commented_header(sample, first.cells.len());
    cells.is_some_and(|cells| named_columns(&cells).is_some())
        && (sample.separator == Separator::Blanks || named_columns(&first.cells).is_none())
}

/// Names such as `(0, 1)` are torn apart by any separator, and their halves are no vertices.
fn check_brackets(body: &Body, ends: Pair) -> Result<()> {
    let is_torn = |row: &&Row| ends.iter().any(|&end| row.cell(end).has_odd_bracket());
    match body.rows.first() {
        Some(first) if body.rows.iter().all(is_torn) => {
            let expected = "two names a row, in quotes if they hold a comma or a space";
            Err(Error::expected(expected, first.line.text))
        }
        _ => Ok(()),
    }
}
