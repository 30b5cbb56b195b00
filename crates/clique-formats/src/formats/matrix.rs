//! Square tables of 0 and 1: after two size lines, bare, or with labels.

mod shape;

use std::io::{self, Write};

use clique_core::Vertex;

use self::shape::Shape;
pub(crate) use self::shape::{Likeness, likeness};
use crate::decimal::{Decimal, Numeral};
use crate::draft::Draft;
use crate::error::{Result, excerpt};
use crate::output::Output;
use crate::text::{Line, Lines, Row, Sample, Separator, Words, is_comment};
use crate::{Error, ErrorKind, Format, GraphFile, Note, limits};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut draft = Draft::new(lines.options);
    let sample = Sample::take(&mut lines)?;
    let shape = Shape::of(&sample, draft.options.header)?;
    let titles = &sample.rows[..shape.titles];
    draft.notes.extend(titles.iter().map(|row| Note::skipped("title", row.line)));
    let (separator, above) = (sample.separator, sample.line_before(shape.titles));
    let start = above + 1;
    limits::within(shape.order, limits::MATRIX_ORDER, "vertices for a matrix")
        .map_err(|error| error.at(start))?;
    draft.declare_vertices(shape.order)?;
    while lines.number() < above && lines.next()?.is_some() {}
    let mut table = Table { draft, row: 0, column: 0, unmatched: Vec::new(), labels: Vec::new() };
    if shape.is_sized {
        table.read_stream(&mut lines)?;
    } else {
        table.read_rows(&mut lines, separator, &shape)?;
    }
    if !table.is_full() {
        let (order, found) = (shape.order, table.row);
        let kind = if shape.is_sized { ErrorKind::CutShort } else { ErrorKind::NotSquare };
        let message = format!("expected a square table of {order} rows, found {found} whole rows");
        return Err(Error::new(kind, message).at(lines.number()));
    }
    if table.labels.is_empty() {
        table.draft.finish_numbered(Format::Matrix, 1)
    } else {
        table.draft.finish_named(Format::Matrix, table.labels)
    }
}

/// What a cell says: 0 or 1 in any spelling, or `true` or `false`.
fn bit(cell: &[u8]) -> Option<bool> {
    match cell {
        b"0" => Some(false),
        b"1" => Some(true),
        _ if cell.eq_ignore_ascii_case(b"false") => Some(false),
        _ if cell.eq_ignore_ascii_case(b"true") => Some(true),
        _ if Numeral::parse(cell)?.is_zero() => Some(false),
        _ => (Decimal::parse(cell).ok()? == Decimal::ONE).then_some(true),
    }
}

struct Table<'a> {
    /// Its edges are the ones on and above the diagonal, row by row.
    draft: Draft<'a>,
    row: Vertex,
    column: Vertex,
    /// For each row, the first of its edges that no later row has yet repeated.
    unmatched: Vec<usize>,
    labels: Vec<String>,
}

impl Table<'_> {
    fn is_full(&self) -> bool {
        self.row as usize == self.draft.vertex_count
    }

    /// Reads the two sizes and the cells, wherever the lines break. What follows is not read.
    fn read_stream(&mut self, lines: &mut Lines) -> Result<()> {
        let mut sizes = 2;
        while sizes > 0 || !self.is_full() {
            let Some(line) = lines.next()? else { break };
            for word in Words::new(line.text).filter(|_| !is_comment(line.text)) {
                if sizes > 0 {
                    sizes -= 1;
                } else if !self.is_full() {
                    self.cell(word).map_err(|error| error.at(line.number))?;
                }
            }
        }
        Ok(())
    }

    fn read_rows(&mut self, lines: &mut Lines, separator: Separator, shape: &Shape) -> Result<()> {
        let (mut joined, mut wants_labels) = (Vec::new(), shape.has_column_labels);
        while let Some(line) = lines.next_row(&mut joined, |row| separator.is_open(row))? {
            if !Sample::is_row(line.text) {
                continue;
            }
            let cells = Row::new(line, separator).cells;
            if std::mem::take(&mut wants_labels) {
                let labels = &cells[cells.len().saturating_sub(self.draft.vertex_count)..];
                self.labels = labels.iter().map(|cell| self.draft.decode(&cell.name())).collect();
                continue;
            }
            let (label, cells) = cells.split_at(cells.len().min(shape.has_row_labels.into()));
            let mut read = || {
                self.check_shape(line, cells.len())?;
                if let [label] = label {
                    self.label_row(&label.name(), shape)?;
                }
                cells.iter().try_for_each(|cell| self.cell(cell.text))
            };
            read().map_err(|error| error.at(line.number))?;
        }
        Ok(())
    }

    fn check_shape(&self, line: Line, width: usize) -> Result<()> {
        let order = self.draft.vertex_count;
        let message = if self.is_full() {
            format!("expected a square table of {order} rows, found more: {}", excerpt(line.text))
        } else if width != order {
            format!("expected a square table with {order} cells a row, found {width}")
        } else {
            return Ok(());
        };
        Err(Error::new(ErrorKind::NotSquare, message))
    }

    fn label_row(&mut self, label: &[u8], shape: &Shape) -> Result<()> {
        let label = self.draft.decode(label);
        if !shape.has_column_labels {
            self.labels.push(label);
        } else if let Some(expected) =
            self.labels.get(self.row as usize).filter(|&own| *own != label)
        {
            let expected =
                format!("the row of {}, as the columns go", excerpt(expected.as_bytes()));
            return Err(Error::expected(expected, label.as_bytes()).of_kind(ErrorKind::NotSquare));
        }
        Ok(())
    }

    fn cell(&mut self, text: &[u8]) -> Result<()> {
        let (row, column) = (self.row, self.column);
        let is_set = bit(text).ok_or_else(|| {
            Error::expected(format!("0 or 1 in {}", self.place(row, column)), text)
        })?;
        if column < row {
            let next = self.unmatched[column as usize];
            if is_set != (self.draft.edges.get(next) == Some(&[column, row])) {
                let (here, there) = (self.place(row, column), self.place(column, row));
                let (found, other) = (u8::from(is_set), u8::from(!is_set));
                let message = format!(
                    "the table is not symmetric: {here} is {found}, but {there} is {other}"
                );
                return Err(Error::new(ErrorKind::Asymmetric, message));
            }
            self.unmatched[column as usize] += usize::from(is_set);
        } else if is_set {
            self.draft.add_edge(row, column)?;
        }
        if column == row {
            self.unmatched.push(self.draft.edges.len());
        }
        self.column += 1;
        if self.column as usize == self.draft.vertex_count {
            (self.row, self.column) = (row + 1, 0);
        }
        Ok(())
    }

    fn place(&self, row: Vertex, column: Vertex) -> String {
        let name = |index: Vertex| match self.labels.get(index as usize) {
            Some(label) => excerpt(label.as_bytes()),
            None => (index + 1).to_string(),
        };
        format!("row {}, column {}", name(row), name(column))
    }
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
