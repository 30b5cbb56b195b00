//! Numbers and names as people read them.

use std::fmt::Display;
use std::time::Duration;

/// An integer with its thousands apart: `1,234,567`.
pub(crate) fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A number with its noun: `1 vertex`, `2 vertices`.
pub(crate) fn counted(number: impl Display, noun: &str) -> String {
    match (grouped(number), noun) {
        (one, _) if one == "1" => format!("1 {noun}"),
        (number, "vertex") => format!("{number} vertices"),
        (number, _) => format!("{number} {noun}s"),
    }
}

pub(crate) fn duration(time: Duration) -> String {
    match time.as_secs() {
        0 => format!("{:.1} ms", time.as_secs_f64() * 1e3),
        1..60 => format!("{:.1} s", time.as_secs_f64()),
        seconds @ 60..3600 => format!("{} min {} s", seconds / 60, seconds % 60),
        seconds => format!("{} h {} min", seconds / 3600, seconds / 60 % 60),
    }
}

/// `text` as a JSON string. It escapes more than JSON demands: every control character.
pub(crate) fn json_string(text: &str) -> String {
    json_string_escaping(text, |_| false)
}

/// The same, with more characters escaped.
pub(crate) fn json_string_escaping(text: &str, also: impl Fn(char) -> bool) -> String {
    let mut json = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => json.extend(['\\', character]),
            _ if clique_escape::is_control(character) || also(character) => {
                json += &format!("\\u{:04x}", u32::from(character))
            }
            _ => json.push(character),
        }
    }
    json + "\""
}

/// A JSON object on one line, from keys that need no escapes and values that are JSON already.
///
/// No JSON library is used, since counts and weights keep more digits than theirs do.
pub(crate) fn json_object(fields: &[(&str, &dyn Display)]) -> String {
    let fields: Vec<_> = fields.iter().map(|(key, value)| format!("\"{key}\":{value}")).collect();
    format!("{{{}}}", fields.join(","))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_well() {
        assert_eq!([0, 999, 1000, 1234567].map(grouped), ["0", "999", "1,000", "1,234,567"]);
        assert_eq!([1, 2].map(|number| counted(number, "vertex")), ["1 vertex", "2 vertices"]);
        let times = [5, 2500, 61_000, 7_260_000].map(Duration::from_millis).map(duration);
        assert_eq!(times, ["5.0 ms", "2.5 s", "1 min 1 s", "2 h 1 min"]);
    }

    #[test]
    fn json_escapes_control_characters() {
        let name = "é\u{1b}[2J\u{9b}\u{202e}\"\\\n";
        assert_eq!(serde_json::from_str::<String>(&json_string(name)).unwrap(), name);
        assert!(!json_string(name).contains(clique_escape::is_control));
    }
}
