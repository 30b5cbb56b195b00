use std::sync::Arc;

use clique_core::Vertex;
use clique_core::internal::Task;
use clique_kernel::Cpu;
use clique_kernel::words::{contains, remove};

use super::matrix::Matrix;
use crate::Small;
use crate::filter::extend_by_ones;

/// A last branch that adds no vertex, and leads to whatever the others have left.
pub(super) const REST: u32 = u32::MAX;

/// A node of the search tree. Its cliques are the held vertices, with any of the optional ones and
/// any clique of the candidates.
///
/// Invariant: the held and optional vertices are adjacent to each other and to every candidate.
#[derive(Clone, Debug, Default)]
pub struct Node {
    /// Ascending.
    pub(super) held: Vec<Vertex>,
    pub(super) optional: Vec<Vertex>,
    pub(super) matrix: Arc<Matrix>,
    /// A set of columns.
    pub(super) candidates: Vec<u64>,
    /// The candidates as a list, until the first branch is taken.
    pub(super) members: Vec<u32>,
    /// Where maximal cliques are sought, the rows of the other vertices adjacent to all those held.
    pub(super) excluded: Vec<u32>,
    pub(super) tracks_excluded: bool,
    /// After a survey, the candidates adjacent to each member, and then to each excluded row.
    pub(super) degrees: Vec<u32>,
    /// The candidates that are still to be branched on; the last is next.
    pub(super) branches: Vec<u32>,
    /// Scratch, for the keys of a sort or the weights of the candidates.
    pub(super) keys: Vec<u64>,
    /// The branch whose vertex becomes optional rather than held.
    pub(super) optional_branch: Option<u32>,
}

impl Node {
    /// The vertices that are in every clique of the node, ascending.
    #[inline(always)]
    pub fn held(&self) -> &[Vertex] {
        &self.held
    }

    /// The vertices that any clique of the node may have or lack.
    #[inline(always)]
    pub fn optional(&self) -> &[Vertex] {
        &self.optional
    }

    /// The number of candidates.
    #[inline(always)]
    pub fn candidate_count(&self) -> usize {
        self.members.len()
    }

    /// The candidates, ascending.
    pub fn candidates(&self) -> impl Iterator<Item = Vertex> {
        self.members.iter().map(|&column| self.matrix.names[column as usize])
    }

    /// Copies the subgraph on the candidates, which must fit, into `small`.
    #[inline(always)]
    pub fn shrink<C: Cpu>(&self, cpu: C, small: &mut Small) {
        small.len = self.members.len();
        self.matrix.pack(cpu, &self.members, &self.candidates, &mut small.rows[..small.len]);
        for (vertex, &row) in small.rows.iter().enumerate() {
            small.closed_rows[vertex] = row | 1 << vertex;
        }
    }

    /// The number of excluded vertices.
    #[inline(always)]
    pub fn excluded_count(&self) -> usize {
        self.excluded.len()
    }

    /// Fills `rows` with the neighbours of the excluded vertices from the `first` on, numbered as
    /// by [`shrink`](Self::shrink).
    #[inline(always)]
    pub fn shrink_excluded<C: Cpu>(&self, cpu: C, first: usize, rows: &mut [u32]) {
        self.matrix.pack(cpu, &self.excluded[first..][..rows.len()], &self.candidates, rows);
    }

    /// About the nanoseconds that it takes to reach and shrink the node.
    #[inline(always)]
    pub(super) fn work(&self) -> usize {
        32 + (self.members.len() + self.excluded.len()) * self.candidates.len()
    }

    #[inline(always)]
    pub(super) fn has_branches(&self) -> bool {
        !self.branches.is_empty()
    }

