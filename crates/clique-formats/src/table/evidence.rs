//! What a table shows, gathered as plain facts for each question that the rules decide.

mod census;
mod ends;
mod first_list;
mod form;
mod top;

pub(crate) use census::{Census, Counts, HeldRow, MissingEnd, Suspicion, TaggedRows};
pub(crate) use ends::{Ends, Key};
pub(crate) use first_list::FirstList;
pub(crate) use form::Form;
pub(crate) use top::Top;
