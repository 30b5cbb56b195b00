//! What C passes, checked as far as it can be.

use std::alloc::Layout;
use std::mem::MaybeUninit;
use std::slice;

use cliques::{Kind, Query};

use crate::error::{CliquesCode, Failure, guarded};

/// An empty array may be NULL.
///
/// # Safety
/// `items` is NULL, or has `len` items that do not change during the call.
pub(crate) unsafe fn array<'a, T>(
    name: &'static str,
    items: *const T,
    len: usize,
) -> Result<&'a [T], Failure> {
    match len {
        0 => Ok(&[]),
        _ if items.is_null() => Err(Failure::Null(name)),
        _ if Layout::array::<T>(len).is_err() => Err(Failure::TooLong(name)),
        // SAFETY: as the caller promises.
        _ => Ok(unsafe { slice::from_raw_parts(items, len) }),
    }
}

/// Runs a function that makes a handle, and leaves that in `place`, or NULL on a failure.
pub(crate) fn deliver<T>(
    name: &'static str,
    place: Option<&mut MaybeUninit<Option<Box<T>>>>,
    make: impl FnOnce() -> Result<T, Failure>,
) -> CliquesCode {
    guarded(|| {
        let place = place.ok_or(Failure::Null(name))?.write(None);
        *place = Some(Box::new(make()?));
        Ok(())
    })
}

/// A `max_size` of 0 sets no bound.
pub(crate) fn query(only_maximal: bool, min_size: usize, max_size: usize) -> Query {
    let query = Query::new(if only_maximal { Kind::Maximal } else { Kind::All }).min_size(min_size);
    if max_size == 0 { query } else { query.max_size(max_size) }
}
