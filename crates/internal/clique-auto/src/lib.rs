//! The automatic choice of algorithm. Internal: it may change.
//!
//! For the best clique, most graphs fall to a first clique, their cores and a short search. What
//! resists goes through the `steps`, and each part that they leave goes to a `race` of the
//! `entries`. For the best independent set, each `piece` that `branch-reduce` leaves may go the same
//! way. The constants that steer all this are in `tuning`.

mod agenda;
mod ceiling;
mod contender;
mod dealing;
mod entries;
mod guess;
mod listing;
mod maximum;
mod opening;
mod optima;
mod per_vertex;
mod piece;
mod problem;
mod proof;
mod race;
mod solver;
mod steps;
#[cfg(test)]
mod tests;
mod tuning;
mod visit;

pub use agenda::Agenda;
pub use dealing::{Purpose, deal};

pub use per_vertex::best_per_vertex;
pub use proof::Outline;

/// Answers each question with the algorithm that suits the graph.
#[derive(Clone, Copy, Debug)]
pub struct Auto;
