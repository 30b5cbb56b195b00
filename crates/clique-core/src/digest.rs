//! A checksum that stays the same on every machine and in every release.

/// FNV-1a over 64-bit numbers, with a rotation so that high bits reach the low ones. It guards
/// against accidents, not against malice.
pub fn digest(numbers: impl IntoIterator<Item = impl Into<u64>>) -> u64 {
    let step = |sum: u64, number: u64| (sum ^ number).wrapping_mul(0x100_0000_01b3).rotate_left(29);
    numbers.into_iter().map(Into::into).fold(0xcbf2_9ce4_8422_2325, step)
}
