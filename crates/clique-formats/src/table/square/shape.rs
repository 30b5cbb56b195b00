//! How a square table is laid out.

use super::cells::{are_equal, is_falling, is_rising};
use super::labels;
use super::preamble::{count_titles, sizes};
use crate::error::{AtLine, Result};
use crate::text::{Row, Sample, lines_of};
use crate::{Error, ErrorKind};

pub(crate) struct Shape {
    /// The number of rows above the table, its sizes and its labels.
    pub(crate) titles: usize,
    /// Unknown for a lower triangle without labels above it, which ends with its rows.
    pub(crate) order: Option<usize>,
    pub(crate) outline: Outline,
    pub(crate) has_column_labels: bool,
    pub(crate) has_row_labels: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outline {
    /// Two sizes, then the cells, wherever the lines break.
    Sized,
    /// Each row has a cell for each column, though it may be empty.
    Full,
    /// Each row ends at the diagonal, or just before it.
    Lower,
    /// Each row starts this many cells after the diagonal: 0 or 1.
    Upper(usize),
    /// As `Full`, for a bare triangle without a diagonal. One row is all empty, and so is not seen:
    /// the first or the last.
    Hollow { lacks_first: bool },
}

impl Shape {
    pub(crate) fn of(sample: &Sample, header: Option<bool>) -> Result<Shape> {
        let titles = count_titles(&sample.rows);
        let rows = &sample.rows[titles..];
        let first = rows.first().ok_or_else(|| Error::expected("a square table", b""))?;
        let shape = match sizes(rows) {
            Some([order, columns]) if order != columns => {
                let message = format!("expected a square table, found {order} by {columns}");
                Err(Error::new(ErrorKind::NotSquare, message))
            }
            Some([order, _]) => Ok(Shape {
                titles,
                order: Some(usize::try_from(order).unwrap_or(usize::MAX)),
                outline: Outline::Sized,
                has_column_labels: false,
                has_row_labels: false,
            }),
            None => Shape::of_rows(sample, titles, header),
        };
        shape.at(first.line.number)
    }

    fn of_rows(sample: &Sample, titles: usize, header: Option<bool>) -> Result<Shape> {
        let rows = &sample.rows[titles..];
        let has_column_labels = header.unwrap_or_else(|| labels::are_above(rows, sample.is_whole));
        let body = &rows[usize::from(has_column_labels).min(rows.len() - 1)..];
        let has_row_labels = labels::are_before(body)
            || has_column_labels && (labels::has_corner(rows) || labels::agree(rows));
        let shape = Shape {
            titles,
            order: None,
            outline: Outline::Full,
            has_column_labels,
            has_row_labels,
        };
        let order = has_column_labels.then(|| shape.count_labels(&rows[0], body)).transpose()?;
        Shape { order, ..shape }.with_outline(body, sample)
    }

    /// The number of cells in the longest row, its label aside.
    fn widest(&self, body: &[Row]) -> usize {
        body.iter().map(|row| row.cells.len()).max().unwrap_or(1) - usize::from(self.has_row_labels)
    }

    fn count_labels(&self, top: &Row, body: &[Row]) -> Result<usize> {
        let widest = self.widest(body);
        let lacks_corner = widest == top.cells.len()
            || top.cell(0).text == body[0].cell(0).text && top.cell(1).text != top.cell(0).text;
        let order = top.cells.len() - usize::from(self.has_row_labels && !lacks_corner);
        if order < widest {
            let expected = format!("labels for the {widest} columns of a square table");
            return Err(Error::expected(expected, top.line.text).of_kind(ErrorKind::NotSquare));
        }
        Ok(order)
    }

    fn with_outline(self, body: &[Row], sample: &Sample) -> Result<Shape> {
        let (labels, widest) = (usize::from(self.has_row_labels), self.widest(body));
        let is_bare = !self.has_column_labels && !self.has_row_labels;
        let (outline, order) = if let Some(hollow) = hollow(body, sample).filter(|_| is_bare) {
            (hollow, Some(body[0].span))
        } else if is_rising(body) {
            let edge = body.iter().map(|row| row.cell(row.cells.len() - 1));
            check_diagonal(is_bare, are_equal(edge))?;
            (Outline::Lower, self.order)
        } else if is_falling(body) && body[1].span < body[0].span {
            let has_diagonal = are_equal(body.iter().map(|row| row.cell(labels)));
            check_diagonal(is_bare, has_diagonal)?;
            let order = self.order.unwrap_or(widest + usize::from(!has_diagonal));
            (Outline::Upper((order - widest).min(1)), Some(order))
        } else {
            // The last columns may be empty in every row.
            let has_room = sample.is_whole
                && body.iter().all(|row| row.span >= labels + body.len())
                && body.iter().any(|row| row.cells.len() != body[0].cells.len());
            let order =
                if has_room { widest.max(body.len()) } else { widest.min(body[0].span - labels) };
            (Outline::Full, self.order.or(Some(order)))
        };
        Ok(Shape { outline, order, ..self })
    }
}

fn hollow(body: &[Row], sample: &Sample) -> Option<Outline> {
    let span = body[0].span;
    let line_above = (body[0].line.number as usize)
        .checked_sub(2)
        .and_then(|index| lines_of(sample.text).nth(index));
    let lacks_first = is_rising(body) && line_above.is_some_and(|line| line.len() + 1 == span);
    let starts_past_diagonal =
        |(index, row): (usize, &Row)| row.cells.iter().take(index + 1).all(|cell| cell.is_empty());
    let lacks_last = body.len() > 1 && body.iter().enumerate().all(starts_past_diagonal);
    let is_square = body.len() < span && body.iter().all(|row| row.span == span);
    (is_square && (lacks_first || lacks_last)).then_some(Outline::Hollow { lacks_first })
}

/// Without labels, only equal cells along its edge show that a triangle has its diagonal.
fn check_diagonal(is_bare: bool, is_constant: bool) -> Result<()> {
    if is_bare && !is_constant {
        let message =
            "this triangle may have its diagonal or lack it: add labels, or fill the square";
        return Err(Error::new(ErrorKind::Ambiguous, message));
    }
    Ok(())
}
