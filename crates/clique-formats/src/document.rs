//! A text that is read whole, for the formats whose structure runs across lines.

use std::cell::Cell;
use std::io::Read;

use memchr::memchr_iter;

use crate::encoding::decode;
use crate::error::Result;
use crate::{Error, Note, ReadOptions, limits, memory};

pub(crate) struct Document {
    /// With LF for every line end.
    pub(crate) text: String,
    /// The place last asked about, so that a pass through the text counts its lines only once.
    known: Cell<Place>,
}

#[derive(Clone, Copy, Default)]
struct Place {
    offset: usize,
    lines_above: u64,
}

impl Document {
    pub(crate) fn new(bytes: Vec<u8>, notes: &mut Vec<Note>) -> Document {
        let mut text = String::from_utf8(bytes).unwrap_or_else(|error| {
            notes.push(Note::warning("the text is not UTF-8: read it as Windows-1252"));
            decode(error.as_bytes()).into_owned()
        });
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Document { text, known: Cell::default() }
    }

    /// The number of the line that holds the byte at `offset`.
    pub(crate) fn line_at(&self, offset: usize) -> u64 {
        let (known, offset) = (self.known.get(), offset.min(self.text.len()));
        let between = &self.text.as_bytes()[known.offset.min(offset)..known.offset.max(offset)];
        let ends = memchr_iter(b'\n', between).count() as u64;
        let lines_above =
            if offset < known.offset { known.lines_above - ends } else { known.lines_above + ends };
        self.known.set(Place { offset, lines_above });
        lines_above + 1
    }

    /// The number of the line on which `piece`, a slice of the text, starts.
    pub(crate) fn line_of(&self, piece: &str) -> u64 {
        self.line_at(piece.as_ptr().addr().saturating_sub(self.text.as_ptr().addr()))
    }

    /// The text ends where `expected` should come.
    pub(crate) fn cut_short(&self, expected: &str) -> Error {
        Error::ends_early(expected, "the end").at(self.line_at(self.text.trim_end().len()))
    }
}

pub(crate) fn read_whole(mut reader: impl Read, options: &ReadOptions) -> Result<Vec<u8>> {
    let (mut whole, mut block) = (Vec::new(), Vec::new());
    while reader.by_ref().take(1 << 20).read_to_end(&mut block)? > 0 {
        options.poll()?;
        memory::extend(&mut whole, &block)?;
        limits::within(whole.len() as u64, limits::DOCUMENT_BYTES, "bytes in a document")?;
        block.clear();
    }
    Ok(whole)
}
