//! Bytes as the readers want them: unpacked, in UTF-8, and a workbook's sheet as CSV.

mod allowance;
#[cfg(feature = "compression")]
mod archive;
mod packing;
mod utf16;
#[cfg(feature = "xlsx")]
mod workbook;

use std::io::{Cursor, Read};
use std::rc::Rc;

use encoding_rs::{UTF_16BE, UTF_16LE};

use self::allowance::Allowance;
use self::packing::{Bytes, Packing};
use self::utf16::Utf16;
use crate::error::Result;
use crate::{Error, ReadOptions};

const ZIP: &[u8] = b"PK\x03\x04";

const UNREAD: &[(&[u8], &str)] = &[
    (ZIP, "a zip archive inside packed data: unpack it"),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted workbook: save it as .xlsx or CSV"),
    (b"7z\xbc\xaf", "a 7z archive: unpack it"),
    (b"\xff\xfe\0\0", "UTF-32: save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32: save it as UTF-8"),
];

pub(crate) struct Source<'a> {
    pub(crate) bytes: Bytes<'a>,
    pub(crate) origin: Origin,
    pub(crate) allowance: Rc<Allowance>,
}

/// What the text came out of.
#[derive(Default)]
pub(crate) struct Origin {
    /// Its name in a zip archive.
    pub(crate) member: Option<String>,
    pub(crate) is_workbook: bool,
}

impl<'a> Source<'a> {
    pub(crate) fn open(mut bytes: Bytes<'a>, options: &ReadOptions) -> Result<Source<'a>> {
        let (allowance, mut origin) = (Rc::default(), Origin::default());
        let mut start = opening(&mut bytes)?;
        if let Some(packing) = Packing::of(&start) {
            bytes = packing.unpack(rejoined(start, bytes), Rc::clone(&allowance))?;
            start = opening(&mut bytes)?;
        } else if start.starts_with(ZIP) {
            let text;
            (text, origin) = unzip(rejoined(start, bytes), options)?;
            bytes = Box::new(Cursor::new(text));
            start = opening(&mut bytes)?;
        }
        Ok(Source { bytes: in_utf8(start, bytes)?, origin, allowance })
    }
}

#[cfg(feature = "compression")]
fn unzip(bytes: Bytes, options: &ReadOptions) -> Result<(Vec<u8>, Origin)> {
    let mut archive = archive::Archive::open(bytes, options)?;
    if archive.has("xl/workbook.xml") {
        #[cfg(feature = "xlsx")]
        return Ok((
            workbook::sheet(archive, options)?,
            Origin { member: None, is_workbook: true },
        ));
        #[cfg(not(feature = "xlsx"))]
        return Err(Error::needs_feature("a workbook", "xlsx"));
    }
    let name = archive.only_member()?;
    Ok((archive.unpack(&name)?, Origin { member: Some(name), is_workbook: false }))
}

#[cfg(not(feature = "compression"))]
fn unzip(_: Bytes, _: &ReadOptions) -> Result<(Vec<u8>, Origin)> {
    Err(Error::needs_feature("a zip archive or a workbook", "compression"))
}

fn in_utf8(mut start: Vec<u8>, rest: Bytes) -> Result<Bytes> {
    let unread = UNREAD.iter().find(|(signature, _)| start.starts_with(signature));
    let packed_twice = Packing::of(&start).map(|_| "data that is packed twice: unpack it");
    if let Some(what) = unread.map(|&(_, what)| what).or(packed_twice) {
        return Err(Error::syntax(format!("expected a graph, found {what}")));
    }
    let (encoding, mark) = match start[..] {
        [0xef, 0xbb, 0xbf, ..] => (None, 3),
        [0xff, 0xfe, ..] => (Some(UTF_16LE), 2),
        [0xfe, 0xff, ..] => (Some(UTF_16BE), 2),
        [1..=255, 0, 1..=255, 0, ..] => (Some(UTF_16LE), 0),
        [0, 1..=255, 0, 1..=255, ..] => (Some(UTF_16BE), 0),
        _ => (None, 0),
    };
    let bytes = rejoined(start.split_off(mark), rest);
    Ok(match encoding {
        Some(encoding) => Box::new(Utf16::new(bytes, encoding)),
        None => bytes,
    })
}

/// Takes enough bytes for any signature.
fn opening(bytes: &mut Bytes) -> Result<Vec<u8>> {
    let mut start = Vec::new();
    bytes.take(10).read_to_end(&mut start)?;
    Ok(start)
}

fn rejoined(start: Vec<u8>, rest: Bytes) -> Bytes {
    Box::new(Cursor::new(start).chain(rest))
}
