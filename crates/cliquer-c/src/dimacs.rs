//! Graph files. They are read by `clique-formats`, and written with the very bytes of Cliquer's.

use std::error::Error;
use std::ffi::{CStr, c_char, c_int};
use std::io::{self, BufWriter, Write};
use std::ptr::NonNull;

use clique_formats::{Format, ReadOptions};

use crate::graph::CGraph;
use crate::stream::Stream;
use crate::{Boolean, say};

#[unsafe(no_mangle)]
extern "C" fn graph_read_dimacs(stream: Stream) -> Option<NonNull<CGraph>> {
    read(stream, "the stream").map(CGraph::into_raw).map_err(say).ok()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn graph_read_dimacs_file(path: *const c_char) -> Option<NonNull<CGraph>> {
    // SAFETY: the caller gives a C string.
    let name = unsafe { CStr::from_ptr(path) }.to_string_lossy();
    // SAFETY: the same.
    let opened = unsafe { Stream::with_file(path, c"rb", |stream| read(stream, &name)) };
    let graph = opened.unwrap_or_else(|error| Err(format!("{name}: {error}").into()));
    graph.map(CGraph::into_raw).map_err(say).ok()
}

fn read(stream: Stream, name: &str) -> Result<CGraph, Box<dyn Error>> {
    let options = ReadOptions::new().format(Format::Dimacs).ignore_counts(true);
    let file = clique_formats::read(stream, name, &options)?;
    let warnings = file.notes().iter().filter(|note| note.is_warning());
    warnings.for_each(|note| say(format_args!("{name}: {note}")));
    let graph = file.graph();
    if graph.vertex_count() == 0 {
        return Err(format!("{name}: the graph has no vertices").into());
    }
    let fits = |weight| (1..=c_int::MAX as u64).contains(weight);
    if file.scale().places() > 0 || !graph.weights().unwrap_or_default().iter().all(fits) {
        return Err(format!("{name}: expected whole weights from 1 to {}", c_int::MAX).into());
    }
    Ok(CGraph::of(graph))
}

/// Exports a writer twice: for a stream, and for a path.
macro_rules! export_writer {
    ($write:ident, $to_stream:ident, $to_path:ident) => {
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $to_stream(
            graph: &CGraph,
            comment: *const c_char,
            stream: Stream,
        ) -> Boolean {
            // SAFETY: the caller gives a C string, or NULL.
            let comment = (!comment.is_null()).then(|| unsafe { CStr::from_ptr(comment) });
            let mut output = BufWriter::new(stream);
            let written = $write(graph, &preamble(graph, comment), &mut output);
            written.and_then(|()| output.flush()).is_ok().into()
        }

        #[unsafe(no_mangle)]
        unsafe extern "C" fn $to_path(
            graph: &CGraph,
            comment: *const c_char,
            path: *const c_char,
        ) -> Boolean {
            // SAFETY: the caller gives C strings, or NULL for the comment.
            unsafe { Stream::with_file(path, c"wb", |file| $to_stream(graph, comment, file)) }
                .unwrap_or(0)
        }
    };
}

export_writer!(write_ascii, graph_write_dimacs_ascii, graph_write_dimacs_ascii_file);
export_writer!(write_binary, graph_write_dimacs_binary, graph_write_dimacs_binary_file);

fn preamble(graph: &CGraph, comment: Option<&CStr>) -> Vec<u8> {
    let mut text = comment.map_or(Vec::new(), |line| [b"c ", line.to_bytes(), b"\n"].concat());
    text.extend(format!("p edge {} {}\n", graph.order(), graph.edges().count()).bytes());
    for (number, weight) in (1..).zip(graph.weights()).filter(|&(_, &weight)| weight != 1) {
        text.extend(format!("n {number} {weight}\n").bytes());
    }
    text
}

fn write_ascii(graph: &CGraph, preamble: &[u8], output: &mut impl Write) -> io::Result<()> {
    output.write_all(preamble)?;
    graph.edges().try_for_each(|(u, v)| writeln!(output, "e {} {}", u + 1, v + 1))
}

fn write_binary(graph: &CGraph, preamble: &[u8], output: &mut impl Write) -> io::Result<()> {
    writeln!(output, "{}", preamble.len())?;
    output.write_all(preamble)?;
    graph.rows().iter().enumerate().try_for_each(|(vertex, row)| {
        let mut bytes = vec![0; vertex / 8 + 1];
        row.below(vertex).for_each(|other| bytes[other / 8] |= 0x80 >> (other % 8));
        output.write_all(&bytes)
    })
}
