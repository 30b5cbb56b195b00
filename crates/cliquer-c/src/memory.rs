//! Arrays that C may free.

use std::ptr::NonNull;

use crate::fail;

/// Room for `len` items, with every bit zero.
pub(crate) fn zeroed<T>(len: usize) -> NonNull<T> {
    // SAFETY: `calloc` takes any sizes.
    let block = unsafe { libc::calloc(len.max(1), size_of::<T>()) };
    NonNull::new(block.cast()).unwrap_or_else(|| fail("out of memory"))
}

pub(crate) fn array<T>(items: impl ExactSizeIterator<Item = T>) -> NonNull<T> {
    let len = items.len();
    let block = zeroed::<T>(len);
    for (index, item) in (0..len).zip(items) {
        // SAFETY: the block has room for `len` items.
        unsafe { block.add(index).write(item) };
    }
    block
}

/// Drops the items of an array, and frees it.
///
/// # Safety
/// `block` is from the C allocator, holds `len` items, and is not used again.
pub(crate) unsafe fn release<T>(block: NonNull<T>, len: usize) {
    // SAFETY: as the caller promises.
    unsafe {
        NonNull::slice_from_raw_parts(block, len).drop_in_place();
        libc::free(block.as_ptr().cast());
    }
}
