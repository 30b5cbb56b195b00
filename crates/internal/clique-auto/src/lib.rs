//! The automatic choice of algorithm. Internal: it may change.
//!
//! For the best clique, most graphs fall to a first clique, their cores and a short search. What
//! resists is reduced, and each part that is left goes to a `race`. For the best independent set,
//! each piece that `branch-reduce` leaves may go the same way. The constants that steer all this are
//! in `tuning`.

mod listing;
mod maximum;
mod optima;
mod per_vertex;
mod proof;
mod race;
mod splitting;
#[cfg(test)]
mod tests;
mod tuning;

pub use listing::Listing;
pub use per_vertex::best_per_vertex;
pub use proof::Outline;
pub use splitting::{Purpose, split_tasks};
pub use tuning::LARGE_TASK;

/// Finds the best set with the algorithm that suits the graph.
#[derive(Clone, Copy, Debug)]
pub struct Auto;
