//! The words of a line in a format of keywords and numbers.

use nom::Parser;
use nom::bytes::complete::{take_till1, take_while};
use nom::character::complete::u64;
use nom::combinator::all_consuming;
use nom::sequence::preceded;

use crate::Error;
use crate::error::Result;

/// Spaces, and what a spreadsheet puts between and around cells. 0x1A ends old DOS files.
fn is_separator(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b',' | b';' | b'"' | 0x0b | 0x0c | 0x1a)
}

#[derive(Clone)]
pub(crate) struct Words<'a>(&'a [u8]);

impl<'a> Words<'a> {
    pub(crate) fn new(line: &'a [u8]) -> Words<'a> {
        Words(line)
    }

    /// The next word, which must be a whole number.
    pub(crate) fn integer(&mut self, expected: &str) -> Result<u64> {
        let word = self.next().unwrap_or_default();
        whole_number(word).ok_or_else(|| Error::expected(expected, word))
    }

    /// Whether the next word is a whole number.
    pub(crate) fn at_integer(&self) -> bool {
        self.clone().next().and_then(whole_number).is_some()
    }

    /// What is left of the line, without separators at its ends.
    pub(crate) fn rest(&self) -> &'a [u8] {
        let start = self.0.iter().position(|&byte| !is_separator(byte)).unwrap_or(0);
        let end = self.0.iter().rposition(|&byte| !is_separator(byte)).map_or(0, |last| last + 1);
        &self.0[start..end]
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let mut word = preceded(take_while::<_, _, ()>(is_separator), take_till1(is_separator));
        let (rest, word) = word.parse(self.0).ok()?;
        self.0 = rest;
        Some(word)
    }
}

/// Whether a line holds nothing but separators.
pub(crate) fn is_blank(line: &[u8]) -> bool {
    line.iter().all(|&byte| is_separator(byte))
}

pub(crate) fn is_comment(line: &[u8]) -> bool {
    matches!(line.trim_ascii_start(), [b'#' | b'%', ..])
}

/// As [`integer`], and perhaps after a `+`, since the C programs of these formats accept one.
pub(crate) fn whole_number(word: &[u8]) -> Option<u64> {
    integer(word.strip_prefix(b"+").unwrap_or(word))
}

pub(crate) fn integer(word: &[u8]) -> Option<u64> {
    all_consuming(u64::<_, ()>).parse(word).ok().map(|(_, number)| number)
}
