//! What a table of text means. It is read in three steps:
//!
//! 1. A [`Sample`](crate::text::Sample) holds the cells of the first rows, from text or a workbook.
//! 2. [`evidence`] says what the header and the values show, and which readings remain possible.
//! 3. [`rules`] turns that into one decision: to read, to read with a warning, or to ask.
//!
//! For an edge list, the decisions together are its [`Plan`].

mod absence;
mod body;
mod column;
mod comments;
pub(crate) mod evidence;
mod filter;
mod headings;
pub(crate) mod lists;
mod plan;
pub(crate) mod rules;
pub(crate) mod square;
mod titles;
mod verdict;

pub(crate) use absence::Absence;
pub(crate) use plan::{Held, Plan};
