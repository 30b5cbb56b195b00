//! Every registered algorithm, through the front crate, against brute force.

mod jobs;
mod per_vertex;
mod petgraph;
mod registry;
mod search;
mod serde;
