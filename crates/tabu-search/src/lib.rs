//! A heavy clique, quickly and without proof: tabu search with additions, swaps and drops.
//!
//! ```
//! use clique_core::Graph;
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! assert_eq!(tabu_search::heavy_clique(&graph)?, [0, 1, 2]);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! The search is seeded and its work is counted, not timed, so it gives the same clique on every
//! run. [`TabuSearch`] has the options.

mod position;
mod walk;

use clique_core::internal::{Flow, Meter, Monitor, Sense};
use clique_core::{Best, Error, Graph, Options, Status, Vertex};
use clique_search::maximum::core_order;
use clique_search::{Goal, Incumbent, Resumable, degree_bound};
#[doc(hidden)]
pub use walk::Walk;

const NAME: &str = "tabu-search";

/// The heaviest clique, or without weights the largest, that a short search finds. It is maximal
/// and ascending.
pub fn heavy_clique(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(TabuSearch::new().search(graph, &Options::new())?.clique)
}

/// The search, with its seed and its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct TabuSearch {
    seed: u64,
    work: u64,
}

impl TabuSearch {
    /// In a graph with more vertices than this, only its densest core of this many is searched.
    pub const CORE_VERTICES: usize = 1 << 13;

    /// Seed 0, and ten million units of work: in the order of 10 ms.
    pub const fn new() -> TabuSearch {
        TabuSearch { seed: 0, work: 10_000_000 }
    }

    /// Uses this seed.
    pub const fn seed(self, seed: u64) -> TabuSearch {
        TabuSearch { seed, ..self }
    }

    /// Walks for this much work, in the units of [`Options::budget`], unless a limit comes first.
    pub const fn work(self, work: u64) -> TabuSearch {
        TabuSearch { work, ..self }
    }

    /// Searches on one thread. It ends as [`Status::OutOfBudget`] when its work is done, unless the
    /// degrees of the graph prove the clique optimal.
    pub fn search(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
        let monitor = Monitor::new(options);
        let best = Incumbent::starting(Sense::Cliques, graph, options, &monitor)?;
        monitor.tighten_upper_bound(degree_bound(graph));
        if self.walk(graph, &best, &mut monitor.meter()).is_ok() {
            monitor.halt(Status::OutOfBudget);
        }
        Ok(monitor.best(NAME, Sense::Cliques, graph, best.clique()))
    }

    fn walk(&self, graph: &Graph, best: &Incumbent, meter: &mut Meter) -> Flow {
        let mut core = core_order(graph, best, meter)?;
        core.truncate(TabuSearch::CORE_VERTICES);
        let mut walk = Walk::new(graph, &core, self.seed, meter)?;
        walk.run(best, &mut meter.child().slice(0, self.work).meter()).map(drop)
    }
}

impl Default for TabuSearch {
    fn default() -> TabuSearch {
        TabuSearch::new()
    }
}
