//! How far compressed data may expand.

use std::cell::Cell;

use crate::error::Result;
use crate::{Error, ErrorKind, limits};

/// Shared by the decoder, which counts its bytes against it, and the reader, which may learn that
/// it needs more.
#[derive(Default)]
pub(crate) struct Allowance {
    granted: Cell<u64>,
    packed: Cell<u64>,
    unpacked: Cell<u64>,
}

impl Allowance {
    pub(crate) fn raise_for_matrix(&self, order: u64) {
        self.granted.set(order.saturating_mul(order).saturating_mul(limits::EXPANSION_FOR_A_CELL));
    }

    pub(super) fn add_packed(&self, bytes: usize) {
        self.packed.set(self.packed.get() + bytes as u64);
    }

    /// Counts `bytes` against the limit on expansion.
    pub(super) fn expand_by(&self, bytes: u64) -> Result<()> {
        self.unpacked.set(self.unpacked.get().saturating_add(bytes));
        let ratio = limits::EXPANSION_RATIO;
        let free = limits::EXPANSION_FREE_BYTES.saturating_add(self.granted.get());
        if self.unpacked.get() <= free.max(self.packed.get().saturating_mul(ratio)) {
            return Ok(());
        }
        let message = format!("the data expands past the limit of {ratio} times: unpack it");
        Err(Error::new(ErrorKind::Limit, message))
    }
}
