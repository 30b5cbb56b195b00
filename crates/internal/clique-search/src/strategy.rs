//! A way to search for the best clique: all that the pipeline knows of an algorithm.

use clique_core::internal::{Flow, Meter};
use clique_core::{Error, Graph};

use crate::goal::Instance;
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

    /// A search that gives the goal each clique of positive weights that it wants, or a heavier one.
    fn cliques(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>>;

    /// A search for the independent sets. By default it builds the complement.
    fn independent_sets(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        let complement = meter.or_fail(instance.graph.complement())?;
        meter.or_fail(self.check(&complement))?;
        self.cliques(Instance { graph: &complement, ..instance }, meter)
    }

    /// The branch and bound with which it takes up a task that skips the race, if it has one.
    fn bounding(&self, _graph: &Graph) -> Option<Bounding> {
        None
    }
}
