//! Fewer page faults for a short run of a program.

/// Has the C library's allocator keep and reuse its first megabytes, in huge pages if the system
/// offers them. Otherwise each list of a graph is mapped afresh, and faults in a page at a time.
///
/// It bears on the whole process, so only a program should call it, at its start.
pub fn prepare_heap() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        const BYTES: usize = 16 << 20;
        const HUGE_PAGE: usize = 2 << 20;
        // SAFETY: the settings only steer the allocator. The advice changes no contents, and is for
        // a part of `block`, which is ours until it is freed, once.
        unsafe {
            libc::mallopt(libc::M_MMAP_THRESHOLD, BYTES as i32 + HUGE_PAGE as i32);
            libc::mallopt(libc::M_TRIM_THRESHOLD, 2 * BYTES as i32);
            let block = libc::malloc(BYTES).cast::<u8>();
            if !block.is_null() {
                let start = block.add(block.addr().wrapping_neg() % HUGE_PAGE);
                libc::madvise(start.cast(), BYTES - HUGE_PAGE, libc::MADV_HUGEPAGE);
                libc::free(block.cast());
            }
        }
    }
}
