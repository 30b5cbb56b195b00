//! A set as bare words, such as one row of a flat matrix: vertex `v` is bit `v % 64` of word `v / 64`.

/// Whether `vertex` is in `set`.
#[inline(always)]
pub fn contains(set: &[u64], vertex: u32) -> bool {
    set[vertex as usize / 64] >> (vertex % 64) & 1 == 1
}

/// Adds `vertex` to `set`.
#[inline(always)]
pub fn insert(set: &mut [u64], vertex: u32) {
    set[vertex as usize / 64] |= 1 << (vertex % 64);
}

/// Removes `vertex` from `set`.
#[inline(always)]
pub fn remove(set: &mut [u64], vertex: u32) {
    set[vertex as usize / 64] &= !(1 << (vertex % 64));
}

/// Makes `set` the vertices below `count`.
#[inline(always)]
pub fn fill(set: &mut [u64], count: usize) {
    for (index, word) in set.iter_mut().enumerate() {
        let bits = count.saturating_sub(64 * index).min(64);
        *word = ((1u128 << bits) - 1) as u64;
    }
}

/// Adds `bits` to `target` from bit `offset` on. Any that fall past its end are zero.
#[inline(always)]
pub fn place(target: &mut [u64], bits: u64, offset: usize) {
    match target {
        [only] => *only |= bits.wrapping_shl(offset as u32),
        [low, high] => {
            let shifted = u128::from(bits).wrapping_shl(offset as u32);
            (*low, *high) = (*low | shifted as u64, *high | (shifted >> 64) as u64);
        }
        _ => {
            let shifted = u128::from(bits) << (offset % 64);
            let halves = [shifted as u64, (shifted >> 64) as u64];
            for (word, half) in target.iter_mut().skip(offset / 64).zip(halves) {
                *word |= half;
            }
        }
    }
}
