//! What a tree hands to the threads that walk it, and what they hand back.

use std::sync::atomic::AtomicUsize;

use clique_core::Weight;

use super::roots::Roots;
use crate::goal::Goal;

/// Whether a node may put its candidates in an order of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sorting {
    /// Every node keeps the order of the roots.
    Never,
    /// A node whose last sibling took long sorts them by degeneracy.
    WhereHeavy,
}

/// A [`Task`](clique_core::internal::Task) as threads pass it.
#[derive(Debug)]
pub(super) enum OpenWork {
    /// Take roots until there are none left.
    Roots,
    /// The whole graph as one node, in place of the roots.
    Whole,
    Node(OpenNode),
}

/// A node that was left with branches to go. Its vertices are ranks.
#[derive(Debug)]
pub(super) struct OpenNode {
    pub(super) clique: Vec<u32>,
    /// The candidates that by themselves hold nothing more of interest.
    pub(super) settled: Vec<u32>,
    pub(super) branches: Vec<u32>,
}

/// What the threads of one slice share.
pub(super) struct Slice<'a> {
    pub(super) roots: &'a Roots,
    pub(super) next_root: &'a AtomicUsize,
    pub(super) goal: &'a dyn Goal,
    pub(super) upper_bound: Weight,
    pub(super) sorting: Sorting,
}
