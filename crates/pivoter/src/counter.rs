//! The upper levels of the pivot tree.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Query, Vertex, Weight};
use clique_kernel::Cpu;
use clique_search::{Explorer, Node, Role, Small};
use num_bigint::BigUint;

use crate::per_vertex::PerVertex;
use crate::small::{Sizes, SmallCounter};
use crate::subtotals::{Number, Subtotals, Wanted};
use crate::tally::Tally;

/// Of the candidates' cliques, only the empty one.
const HELD_ALONE: &[u32] = &[1];

/// So many candidates have fewer than 2^31 edges, which leaves a `u32` room for the rest.
const MAX_BY_DEGREES: usize = 1 << 16;

/// One thread's search. The paper's pivots are the optional vertices of a [`Node`].
pub(crate) struct Counter<'g> {
    graph: &'g Graph,
    query: Query,
    small: SmallCounter,
    /// For the subsets of up to 32 pivots, whose numbers fit a word.
    subtotals: Subtotals<u32>,
    weights: Vec<Weight>,
    pub(crate) tally: Tally,
    pub(crate) per_vertex: Option<PerVertex>,
}

impl Explorer for Counter<'_> {
    #[inline(always)]
    fn explore<C: Cpu>(&mut self, cpu: C, node: &mut Node, meter: &mut Meter) -> Flow {
        if !node.heed_upper_bounds(self.graph, &self.query) {
            return Ok(());
        }
        if self.query.bounds_weight() && self.explore_by_weight(cpu, node, meter)? {
            return Ok(());
        }
        let most = self.query.sizes().end() - node.held().len();
        if most == 0 {
            self.record(node, HELD_ALONE, meter);
            return Ok(());
        }
        if (Small::CAPACITY + 1..=MAX_BY_DEGREES).contains(&node.candidate_count()) {
            if most == 1 || node.is_independent() {
                self.count_singly(node, meter);
                return Ok(());
            } else if most == 2 {
                return self.count_by_degrees(cpu, node, meter);
            }
        }
        while node.candidate_count() > Small::CAPACITY {
            node.survey(cpu, meter)?;
            if !node.absorb_universal(Role::Optional) {
                node.branch_around_pivot(Role::Optional);
                return node.narrow_branches(self.graph, &self.query, meter);
            }
        }
        self.count_small(cpu, node, meter)
    }
}

impl<'g> Counter<'g> {
    pub(crate) fn new(graph: &'g Graph, query: Query, per_vertex: Option<PerVertex>) -> Self {
        Counter {
            graph,
            query,
            small: SmallCounter::default(),
            subtotals: Subtotals::default(),
            weights: Vec::new(),
            tally: Tally::default(),
            per_vertex,
        }
    }

    /// Completes the tally.
    pub(crate) fn settle(&mut self) {
        self.small.settle(&mut self.tally);
    }

    /// Deals with `node` if a bound on weight cuts through it, and says whether one does.
    fn explore_by_weight<C: Cpu>(
        &mut self,
        cpu: C,
        node: &mut Node,
        meter: &mut Meter,
    ) -> Flow<bool> {
        let whole = Wanted { weights: self.query.weights(), most: *self.query.sizes().end() };
        let Some(wanted) = whole.after(node.held().len(), self.graph.weight_of(node.held())) else {
            return Ok(true);
        };
        let others = node.candidates().chain(node.optional().iter().copied());
        self.weights.clear();
        self.weights.extend(others.map(|vertex| self.graph.weight(vertex)));
        let total = self.weights.iter().sum();
        if wanted.spans(total) {
            return Ok(false);
        } else if total < *wanted.weights.start() {
            return Ok(true);
        }
        // A node has pivots only below one that is tractable.
        if node.optional().is_empty() && !wanted.is_tractable(&mut self.weights) {
            return self.take_one_by_one(cpu, node, meter).map(|()| true);
        }
        while node.candidate_count() > 0 && wanted.most > 0 {
            node.survey(cpu, meter)?;
            if !node.absorb_universal(Role::Optional) {
                node.branch_around_pivot(Role::Optional);
                return node.narrow_branches(self.graph, &self.query, meter).map(|()| true);
            }
        }
        if node.optional().len() > Small::CAPACITY {
            self.count_leaf(&mut Subtotals::<BigUint>::default(), node, &wanted, meter)?;
        } else {
            let mut subtotals = std::mem::take(&mut self.subtotals);
            self.count_leaf(&mut subtotals, node, &wanted, meter)?;
            self.subtotals = subtotals;
        }
        Ok(true)
    }

