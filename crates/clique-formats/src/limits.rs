//! The limits that `docs/formats.md` states.

use clique_core::Graph;

use crate::error::Result;
use crate::{Error, ErrorKind};

pub(crate) const VERTICES: u64 = Graph::MAX_VERTICES as u64;
pub(crate) const EDGES: u64 = 20_000_000_000;
pub(crate) const LINE_BYTES: u64 = 256 << 20;
pub(crate) const DECIMAL_PLACES: u32 = 18;

/// How far a row may run on, where a quoted cell holds line ends.
pub(crate) const QUOTED_LINES: u64 = 200;
pub(crate) const QUOTED_BYTES: usize = 1 << 20;

/// The length of a row in a table or an edge list.
pub(crate) const ROW_BYTES: usize = 8 << 20;

/// Compressed data may expand to this size, or by this ratio, whichever is more.
pub(crate) const EXPANSION_FREE_BYTES: u64 = 256 << 20;
pub(crate) const EXPANSION_RATIO: u64 = 200;

/// What a matrix may expand to for each of its cells, since zeros pack far better than that.
pub(crate) const EXPANSION_FOR_A_CELL: u64 = 32;

/// The size of what is read whole: XML, JSON, GML, DOT and zip archives.
pub(crate) const DOCUMENT_BYTES: u64 = 16 << 30;

/// How deep elements, lists and subgraphs may lie in each other.
pub(crate) const NESTING: u64 = 100;

/// The order of a format that spends space on each pair of vertices.
pub(crate) const MATRIX_ORDER: u64 = 100_000;

/// The order of a graph6 line that stays within [`LINE_BYTES`].
pub(crate) const GRAPH6_ORDER: u64 = 50_000;

/// Checks that `count` is within `limit`.
pub(crate) fn within(count: u64, limit: u64, what: &str) -> Result<()> {
    if count <= limit {
        return Ok(());
    }
    let message = format!("too many {what}: found {count}, the limit is {limit}");
    Err(Error::new(ErrorKind::Limit, message))
}

pub(crate) fn within_nesting(depth: usize) -> Result<()> {
    within(depth as u64, NESTING, "levels of nesting")
}

#[inline]
pub(crate) fn within_row(row: &[u8]) -> Result<()> {
    if row.len() <= ROW_BYTES {
        return Ok(());
    }
    within(row.len() as u64, ROW_BYTES as u64, "bytes in a row of a table")
}

/// The memory that an xz or Zstandard stream may ask of its decoder.
#[cfg(feature = "compression")]
pub(crate) const WINDOW_BYTES: u64 = 2 << 30;

pub(crate) fn within_matrix(order: u64) -> Result<()> {
    within(order, MATRIX_ORDER, "vertices for a matrix")
}
