//! A clique, and the vertices that are at most one swap away from joining it.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};
use clique_kernel::{Bits, Set};
use clique_search::Columns;

/// The unit of every set here: one AVX2 register.
type Block = Bits<4>;

const BLOCK: usize = Block::CAPACITY;

/// A clique of a subgraph, whose vertices are numbered from 0.
#[derive(Debug)]
pub(crate) struct Position {
    /// The blocks of a set.
    width: usize,
    /// For each vertex, the others that it is not adjacent to.
    non_neighbours: Vec<Block>,
    pub(crate) weights: Vec<Weight>,
    /// How many members each vertex is not adjacent to, in binary: for each block, a set for each
    /// digit. The padding of the last block counts two for ever.
    misses: Vec<Block>,
    digits: usize,
    members: Vec<Block>,
    pub(crate) clique: Vec<usize>,
    pub(crate) weight: Weight,
}

/// The vertices outside a clique that miss none of its members, and those that miss one.
#[derive(Debug, Default)]
pub(crate) struct Neighbourhood {
    /// The first at the front, the second at the back.
    vertices: Vec<usize>,
    addable: usize,
    first_swappable: usize,
}

impl Position {
    /// The empty clique of the subgraph on `vertices`.
    pub(crate) fn new(graph: &Graph, vertices: &[Vertex], meter: &mut Meter) -> Flow<Position> {
        let (count, width) = (vertices.len(), vertices.len().div_ceil(BLOCK));
        let (columns, mut row) = (Columns::new(graph, vertices), vec![[0; _]; width]);
        let mut non_neighbours = Vec::with_capacity(count * width);
        for &vertex in vertices {
            meter.spend(4 * width + 2 * graph.degree(vertex))?;
            columns.non_neighbours(vertex, row.as_flattened_mut());
            non_neighbours.extend(row.iter().copied().map(Bits));
        }
        let digits = (count + 2).ilog2() as usize + 1;
        let mut misses = vec![Block::empty(0); width * digits];
        for (block, counts) in misses.chunks_mut(digits).enumerate() {
            let vertices = Block::full((count - block * BLOCK).min(BLOCK));
            counts[1] = Block::full(BLOCK).difference(&vertices);
        }
        let weights = vertices.iter().map(|&vertex| graph.weight(vertex)).collect();
        let (members, clique) = (vec![Block::empty(0); width], Vec::new());
        Ok(Position { width, non_neighbours, weights, misses, digits, members, clique, weight: 0 })
    }

    /// The blocks of a set, which the work of most steps follows.
    pub(crate) fn width(&self) -> usize {
        self.width
    }

    /// Adds a vertex that misses no member.
    #[inline(always)]
    pub(crate) fn add(&mut self, vertex: usize) {
        self.clique.push(vertex);
        self.weight += self.weights[vertex];
        self.toggle(vertex, 0);
    }

    /// Removes a member.
    #[inline(always)]
    pub(crate) fn remove(&mut self, vertex: usize) {
        let place = self.clique.iter().position(|&member| member == vertex);
        self.clique.swap_remove(place.expect("it is a member"));
        self.weight -= self.weights[vertex];
        self.toggle(vertex, u64::MAX);
    }

    /// Counts the non-neighbours of `vertex` up, or down if `borrow` is all ones.
    #[inline(always)]
    fn toggle(&mut self, vertex: usize, borrow: u64) {
        self.members[vertex / BLOCK].0[vertex % BLOCK / 64] ^= 1 << (vertex % 64);
        let digits = self.digits_in_use();
        let row = &self.non_neighbours[vertex * self.width..][..self.width];
        for (counts, &non_neighbours) in self.misses.chunks_exact_mut(self.digits).zip(row) {
            let mut carry = non_neighbours;
            for digit in &mut counts[..digits] {
                let before = *digit;
                *digit = Bits(std::array::from_fn(|word| before.0[word] ^ carry.0[word]));
                carry.narrow(&before, |carry, digit| carry & (digit ^ borrow));
            }
        }
    }

    /// Enough for the misses of this clique and one more member.
    #[inline(always)]
    fn digits_in_use(&self) -> usize {
        ((self.clique.len() + 2).ilog2() as usize + 1).min(self.digits)
    }

    /// The one member that a swappable vertex misses.
    #[inline(always)]
    pub(crate) fn rival(&self, vertex: usize) -> usize {
        let row = &self.non_neighbours[vertex * self.width..][..self.width];
        let mut rival = 0;
        for (block, (non_neighbours, members)) in row.iter().zip(&self.members).enumerate() {
            let missed = non_neighbours.intersection(members);
            rival += usize::from(!missed.is_empty()) * (block * BLOCK + missed.lowest());
        }
        rival
    }

    /// Finds the neighbourhood, as far as it `is_allowed`.
    #[inline(always)]
    pub(crate) fn survey(&self, near: &mut Neighbourhood, is_allowed: impl Fn(usize) -> bool) {
        near.vertices.resize(self.weights.len() + 2, 0);
        let (mut addable, mut first_swappable) = (0, near.vertices.len() - 1);
        let digits = self.digits_in_use();
        for (block, counts) in self.misses.chunks_exact(self.digits).enumerate() {
            let mut close = Block::full(BLOCK).difference(&self.members[block]);
            counts[1..digits].iter().for_each(|digit| close.subtract(digit));
            // Each vertex is written to both lists, and kept in one at most: no branch to mispredict.
            while let Some(bit) = close.pop_first() {
                let vertex = block * BLOCK + bit;
                let (is_allowed, misses_one) = (is_allowed(vertex), counts[0].contains(bit));
                (near.vertices[addable], near.vertices[first_swappable]) = (vertex, vertex);
                addable += usize::from(is_allowed & !misses_one);
                first_swappable -= usize::from(is_allowed & misses_one);
            }
        }
        (near.addable, near.first_swappable) = (addable, first_swappable + 1);
    }
}

impl Neighbourhood {
    #[inline(always)]
    pub(crate) fn addable(&self) -> &[usize] {
        &self.vertices[..self.addable]
    }

    #[inline(always)]
    pub(crate) fn swappable(&self) -> &[usize] {
        &self.vertices[self.first_swappable..]
    }
}
