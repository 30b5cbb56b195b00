//! Parsers for the values of flags.

use std::num::NonZeroUsize;
use std::path::Path;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clique_formats::{Format, Scale};
use cliques::{Algorithm, Kind};

pub(super) fn algorithm() -> impl TypedValueParser<Value = Algorithm> {
    let names = Algorithm::ALL.iter().map(|algorithm| algorithm.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Algorithm>())
}

/// A format that is written.
pub(super) fn format() -> impl TypedValueParser<Value = Format> {
    format_among(Format::ALL.iter().copied())
}

pub(super) fn format_among(
    formats: impl Iterator<Item = Format>,
) -> impl TypedValueParser<Value = Format> {
    let names = formats.map(Format::name);
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Format>())
}

pub(super) fn kind() -> impl TypedValueParser<Value = Kind> {
    PossibleValuesParser::new(["maximal", "all"])
        .map(|name| if name.eq_ignore_ascii_case("all") { Kind::All } else { Kind::Maximal })
}

pub(super) fn yes_or_no() -> impl TypedValueParser<Value = bool> {
    PossibleValuesParser::new(["yes", "no"]).map(|reply| reply.eq_ignore_ascii_case("yes"))
}

pub(super) fn threads(text: &str) -> Result<NonZeroUsize, &'static str> {
    text.parse().map_err(|_| "expected a whole number, 1 or more")
}

/// The number of threads that a command uses unless it is told otherwise.
pub(crate) fn every_core() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// Whether `path` stands for standard input or output.
pub(crate) fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// A weight stays text until the file has told its units.
pub(super) fn weight(text: &str) -> Result<String, clique_formats::Error> {
    Scale::default().at_most(text).map(|_| text.to_owned())
}

pub(super) fn duration(text: &str) -> Result<Duration, &'static str> {
    const EXPECTED: &str = "expected seconds (2.5), or a number with ms, s, m, h or d (500ms, 10m)";
    let number = text.trim_end_matches(char::is_alphabetic);
    let unit = match &*text[number.len()..].to_ascii_lowercase() {
        "ms" => 1e-3,
        "" | "s" | "sec" => 1.0,
        "m" | "min" => 60.0,
        "h" => 3600.0,
        "d" => 86400.0,
        _ => return Err(EXPECTED),
    };
    let number =
        number.trim().parse().ok().filter(|&number: &f64| number >= 0.0).ok_or(EXPECTED)?;
    Ok(Duration::try_from_secs_f64(number * unit).unwrap_or(Duration::MAX))
}

#[test]
fn durations_have_units() {
    let good = [("2.5", 2500), ("500ms", 500), ("10m", 600_000), ("1 H", 3_600_000), ("0", 0)];
    for (text, millis) in good {
        assert_eq!(duration(text), Ok(Duration::from_millis(millis)), "{text}");
    }
    assert_eq!(duration("1e99"), Ok(Duration::MAX));
    for bad in ["", "-1", "soon", "nan", "inf", "5 weeks", "1m30s"] {
        assert!(duration(bad).is_err(), "{bad}");
    }
}
