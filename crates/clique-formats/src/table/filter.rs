//! The conditions of `--where`, each bound to its place in a row.

use memchr::memmem;

use super::body::{Body, Pair};
use super::headings::Headings;
use crate::error::Result;
use crate::text::{Cell, Separator};
use crate::{Condition, ReadOptions};

pub(crate) struct Filter<'a>(Vec<(Place, &'a Condition)>);

enum Place {
    Column(usize),
    /// After this text, in the attributes that NetworkX writes: `{'weight': 3}`.
    Attribute(String),
}

impl<'a> Filter<'a> {
    pub(super) fn bind(
        options: &'a ReadOptions,
        headings: &Headings,
        body: &Body,
        ends: Pair,
    ) -> Result<Filter<'a>> {
        let width = body.widest();
        let has_attributes = body.rows.iter().any(|row| row.cell(2).text.starts_with(b"{"));
        let others: Vec<_> = (body.margin..width).filter(|column| !ends.contains(column)).collect();
        let bind = |condition: &'a Condition| {
            let name = condition.column.as_str();
            let place = match (headings.find(name, width), &others[..]) {
                (Some(column), _) => Place::Column(column),
                (None, _) if has_attributes => Place::Attribute(format!("'{name}':")),
                (None, &[only]) if name == "value" => Place::Column(only),
                (None, _) => return Err(headings.unknown("where", name, width)),
            };
            Ok((place, condition))
        };
        options.conditions.iter().map(bind).collect::<Result<_>>().map(Filter)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub(crate) fn passes(&self, row: &[u8], separator: Separator) -> Result<bool> {
        for (place, condition) in &self.0 {
            let cell = match place {
                Place::Column(column) => separator.split(row).nth(*column),
                Place::Attribute(key) => attribute(row, key),
            };
            if !condition.passes(&cell.unwrap_or_default().name())? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn attribute<'a>(row: &'a [u8], key: &str) -> Option<Cell<'a>> {
    let rest = &row[memmem::find(row, key.as_bytes())? + key.len()..];
    Separator::Tuple.split(&rest[..memchr::memrchr(b'}', rest)?]).next()
}
