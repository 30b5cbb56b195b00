//! Reads and writes graph files, and keeps their vertex names and decimal weights.
//!
//! ```
//! use clique_formats::{Format, ReadOptions};
//!
//! let text = "p edge 3 2\nn 1 0.25\ne 1 2\ne 2 3\n";
//! let file = clique_formats::read(text.as_bytes(), "path.clq", &ReadOptions::new())?;
//! assert_eq!(file.format(), Format::Dimacs);
//! assert_eq!(file.names().line(&[0, 1]), "1 2");
//! assert_eq!(file.scale().format(file.graph().weight_of(&[0, 1])), "1.25");
//! # Ok::<(), clique_formats::Error>(())
//! ```
//!
//! [`read_path`] opens a file of any [`Format`], compressed or not, and [`write()`] writes one.
//! Vertices are numbered in the order in which a clique is printed: the file's order, or ascending
//! where every name is an integer.
//!
//! The readers that need further crates are behind features, all of which `full` turns on:
//!
//! | Feature | Reads |
//! | --- | --- |
//! | `compression` | bzip2, xz, Zstandard and zip. Gzip needs no feature |
//! | `json` | JSON, which it also writes |
//! | `xml` | GEXF and GraphML, which it also writes |
//! | `xlsx` | Excel workbooks |

mod applicable;
mod decimal;
mod detect;
mod document;
mod draft;
mod encoding;
mod error;
mod file;
mod format;
mod formats;
mod grid;
mod ids;
mod limits;
mod losses;
mod memory;
mod message;
mod names;
mod network;
mod note;
mod options;
mod output;
mod read;
mod selection;
mod setting;
mod source;
mod stream;
mod table;
mod text;
mod value;
mod weights;
mod weights_file;
mod write;
#[cfg(feature = "xml")]
mod xml;

#[doc(hidden)]
pub use decimal::RoundedWeights;
pub use decimal::Scale;
pub use error::{Error, ErrorKind};
pub use file::GraphFile;
pub use format::Format;
pub use names::Names;
pub use note::Note;
pub use options::ReadOptions;
pub use read::{read, read_path};
pub use selection::{Columns, Condition};
#[doc(hidden)]
pub use setting::Setting;
pub use stream::{Graphs, read_each};
pub use write::{write, write_for_path};
