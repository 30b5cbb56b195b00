//! What kind of table this is: a matrix, lists of neighbours, or an edge in each row.

use foldhash::HashSet;

use crate::table::column::Kind;
use crate::table::lists::{self, Keyed};
use crate::table::square::{self, Likeness};
use crate::text::{Cell, Row, Sample, named_columns};
use crate::{ReadOptions, value};

pub(crate) struct Form {
    /// `--columns` is given, which only an edge list has.
    pub(crate) has_chosen_columns: bool,
    /// The blocks of LGL.
    pub(crate) is_in_blocks: bool,
    /// Lists with a layout of their own: `a: b c`, or as NetworkX writes them.
    pub(crate) is_marked_as_lists: bool,
    pub(crate) likeness: Likeness,
    /// The second cell of each row is no vertex, and a varying number of vertices follow.
    pub(crate) has_relations: bool,
    /// The second column has few values.
    pub(crate) repeats_seconds: bool,
    /// Each row starts with a vertex of its own, and the vertices after it list it in turn.
    pub(crate) lists_both_ways: bool,
    /// Each row starts with a vertex of its own, and a varying number of vertices follow.
    pub(crate) has_ragged_lists: bool,
    pub(crate) is_integral: bool,
}

impl Form {
    pub(crate) fn of(sample: &Sample, options: &ReadOptions) -> Form {
        let has_header = sample.rows.iter().take(3).any(|row| named_columns(&row.cells).is_some());
        // The first row may be a title or a header.
        let rows = &sample.rows[usize::from(sample.rows.len() > 4)..];
        let is_ragged = rows.iter().any(|row| row.cells.len() != rows[0].cells.len());
        let has_lists = !has_header && rows.iter().any(|row| row.cells.len() > 2);
        let heads: HashSet<_> = rows.iter().map(|row| row.cell(0).text).collect();
        let has_heads = heads.len() == rows.len();
        let full = || rows.iter().filter(|row| row.cells.len() > 1);
        let seconds: HashSet<_> = full().map(|row| row.cell(1).text).collect();
        Form {
            repeats_seconds: 2 * seconds.len() <= full().count(),
            has_chosen_columns: options.columns.is_some(),
            is_in_blocks: !sample.comments.is_empty() && lists::is_in_blocks(sample.text),
            is_marked_as_lists: lists::is_multiline(sample)
                || has_heads && lists::is_from_networkx(sample)
                || Keyed::of(sample).is_some_and(|keyed| keyed.fits(sample)),
            likeness: square::likeness(sample, options.header),
            has_relations: has_lists && is_ragged && has_relations(rows),
            lists_both_ways: has_lists && has_heads && lists_both_ways(&sample.rows),
            has_ragged_lists: has_lists && has_heads && is_ragged && has_names_further_on(rows),
            is_integral: sample.rows.iter().all(Row::is_integral),
        }
    }
}

/// The cells of `rows` from this column on, as far as it is worth looking.
fn cells_from<'a>(rows: &'a [Row], column: usize) -> impl Iterator<Item = &'a Cell<'a>> {
    let cells = rows.iter().flat_map(move |row| row.cells.iter().skip(column).take(100));
    cells.filter(|cell| !cell.is_empty())
}

fn has_relations(rows: &[Row]) -> bool {
    let full = || rows.iter().filter(|row| row.cells.len() > 1);
    let relations: HashSet<_> = full().map(|row| row.cell(1).text).collect();
    let mut names: HashSet<_> = rows.iter().map(|row| row.cell(0).text).collect();
    let recurs = cells_from(rows, 2).any(|cell| names.contains(cell.text));
    names.extend(rows.iter().map(|row| row.cell(2).text));
    let has_more_targets = cells_from(rows, 3).any(|cell| names.contains(cell.text));
    full().all(|row| row.cells.len() > 2 && Kind::of(row.cell(1)) == Kind::Names)
        && relations.is_disjoint(&names)
        && recurs
        && (has_more_targets || cells_from(rows, 3).next().is_none())
}

fn lists_both_ways(rows: &[Row]) -> bool {
    let ends = |row: &Row| row.cells.len().min(100);
    let arcs = rows
        .iter()
        .flat_map(|row| row.cells[1..ends(row)].iter().map(|cell| [row.cell(0).text, cell.text]));
    let arcs: HashSet<_> = arcs.collect();
    rows.len() > 3 && arcs.iter().all(|&[u, v]| u != v && arcs.contains(&[v, u]))
}

/// Whether the cells past the second are vertices too: many are seen as such, or they are of the
/// same kind and come in many lengths.
fn has_names_further_on(rows: &[Row]) -> bool {
    let names: HashSet<_> =
        rows.iter().flat_map(|row| [0, 1].map(|end| row.cell(end).text)).collect();
    let is_known = |cell: &&Cell| {
        names.contains(cell.text)
            || value::respelt(cell.text).is_some_and(|id| names.contains(id.as_bytes()))
    };
    let known = cells_from(rows, 2).filter(is_known).count();
    let widths: HashSet<_> = rows.iter().map(|row| row.cells.len()).collect();
    let kind = Kind::of(rows[0].cell(0));
    let are_alike = cells_from(rows, 1).all(|cell| Kind::of(*cell) == kind);
    let is_seen =
        2 * known >= cells_from(rows, 2).count() && (kind == Kind::Names || widths.len() > 2);
    rows.len() > 2 && are_alike && (is_seen || rows.len() >= 20 && widths.len() > 4)
}
