//! How far compressed data may expand.

use std::cell::Cell;
use std::rc::Rc;

use crate::error::Result;
use crate::{Error, ErrorKind, limits};

/// Shared by the decoder, which obeys it, and the reader, which may learn that it needs more.
#[derive(Clone, Default)]
pub(crate) struct Allowance {
    granted: Rc<Cell<u64>>,
}

impl Allowance {
    pub(crate) fn raise_for_matrix(&self, order: u64) {
        self.granted.set(order.saturating_mul(order).saturating_mul(limits::EXPANSION_FOR_A_CELL));
    }

    pub(super) fn check(&self, packed: u64, unpacked: u64) -> Result<()> {
        let ratio = limits::EXPANSION_RATIO;
        let free = limits::EXPANSION_FREE_BYTES.saturating_add(self.granted.get());
        if unpacked <= free.max(packed.saturating_mul(ratio)) {
            return Ok(());
        }
        let message = format!("the data expands past the limit of {ratio} times: unpack it");
        Err(Error::new(ErrorKind::Limit, message))
    }
}
