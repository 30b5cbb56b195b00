//! The search for every clique in a range.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Kind, Query, Status, Vertex, Visitor, Weight};
use clique_kernel::{Set, Watched};

use crate::branch::{Goal, Position, Searcher};
use crate::frontier::Frontier;
use crate::maximum::{ROUND_WORK, Resumable};
use crate::observer::{Observer, tell};

/// Visits the cliques of `query`. None weighs less than `target`, at least 1, in `search`, which
/// has not run yet. It is out of budget if its table takes more work than its `patience`.
pub(crate) fn list(
    search: &Resumable,
    target: Weight,
    patience: u64,
    goal: &mut InRange,
    observer: Option<&Observer>,
    meter: &mut Meter,
) -> Flow {
    // The table prunes only where it is below the target, so it is filled no further.
    search.beat(target - 1);
    search.ledger().enough = target;
    match observer {
        Some(_) => search.take_rounds(patience, observer, meter)?,
        None => search.run(patience, meter)?,
    }
    if !search.is_finished() {
        return Err(meter.monitor().halt(Status::OutOfBudget));
    }
    if search.best_weight() < target {
        return search.tell_rest(observer, meter);
    }
    let mut searcher = Searcher::default();
    search.ledger().update_table(&mut searcher.at.table);
    searcher.at.target = target;
    searcher.at.only_maximal = goal.query.kind() == Kind::Maximal;
    let unsettled = search.ledger().settled() as u32;
    for rank in (0..unsettled).rev() {
        meter.spend(ROUND_WORK)?;
        searcher.at.clique = vec![rank];
        searcher.search(&search.matrix, search.machine, goal, meter)?;
        tell(observer, search.vertex_count() - rank as usize, target - 1, meter)?;
    }
    Ok(())
}

/// The goal of handing each clique of a query to a visitor.
pub(crate) struct InRange<'a, 'v> {
    search: &'a Resumable,
    graph: &'a Graph,
    query: Query,
    visitor: &'a mut Visitor<'v>,
    clique: Vec<Vertex>,
    /// The last clique that was visited.
    last: Vec<Vertex>,
    common: Watched,
}

impl<'a, 'v> InRange<'a, 'v> {
    pub(crate) fn new(
        search: &'a Resumable,
        graph: &'a Graph,
        query: Query,
        visitor: &'a mut Visitor<'v>,
    ) -> Self {
        let (clique, last) = Default::default();
        InRange { search, graph, query, visitor, clique, last, common: Watched::empty(0) }
    }

    pub(crate) fn frontier(&self) -> Frontier {
        Frontier::new(&self.search.vertices, &self.last)
    }

    fn is_maximal(&mut self, ranks: &[u32]) -> bool {
        let neighbours = |rank: u32| &self.search.matrix.rows[rank as usize].neighbours;
        self.common.clone_from(neighbours(ranks[0]));
        ranks[1..].iter().for_each(|&rank| self.common.intersect(neighbours(rank)));
        self.common.is_empty()
    }
}

impl Goal for InRange<'_, '_> {
    fn reached(
        &mut self,
        at: &mut Position,
        has_candidates: bool,
        meter: &mut Meter,
    ) -> Flow<bool> {
        let (size, largest) = (at.clique.len(), *self.query.sizes().end());
        meter.spend(4 * size)?;
        self.clique.clear();
        self.clique.extend(at.clique.iter().map(|&rank| self.search.vertices[rank as usize]));
        if self.graph.weight_of(&self.clique) > *self.query.weights().end() {
            return Ok(false);
        }
        if self.query.admits(self.graph, &self.clique)
            && (!at.only_maximal || !has_candidates && self.is_maximal(&at.clique))
        {
            self.clique.sort_unstable();
            std::mem::swap(&mut self.clique, &mut self.last);
            meter.visited((self.visitor)(&self.last))?;
        }
        Ok(has_candidates && size < largest)
    }

    fn checkpoint(&mut self, _: &mut Position, meter: &mut Meter) -> Flow {
        meter.poll()
    }
}
