//! Cutting a pass over adjacency lists into parts for threads.

/// The list entries of a part: about a millisecond's work, which pays for starting a thread.
const ENTRIES: usize = 1 << 19;

/// The number of lists in each part, for lists of these `lengths`.
pub(crate) fn parts(lengths: impl Iterator<Item = usize>) -> Vec<usize> {
    let (mut parts, mut lists, mut entries) = (Vec::new(), 0, 0);
    for length in lengths {
        if entries >= ENTRIES {
            parts.push(std::mem::take(&mut lists));
            entries = 0;
        }
        (lists, entries) = (lists + 1, entries + 1 + length);
    }
    parts.push(lists);
    parts
}
