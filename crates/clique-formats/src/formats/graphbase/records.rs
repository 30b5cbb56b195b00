//! Records: fields with commas between, over as many lines as they need.

use nom::Parser;
use nom::bytes::complete::{is_not, take_till};
use nom::character::complete::char;
use nom::combinator::all_consuming;
use nom::multi::separated_list1;
use nom::sequence::delimited;

use super::checksum;
use crate::error::Result;
use crate::text::{Lines, integer};
use crate::{Error, limits};

pub(super) struct Records<'a> {
    lines: Lines<'a>,
    record: Vec<u8>,
    /// Of the records so far.
    pub(super) checksum: u32,
}

pub(super) enum Field<'a> {
    String(&'a [u8]),
    Other(&'a [u8]),
}

impl<'a> Records<'a> {
    pub(super) fn new(lines: Lines<'a>) -> Records<'a> {
        Records { lines, record: Vec::new(), checksum: 0 }
    }

    /// The number of the line last read.
    pub(super) fn line(&self) -> u64 {
        self.lines.number()
    }

    /// The next record, which is that of `what` and has `count` fields.
    pub(super) fn next(&mut self, what: &str, count: usize) -> Result<Vec<Field<'_>>> {
        self.join_lines(what)?;
        let string = delimited(char::<_, ()>('"'), take_till(|byte| byte == b'"'), char('"'));
        let field = string.map(Field::String).or(is_not(",\"").map(Field::Other));
        match all_consuming(separated_list1(char(','), field)).parse(&self.record[..]) {
            Ok((_, fields)) if fields.len() == count => Ok(fields),
            _ => Err(Error::expected(format!("the {count} fields of {what}"), &self.record)),
        }
    }

    /// Reads a line that starts with `heading`, and returns the rest of it.
    pub(super) fn heading(&mut self, heading: &str) -> Result<Vec<u8>> {
        let expected = format!("`{heading}`");
        self.join_lines(&expected)?;
        match self.record.split_at_checked(heading.len()) {
            Some((start, rest)) if start.eq_ignore_ascii_case(heading.as_bytes()) => {
                Ok(rest.to_vec())
            }
            _ => Err(Error::expected(expected, &self.record)),
        }
    }

    fn join_lines(&mut self, expected: &str) -> Result<()> {
        self.record.clear();
        loop {
            let line = self.lines.next()?.ok_or_else(|| Error::ends_early(expected, "the end"))?;
            // Spaces that start a later line may be inside a string.
            let is_first = self.record.is_empty();
            let text = if is_first { line.text.trim_ascii() } else { line.text.trim_ascii_end() };
            if text.is_empty() {
                continue;
            }
            self.checksum = checksum::with_line(self.checksum, text);
            self.record.extend(text.strip_suffix(b"\\").unwrap_or(text));
            limits::within(self.record.len() as u64, limits::LINE_BYTES, "bytes in a record")?;
            if !matches!(text.last(), Some(b',' | b'\\')) {
                return Ok(());
            }
        }
    }
}

impl Field<'_> {
    pub(super) fn string(&self) -> Result<&[u8]> {
        match self {
            Field::String(text) => Ok(text),
            Field::Other(text) => Err(Error::expected("a string in quotes", text)),
        }
    }

    pub(super) fn count(&self, most: u64) -> Result<u64> {
        let (Field::String(text) | Field::Other(text)) = self;
        let count = integer(text).filter(|&count| count <= most);
        count.ok_or_else(|| Error::expected(format!("a number of vertices up to {most}"), text))
    }

    /// One of `count` records that go by `letter`, or none. A tip of `1` is a flag, not a vertex.
    pub(super) fn reference(&self, letter: u8, count: u64) -> Result<Option<usize>> {
        let (Field::String(text) | Field::Other(text)) = self;
        let index = match text {
            [b'0' | b'1'] => return Ok(None),
            [first, index @ ..] if first.eq_ignore_ascii_case(&letter) => integer(index),
            _ => None,
        };
        let index = index.filter(|&index| index < count).and_then(|index| index.try_into().ok());
        let expected = || format!("0, or {} and a number below {count}", char::from(letter));
        index.map(Some).ok_or_else(|| Error::expected(expected(), text))
    }
}
