//! Which columns and rows of a table make the edges.

use std::cmp::Ordering;
use std::str::FromStr;

use crate::error::{Result, excerpt};
use crate::{Error, Setting, value};

/// The two columns that hold the ends of an edge, each by its name or its position from 1.
///
/// ```
/// let columns: clique_formats::Columns = "gene,partner".parse()?;
/// let options = clique_formats::ReadOptions::new().columns(columns);
/// # Ok::<(), clique_formats::Error>(())
/// ```
///
/// A name with a comma stands in double quotes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Columns(pub(crate) [String; 2]);

impl FromStr for Columns {
    type Err = Error;

    fn from_str(text: &str) -> Result<Columns> {
        let mut is_quoted = false;
        let pieces = text.split(|character| {
            is_quoted ^= character == '"';
            character == ',' && !is_quoted
        });
        match pieces.map(unquoted).collect::<Vec<_>>()[..] {
            [a, b] if !a.is_empty() && !b.is_empty() && a != b => Ok(Columns([a.into(), b.into()])),
            _ => Err(Error::expected("two different columns, as in `2,3`", text.as_bytes())),
        }
    }
}

/// A test that a row must pass to be an edge: `COLUMN OP VALUE`.
///
/// ```
/// use clique_formats::{ReadOptions, read};
///
/// let options = ReadOptions::new().condition("abs(r) >= 0.7".parse()?);
/// let file = read(&b"x,y,r\na,b,-0.9\nb,c,0.1\n"[..], "pairs.csv", &options)?;
/// assert_eq!((file.graph().vertex_count(), file.graph().edge_count()), (3, 1));
/// # Ok::<(), clique_formats::Error>(())
/// ```
///
/// `COLUMN` is a name, a position from 1, or `value` for the cells of a matrix, bare or in
/// `abs(...)`. `OP` is `<`, `<=`, `>`, `>=`, `=` or `!=`; the last two also compare text. A missing
/// value fails every test.
#[derive(Clone, Debug)]
pub struct Condition {
    pub(crate) column: String,
    is_absolute: bool,
    /// How a cell that passes may compare with the value.
    accepted: &'static [Ordering],
    text: String,
    number: Option<f64>,
}

/// An operator comes before any that it starts with.
const OPERATORS: &[(&str, &[Ordering])] = {
    use Ordering::{Equal, Greater, Less};
    &[
        ("<=", &[Less, Equal]),
        (">=", &[Greater, Equal]),
        ("!=", &[Less, Greater]),
        ("==", &[Equal]),
        ("<", &[Less]),
        (">", &[Greater]),
        ("=", &[Equal]),
    ]
};

impl Condition {
    pub(crate) fn passes(&self, cell: &[u8]) -> Result<bool> {
        if value::is_missing(cell) {
            return Ok(false);
        }
        let order = match (value::number(cell), self.number) {
            (Some(found), Some(number)) => {
                let found = if self.is_absolute { found.abs() } else { found };
                found.partial_cmp(&number).unwrap_or(Ordering::Equal)
            }
            _ if self.compares_text() => crate::encoding::decode(cell).as_ref().cmp(&self.text),
            // Tables of scores often have a dash or a dot where there is none.
            _ if matches!(cell, b"-" | b".") => return Ok(false),
            _ => {
                let column = excerpt(self.column.as_bytes());
                let error = Error::expected(format!("a number in {column}"), cell);
                return Err(error.with_remedy("{} tests it", [Setting::Named("where")]));
            }
        };
        Ok(self.accepted.contains(&order))
    }

    fn compares_text(&self) -> bool {
        let accepts = |order| self.accepted.contains(&order);
        !self.is_absolute && accepts(Ordering::Less) == accepts(Ordering::Greater)
    }
}

impl FromStr for Condition {
    type Err = Error;

    fn from_str(whole: &str) -> Result<Condition> {
        let refusal = |expected| Error::expected(expected, whole.as_bytes());
        let form = || refusal("`COLUMN OP VALUE`, where OP is <, <=, >, >=, = or !=");
        let split = |(start, _)| {
            let (column, rest) = whole.split_at(start);
            let &(sign, accepted) = OPERATORS.iter().find(|(sign, _)| rest.starts_with(sign))?;
            Some((column.trim(), accepted, rest[sign.len()..].trim()))
        };
        let (column, accepted, text) = whole.char_indices().find_map(split).ok_or_else(form)?;
        if column.is_empty() || text.is_empty() || text.starts_with(['<', '>', '=']) {
            return Err(form());
        }
        let inside = column.strip_prefix("abs(").and_then(|rest| rest.strip_suffix(')'));
        let (column, text) = (unquoted(inside.unwrap_or(column)).into(), unquoted(text).to_owned());
        let (is_absolute, number) = (inside.is_some(), value::number(text.as_bytes()));
        let condition = Condition { column, is_absolute, accepted, text, number };
        if number.is_none() && !condition.compares_text() {
            return Err(refusal("a number after the operator"));
        }
        Ok(condition)
    }
}

fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(text)
}
