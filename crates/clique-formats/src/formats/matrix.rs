//! Square tables, whole or as a triangle: after two size lines, bare, or with labels.

use std::io::{self, Write};

use clique_core::Vertex;

use crate::draft::Draft;
use crate::error::{AtLine, Result, excerpt};
use crate::grid::Grid;
use crate::output::Output;
use crate::table::square::{Outline, Shape};
use crate::text::{Cell, Lines, Marks, Row, Sample, Separator, Words, is_comment};
use crate::{Error, ErrorKind, Format, GraphFile, limits};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut draft = Draft::new(lines.options);
    let sample = Sample::take(&mut lines)?;
    let shape = Shape::of(&sample, draft.options.header)?;
    draft.notes.extend(sample.rows[..shape.titles].iter().map(|row| row.line.skipped("title")));
    let (separator, marks, above) =
        (sample.separator, sample.marks, sample.line_before(shape.titles));
    if let Some(order) = shape.order {
        limits::within_matrix(order as u64).at(above + 1)?;
        lines.source.allowance.raise_for_matrix(order as u64);
    }
    lines.skip_through(above)?;
    let rows = usize::from(shape.outline == Outline::Hollow { lacks_first: true });
    let mut table = Table { grid: Grid::new(draft.options), draft, shape, rows };
    match table.shape.outline {
        Outline::Sized => table.read_stream(&mut lines)?,
        _ => table.read_rows(&mut lines, separator, marks)?,
    }
    table.finish(lines.number())
}

struct Table<'a> {
    draft: Draft<'a>,
    grid: Grid<'a>,
    shape: Shape,
    /// The number of whole rows so far.
    rows: usize,
}

