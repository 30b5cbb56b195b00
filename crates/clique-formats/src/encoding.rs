//! Text that is not UTF-8, and characters that a format cannot hold.

use std::borrow::Cow;

use encoding_rs::WINDOWS_1252;

/// Text that is not UTF-8 is taken for Windows-1252.
pub(crate) fn decode(text: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(text) {
        Ok(text) => text.into(),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(text).0,
    }
}

/// Whether XML has no way to write `character`.
pub(crate) fn is_outside_xml(character: char) -> bool {
    matches!(character, '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}')
}
