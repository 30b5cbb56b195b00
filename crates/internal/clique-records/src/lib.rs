//! Answers as JSON records, and the merging of the parts of a search. Internal: it may change.
//!
//! A record has the file's own names and units, so parts merge without their graph.

mod json;
mod merge;
mod record;
#[cfg(test)]
mod tests;
mod value;

pub use json::to_json;
pub use merge::Parts;
pub use record::{BestRecord, CountsRecord, Effort, PartTag, Record};
pub use value::{Decimal, Entries, Label, Tally};