impl Table<'_> {
    fn is_full(&self) -> bool {
        Some(self.rows) == self.shape.order
    }

    /// Reads the two sizes and the cells, wherever the lines break. What follows is not read.
    fn read_stream(&mut self, lines: &mut Lines) -> Result<()> {
        let (mut sizes, mut column) = (2, 0);
        while sizes > 0 || !self.is_full() {
            let Some(line) = lines.next()? else { break };
            for word in Words::new(line.text).filter(|_| !is_comment(line.text)) {
                if sizes > 0 {
                    sizes -= 1;
                } else if !self.is_full() {
                    self.grid.set(self.rows as Vertex, column as Vertex, word, line.number)?;
                    column += 1;
                    if Some(column) == self.shape.order {
                        (self.rows, column) = (self.rows + 1, 0);
                    }
                }
            }
        }
        Ok(())
    }

    fn read_rows(&mut self, lines: &mut Lines, separator: Separator, marks: Marks) -> Result<()> {
        let mut wants_labels = self.shape.has_column_labels;
        let doubt = lines.each_row(separator, marks, |line| {
            limits::within_row(line.text)?;
            let row = Row::new(line, separator);
            if !std::mem::take(&mut wants_labels) {
                return self.row(&row);
            }
            let labels =
                &row.cells[row.cells.len().saturating_sub(self.shape.order.unwrap_or(0))..];
            self.grid.labels = labels.iter().map(|cell| self.draft.decode(&cell.name())).collect();
            Ok(())
        })?;
        self.draft.notes.extend(doubt);
        Ok(())
    }

    fn row(&mut self, row: &Row) -> Result<()> {
        let (label, cells) =
            row.cells.split_at(row.cells.len().min(self.shape.has_row_labels.into()));
        let first = self.first_column(row, cells.len(), row.span - label.len())?;
        if let [label] = label {
            self.label_row(label)?;
        }
        for (column, cell) in (first as Vertex..).zip(cells) {
            self.grid.set(self.rows as Vertex, column, cell.text, row.line.number)?;
        }
        self.rows += 1;
        limits::within_matrix(self.rows as u64)
    }

    /// Where a row starts that has `filled` cells, or `span` with the empty ones at its end.
    fn first_column(&self, row: &Row, filled: usize, span: usize) -> Result<usize> {
        let order = self.shape.order.unwrap_or(usize::MAX);
        let columns = match self.shape.outline {
            _ if self.is_full() => {
                let found = format!("more: {}", excerpt(row.line.text));
                return Err(not_square(&format!("of {order} rows"), found));
            }
            Outline::Lower => 0..self.rows + usize::from(filled > self.rows),
            Outline::Upper(gap) => self.rows + gap..order,
            Outline::Full | Outline::Sized | Outline::Hollow { .. } => 0..order,
        };
        if !(filled..=span).contains(&columns.len()) {
            return Err(not_square(&format!("with {} cells in this row", columns.len()), filled));
        }
        Ok(columns.start)
    }

    fn label_row(&mut self, label: &Cell) -> Result<()> {
        let label = self.draft.decode(&label.name());
        if !self.shape.has_column_labels {
            self.grid.labels.push(label);
        } else if let Some(expected) =
            self.grid.labels.get(self.rows).filter(|own| !is_same(own, &label))
        {
            let expected =
                format!("the row of {}, as the columns go", excerpt(expected.as_bytes()));
            return Err(Error::expected(expected, label.as_bytes()).of_kind(ErrorKind::NotSquare));
        } else if let Some(own) = self.grid.labels.get_mut(self.rows) {
            *own = label;
        }
        Ok(())
    }

    fn finish(self, last_line: u64) -> Result<GraphFile> {
        let Table { mut draft, grid, shape, mut rows } = self;
        let lacks_last = shape.outline == Outline::Hollow { lacks_first: false };
        rows += usize::from(lacks_last && shape.order == Some(rows + 1));
        if let Some(order) = shape.order.filter(|&order| order != rows) {
            let is_sized = shape.outline == Outline::Sized;
            let kind = if is_sized { ErrorKind::CutShort } else { ErrorKind::NotSquare };
            let message =
                format!("expected a square table of {order} rows, found {rows} whole rows");
            return Err(Error::new(kind, message).at(last_line));
        }
        draft.declare_vertices(rows as u64)?;
        let labels = grid.finish(&mut draft)?;
        if labels.is_empty() {
            draft.finish_numbered(Format::Matrix, 1)
        } else {
            draft.finish_named(Format::Matrix, labels)
        }
    }
}

fn not_square(shape: &str, found: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::NotSquare, format!("expected a square table {shape}, found {found}"))
}

/// Whether a column has the label of a row, or what R makes of it: `X1` of `1`, `A.B` of `A B`.
fn is_same(column: &str, row: &str) -> bool {
    let dotted = || row.replace(|c: char| !c.is_alphanumeric() && c != '_', ".");
    column == row || column == dotted() || column.strip_prefix('X') == Some(&dotted())
}

/// Writes the size lines and the table, or, given a separator, a table with labels.
pub(crate) fn write(
    file: &GraphFile,
    labelled: Option<Separator>,
    output: &mut Output,
) -> io::Result<()> {
    let (graph, between) = (&file.graph, labelled.map_or(b' ', Separator::byte));
    let label =
        |separator: Separator, vertex| separator.spell(&file.names.name(vertex)).into_owned();
    if let Some(separator) = labelled {
        for vertex in graph.vertices() {
            output.text([between])?.text(label(separator, vertex))?;
        }
        output.text("\n")?;
    } else {
        writeln!(output, "{0}\n{0}", graph.vertex_count())?;
    }
    let mut zeros = [b'0', between].repeat(graph.vertex_count());
    zeros.pop();
    for vertex in graph.vertices() {
        if let Some(separator) = labelled {
            output.text(label(separator, vertex))?.text([between])?;
        }
        let mut row = zeros.clone();
        graph.neighbours(vertex).iter().for_each(|&other| row[2 * other as usize] = b'1');
        output.text(row)?.text("\n")?;
    }
    Ok(())
}
