//! The graph as the search sees it, and the weight that some of its vertices can add to a clique.
//!
//! A vertex is known by its *rank*, its distance from the end of the ordering. That is the
//! numbering of Östergård's papers, and makes the next vertex to branch on the lowest bit of a set.

use std::hint::select_unpredictable;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};
use clique_kernel::{Cpu, Restriction, Set, Watched};
use clique_search::Columns;

/// The binary digits of a coarse weight.
const DIGITS: usize = 8;

/// Some vertices in the order of their ranks, and the edges among them.
#[derive(Debug)]
pub(crate) struct Matrix<S> {
    pub(crate) rows: Vec<Row<S>>,
    blocks: Vec<Block>,
    pub(crate) scale: Scale,
}

#[derive(Debug)]
pub(crate) struct Row<S> {
    pub(crate) neighbours: S,
    pub(crate) weight: Weight,
    pub(crate) rank: u32,
}

/// What is known of the 64 vertices of one word.
///
/// They fall into *runs*: consecutive vertices that are not adjacent, none heavier than the one
/// before. A clique has at most one vertex of a run. The colouring orders make the runs long.
#[derive(Clone, Copy, Debug, Default)]
struct Block {
    /// For each binary digit, the vertices whose coarse weight has it.
    digits: [u64; DIGITS],
    run_starts: u64,
    run_ends: u64,
}

/// How weights are rounded up to coarse weights, which popcounts can add.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Scale {
    /// A coarse weight counts units of `1 << shift`.
    shift: u32,
    /// Whether every vertex weighs 1.
    pub(crate) is_unit: bool,
}

impl Scale {
    fn of(graph: &Graph) -> Scale {
        let weights = graph.weights().unwrap_or_default();
        let heaviest = weights.iter().copied().max().unwrap_or(0);
        let fits = |&shift: &u32| heaviest.div_ceil(1 << shift) < 1 << DIGITS;
        let shift = (0..Weight::BITS).find(fits).expect("the last shift leaves at most 2");
        Scale { shift, is_unit: weights.iter().all(|&weight| weight == 1) }
    }
}

impl<S> Default for Matrix<S> {
    fn default() -> Self {
        Matrix { rows: Vec::new(), blocks: Vec::new(), scale: Scale::default() }
    }
}

impl Matrix<Watched> {
    /// The whole of `graph`, in which `vertices` names the vertex of each rank.
    pub(crate) fn new(graph: &Graph, vertices: &[Vertex], meter: &mut Meter) -> Flow<Self> {
        let columns = Columns::new(graph, vertices);
        let scale = Scale::of(graph);
        let mut blocks = vec![Block::default(); vertices.len().div_ceil(64)];
        let mut rows = Vec::with_capacity(vertices.len());
        for (rank, &vertex) in (0..).zip(vertices) {
            meter.spend(32 + blocks.len() + graph.degree(vertex))?;
            let mut neighbours = Watched::empty(vertices.len());
            neighbours.edit(|words| columns.neighbours(vertex, words));
            let weight = graph.weight(vertex);
            let coarse = weight.div_ceil(1 << scale.shift);
            for (digit, word) in blocks[rank as usize / 64].digits.iter_mut().enumerate() {
                *word |= (coarse >> digit & 1) << (rank % 64);
            }
            rows.push(Row { neighbours, weight, rank });
        }
        let mut matrix = Matrix { rows, blocks, scale };
        matrix.find_runs();
        Ok(matrix)
    }

    /// For each rank, and one past the last, a weight that no clique of lower ranks passes.
    pub(crate) fn bounds_below(&self) -> Vec<Weight> {
        let mut bounds = vec![0];
        for (rank, row) in self.rows.iter().enumerate() {
            let starts_run = self.blocks[rank / 64].run_starts >> (rank % 64) & 1;
            bounds.push(bounds[rank] + starts_run * row.weight);
        }
        bounds
    }
}

impl<S: Set> Matrix<S> {
    /// Becomes the part of `source` on the vertices of `kept`, which must fit an `S`.
    #[inline(always)]
    pub(crate) fn restrict<C: Cpu, T: Set>(
        &mut self,
        cpu: C,
        source: &Matrix<T>,
        kept: &T,
        restriction: &mut Restriction,
    ) {
        restriction.keep(cpu, kept);
        self.scale = source.scale;
        self.rows.clear();
        for vertex in kept.iter() {
            let Row { ref neighbours, weight, rank } = source.rows[vertex];
            self.rows.push(Row { neighbours: restriction.apply(cpu, neighbours), weight, rank });
        }
        self.blocks.resize(S::CAPACITY / 64, Block::default());
        if !self.scale.is_unit {
            let mut having = kept.clone();
            for digit in 0..DIGITS {
                having.edit(|words| {
                    (words.iter_mut().zip(&source.blocks)).for_each(|(w, b)| *w = b.digits[digit]);
                });
                let narrow: S = restriction.apply(cpu, &having);
                (self.blocks.iter_mut().zip(narrow.words()))
                    .for_each(|(b, &w)| b.digits[digit] = w);
            }
        }
        self.find_runs();
    }

    #[inline(always)]
    fn find_runs(&mut self) {
        for (index, (block, rows)) in self.blocks.iter_mut().zip(self.rows.chunks(64)).enumerate() {
            let (mut starts, mut run, mut previous) = (1, u64::MAX, Weight::MAX);
            for (bit, row) in rows.iter().enumerate() {
                let earlier_neighbours = row.neighbours.words()[index] & ((1 << bit) - 1);
                let breaks = (earlier_neighbours & run != 0) | (row.weight > previous);
                starts |= u64::from(breaks) << bit;
                run = select_unpredictable(breaks, u64::MAX << bit, run);
                previous = row.weight;
            }
            (block.run_starts, block.run_ends) = (starts, starts >> 1 | 1 << 63);
        }
    }

    /// The first, and so the heaviest, vertex of `set` in each run. No clique in `set` outweighs
    /// these.
    #[inline(always)]
    pub(crate) fn leaders(&self, set: &S) -> S {
        let mut leaders = set.clone();
        leaders.edit(
            #[inline(always)]
            |words| {
                let blocks = &self.blocks[..words.len()];
                for (word, block) in words.iter_mut().zip(blocks) {
                    // The borrow from each run's start stops at its first vertex, or at its end.
                    *word &= !(*word | block.run_ends).wrapping_sub(block.run_starts);
                }
            },
        );
        leaders
    }

    /// The weight of `set`. If that is below `needed`, it may be overstated, but stays below.
    #[inline(always)]
    pub(crate) fn weigh<const UNIT: bool>(&self, set: &S, needed: Weight) -> Weight {
        if UNIT {
            return set.len() as Weight;
        }
        let mut counts = [0; DIGITS];
        for (word, block) in set.words().iter().zip(&self.blocks[..set.words().len()]) {
            for (count, digit) in counts.iter_mut().zip(block.digits) {
                *count += Weight::from((word & digit).count_ones());
            }
        }
        let mut coarse = 0;
        for (digit, count) in counts.into_iter().enumerate() {
            coarse += count << digit;
        }
        if self.scale.shift == 0 {
            return coarse;
        }
        match coarse.saturating_mul(1 << self.scale.shift) {
            rounded_up if rounded_up < needed => rounded_up,
            _ => set.iter().map(|vertex| self.rows[vertex].weight).sum(),
        }
    }
}
