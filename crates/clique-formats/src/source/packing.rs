//! Streams of gzip, bzip2, xz and Zstandard.

#[cfg(feature = "compression")]
mod zstandard;

use std::io::{self, BufRead, BufReader, Read};
use std::rc::Rc;

use flate2::bufread::GzDecoder;

use super::allowance::Allowance;
use crate::error::Result;
use crate::{Error, ErrorKind};

pub(super) type Bytes<'a> = Box<dyn Read + 'a>;

#[derive(Clone, Copy)]
pub(super) enum Packing {
    Gzip,
    Bzip2,
    Xz,
    Zstandard,
}

impl Packing {
    pub(super) fn of(start: &[u8]) -> Option<Packing> {
        match start {
            [0x1f, 0x8b, ..] => Some(Packing::Gzip),
            [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] | [b'B', b'Z', b'h', _, 0x17, ..] => {
                Some(Packing::Bzip2)
            }
            [0xfd, b'7', b'z', b'X', b'Z', ..] => Some(Packing::Xz),
            [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => {
                Some(Packing::Zstandard)
            }
            _ => None,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Packing::Gzip => "gzip",
            Packing::Bzip2 => "bzip2",
            Packing::Xz => "xz",
            Packing::Zstandard => "Zstandard",
        }
    }

    pub(super) fn unpack<'a>(
        self,
        bytes: Bytes<'a>,
        allowance: Rc<Allowance>,
    ) -> Result<Bytes<'a>> {
        let bytes =
            BufReader::with_capacity(1 << 15, Counted { bytes, allowance: allowance.clone() });
        let decoder: Bytes = match self {
            Packing::Gzip => Box::new(GzipMembers(Some(GzDecoder::new(bytes)))),
            #[cfg(feature = "compression")]
            Packing::Bzip2 => Box::new(bzip2::bufread::MultiBzDecoder::new(bytes)),
            #[cfg(feature = "compression")]
            Packing::Xz => {
                let kilobytes = (crate::limits::WINDOW_BYTES >> 10) as u32;
                Box::new(lzma_rust2::XzReader::new_mem_limit(bytes, true, kilobytes))
            }
            #[cfg(feature = "compression")]
            Packing::Zstandard => Box::new(zstandard::Frames::new(bytes)),
            #[cfg(not(feature = "compression"))]
            _ => return Err(Error::needs_feature(&format!("{} data", self.name()), "compression")),
        };
        Ok(Box::new(Unpacked { packing: self, decoder, allowance }))
    }
}

struct Counted<'a> {
    bytes: Bytes<'a>,
    allowance: Rc<Allowance>,
}

impl Read for Counted<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::Interrupted => error,
            // So that a failing disk is not taken for damaged data.
            kind => io::Error::new(kind, Error::from(error)),
        })?;
        self.allowance.add_packed(count);
        Ok(count)
    }
}

/// A decoder that keeps within its allowance, and whose errors say what is wrong with the file.
struct Unpacked<'a> {
    packing: Packing,
    decoder: Bytes<'a>,
    allowance: Rc<Allowance>,
}

impl Read for Unpacked<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let name = self.packing.name();
        let count = self.decoder.read(buffer).map_err(|error| match error.kind() {
            _ if error.get_ref().is_some_and(|cause| cause.is::<Error>()) => error,
            io::ErrorKind::Interrupted => error,
            io::ErrorKind::UnexpectedEof => {
                fault(ErrorKind::CutShort, format!("the {name} data is cut short"))
            }
            _ => fault(ErrorKind::Syntax, format!("the {name} data is damaged: {error}")),
        })?;
        self.allowance.expand_by(count as u64).map_err(io::Error::other)?;
        Ok(count)
    }
}

fn fault(kind: ErrorKind, message: String) -> io::Error {
    io::Error::other(Error::new(kind, message))
}

/// Each member of a gzip file in turn. Tapes and some archivers pad the last with zeros.
struct GzipMembers<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for GzipMembers<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let has_more = skip_zeros(member.get_mut())?;
            let rest = self.0.take().filter(|_| has_more).map(GzDecoder::into_inner);
            self.0 = rest.map(GzDecoder::new);
        }
        Ok(0)
    }
}

/// Returns whether anything follows them.
fn skip_zeros(bytes: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let ahead = bytes.fill_buf()?;
        match ahead.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!ahead.is_empty()),
            zeros => bytes.consume(zeros),
        }
    }
}
