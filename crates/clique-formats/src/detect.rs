//! Which format a file has: by signature, then by extension, then by shape.

mod signature;

use std::path::Path;

use memchr::memmem;

use crate::error::{AtLine, Result};
use crate::format::{Grounds, extension};
use crate::formats::nauty;
use crate::table::evidence::Form;
use crate::table::{lists, rules};
use crate::text::{Lines, Marks, Sample, Words, lines_of};
use crate::{Error, Format};

/// Extensions that lists and tables of any kind have.
const GENERAL: &[&str] = &["csv", "tsv", "txt"];

/// What may follow the extension of a format.
const PACKED: &[&str] = &[".bz2", ".xz", ".zst", ".zip"];

/// How files start that are not read, in lower case. Without this they might pass for edge lists.
const FOREIGN: &[(&str, &str)] = &[
    ("<?xml", "XML that is neither GraphML nor GEXF"),
    ("<!doctype", "a web page"),
    ("<html", "a web page"),
    ("*network ", "Pajek without `*Vertices`"),
    ("creator \"", "GML without `graph [`"),
    ("nodedef>", "GDF"),
    ("dl n=", "UCINET's DL"),
    ("leda.graph", "LEDA"),
    ("(tlp ", "Tulip"),
    (">>digraph6<<", "digraph6"),
    ("version https://git-lfs", "a Git LFS pointer"),
];

pub(crate) fn format(lines: &mut Lines, name: &str) -> Result<(Format, Grounds)> {
    let is_workbook = lines.source.origin.is_workbook;
    let told = match lines.options.format {
        Some(Format::Xlsx) | None if is_workbook => None,
        Some(format) => Some(format),
        None => signature::signed(lines)?.or_else(|| by_extension(name, lines)),
    };
    match told {
        Some(format) => Ok((format, Grounds::Told)),
        None => Ok((by_shape(lines)?, Grounds::Shape)),
    }
}

fn by_extension(name: &str, lines: &Lines) -> Option<Format> {
    let name = lines.source.origin.member.as_deref().unwrap_or(name).to_lowercase();
    let name = PACKED.iter().find_map(|suffix| name.strip_suffix(suffix)).unwrap_or(&name);
    let extension =
        extension(Path::new(name)).filter(|extension| !GENERAL.contains(&&**extension))?;
    let format = Format::readable().find(|format| format.extensions().contains(&&*extension))?;
    may_be(format, lines.ahead()).then_some(format)
}

/// Whether `text` has anything of `format`. Plain edge lists are saved as `.net` and `.gr` too.
fn may_be(format: Format, text: &[u8]) -> bool {
    let has = |piece: &str| memmem::find(text, piece.as_bytes()).is_some();
    let mut lines = lines_of(text);
    match format {
        Format::Pace => lines.any(|line| line.trim_ascii_start().starts_with(b"p ")),
        Format::Sif => lines.map(|line| Words::new(line).take(3).count()).max() != Some(2),
        Format::Lgl => lines.take(2).any(|line| lists::block_head(line).is_some()),
        Format::GraphMl | Format::Gexf => has("<"),
        Format::Gml => has("["),
        Format::Dot => has("{"),
        Format::Json => has("{") || has("[["),
        Format::Pajek => has("*"),
        Format::Xlsx => false,
        _ => true,
    }
}

fn by_shape(lines: &mut Lines) -> Result<Format> {
    if !lines.source.origin.is_workbook {
        refuse_foreign(lines.ahead())?;
        if let Some(format) = lines_of_nauty(lines.ahead()) {
            return Ok(format);
        }
    }
    let options = lines.options;
    let sample = Sample::take(lines)?;
    let Some(first) = sample.rows.first() else {
        let format = (!sample.comments.is_empty()).then_some(Format::Edges);
        return format.ok_or_else(|| Error::expected("a graph", b""));
    };
    rules::form(&Form::of(&sample, options)).settle(&mut Vec::new()).at(first.line.number)
}

/// The format of `text`, if it is single words of which the first is a graph.
fn lines_of_nauty(text: &[u8]) -> Option<Format> {
    let rows = || lines_of(text).filter(|line| Marks::Comments.is_row(line)).take(48);
    let format = nauty::format_of(rows().next()?)?;
    let is_alike = |row: &[u8]| Words::new(row).nth(1).is_none() && !row.contains(&b'-');
    rows().all(is_alike).then_some(format)
}

fn refuse_foreign(text: &[u8]) -> Result<()> {
    let start = text.trim_ascii_start();
    let start = String::from_utf8_lossy(&start[..start.len().min(200)]).to_lowercase();
    let found = match FOREIGN.iter().find(|(signature, _)| start.starts_with(signature)) {
        Some((_, name)) => name,
        None if text[..text.len().min(1024)].contains(&0) => "binary data",
        None => return Ok(()),
    };
    let message =
        format!("expected a graph in a known format, such as an edge list, found {found}");
    Err(Error::syntax(message).at(1))
}
