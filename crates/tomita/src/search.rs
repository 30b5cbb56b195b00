//! The search itself, at two scales: a node of any size, and a small subproblem.

use std::ops::RangeInclusive;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Query};
use clique_kernel::{Cpu, Packer, SUBSET_VERTICES, Subsets};
use clique_search::{Node, Role, Small, members};

use crate::excluded::Excluded;

/// About the nanoseconds that a node of a small subproblem takes.
const NODE_WORK: usize = 32;

/// So few candidates are down to a leaf after three branches, and a pivot costs more than it saves.
const MAX_UNPIVOTED: u32 = SUBSET_VERTICES as u32 + 3;

/// Each node of a small subproblem passes over all its excluded vertices. So that it ends soon, a
/// hub's thousands are first thinned out by branching.
#[inline(always)]
fn is_small(node: &Node) -> bool {
    let limit = if node.excluded_count() <= 1024 { Small::CAPACITY } else { SUBSET_VERTICES };
    node.candidate_count() <= limit
}

/// Receives the maximal cliques of a small subproblem.
pub(crate) trait Sink {
    /// Learns that each clique of the next subproblem has `held` more vertices.
    #[inline(always)]
    fn begin(&mut self, _held: usize) {}

    /// Receives `clique`.
    fn one(&mut self, clique: u32);

    /// Receives the held vertices of `node` with each of its candidates.
    fn each_candidate(&mut self, node: &Node);

    /// Receives `clique` with each of `subsets` of the `candidates`.
    fn many<C: Cpu>(&mut self, cpu: C, clique: u32, candidates: u32, subsets: C::Subsets);
}

/// One thread's search.
#[derive(Clone, Debug)]
pub(crate) struct Search {
    graph: Graph,
    query: Query,
    small: Small,
    excluded: Excluded,
    /// How many vertices of `small` a clique may take.
    fewest: usize,
    most: usize,
    nodes: usize,
}

impl Search {
    pub(crate) fn new(graph: &Graph, query: Query) -> Search {
        let (graph, small, excluded) = (graph.clone(), Small::default(), Excluded::default());
        Search { graph, query, small, excluded, fewest: 0, most: 0, nodes: 0 }
    }

    pub(crate) fn sizes(&self) -> RangeInclusive<usize> {
        self.query.sizes()
    }

    /// Gives `node` its branches; or, if it is small or has no edge, gives its cliques to `sink`.
    /// Some of those may be out of bounds.
    #[inline(always)]
    pub(crate) fn explore<C: Cpu>(
        &mut self,
        cpu: C,
        node: &mut Node,
        sink: &mut impl Sink,
        meter: &mut Meter,
    ) -> Flow {
        while node.heed_upper_bounds(&self.graph, &self.query) {
            if is_small(node) {
                if node.branch_if_mostly_too_light(cpu, &self.graph, &self.query, meter)? {
                    break;
                }
                self.solve(cpu, node, sink);
                meter.add_nodes(self.nodes as u64);
                let work = NODE_WORK + node.excluded_count() / 4;
                return meter.spend(work * std::mem::take(&mut self.nodes));
            }
            if node.is_independent() {
                node.drop_dominated();
                sink.each_candidate(node);
                break;
            }
            node.survey(cpu, meter)?;
            if node.is_dominated() {
                break;
            }
            if !node.absorb_universal(Role::Held) {
                node.branch_around_pivot(Role::Held);
                node.narrow_branches(&self.graph, &self.query, meter)?;
                node.merge_last_branches();
                break;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn solve<C: Cpu>(&mut self, cpu: C, node: &mut Node, sink: &mut impl Sink) {
        sink.begin(node.held().len());
        (self.fewest, self.most) = node.wanted_additions(&self.graph, &self.query).into_inner();
        if node.candidate_count() == 0 {
            if node.excluded_count() == 0 {
                sink.one(0);
            }
            return;
        }
        node.shrink(cpu, &mut self.small);
        self.excluded.load(cpu, node, &self.small);
        self.visit(cpu, 0, self.small.all(), sink);
    }

    /// Finds the maximal cliques that add at least one of `candidates` to `clique`.
    #[inline(always)]
    fn visit<C: Cpu>(&mut self, cpu: C, clique: u32, candidates: u32, sink: &mut impl Sink) {
        self.nodes += 1;
        if candidates.count_ones() as usize > SUBSET_VERTICES {
            return self.expand(cpu, clique, candidates, sink);
        }
        let packer = Packer::new(cpu, candidates.into());
        let ruled_out = self.small.all_but_maximal(cpu, &packer, candidates)
            | self.excluded.dominated(cpu, clique.count_ones() as usize, &packer);
        sink.many(cpu, clique, candidates, ruled_out.complement(cpu));
    }

    /// The paper's EXPAND. Every maximal clique has a candidate that is not adjacent to the pivot,
    /// or else the pivot could join it.
    fn expand<C: Cpu>(&mut self, cpu: C, clique: u32, mut candidates: u32, sink: &mut impl Sink) {
        cpu.call(
            #[inline(always)]
            move || {
                let size = clique.count_ones() as usize;
                if size >= self.most {
                    return;
                }
                let mut branches = candidates;
                if candidates.count_ones() > MAX_UNPIVOTED {
                    branches &= !self.excluded.pivot_row(cpu, size, candidates);
                }
                let needed = self.fewest.saturating_sub(size);
                for vertex in members(self.small.narrow_branches(branches, candidates, needed)) {
                    // One leaf stands for all the branches that are left.
                    if candidates.count_ones() as usize <= SUBSET_VERTICES {
                        return self.visit(cpu, clique, candidates, sink);
                    }
                    let (clique, next) =
                        (clique | 1 << vertex, candidates & self.small.row(vertex));
                    let any_excluded = self.excluded.descend(size, vertex);
                    if next != 0 {
                        self.visit(cpu, clique, next, sink);
                    } else if !any_excluded {
                        sink.one(clique);
                    }
                    candidates ^= 1 << vertex;
                }
            },
        );
    }
}
