use crate::words::place;
use crate::{Cpu, Set};

/// Renumbers some vertices from 0, in their order, so that sets of them fit a narrower type.
///
/// It is reused from one subproblem to the next, so that it allocates only at first.
#[derive(Debug, Default)]
pub struct Restriction {
    /// One for each word in the span of the kept vertices.
    pieces: Vec<Piece>,
    first_word: usize,
    count: usize,
}

#[derive(Clone, Copy, Debug, Default)]
struct Piece {
    mask: u64,
    /// The new number of the first vertex under the mask.
    offset: usize,
    /// For a CPU without `pext`: the bits that move down by 1, 2, 4 and so on.
    moves: [u64; 6],
}

impl Restriction {
    /// Keeps the vertices of `kept` from now on.
    #[inline(always)]
    pub fn keep<C: Cpu, S: Set>(&mut self, cpu: C, kept: &S) {
        self.pieces.resize(kept.span().len(), Piece::default());
        self.first_word = kept.span().start;
        self.count = 0;
        for (piece, &mask) in self.pieces.iter_mut().zip(&kept.words()[kept.span()]) {
            (piece.mask, piece.offset) = (mask, self.count);
            if !cpu.can_extract() {
                piece.moves = plan_moves(mask);
            }
            self.count += mask.count_ones() as usize;
        }
    }

    /// The kept vertices of `set`, by their new numbers. They must fit a `T`.
    #[inline(always)]
    pub fn apply<C: Cpu, S: Set, T: Set>(&self, cpu: C, set: &S) -> T {
        // A set of fixed width spans all its words; saying so lets the loop unroll.
        let (words, pieces) = match S::CAPACITY {
            usize::MAX => (&set.words()[self.first_word..], &self.pieces[..]),
            capacity => (set.words(), &self.pieces[..capacity / 64]),
        };
        let mut narrow = T::empty(self.count);
        narrow.edit(
            #[inline(always)]
            |target| {
                for (piece, &word) in pieces.iter().zip(words) {
                    let bits = cpu.extract(word, piece.mask).unwrap_or_else(|| piece.pack(word));
                    place(target, bits, piece.offset);
                }
            },
        );
        narrow
    }
}

/// A [`Restriction`] of a single word, which lives in registers.
#[derive(Clone, Copy, Debug)]
pub struct Packer(Piece);

impl Packer {
    /// Keeps the bits under `mask`.
    #[inline(always)]
    pub fn new<C: Cpu>(cpu: C, mask: u64) -> Packer {
        let moves = if cpu.can_extract() { [0; 6] } else { plan_moves(mask) };
        Packer(Piece { mask, offset: 0, moves })
    }

    /// The kept bits of `word`, packed into the low end.
    #[inline(always)]
    pub fn pack<C: Cpu>(&self, cpu: C, word: u64) -> u64 {
        match cpu.extract(word, self.0.mask) {
            Some(bits) => bits,
            None => self.0.pack(word),
        }
    }
}

impl Piece {
    #[inline(always)]
    fn pack(&self, word: u64) -> u64 {
        let mut bits = word & self.mask;
        for (step, &moving) in self.moves.iter().enumerate() {
            bits = bits & !moving | (bits & moving) >> (1 << step);
        }
        bits
    }
}

/// Each bit of `mask` moves down by the number of zeros below it, one binary digit of that number
/// at a time: the parallel-prefix method of Warren, *Hacker's Delight*, section 7-4.
#[inline(always)]
fn plan_moves(mut mask: u64) -> [u64; 6] {
    let mut gaps = !mask << 1;
    std::array::from_fn(|step| {
        let odd = (0..6).fold(gaps, |parity, doubling| parity ^ parity << (1 << doubling));
        let moving = odd & mask;
        mask = mask ^ moving | moving >> (1 << step);
        gaps &= !odd;
        moving
    })
}
