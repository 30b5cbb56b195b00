//! The cells of a row in a table of names, with the quoting of CSV.

use std::borrow::Cow;

use memchr::{memchr, memmem};
use nom::Parser;
use nom::bytes::complete::{is_not, tag};
use nom::combinator::recognize;
use nom::multi::many0_count;
use nom::sequence::delimited;

use super::marks::is_fence;
use super::{integer, is_comment};
use crate::decimal::Numeral;
use crate::value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    /// Any run of spaces and tabs.
    Blanks,
    Mark(u8),
    /// A dash or an arrow, as in `a-b` or `a -> b`.
    Link(&'static str),
    /// Commas inside brackets, as Python prints a tuple.
    Tuple,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Cell<'a> {
    /// Without padding or outer quotes.
    pub(crate) text: &'a [u8],
    quoting: Quoting,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Quoting {
    #[default]
    None,
    Closed,
    /// The row ends before the closing quote.
    Open,
}

impl Separator {
    /// The byte that usually stands between cells.
    pub(crate) fn byte(self) -> u8 {
        match self {
            Separator::Blanks => b' ',
            Separator::Mark(mark) => mark,
            Separator::Link(link) => link.as_bytes()[0],
            Separator::Tuple => b',',
        }
    }

    pub(crate) fn split(self, row: &[u8]) -> impl Iterator<Item = Cell<'_>> + Clone {
        let mut rest = Some(match self {
            Separator::Tuple => inside_tuple(row).unwrap_or(row),
            Separator::Link(_) => row.trim_ascii_end().strip_suffix(b";").unwrap_or(row),
            _ => row,
        });
        let mut column = 0;
        std::iter::from_fn(move || {
            let text = self.skip_padding(rest?);
            column += 1;
            let (cell, after) = match text {
                [] if self == Separator::Blanks => return None,
                // NetworkX ends a row with the attributes of its edge.
                [b'{', .., b'}'] if column > 2 => (Cell::bare(text), &[][..]),
                [b'"' | b'\'', ..] => {
                    self.quoted_cell(text).unwrap_or_else(|| self.bare_cell(text))
                }
                _ => self.bare_cell(text),
            };
            rest = after.get(if let Separator::Link(link) = self { link.len() } else { 1 }..);
            Some(cell)
        })
    }

    /// Whether `row` ends inside quotes, and so goes on in the next line.
    pub(crate) fn is_open(self, row: &[u8]) -> bool {
        memchr(b'"', row).is_some()
            && !is_comment(row)
            && self.split(row).any(|cell| {
                // A quote that took in a line end must close properly.
                cell.quoting == Quoting::Open
                    || cell.quoting == Quoting::None && cell.text.contains(&b'\n')
            })
    }

    /// Whether a no-break space stands within a cell of `row`, where it looks like the space between two.
    pub(crate) fn hides_gap(self, row: &[u8]) -> bool {
        let has_gap = |text: &[u8]| memmem::find(text, "\u{a0}".as_bytes()).is_some();
        !row.is_ascii()
            && (self == Separator::Blanks || self.split(row).nth(1).is_none())
            && self.split(row).any(|cell| !cell.is_quoted() && has_gap(cell.text))
    }

    /// `name` as a cell that reads back the same, and that no spreadsheet runs as a formula.
    pub(crate) fn spell(self, name: &str) -> Cow<'_, str> {
        let is_guarded = is_formula(name.as_bytes()) && Numeral::parse(name.as_bytes()).is_none();
        let name: Cow<str> = if is_guarded { format!("'{name}").into() } else { name.into() };
        let needs_quotes = value::is_missing(name.as_bytes())
            || Cell::bare(name.as_bytes()).has_odd_bracket()
            || name.starts_with(['#', '%', '(', '[', '{'])
            || name.starts_with("sep=")
            || is_fence(name.as_bytes())
            || name.contains([',', ';', '|', '"', '\t', '\n', '\r', '\x0c'])
            || trim(name.as_bytes()) != name.as_bytes()
            || self == Separator::Blanks && name.contains([' ', '\u{a0}']);
        if needs_quotes { quoted(&name).into() } else { name }
    }

    /// Where the cell that starts `text` ends, if it has no quotes.
    #[inline]
    fn cell_length(self, text: &[u8]) -> usize {
        let length = match self {
            Separator::Blanks => text.iter().position(|&byte| byte == b' ' || byte == b'\t'),
            Separator::Mark(mark) => text.iter().position(|&byte| byte == mark),
            Separator::Link(link) => memmem::find(text, link.as_bytes()),
            Separator::Tuple => memchr(b',', text),
        };
        length.unwrap_or(text.len())
    }

    fn skip_padding(self, text: &[u8]) -> &[u8] {
        let is_padding = |&byte: &u8| matches!(byte, b' ' | b'\t') && self != Separator::Mark(byte);
        &text[text.iter().take_while(|byte| is_padding(byte)).count()..]
    }

    #[inline]
    fn bare_cell(self, text: &[u8]) -> (Cell<'_>, &[u8]) {
        let (cell, after) = text.split_at(self.cell_length(text));
        (Cell::bare(cell), after)
    }

    /// Declines a cell that only starts with a quotation, such as `"Al" Smith`.
    fn quoted_cell(self, text: &[u8]) -> Option<(Cell<'_>, &[u8])> {
        if let (Separator::Tuple, [b'\'', inside @ ..]) = (self, text) {
            let (text, after) = inside.split_at(memchr(b'\'', inside)?);
            return Some((Cell { text, quoting: Quoting::Closed }, self.skip_padding(&after[1..])));
        }
        let inside = text.strip_prefix(b"\"")?;
        let content = recognize(many0_count(is_not::<_, _, ()>("\"").or(tag("\"\""))));
        let Ok((after, text)) = delimited(tag("\""), content, tag("\"")).parse(text) else {
            return Some((Cell { text: inside, quoting: Quoting::Open }, &[]));
        };
        let after = if self.cell_length(after) == 0 { after } else { self.skip_padding(after) };
        (self.cell_length(after) == 0).then_some((Cell { text, quoting: Quoting::Closed }, after))
    }
}

