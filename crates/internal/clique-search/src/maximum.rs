//! Branch and bound for the heaviest clique, generic over the bound.
//!
//! A [`Tree`] takes the vertices of a graph in an order. Each is a *root*: its subtree holds the
//! cliques whose last vertex it is. A node asks its [`Bound`] which candidates it must branch on,
//! and the [`Goal`](crate::Goal) says which cliques are still wanted.

mod bound;
mod classes;
mod copier;
mod matrix;
mod order;
mod prover;
mod roots;
mod slice;
mod sorter;
mod tree;
mod walker;
mod widths;

pub use bound::Bound;
pub use classes::{Census, Classes, Conflict};
pub use matrix::Matrix;
pub use order::core_order;
pub use prover::Subject;
pub use slice::Sorting;
pub use tree::{Bounding, Tree};
