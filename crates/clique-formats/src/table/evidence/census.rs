//! What only the whole of an edge list can tell.

use crate::Setting;
use crate::text::{Row, integer, plain_number};

/// Leading numbers that may count the vertices and the rows.
#[derive(Clone, Copy)]
pub(crate) struct Counts {
    pub(crate) vertices: u64,
    pub(crate) rows: Option<u64>,
    /// Whether both are on one line, which may then be an edge.
    pub(crate) is_pair: bool,
}

impl Counts {
    /// The counts that `rows` may start with.
    pub(super) fn leading(rows: &[Row]) -> Option<Counts> {
        let alone = |index: usize| {
            let row = rows.get(index).filter(|row| row.cells.len() == 1)?;
            integer(row.cell(0).text)
        };
        let (vertices, rows, is_pair) = match rows.first()?.cells[..] {
            [n, m] => (plain_number(n.text)?.into(), Some(plain_number(m.text)?.into()), true),
            // A longer run of lone numbers is a list of vertices.
            _ if alone(1).and(alone(2)).is_some() => return None,
            _ => (alone(0)?, alone(1), false),
        };
        (vertices > 0 || rows == Some(0)).then_some(Counts { vertices, rows, is_pair })
    }

    /// How many rows of the file they take.
    pub(crate) fn height(self) -> usize {
        if self.is_pair || self.rows.is_none() { 1 } else { 2 }
    }
}

/// What a first row may be, other than data.
#[derive(Clone, Copy)]
pub(crate) enum Suspicion {
    Counts(Counts),
    /// Words such as `person,friend`.
    Headings,
    /// The `0,1` of pandas. A sorted list of edges may well start so.
    Numbering {
        starts_low: bool,
        is_sorted: bool,
    },
}

/// A first row that was held back, beside all the others.
pub(crate) struct HeldRow {
    pub(crate) text: String,
    pub(crate) suspicion: Suspicion,
    /// `--header yes` is given.
    pub(crate) is_told_header: bool,
    /// A flag or the extension says that this is an edge list.
    pub(crate) is_told_edges: bool,
    /// Whether each of its first two cells is a vertex of the other rows.
    pub(crate) is_vertex: [bool; 2],
    pub(crate) vertices: u64,
    pub(crate) rows: u64,
    /// The usual number of cells in a row.
    pub(crate) width: usize,
}

/// Lines such as `#rust,Ann`, which were held back as comments, beside all other rows.
pub(crate) struct TaggedRows {
    /// The first of them, with its number.
    pub(crate) first: String,
    pub(crate) has_numeric_ids: bool,
    /// A name elsewhere starts with `#` or `%` too.
    pub(crate) has_tagged_vertex: bool,
    /// Without its mark, one starts with a vertex, as a row that is commented out does.
    pub(crate) hides_vertex: bool,
    /// One has a vertex as its second name.
    pub(crate) has_known_targets: bool,
    /// The file has marks between its cells and no other comments, as if a program wrote it.
    pub(crate) is_like_csv: bool,
    /// They all stand above the first row of data.
    pub(crate) is_only_above: bool,
}

/// A row with `NA` for one end that is otherwise like any other, value and all.
pub(crate) struct MissingEnd {
    pub(crate) line: u64,
    pub(crate) column: String,
    /// The number of rows that lack an end, this one included.
    pub(crate) rows: u64,
}

/// The graph that all rows give, beside the columns that it ignores. Each is by its label.
pub(crate) struct Census {
    pub(crate) vertices: usize,
    /// The share of all pairs that are edges.
    pub(crate) density: f64,
    /// Some rows pair a vertex with itself.
    pub(crate) has_diagonal: bool,
    pub(crate) has_conditions: bool,
    /// The columns of numbers that differ from row to row, keys aside.
    pub(crate) scores: Vec<String>,
    /// The columns of words that differ from row to row.
    pub(crate) labels: Vec<String>,
    /// The columns that have 0 or False in some rows.
    pub(crate) with_zeros: Vec<String>,
    /// What chooses the ends, unless they are the first two columns.
    pub(crate) ends: Option<Setting>,
}
