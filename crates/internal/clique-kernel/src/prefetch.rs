//! Asking for memory before it is read.

/// Starts to load the cache line of `item`, without waiting for it.
#[inline(always)]
pub fn prefetch_line<T>(item: &T) {
    #[cfg(all(target_arch = "x86_64", not(clique_portable)))]
    {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        // SAFETY: every x86-64 CPU has SSE, and a prefetch changes nothing that a program can see.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(std::ptr::from_ref(item).cast()) }
    }
    _ = item;
}

/// Starts to load the ends and the middle of `list`, which is all of a short one.
#[inline(always)]
pub fn prefetch<T>(list: &[T]) {
    if let (Some(first), Some(last)) = (list.first(), list.last()) {
        prefetch_line(first);
        prefetch_line(&list[list.len() / 2]);
        prefetch_line(last);
    }
}
