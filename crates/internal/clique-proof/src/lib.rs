//! Models and proofs for the checker VeriPB, version 3. Internal: it may change.
//!
//! Every step ends in a [`Claim`] about some vertices: no set of them that the [`Model`] allows is
//! heavier than a bound. A claim holds whatever else is taken, so claims about disjoint vertices add
//! up, and a search that stops loses none. Only cutting planes are used, so the checker never
//! searches for a reason.
//!
//! A bound shows its reasons to a [`Witness`]. [`Evidence`] keeps them, and a [`Log`] makes a claim
//! of that; with [`Unseen`], nothing is left of the hook.

mod branching;
mod conflict;
mod cover;
mod log;
mod model;
mod sum;
mod witness;

pub use log::{Claim, Log, Subgraph};
pub use model::{Model, Objective};
pub use witness::{Evidence, Unseen, Witness};
