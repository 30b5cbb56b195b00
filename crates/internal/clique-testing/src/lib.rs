//! Seeded graphs and a brute-force reference, for the tests of this workspace. Internal.

pub mod agreement;
pub mod finder;
pub mod listing;
pub mod reference;
mod samples;
mod structured;

pub use samples::{Random, boundary_graphs, small_graphs};
