//! The crate as its users see it.

mod columns;
mod conditions;
mod damage;
mod declared;
mod detection;
#[cfg(feature = "full")]
mod documents;
mod edges;
mod limits;
mod lists;
mod names;
mod numbered;
#[cfg(feature = "full")]
mod packed;
mod round_trip;
mod saved_again;
mod specimens;
mod tables;
mod threads;
mod weights;
#[cfg(feature = "full")]
mod workbooks;

use std::collections::BTreeSet;

use clique_formats::{Error, ErrorKind, Format, GraphFile, ReadOptions, read, write_for_path};

fn try_open(name: &str, text: impl AsRef<[u8]>) -> Result<GraphFile, Error> {
    read(text.as_ref(), name, &ReadOptions::new())
}

#[track_caller]
fn open(name: &str, text: impl AsRef<[u8]>) -> GraphFile {
    open_with(name, text, ReadOptions::new())
}

#[track_caller]
fn open_with(name: &str, text: impl AsRef<[u8]>, options: ReadOptions) -> GraphFile {
    match read(text.as_ref(), name, &options) {
        Ok(file) => file,
        Err(error) => panic!("{error}, in:\n{}", String::from_utf8_lossy(text.as_ref())),
    }
}

/// Checks that the file is refused with this kind of error, which names it and `says` this.
#[track_caller]
fn assert_refused(name: &str, text: impl AsRef<[u8]>, kind: ErrorKind, says: &str) {
    assert_refused_with(name, text, ReadOptions::new(), kind, says);
}

#[track_caller]
fn assert_refused_with(
    name: &str,
    text: impl AsRef<[u8]>,
    options: ReadOptions,
    kind: ErrorKind,
    says: &str,
) {
    let error = read(text.as_ref(), name, &options).map(|file| outline(&file)).unwrap_err();
    let message = error.to_string();
    assert!(message.starts_with(name) && message.contains(says), "{message}");
    assert_eq!(error.kind(), kind, "{message}");
}

/// Checks that `text` has this format and this outline, beyond doubt.
#[track_caller]
fn assert_reads_as(format: Format, text: &str, expected: &str) {
    let file = open("list.txt", text);
    assert_eq!((file.format(), &*outline(&file)), (format, expected), "{text}");
    assert_eq!(warnings(&file), "", "{text}");
}

#[track_caller]
fn assert_reads(text: &str, expected: &str) {
    assert_reads_as(Format::Edges, text, expected);
}

#[track_caller]
fn assert_warns(text: &str, expected: &str, says: &str) {
    let file = open("list.txt", text);
    assert_eq!(outline(&file), expected);
    assert!(warnings(&file).contains(says), "{:?}", file.notes());
}

fn columns(text: &str) -> ReadOptions {
    ReadOptions::new().columns(text.parse().unwrap())
}

fn condition(text: &str) -> ReadOptions {
    ReadOptions::new().condition(text.parse().unwrap())
}

fn named_edges(file: &GraphFile) -> BTreeSet<BTreeSet<String>> {
    let name = |vertex| file.names().name(vertex).into_owned();
    file.graph().edges().map(|(u, v)| [name(u), name(v)].into()).collect()
}

/// The edges and then the isolated vertices, by name, as in `a-b b-c d`.
fn outline(file: &GraphFile) -> String {
    let (graph, name) = (file.graph(), |vertex| file.names().name(vertex).into_owned());
    let edges = graph.edges().map(|(u, v)| format!("{}-{}", name(u), name(v)));
    let isolated = graph.vertices().filter(|&vertex| graph.degree(vertex) == 0).map(name);
    edges.chain(isolated).collect::<Vec<_>>().join(" ")
}

fn warnings(file: &GraphFile) -> String {
    file.notes().iter().filter(|note| note.is_warning()).map(|note| format!("{note}\n")).collect()
}

fn written(file: &GraphFile, format: Format, name: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    write_for_path(file, format, name, &mut bytes).unwrap();
    bytes
}

fn usual_name(format: Format) -> String {
    format!("graph.{}", format.extensions()[0])
}
