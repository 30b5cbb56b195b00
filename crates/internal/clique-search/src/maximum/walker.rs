//! One thread's walk down the tree.

use std::mem::take;
use std::sync::atomic::Ordering::Relaxed;

use clique_core::internal::{Flow, Meter};
use clique_core::{Vertex, Weight};
use clique_kernel::{Bits, Set, Watched};

use super::copier::Copier;
use super::matrix::Matrix;
use super::slice::{OpenNode, OpenWork, Slice, Sorting};
use super::sorter::MAX_SORTED;
use super::widths::{Width, Workspaces, most_fixed, most_narrowed, narrowest};
use crate::{Pool, Step, Unwind, set_of, with_stack};

/// The work of a node, apart from its bound.
const NODE_WORK: usize = 15;

/// Does one thread's part in `slice`.
pub(super) fn walk<'a>(
    slice: &'a Slice<'a>,
    pool: &'a Pool<OpenWork>,
    workspaces: Workspaces,
    meter: Meter<'a>,
) {
    let mut walker = Walker::new(slice, pool, workspaces, meter);
    with_stack(|| pool.work_while(|task| walker.perform(task)));
}

/// As a walk unwinds, each node leaves what remains of it in `left_open`.
struct Walker<'a> {
    slice: &'a Slice<'a>,
    pool: &'a Pool<OpenWork>,
    meter: Meter<'a>,
    /// The goal's floor, as last seen.
    floor: Weight,
    /// Ranks.
    clique: Vec<u32>,
    left_open: Vec<OpenWork>,
    nodes: u64,
    /// For each depth, the nodes below the last node that branched there.
    efforts: Vec<u64>,
    copier: Copier,
    heaviest: Vec<Weight>,
    workspaces: Workspaces,
}

/// A node with branches to take. Its candidates are `settled` and `branches`.
struct Node<S> {
    /// The weight of the clique so far.
    weight: Weight,
    settled: S,
    branches: S,
}

impl<'a> Walker<'a> {
    fn new(
        slice: &'a Slice<'a>,
        pool: &'a Pool<OpenWork>,
        workspaces: Workspaces,
        meter: Meter<'a>,
    ) -> Self {
        Walker {
            copier: Copier::new(meter.monitor().cpu_ceiling()),
            slice,
            pool,
            meter,
            floor: slice.goal.floor(),
            clique: Vec::new(),
            left_open: Vec::new(),
            nodes: 0,
            efforts: Vec::new(),
            heaviest: Vec::new(),
            workspaces,
        }
    }

    /// Does `task`, or returns what is left of it to the pool. Says whether to take another.
    fn perform(&mut self, task: OpenWork) -> Flow<bool> {
        let flow = match task {
            OpenWork::Roots => self.take_roots(),
            OpenWork::Whole => {
                self.clique.clear();
                self.start((0..self.slice.roots.len() as u32).collect(), None, 0)
            }
            OpenWork::Node(node) => self.resume(node),
        };
        if flow.is_err() {
            self.pool.give(self.left_open.drain(..).rev());
            self.meter.poll()?;
        }
        Ok(!self.is_over())
    }

    fn is_over(&self) -> bool {
        self.meter.is_pausing() || self.floor >= self.slice.upper_bound
    }

    fn take_roots(&mut self) -> Step {
        let Slice { roots, next_root, .. } = self.slice;
        while let Some(&root) = roots.schedule.get(next_root.fetch_add(1, Relaxed)) {
            self.search_root(root)
                .and_then(|()| self.pause_if_due())
                .inspect_err(|_| self.left_open.push(OpenWork::Roots))?;
        }
        Ok(())
    }

    fn search_root(&mut self, root: u32) -> Step {
        let roots = self.slice.roots;
        let (weight, earlier) = (roots.weight(root), roots.oriented.earlier(root));
        self.meter.charge(NODE_WORK);
        if roots.weights.is_empty() && (earlier.len() as Weight) < self.floor {
            return Ok(());
        }
        self.meter.charge(earlier.len());
        if weight + roots.colour_bound(earlier, &mut self.heaviest) <= self.floor {
            return Ok(());
        }
        self.clique.clear();
        self.clique.push(root);
        self.start(earlier.to_vec(), None, weight)
    }

    fn resume(&mut self, node: OpenNode) -> Step {
        self.clique = node.clique;
        let weight = self.clique.iter().map(|&rank| self.slice.roots.weight(rank)).sum();
        self.start([node.settled, node.branches.clone()].concat(), Some(&node.branches), weight)
    }

