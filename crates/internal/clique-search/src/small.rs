//! A subproblem of up to 32 candidates, in which a set is one `u32`.

use clique_kernel::{Cpu, Packer, SUBSET_VERTICES, Subsets, ones};

/// The subgraph on the candidates of a [`Node`](crate::Node), numbered from 0 in their order.
///
/// It has at most 118,098 maximal cliques (Moon and Moser 1965), some milliseconds' work, so a
/// search of it need not poll, share its work, or stream.
#[derive(Clone, Debug)]
#[repr(C, align(64))]
pub struct Small {
    /// The neighbours of each vertex. Those from `len` on are unspecified.
    pub(crate) rows: [u32; Small::CAPACITY],
    /// The same with each vertex added to its own; and last, no vertex, for an empty set's lowest.
    pub(crate) closed_rows: [u32; Small::CAPACITY + 1],
    /// The number of vertices.
    pub(crate) len: usize,
}

impl Default for Small {
    fn default() -> Small {
        Small { rows: [0; _], closed_rows: [0; _], len: 0 }
    }
}

impl Small {
    /// The most vertices that there is room for.
    pub const CAPACITY: usize = 32;

    /// Every vertex.
    #[inline(always)]
    pub fn all(&self) -> u32 {
        ((1u64 << self.len) - 1) as u32
    }

    /// The neighbours of every vertex.
    #[inline(always)]
    pub fn rows(&self) -> &[u32; Small::CAPACITY] {
        &self.rows
    }

    /// The neighbours of `vertex`.
    #[inline(always)]
    pub fn row(&self, vertex: usize) -> u32 {
        self.rows[vertex % Small::CAPACITY]
    }

    /// `branches`, or those that a colouring leaves if they are fewer, for cliques that need
    /// `size` of the `candidates`.
    #[inline(always)]
    pub fn narrow_branches(&self, branches: u32, candidates: u32, size: usize) -> u32 {
        if size < 2 {
            return branches;
        }
        let uncoloured = self.beyond_colours(candidates, size);
        if uncoloured.count_ones() < branches.count_ones() { uncoloured } else { branches }
    }

    /// What is left of `candidates` after `size - 1` greedy colour classes: every clique of `size`
    /// candidates has one of these.
    #[inline(always)]
    fn beyond_colours(&self, mut candidates: u32, size: usize) -> u32 {
        if (candidates.count_ones() as usize) < size {
            return 0;
        }
        for _ in 1..size {
            let mut free = candidates;
            while free != 0 {
                let vertex = free.trailing_zeros() as usize;
                candidates ^= 1 << vertex;
                free &= (free - 1) & !self.row(vertex);
            }
        }
        candidates
    }

    /// The cliques among up to eight `candidates`, which are numbered from 0 in their order.
    #[inline(always)]
    pub fn cliques<C: Cpu>(&self, cpu: C, candidates: u32) -> C::Subsets {
        let (packer, mut rest) = (Packer::new(cpu, candidates.into()), candidates);
        let mut cliques = C::Subsets::within(cpu, !0);
        for index in 0..SUBSET_VERTICES {
            let without = C::Subsets::containing(cpu, index).complement(cpu);
            cliques = cliques & (without | self.beside_next(cpu, &packer, &mut rest));
        }
        cliques
    }

    /// All subsets but the maximal cliques among one to eight `candidates`, which `packer` keeps.
    #[inline(always)]
    pub fn all_but_maximal<C: Cpu>(
        &self,
        cpu: C,
        packer: &Packer,
        mut candidates: u32,
    ) -> C::Subsets {
        let mut others = C::Subsets::within(cpu, 0);
        // A maximal clique has a vertex exactly if it lies in that vertex's closed neighbourhood.
        for index in 0..SUBSET_VERTICES {
            let with = C::Subsets::containing(cpu, index);
            others = others | (with ^ self.beside_next(cpu, packer, &mut candidates));
        }
        others
    }

    /// Takes the lowest vertex of `rest`, if any, and gives the subsets of its closed neighbourhood.
    #[inline(always)]
    fn beside_next<C: Cpu>(&self, cpu: C, packer: &Packer, rest: &mut u32) -> C::Subsets {
        let row = self.closed_rows[rest.trailing_zeros() as usize];
        *rest &= rest.wrapping_sub(1);
        C::Subsets::within(cpu, packer.pack(cpu, row.into()) as u8)
    }
}

/// The vertices of `set`, ascending.
#[inline(always)]
pub fn members(set: u32) -> impl Iterator<Item = usize> {
    ones(set.into())
}
