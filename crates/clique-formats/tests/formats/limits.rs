use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Instant;

use clique_core::Graph;
use clique_formats::{ErrorKind, Format, GraphFile, ReadOptions, read, read_path, write};
use flate2::Compression;
use flate2::read::GzEncoder;

use crate::assert_refused;

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut packed = Vec::new();
    GzEncoder::new(bytes, Compression::default()).read_to_end(&mut packed).unwrap();
    packed
}

#[test]
fn declared_sizes_are_checked() {
    for (name, text) in [
        ("x.clq", "p edge 1000000001 0\n"),
        ("x.clq", "p edge 5 99999999999999\n"),
        ("x.b", "16\np edge 100001 0\n"),
        ("x.b", "999999999999\np edge 1 0\n"),
        ("x.graph", "99999999999 0\n"),
        ("x.grh", "99999999999999999999999\n"),
        ("x.mtx", "99999999999 99999999999 0\n"),
        ("x.matrix", "100001\n100001\n"),
        ("x.g6", "~~~~~~~~\n"),
        ("x.gb", "* GraphBase graph (util_types ZZZZZZZZZZZZZZ,99999999999V,0A)\n"),
    ] {
        assert_refused(name, text, ErrorKind::Limit, "the limit is");
    }
}

#[test]
fn a_matrix_too_large_is_not_begun() {
    let file = GraphFile::new(Graph::from_edges(100_001, []).unwrap());
    for format in [Format::Matrix, Format::DimacsBinary, Format::Graph6] {
        let mut bytes = Vec::new();
        assert_eq!(write(&file, format, &mut bytes).unwrap_err().kind(), ErrorKind::Limit);
        assert!(bytes.is_empty());
    }
}

#[test]
fn an_endless_line_is_refused() {
    let error = read(io::repeat(b'1'), "-", &ReadOptions::new()).unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::Limit, Some(1)));
}

#[test]
fn a_row_too_long_is_refused_before_it_is_split() {
    let row = "1,".repeat(25_000_000);
    for (above, line) in [("", "line 1"), ("a,b\nb,c\n", "line 3")] {
        assert_refused("x.csv", [above, &row].concat(), ErrorKind::Limit, line);
    }
}

#[test]
fn a_sparse_matrix_may_expand_to_its_size() {
    let (order, row) = (12_000, format!("{}\n", "0 ".repeat(12_000)));
    let rows = gzipped(row.repeat(100).as_bytes()).repeat(order / 100);
    let packed = [gzipped(format!("{order}\n{order}\n").as_bytes()), rows].concat();
    assert!(200 * packed.len() < 2 * order * order);
    assert_eq!(crate::open("x.matrix.gz", packed).graph().vertex_count(), order);
}

#[test]
fn gzip_faults() {
    let comment = gzipped(format!("c {}\n", "x".repeat(1 << 20)).as_bytes());
    assert_refused("x.clq.gz", comment.repeat(300), ErrorKind::Limit, "expands");
    let mut packed = gzipped(b"1 2\n2 3\n");
    assert_refused("x", &packed[..packed.len() - 3], ErrorKind::CutShort, "gzip");
    let padded = [&packed[..], &gzipped(b"3 4\n"), &[0; 500]].concat();
    assert_eq!(crate::outline(&crate::open("x", padded)), "1-2 2-3 3-4");
    *packed.last_mut().unwrap() ^= 1;
    assert_refused("x", packed, ErrorKind::Syntax, "gzip data is damaged");
}

/// Sets the flag when it is read, and is empty.
struct Tripwire(Arc<AtomicBool>);

impl Read for Tripwire {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0.store(true, Relaxed);
        Ok(0)
    }
}

#[test]
fn reading_and_building_can_be_cancelled() {
    let text = "1 2\n".repeat(100_000);
    // With nothing after the wire, only the build is left to notice.
    for after in [&*text, ""] {
        let flag = Arc::new(AtomicBool::new(false));
        let reader = text.as_bytes().chain(Tripwire(flag.clone())).chain(after.as_bytes());
        let error = read(reader, "-", &ReadOptions::new().cancel_flag(flag)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Cancelled);
    }
    let error = read(text.as_bytes(), "-", &ReadOptions::new().deadline(Instant::now()));
    assert_eq!(error.unwrap_err().kind(), ErrorKind::TimedOut);
}

#[test]
fn failures_of_the_system_are_passed_on() {
    let error = read_path("no/such.clq", &ReadOptions::new()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Io(io::ErrorKind::NotFound));
    assert!(error.to_string().starts_with("no/such.clq: "));
    let error = write(&GraphFile::new(Graph::default()), Format::Dimacs, &mut [0; 4][..]);
    assert_eq!(error.unwrap_err().kind(), ErrorKind::Io(io::ErrorKind::WriteZero));
}
