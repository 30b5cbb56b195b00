//! UTF-16, turned into UTF-8 as it is read.

use std::io::{self, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding};

use crate::Error;

pub(super) struct Utf16<'a> {
    source: Box<dyn Read + 'a>,
    /// `None` after the end.
    decoder: Option<Decoder>,
    ready: Cursor<Vec<u8>>,
}

impl<'a> Utf16<'a> {
    const BLOCK: usize = 1 << 14;

    pub(super) fn new(source: Box<dyn Read + 'a>, encoding: &'static Encoding) -> Utf16<'a> {
        let decoder = Some(encoding.new_decoder_without_bom_handling());
        Utf16 { source, decoder, ready: Cursor::default() }
    }
}

impl Read for Utf16<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.ready.read(buffer)?;
            let (0, Some(decoder)) = (count, &mut self.decoder) else { return Ok(count) };
            let mut block = [0; Self::BLOCK];
            let length = self.source.read(&mut block)?;
            let mut text = vec![0; 2 * length + 16];
            let (block, is_last) = (&block[..length], length == 0);
            let (result, _, written) =
                decoder.decode_to_utf8_without_replacement(block, &mut text, is_last);
            if result != DecoderResult::InputEmpty {
                let message = "the text starts as UTF-16, but is not valid UTF-16";
                return Err(io::Error::other(Error::syntax(message)));
            }
            text.truncate(written);
            self.ready = Cursor::new(text);
            self.decoder.take_if(|_| is_last);
        }
    }
}
