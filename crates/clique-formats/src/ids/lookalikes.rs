//! Finds two names that may be one, typed in two ways. They stay two vertices, with a warning.

use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::fast::FixedState;
use unicode_normalization::UnicodeNormalization;

use crate::Note;
use crate::error::excerpt;

/// More names than this were not typed, and are not worth the time.
const MOST_NAMES: usize = 200_000;

pub(super) fn warning(names: &[String]) -> Option<Note> {
    let (mut seen, mut folded) = (HashMap::default(), String::new());
    let (first, second) = names.iter().take(MOST_NAMES).find_map(|name| {
        fold(name, &mut folded);
        let earlier = seen.insert(FixedState::default().hash_one(&folded), name)?;
        Some((excerpt(earlier.as_bytes()), excerpt(name.as_bytes())))
    })?;
    Some(Note::warning(format!("{first} and {second} look alike, and are taken as two vertices")))
}

/// Sets `folded` to `name` in lower case and in one Unicode form, without a last full stop.
fn fold(name: &str, folded: &mut String) {
    let name = name.strip_suffix('.').unwrap_or(name);
    folded.clear();
    if name.is_ascii() {
        folded.push_str(name);
        // A single letter and its capital are often meant to differ.
        if name.len() > 1 {
            folded.make_ascii_lowercase();
        }
    } else {
        folded.extend(name.nfkd().flat_map(char::to_lowercase).map(straighten));
    }
}

/// Undoes what a word processor does to quotes and hyphens.
fn straighten(character: char) -> char {
    match character {
        '‘' | '’' => '\'',
        '“' | '”' => '"',
        '‐' | '–' | '—' => '-',
        _ => character,
    }
}
