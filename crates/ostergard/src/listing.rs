//! The search for every clique in a range.

use clique_core::internal::{Extent, Flow, Meter, Task};
use clique_core::{Graph, Kind, Query, Vertex, Weight};
use clique_kernel::{Set, Watched};
use clique_search::{Step, Unwind};

use crate::branch::{Goal, Position, Searcher};
use crate::maximum::{ROUND_WORK, Table};
use crate::observer::{Observer, tell};

/// Takes a clique, ascending.
type Visit<'a> = dyn FnMut(&[Vertex], &mut Meter) -> Flow + 'a;

/// A listing that can pause, and say what it has left. It first fills its table, and then takes the
/// cliques by descending first rank, and in lexicographic order.
#[derive(Debug)]
pub struct Listing {
    table: Table,
    graph: Graph,
    query: Query,
    searcher: Searcher,
    /// Once the table is filled, the number of ranks that no clique has begun with yet.
    ranks_left: Option<usize>,
}

impl Listing {
    /// Of the cliques of `query`, in the order that `order` gives for a graph.
    pub fn new(
        graph: &Graph,
        query: &Query,
        order: impl FnOnce(&Graph, &mut Meter) -> Flow<Vec<Vertex>>,
        meter: &mut Meter,
    ) -> Flow<Listing> {
        let query = query.tightened(graph);
        // The table is of weights if they have a lower bound, and otherwise of sizes.
        let (measured, target) = match *query.weights().start() {
            0 => (graph.without_weights(), *query.sizes().start() as Weight),
            lightest => (graph.clone(), lightest),
        };
        let table = Table::new(&measured, &order(&measured, meter)?, meter)?;
        // The table prunes only where it is below the target, so it is filled no further.
        table.beat(target - 1);
        table.ledger().enough = target;
        let mut searcher = Searcher::default();
        (searcher.at.target, searcher.at.only_maximal) = (target, query.kind() == Kind::Maximal);
        let is_void = query.sizes().is_empty() || query.weights().is_empty();
        Ok(Listing {
            table,
            graph: graph.clone(),
            query,
            searcher,
            ranks_left: is_void.then_some(0),
        })
    }

    /// Whether it is past its table, so that cliques come.
    pub fn has_table(&self) -> bool {
        self.ranks_left.is_some()
    }

    /// Lists until the slice of `meter` is over, and says whether anything is left.
    pub fn run(
        &mut self,
        visitor: &mut Visit,
        observer: Option<&Observer>,
        meter: &mut Meter,
    ) -> Flow<bool> {
        let Listing { table, graph, query, searcher, ranks_left } = self;
        let ranks_left = match ranks_left {
            Some(left) => left,
            None => {
                table.fill(observer, meter)?;
                if !table.is_finished() {
                    return Ok(true);
                } else if table.best_weight() < searcher.at.target {
                    *ranks_left = Some(0);
                    return table.tell_rest(observer, meter).map(|()| false);
                }
                table.ledger().update_table(&mut searcher.at.table);
                ranks_left.insert(table.ledger().settled())
            }
        };
        let (visited, common) = (searcher.at.clique.clone(), Watched::empty(0));
        let clique = Vec::new();
        let goal = &mut InRange { table, graph, query, visitor, visited, clique, common };
        loop {
            if searcher.at.clique.is_empty() {
                let Some(rank) = ranks_left.checked_sub(1) else { return Ok(false) };
                (searcher.at.clique, *ranks_left) = (vec![rank as u32], rank);
            }
            if searcher.search(&table.matrix, table.machine, goal, meter).is_err() {
                return meter.poll().map(|()| true);
            }
            tell(observer, table.vertex_count() - *ranks_left, searcher.at.target - 1, meter)?;
            if meter.charge(ROUND_WORK) && meter.is_slice_over()? {
                return Ok(true);
            }
        }
    }

    /// Tasks that have, once each, the cliques that it has not come to; `None` before it has a table.
    pub fn open_tasks(&self) -> Option<Vec<Task>> {
        let Table { vertices, matrix, .. } = &self.table;
        let order: Vec<Vertex> = vertices.iter().rev().copied().collect();
        let (begun, rest) = order.split_at(order.len() - self.ranks_left?);
        let mut tasks = vec![Task::with_any(Vec::new(), begun.to_vec(), rest)];
        // At each depth, what is left is the choices after the one that was made.
        let path = Vec::from_iter(self.searcher.at.clique.iter().map(|&rank| rank as usize));
        for depth in 1..=path.len() {
            let (held, first) = (&path[..depth], path.get(depth).unwrap_or(&path[depth - 1]) + 1);
            let fits =
                |&rank: &usize| held.iter().all(|&it| matrix.rows[it].neighbours.contains(rank));
            let candidates = (first..vertices.len()).rev().filter(fits).map(|rank| vertices[rank]);
            let task =
                Task::new(held.iter().map(|&rank| vertices[rank]).collect(), candidates.collect());
            tasks.push(Task { extent: Extent::From(0), ..task });
        }
        tasks.retain(|task| task.root_count() > 0);
        Some(tasks)
    }
}

/// The goal of handing each clique of a query to a visitor.
struct InRange<'a, 'v> {
    table: &'a Table,
    graph: &'a Graph,
    query: &'a Query,
    visitor: &'a mut Visit<'v>,
    /// The ranks of the clique at which the last slice paused. It has been visited.
    visited: Vec<u32>,
    clique: Vec<Vertex>,
    common: Watched,
}

impl InRange<'_, '_> {
    fn is_maximal(&mut self, ranks: &[u32]) -> bool {
        let neighbours = |rank: u32| &self.table.matrix.rows[rank as usize].neighbours;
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
    ) -> Step<bool> {
        let (size, largest) = (at.clique.len(), *self.query.sizes().end());
        meter.charge(4 * size);
        self.clique.clear();
        self.clique.extend(at.clique.iter().map(|&rank| self.table.vertices[rank as usize]));
        if self.graph.weight_of(&self.clique) > *self.query.weights().end() {
            return Ok(false);
        }
        if self.query.admits(self.graph, &self.clique)
            && at.clique != self.visited
            && (!at.only_maximal || !has_candidates && self.is_maximal(&at.clique))
        {
            self.clique.sort_unstable();
            (self.visitor)(&self.clique, meter)?;
        }
        Ok(has_candidates && size < largest)
    }

    fn may_go_on(&mut self, _: &mut Position, meter: &mut Meter) -> Step {
        if meter.is_slice_over()? { Err(Unwind) } else { Ok(()) }
    }
}
