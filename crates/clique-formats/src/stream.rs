//! A file of many graphs.

use std::fmt;
use std::io::Read;

use crate::error::{AtLine, Result};
use crate::formats::nauty;
use crate::text::Lines;
use crate::{Error, ErrorKind, Format, GraphFile, ReadOptions, applicable};

/// Reads a stream of graph6 or sparse6 graphs, a line each, as nauty's `geng` writes them. `name`
/// stands for the reader in errors.
///
/// ```
/// let options = clique_formats::ReadOptions::new();
/// let mut edges = Vec::new();
/// for file in clique_formats::read_each(&b"Bw\nBg\n"[..], "three.g6", &options)? {
///     edges.push(file?.graph().edge_count());
/// }
/// assert_eq!(edges, [3, 2]);
/// # Ok::<(), clique_formats::Error>(())
/// ```
pub fn read_each<'a>(
    reader: impl Read + 'a,
    name: &str,
    options: &'a ReadOptions,
) -> Result<Graphs<'a>> {
    let open = || {
        if let Some(format) =
            options.format.filter(|f| !matches!(f, Format::Graph6 | Format::Sparse6))
        {
            let message = format!("a stream of graphs is graph6 or sparse6, not {format}");
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        applicable::check(options, Format::Graph6, false)?;
        Lines::open(reader, options)
    };
    let lines = open().map_err(|error| error.in_file(name))?;
    Ok(Graphs { lines: Some(lines), name: name.to_owned() })
}

/// The graphs of [`read_each`], in order. It ends after its first error.
pub struct Graphs<'a> {
    lines: Option<Lines<'a>>,
    name: String,
}

impl Iterator for Graphs<'_> {
    type Item = Result<GraphFile>;

    fn next(&mut self) -> Option<Result<GraphFile>> {
        let next = next_graph(self.lines.as_mut()?).transpose();
        self.lines.take_if(|_| !matches!(next, Some(Ok(_))));
        Some(next?.map_err(|error| error.in_file(&self.name)))
    }
}

fn next_graph(lines: &mut Lines) -> Result<Option<GraphFile>> {
    let options = lines.options;
    while let Some(line) = lines.next()? {
        let file = nauty::read_line(line.text, options).at(line.number)?;
        if file.is_some() {
            return Ok(file);
        }
    }
    Ok(None)
}

impl fmt::Debug for Graphs<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Graphs").field("name", &self.name).finish_non_exhaustive()
    }
}
