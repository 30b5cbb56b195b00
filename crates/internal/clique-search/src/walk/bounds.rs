//! What the bounds of a query rule out at a node.

use std::ops::RangeInclusive;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Query, Vertex, Weight};
use clique_kernel::words::{contains, remove};
use clique_kernel::{Cpu, SUBSET_VERTICES};

use super::Node;

/// A node of the walk costs several of a small subproblem, so its colouring must leave less
/// than one candidate in this many.
const WORTHWHILE: usize = 4;

impl Node {
    /// Excludes the candidates that are too heavy to join. Says whether the held vertices
    /// themselves are within the upper bounds.
    #[inline(always)]
    pub fn heed_upper_bounds(&mut self, graph: &Graph, query: &Query) -> bool {
        self.held.len() <= *query.sizes().end()
            && (*query.weights().end() == Weight::MAX || self.exclude_too_heavy(graph, query))
    }

    fn exclude_too_heavy(&mut self, graph: &Graph, query: &Query) -> bool {
        let Some(room) = query.weights().end().checked_sub(graph.weight_of(&self.held)) else {
            return false;
        };
        for index in 0..self.members.len() {
            let column = self.members[index];
            if graph.weight(self.matrix.names[column as usize]) > room {
                self.exclude(column);
            }
        }
        self.members.retain(|&column| contains(&self.candidates, column));
        true
    }

    /// How many candidates a wanted clique can take, in a node without optional vertices whose
    /// held ones are within the upper bounds.
    #[inline(always)]
    pub fn wanted_additions(&mut self, graph: &Graph, query: &Query) -> RangeInclusive<usize> {
        let fewest = query.sizes().start().saturating_sub(self.held.len());
        let most = query.sizes().end() - self.held.len();
        if !query.bounds_weight() {
            return fewest..=most;
        }
        let by_weight = self.additions_by_weight(graph, query);
        fewest.max(*by_weight.start())..=most.min(*by_weight.end())
    }

    /// From as many of the heaviest candidates as are enough, to as many of the lightest as fit.
    fn additions_by_weight(&mut self, graph: &Graph, query: &Query) -> RangeInclusive<usize> {
        let (held, wanted) = (graph.weight_of(&self.held), query.weights());
        let Node { members, matrix, keys: weights, .. } = self;
        weights.clear();
        weights.extend(members.iter().map(|&column| graph.weight(matrix.names[column as usize])));
        weights.sort_unstable();
        let before = |sum: &mut Weight, weight| Some(std::mem::replace(sum, *sum + weight));
        let heaviest = weights.iter().rev().chain([&0]).scan(held, before);
        let lightest = weights.iter().chain([&0]).scan(held, before).skip(1);
        heaviest.take_while(|sum| sum < wanted.start()).count()
            ..=lightest.take_while(|sum| sum <= wanted.end()).count()
    }

    /// Gives a small node the branches that a colouring by weight leaves, if they are few, and says
    /// whether it did. A small subproblem knows no weights, and would meet every light clique.
    #[inline(always)]
    pub fn branch_if_mostly_too_light<C: Cpu>(
        &mut self,
        cpu: C,
        graph: &Graph,
        query: &Query,
        meter: &mut Meter,
    ) -> Flow<bool> {
        if *query.weights().start() == 0 || self.members.len() <= SUBSET_VERTICES {
            return Ok(false);
        }
        let Some(needed) = self.missing_weight(graph, query) else { return Ok(false) };
        self.survey(cpu, meter)?;
        let limit = self.members.len() / WORTHWHILE;
        self.branch_beyond_colours(needed, |vertex| graph.weight(vertex), limit, meter)
    }

    /// Changes to the branches that a colouring leaves, if the cliques must still grow to reach
    /// the least size or weight of `query`, and if those are fewer.
    pub fn narrow_branches(&mut self, graph: &Graph, query: &Query, meter: &mut Meter) -> Flow {
        let size = query.sizes().start().saturating_sub(self.held.len() + self.optional.len());
        if size > 1 {
            self.branch_beyond_colours(size as Weight, |_| 1, self.branches.len(), meter)?;
        }
        if let Some(needed) = self.missing_weight(graph, query) {
            let limit = self.branches.len();
            self.branch_beyond_colours(needed, |vertex| graph.weight(vertex), limit, meter)?;
        }
        Ok(())
    }

    /// The weight that the candidates must add, if any.
    fn missing_weight(&self, graph: &Graph, query: &Query) -> Option<Weight> {
        let least = Some(*query.weights().start()).filter(|&least| least > 0)?;
        let reached = graph.weight_of(&self.held) + graph.weight_of(&self.optional);
        least.checked_sub(reached).filter(|&missing| missing > 0)
    }

    /// Branches on the candidates that a colouring leaves, if they are fewer than `limit`, and says
    /// whether it did.
    ///
    /// Each class covers the same part of the weight of each of its vertices, and a clique has at
    /// most one of them. So while those parts sum to less than `needed`, a clique that weighs
    /// enough has a vertex that is not wholly covered.
    fn branch_beyond_colours(
        &mut self,
        needed: Weight,
        weight: impl Fn(Vertex) -> Weight,
        limit: usize,
        meter: &mut Meter,
    ) -> Flow<bool> {
        let mut allowance = needed - 1;
        let Node { matrix, members, candidates, keys: rests, .. } = self;
        rests.resize(matrix.names.len(), 0);
        for &column in &*members {
            rests[column as usize] = weight(matrix.names[column as usize]);
        }
        let (mut uncovered, mut free, mut class) = (candidates.clone(), Vec::new(), Vec::new());
        loop {
            free.clone_from(&uncovered);
            for index in 0..free.len() {
                while free[index] != 0 {
                    let column = 64 * index as u32 + free[index].trailing_zeros();
                    free[index] &= free[index] - 1;
                    if rests[column as usize] <= allowance {
                        class.push(column);
                        let row = matrix.row(column);
                        free.iter_mut().zip(row).for_each(|(word, row)| *word &= !row);
                    }
                }
            }
            meter.spend((2 + class.len()) * (4 + free.len()))?;
            let Some(part) = class.iter().map(|&column| rests[column as usize]).min() else {
                break;
            };
            allowance -= part;
            for column in class.drain(..) {
                rests[column as usize] -= part;
                if rests[column as usize] == 0 {
                    remove(&mut uncovered, column);
                }
            }
        }
        let left: u32 = uncovered.iter().map(|word| word.count_ones()).sum();
        if (left as usize) < limit {
            self.branch_where(|_, column| contains(&uncovered, column));
            self.optional_branch = None;
        }
        Ok((left as usize) < limit)
    }
}
