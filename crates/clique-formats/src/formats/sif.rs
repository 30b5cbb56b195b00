//! Cytoscape's SIF: a vertex, a kind of relation, then each target. A vertex may stand alone.

use super::adjacency::add_list;
use crate::draft::Draft;
use crate::error::Result;
use crate::ids::Ids;
use crate::text::{Lines, Row, Sample, Separator, named_columns};
use crate::{Error, Format, GraphFile};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let options = lines.options;
    let mut ids = Ids::new(Draft::new(options));
    let sample = Sample::take(&mut lines)?;
    let (separator, marks) = (separator(&sample), sample.marks);
    let is_header = |row: &Row| {
        named_columns(&row.cells).is_some()
            || row.cell(1).keyword().starts_with("interaction")
                && row.cell(0).keyword().starts_with("participant")
    };
    let top = sample.rows.first().map(|row| Row::new(row.line, separator));
    let header = top.filter(|top| options.header.unwrap_or_else(|| is_header(top)));
    ids.draft.notes.extend(header.as_ref().map(|row| row.line.skipped("header")));
    let above = sample.end_of(header.is_some().into());
    lines.skip_through(above)?;
    let doubt = lines.each_row(separator, marks, |line| {
        let mut cells = separator.split(line.text);
        let (source, relation) = (cells.next(), cells.next().unwrap_or_default());
        if !relation.is_empty() && cells.clone().all(|cell| cell.is_empty()) {
            return Err(Error::expected("a vertex, a relation and its targets", line.text));
        }
        if options.accepts(&relation.name())? {
            return add_list(source.into_iter().chain(cells), line.number, &mut ids);
        }
        let mut vertices = source.into_iter().chain(cells);
        vertices.try_for_each(|cell| add_list([cell].into_iter(), line.number, &mut ids))
    })?;
    ids.draft.notes.extend(doubt);
    ids.finish(Format::Sif)
}

/// In a file with tabs, spaces belong to the names.
fn separator(sample: &Sample) -> Separator {
    let is_triple = |row: &Row| row.filled() > 2;
    let tab = Separator::Mark(b'\t');
    match sample.separator {
        _ if sample.rows.iter().any(|row| is_triple(&Row::new(row.line, tab))) => tab,
        mark @ Separator::Mark(_) if sample.rows.iter().any(is_triple) => mark,
        _ => Separator::Blanks,
    }
}
