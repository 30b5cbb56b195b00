//! What the text of a cell stands for, as the programs that save tables spell it.

use crate::Scale;
use crate::decimal::{Decimal, Numeral};

/// Whether `text` is how R, pandas, SQL or a spreadsheet says that there is no value.
#[inline]
pub(crate) fn is_missing(text: &[u8]) -> bool {
    matches!(
        text,
        b"" | b"NA" | b"N/A" | b"n/a" | b"#N/A" | b"<NA>" | b"NaN" | b"nan" | b"NAN" | b"\\N"
    ) || matches!(text, b"NULL" | b"null" | b"None")
}

/// The number that `text` spells, with a decimal point or comma. True is 1 and false is 0.
pub(crate) fn number(text: &[u8]) -> Option<f64> {
    let is = |word: &str| text.eq_ignore_ascii_case(word.as_bytes());
    match text {
        [digit @ b'0'..=b'9'] => Some((digit - b'0').into()),
        _ if is("true") || is("yes") => Some(1.0),
        _ if is("false") || is("no") => Some(0.0),
        _ => {
            let text = str::from_utf8(text).ok()?;
            // Fortran writes `D` for the exponent of a double.
            let usual = || text.replace(',', ".").replace("D+", "e").replace("D-", "e-");
            let may_be_number = text.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
            let number = text.parse().ok().or_else(|| may_be_number.then(usual)?.parse().ok());
            number.filter(|number: &f64| !number.is_nan())
        }
    }
}

/// Whether `text` is zero or false. Most other values are ruled out by their first digits.
#[inline]
pub(crate) fn is_zero(text: &[u8]) -> bool {
    let first = text.iter().find(|byte| !matches!(byte, b'0' | b'.' | b',' | b'-'));
    !matches!(first, Some(b'1'..=b'9')) && number(text) == Some(0.0)
}

/// The integer that a program has respelt as `text`, such as `3.0` or `1e+05`.
pub(crate) fn respelt(text: &[u8]) -> Option<String> {
    let (sign, digits) = text.strip_prefix(b"-").map_or(("", text), |digits| ("-", digits));
    // `007.0` and the accession `1e10` are not what a program makes of a number.
    let is_float = matches!(digits, [b'1'..=b'9', .., b'0'..=b'9'] | [b'0', b'.' | b',', _, ..])
        && digits.iter().any(|byte| b".,+".contains(byte));
    let decimal = is_float.then(|| Decimal::parse(digits).ok())??;
    let whole = decimal.scaled(Scale::default()).filter(|_| decimal.places() == 0)?;
    Some(format!("{sign}{whole}"))
}

/// Whether `text` is a number with a fractional part.
pub(crate) fn is_fraction(text: &[u8]) -> bool {
    text.iter().any(|byte| b".,".contains(byte))
        && Numeral::parse(text).is_some()
        && respelt(text).is_none()
}
