use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::error::Result;
use crate::format::Grounds;
use crate::formats::*;
use crate::text::{Lines, integer, lines_of};
use crate::{Error, ErrorKind, Format, GraphFile, ReadOptions, Setting, applicable, detect};

/// Reads the graph in the file at `path`.
pub fn read_path(path: impl AsRef<Path>, options: &ReadOptions) -> Result<GraphFile> {
    let name = path.as_ref().to_string_lossy();
    let file = File::open(&path).map_err(|error| Error::from(error).in_file(&name))?;
    read(file, &name, options)
}

/// Reads a graph from `reader`, which needs no buffer. `name` stands for it in errors, and its
/// extension, if it has one, helps to detect the format.
pub fn read(reader: impl Read, name: &str, options: &ReadOptions) -> Result<GraphFile> {
    let read = || {
        let mut lines = Lines::open(reader, options)?;
        let is_workbook = lines.source.origin.is_workbook;
        let (format, grounds) = detect::format(&mut lines, name)?;
        applicable::check(options, format, is_workbook)?;
        let file = read_as(format, grounds, lines)?;
        Ok(if is_workbook { GraphFile { format: Format::Xlsx, ..file } } else { file })
    };
    read().map_err(|error: Error| error.in_file(name))
}

fn read_as(format: Format, grounds: Grounds, lines: Lines) -> Result<GraphFile> {
    match format {
        Format::Dimacs | Format::DimacsBinary => {
            let first = lines_of(lines.ahead()).next().unwrap_or_default();
            match integer(first.trim_ascii()) {
                Some(_) => dimacs_binary::read(lines),
                None => dimacs::read(lines),
            }
        }
        Format::GraphBase => graphbase::read(lines),
        Format::Mace => mace::read(lines),
        Format::Matrix => matrix::read(lines).map_err(|error| match error.kind() {
            ErrorKind::Syntax | ErrorKind::NotSquare if grounds == Grounds::Shape => {
                let others = [Format::Edges, Format::Adjacency].map(Setting::Format);
                error.with_remedy("if it is not a matrix, use {} or {}", others)
            }
            _ => error,
        }),
        Format::Edges => edges::read(lines, grounds),
        Format::Metis => metis::read(lines),
        Format::MatrixMarket => matrix_market::read(lines),
        Format::Graph6 | Format::Sparse6 => nauty::read(lines),
        Format::Pace => pace::read(lines),
        Format::Adjacency => adjacency::read(lines),
        Format::Sif => sif::read(lines),
        Format::Lgl => lgl::read(lines),
        Format::Gml => gml::read(lines),
        Format::Pajek => pajek::read(lines),
        Format::Dot => dot::read(lines),
        #[cfg(feature = "xml")]
        Format::GraphMl => graphml::read(lines),
        #[cfg(feature = "xml")]
        Format::Gexf => gexf::read(lines),
        #[cfg(not(feature = "xml"))]
        Format::GraphMl | Format::Gexf => Err(Error::needs_feature("XML", "xml")),
        #[cfg(feature = "json")]
        Format::Json => json::read(lines),
        #[cfg(not(feature = "json"))]
        Format::Json => Err(Error::needs_feature("JSON", "json")),
        // A workbook has become the text of its sheet, and has the format of that.
        Format::Xlsx => Err(Error::syntax("expected a workbook, found text")),
    }
}
