//! JSON that is safe on a terminal.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{CharEscape, Formatter, Serializer};

/// `value` on one line, without its end. Strings have more escapes than JSON demands: one for every
/// control character, and for each character that `is_unsafe`.
pub fn to_json(value: &impl Serialize, is_unsafe: fn(char) -> bool) -> String {
    let mut json = Vec::new();
    let mut serializer = Serializer::with_formatter(&mut json, Escaping { is_unsafe });
    value.serialize(&mut serializer).expect("every key is a string or a number");
    String::from_utf8(json).expect("JSON is UTF-8")
}

struct Escaping {
    is_unsafe: fn(char) -> bool,
}

impl Formatter for Escaping {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        text.chars().try_for_each(|c| match clique_escape::is_control(c) || (self.is_unsafe)(c) {
            true => write!(out, "\\u{:04x}", u32::from(c)),
            false => out.write_all(c.encode_utf8(&mut [0; 4]).as_bytes()),
        })
    }

    /// A control character has one spelling: `\u000a`, and never `\n`.
    fn write_char_escape<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        escape: CharEscape,
    ) -> io::Result<()> {
        let code = match escape {
            CharEscape::Quote => return out.write_all(br#"\""#),
            CharEscape::ReverseSolidus => return out.write_all(br"\\"),
            CharEscape::Solidus => b'/',
            CharEscape::Backspace => 0x08,
            CharEscape::FormFeed => 0x0c,
            CharEscape::LineFeed => b'\n',
            CharEscape::CarriageReturn => b'\r',
            CharEscape::Tab => b'\t',
            CharEscape::AsciiControl(code) => code,
        };
        write!(out, "\\u{code:04x}")
    }
}
