//! The lower levels of the pivot tree, within a small subproblem.

use clique_core::internal::{Flow, Meter};
use clique_kernel::{Cpu, SUBSET_VERTICES};
use clique_search::{Small, members};

use crate::tally::Tally;

/// About the nanoseconds that a node takes.
const NODE_WORK: usize = 24;

/// A number of cliques for each size from 0. None passes 32 choose 16.
pub(crate) type Sizes = [u32; Small::CAPACITY + 1];

/// The leaves of nodes with no more pivots and held vertices than these are gathered in one table.
const GATHERED_PIVOTS: usize = 63;
const GATHERED_HELD: usize = 8;

/// So many nodes, and those of one more subproblem, cannot overflow a `u32`.
const GATHERED_NODES: usize = 1 << 24;

/// Counts the cliques of a small subproblem.
pub(crate) struct SmallCounter {
    pub(crate) graph: Small,
    /// The leaves, by their numbers of pivots and of held vertices.
    leaves: [[u32; GATHERED_HELD + Small::CAPACITY + SUBSET_VERTICES];
        GATHERED_PIVOTS + Small::CAPACITY + 1],
    /// The nodes whose leaves are in the table. Without any, it is all zero between counts.
    gathered: usize,
    most_pivots: usize,
    fewest: usize,
    most: usize,
    nodes: usize,
}

impl Default for SmallCounter {
    fn default() -> SmallCounter {
        let (graph, leaves) = (Small::default(), [[0; _]; _]);
        SmallCounter { graph, leaves, gathered: 0, most_pivots: 0, fewest: 0, most: 0, nodes: 0 }
    }
}

impl SmallCounter {
    /// Keeps the leaves below a node until they are [settled](Self::settle), if they fit, and says
    /// whether they do. Only the cliques that add from `fewest` to `most` are sure to be among them.
    #[inline(always)]
    pub(crate) fn gather<C: Cpu>(
        &mut self,
        cpu: C,
        (held, pivots): (usize, usize),
        fewest: usize,
        most: usize,
    ) -> bool {
        let fits =
            held <= GATHERED_HELD && pivots <= GATHERED_PIVOTS && self.gathered < GATHERED_NODES;
        if fits {
            (self.fewest, self.most) = (fewest + held + pivots, most + held);
            self.visit(cpu, self.graph.all(), held, pivots);
            self.gathered += self.nodes;
        }
        fits
    }

    /// Moves the gathered leaves to `tally`.
    pub(crate) fn settle(&mut self, tally: &mut Tally) {
        if std::mem::take(&mut self.gathered) > 0 {
            for (pivots, leaves) in self.leaves[..=self.most_pivots].iter_mut().enumerate() {
                let len = leaves.iter().rposition(|&count| count > 0).map_or(0, |last| last + 1);
                tally.add(0, pivots, &leaves[..len]);
                leaves.fill(0);
            }
        }
    }

    /// Counts the cliques among `candidates`, the empty one included, and returns how many of
    /// `sizes` can matter. Only the counts from `fewest` to `most` are sure to be complete. No
    /// leaves may be waiting to be settled.
    #[inline(always)]
    pub(crate) fn count<C: Cpu>(
        &mut self,
        cpu: C,
        candidates: u32,
        fewest: usize,
        most: usize,
        sizes: &mut Sizes,
    ) -> usize {
        (self.fewest, self.most, self.most_pivots) = (fewest, most, 0);
        self.visit(cpu, candidates, 0, 0);
        // A pivot multiplies the polynomial of sizes by 1 + x: this is Horner's rule.
        *sizes = [0; _];
        for leaves in self.leaves[..=self.most_pivots].iter_mut().rev() {
            let before = *sizes;
            sizes[0] += leaves[0];
            for size in 1..sizes.len() {
                sizes[size] += before[size - 1] + leaves[size];
            }
            *leaves = [0; _];
        }
        most.min(candidates.count_ones() as usize) + 1
    }

    /// Reports the nodes since the last report.
    #[inline(always)]
    pub(crate) fn report(&mut self, meter: &mut Meter) -> Flow {
        meter.add_nodes(self.nodes as u64);
        meter.spend(NODE_WORK * std::mem::take(&mut self.nodes))
    }

    #[inline(always)]
    fn visit<C: Cpu>(&mut self, cpu: C, candidates: u32, held: usize, pivots: usize) {
        self.nodes += 1;
        self.most_pivots = self.most_pivots.max(pivots);
        let leaves = self.leaves[pivots][held..].first_chunk_mut::<{ SUBSET_VERTICES + 1 }>();
        let [alone, larger @ ..] = leaves.expect("a row has room for eight more vertices");
        if candidates.count_ones() as usize <= SUBSET_VERTICES {
            *alone += 1;
            cpu.tally(self.graph.cliques(cpu, candidates), larger);
        } else if held + 1 >= self.most {
            *alone += 1;
            larger[0] += candidates.count_ones();
        } else {
            self.expand(cpu, candidates, held, pivots);
        }
    }

    /// A clique lies within the pivot and its neighbours, or else has a first vertex outside them.
    fn expand<C: Cpu>(&mut self, cpu: C, mut candidates: u32, held: usize, pivots: usize) {
        cpu.call(
            #[inline(always)]
            move || {
                let needed = self.fewest.saturating_sub(held + pivots);
                if self.graph.narrow_branches(candidates, candidates, needed) == 0 {
                    return;
                }
                let pivot = cpu.pivot(self.graph.rows(), candidates.into(), candidates).index();
                let neighbours = candidates & self.graph.row(pivot);
                for vertex in members(candidates & !neighbours) {
                    let is_pivot = usize::from(vertex == pivot);
                    candidates ^= 1 << vertex;
                    let next = candidates & self.graph.row(vertex);
                    self.visit(cpu, next, held + 1 - is_pivot, pivots + is_pivot);
                }
            },
        );
    }
}
