//! Compressed files and zip archives.

use std::io::{Cursor, Read, Write};

use clique_formats::ErrorKind::*;
use clique_formats::Format;
use ruzstd::encoding::{CompressionLevel, compress_to_vec};
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::{assert_refused, open, outline, try_open};

const TEXT: &[u8] = b"a,b\nb,c\n";

/// What `xz` makes of [`TEXT`].
const XZ: &[u8] = b"\
    \xfd\x37\x7a\x58\x5a\x00\x00\x04\xe6\xd6\xb4\x46\x02\x00\x21\x01\x16\x00\x00\x00\x74\x2f\
    \xe5\xa3\x01\x00\x07\x61\x2c\x62\x0a\x62\x2c\x63\x0a\x00\xf5\x97\x44\xf5\xad\xef\x8d\xc3\
    \x00\x01\x20\x08\xbb\x19\xd9\xbb\x1f\xb6\xf3\x7d\x01\x00\x00\x00\x00\x04\x59\x5a";

pub(crate) fn zipped(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn bzipped(bytes: &[u8]) -> Vec<u8> {
    let mut packed = Vec::new();
    bzip2::read::BzEncoder::new(bytes, bzip2::Compression::fast())
        .read_to_end(&mut packed)
        .unwrap();
    packed
}

fn streams() -> [Vec<u8>; 3] {
    [bzipped(TEXT), XZ.to_vec(), compress_to_vec(TEXT, CompressionLevel::Fastest)]
}

#[test]
fn every_stream_of_a_file_is_read() {
    for packed in streams() {
        let file = open("-", packed.repeat(2));
        assert_eq!(outline(&file), "a-b b-c");
        assert_eq!(file.notes()[0].to_string(), "merged 2 repeated edges");
    }
}

#[test]
fn damage_gives_no_other_graph() {
    for packed in streams().into_iter().chain([zipped(&[("x.csv", TEXT)])]) {
        // The first bytes are the signature, without which this is some other file.
        for at in 10..packed.len() {
            assert!(try_open("-", &packed[..at]).is_err(), "{:?}", &packed[..at]);
            let mut damaged = packed.clone();
            damaged[at] ^= 4;
            assert!(try_open("-", damaged).iter().all(|file| outline(file) == "a-b b-c"), "{at}");
        }
    }
}

#[test]
fn the_inner_extension_tells_the_format() {
    let lists = b"2 1\n2\n1\n";
    assert_eq!(open("x.graph.bz2", bzipped(lists)).format(), Format::Metis);
    let archive = zipped(&[("d/x.graph", lists), ("__MACOSX/d/._x.graph", b"\0")]);
    assert_eq!(open("x.zip", archive).format(), Format::Metis);
}

#[test]
fn an_archive_holds_one_file_packed_once() {
    assert_refused("x", zipped(&[("a.csv", TEXT), ("b.csv", TEXT)]), Ambiguous, "a.csv, b.csv");
    assert_refused("x", bzipped(XZ), Syntax, "packed twice");
}

#[test]
fn expansion_has_a_limit() {
    let comment = format!("c {}\n", "x".repeat(1 << 20));
    let frame = compress_to_vec(comment.as_bytes(), CompressionLevel::Fastest);
    assert_refused("x.clq", frame.repeat(300), Limit, "expands");

    let mut archive = zipped(&[("x.csv", TEXT)]);
    let entry = archive.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    archive[entry + 24..entry + 28].copy_from_slice(&(1u32 << 30).to_le_bytes());
    assert_refused("x", archive, Limit, "expands");
}
