//! A way to search for the best clique: all that the pipeline knows of an algorithm.

use clique_core::internal::{Flow, Meter};
use clique_core::{Error, Graph, Vertex};

use crate::goal::Goal;
use crate::maximum::Bounding;
use crate::resumable::Resumable;

/// Sets up exact searches.
pub trait Strategy: Sync {
    /// The name that outcomes give, until a search has run.
    fn name(&self, graph: &Graph) -> &'static str;

    /// Refuses a graph whose cliques it cannot search.
    fn check(&self, _graph: &Graph) -> Result<(), Error> {
        Ok(())
    }

    /// A search that gives `goal` each clique of positive weights that it wants, or a heavier one.
    /// `order` is the caller's own.
    fn cliques(
        &self,
        graph: &Graph,
        order: Option<&[Vertex]>,
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow<Box<dyn Resumable>>;

    /// A search for the independent sets of `graph`. By default it builds the complement.
    fn independent_sets(
        &self,
        graph: &Graph,
        order: Option<&[Vertex]>,
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow<Box<dyn Resumable>> {
        let complement = meter.or_fail(graph.complement())?;
        meter.or_fail(self.check(&complement))?;
        self.cliques(&complement, order, goal, meter)
    }

    /// The branch and bound with which it takes up a task that skips the race, if it has one.
    fn bounding(&self, _graph: &Graph) -> Option<Bounding> {
        None
    }
}
