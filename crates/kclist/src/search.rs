//! The search itself, at two scales: a node of any size, and a small subproblem.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Query};
use clique_kernel::{Cpu, SUBSET_VERTICES, Subsets};
use clique_search::{Batch, Explorer, Node, Role, Small, members};

/// About the nanoseconds that a node of a small subproblem takes.
const NODE_WORK: usize = 16;

/// One thread's search.
pub(crate) struct Search<'g> {
    graph: &'g Graph,
    query: Query,
    small: Small,
    /// How many vertices of `small` a clique may take.
    fewest: usize,
    most: usize,
    batch: Batch,
    nodes: usize,
}

impl AsMut<Batch> for Search<'_> {
    fn as_mut(&mut self) -> &mut Batch {
        &mut self.batch
    }
}

impl Explorer for Search<'_> {
    #[inline(always)]
    fn explore<C: Cpu>(&mut self, cpu: C, node: &mut Node, meter: &mut Meter) -> Flow {
        if !node.heed_upper_bounds(self.graph, &self.query) {
            return Ok(());
        }
        (self.fewest, self.most) = node.wanted_additions(self.graph, &self.query).into_inner();
        if node.candidate_count() > Small::CAPACITY && node.is_independent() {
            self.most = self.most.min(1);
        }
        if self.fewest > self.most.min(node.candidate_count()) {
            return Ok(());
        }
        if self.most > 0 && self.fits_a_batch(node.candidate_count()) {
            if node.branch_if_mostly_too_light(cpu, self.graph, &self.query, meter)? {
                return Ok(());
            }
            node.shrink(cpu, &mut self.small);
            self.batch.name(node);
            self.visit(cpu, 0, self.small.all());
            meter.add_nodes(self.nodes as u64);
            return meter.spend(NODE_WORK * std::mem::take(&mut self.nodes));
        }
        if self.fewest == 0 || self.most == 1 {
            self.batch.name(node);
            self.batch.sets.extend((self.fewest == 0).then_some(0));
        }
        match self.most {
            0 => {}
            1 => self.batch.push_each_candidate(node),
            _ => {
                node.survey(cpu, meter)?;
                if self.fewest == node.candidate_count() {
                    self.take_every_candidate(node);
                } else {
                    node.branch_on_all();
                    node.narrow_branches(self.graph, &self.query, meter)?;
                }
            }
        }
        Ok(())
    }
}

impl<'g> Search<'g> {
    pub(crate) fn new(graph: &'g Graph, query: Query) -> Search<'g> {
        let (small, batch) = Default::default();
        Search { graph, query, small, fewest: 0, most: 0, batch, nodes: 0 }
    }

    /// Whether so many candidates are sure to have no more than 2^18 cliques to offer.
    fn fits_a_batch(&self, candidates: usize) -> bool {
        candidates <= if self.most <= 5 { Small::CAPACITY } else { 18 }
    }

    /// Finds the clique that has all the candidates of a surveyed node, if they are one.
    fn take_every_candidate(&mut self, node: &mut Node) {
        node.absorb_universal(Role::Held);
        if node.candidate_count() == 0 {
            self.batch.name(node);
            self.batch.sets.push(0);
        }
    }

    /// Finds `clique`, and the cliques that add `candidates` to it.
    #[inline(always)]
    fn visit<C: Cpu>(&mut self, cpu: C, clique: u32, candidates: u32) {
        self.nodes += 1;
        let size = clique.count_ones() as usize;
        let (fewest, most) = (self.fewest.saturating_sub(size), self.most - size);
        if most <= 1 {
            self.batch.sets.extend((fewest == 0).then_some(clique));
            if most == 1 {
                self.batch.sets.extend(members(candidates).map(|vertex| clique | 1 << vertex));
            }
        } else if candidates.count_ones() as usize <= SUBSET_VERTICES {
            let too_small = C::Subsets::smaller_than(cpu, fewest);
            let sized =
                too_small.complement(cpu) & C::Subsets::smaller_than(cpu, most.saturating_add(1));
            let subsets = self.small.cliques(cpu, candidates) & sized;
            self.batch.push_each(cpu, clique, candidates, subsets);
        } else {
            self.batch.sets.extend((fewest == 0).then_some(clique));
            self.expand(cpu, clique, candidates, fewest);
        }
    }

    fn expand<C: Cpu>(&mut self, cpu: C, clique: u32, mut candidates: u32, fewest: usize) {
        cpu.call(
            #[inline(always)]
            move || {
                for vertex in members(self.small.narrow_branches(candidates, candidates, fewest)) {
                    candidates ^= 1 << vertex;
                    self.visit(cpu, clique | 1 << vertex, candidates & self.small.row(vertex));
                }
            },
        );
    }
}
