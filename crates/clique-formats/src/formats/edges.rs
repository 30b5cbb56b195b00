//! Edge lists: two names a row.

mod counts;
mod header;
mod ids;
mod layout;
mod lookalikes;

use std::io;

use self::ids::Ids;
use self::layout::Layout;
use crate::draft::Draft;
use crate::error::{Result, excerpt};
use crate::note::counted;
use crate::output::Output;
use crate::text::{Cell, Line, Lines, Pair, Sample, Separator, is_comment, pair};
use crate::{Error, ErrorKind, GraphFile, Note};

/// Why a file is read as an edge list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Grounds {
    /// An option or the extension says so.
    Told,
    /// Nothing else fits its first rows. Later ones may still cast doubt.
    Shape,
}

pub(crate) fn read(mut lines: Lines, grounds: Grounds) -> Result<GraphFile> {
    let mut draft = Draft::new(lines.options);
    let layout = Layout::of(&Sample::take(&mut lines)?, &mut draft)?;
    while lines.number() < layout.lines_above && lines.next()?.is_some() {}
    let may_be_lists = grounds == Grounds::Shape && layout.header.is_none() && layout.is_integral;
    let ids = Ids::new(draft);
    let mut reader = Reader { layout, ids, may_be_lists, seen: Seen::default() };
    reader.read(&mut lines)?;
    reader.finish(grounds)
}

struct Reader<'a> {
    layout: Layout,
    ids: Ids<'a>,
    /// Whether rows of differing lengths would leave the format in doubt.
    may_be_lists: bool,
    seen: Seen,
}

/// What the rows have held besides edges.
#[derive(Default)]
struct Seen {
    other_columns: bool,
    repeated_headers: u64,
    empty_name: Option<Note>,
    uneven_row: Option<Note>,
    row_as_comment: Option<Note>,
}

