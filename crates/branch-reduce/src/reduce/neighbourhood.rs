//! The rules that read the edges among the neighbours of one vertex: simplicial vertices, folding,
//! funnels and twins (Akiba and Iwata 2016; with weights, Lamm and others 2019).

use clique_core::{Vertex, Weight};
use clique_kernel::ones;

use crate::marks::Marks;
use crate::remainder::{HUB_DEGREE, Remainder};

/// A set of the neighbours is one word.
const MAX_DEGREE: usize = 64;

/// A funnel may add this many more edges than it removes.
const MAX_NEW_EDGES: usize = 16;

const ABSENT: u8 = u8::MAX;

/// The neighbours of one vertex, numbered from 0. The last has the highest degree, and its list
/// is never read.
#[derive(Clone, Debug)]
pub(super) struct Neighbourhood {
    members: Vec<Vertex>,
    /// The number of each member; for any other vertex, `ABSENT`.
    numbers: Vec<u8>,
    /// For each member, the others that it is not adjacent to.
    non_neighbours: [u64; MAX_DEGREE],
    marks: Marks,
    is_weighted: bool,
}

impl Neighbourhood {
    pub(super) fn new(vertex_count: usize, is_weighted: bool) -> Neighbourhood {
        let (numbers, marks) = (vec![ABSENT; vertex_count], Marks::new(vertex_count));
        Neighbourhood { members: Vec::new(), numbers, non_neighbours: [0; _], marks, is_weighted }
    }

    /// Applies a rule to `vertex`, which has a neighbour, and says whether there was one.
    pub(super) fn reduce(&mut self, graph: &mut Remainder, vertex: Vertex) -> bool {
        if graph.degree(vertex) > MAX_DEGREE {
            return false;
        }
        graph.neighbours(vertex).clone_into(&mut self.members);
        let last = (0..self.members.len()).max_by_key(|&at| graph.degree(self.members[at]));
        self.members.swap(last.unwrap_or(0), graph.degree(vertex) - 1);
        (0..).zip(&self.members).for_each(|(number, &v)| self.numbers[v as usize] = number);
        graph.steps += 8 + 2 * self.members.len();
        let is_reduced = self.survey(graph, vertex)
            && (self.transfer(graph, vertex)
                || self.funnel(graph, vertex)
                || self.outweigh(graph, vertex))
            || self.merge_twin(graph, vertex);
        self.members.iter().for_each(|&member| self.numbers[member as usize] = ABSENT);
        is_reduced
    }

    fn all(&self) -> u64 {
        u64::MAX >> (64 - self.members.len())
    }

    /// Finds the non-neighbours, and says whether a rule may apply. It stops as soon as none can.
    fn survey(&mut self, graph: &mut Remainder, vertex: Vertex) -> bool {
        let (count, all) = (self.members.len(), self.all());
        let is_heaviest = self.members.iter().all(|&v| graph.weight(v) < graph.weight(vertex));
        // Those that every missing edge so far has as an end.
        let mut spouts = all;
        let mut last = all >> 1;
        for (number, &member) in self.members[..count - 1].iter().enumerate() {
            // The fold of two hubs repays the reading of one.
            let will_fold = count == 2 && graph.weight(member) <= graph.weight(vertex);
            if graph.degree(member) > HUB_DEGREE && !will_fold {
                return false;
            }
            let bit = |&other: &Vertex| 1u64.unbounded_shl(self.numbers[other as usize].into());
            let known = graph.neighbours(member).iter().fold(1 << number, |set, v| set | bit(v));
            graph.steps += graph.degree(member) / 2;
            let non_neighbours = all & !known;
            self.non_neighbours[number] = non_neighbours;
            last &= !((known >> (count - 1)) << number);
            match non_neighbours.count_ones() {
                0 => {}
                1 => spouts &= non_neighbours | 1 << number,
                _ => spouts &= 1 << number,
            }
            if spouts == 0 && !is_heaviest {
                return false;
            }
        }
        self.non_neighbours[count - 1] = last;
        true
    }

    fn is_clique(&self, set: u64) -> bool {
        ones(set).all(|number| self.non_neighbours[number] & set == 0)
    }

    /// If the neighbours are a clique, the set has just one of them and `vertex`. So each is worth
    /// only what it weighs beyond `vertex`.
    fn transfer(&self, graph: &mut Remainder, vertex: Vertex) -> bool {
        let (applies, weight) = (self.is_clique(self.all()), graph.weight(vertex));
        if applies {
            graph.defer(vertex, None);
            self.members.iter().for_each(|&member| graph.lighten(member, weight));
        }
        applies
    }

