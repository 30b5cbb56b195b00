//! The first level of the search tree, by the method of Eppstein, Löffler and Strash, "Listing all
//! maximal cliques in sparse graphs in near-optimal time" (2010).

use std::ops::Range;
use std::sync::Arc;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Kind, Query};
use clique_kernel::{prefetch, prefetch_line};

use super::Node;
use super::order::root_order;
use crate::filter::filter_into;
use crate::{Loader, Oriented};

/// Subproblems that between them have each clique of a graph once.
///
/// In the order of `root_order`, each vertex is held at one root, whose candidates are its
/// earlier neighbours. But the dense core at the front is a single root, with nothing held, since
/// one matrix serves it better.
#[derive(Clone, Debug)]
pub struct Roots {
    graph: Graph,
    oriented: Arc<Oriented>,
    /// The number of vertices in the core. Its root is that of its last rank.
    core: u32,
    kind: Kind,
    min_size: usize,
}

impl Roots {
    /// The roots for `query`, without vertices whose degree or core number rules out its least size.
    pub fn new(graph: &Graph, query: &Query, meter: &mut Meter) -> Flow<Roots> {
        let (kind, min_size) = (query.kind(), *query.sizes().start());
        let is_possible = !query.sizes().is_empty() && !query.weights().is_empty();
        let order = if is_possible { root_order(graph, min_size, meter)? } else { Vec::new() };
        let oriented = Oriented::new(graph, order, meter)?;
        let mut core = oriented.dense_prefix();
        // Every other vertex could need a row in the core's matrix, to test maximality.
        if kind == Kind::Maximal && core < oriented.order().len() / 2 {
            core = 0;
        }
        let (graph, oriented, core) = (graph.clone(), Arc::new(oriented), core as u32);
        Ok(Roots { graph, oriented, core, kind, min_size })
    }

    pub(super) fn all(&self) -> Range<u32> {
        self.core.saturating_sub(1)..self.oriented.order().len() as u32
    }

    /// Makes `node` the root of `rank`, unless that plainly has no clique to offer.
    #[inline(always)]
    pub(super) fn load(
        &self,
        rank: u32,
        loader: &mut Loader,
        node: &mut Node,
        meter: &mut Meter,
    ) -> Flow<bool> {
        let (order, ranks) = (self.oriented.order(), self.oriented.ranks());
        self.prefetch(rank);
        let mut core = Vec::new();
        let (held, columns) = if rank < self.core {
            core.extend(ranks.iter().filter(|&&rank| rank < self.core));
            (None, &core[..])
        } else {
            (Some(order[rank as usize]), self.oriented.earlier(rank))
        };
        meter.spend(16 + columns.len())?;
        if columns.len() + 1 < self.min_size {
            return Ok(false);
        }
        // The list of members is free until the matrix is made.
        let later = &mut node.members;
        later.clear();
        let after = rank + 1..order.len() as u32;
        match (self.kind, held) {
            (Kind::All, _) => {}
            (Kind::Maximal, None) => later.extend(after),
            (Kind::Maximal, Some(vertex)) => {
                let is_later = |v| ranks[v as usize].wrapping_sub(after.start) < after.len() as u32;
                filter_into(self.graph.neighbours(vertex), later, is_later);
                later.iter_mut().for_each(|entry| *entry = ranks[*entry as usize]);
            }
        }

        if Arc::get_mut(&mut node.matrix).is_none() {
            node.matrix = Arc::default();
        }
        let matrix = Arc::make_mut(&mut node.matrix);
        let loaded = loader.load_words(&self.oriented, columns, later, &mut matrix.words, meter)?;
        let Some(excluded) = loaded else { return Ok(false) };
        matrix.names.clear();
        matrix.names.extend(columns.iter().map(|&rank| order[rank as usize]));
        node.cover_matrix(excluded);
        node.tracks_excluded = self.kind == Kind::Maximal;
        node.optional.clear();
        node.held.clear();
        node.held.extend(held);
        Ok(true)
    }

    /// Asks for what the next roots read first, each step of the chain one root earlier.
    #[inline(always)]
    fn prefetch(&self, rank: u32) {
        let (order, ranks) = (self.oriented.order(), self.oriented.ranks());
        let Some(&[_, next, after, ..]) = order.get(rank as usize..) else { return };
        self.oriented.prefetch_places(self.oriented.earlier(rank + 1));
        if self.kind == Kind::Maximal {
            prefetch(self.graph.neighbours(after));
            self.graph.neighbours(next).iter().for_each(|&v| prefetch_line(&ranks[v as usize]));
        }
    }
}