    /// Makes every column of the matrix a candidate, and its next `excluded` rows excluded.
    #[inline(always)]
    pub(super) fn cover_matrix(&mut self, excluded: usize) {
        let columns = self.matrix.names.len();
        self.candidates.clear();
        let word = |first: usize| u64::MAX >> (first + 64).saturating_sub(columns);
        self.candidates.extend((0..columns).step_by(64).map(word));
        self.members.clear();
        self.members.extend(0..columns as u32);
        self.excluded.clear();
        self.excluded.extend(columns as u32..(columns + excluded) as u32);
    }

    #[inline(always)]
    pub(super) fn hold(&mut self, vertex: Vertex) {
        self.held.insert(self.held.partition_point(|&held| held < vertex), vertex);
    }

    /// Takes the next branch, and makes `child` the node that it leads to.
    #[inline(always)]
    pub(super) fn descend(&mut self, child: &mut Node) {
        let column = self.branches.pop().expect("only a node with branches is descended from");
        if !Arc::ptr_eq(&child.matrix, &self.matrix) {
            child.matrix = self.matrix.clone();
        }
        child.held.clone_from(&self.held);
        child.optional.clone_from(&self.optional);
        child.tracks_excluded = self.tracks_excluded;
        child.candidates.clear();
        child.members.clear();
        if column == REST {
            child.candidates.extend(&self.candidates);
            child.members.extend(self.members.iter().filter(|&&c| contains(&self.candidates, c)));
            return child.excluded.clone_from(&self.excluded);
        }
        match self.matrix.names[column as usize] {
            vertex if self.optional_branch == Some(column) => child.optional.push(vertex),
            vertex => child.hold(vertex),
        }
        for (index, (set, row)) in self.candidates.iter().zip(self.matrix.row(column)).enumerate() {
            child.candidates.push(set & row);
            extend_by_ones(&mut child.members, set & row, |bit| (64 * index + bit) as u32);
        }
        self.matrix.adjacent(&self.excluded, column, &mut child.excluded);
        // A vertex without a neighbour among the candidates can join no clique of a later branch.
        if child.members.is_empty() {
            remove(&mut self.candidates, column);
        } else {
            self.exclude(column);
        }
    }

    /// Leaves out of the later branches the cliques that have `column`.
    #[inline(always)]
    pub(super) fn exclude(&mut self, column: u32) {
        remove(&mut self.candidates, column);
        if self.tracks_excluded {
            self.excluded.push(column);
        }
    }

    /// The branches that are left, as tasks.
    pub(super) fn into_tasks(mut self) -> impl Iterator<Item = Task> {
        let pivot =
            self.branches.extract_if(.., |column| Some(*column) == self.optional_branch).next();
        let names = |columns: &[u32]| {
            columns.iter().map(|&c| self.matrix.names[c as usize]).collect::<Vec<_>>()
        };
        let task = |task| Task { optional: self.optional.clone(), ..task };
        let mut others: Vec<u32> = (0..self.matrix.names.len() as u32).collect();
        others.retain(|&column| contains(&self.candidates, column));
        let below_pivot = pivot.map(|pivot| {
            let mut near = others.clone();
            near.retain(|&column| contains(self.matrix.row(pivot), column));
            let mut below = task(Task::new(self.held.clone(), names(&near)));
            below.optional.extend(names(&[pivot]));
            below
        });
        let branches =
            if self.branches.contains(&REST) { others.clone() } else { self.branches.clone() };
        others.retain(|column| !branches.contains(column));
        let rest = task(Task::with_any(self.held.clone(), names(&others), &names(&branches)));
        below_pivot.into_iter().chain((rest.root_count() > 0).then_some(rest))
    }

    /// Passes over all branches but the one at `index`.
    pub(super) fn keep_branch(&mut self, index: usize) {
        self.branches.split_off(index + 1).into_iter().for_each(|column| self.exclude(column));
        self.branches.drain(..index);
    }

    /// Moves the later half of the branches to a copy of the node.
    pub(super) fn split(&mut self) -> Node {
        let mut other = self.clone();
        self.branches = other.branches.split_off(self.branches.len().div_ceil(2));
        self.branches.iter().for_each(|&column| other.exclude(column));
        other
    }
}
