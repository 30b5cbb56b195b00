use clique_core::internal::Monitor;

use crate::{Error, Search, Status, Weight};

/// The outcome of [`Search::maximum_per_vertex`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BestPerVertex {
    /// For each vertex, the weight of the best clique that has it; without weights, the size. If
    /// the search was cut short, these are lower bounds.
    pub weights: Vec<Weight>,
    /// How the search ended.
    pub status: Status,
    /// The nodes of the search trees that were visited.
    pub nodes: u64,
}

impl Search<'_> {
    /// Finds how heavy a clique each vertex is in, by a maximum search of each neighbourhood.
    ///
    /// A vertex that shares no clique with those of [`containing`](Self::containing) gets 0.
    pub fn maximum_per_vertex(&self) -> Result<BestPerVertex, Error> {
        let (strategy, search) = (self.strategy()?, self.started()?);
        let (monitor, request) = (Monitor::new(&search.options), search.request()?);
        let mut weights = clique_auto::best_per_vertex(strategy, &request.subgraph, &monitor)?;
        let held = search.whole_task().map_or(0, |_| request.embedding.weight);
        weights.iter_mut().for_each(|weight| *weight += held);
        let best = weights.iter().copied().max().unwrap_or(held);
        let (status, nodes) = (monitor.status(), monitor.nodes());
        Ok(BestPerVertex { weights: request.lift_values(weights, best), status, nodes })
    }
}
