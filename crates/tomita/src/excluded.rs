//! The excluded vertices, along the path through a small subproblem.

use clique_kernel::{Cpu, Packer, SUBSET_VERTICES, Subsets};
use clique_search::{Node, Small};

/// The rows of a subproblem's candidates and then of its excluded vertices, in blocks of 64.
///
/// The rows never move: a node is a mask over them, and its depth is the size of its clique. Most
/// subproblems have one block, which is kept apart so that it costs no loop.
#[derive(Clone, Debug, Default)]
pub(crate) struct Excluded {
    first: Block,
    more: Vec<Block>,
}

#[derive(Clone, Debug)]
#[repr(C, align(64))]
struct Block {
    /// The last row is empty, for the lowest bit of an empty mask.
    rows: [u32; 65],
    /// For each candidate, the rows that have it.
    columns: [u64; Small::CAPACITY],
    /// At each depth, the rows that are excluded.
    masks: [u64; Small::CAPACITY + 2],
}

impl Excluded {
    /// Starts, at depth 0, on `node`, which has been shrunk to `small`.
    #[inline(always)]
    pub(crate) fn load<C: Cpu>(&mut self, cpu: C, node: &Node, small: &Small) {
        let total = node.candidate_count() + node.excluded_count();
        self.first.rows[..Small::CAPACITY].copy_from_slice(small.rows());
        self.first.load(cpu, node, 0);
        self.more.resize_with((total - 1) / 64, Block::default);
        for (index, block) in self.more.iter_mut().enumerate() {
            block.load(cpu, node, 64 * (index + 1));
        }
    }

    /// Takes the branch of `vertex` to the next depth, and excludes it from the later branches.
    /// Says whether the new node has an excluded vertex.
    #[inline(always)]
    pub(crate) fn descend(&mut self, depth: usize, vertex: usize) -> bool {
        let mut any = self.first.descend(depth, vertex);
        self.first.masks[depth] |= 1 << vertex;
        for block in &mut self.more {
            // Left alone, the compiler vectorises this loop, which seldom has two turns.
            any |= std::hint::black_box(block.descend(depth, vertex));
        }
        any != 0
    }

    /// The row, of a candidate or an excluded vertex, that has the most `candidates`.
    #[inline(always)]
    pub(crate) fn pivot_row<C: Cpu>(&self, cpu: C, depth: usize, candidates: u32) -> u32 {
        let among = self.first.masks[depth] | u64::from(candidates);
        let mut best = self.first.pivot(cpu, among, candidates);
        for block in &self.more {
            best = best.max(block.pivot(cpu, block.masks[depth], candidates));
        }
        // Without a neighbour, the row may be that of no eligible vertex.
        if best >> 32 == 0 { 0 } else { best as u32 }
    }

    /// The subsets of the candidates that `packer` keeps which an excluded vertex could join.
    #[inline(always)]
    pub(crate) fn dominated<C: Cpu>(&self, cpu: C, depth: usize, packer: &Packer) -> C::Subsets {
        let mut dominated = self.first.dominated(cpu, depth, packer);
        for block in &self.more {
            dominated = dominated | block.dominated(cpu, depth, packer);
        }
        dominated
    }
}

impl Default for Block {
    fn default() -> Block {
        Block { rows: [0; _], columns: [0; _], masks: [0; _] }
    }
}

impl Block {
    /// Takes the excluded vertices among the 64 rows from `first` on.
    #[inline(always)]
    fn load<C: Cpu>(&mut self, cpu: C, node: &Node, first: usize) {
        let candidates = node.candidate_count();
        let start = candidates.saturating_sub(first);
        let end = (candidates + node.excluded_count() - first).min(64);
        node.shrink_excluded(cpu, first + start - candidates, &mut self.rows[start..end]);
        self.masks[0] = u64::MAX >> (64 - end) & u64::MAX << start;
        if candidates > SUBSET_VERTICES {
            let [rows @ .., _] = &self.rows;
            cpu.transpose(rows, &mut self.columns);
        }
    }

    #[inline(always)]
    fn descend(&mut self, depth: usize, vertex: usize) -> u64 {
        self.masks[depth + 1] = self.masks[depth] & self.columns[vertex % Small::CAPACITY];
        self.masks[depth + 1]
    }

    /// The most `candidates` that a row `among` these has, above that row.
    #[inline(always)]
    fn pivot<C: Cpu>(&self, cpu: C, among: u64, candidates: u32) -> u64 {
        let [rows @ .., _] = &self.rows;
        let pivot = cpu.pivot(rows, among, candidates);
        u64::from(pivot.degree()) << 32 | u64::from(rows[pivot.index()])
    }

    #[inline(always)]
    fn dominated<C: Cpu>(&self, cpu: C, depth: usize, packer: &Packer) -> C::Subsets {
        let (mut dominated, mut rest) = (C::Subsets::within(cpu, 0), self.masks[depth]);
        // Several rows a turn, padded with the empty one, save mispredicted turns.
        loop {
            for _ in 0..4 {
                let row = packer.pack(cpu, self.rows[rest.trailing_zeros() as usize].into());
                dominated = dominated | C::Subsets::within(cpu, row as u8);
                rest &= rest.wrapping_sub(1);
            }
            if rest == 0 {
                return dominated;
            }
        }
    }
}
