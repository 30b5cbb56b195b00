//! A reader for each format, and a writer for those that are written.

pub(crate) mod adjacency;
pub(crate) mod dimacs;
pub(crate) mod dimacs_binary;
pub(crate) mod dot;
pub(crate) mod edges;
#[cfg(feature = "xml")]
pub(crate) mod gexf;
pub(crate) mod gml;
pub(crate) mod graph6;
pub(crate) mod graphbase;
#[cfg(feature = "xml")]
pub(crate) mod graphml;
#[cfg(feature = "json")]
pub(crate) mod json;
pub(crate) mod lgl;
pub(crate) mod mace;
pub(crate) mod matrix;
pub(crate) mod matrix_market;
pub(crate) mod metis;
pub(crate) mod nauty;
pub(crate) mod pace;
pub(crate) mod pajek;
mod sextets;
pub(crate) mod sif;
pub(crate) mod sparse6;
