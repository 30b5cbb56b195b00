//! Our own C interface. `include/cliques.h` is generated from this crate, comments included.
//!
//! A handle is a `Box` or a reference, and an `Option` where C could pass NULL.

#![allow(clippy::missing_safety_doc, reason = "the comments are for C, and give each length")]

mod arguments;
mod best;
mod counts;
mod error;
mod graph;
mod list;
mod options;
mod status;
