//! The cliques of the relaxation. There may be exponentially many, so only those that matter are kept.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use fastrand::Rng;

use crate::marks::Marks;
use crate::remainder::HUB_DEGREE;

/// A clique is added if its levels come to more than this.
const OVERFULL: f64 = 1.02;

/// One without a price is dropped if they come to less than this.
const SLACK: f64 = 0.9;

/// In mean weights.
const STIFFNESS: f64 = 2.0;

#[derive(Clone, Debug)]
pub(super) struct Pool {
    graph: Graph,
    pub(super) cliques: Vec<Clique>,
    /// For each vertex, the numbers of its cliques.
    pub(super) memberships: Vec<Vec<u32>>,
    pub(super) levels: Vec<f64>,
    /// The unit of the prices: the gain that raises a level by 1 in a sweep.
    pub(super) stiffness: f64,
    marks: Marks,
    /// Unsettles the order of near equals, so that each round tries other cliques.
    random: Rng,
}

#[derive(Clone, Debug)]
pub(super) struct Clique {
    /// Ascending.
    pub(super) members: Box<[Vertex]>,
    pub(super) price: f64,
}

impl Pool {
    pub(super) fn new(graph: &Graph) -> Pool {
        let count = graph.vertex_count();
        let (memberships, levels) = (vec![Vec::new(); count], vec![1.0; count]);
        let stiffness = STIFFNESS * graph.total_weight().max(1) as f64 / count.max(1) as f64;
        Pool {
            graph: graph.clone(),
            stiffness,
            cliques: Vec::new(),
            memberships,
            levels,
            marks: Marks::new(count),
            random: Rng::with_seed(0),
        }
    }

    /// Drops the cliques that have room to spare, and looks for an overfull one at each of `vertices`.
    pub(super) fn renew(&mut self, vertices: &[Vertex], meter: &mut Meter) -> Flow {
        let mut cliques = std::mem::take(&mut self.cliques);
        self.memberships.iter_mut().for_each(Vec::clear);
        cliques.retain(|clique| clique.price > 0.0 || self.level_of(&clique.members) >= SLACK);
        for clique in cliques {
            meter.spend(20 + 4 * clique.members.len())?;
            self.add(clique);
        }
        let first_new = self.cliques.len() as u32;
        for &vertex in vertices {
            let is_served =
                self.memberships[vertex as usize].last().is_some_and(|&last| last >= first_new);
            if self.levels[vertex as usize] == 0.0 || is_served {
                continue;
            }
            let Some(members) = self.grow(vertex, meter)? else { continue };
            let is_same = |&number: &u32| self.cliques[number as usize].members == members;
            if !self.memberships[vertex as usize].iter().any(is_same) {
                // As if it had been priced, so that the next cliques are others.
                let level = self.level_of(&members);
                members.iter().for_each(|&member| self.levels[member as usize] /= level);
                self.add(Clique { members, price: 0.0 });
            }
        }
        Ok(())
    }

    fn level_of(&self, vertices: &[Vertex]) -> f64 {
        vertices.iter().map(|&vertex| self.levels[vertex as usize]).sum()
    }

    fn add(&mut self, clique: Clique) {
        let number = self.cliques.len() as u32;
        clique.members.iter().for_each(|&member| self.memberships[member as usize].push(number));
        self.cliques.push(clique);
    }

    /// A maximal clique with `vertex`, the others by falling level, if that comes out overfull.
    fn grow(&mut self, vertex: Vertex, meter: &mut Meter) -> Flow<Option<Box<[Vertex]>>> {
        let Pool { graph, levels, marks, random, .. } = self;
        let (mut members, mut candidates) = (vec![vertex], graph.neighbours(vertex).to_vec());
        let mut merit =
            |&v: &Vertex| ((levels[v as usize] + 0.01) * (3.0 + random.f64())).to_bits();
        candidates.sort_by_cached_key(&mut merit);
        meter.spend(30 + 15 * candidates.len())?;
        let mut level = levels[vertex as usize];
        while let Some(next) = candidates.pop() {
            if level <= OVERFULL && levels[next as usize] == 0.0 {
                break;
            }
            members.push(next);
            level += levels[next as usize];
            meter.spend(20 + candidates.len() + graph.degree(next).min(HUB_DEGREE) / 2)?;
            if graph.degree(next) > HUB_DEGREE.max(16 * candidates.len()) {
                candidates.retain(|&other| graph.has_edge(next, other));
            } else {
                marks.reset_to(graph.neighbours(next));
                candidates.retain(|&other| marks.contains(other));
            }
        }
        members.sort_unstable();
        Ok((level > OVERFULL).then(|| members.into()))
    }
}
