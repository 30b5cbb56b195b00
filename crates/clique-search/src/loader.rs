//! From adjacency lists to a matrix.

use clique_core::internal::{Flow, Meter};
use clique_kernel::words::insert;
use clique_kernel::{Cpu, Job, Machine, Set};

use crate::Oriented;
use crate::filter::filter_into;

/// One thread's means to turn some vertices of an [`Oriented`] graph into a matrix.
#[derive(Clone, Debug, Default)]
pub struct Loader {
    /// The column of each rank that is being loaded; otherwise `ABSENT`.
    columns: Vec<u32>,
    /// The same for up to 64 columns, in a byte, so that more of it stays in the cache: one more
    /// than the column, or zero.
    narrow: Vec<u8>,
    hits: Vec<u32>,
    words: Vec<u64>,
}

const ABSENT: u32 = u32::MAX;

/// The set that each value of `narrow` stands for.
static BITS: [u64; 256] = {
    let (mut bits, mut column) = ([0; 256], 0);
    while column < 64 {
        bits[column + 1] = 1 << column;
        column += 1;
    }
    bits
};

impl Loader {
    /// Makes `matrix` the subgraph on `ranks`, in which vertex `i` is `ranks[i]`.
    pub fn load<S: Set>(
        &mut self,
        machine: Machine,
        graph: &Oriented,
        ranks: &[u32],
        matrix: &mut Vec<S>,
        meter: &mut Meter,
    ) -> Flow {
        let mut words = std::mem::take(&mut self.words);
        machine.run(Loading { loader: self, graph, ranks, words: &mut words, meter })?;
        let width = ranks.len().div_ceil(64);
        matrix.clear();
        matrix.extend((0..ranks.len()).map(|row| {
            let mut set = S::empty(ranks.len());
            set.edit(|target| target[..width].copy_from_slice(&words[row * width..][..width]));
            set
        }));
        self.words = words;
        Ok(())
    }

    /// Makes `words` the rows of the subgraph on `ranks`, and then the rows of those `later` ranks
    /// that have a neighbour there. Returns the number of these; or nothing, at once, if one of
    /// them is adjacent to all of `ranks`.
    #[inline(always)]
    pub(crate) fn load_words(
        &mut self,
        graph: &Oriented,
        ranks: &[u32],
        later: &[u32],
        words: &mut Vec<u64>,
        meter: &mut Meter,
    ) -> Flow<Option<usize>> {
        if (1..=64).contains(&ranks.len()) {
            self.narrow.resize(graph.order().len(), 0);
            (1..).zip(ranks).for_each(|(mark, &rank)| self.narrow[rank as usize] = mark);
            let filled = self.fill_narrow(graph, ranks, later, words, meter);
            ranks.iter().for_each(|&rank| self.narrow[rank as usize] = 0);
            return filled;
        }
        self.columns.resize(graph.order().len(), ABSENT);
        (0..).zip(ranks).for_each(|(column, &rank)| self.columns[rank as usize] = column);
        let filled = self.fill(graph, ranks, later, words, meter);
        ranks.iter().for_each(|&rank| self.columns[rank as usize] = ABSENT);
        filled
    }

    #[inline(always)]
    fn fill_narrow(
        &self,
        graph: &Oriented,
        ranks: &[u32],
        later: &[u32],
        words: &mut Vec<u64>,
        meter: &mut Meter,
    ) -> Flow<Option<usize>> {
        words.resize(ranks.len() + later.len(), 0);
        let (square, others) = words.split_at_mut(ranks.len());
        graph.prefetch(later);
        graph.prefetch(ranks);
        for (row, &rank) in others.iter_mut().zip(later) {
            *row = self.row(graph.earlier(rank), meter)?;
            if *row == u64::MAX >> (64 - ranks.len()) {
                return Ok(None);
            }
        }
        let mut kept = 0;
        for index in 0..others.len() {
            let row = others[index];
            others[kept] = row;
            kept += usize::from(row != 0);
        }
        for (row, &rank) in square.iter_mut().zip(ranks) {
            *row = self.row(graph.earlier(rank), meter)?;
        }
        // So far each edge is only in the row of its later end.
        for column in 0..square.len() {
            let mirrored = square.iter().enumerate().map(|(row, word)| (word >> column & 1) << row);
            square[column] |= mirrored.fold(0, |set, bit| set | bit);
        }
        Ok(Some(kept))
    }

    #[inline(always)]
    fn row(&self, ranks: &[u32], meter: &mut Meter) -> Flow<u64> {
        meter.spend(4 + ranks.len())?;
        Ok(ranks.iter().fold(0, |row, &rank| row | BITS[self.narrow[rank as usize] as usize]))
    }

    fn fill(
        &mut self,
        graph: &Oriented,
        ranks: &[u32],
        later: &[u32],
        words: &mut Vec<u64>,
        meter: &mut Meter,
    ) -> Flow<Option<usize>> {
        let width = ranks.len().div_ceil(64);
        words.clear();
        words.resize(ranks.len() * width, 0);
        let mut kept = 0;
        for &rank in later {
            let hits = self.hits(graph.earlier(rank), meter)?;
            if hits.len() == ranks.len() {
                return Ok(None);
            } else if !hits.is_empty() {
                let start = words.len();
                words.resize(start + width, 0);
                hits.iter().for_each(|&column| insert(&mut words[start..], column));
                kept += 1;
            }
        }
        for (row, &rank) in ranks.iter().enumerate() {
            for &column in self.hits(graph.earlier(rank), meter)? {
                insert(&mut words[row * width..], column);
                insert(&mut words[column as usize * width..], row as u32);
            }
        }
        Ok(Some(kept))
    }

    /// The columns among `ranks`.
    #[inline(always)]
    fn hits(&mut self, ranks: &[u32], meter: &mut Meter) -> Flow<&[u32]> {
        meter.spend(4 + ranks.len())?;
        let columns = &self.columns[..];
        self.hits.clear();
        filter_into(ranks, &mut self.hits, |rank| columns[rank as usize] != ABSENT);
        self.hits.iter_mut().for_each(|hit| *hit = columns[*hit as usize]);
        Ok(&self.hits)
    }
}

struct Loading<'a, 'm> {
    loader: &'a mut Loader,
    graph: &'a Oriented,
    ranks: &'a [u32],
    words: &'a mut Vec<u64>,
    meter: &'a mut Meter<'m>,
}

impl Job for Loading<'_, '_> {
    type Output = Flow;

    fn run<C: Cpu>(self, cpu: C) -> Flow {
        let Loading { loader, graph, ranks, words, meter } = self;
        cpu.run(
            #[inline(always)]
            move || loader.load_words(graph, ranks, &[], words, meter).map(drop),
        )
    }
}
