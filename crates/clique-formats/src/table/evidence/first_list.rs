//! What the first row of adjacency lists is like, beside the rows below it.

use foldhash::HashSet;

use crate::error::excerpt;
use crate::table::headings::Headings;
use crate::table::lists::{Keyed, is_from_networkx};
use crate::text::{Cell, Row, Sample};

#[derive(Default)]
pub(crate) struct FirstList {
    pub(crate) text: String,
    /// What `--header` says.
    pub(crate) told: Option<bool>,
    /// Its first cell is empty, as above an index.
    pub(crate) has_corner: bool,
    /// No cell of it is in a row below, though those have names in common.
    pub(crate) is_apart: bool,
    /// It has words above numbers, lacks the sign of the other rows, or reads like `name,friend1`.
    pub(crate) is_unlike: bool,
    pub(crate) is_lone: bool,
    /// The sample is the whole file.
    pub(crate) is_all_seen: bool,
}

impl FirstList {
    pub(crate) fn of<'a>(
        sample: &Sample<'a>,
        keyed: Option<Keyed>,
        told: Option<bool>,
    ) -> FirstList {
        let [top, below @ ..] = &sample.rows[..] else { return FirstList::default() };
        let cells = |row: &Row<'a>| -> Vec<Cell<'a>> {
            let keyed = keyed.map(|keyed| keyed.split(row.line.text).take(1000).collect());
            let cells: Vec<_> =
                keyed.unwrap_or_else(|| row.cells.iter().copied().take(1000).collect());
            cells.into_iter().filter(|cell| !cell.is_empty()).collect()
        };
        let (own, others) = (cells(top), below.iter().flat_map(cells).collect::<Vec<_>>());
        let names: HashSet<_> = others.iter().map(|cell| cell.text).collect();
        let headings = Headings::new(&own, false);
        let are_numbers = |cells: &[Cell]| cells.iter().all(Cell::is_numeral);
        let lacks_sign = keyed.is_some_and(|keyed| keyed.halves(top.line.text).is_none());
        FirstList {
            text: excerpt(top.line.text),
            told,
            has_corner: top.cell(0).text.is_empty()
                && below.iter().all(|row| !row.cell(0).is_empty()),
            is_apart: names.len() < others.len()
                && !own.iter().any(|cell| names.contains(cell.text))
                && !is_from_networkx(sample),
            is_unlike: are_numbers(&others) && !are_numbers(&own)
                || lacks_sign && top.line.text.contains(&b' ')
                || own.len() > 1
                    && (headings.says_end(0) && headings.says_end(1)
                        || headings.named_ends.is_some()),
            is_lone: own.len() == 1,
            is_all_seen: sample.is_whole,
        }
    }
}
