//! The cliques of a cover, and groups of them that no independent set meets all of.
//!
//! Such a group is found by trying each vertex of one clique, and taking the last vertex of any clique
//! that this leaves (Li and Quan 2010). It lowers the bound by its least share.

use std::ops::Range;

use clique_core::{Vertex, Weight};

use crate::remainder::Remainder;

/// The vertices of a larger clique are not tried.
const MAX_TRIED: usize = 4;

/// A trial stops after it has taken this many vertices.
const MAX_TAKEN: usize = 32;

const NONE: usize = usize::MAX;

#[derive(Clone, Debug)]
pub(super) struct Cliques {
    cliques: Vec<Clique>,
    members: Vec<Member>,
    spots: Vec<Spot>,
    /// In a trial, the vertices that are ruled out, and the cliques that have one left.
    barred: Vec<Vertex>,
    units: Vec<usize>,
    /// The cliques that the failures so far rest on.
    group: Vec<usize>,
    trial: u64,
}

#[derive(Clone, Debug)]
struct Clique {
    members: Range<usize>,
    share: Weight,
    /// Its vertices that are not ruled out.
    open: usize,
    /// The last trial that failed because of it.
    blamed: u64,
}

#[derive(Clone, Copy, Debug)]
struct Member {
    vertex: Vertex,
    clique: usize,
    /// The same vertex in an earlier clique.
    earlier: usize,
}

#[derive(Clone, Copy, Debug)]
struct Spot {
    /// The vertex in its last clique.
    member: usize,
    /// The clique whose chosen vertex rules it out.
    barred_by: usize,
}

impl Cliques {
    pub(super) fn new(vertex_count: usize) -> Cliques {
        let (cliques, members, barred, units, group) = Default::default();
        let spots = vec![Spot { member: NONE, barred_by: NONE }; vertex_count];
        Cliques { cliques, members, spots, barred, units, group, trial: 0 }
    }

    pub(super) fn clear(&mut self) {
        self.cliques.clear();
        self.members.drain(..).for_each(|member| self.spots[member.vertex as usize].member = NONE);
    }

    pub(super) fn push(&mut self, vertices: &[Vertex], share: Weight) {
        let (start, clique) = (self.members.len(), self.cliques.len());
        for &vertex in vertices {
            let earlier =
                std::mem::replace(&mut self.spots[vertex as usize].member, self.members.len());
            self.members.push(Member { vertex, clique, earlier });
        }
        self.cliques.push(Clique {
            members: start..self.members.len(),
            share,
            open: vertices.len(),
            blamed: 0,
        });
    }

    pub(super) fn lower(&mut self, graph: &mut Remainder, mut excess: Weight) -> Option<Weight> {
        for size in 1..=MAX_TRIED {
            for clique in (0..self.cliques.len()).rev() {
                while self.cliques[clique].open == size && self.is_refuted(graph, clique) {
                    let least =
                        self.group.iter().map(|&at| self.cliques[at].share).min().unwrap_or(0);
                    self.group.iter().for_each(|&at| self.cliques[at].share -= least);
                    excess = excess.checked_sub(least).filter(|&left| left > 0)?;
                }
            }
        }
        Some(excess)
    }

    pub(super) fn exclude_failing(&mut self, graph: &mut Remainder, excess: Weight) -> bool {
        let before = graph.now();
        if self.cliques.iter().all(|clique| clique.share < excess) {
            return false;
        }
        for member in 0..self.members.len() {
            let Member { vertex, clique, earlier } = self.members[member];
            if earlier == NONE && self.propagate(graph, vertex, clique, excess).is_some() {
                graph.exclude(vertex);
            }
            self.undo();
        }
        graph.now() != before
    }

    /// Whether each vertex of `clique` fails. If so, `group` has the cliques that show it, once each.
    fn is_refuted(&mut self, graph: &mut Remainder, clique: usize) -> bool {
        self.group.clear();
        self.group.push(clique);
        let Clique { members, share, .. } = self.cliques[clique].clone();
        let is_refuted = share > 0
            && members.into_iter().all(|member| {
                let emptied = self.propagate(graph, self.members[member].vertex, clique, 1);
                emptied.inspect(|&emptied| self.blame(emptied, clique));
                self.undo();
                emptied.is_some()
            });
        self.group.sort_unstable();
        self.group.dedup();
        is_refuted
    }

    /// Takes `vertex` for `clique`, and what follows if each clique of the `least` share or more must
    /// have one. Returns such a clique that is left without.
    fn propagate(
        &mut self,
        graph: &mut Remainder,
        mut vertex: Vertex,
        mut clique: usize,
        least: Weight,
    ) -> Option<usize> {
        self.units.clear();
        let mut emptied = None;
        for taken in 0..MAX_TAKEN {
            graph.steps += 4 + 2 * graph.degree(vertex);
            for &other in graph.neighbours(vertex) {
                let spot = &mut self.spots[other as usize];
                if spot.barred_by != NONE {
                    continue;
                }
                spot.barred_by = clique;
                self.barred.push(other);
                let mut next = spot.member;
                while let Some(member) = self.members.get(next) {
                    let hit = &mut self.cliques[member.clique];
                    (hit.open, next) = (hit.open - 1, member.earlier);
                    match hit.open {
                        0 if hit.share >= least => emptied = Some(member.clique),
                        1 if hit.share >= least && member.clique != clique => {
                            self.units.push(member.clique)
                        }
                        _ => {}
                    }
                }
                if emptied.is_some() {
                    return emptied;
                }
            }
            clique = *self.units.get(taken)?;
            let mut members = self.members[self.cliques[clique].members.clone()]
                .iter()
                .map(|member| member.vertex);
            vertex = members
                .find(|&vertex| self.spots[vertex as usize].barred_by == NONE)
                .filter(|&vertex| graph.has(vertex))?;
        }
        None
    }

    /// Adds `emptied` to the group, with what ruled out its vertices, back to the clique that was `tried`.
    fn blame(&mut self, emptied: usize, tried: usize) {
        self.trial += 1;
        self.cliques[tried].blamed = self.trial;
        let mut next = self.group.len();
        self.group.push(emptied);
        while let Some(&clique) = self.group.get(next) {
            next += 1;
            for member in self.cliques[clique].members.clone() {
                let cause = self.spots[self.members[member].vertex as usize].barred_by;
                if let Some(reason) =
                    self.cliques.get_mut(cause).filter(|reason| reason.blamed != self.trial)
                {
                    reason.blamed = self.trial;
                    self.group.push(cause);
                }
            }
        }
    }

    fn undo(&mut self) {
        for vertex in self.barred.drain(..) {
            let spot = &mut self.spots[vertex as usize];
            spot.barred_by = NONE;
            let mut next = spot.member;
            while let Some(member) = self.members.get(next) {
                self.cliques[member.clique].open += 1;
                next = member.earlier;
            }
        }
    }
}
