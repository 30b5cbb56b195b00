//! A vertex as it is drawn: its name in a rounded box.

pub(crate) const FONT_SIZE: f64 = 13.0;

pub(crate) const HEIGHT: f64 = 22.0;

/// The least space between two boxes.
pub(crate) const GAP: f64 = 8.0;

/// A name of more characters is cut short.
const LONGEST: usize = 32;

pub(crate) struct Label {
    /// The whole name, with its control characters spelt out.
    pub(crate) name: String,
    pub(crate) text: String,
    pub(crate) width: f64,
}

impl Label {
    pub(crate) fn new(name: &str) -> Label {
        let name = clique_escape::line(name).into_owned();
        let text = match name.chars().count() > LONGEST {
            true => name.chars().take(LONGEST - 1).chain(['…']).collect(),
            false => name.clone(),
        };
        Label { width: (text_width(&text) + 14.0).max(HEIGHT), name, text }
    }
}

/// The viewer chooses the font, so this is a guess, on the wide side.
pub(crate) fn text_width(text: &str) -> f64 {
    let ems = |character| match character {
        'i' | 'j' | 'l' | 'I' | ' ' | '.' | ',' | '\'' | ':' => 0.3,
        'f' | 'r' | 't' | '-' | '(' | ')' => 0.4,
        'm' | 'w' | 'M' | 'W' | '@' | '%' => 0.95,
        '\u{1100}'.. => 1.05,
        _ if character.is_uppercase() => 0.74,
        _ => 0.6,
    };
    FONT_SIZE * text.chars().map(ems).sum::<f64>()
}
