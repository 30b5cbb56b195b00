//! The choice of a node's branches, and the survey that it rests on.

use std::sync::Arc;

use clique_core::internal::{Flow, Meter};
use clique_kernel::Cpu;
use clique_kernel::words::{contains, remove};

use super::Node;
use super::matrix::Matrix;
use super::node::REST;
use crate::Small;

/// Up to this many branches are sorted by counting the smaller keys, which has no branches.
const MAX_RANKED: usize = 64;

/// What a candidate becomes when it leaves the candidates for the clique.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It is in every clique below.
    Held,
    /// Each clique below comes with and without it.
    Optional,
}

impl Node {
    /// Finds the degrees that the choice of branches needs, after moving to a narrower matrix if
    /// that saves a quarter of the words. There must be a candidate.
    pub fn survey<C: Cpu>(&mut self, cpu: C, meter: &mut Meter) -> Flow {
        meter.spend(self.work())?;
        self.optional_branch = None;
        cpu.call(
            #[inline(always)]
            move || {
                if 4 * self.members.len().div_ceil(64) <= 3 * self.matrix.width() {
                    let Node { matrix, candidates, members, excluded, .. } = self;
                    *matrix = Arc::new(matrix.restricted(cpu, candidates, members, excluded));
                    self.cover_matrix(self.excluded.len());
                }
                self.degrees.clear();
                for rows in [&self.members, &self.excluded] {
                    self.matrix.degrees(rows, &self.candidates, &mut self.degrees);
                }
            },
        );
        Ok(())
    }

    /// After a survey, the number of candidates adjacent to each candidate.
    #[inline(always)]
    pub fn candidate_degrees(&self) -> &[u32] {
        &self.degrees[..self.members.len()]
    }

    /// Whether the survey found an excluded vertex that can join every clique of the node.
    #[inline(always)]
    pub fn is_dominated(&self) -> bool {
        self.degrees[self.members.len()..].contains(&(self.members.len() as u32))
    }

    /// Whether no two candidates are adjacent. Where two are, the first row mostly shows it.
    #[inline(always)]
    pub fn is_independent(&self) -> bool {
        self.members.iter().all(|&column| {
            let words = self.matrix.row(column).iter().zip(&self.candidates);
            words.fold(0, |common, (row, set)| common | row & set) == 0
        })
    }

    /// Drops the candidates that are adjacent to an excluded vertex.
    pub fn drop_dominated(&mut self) {
        let Node { matrix, candidates, members, excluded, .. } = self;
        for &row in &*excluded {
            candidates.iter_mut().zip(matrix.row(row)).for_each(|(set, row)| *set &= !row);
        }
        members.retain(|&column| contains(candidates, column));
    }

    /// Takes into the clique every candidate adjacent to all the others, each of which would be a
    /// pivot with a single branch. Says whether there was one, which outdates the survey.
    pub fn absorb_universal(&mut self, role: Role) -> bool {
        let count = self.members.len();
        if !self.degrees[..count].contains(&(count as u32 - 1)) {
            return false;
        }
        for index in (0..count).filter(|&index| self.degrees[index] as usize == count - 1) {
            let column = self.members[index];
            remove(&mut self.candidates, column);
            self.excluded.retain(|&row| contains(self.matrix.row(row), column));
            let clique = if role == Role::Held { &mut self.held } else { &mut self.optional };
            clique.push(self.matrix.names[column as usize]);
        }
        self.held.sort_unstable();
        self.members.retain(|&column| contains(&self.candidates, column));
        true
    }

    /// Branches on the candidates that are not adjacent to a pivot: the candidate or excluded
    /// vertex that leaves fewest. A pivot that is a candidate takes `role` in its own branch.
    #[inline(always)]
    pub fn branch_around_pivot(&mut self, role: Role) {
        // One pass that vectorises; the last of equals wins.
        let mut best = 0;
        for (index, &degree) in self.degrees.iter().enumerate() {
            best = best.max(u64::from(degree) << 32 | index as u64);
        }
        let index = best as u32 as usize;
        let pivot = match index.checked_sub(self.members.len()) {
            Some(index) => self.excluded[index],
            None => self.members[index],
        };
        self.branch_where(|matrix, column| !contains(matrix.row(pivot), column));
        self.optional_branch = (role == Role::Optional).then_some(pivot);
    }

    /// Makes one branch of those that would be taken when the candidates have become few enough
    /// for a small subproblem. That shrinks them once, not once each.
    #[inline(always)]
    pub fn merge_last_branches(&mut self) {
        let first = self.members.len().saturating_sub(Small::CAPACITY);
        let merged = self.branches.len().saturating_sub(first);
        if first > 0 && merged > 1 {
            self.branches.splice(..merged, [REST]);
            self.optional_branch = None;
        }
    }

    /// Branches on every candidate.
    pub fn branch_on_all(&mut self) {
        self.branch_where(|_, _| true);
    }

    /// The candidates of least degree go first, which keeps the largest subproblem small.
    #[inline(always)]
    pub(super) fn branch_where(&mut self, wanted: impl Fn(&Matrix, u32) -> bool) {
        let Node { matrix, members, degrees, branches, keys, .. } = self;
        // Each key is written, and kept only if it is wanted: no branch to mispredict.
        keys.resize(members.len(), 0);
        let mut count = 0;
        for (&column, &degree) in members.iter().zip(degrees.iter()) {
            keys[count] = u64::from(!degree) << 32 | u64::from(column);
            count += usize::from(wanted(matrix, column));
        }
        let keys = &mut keys[..count];
        branches.resize(count, 0);
        if count > MAX_RANKED {
            keys.sort_unstable();
        }
        for (index, &key) in keys.iter().enumerate() {
            let smaller = || keys.iter().filter(|&&other| other < key).count();
            branches[if count > MAX_RANKED { index } else { smaller() }] = key as u32;
        }
    }
}
