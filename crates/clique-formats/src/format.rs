use std::fmt;
use std::path::Path;
use std::str::FromStr;

use crate::Error;

/// A file format for graphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// The text format of the Second DIMACS Challenge.
    Dimacs,
    /// Its binary form: a text preamble, then the lower triangle of the matrix.
    DimacsBinary,
    /// Graphs saved by the Stanford GraphBase.
    GraphBase,
    /// The adjacency lists of MACE: a line for each vertex, numbered from 0.
    Mace,
    /// A square table or a triangle, after two size lines or bare, with or without labels.
    Matrix,
    /// Two names a row: CSV, TSV, SNAP, KONECT and the like.
    Edges,
    /// The adjacency lists of METIS.
    Metis,
    /// Matrix Market, as coordinates or as an array.
    MatrixMarket,
    /// The graph6 of nauty.
    Graph6,
    /// The sparse6 of nauty.
    Sparse6,
    /// A `p` line, then two numbers for each edge, as in the PACE challenges.
    Pace,
    /// A vertex, then its neighbours.
    Adjacency,
    /// Cytoscape's simple interactions: a vertex, a relation, then its targets.
    Sif,
    /// Blocks of `# vertex` and its neighbours, as in the Large Graph Layout.
    Lgl,
    /// GraphML, with the feature `xml`.
    GraphMl,
    /// The Graph Modelling Language.
    Gml,
    /// Gephi's GEXF, with the feature `xml`.
    Gexf,
    /// The networks of Pajek.
    Pajek,
    /// The DOT language of Graphviz.
    Dot,
    /// Node-link, Cytoscape, pairs, or names with their neighbours, with the feature `json`.
    Json,
    /// A table in a sheet of an Excel workbook, with the feature `xlsx`.
    Xlsx,
}

impl Format {
    /// Every format that is both read and written, with the features that are on.
    pub const ALL: &[Format] = &[
        Format::Dimacs,
        Format::DimacsBinary,
        Format::GraphBase,
        Format::Mace,
        Format::Matrix,
        Format::Edges,
        Format::Metis,
        Format::MatrixMarket,
        Format::Graph6,
        Format::Sparse6,
        Format::Pace,
        #[cfg(feature = "xml")]
        Format::GraphMl,
        #[cfg(feature = "json")]
        Format::Json,
    ];

    /// The others that are read.
    const READ_ONLY: &[Format] = &[
        Format::Adjacency,
        Format::Sif,
        Format::Lgl,
        Format::Gml,
        Format::Pajek,
        Format::Dot,
        #[cfg(feature = "xml")]
        Format::Gexf,
        #[cfg(feature = "xlsx")]
        Format::Xlsx,
    ];

    /// Every format that is read, with the features that are on.
    pub fn readable() -> impl Iterator<Item = Format> + Clone {
        Format::ALL.iter().chain(Format::READ_ONLY).copied()
    }

    /// The name that the format is printed as and parsed from, such as `matrix-market`.
    pub fn name(self) -> &'static str {
        self.name_and_extensions().0
    }

    /// The extensions of the format, without the dot, the usual one first.
    pub fn extensions(self) -> &'static [&'static str] {
        self.name_and_extensions().1
    }

    fn name_and_extensions(self) -> (&'static str, &'static [&'static str]) {
        match self {
            Format::Dimacs => ("dimacs", &["clq", "wclq", "col", "dimacs"]),
            Format::DimacsBinary => ("dimacs-binary", &["b"]),
            Format::GraphBase => ("graphbase", &["gb"]),
            Format::Mace => ("mace", &["grh"]),
            Format::Matrix => ("matrix", &["matrix"]),
            Format::Edges => ("edges", &["csv", "tsv", "txt", "edges", "edgelist", "el", "konect"]),
            Format::Metis => ("metis", &["graph", "metis"]),
            Format::MatrixMarket => ("matrix-market", &["mtx"]),
            Format::Graph6 => ("graph6", &["g6", "graph6"]),
            Format::Sparse6 => ("sparse6", &["s6", "sparse6"]),
            Format::Pace => ("pace", &["gr"]),
            Format::Adjacency => ("adjacency", &["adjlist"]),
            Format::Sif => ("sif", &["sif"]),
            Format::Lgl => ("lgl", &["lgl"]),
            Format::GraphMl => ("graphml", &["graphml"]),
            Format::Gml => ("gml", &["gml"]),
            Format::Gexf => ("gexf", &["gexf"]),
            Format::Pajek => ("pajek", &["net", "paj"]),
            Format::Dot => ("dot", &["dot", "gv"]),
            Format::Json => ("json", &["json", "cyjs"]),
            Format::Xlsx => ("xlsx", &["xlsx", "xlsm"]),
        }
    }

    /// The format of [`ALL`](Self::ALL) that the extension of `path` stands for, a last `.gz` aside.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Format> {
        let extension = extension(path.as_ref())?;
        Format::ALL.iter().copied().find(|format| format.extensions().contains(&&*extension))
    }
}

/// The extension in lower case, a last `.gz` aside.
pub(crate) fn extension(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy().to_lowercase();
    Some(name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.')?.1.to_owned())
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Format, Error> {
        let mut formats = Format::readable();
        formats.find(|format| format.name().eq_ignore_ascii_case(name)).ok_or_else(|| {
            let names: Vec<_> = Format::readable().map(Format::name).collect();
            Error::expected(format!("one of {}", names.join(", ")), name.as_bytes())
        })
    }
}

/// Why a file is read in its format.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Grounds {
    /// An option, a signature or the extension says so.
    Told,
    /// Nothing else fits its first rows. Later ones may still cast doubt.
    Shape,
}
