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
//! [`read_path`] opens a file of any [`Format`], gzipped or not, and [`write()`] writes one.
//! Vertices are numbered in the order in which a clique is printed: the file's order, or ascending
//! where every name is an integer.

mod decimal;
mod detect;
mod draft;
mod error;
mod file;
mod format;
mod formats;
mod limits;
mod losses;
mod memory;
mod names;
mod note;
mod options;
mod output;
mod read;
mod text;
mod weights;
mod weights_file;
mod write;

pub use decimal::Scale;
pub use error::{Error, ErrorKind};
pub use file::GraphFile;
pub use format::Format;
pub use names::Names;
pub use note::Note;
pub use options::ReadOptions;
pub use read::{read, read_path};
pub use write::{write, write_for_path};
