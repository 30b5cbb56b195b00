//! The first level of the search tree, by the method of Eppstein, Löffler and Strash, "Listing all
//! maximal cliques in sparse graphs in near-optimal time" (2010).

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use clique_core::internal::{Extent, Flow, Meter, Task};
use clique_core::{Graph, Kind, Query, Vertex};
use clique_kernel::{Machine, prefetch, prefetch_line};

use super::order::root_order;
use super::{Node, OpenWork};
use crate::cores::Cores;
use crate::loader::Lists;
use crate::oriented::gather;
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
    /// What every root holds, ascending, and what is optional in each.
    held: Vec<Vertex>,
    optional: Vec<Vertex>,
    /// The roots, numbered as in a [`Task`]. The vertices after them are excluded.
    all: Range<u32>,
    /// The root that stands for all before it too, if any does.
    core: Option<u32>,
    kind: Kind,
    min_size: usize,
    machine: Machine,
}

/// What one thread loads roots with.
#[derive(Clone, Debug, Default)]
pub(super) struct Room {
    loader: Loader,
    later: Vec<u32>,
}

impl Roots {
    /// The roots for `query`, without vertices whose degree or core number rules out its least size.
    pub fn new(graph: &Graph, query: &Query, meter: &mut Meter) -> Flow<Roots> {
        Roots::of_task(graph, query, Task::whole(graph), meter)
    }

    /// Those of `task`. Unless it has begun, they get an order of their own.
    pub(crate) fn of_task(
        graph: &Graph,
        query: &Query,
        task: Task,
        meter: &mut Meter,
    ) -> Flow<Roots> {
        let (kind, min_size) = (query.kind(), *query.sizes().start());
        let Task { mut held, mut optional, candidates: mut order, extent, .. } = task;
        let first_root = extent.first_root();
        let is_whole = order.len() == graph.vertex_count();
        held.sort_unstable();
        if query.sizes().is_empty() || query.weights().is_empty() {
            // Without a vertex there is no root.
            (held, optional, order) = Default::default();
        } else if first_root == 0 && is_whole {
            order = root_order(graph, min_size, meter)?;
        } else if first_root == 0 {
            order.sort_unstable();
            order = Cores::among(graph, &order, meter)?.order;
        }
        let count = order.len();
        if kind == Kind::Maximal && !is_whole {
            order.extend(excluded(graph, &held, &order));
        }
        let oriented = Arc::new(Oriented::new(graph, order, meter)?);
        let mut core = oriented.dense_prefix().min(count);
        if core < oriented.order().len() / 2 {
            core = match kind {
                // Every other vertex could need a row in the core's matrix, to test maximality.
                Kind::Maximal => 0,
                // A large clique would be loaded again for each of its vertices.
                Kind::All => oriented.nearly_complete_prefix().min(core),
            };
        }
        let has_cliques = core + held.len() + optional.len() > 0;
        let core = (first_root == 0 && has_cliques).then_some(core as u32);
        let all = core.unwrap_or(first_root.max(1) as u32)..count as u32 + 1;
        let (graph, machine) = (graph.clone(), Machine::best(meter.monitor().cpu_ceiling()));
        Ok(Roots { graph, oriented, held, optional, all, core, kind, min_size, machine })
    }

    pub(crate) fn all(&self) -> Range<u32> {
        self.all.clone()
    }

    /// The tasks that the `open` work of a walk over these roots stands for.
    pub(crate) fn tasks(&self, open: &[OpenWork]) -> Vec<Task> {
        let mut tasks = Vec::new();
        for work in open {
            match work {
                OpenWork::Roots(roots) if roots.is_empty() => {}
                OpenWork::Roots(roots) => {
                    let candidates = self.oriented.order()[..roots.end as usize - 1].to_vec();
                    let first = if self.core == Some(roots.start) { 0 } else { roots.start };
                    let (optional, extent) =
                        (self.optional.clone(), Extent::from_root(first as usize));
                    tasks.push(Task {
                        optional,
                        extent,
                        ..Task::new(self.held.clone(), candidates)
                    });
                }
                OpenWork::Branches(node) => tasks.extend(node.clone().into_tasks()),
            }
        }
        tasks
    }

    /// Makes `node` the `root`, unless that plainly has no clique to offer.
    #[inline(always)]
    pub(super) fn load(
        &self,
        root: u32,
        Room { loader, later }: &mut Room,
        node: &mut Node,
        meter: &mut Meter,
    ) -> Flow<bool> {
        let (order, ranks) = (self.oriented.order(), self.oriented.ranks());
        let mut core = Vec::new();
        let (held, columns) = if self.core == Some(root) {
            core.extend(0..root);
            core.sort_unstable_by_key(|&rank| order[rank as usize]);
            (None, &core[..])
        } else {
            self.prefetch(root - 1);
            (Some(order[root as usize - 1]), self.oriented.earlier(root - 1))
        };
        meter.spend(16 + columns.len())?;
        if columns.len() + 1 + self.held.len() + self.optional.len() < self.min_size {
            return Ok(false);
        }
        let after = root..order.len() as u32;
        let later = match (self.kind, held) {
            (Kind::All, _) => &[],
            (Kind::Maximal, None) => {
                *later = after.collect();
                &later[..]
            }
            (Kind::Maximal, Some(vertex)) => {
                gather(self.graph.neighbours(vertex), ranks, after, later, 0)
            }
        };

        if Arc::strong_count(&node.matrix) > 1 {
            node.matrix = Arc::default();
        }
        let matrix = Arc::make_mut(&mut node.matrix);
        let lists = Lists { graph: &self.oriented, ranks: columns, later };
        let loaded = loader.load_words(self.machine, lists, &mut matrix.words, meter)?;
        let Some(excluded) = loaded else { return Ok(false) };
        matrix.names.clear();
        matrix.names.extend(columns.iter().map(|&rank| order[rank as usize]));
        node.cover_matrix(excluded);
        node.tracks_excluded = self.kind == Kind::Maximal;
        node.optional.clone_from(&self.optional);
        node.held.clone_from(&self.held);
        held.into_iter().for_each(|vertex| node.hold(vertex));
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

/// The vertices that fit `held` and are not `candidates`. Hubs come first, so that no list of earlier
/// neighbours is long.
fn excluded(graph: &Graph, held: &[Vertex], candidates: &[Vertex]) -> Vec<Vertex> {
    let (mut excluded, mut candidates) = (graph.common_neighbours(held), candidates.to_vec());
    candidates.sort_unstable();
    excluded.retain(|vertex| candidates.binary_search(vertex).is_err());
    excluded.sort_by_key(|&vertex| Reverse(graph.degree(vertex)));
    excluded
}
