//! Fast paths for plain numbers, eight bytes at a time. What they decline goes to the full parsers.

use super::lines::split_line;

const EACH_BYTE: u64 = u64::MAX / 255;

/// The value of one to nine digits without a leading zero: a name that a number can stand for.
pub(crate) fn plain_number(text: &[u8]) -> Option<u32> {
    let is_plain = matches!(text, [b'0'] | [b'1'..=b'9', ..]) && text.len() <= 9;
    (is_plain && text.iter().all(u8::is_ascii_digit))
        .then(|| text.iter().fold(0, |sum, digit| 10 * sum + u32::from(digit - b'0')))
}

/// The plain number that starts `text`; the byte after
/// it; and what follows that.
#[inline(always)]
fn number(text: &[u8]) -> Option<(u32, u8, &[u8])> {
    let bytes = text.first_chunk::<8>()?;
    let digits = digits(bytes);
    let length = non_digits(digits).trailing_zeros() as usize / 8;
    if length == 8 {
        return long_number(text);
    }
    if length == 0 || (bytes[0] == b'0') & (length > 1) {
        return None;
    }
    Some((value(digits, length), bytes[length], &text[length + 1..]))
}

fn long_number(text: &[u8]) -> Option<(u32, u8, &[u8])> {
    let (digits, rest) = text.split_at(8 + usize::from(text.get(8)?.is_ascii_digit()));
    let (&after, rest) = rest.split_first()?;
    (!after.is_ascii_digit()).then_some((plain_number(digits)?, after, rest))
}

/// The two plain numbers of under eight digits that start `text`, and where each ends. Both ends
/// come from one mask, so that the next line need not wait for the first number to be read.
#[inline(always)]
fn two_short_numbers(text: &[u8]) -> Option<([u32; 2], [usize; 2])> {
    let bytes = text.first_chunk::<16>()?;
    let word = |start: usize| bytes[start..].first_chunk().map(digits);
    let (low, high) = (non_digits(word(0)?), non_digits(word(8)?));
    let later = u128::from(low & low.wrapping_sub(1)) | u128::from(high) << 64;
    let (middle, end) = (low.trailing_zeros() as usize / 8, later.trailing_zeros() as usize / 8);
    let short = |start: usize, length: usize| {
        let is_plain = (1..8).contains(&length) && !((bytes[start] == b'0') & (length > 1));
        is_plain.then(|| Some(value(word(start)?, length)))?
    };
    Some(([short(0, middle)?, short(middle + 1, end - middle - 1)?], [middle, end]))
}

/// The bytes as a word in which each digit has its value.
#[inline(always)]
fn digits(bytes: &[u8; 8]) -> u64 {
    u64::from_le_bytes(*bytes) ^ (EACH_BYTE * 0x30)
}

/// The top bit of each byte that is not a digit. One of 0x8a or more may also mark the next.
#[inline(always)]
fn non_digits(digits: u64) -> u64 {
    (digits.wrapping_add(EACH_BYTE * 0x76) | digits) & (EACH_BYTE * 0x80)
}

/// The first `length` digits, the most significant in the lowest byte, joined in twos, fours and
/// eights.
#[inline(always)]
fn value(digits: u64, length: usize) -> u32 {
    let digits = digits << (64 - 8 * length);
    let twos = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    (fours.wrapping_mul(10_000 << 32 | 1) >> 32) as u32
}

/// A line that starts with two numbers.
pub(crate) struct Pair<'a> {
    pub(crate) ends: [u32; 2],
    /// What the line holds after a further separator.
    pub(crate) tail: &'a [u8],
    /// The text after the line.
    pub(crate) rest: &'a [u8],
}

/// The line that starts `text`, if it starts with two plain numbers and one `separator` between.
#[inline(always)]
pub(crate) fn pair(text: &[u8], separator: u8) -> Option<Pair<'_>> {
    let (ends, between, after, text) = match two_short_numbers(text) {
        Some((ends, [middle, end])) => (ends, text[middle], text[end], &text[end + 1..]),
        None => {
            let (first, between, text) = number(text)?;
            let (second, after, text) = number(text)?;
            ([first, second], between, after, text)
        }
    };
    let (tail, rest) = match after_line_end(after, text) {
        Some(rest) => (&[][..], rest),
        None if after == separator => split_line(text),
        None => return None,
    };
    (between == separator).then_some(Pair { ends, tail, rest })
}

/// Gives `take` each number on the line that starts `text`, and returns the text after the line,
/// if the line holds only plain numbers with one space or comma after each.
#[inline(always)]
pub(crate) fn list(mut text: &[u8], mut take: impl FnMut(u32) -> Option<()>) -> Option<&[u8]> {
    loop {
        let (&first, rest) = text.split_first()?;
        if let Some(rest) = after_line_end(first, rest) {
            return Some(rest);
        }
        let (value, after, rest) = number(text)?;
        take(value)?;
        if after != b' ' && after != b',' {
            return after_line_end(after, rest);
        }
        text = rest;
    }
}

#[inline(always)]
fn after_line_end(byte: u8, rest: &[u8]) -> Option<&[u8]> {
    match byte {
        b'\n' => Some(rest),
        b'\r' => Some(rest.strip_prefix(b"\n").unwrap_or(rest)),
        _ => None,
    }
}