impl Reader<'_> {
    fn read(&mut self, lines: &mut Lines) -> Result<()> {
        let (separator, mut joined) = (self.layout.separator, Vec::new());
        loop {
            if self.ids.are_numbers() && self.layout.columns == [0, 1] {
                self.skim(lines)?;
            }
            let row = lines.next_row(&mut joined, |row| separator.is_open(row))?;
            let Some(row) = row else { return Ok(()) };
            self.row(row).map_err(|error| error.at(row.number))?;
        }
    }

    /// Takes rows of the usual width that start with two plain numbers.
    fn skim(&mut self, lines: &mut Lines) -> Result<()> {
        let (between, others) = (self.layout.between, self.layout.width.saturating_sub(2));
        lines.skim_edges(&mut self.ids.draft.edges, |text| {
            let Pair { ends, tail, rest } = pair(text, between)?;
            if others > 0 || !tail.is_empty() {
                let cells = tail.split(|&byte| byte == between).filter(|cell| !cell.is_empty());
                if cells.count() != others || tail.contains(&b'"') {
                    return None;
                }
            }
            Some((ends, rest))
        })
    }

    fn row(&mut self, row: Line) -> Result<()> {
        if !Sample::is_row(row.text) {
            self.comment(row);
            return Ok(());
        }
        if self.layout.header.as_deref() == Some(row.text) && self.layout.is_header_certain {
            self.seen.repeated_headers += 1;
            return Ok(());
        }
        let mut separator = self.layout.separator;
        let (mut ends, mut width) = self.ends(row, separator);
        // Lists of numbers often mix tabs with spaces.
        if width == 1 && separator == Separator::Mark(b'\t') && are_integers(row, Separator::Blanks)
        {
            separator = Separator::Blanks;
            (ends, width) = self.ends(row, separator);
        }
        if width == 0 {
            return Ok(());
        }
        if (width != self.layout.width || width == 1)
            && self.may_be_lists
            && are_integers(row, separator)
        {
            return Err(lists_or_edges());
        }
        if ends.iter().any(Cell::is_missing) {
            return Err(Error::expected("two names", row.text));
        }
        self.seen.other_columns |= width > 2;
        if ends.iter().any(|end| end.text.is_empty()) {
            self.seen.empty_name.get_or_insert_with(|| {
                Note::warning(format!(
                    "took `\"\"` on line {} as a vertex with the empty name",
                    row.number
                ))
            });
        }
        if width != self.layout.width
            && separator == Separator::Blanks
            && !ends.iter().all(Cell::is_integer)
        {
            self.seen.uneven_row.get_or_insert_with(|| {
                let (number, text) = (row.number, excerpt(row.text));
                Note::warning(format!(
                    "rows differ in length, as on line {number}: {text}; took the first two words \
                     of each (a name with spaces needs quotes)"
                ))
            });
        }
        self.ids.add_edge([&ends[0].name(), &ends[1].name()], row.number)
    }

    /// The cells in the two chosen columns, and the number of cells up to the last that is filled.
    fn ends<'a>(&self, row: Line<'a>, separator: Separator) -> ([Cell<'a>; 2], usize) {
        let (mut ends, mut width) = ([Cell::default(); 2], 0);
        for (column, cell) in separator.split(row.text).enumerate() {
            if let Some(end) = self.layout.columns.iter().position(|&chosen| chosen == column) {
                ends[end] = cell;
            }
            if !cell.is_missing() {
                width = column + 1;
            }
        }
        (ends, width)
    }

    /// A name such as `#rust` makes a comment of its row, which must not pass in silence.
    fn comment(&mut self, line: Line) {
        let is_word = line.text.trim_ascii().get(1).is_some_and(|&next| next > b'@');
        if is_comment(line.text)
            && is_word
            && self.ends(line, self.layout.separator).1 == self.layout.width
        {
            let note =
                || Note::skipped("comment", line).in_doubt("if it is an edge, quote its names");
            self.seen.row_as_comment.get_or_insert_with(note);
        }
    }

    fn finish(self, grounds: Grounds) -> Result<GraphFile> {
        let Reader { layout, mut ids, seen, .. } = self;
        let notes = &mut ids.draft.notes;
        if seen.other_columns || layout.width > 2 {
            let [source, target] = layout.columns.map(|column| column + 1);
            notes.push(Note::remark(format!("ignored all but columns {source} and {target}")));
        }
        if seen.repeated_headers > 0 {
            let repeats = counted(seen.repeated_headers, "repeat");
            notes.push(Note::remark(format!("skipped {repeats} of the header")));
        }
        notes.extend([seen.empty_name, seen.uneven_row, seen.row_as_comment].into_iter().flatten());
        if let Some(counts) = &layout.counts {
            counts.settle(&mut ids, layout.width, grounds)?;
        }
        if let Some(first) = layout.doubtful.as_ref().filter(|first| first.is_skipped) {
            first.restore_if_named(&mut ids)?;
        }
        let mut file = ids.finish()?;
        if let Some(first) = layout.doubtful.filter(|first| !first.is_skipped) {
            file.notes.extend(first.warning_if_apart(&file));
        }
        Ok(file)
    }
}

fn are_integers(row: Line, separator: Separator) -> bool {
    separator.split(row.text).all(|cell| cell.is_integer() || cell.is_missing())
}

fn lists_or_edges() -> Error {
    let message = "rows of integers differ in length, so this may be adjacency lists or an edge \
                   list: choose with --format mace, --format metis or --format edges";
    Error::new(ErrorKind::Ambiguous, message)
}

/// Where blanks separate, the header is a comment, as other readers of such lists expect.
pub(crate) fn write(file: &GraphFile, separator: Separator, output: &mut Output) -> io::Result<()> {
    let between = [separator.byte()];
    let start = if separator == Separator::Blanks { "# source" } else { "source" };
    output.text(start)?.text(between)?.text("target\n")?;
    let spell = |vertex| match &*file.names.name(vertex) {
        // Unquoted, it could start a row that repeats the header.
        "source" => "\"source\"".to_owned(),
        name => separator.spell(name).into_owned(),
    };
    let cells: Vec<String> = file.graph.vertices().map(spell).collect();
    file.graph.edges().try_for_each(|(u, v)| {
        output.text(&cells[u as usize])?.text(between)?.text(&cells[v as usize])?.text("\n")?;
        Ok(())
    })
}
