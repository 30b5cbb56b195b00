//! The files of nauty: a graph on each line, in graph6 or sparse6.

use super::{graph6, sextets, sparse6};
use crate::draft::Draft;
use crate::error::Result;
use crate::text::{Lines, Words};
use crate::{Error, Format, GraphFile, ReadOptions, Setting};

const SIGNATURES: [(&[u8], Format); 2] =
    [(b">>graph6<<", Format::Graph6), (b">>sparse6<<", Format::Sparse6)];

/// The format that `line` names at its start.
pub(crate) fn signed(line: &[u8]) -> Option<Format> {
    SIGNATURES.iter().find(|(signature, _)| line.starts_with(signature)).map(|&(_, format)| format)
}

/// The format in which `line` is a graph.
pub(crate) fn format_of(line: &[u8]) -> Option<Format> {
    match code(line) {
        [b':', code @ ..] => sextets::split_order(code).ok().map(|_| Format::Sparse6),
        code => graph6::is_graph(code).then_some(Format::Graph6),
    }
}

/// Reads a file that must hold one graph.
pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let options = lines.options;
    // A line that is no graph is a title, should a graph follow it.
    let (mut found, mut title) = (None, None);
    while let Some(line) = lines.next()? {
        let is_graph = format_of(line.text).is_some();
        let error = match found {
            _ if code(line.text).is_empty() => continue,
            Some(_) if is_graph => Error::syntax("expected one graph, found several")
                .with_remedy("{} answers for each in turn", [Setting::Each]),
            Some(_) => Error::expected("the end of the file", line.text),
            None => match read_line(line.text, options) {
                Ok(file) => {
                    found = file;
                    continue;
                }
                Err(error) if title.is_none() && !is_graph => {
                    let note = line.skipped("title").in_doubt("it is not a graph");
                    title = Some((note, error.at(line.number)));
                    continue;
                }
                Err(error) => error,
            },
        };
        return Err(error.at(line.number));
    }
    let (note, fault) = title.unzip();
    let mut file = found.ok_or_else(|| {
        fault.unwrap_or_else(|| Error::expected("a line of graph6 or sparse6", b""))
    })?;
    file.notes.extend(note);
    Ok(file)
}

/// The graph on `line`, unless that is empty.
pub(crate) fn read_line(line: &[u8], options: &ReadOptions) -> Result<Option<GraphFile>> {
    let mut draft = Draft::new(options);
    draft.is_undirected = true;
    let format = match code(line) {
        [] => return Ok(None),
        [b':', code @ ..] => sparse6::read(code, &mut draft).map(|()| Format::Sparse6)?,
        code => graph6::read(code, &mut draft).map(|()| Format::Graph6)?,
    };
    draft.finish_numbered(format, 0).map(Some)
}

fn code(line: &[u8]) -> &[u8] {
    // The `;` of incremental sparse6 is not padding.
    let is_incremental = matches!(line, [b';', sextets::ZERO..=b'~', ..]);
    let line = if is_incremental { line } else { Words::new(line).rest() };
    let unsigned = |(signature, _): &(&[u8], _)| {
        let (start, code) = line.split_at_checked(signature.len())?;
        start.eq_ignore_ascii_case(signature).then_some(code)
    };
    SIGNATURES.iter().find_map(unsigned).unwrap_or(line)
}