    /// Counts the held vertices of `node` with each `wanted` subset of its pivots.
    fn count_leaf<N: Number>(
        &mut self,
        subtotals: &mut Subtotals<N>,
        node: &Node,
        wanted: &Wanted,
        meter: &mut Meter,
    ) -> Flow {
        let Counter { graph, weights, tally, per_vertex, .. } = self;
        weights.clear();
        weights.extend(node.optional().iter().map(|&vertex| graph.weight(vertex)));
        weights.sort_unstable_by(|first, second| second.cmp(first));
        let (held, sizes) = (node.held(), subtotals.count(weights, wanted, meter)?);
        N::tally(tally, held.len(), sizes);
        let Some(per_vertex) = per_vertex else { return Ok(()) };
        N::credit(per_vertex, held, held.len(), sizes);
        // The cliques of a pivot are those of the others, with one more held.
        let mut pivots: Vec<Vertex> = node.optional().to_vec();
        pivots.sort_unstable_by_key(|&vertex| graph.weight(vertex));
        for alike in pivots.chunk_by(|&u, &v| graph.weight(u) == graph.weight(v)) {
            let weight = graph.weight(alike[0]);
            let Some(wanted) = wanted.after(1, weight) else { break };
            let place = weights.partition_point(|&other| other > weight);
            weights.remove(place);
            N::credit(per_vertex, alike, held.len() + 1, subtotals.count(weights, &wanted, meter)?);
            weights.insert(place, weight);
        }
        Ok(())
    }

    /// Branches without a pivot, where the weights are too many to count subsets by them.
    #[inline(always)]
    fn take_one_by_one<C: Cpu>(&mut self, cpu: C, node: &mut Node, meter: &mut Meter) -> Flow {
        if self.query.admits(self.graph, node.held()) {
            self.record(node, HELD_ALONE, meter);
        }
        if node.candidate_count() > 0 && node.held().len() < *self.query.sizes().end() {
            node.survey(cpu, meter)?;
            node.branch_on_all();
            node.narrow_branches(self.graph, &self.query, meter)?;
        }
        Ok(())
    }

    /// Counts the cliques that take at most one candidate.
    fn count_singly(&mut self, node: &Node, meter: &mut Meter) {
        self.record(node, &[1, node.candidate_count() as u32], meter);
        if let Some(per_vertex) = &mut self.per_vertex {
            let candidates: Vec<Vertex> = node.candidates().collect();
            per_vertex.add(&candidates, node.held().len() + 1, node.optional().len(), HELD_ALONE);
        }
    }

    /// Counts the cliques that take at most two candidates: their vertices and edges.
    #[inline(always)]
    fn count_by_degrees<C: Cpu>(&mut self, cpu: C, node: &mut Node, meter: &mut Meter) -> Flow {
        node.survey(cpu, meter)?;
        let edges = node.candidate_degrees().iter().sum::<u32>() / 2;
        self.record(node, &[1, node.candidate_count() as u32, edges], meter);
        if let Some(per_vertex) = &mut self.per_vertex {
            let (held, optional) = (node.held().len(), node.optional().len());
            for (vertex, &degree) in node.candidates().zip(node.candidate_degrees()) {
                per_vertex.add(&[vertex], held + 1, optional, &[1, degree]);
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn count_small<C: Cpu>(&mut self, cpu: C, node: &Node, meter: &mut Meter) -> Flow {
        let (held, optional) = (node.held().len(), node.optional().len());
        let fewest = self.query.sizes().start().saturating_sub(held + optional);
        let most = self.query.sizes().end() - held;
        node.shrink(cpu, &mut self.small.graph);
        if self.per_vertex.is_none() && self.small.gather(cpu, (held, optional), fewest, most) {
            return self.small.report(meter);
        }
        self.settle();
        let mut sizes: Sizes = [0; _];
        let all = self.small.graph.all();
        let len = self.small.count(cpu, all, fewest, most, &mut sizes);
        self.record(node, &sizes[..len], meter);
        if let Some(per_vertex) = &mut self.per_vertex {
            // The cliques of a candidate are those of its neighbourhood, with one more held.
            for (index, vertex) in node.candidates().enumerate() {
                let (neighbours, fewest) = (self.small.graph.row(index), fewest.saturating_sub(1));
                let len = self.small.count(cpu, neighbours, fewest, most - 1, &mut sizes);
                per_vertex.add(&[vertex], held + 1, optional, &sizes[..len]);
            }
        }
        self.small.report(meter)
    }

    /// Counts the cliques of `node`, given how many of each size its candidates have.
    #[inline(always)]
    fn record(&mut self, node: &Node, sizes: &[u32], meter: &mut Meter) {
        let (held, optional) = (node.held().len(), node.optional().len());
        self.tally.add(held, optional, sizes);
        let Some(per_vertex) = &mut self.per_vertex else { return };
        per_vertex.add(node.held(), held, optional, sizes);
        if optional > 0 {
            per_vertex.add(node.optional(), held + 1, optional - 1, sizes);
        }
        meter.charge((held + optional) * (4 + optional / 32));
    }
}
