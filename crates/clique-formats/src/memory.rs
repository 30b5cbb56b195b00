//! Large allocations that fail with a message. Linux grants more memory than it has and kills the
//! process that uses it, so there the need is first compared with what is free.

mod cgroup;

use std::fs::read_to_string;
use std::path::Path;

use crate::GraphFile;
use crate::error::Result;

/// Needs below this are not worth asking the system about.
const SMALL: u64 = 128 << 20;

/// Checks that `bytes` more can be had, with a quarter of the free memory left to the machine.
pub(crate) fn afford(bytes: u64) -> Result<()> {
    if bytes > SMALL && available().is_some_and(|available| bytes > available / 4 * 3) {
        return Err(too_little(bytes));
    }
    Ok(())
}

impl GraphFile {
    /// The same check, for a program of this workspace that reads a graph by itself.
    #[doc(hidden)]
    pub fn afford(bytes: u64) -> Result<()> {
        afford(bytes)
    }
}

#[inline(always)]
pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    if items.len() == items.capacity() {
        grow(items)?;
    }
    items.push(item);
    Ok(())
}

pub(crate) fn extend<T: Copy>(items: &mut Vec<T>, more: &[T]) -> Result<()> {
    while items.capacity() - items.len() < more.len() {
        grow(items)?;
    }
    items.extend_from_slice(more);
    Ok(())
}

#[cold]
fn grow<T>(items: &mut Vec<T>) -> Result<()> {
    let more = (items.capacity() / 2).max(1 << 12);
    let bytes = (more * size_of::<T>()) as u64;
    afford(bytes)?;
    items
        .try_reserve_exact(items.capacity() - items.len() + more)
        .map_err(|_| too_little(3 * bytes))
}

pub(crate) fn too_little(bytes: u64) -> crate::Error {
    clique_core::Error::OutOfMemory { purpose: "the graph", bytes }.into()
}

/// The free memory of the machine, or what its control groups leave the process if that is less.
fn available() -> Option<u64> {
    let report = read_to_string("/proc/meminfo").unwrap_or_default();
    let swap = figure(&report, "SwapFree:").unwrap_or(0);
    let free = figure(&report, "MemAvailable:").map(|kilobytes| 1024 * (kilobytes + swap));
    free.into_iter().chain(cgroup::headroom(Path::new("/"))).min()
}

/// The number after `key` in one of the kernel's reports.
fn figure(report: &str, key: &str) -> Option<u64> {
    report.split_whitespace().skip_while(|&word| word != key).nth(1)?.parse().ok()
}
