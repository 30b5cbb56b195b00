//! Takes the rows of an edge list, one by one.

use super::history::History;
use super::seen::Seen;
use crate::draft::Draft;
use crate::error::{AtLine, Result};
use crate::format::Grounds;
use crate::ids::Ids;
use crate::table::{Held, Plan, rules};
use crate::text::{Cell, Line, Lines, Separator, is_comment, is_tagged};
use crate::{Error, ErrorKind, limits, memory, value};

const TAB: Separator = Separator::Mark(b'\t');

pub(super) struct Reader<'a> {
    pub(super) plan: &'a Plan<'a>,
    pub(super) grounds: Grounds,
    pub(super) ids: Ids<'a>,
    pub(super) seen: Seen,
    pub(super) history: Option<History>,
}

/// What matters of a row.
#[derive(Default)]
pub(super) struct Cells<'a> {
    pub(super) ends: [Cell<'a>; 2],
    /// The number of cells up to the last that is filled.
    pub(super) width: usize,
    /// A bit for each watched column that has a 0.
    zeros: u64,
}

impl<'a> Reader<'a> {
    pub(super) fn new(plan: &'a Plan, draft: Draft<'a>, grounds: Grounds) -> Reader<'a> {
        let history = (plan.declared.is_dynamic && plan.filter.is_empty()).then(History::default);
        Reader { plan, grounds, ids: Ids::new(draft), seen: Seen::default(), history }
    }

    pub(super) fn read(&mut self, lines: &mut Lines) -> Result<()> {
        let (plan, mut joined) = (self.plan, Vec::new());
        let may_skim = plan.ends == [0, 1] && plan.filter.is_empty() && self.history.is_none();
        loop {
            if may_skim {
                self.skim(lines)?;
            }
            let line = lines.next_row(&mut joined, |row| plan.separator.is_open(row))?;
            let Some(line) = line else { return Ok(()) };
            self.line(line).at(line.number)?;
        }
    }

    pub(super) fn watched(&self) -> u64 {
        self.plan.measures & !self.seen.zeros
    }

    /// Whether rows of differing lengths would leave the format in doubt.
    fn may_be_lists(&self) -> bool {
        self.grounds == Grounds::Shape
            && !self.plan.has_header
            && self.plan.is_integral
            && self.ids.draft.options.header != Some(false)
    }

    fn line(&mut self, line: Line) -> Result<()> {
        limits::within_row(line.text)?;
        if !self.plan.marks.is_row(line.text) {
            return self.comment(line);
        }
        if self.plan.repeatable.as_ref().is_some_and(|header| header.line().text == line.text) {
            self.seen.repeated_headers += 1;
            return Ok(());
        }
        self.row(line)
    }

    /// A line such as `#rust,Ann` may be a row after all. Only the other rows can tell.
    fn comment(&mut self, line: Line) -> Result<()> {
        if is_tagged(line.text) && self.cells(line, self.plan.separator).width == self.plan.width {
            return memory::push(&mut self.seen.tagged, Held::new(line));
        }
        self.seen.has_plain_comments |= is_comment(line.text);
        Ok(())
    }

    #[inline]
    pub(super) fn row(&mut self, line: Line) -> Result<()> {
        let (plan, mut separator) = (self.plan, self.plan.separator);
        let mut cells = self.cells(line, separator);
        if cells.width != plan.width {
            self.seen.gap = self.seen.gap.take().or_else(|| line.doubt_about_gap(separator));
            // Lists often mix tabs with spaces.
            if separator == TAB && cells.width < plan.width && !plan.has_spaced_names {
                let at_blanks = self.cells(line, Separator::Blanks);
                if at_blanks.width == plan.width || are_integers(line, Separator::Blanks) {
                    (separator, cells) = (Separator::Blanks, at_blanks);
                }
            }
            if cells.width != plan.width && !self.admit_uneven(line, &cells, separator)? {
                return Ok(());
            }
        }
        let [source, target] = cells.ends;
        self.seen.zeros |= cells.zeros;
        self.seen.has_other_columns |= cells.width > 2;
        if plan.absence.is_missing(source) || plan.absence.is_missing(target) {
            return self.incomplete(line, &cells, separator);
        }
        if source.is_quoted() || target.is_quoted() {
            self.seen.has_literals |= cells.ends.iter().any(|&end| plan.absence.is_literal(end));
            if source.text.is_empty() || target.text.is_empty() {
                self.seen.empty_name(line);
            }
        }
        if !plan.filter.passes(line.text, separator)? {
            self.seen.failed += 1;
            let mut ends = cells.ends.iter();
            return ends.try_for_each(|end| self.ids.add_vertex(&end.name(), line.number));
        }
        if let Some(history) = &mut self.history {
            history.record(separator.split(line.text).skip(2))?;
        }
        self.ids.add_edge([&source.name(), &target.name()], line.number)
    }

    #[inline]
    pub(super) fn cells<'b>(&self, line: Line<'b>, separator: Separator) -> Cells<'b> {
        let (mut cells, [source, target], watched) =
            (Cells::default(), self.plan.ends, self.watched());
        for (column, cell) in separator.split(line.text).enumerate() {
            if column == source {
                cells.ends[0] = cell;
            } else if column == target {
                cells.ends[1] = cell;
            } else if has_bit(watched, column) && value::is_zero(cell.text) {
                cells.zeros |= 1 << column;
            }
            if !cell.is_empty() {
                cells.width = column + 1;
            }
        }
        cells
    }

    /// Looks into a row of an unusual width, and returns whether it is data.
    fn admit_uneven(&mut self, line: Line, cells: &Cells, separator: Separator) -> Result<bool> {
        let [first, _] = cells.ends;
        if cells.width == 0 {
            return Ok(false);
        }
        if is_tagged(line.text) && (cells.width > 1 || line.text.trim_ascii().contains(&b' ')) {
            let is_short_row =
                separator != Separator::Blanks && (2..self.plan.width).contains(&cells.width);
            return Ok(is_short_row);
        }
        if self.may_be_lists() && are_integers(line, separator) {
            if cells.width > 1 || self.plan.width > 2 {
                return Err(Error::new(ErrorKind::Ambiguous, rules::lists_or_edges()));
            }
            memory::push(&mut self.seen.lone_numbers, Held::new(line))?;
        }
        let is_undivided = separator.split(line.text).nth(1).is_none()
            && !first.is_quoted()
            && first.text.iter().any(|&byte| {
                b",;|\t".contains(&byte) || byte == b' ' && !self.plan.has_spaced_names
            });
        let is_chain = matches!(separator, Separator::Link(_)) && cells.width > 2;
        if is_undivided || is_chain {
            return Err(Error::expected("two names", line.text));
        }
        let has_attributes = line.text.trim_ascii_end().ends_with(b"}");
        if separator == Separator::Blanks
            && cells.width > 1
            && !has_attributes
            && !cells.ends.iter().all(Cell::is_integer)
        {
            self.seen.uneven_row(line);
        }
        Ok(true)
    }

    /// A row that lacks an end still names the other.
    fn incomplete(&mut self, line: Line, cells: &Cells, separator: Separator) -> Result<()> {
        let (Plan { absence, filter, .. }, ends) = (self.plan, cells.ends);
        let last =
            separator.split(line.text).nth(cells.width.saturating_sub(1)).unwrap_or_default();
        let has_value =
            self.plan.ends.iter().all(|end| end + 1 < cells.width) && !absence.is_missing(last);
        let is_like_edge = has_value
            && ends.iter().all(|&end| !absence.is_missing(end) || absence.may_be_name(end));
        if is_like_edge && filter.passes(line.text, separator)? {
            self.seen.like_edge.get_or_insert_with(|| Held::new(line));
        }
        if ends[0].is_empty() {
            self.seen.blank_source(line);
        }
        self.seen.incomplete += 1;
        self.seen.first_incomplete.get_or_insert_with(|| Held::new(line));
        for end in ends {
            if !absence.is_missing(end) {
                self.ids.add_vertex(&end.name(), line.number)?;
                if cells.width > 2 {
                    self.seen.lone_name(end, line);
                }
            } else if !end.text.is_empty() {
                self.seen.missing_value(end, line);
            }
        }
        Ok(())
    }
}

#[inline]
pub(super) fn has_bit(bits: u64, column: usize) -> bool {
    column < 64 && bits >> column & 1 == 1
}

fn are_integers(line: Line, separator: Separator) -> bool {
    separator.split(line.text).all(|cell| cell.is_integer() || cell.is_empty())
}
