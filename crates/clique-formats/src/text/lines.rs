//! Lines of any ending, through one small buffer that stays in the cache.

mod sharing;

use std::io::{self, Read};
use std::ops::Range;

use memchr::{memchr2, memrchr2};

use super::{Marks, Separator, Words, is_blank, is_comment, is_tagged};
use crate::error::{AtLine, Result, excerpt};
use crate::source::Source;
use crate::{Error, ErrorKind, Note, ReadOptions, limits};

const BLOCK: usize = 1 << 16;
const TITLE_LINES: usize = 8;
const LOOK_AHEAD: usize = 1 << 23;

#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    /// Without its line end.
    pub(crate) text: &'a [u8],
    pub(crate) number: u64,
}

impl Line<'_> {
    /// That this line, such as a `title` or a `header`, was passed over.
    pub(crate) fn skipped(self, what: &str) -> Note {
        Note::remark(format!("skipped the {what} on line {}: {}", self.number, excerpt(self.text)))
    }

    /// A warning if this row seems to have more cells than it has.
    pub(crate) fn doubt_about_gap(self, separator: Separator) -> Option<Note> {
        separator.hides_gap(self.text).then(|| {
            let note = format!("took a no-break space on line {} as part of a name", self.number);
            Note::remark(note).in_doubt("if it parts two names, make it a plain space")
        })
    }
}

/// Invariant: `buffer[start..whole]` is whole lines, and `buffer[whole..end]` the start of another.
pub(crate) struct Lines<'a> {
    pub(crate) source: Source<'a>,
    pub(crate) options: &'a ReadOptions,
    buffer: Vec<u8>,
    start: usize,
    whole: usize,
    end: usize,
    exhausted: bool,
    /// Of the line last taken.
    number: u64,
    /// The bytes that have been taken as edges, less those that threads have parsed in vain.
    credit: usize,
}

