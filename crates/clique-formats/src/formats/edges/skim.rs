//! The fast paths, for rows of the usual width that start with their ends and need no rule.

use super::rows::{Reader, has_bit};
use crate::error::Result;
use crate::text::{Lines, Pair, Separator, pair, split_line};
use crate::{limits, value};

impl Reader<'_> {
    /// Takes rows up to the first that is not plain.
    pub(super) fn skim(&mut self, lines: &mut Lines) -> Result<()> {
        let before = self.ids.draft.given();
        if self.ids.are_numbers() {
            self.skim_numbers(lines)?;
        } else if matches!(self.plan.separator, Separator::Blanks | Separator::Mark(_)) {
            self.skim_names(lines);
        }
        self.seen.has_other_columns |= self.plan.width > 2 && self.ids.draft.given() > before;
        Ok(())
    }

    fn skim_numbers(&mut self, lines: &mut Lines) -> Result<()> {
        let (between, width, watched) = (self.plan.between, self.plan.width, self.watched());
        lines.skim_edges(&mut self.ids.draft.edges, |text| {
            let Pair { ends, tail, rest } = pair(text, between)?;
            let is_plain =
                width == 2 && tail.is_empty() || is_plain_tail(tail, between, width, watched);
            is_plain.then_some((ends, rest))
        })
    }

    /// A row that cannot be added is left for the slow path, which places the error.
    fn skim_names(&mut self, lines: &mut Lines) {
        let (between, width, watched) = (self.plan.between, self.plan.width, self.watched());
        let least = if self.plan.separator == Separator::Blanks { b'!' } else { b' ' };
        let header = self.plan.repeatable.as_ref().map(|header| header.line().text);
        lines.skim(|text| {
            let (row, rest) = split_line(text);
            let (source, after) = plain_name(row, between, least)?;
            let (target, tail) = plain_name(after, between, least)?;
            let is_plain = (width == 2 && tail.is_empty()
                || is_plain_tail(tail, between, width, watched))
                && header != Some(row)
                && limits::within_row(row).is_ok();
            is_plain.then(|| self.ids.add_named_edge([source, target]).ok().map(|()| rest))?
        });
    }
}

/// The first cell of `row` and those after it, if it is a name just as it stands: no mark, padding
/// or missing value, no quote, and no byte below `least`.
#[inline(always)]
fn plain_name(row: &[u8], between: u8, least: u8) -> Option<(&[u8], &[u8])> {
    let length = row.iter().position(|&byte| byte == between || byte == b'"' || byte < least);
    let (name, after) = row.split_at(length.unwrap_or(row.len()));
    let after = if after.is_empty() { after } else { after.strip_prefix(&[between])? };
    let is_bare = name.first()?.is_ascii_alphanumeric() && name.last()?.is_ascii_graphic();
    (is_bare && !value::is_missing(name)).then_some((name, after))
}

/// Whether `tail` fills a row to this `width`, without quotes or a 0 in a `watched` column.
#[inline]
fn is_plain_tail(mut tail: &[u8], between: u8, width: usize, watched: u64) -> bool {
    let mut column = 2;
    while !tail.is_empty() {
        let length = tail.iter().position(|&byte| byte == between || byte == b'"');
        let (cell, rest) = tail.split_at(length.unwrap_or(tail.len()));
        if rest.starts_with(b"\"")
            || !cell.is_empty() && has_bit(watched, column) && value::is_zero(cell)
        {
            return false;
        }
        column += usize::from(!cell.is_empty());
        tail = rest.get(1..).unwrap_or_default();
    }
    column == width
}
