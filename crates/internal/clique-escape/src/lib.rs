//! Spells out the characters that could drive a terminal, or make it show text in another order.
//!
//! ```
//! assert_eq!(clique_escape::line("é\x1b[2J\u{202e}\n"), r"é\u{1b}[2J\u{202e}\n");
//! assert_eq!(clique_escape::table("a\tb\r\n"), "a\tb\\r\n");
//! ```

use std::borrow::Cow;

/// Whether `character` is a control character, or one that steers the direction or the lines of
/// text. Joiners are not: Persian and emoji are spelt with them.
pub fn is_control(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{206f}'
        )
}

/// `text` with every control character spelt out.
pub fn line(text: &str) -> Cow<'_, str> {
    spell_out(text, is_control)
}

/// The same, keeping the tabs and line feeds that lay text out.
pub fn table(text: &str) -> Cow<'_, str> {
    spell_out(text, |character| is_control(character) && !matches!(character, '\t' | '\n'))
}

fn spell_out(text: &str, is_unsafe: impl Fn(char) -> bool) -> Cow<'_, str> {
    if !text.contains(&is_unsafe) {
        return text.into();
    }
    let mut safe = String::new();
    for character in text.chars() {
        if is_unsafe(character) {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe.into()
}

#[test]
fn every_bidirectional_control_is_spelt_out_and_no_script_is() {
    let bidirectional = "\u{61c}\u{200e}\u{200f}\u{202a}\u{202b}\u{202c}\u{202d}\u{202e}\
                         \u{2066}\u{2067}\u{2068}\u{2069}";
    assert!(line(bidirectional).is_ascii() && table(bidirectional).is_ascii());
    let words = "שלום می\u{200c}خواهم 👩\u{200d}🔬 東京";
    assert_eq!(line(words), words);
}