impl<'a> Lines<'a> {
    pub(crate) fn open(reader: impl Read + 'a, options: &'a ReadOptions) -> Result<Lines<'a>> {
        let (source, buffer) = (Source::open(Box::new(reader), options)?, vec![0; BLOCK]);
        let mut lines = Lines {
            source,
            options,
            buffer,
            start: 0,
            whole: 0,
            end: 0,
            exhausted: false,
            number: 0,
            credit: 0,
        };
        lines.fill()?;
        while lines.whole == 0 && !lines.exhausted {
            lines.fill()?;
        }
        Ok(lines)
    }

    /// Buffers enough to judge the file by: a few lines that `tell` something, if they are near.
    pub(crate) fn look_ahead(&mut self, tell: impl Fn(&[u8]) -> bool) -> Result<()> {
        while !self.exhausted
            && self.buffer.len() < LOOK_AHEAD
            && lines_of(self.ahead()).filter(|line| tell(line)).nth(8).is_none()
        {
            self.fill()?;
        }
        Ok(())
    }

    /// Passes over the lines up to the one with this number.
    pub(crate) fn skip_through(&mut self, number: u64) -> Result<()> {
        while self.number < number && self.advance()?.is_some() {}
        Ok(())
    }

    /// Whether [`ahead`](Self::ahead) is all that is left of the file.
    pub(crate) fn sees_end(&self) -> bool {
        self.exhausted
    }

    /// The number of the line last taken.
    pub(crate) fn number(&self) -> u64 {
        self.number
    }

    /// The whole lines that are buffered and not yet taken.
    pub(crate) fn ahead(&self) -> &[u8] {
        &self.buffer[self.start..self.whole]
    }

    pub(crate) fn next(&mut self) -> Result<Option<Line<'_>>> {
        Ok(self.advance()?.map(|span| Line { text: &self.buffer[span], number: self.number }))
    }

    /// The next line, `joined` to those after it for as long as a quote in it `is_open`.
    pub(crate) fn next_row<'b>(
        &'b mut self,
        joined: &'b mut Vec<u8>,
        is_open: impl Fn(&[u8]) -> bool,
    ) -> Result<Option<Line<'b>>> {
        let Some(span) = self.advance()? else { return Ok(None) };
        let number = self.number;
        if !is_open(&self.buffer[span.clone()]) {
            return Ok(Some(Line { text: &self.buffer[span], number }));
        }
        self.buffer[span].clone_into(joined);
        while self.number - number < limits::QUOTED_LINES && joined.len() < limits::QUOTED_BYTES {
            let Some(span) = self.advance()? else { break };
            joined.push(b'\n');
            joined.extend(&self.buffer[span]);
            if !is_open(joined) {
                return Ok(Some(Line { text: joined, number }));
            }
        }
        Err(Error::expected("a closing quote", split_line(joined).0).at(number))
    }

    /// Gives `take` each row that is left of a table, and places its errors. Returns a warning if
    /// a comment among the rows may be one of them, or a name may be several.
    pub(crate) fn each_row(
        &mut self,
        separator: Separator,
        marks: Marks,
        mut take: impl FnMut(Line) -> Result<()>,
    ) -> Result<Option<Note>> {
        let (mut joined, mut has_begun, mut doubt) = (Vec::new(), false, None);
        while let Some(line) = self.next_row(&mut joined, |row| separator.is_open(row))? {
            if marks.is_row(line.text) {
                take(line).at(line.number)?;
                has_begun = true;
                doubt = doubt.or_else(|| line.doubt_about_gap(separator));
            } else if has_begun && is_tagged(line.text) {
                doubt.get_or_insert_with(|| {
                    line.skipped("comment").in_doubt("if it is a row, quote its names")
                });
            }
        }
        Ok(doubt)
    }

    /// Takes a line, and returns its place in the buffer.
    fn advance(&mut self) -> Result<Option<Range<usize>>> {
        while self.start == self.whole {
            if self.exhausted {
                return Ok(None);
            }
            self.fill()?;
        }
        let (text, rest) = split_line(&self.buffer[self.start..self.whole]);
        let span = self.start..self.start + text.len();
        self.start = self.whole - rest.len();
        self.number += 1;
        Ok(Some(span))
    }

    /// The first line that starts with a number. Other lines above it are comments or titles.
    pub(crate) fn first_of_numbers(
        &mut self,
        expected: &str,
        notes: &mut Vec<Note>,
    ) -> Result<Line<'_>> {
        let mut titles = 0;
        while let Some(span) = self.advance()? {
            let line = Line { text: &self.buffer[span.clone()], number: self.number };
            if is_blank(line.text) || is_comment(line.text) {
                continue;
            }
            if Words::new(line.text).at_integer() {
                return Ok(Line { text: &self.buffer[span], number: self.number });
            }
            titles += 1;
            if titles > TITLE_LINES {
                return Err(Error::expected(expected, line.text).at(line.number));
            }
            notes.push(line.skipped("title"));
        }
        Err(Error::expected(expected, b""))
    }

    /// The fast path: takes lines for as long as `take`, given the buffered text from the start of
    /// a line, returns what follows that line. The line that it declines is the next.
    #[inline]
    pub(crate) fn skim(&mut self, mut take: impl FnMut(&[u8]) -> Option<&[u8]>) {
        let (mut text, mut number) = (&self.buffer[self.start..self.whole], self.number);
        while let Some(rest) = take(text) {
            (text, number) = (rest, number + 1);
        }
        (self.start, self.number) = (self.whole - text.len(), number);
    }

    /// The bytes that follow the lines taken.
    pub(crate) fn into_bytes(mut self) -> impl Read + 'a {
        self.buffer.truncate(self.end);
        let mut buffered = io::Cursor::new(self.buffer);
        buffered.set_position(self.start as u64);
        buffered.chain(self.source.bytes)
    }

    /// Reads until the buffer is full, growing it if it was.
    fn fill(&mut self) -> Result<()> {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        if self.end == self.buffer.len() {
            self.grow()?;
        }
        while self.end < self.buffer.len() && !self.exhausted {
            self.options.poll()?;
            let room = self.buffer.len().min(self.end + 16 * BLOCK);
            match self.source.bytes.read(&mut self.buffer[self.end..room]) {
                Ok(0) => self.exhausted = true,
                Ok(count) => self.end += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error.into()),
            }
        }
        // A last CR may be half of a line end.
        let text = &self.buffer[..self.end];
        let last_end = memrchr2(b'\n', b'\r', text.strip_suffix(b"\r").unwrap_or(text));
        self.whole = if self.exhausted { self.end } else { last_end.map_or(0, |last| last + 1) };
        Ok(())
    }

    fn grow(&mut self) -> Result<()> {
        let length = self.buffer.len();
        if length as u64 >= limits::LINE_BYTES || self.buffer.try_reserve_exact(length).is_err() {
            let message = format!("the line is longer than the limit of {} MiB", length >> 20);
            return Err(Error::new(ErrorKind::Limit, message).at(self.number + 1));
        }
        self.buffer.resize(2 * length, 0);
        Ok(())
    }
}

/// The first line without its end, and what follows.
pub(crate) fn split_line(text: &[u8]) -> (&[u8], &[u8]) {
    let (line, rest) = text.split_at(memchr2(b'\n', b'\r', text).unwrap_or(text.len()));
    match rest {
        [b'\r', b'\n', rest @ ..] | [_, rest @ ..] | rest => (line, rest),
    }
}

/// The lines of a text in memory.
pub(crate) fn lines_of(mut text: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    std::iter::from_fn(move || {
        let (line, rest) = (!text.is_empty()).then(|| split_line(text))?;
        text = rest;
        Some(line)
    })
}
