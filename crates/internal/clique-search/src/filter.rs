//! Filtering a list without a branch for each item.

/// Appends to `kept` the `items` that are `wanted`.
///
/// The verdicts are gathered in a mask first. A branch on each would be mispredicted, and a store
/// whose address hangs on the last verdict holds up the loads for the next.
#[inline(always)]
pub(crate) fn filter_into(items: &[u32], kept: &mut Vec<u32>, wanted: impl Fn(u32) -> bool) {
    for chunk in items.chunks(64) {
        let mask = chunk.iter().rev().fold(0, |mask, &item| 2 * mask + u64::from(wanted(item)));
        extend_by_ones(kept, mask, |index| chunk[index]);
    }
}

/// Appends to `list` the `item` for each one of `mask`, ascending.
#[inline(always)]
pub(crate) fn extend_by_ones(list: &mut Vec<u32>, mut mask: u64, item: impl Fn(usize) -> u32) {
    list.extend((0..mask.count_ones()).map(move |_| {
        let index = mask.trailing_zeros() as usize;
        mask &= mask - 1;
        item(index)
    }));
}
