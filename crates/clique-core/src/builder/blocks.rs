//! Builds adjacency lists a block of rows at a time, on any number of threads.
//!
//! Each end of an edge is first dealt to the space of its block, so that few places are written at
//! a time. Then each block is sorted by itself, within the cache.

use std::slice::IterMut;

use super::{Abort, PURPOSE, Poll, STRIDE};
use crate::graph::Adjacency;
use crate::memory::{reserved, zeroed};
use crate::threads::{map_on_threads, pieces};
use crate::{Error, Vertex};

/// The bits that one pass of the sort orders by.
const DIGIT_BITS: u32 = 11;

pub(super) struct Blocks<'a> {
    vertex_count: usize,
    /// An entry is its row within the block, above the `target_bits` of a neighbour.
    row_bits: u32,
    target_bits: u32,
    threads: usize,
    poll: Poll<'a>,
}

impl Blocks<'_> {
    pub(super) fn new(vertex_count: usize, threads: usize, poll: Poll) -> Blocks {
        let target_bits = Vertex::BITS - (vertex_count as Vertex).leading_zeros();
        let row_bits = DIGIT_BITS.min(Vertex::BITS - target_bits);
        Blocks { vertex_count, row_bits, target_bits, threads, poll }
    }

    pub(super) fn build(&self, edges: Vec<[Vertex; 2]>) -> Result<Adjacency, Abort> {
        let (mut targets, sizes) = self.deal(&edges)?;
        drop(edges);
        let mut starts: Vec<usize> = zeroed(self.vertex_count + 1, PURPOSE)?;
        let blocks = pieces(&mut targets, sizes.iter().copied());
        let blocks = blocks.zip(starts[1..].chunks_mut(1 << self.row_bits));
        let kept = map_on_threads(self.threads, blocks, |(entries, degrees)| {
            (self.poll)()?;
            Ok::<_, Abort>(self.settle(entries, degrees)?)
        })?;

        // Repeated edges have left gaps.
        let (mut from, mut to) = (0, 0);
        for (size, kept) in sizes.into_iter().zip(kept) {
            if from != to {
                (self.poll)()?;
                targets.copy_within(from..from + kept, to);
            }
            (from, to) = (from + size, to + kept);
        }
        targets.truncate(to);
        targets.shrink_to_fit();
        (1..starts.len()).for_each(|row| starts[row] += starts[row - 1]);
        Ok(Adjacency { starts, targets })
    }

    /// The entries of `edges`, block after block, and how many each block has.
    fn deal(&self, edges: &[[Vertex; 2]]) -> Result<(Vec<u32>, Vec<usize>), Abort> {
        let block_count = self.vertex_count.div_ceil(1 << self.row_bits);
        // A share has a cursor in each block, and those must not outweigh its edges.
        let share = edges.len().div_ceil(self.threads).max(STRIDE).max(16 * block_count);
        let counts = map_on_threads(self.threads, edges.chunks(share), |edges| {
            let mut counts: Vec<usize> = zeroed(block_count, PURPOSE)?;
            self.for_each_entry(edges, |block, _| counts[block] += 1)?;
            Ok::<_, Abort>(counts)
        })?;
        let mut sizes = reserved(block_count, PURPOSE)?;
        sizes.extend((0..block_count).map(|block| counts.iter().map(|c| c[block]).sum::<usize>()));

        let mut entries = zeroed(sizes.iter().sum(), PURPOSE)?;
        let mut cursors: Vec<Vec<IterMut<u32>>> =
            counts.iter().map(|_| reserved(block_count, PURPOSE)).collect::<Result<_, _>>()?;
        let lengths = (0..block_count).flat_map(|block| counts.iter().map(move |c| c[block]));
        for (space, share) in pieces(&mut entries, lengths).zip((0..counts.len()).cycle()) {
            cursors[share].push(space.iter_mut());
        }
        map_on_threads(self.threads, edges.chunks(share).zip(cursors), |(edges, mut cursors)| {
            self.for_each_entry(edges, |block, entry| {
                *cursors[block].next().expect("the entries were counted") = entry;
            })
        })?;
        Ok((entries, sizes))
    }

    /// Visits the two entries of each edge that is not a loop, each with its block.
    #[inline(always)]
    fn for_each_entry(
        &self,
        edges: &[[Vertex; 2]],
        mut visit: impl FnMut(usize, u32),
    ) -> Result<(), Abort> {
        let Blocks { vertex_count, row_bits, target_bits, .. } = *self;
        for stretch in edges.chunks(STRIDE) {
            (self.poll)()?;
            for &[u, v] in stretch.iter().filter(|[u, v]| u != v) {
                if u.max(v) as usize >= vertex_count {
                    return Err(Error::NoSuchVertex { vertex: u.max(v), vertex_count }.into());
                }
                for (row, target) in [(u, v), (v, u)] {
                    visit(
                        (row >> row_bits) as usize,
                        (row & mask(row_bits)) << target_bits | target,
                    );
                }
            }
        }
        Ok(())
    }

    /// Turns the front of `entries` into the rows of their block, and returns its length.
    fn settle(&self, entries: &mut [u32], degrees: &mut [usize]) -> Result<usize, Error> {
        let sorted = sorted(entries)?;
        let mut kept = 0;
        for repeats in sorted.chunk_by(|first, second| first == second) {
            entries[kept] = repeats[0] & mask(self.target_bits);
            degrees[(repeats[0] >> self.target_bits) as usize] += 1;
            kept += 1;
        }
        Ok(kept)
    }
}

/// Sorts by digits, the least significant first. `items` is left in no useful order.
fn sorted(items: &mut [u32]) -> Result<Vec<u32>, Error> {
    let mut sorted = zeroed(items.len(), PURPOSE)?;
    if items.len() < 1 << (DIGIT_BITS - 2) {
        sorted.copy_from_slice(items);
        sorted.sort_unstable();
    } else {
        sort_by_digit(items, &mut sorted, 0);
        sort_by_digit(&sorted, items, 1);
        sort_by_digit(items, &mut sorted, 2);
    }
    Ok(sorted)
}

#[inline(always)]
fn sort_by_digit(items: &[u32], sorted: &mut [u32], place: u32) {
    let digit = |item: u32| (item >> (place * DIGIT_BITS) & mask(DIGIT_BITS)) as usize;
    let mut places = [0; 1 << DIGIT_BITS];
    items.iter().for_each(|&item| places[digit(item)] += 1);
    let mut next = 0;
    places.iter_mut().for_each(|place| next += std::mem::replace(place, next));
    for &item in items {
        sorted[places[digit(item)]] = item;
        places[digit(item)] += 1;
    }
}

#[inline]
fn mask(bits: u32) -> u32 {
    (1 << bits) - 1
}
