//! What the fuzz targets check: no panic, no raw control character in a message, and that a graph
//! which was read survives being written and read again.

use std::io::{Cursor, Write};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use clique_formats::{Error, Format, GraphFile, ReadOptions, read, read_each, write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

/// Reads `bytes` in the format with this name, or in the one detected.
pub fn graph(bytes: &[u8], format: Option<&str>) {
    let mut options = hurried();
    if let Some(format) = format {
        options = options.format(format.parse().unwrap());
    }
    for options in [options.clone(), options.clone().header(true), options.header(false)] {
        examine(read(bytes, "-", &options));
    }
}

/// Reads `bytes` as a sheet, then its shared texts, then the other parts of a workbook, with a zero
/// byte between them. Random changes to the archive itself would only break its checksums.
pub fn workbook(bytes: &[u8]) {
    let links = "<Relationships><Relationship Id='1' Type='worksheet' Target='sheet'/>\
                 <Relationship Id='2' Type='sharedStrings' Target='texts'/></Relationships>";
    let parts = [
        ("xl/sheet", ""),
        ("xl/texts", "<sst/>"),
        ("xl/workbook.xml", "<workbook><sheet name='A' id='1'/></workbook>"),
        ("xl/_rels/workbook.xml.rels", links),
    ];
    let mut given = bytes.split(|&byte| byte == 0);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, usual) in parts {
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        archive.start_file(name, stored).unwrap();
        archive.write_all(given.next().unwrap_or(usual.as_bytes())).unwrap();
    }
    examine(read(&archive.finish().unwrap().into_inner()[..], "-", &hurried()));
}

/// Reads the first three lines of `bytes` as `--columns`, `--where` and `--weight-attribute`, and
/// the rest as a graph.
pub fn selection(bytes: &[u8]) {
    let mut lines = bytes.splitn(4, |&byte| byte == b'\n');
    let mut flag = || str::from_utf8(lines.next()?).ok().filter(|text| !text.is_empty());
    let columns = flag().and_then(|text| text.parse().ok());
    let condition = flag().and_then(|text| text.parse().ok());
    let options = columns.into_iter().fold(hurried(), ReadOptions::columns);
    let options = condition.into_iter().fold(options, ReadOptions::condition);
    let options = flag().into_iter().fold(options, ReadOptions::weight_attribute);
    let rest = lines.next().unwrap_or_default();
    for options in [options.clone(), options.mutual(true)] {
        check(read(rest, "-", &options).map(drop));
    }
}

/// Reads `bytes` as a stream of graphs.
pub fn stream(bytes: &[u8]) {
    check(read_each(bytes, "-", &hurried()).map(|graphs| graphs.for_each(examine)));
}

/// Reads `bytes` as the weights of a small graph.
pub fn weights(bytes: &[u8]) {
    check(named_graph().read_weights(bytes, "-", &ReadOptions::new()));
}

/// Reads `bytes` as cliques of a small graph.
pub fn cliques(bytes: &[u8]) {
    let file = named_graph();
    check(file.read_cliques(bytes, "-", |_, clique| {
        assert_eq!(file.names().parse_line(&file.names().line(clique)).unwrap(), clique);
        ControlFlow::Continue(())
    }));
}

/// A few bytes may rightly declare a billion vertices. The deadline ends such a build.
fn hurried() -> ReadOptions {
    ReadOptions::new().deadline(Instant::now() + Duration::from_millis(20))
}

fn examine(result: Result<GraphFile, Error>) {
    check(result.map(|file| {
        if file.graph().vertex_count() <= 200 {
            write_and_read(&file);
        }
    }));
}

fn named_graph() -> GraphFile {
    read(&b"a,b c\na,1\n1,\"\"\"\"\n"[..], "-", &ReadOptions::new()).unwrap()
}

fn check(result: Result<(), Error>) {
    assert!(!result.is_err_and(|error| error.to_string().contains(char::is_control)));
}

fn write_and_read(file: &GraphFile) {
    use Format::*;
    let format = if Format::ALL.contains(&file.format()) { file.format() } else { Json };
    let mut bytes = Vec::new();
    write(file, format, &mut bytes).unwrap();
    let back = read(&bytes[..], "-", &ReadOptions::new().format(format)).unwrap();
    assert_eq!(back.graph().edge_count(), file.graph().edge_count());
    if !matches!(format, Edges | Matrix | GraphBase) {
        assert_eq!(back.graph(), file.graph());
    }
}
