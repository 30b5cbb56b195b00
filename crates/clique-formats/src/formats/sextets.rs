//! What graph6 and sparse6 share: six bits to a printable character, and the order first.

use crate::Error;
use crate::error::Result;

/// The character for six zero bits.
pub(super) const ZERO: u8 = b'?';

/// The order that `code` starts with, and the characters after it.
pub(super) fn split_order(code: &[u8]) -> Result<(u64, &[u8])> {
    if let Some(stray) = code.iter().position(|byte| !(ZERO..=b'~').contains(byte)) {
        let expected = "the characters ? to ~ (digraph6 and incremental sparse6 are not read)";
        return Err(Error::expected(expected, &code[stray..]));
    }
    let split = match code {
        [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
        [b'~', rest @ ..] => rest.split_at_checked(3),
        _ => code.split_at_checked(1),
    };
    let (digits, rest) = split.ok_or_else(|| Error::expected("the order", code))?;
    Ok((digits.iter().fold(0, |order, digit| order << 6 | u64::from(digit - ZERO)), rest))
}

pub(super) fn of_order(order: u64) -> Vec<u8> {
    let (start, digits) = match order {
        0..63 => ("", 1),
        63..258_048 => ("~", 3),
        _ => ("~~", 6),
    };
    let sextets = (0..digits).rev().map(|place| ZERO + (order >> (6 * place) & 63) as u8);
    start.bytes().chain(sextets).collect()
}

/// The bits of `sextets`, the most significant first.
pub(super) fn bits(sextets: &[u8]) -> impl Iterator<Item = bool> {
    (0..6 * sextets.len()).map(|place| (sextets[place / 6] - ZERO) & 32 >> (place % 6) != 0)
}

/// The places of the ones among the bits of at most ten `sextets`, in ascending order.
pub(super) fn ones(sextets: &[u8]) -> impl Iterator<Item = u32> {
    let word = sextets.iter().fold(0, |word, sextet| word << 6 | u64::from(sextet - ZERO));
    let mut word = word.reverse_bits() >> (64 - 6 * sextets.len());
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros())?;
        word &= word - 1;
        Some(place)
    })
}
