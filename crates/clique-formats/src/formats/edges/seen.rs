//! What the rows of an edge list have held besides edges.

use crate::error::excerpt;
use crate::message::Advise;
use crate::note::counted;
use crate::table::Held;
use crate::text::{Cell, Line};
use crate::{Format, Note, Setting};

#[derive(Default)]
pub(super) struct Seen {
    /// Rows of two names that failed `--where`.
    pub(super) failed: u64,
    /// Rows with one name or none, and the first of them.
    pub(super) incomplete: u64,
    pub(super) first_incomplete: Option<Held>,
    /// The first of them whose missing end may be a name, since the row has a value.
    pub(super) like_edge: Option<Held>,
    /// The numbers that stand alone in a row, while the file may yet be lists of neighbours.
    pub(super) lone_numbers: Vec<Held>,
    /// Lines that start with `#` or `%` and a word, and are as wide as a row.
    pub(super) tagged: Vec<Held>,
    pub(super) has_plain_comments: bool,
    /// Quotes have marked an id such as `"3.0"` as text.
    pub(super) has_literals: bool,
    pub(super) has_other_columns: bool,
    /// A bit for each column of values that has had a 0.
    pub(super) zeros: u64,
    pub(super) repeated_headers: u64,
    /// About a row of an unusual width that has a no-break space.
    pub(super) gap: Option<Note>,
    missing_value: Option<Note>,
    blank_source: Option<Note>,
    total: Option<Note>,
    empty_name: Option<Note>,
    uneven_row: Option<Note>,
}

impl Seen {
    pub(super) fn missing_value(&mut self, cell: Cell, line: Line) {
        self.missing_value.get_or_insert_with(|| {
            let (text, number) = (excerpt(cell.text), line.number);
            let note = format!("took {text} on line {number} as a missing value, not a vertex");
            Note::remark(note).in_doubt("in quotes, it is a name")
        });
    }

    /// A pivot table leaves a cell empty where it would repeat the one above.
    pub(super) fn blank_source(&mut self, line: Line) {
        self.blank_source.get_or_insert_with(|| {
            let note = Note::remark(format!("line {} lacks its first name", line.number));
            note.in_doubt("if that is the name above, fill it in")
        });
    }

    /// A row that sums up a table looks like a vertex without edges.
    pub(super) fn lone_name(&mut self, cell: Cell, line: Line) {
        if matches!(&*cell.keyword(), "total" | "totals" | "grandtotal" | "sum") {
            let (text, number) = (excerpt(cell.text), line.number);
            let note = Note::remark(format!("took {text} on line {number} as a vertex"));
            self.total.get_or_insert(note.in_doubt("if the row sums up the others, delete it"));
        }
    }

    /// The only incomplete row has turned out to be an edge.
    pub(super) fn forget_incomplete(&mut self) {
        (self.incomplete, self.first_incomplete, self.missing_value) = (0, None, None);
    }

    pub(super) fn empty_name(&mut self, line: Line) {
        self.empty_name.get_or_insert_with(|| {
            let number = line.number;
            Note::warning(format!("took `\"\"` on line {number} as a vertex with the empty name"))
        });
    }

    pub(super) fn uneven_row(&mut self, line: Line) {
        self.uneven_row.get_or_insert_with(|| {
            let (number, text) = (line.number, excerpt(line.text));
            let note = format!(
                "rows differ in length, as on line {number}: {text}; took two words of each"
            );
            let remedy = "a name with spaces needs quotes, and {} reads lists of neighbours";
            Note::warning(note.remedy(remedy, [Setting::Format(Format::Adjacency)]))
        });
    }

    pub(super) fn into_notes(self) -> impl Iterator<Item = Note> {
        let repeats = (self.repeated_headers > 0).then(|| {
            let repeats = counted(self.repeated_headers, "repeat");
            Note::remark(format!("skipped {repeats} of the header"))
        });
        let incomplete = self.first_incomplete.map(|first| {
            let (rows, line) = (counted(self.incomplete, "row"), first.line().number);
            Note::remark(format!("{rows} without two names gave no edge, from line {line}"))
        });
        let left_out = format!("{{}} left out {}", counted(self.failed, "row"));
        let failed = (self.failed > 0)
            .then(|| Note::remark("".naming(&left_out, [Setting::Named("where")])));
        let doubts = [self.gap, self.missing_value, self.blank_source, self.total, self.empty_name];
        [repeats, incomplete, failed].into_iter().chain(doubts).chain([self.uneven_row]).flatten()
    }
}