    /// Searches the node whose candidates are `ranks`, and whose branches may be known.
    fn start(&mut self, mut ranks: Vec<u32>, branches: Option<&[u32]>, weight: Weight) -> Step {
        match &self.slice.roots.matrix {
            Some(matrix) => {
                let set_of = |ranks: &[u32]| set_of::<Watched>(matrix.rows.len(), ranks);
                let (candidates, count) = (set_of(&ranks), ranks.len());
                if branches.is_some() || count > most_fixed::<Watched>() {
                    return self.enter(matrix, candidates, branches.map(set_of), weight);
                }
                narrowest!(count, at most most_fixed::<Watched>(), self.enter_copy::<T>(matrix, &candidates, weight))
            }
            None => {
                ranks.sort_unstable();
                narrowest!(ranks.len(), at most usize::MAX, self.load::<T>(&ranks, branches, weight))
            }
        }
    }

    /// As `start`, with a matrix of just `ranks`, which ascend.
    fn load<S: Width>(&mut self, ranks: &[u32], branches: Option<&[u32]>, weight: Weight) -> Step {
        let roots = self.slice.roots;
        let mut matrix = S::workspace(&mut self.workspaces).spare.pop().unwrap_or_default();
        self.copier.load(&roots.oriented, ranks, &mut matrix.rows, &mut self.meter)?;
        ranks.clone_into(&mut matrix.ranks);
        matrix.weights.clear();
        matrix.weights.extend(ranks.iter().map_while(|&rank| roots.weights.get(rank as usize)));
        let branches = branches.map(|branches| {
            let mut set = S::empty(ranks.len());
            branches.iter().flat_map(|rank| ranks.binary_search(rank)).for_each(|v| set.insert(v));
            set
        });
        let flow = self.enter(&matrix, S::full(ranks.len()), branches, weight);
        S::workspace(&mut self.workspaces).spare.push(matrix);
        flow
    }

    /// Visits a node in a copy of its subgraph, since a bound on wide sets allocates at each step.
    fn enter_copy<T: Width>(
        &mut self,
        matrix: &Matrix<Watched>,
        candidates: &Watched,
        weight: Weight,
    ) -> Step {
        let narrow = self.restrict::<T, _>(matrix, candidates);
        let flow = self.enter(&narrow, T::full(narrow.rows.len()), None, weight);
        T::workspace(&mut self.workspaces).spare.push(narrow);
        flow
    }

    fn enter<S: Width>(
        &mut self,
        matrix: &Matrix<S>,
        candidates: S,
        branches: Option<S>,
        weight: Weight,
    ) -> Step {
        match branches {
            Some(branches) => self.descend(matrix, candidates, branches, weight),
            None => self.expand(matrix, candidates, weight),
        }
    }

    /// Visits a node: the clique so far, which weighs `weight`, and its candidates.
    #[inline(always)]
    fn expand<S: Width>(&mut self, matrix: &Matrix<S>, candidates: S, weight: Weight) -> Step {
        self.meter.add_nodes(1);
        self.nodes += 1;
        if weight > self.floor {
            self.report(weight)?;
            if weight > self.floor {
                // Listing optima: no heavier clique exists.
                return Ok(());
            }
        }
        let (bound, room) = (&mut S::workspace(&mut self.workspaces).bound, self.floor - weight);
        let branches = bound.branches(matrix, &candidates, room, &mut self.meter);
        if branches.is_empty() {
            return Ok(());
        }
        let (depth, nodes, count) = (self.clique.len(), self.nodes, candidates.len());
        if self.efforts.len() <= depth {
            self.efforts.resize(depth + 1, 0);
        }
        let is_heavy = take(&mut self.efforts[depth]) * self.workspaces.node_cost > count as u64;
        if is_heavy && count <= MAX_SORTED && self.slice.sorting == Sorting::WhereHeavy {
            narrowest!(count, at most most_fixed::<S>(), self.sort::<T, S>(matrix, &candidates, weight))?;
        } else {
            self.descend(matrix, candidates, branches, weight)?;
        }
        self.efforts[depth] = self.nodes - nodes;
        Ok(())
    }

    /// Visits a node again, with its candidates in their own degeneracy order.
    fn sort<T: Width, S: Set>(
        &mut self,
        matrix: &Matrix<S>,
        candidates: &S,
        weight: Weight,
    ) -> Step {
        let narrow = self.restrict::<T, S>(matrix, candidates);
        let flow = self.sort_all(&narrow, weight);
        T::workspace(&mut self.workspaces).spare.push(narrow);
        flow
    }

