//! The race for the best clique: its problem, its entries, and the steps that come before it.

pub(crate) mod entries;
pub(crate) mod problem;
pub(crate) mod solver;
pub(crate) mod steps;