impl<'a> Cell<'a> {
    #[inline]
    pub(crate) fn bare(text: &'a [u8]) -> Cell<'a> {
        Cell { text: trim(text), quoting: Quoting::None }
    }

    pub(crate) fn is_quoted(&self) -> bool {
        self.quoting != Quoting::None
    }

    /// Whether nothing is there. `""` is something: the empty name.
    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty() && self.quoting == Quoting::None
    }

    pub(crate) fn is_integer(&self) -> bool {
        integer(self.text).is_some()
    }

    pub(crate) fn is_numeral(&self) -> bool {
        Numeral::parse(self.text).is_some()
    }

    /// Whether the cell has half of a pair of brackets, as the wrong separator leaves it.
    pub(crate) fn has_odd_bracket(&self) -> bool {
        let count = |brackets: &[u8]| self.text.iter().filter(|b| brackets.contains(b)).count();
        !self.is_quoted() && count(b"([{") != count(b")]}")
    }

    /// Whether the cell has half of a pair of quotes, as the wrong separator leaves it.
    pub(crate) fn is_torn(&self) -> bool {
        self.quoting == Quoting::None && self.text.iter().filter(|&&b| b == b'"').count() % 2 == 1
    }

    pub(crate) fn keyword(&self) -> String {
        keyword(self.text)
    }

    /// The name that the cell spells: the inverse of [`Separator::spell`].
    pub(crate) fn name(&self) -> Cow<'a, [u8]> {
        let text =
            self.text.strip_prefix(b"'").filter(|rest| is_formula(rest)).unwrap_or(self.text);
        if self.quoting == Quoting::None || !text.contains(&b'"') {
            return text.into();
        }
        let mut is_second = true;
        let once = |&byte: &u8| {
            is_second ^= byte == b'"';
            byte != b'"' || is_second
        };
        text.iter().copied().filter(once).collect()
    }
}

/// The start of `text` in lower case, with only its letters and digits: `Node_1` is `node1`.
pub(crate) fn keyword(text: &[u8]) -> String {
    let text = String::from_utf8_lossy(&text[..text.len().min(256)]).to_lowercase();
    text.chars().filter(|character| character.is_alphanumeric()).collect()
}

pub(crate) fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

/// What stands between the brackets of a row such as `(1, 2)`, alone or in a list of its like.
pub(super) fn inside_tuple(row: &[u8]) -> Option<&[u8]> {
    let row = trim(row);
    let row = row.strip_suffix(b",").unwrap_or(row);
    let row = if row.starts_with(b"[(") { &row[1..] } else { row };
    match row {
        [b'(', inside @ .., b')'] | [b'(', inside @ .., b')', b']'] => Some(inside),
        [b'[', inside @ .., b']'] | [b'{', inside @ .., b'}'] => Some(inside),
        _ => None,
    }
}

/// Whether a spreadsheet would run `text`, or would once its guards were taken off.
fn is_formula(text: &[u8]) -> bool {
    let first = text.iter().find(|&&byte| byte != b'\'');
    matches!(first, Some(b'=' | b'+' | b'-' | b'@' | b'\t' | b'\r'))
}

/// Without spaces, no-break spaces, stray byte-order marks or the end mark of DOS.
fn trim(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text.trim_ascii() {
            [0xc2, 0xa0, rest @ ..] | [0xef, 0xbb, 0xbf, rest @ ..] => rest,
            [rest @ .., 0xc2, 0xa0] | [rest @ .., 0x1a] => rest,
            text => return text,
        }
    }
}
