//! The hook through which a bound shows its reasons.

use clique_core::Weight;

/// Is told why some vertices hold no heavy clique. A *class* is an independent set.
///
/// Weight that the reasons leave uncovered must be within the bound when it is coloured greedily,
/// a class at a time. So a plain colouring need not be shown.
pub trait Witness<S> {
    /// A clique has at most one vertex of each class, which covers so much of its members' weights.
    #[inline(always)]
    fn classes(&mut self, _weighted: impl Iterator<Item = (S, Weight)>) {}

    /// `vertex` is in the next conflict. It is not adjacent to the others that are.
    #[inline(always)]
    fn suppose(&mut self, _vertex: usize) {}

    /// Unit propagation shows that no clique has a supposed vertex and one of each of `classes`.
    /// That covers `weight` of all their vertices, for the price of the classes alone.
    #[inline(always)]
    fn conflict(&mut self, _classes: impl Iterator<Item = S>, _weight: Weight) {}
}

/// The witness of a search that writes no proof.
#[derive(Debug)]
pub struct Unseen;

impl<S> Witness<S> for Unseen {}

/// The reasons for the bound of one node.
#[derive(Debug)]
pub struct Evidence<S> {
    pub(crate) classes: Vec<(S, Weight)>,
    pub(crate) conflicts: Vec<Conflict<S>>,
    supposed: Vec<usize>,
}

#[derive(Debug)]
pub(crate) struct Conflict<S> {
    pub(crate) supposed: Vec<usize>,
    pub(crate) classes: Vec<S>,
    pub(crate) weight: Weight,
}

impl<S> Default for Evidence<S> {
    fn default() -> Self {
        Evidence { classes: Vec::new(), conflicts: Vec::new(), supposed: Vec::new() }
    }
}

impl<S> Witness<S> for Evidence<S> {
    fn classes(&mut self, weighted: impl Iterator<Item = (S, Weight)>) {
        self.classes.extend(weighted);
    }

    fn suppose(&mut self, vertex: usize) {
        self.supposed.push(vertex);
    }

    fn conflict(&mut self, classes: impl Iterator<Item = S>, weight: Weight) {
        let supposed = std::mem::take(&mut self.supposed);
        if !supposed.is_empty() {
            self.conflicts.push(Conflict { supposed, classes: classes.collect(), weight });
        }
    }
}
