//! Numbers and names as people read them.

use std::fmt::Display;
use std::time::Duration;

/// An integer with its thousands apart: `1,234,567`.
pub(crate) fn grouped(number: impl Display) -> String {
    let mut digits = number.to_string();
    (1..digits.len()).rev().skip(2).step_by(3).for_each(|place| digits.insert(place, ','));
    digits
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
}
