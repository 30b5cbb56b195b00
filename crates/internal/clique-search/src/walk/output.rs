//! Where the cliques of a listing or a count go.

use std::ops::ControlFlow;

use clique_core::internal::Tally;
use clique_core::{Counts, SendVisitor, Visitor};

/// What takes the cliques that a search finds.
#[allow(missing_debug_implementations, reason = "it holds closures")]
pub enum Output<'a> {
    /// A visitor, on the calling thread.
    Caller(&'a mut Visitor<'a>),
    /// A visitor for each thread.
    Threads(Vec<&'a mut SendVisitor<'a>>),
    /// Counts to add to: by size, and for each vertex if they have such.
    Counts(&'a mut Counts),
}

impl<'a> Output<'a> {
    /// With a thread for each of `visitors`.
    pub fn threads(visitors: &'a mut [&mut SendVisitor]) -> Output<'a> {
        Output::Threads(visitors.iter_mut().map(|visitor| &mut **visitor as _).collect())
    }

    /// Gives `list` a visitor that leads here, for a search on the calling thread.
    pub fn with_visitor<T>(&mut self, list: impl FnOnce(&mut Visitor) -> T) -> T {
        match self {
            Output::Caller(visitor) => list(*visitor),
            Output::Threads(visitors) => match visitors.first_mut() {
                Some(visitor) => list(*visitor),
                None => list(&mut |_| ControlFlow::Continue(())),
            },
            Output::Counts(counts) => {
                let mut tally = Tally::like(counts);
                let result = list(&mut |clique| tally.visit(clique));
                tally.add_to(counts);
                result
            }
        }
    }
}
