//! Adjacency lists: a vertex, then its neighbours.

use crate::draft::Draft;
use crate::error::{Result, excerpt};
use crate::ids::Ids;
use crate::table::evidence::FirstList;
use crate::table::lists::{self, Keyed};
use crate::table::{Absence, rules};
use crate::text::{Cell, Lines, Marks, Row, Sample, Separator};
use crate::{Error, Format, GraphFile, limits};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut ids = Ids::new(Draft::new(lines.options));
    let sample = Sample::take(&mut lines)?;
    let (separator, marks, keyed) = (sample.separator, sample.marks, Keyed::of(&sample));
    if lists::is_multiline(&sample) {
        read_multiline(&mut lines, separator, marks, &mut ids)?;
    } else {
        let top = FirstList::of(&sample, keyed, ids.draft.options.header);
        let has_header = rules::first_list(&top).settle(&mut ids.draft.notes)?;
        let header = sample.rows.first().filter(|_| has_header);
        ids.draft.notes.extend(header.map(|row| row.line.skipped("header")));
        let above = sample.end_of(header.is_some().into());
        lines.skip_through(above)?;
        let doubt = lines.each_row(separator, marks, |line| match keyed {
            Some(keyed) => add_list(keyed.split(line.text), line.number, &mut ids),
            None => add_list(separator.split(line.text), line.number, &mut ids),
        })?;
        ids.draft.notes.extend(doubt);
    }
    ids.merge_respelt()?;
    ids.finish(Format::Adjacency)
}

/// Adds the first of `cells` as a vertex, with an edge to each of the others.
pub(super) fn add_list<'a>(
    mut cells: impl Iterator<Item = Cell<'a>>,
    line: u64,
    ids: &mut Ids,
) -> Result<()> {
    let head = cells.next().unwrap_or_default();
    let mut neighbours = cells.filter(|&cell| !Absence::default().is_missing(cell)).peekable();
    let name = head.name();
    match neighbours.peek() {
        Some(first) if head.is_empty() => {
            Err(Error::expected("a vertex before its neighbours", first.text))
        }
        Some(_) => neighbours.try_for_each(|cell| ids.add_edge([&name, &cell.name()], line)),
        None if head.is_empty() => Ok(()),
        None => ids.add_vertex(&name, line),
    }
}

/// Reads a line for each vertex with its degree, then a line for each of its neighbours.
fn read_multiline(
    lines: &mut Lines,
    separator: Separator,
    marks: Marks,
    ids: &mut Ids,
) -> Result<()> {
    let (mut head, mut head_line, mut degree, mut found) = (Vec::new(), 0, 0, 0);
    let doubt = lines.each_row(separator, marks, |line| {
        limits::within_row(line.text)?;
        let row = Row::new(line, separator);
        if found < degree {
            found += 1;
            return ids.add_edge([&head, &row.cell(0).name()], line.number);
        }
        degree = lists::announced(&row)
            .ok_or_else(|| Error::expected("a vertex and its degree", line.text))?;
        (head, head_line, found) = (row.cell(0).name().into_owned(), line.number, 0);
        if degree == 0 { ids.add_vertex(&head, line.number) } else { Ok(()) }
    })?;
    ids.draft.notes.extend(doubt);
    if found < degree && !ids.draft.options.ignore_counts {
        let things = format!("neighbours of {}", excerpt(&head));
        return Err(Error::cut_short(degree, &things, found).at(head_line));
    }
    Ok(())
}
