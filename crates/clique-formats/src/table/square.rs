//! Whether the first rows of a file are those of a square table, and how that is laid out.

mod cells;
mod labels;
mod likeness;
mod preamble;
mod shape;

pub(crate) use likeness::{Likeness, likeness};
pub(crate) use shape::{Outline, Shape};