    /// If all neighbours but one, the *spout*, are a clique and none outweighs `vertex`, then some
    /// best set has `vertex` or the spout. So a vertex of that clique can stand for itself with the
    /// spout. At degree 2, this is folding.
    fn funnel(&mut self, graph: &mut Remainder, vertex: Vertex) -> bool {
        let weight = graph.weight(vertex);
        let is_spout = |&spout: &usize| {
            let (rest, member) = (self.all() & !(1 << spout), self.members[spout]);
            let copies = (self.non_neighbours[spout].count_ones() as usize)
                .saturating_sub(usize::from(graph.weight(member) <= weight));
            copies * (graph.degree(member) - 1) <= self.members.len() + MAX_NEW_EDGES
                && self.is_clique(rest)
                && ones(rest).all(|number| graph.weight(self.members[number]) <= weight)
        };
        let Some(number) = (0..self.members.len()).find(is_spout) else { return false };
        let (spout, heirs) = (self.members[number], self.non_neighbours[number]);
        let shortfall = weight.saturating_sub(graph.weight(spout));
        graph.defer(vertex, Some(spout));
        for beside in ones(self.all() & !heirs & !(1 << number)) {
            graph.exclude(self.members[beside]);
        }
        graph.lighten(spout, weight);
        for heir in ones(heirs).map(|number| self.members[number]) {
            if shortfall > 0 {
                graph.lighten(heir, shortfall);
            }
            if graph.has(heir) {
                graph.inherit(heir, spout, &mut self.marks);
            }
        }
        true
    }

    /// Takes `vertex` if no independent set of its neighbours is heavier. If only all of them
    /// together are, they become one vertex.
    fn outweigh(&mut self, graph: &mut Remainder, vertex: Vertex) -> bool {
        let weight = graph.weight(vertex);
        if !self.has_heavier(graph, self.all(), weight, &mut (4 * self.members.len())) {
            graph.include(vertex);
            return true;
        }
        let lightest = self.members.iter().map(|&member| graph.weight(member)).min().unwrap_or(0);
        let is_independent =
            ones(self.all()).all(|at| self.non_neighbours[at] | 1 << at == self.all());
        let folds = is_independent && graph.weight_of(&self.members) - lightest <= weight;
        if let Some((&leader, others)) = self.members.split_last().filter(|_| folds) {
            graph.defer(vertex, None);
            others.iter().for_each(|&other| graph.merge(other, leader, &mut self.marks));
            graph.lighten(leader, weight);
        }
        folds
    }

    /// Whether an independent set of `among` may weigh more than `room`, as far as `tries` show.
    fn has_heavier(
        &self,
        graph: &Remainder,
        mut among: u64,
        room: Weight,
        tries: &mut usize,
    ) -> bool {
        let weight = |number: usize| graph.weight(self.members[number]);
        let mut total: Weight = ones(among).map(weight).sum();
        while total > room {
            let Some(heaviest) = ones(among).max_by_key(|&number| weight(number)) else { break };
            let (Some(left), 1..) = (room.checked_sub(weight(heaviest)), *tries) else {
                return true;
            };
            *tries -= 1;
            if self.has_heavier(graph, among & self.non_neighbours[heaviest], left, tries) {
                return true;
            }
            (among, total) = (among & !(1 << heaviest), total - weight(heaviest));
        }
        false
    }

    /// Two vertices with the same neighbours are one, as heavy as both. Without weights that is done
    /// only at degree 3, where another rule then removes it.
    fn merge_twin(&mut self, graph: &mut Remainder, vertex: Vertex) -> bool {
        let count = self.members.len();
        let sparsest = self.members.iter().copied().min_by_key(|&member| graph.degree(member));
        let Some(via) = sparsest.filter(|_| self.is_weighted || count == 3) else { return false };
        let is_twin = |&other: &Vertex| {
            graph.degree(other) == count
                && other != vertex
                && graph.neighbours(other).iter().all(|&v| self.numbers[v as usize] != ABSENT)
        };
        let twin = graph.neighbours(via).iter().copied().take(HUB_DEGREE).find(is_twin);
        graph.steps += graph.degree(via).min(HUB_DEGREE);
        twin.inspect(|&twin| graph.merge(twin, vertex, &mut self.marks)).is_some()
    }
}
