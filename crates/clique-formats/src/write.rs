use std::io::{self, Write};
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::error::Result;
use crate::format::extension;
use crate::formats::*;
use crate::losses::losses;
use crate::output::Output;
use crate::text::Separator;
use crate::{Error, ErrorKind, Format, GraphFile, Note, limits};

/// Writes `file` in `format`, and returns what that format cannot hold. `writer` needs no buffer.
/// An edge list is written as CSV. A format outside [`Format::ALL`] is an error.
pub fn write(file: &GraphFile, format: Format, writer: impl Write) -> Result<Vec<Note>> {
    write_for_path(file, format, "", writer)
}

/// As [`write()`], in the manner that the extension of `path` suggests. The path is not opened.
///
/// `.gz` compresses. An edge list has tabs for `.tsv`, and spaces for `.txt`, `.edges` and the like.
/// A matrix for `.csv` or `.tsv` has labels in place of its size lines.
pub fn write_for_path(
    file: &GraphFile,
    format: Format,
    path: impl AsRef<Path>,
    mut writer: impl Write,
) -> Result<Vec<Note>> {
    if !Format::ALL.contains(&format) {
        return Err(Error::new(ErrorKind::Unsupported, format!("{format} is not written")));
    }
    let path = path.as_ref();
    let separator = match extension(path).as_deref() {
        Some("csv") => Some(Separator::Mark(b',')),
        Some("tsv") => Some(Separator::Mark(b'\t')),
        _ if format == Format::Edges => {
            (Format::from_path(path) == Some(format)).then_some(Separator::Blanks)
        }
        _ => None,
    };
    let separator = separator.filter(|_| format != Format::Matrix || !file.names.is_empty());
    let order = file.graph.vertex_count() as u64;
    match format {
        Format::DimacsBinary | Format::Matrix => limits::within_matrix(order)?,
        Format::Graph6 => limits::within(order, limits::GRAPH6_ORDER, "vertices for graph6")?,
        _ => {}
    }
    if path.to_string_lossy().to_lowercase().ends_with(".gz") {
        let mut encoder = GzEncoder::new(writer, Compression::default());
        write_plain(file, format, separator, &mut encoder)?;
        encoder.finish()?.flush()?;
    } else {
        write_plain(file, format, separator, &mut writer)?;
    }
    Ok(losses(file, format, separator.is_some()))
}

fn write_plain(
    file: &GraphFile,
    format: Format,
    separator: Option<Separator>,
    writer: &mut dyn Write,
) -> io::Result<()> {
    let output = &mut Output::new(writer);
    match format {
        Format::Dimacs => dimacs::write(file, output),
        Format::DimacsBinary => dimacs_binary::write(file, output),
        Format::GraphBase => graphbase::write(file, output),
        Format::Mace => mace::write(file, output),
        Format::Matrix => matrix::write(file, separator, output),
        Format::Edges => edges::write(file, separator.unwrap_or(Separator::Mark(b',')), output),
        Format::Metis => metis::write(file, output),
        Format::MatrixMarket => matrix_market::write(file, output),
        Format::Graph6 => graph6::write(file, output),
        Format::Sparse6 => sparse6::write(file, output),
        Format::Pace => pace::write(file, output),
        #[cfg(feature = "xml")]
        Format::GraphMl => graphml::write(file, output),
        #[cfg(feature = "json")]
        Format::Json => json::write(file, output),
        _ => Err(io::ErrorKind::Unsupported.into()),
    }?;
    output.flush()
}
