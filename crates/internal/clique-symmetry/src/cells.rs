//! Ordered partitions of the vertices, refined in a way that does not depend on their numbers.

use std::collections::VecDeque;
use std::ops::Range;

use clique_core::Weight;
use clique_core::internal::{Flow, Meter};
use clique_kernel::{Set, Unwatched};

/// A cell is known by the place where it starts.
#[derive(Clone, Debug)]
pub(crate) struct Cells {
    /// One cell after another.
    pub(crate) order: Vec<usize>,
    spots: Vec<Spot>,
    /// Where each cell ends.
    ends: Vec<u32>,
    /// The number of vertices that share a cell.
    undecided: usize,
    /// A digest of the splits after each splitter of the last refinement. An automorphism maps cells
    /// only to those of the same trace.
    pub(crate) trace: Vec<u64>,
}

/// Where a vertex is.
#[derive(Clone, Copy, Debug)]
struct Spot {
    place: u32,
    cell: u32,
}

impl Cells {
    /// Vertices share a cell while neither their weights nor their neighbours in any cell differ.
    pub(crate) fn equitable(
        rows: &[Unwatched],
        weights: &[Weight],
        meter: &mut Meter,
    ) -> Flow<Cells> {
        let count = rows.len();
        let spots = (0..count as u32).map(|place| Spot { place, cell: 0 }).collect();
        let (order, ends) = ((0..count).collect(), vec![count as u32; count]);
        let mut refiner =
            Refiner::new(Cells { order, spots, ends, undecided: count, trace: Vec::new() });
        refiner.splitters.push_back(0..count);
        weights.iter().enumerate().for_each(|(vertex, &weight)| refiner.add(vertex, weight));
        refiner.finish(rows, &[], meter)
    }

    /// The cells of several vertices.
    pub(crate) fn iter(&self) -> impl Iterator<Item = &[usize]> {
        let cell = |start: usize| Some(start..*self.ends.get(start)? as usize);
        let cells = std::iter::successors(cell(0), move |last| cell(last.end));
        cells.filter(|cell| cell.len() > 1).map(|cell| &self.order[cell])
    }

    /// The last of the smallest, which has the fewest wrong choices, unless each vertex has its own.
    pub(crate) fn target(&self) -> Option<&[usize]> {
        self.iter().reduce(|best, cell| if cell.len() <= best.len() { cell } else { best })
    }

    /// With `vertex` in a cell of its own, and what follows from that. It is left unfinished as soon
    /// as its trace departs from `model`.
    pub(crate) fn fixing(
        &self,
        vertex: usize,
        rows: &[Unwatched],
        model: &[u64],
        meter: &mut Meter,
    ) -> Flow<Cells> {
        let mut refiner = Refiner::new(self.clone());
        meter.spend(300 + 3 * rows.len())?;
        refiner.add(vertex, 1);
        refiner.finish(rows, model, meter)
    }
}

/// Splits cells by a *key* of each vertex, in time that depends on the keys that are not 0.
struct Refiner {
    cells: Cells,
    splitters: VecDeque<Range<usize>>,
    keys: Vec<u64>,
    /// For each cell, how many of its vertices have a key. They are its last.
    keyed: Vec<u32>,
    /// The cells that have any.
    touched: Vec<usize>,
    digest: u64,
}

impl Refiner {
    fn new(mut cells: Cells) -> Refiner {
        cells.trace.clear();
        let (keys, keyed) = (vec![0; cells.order.len()], vec![0; cells.order.len()]);
        Refiner { cells, splitters: VecDeque::new(), keys, keyed, touched: Vec::new(), digest: 0 }
    }

    /// Splits by the keys so far, and then by the neighbours in each splitter.
    fn finish(mut self, rows: &[Unwatched], model: &[u64], meter: &mut Meter) -> Flow<Cells> {
        let (mut members, words) = (Vec::new(), rows.len().div_ceil(64));
        meter.spend(self.split_touched())?;
        while let Some(splitter) = self.splitters.pop_front().filter(|_| self.cells.undecided > 0) {
            self.cells.order[splitter].clone_into(&mut members);
            let by_lists = members.len() * (words + 4 * rows[members[0]].len());
            let by_rows = rows.len() + self.cells.undecided * words;
            if by_lists <= by_rows {
                members
                    .iter()
                    .for_each(|&member| rows[member].iter().for_each(|other| self.add(other, 1)));
            } else {
                let mut set = rows[0].cleared();
                members.iter().for_each(|&member| set.insert(member));
                for (vertex, row) in rows.iter().enumerate() {
                    if self.cell_of(vertex).len() > 1 {
                        self.add(vertex, row.common(&set) as u64);
                    }
                }
            }
            meter.spend(30 + by_lists.min(by_rows) + self.split_touched())?;
            if model.get(self.cells.trace.len()).is_some_and(|&digest| digest != self.digest) {
                break;
            }
            self.cells.trace.push(self.digest);
        }
        Ok(self.cells)
    }

    #[inline]
    fn cell_of(&self, vertex: usize) -> Range<usize> {
        let start = self.cells.spots[vertex].cell as usize;
        start..self.cells.ends[start] as usize
    }

    #[inline]
    fn add(&mut self, vertex: usize, amount: u64) {
        let cell = self.cell_of(vertex);
        if cell.len() == 1 || amount == 0 {
            return;
        } else if self.keys[vertex] == 0 {
            let (Cells { order, spots, .. }, keyed) =
                (&mut self.cells, &mut self.keyed[cell.start]);
            self.touched.extend((*keyed == 0).then_some(cell.start));
            *keyed += 1;
            let (from, to) = (spots[vertex].place, cell.end as u32 - *keyed);
            spots[order[to as usize]].place = from;
            spots[vertex].place = to;
            order.swap(from as usize, to as usize);
        }
        self.keys[vertex] += amount;
    }

    /// Returns the work.
    fn split_touched(&mut self) -> usize {
        self.touched.sort_unstable();
        let work = (0..self.touched.len()).map(|at| self.split(self.touched[at])).sum();
        self.touched.clear();
        work
    }

    /// The pieces of the cell become splitters, but for the largest: the cell's own place has been
    /// one or will be, and that tells the rest.
    fn split(&mut self, mut start: usize) -> usize {
        let Refiner { cells, splitters, keys, keyed, digest, .. } = self;
        let end = cells.ends[start] as usize;
        let first_keyed = end - std::mem::take(&mut keyed[start]) as usize;
        cells.order[first_keyed..end].sort_unstable_by_key(|&vertex| keys[vertex]);
        let mut largest = start..first_keyed;
        if !largest.is_empty() {
            cells.ends[start] = first_keyed as u32;
            cells.undecided -= usize::from(largest.len() == 1);
        }
        start = first_keyed;
        while start < end {
            let (key, mut piece) = (keys[cells.order[start]], start..start);
            while let Some(&vertex) = cells.order[..end].get(piece.end).filter(|&&v| keys[v] == key)
            {
                (cells.spots[vertex], keys[vertex]) =
                    (Spot { place: piece.end as u32, cell: start as u32 }, 0);
                piece.end += 1;
            }
            (cells.ends[start], *digest) = (piece.end as u32, mix(mix(*digest, key), start as u64));
            cells.undecided -= usize::from(piece.len() == 1);
            start = piece.end;
            if piece.len() > largest.len() {
                std::mem::swap(&mut piece, &mut largest);
            }
            splitters.extend((!piece.is_empty()).then_some(piece));
        }
        20 + 8 * (end - first_keyed)
    }
}

fn mix(digest: u64, number: u64) -> u64 {
    (digest.rotate_left(23) ^ number).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