    #[inline(never)]
    fn sort_all<S: Width>(&mut self, matrix: &Matrix<S>, weight: Weight) -> Step {
        let mut sorted = S::workspace(&mut self.workspaces).spare.pop().unwrap_or_default();
        self.copier.sort(matrix, &mut sorted);
        self.meter.charge(matrix.rows.len().pow(2) / 4);
        let flow = self.enter(&sorted, S::full(matrix.rows.len()), None, weight);
        S::workspace(&mut self.workspaces).spare.push(sorted);
        flow
    }

    /// Takes the branches of a node, in the narrowest sets that hold its candidates.
    #[inline(always)]
    fn descend<S: Width>(
        &mut self,
        matrix: &Matrix<S>,
        candidates: S,
        branches: S,
        weight: Weight,
    ) -> Step {
        let count = candidates.len();
        if const { S::CAPACITY > 64 } && count <= most_narrowed::<S>() {
            return narrowest!(count, at most most_narrowed::<S>(), self.shrink::<T, S>(matrix, &candidates, &branches, weight));
        }
        let node = Node { weight, settled: candidates.difference(&branches), branches };
        if const { S::CAPACITY > 512 } {
            self.meter.spend(count)?;
            return with_stack(|| self.branch(matrix, node));
        }
        self.branch(matrix, node)
    }

    /// Copies the subgraph on `candidates` into sets of type `T`, and branches there.
    fn shrink<T: Width, S: Set>(
        &mut self,
        matrix: &Matrix<S>,
        candidates: &S,
        branches: &S,
        weight: Weight,
    ) -> Step {
        let narrow = self.restrict::<T, S>(matrix, candidates);
        let branches: T = self.copier.renumber(branches);
        let settled = T::full(narrow.rows.len()).difference(&branches);
        let flow = self.branch(&narrow, Node { weight, settled, branches });
        T::workspace(&mut self.workspaces).spare.push(narrow);
        flow
    }

    /// The subgraph on `kept`, in a spare matrix.
    fn restrict<T: Width, S: Set>(&mut self, matrix: &Matrix<S>, kept: &S) -> Matrix<T> {
        let mut narrow = T::workspace(&mut self.workspaces).spare.pop().unwrap_or_default();
        self.copier.restrict(matrix, kept, &mut narrow);
        self.meter.charge(narrow.rows.len() * (1 + kept.span().len()));
        narrow
    }

    /// Adds each branch in turn to the clique, with the settled vertices as candidates.
    fn branch<S: Width>(&mut self, matrix: &Matrix<S>, mut node: Node<S>) -> Step {
        while let Some(vertex) = node.branches.pop_first() {
            let candidates = node.settled.intersection(&matrix.rows[vertex]);
            let gain = matrix.weights.get(vertex).copied().unwrap_or(1);
            node.settled.insert(vertex);
            self.clique.push(matrix.ranks[vertex]);
            let flow = self.expand(matrix, candidates, node.weight + gain);
            self.clique.pop();
            if flow.and_then(|()| self.pause_if_due()).is_err() {
                return Err(self.leave_open(matrix, node));
            }
        }
        Ok(())
    }

    #[cold]
    fn report(&mut self, weight: Weight) -> Step {
        let order = self.slice.roots.oriented.order();
        let clique: Vec<Vertex> = self.clique.iter().map(|&rank| order[rank as usize]).collect();
        self.slice.goal.reached(&clique, weight, &mut self.meter)?;
        self.floor = self.slice.goal.floor();
        Ok(())
    }

    /// Asked only after a node is finished, so that every task gets somewhere.
    #[inline(always)]
    fn pause_if_due(&mut self) -> Step {
        if self.meter.charge(NODE_WORK) { self.poll() } else { Ok(()) }
    }

    #[cold]
    fn poll(&mut self) -> Step {
        self.meter.poll()?;
        self.floor = self.slice.goal.floor();
        if self.is_over() || self.pool.wants_more() { Err(Unwind) } else { Ok(()) }
    }

    #[cold]
    fn leave_open<S: Set>(&mut self, matrix: &Matrix<S>, node: Node<S>) -> Unwind {
        if !node.branches.is_empty() && !self.meter.monitor().has_lost_work() {
            self.left_open.push(OpenWork::Node(OpenNode {
                clique: self.clique.clone(),
                settled: matrix.ranks_of(&node.settled),
                branches: matrix.ranks_of(&node.branches),
            }));
        }
        Unwind
    }
}
