//! From adjacency lists to a matrix.

use clique_core::internal::{Flow, Meter};
use clique_kernel::words::insert;
use clique_kernel::{Cpu, Job, Machine, Set};

use crate::Oriented;
use crate::filter::filter_into;

/// One thread's means to turn some vertices of an [`Oriented`] graph into a matrix.
#[derive(Clone, Debug, Default)]
pub struct Loader {
    /// For up to 128 columns, one more than the column of each rank, or zero: in a byte, so that more
    /// of it stays in the cache. Its length is a power of two, so that a mask is its bounds check.
    marks: Vec<u8>,
    /// For more, the column of each rank, or `ABSENT`.
    columns: Vec<u32>,
    hits: Vec<u32>,
    words: Vec<u64>,
}

const ABSENT: u32 = u32::MAX;

/// The set that each mark stands for.
const fn sets<const WIDTH: usize>() -> [[u64; WIDTH]; 256] {
    let (mut sets, mut column) = ([[0; WIDTH]; 256], 0);
    while column < 64 * WIDTH {
        sets[column + 1][column / 64] = 1 << (column % 64);
        column += 1;
    }
    sets
}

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
        self.load_words(machine, Lists { graph, ranks, later: &[] }, &mut words, meter)?;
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

    /// Starts `words` with the rows of the subgraph on the ranks, and then the rows of those later
    /// ranks that have a neighbour there. Returns the number of these; or nothing, at once, if one of
    /// them is adjacent to all of the ranks.
    #[inline(never)]
    pub(crate) fn load_words(
        &mut self,
        machine: Machine,
        lists: Lists,
        words: &mut Vec<u64>,
        meter: &mut Meter,
    ) -> Flow<Option<usize>> {
        machine.run(Loading { loader: self, lists, words, meter })
    }

    #[inline(always)]
    fn fill_narrow<C: Cpu, const WIDTH: usize>(
        &self,
        cpu: C,
        Lists { graph, ranks, later }: Lists,
        words: &mut Vec<u64>,
        meter: &mut Meter,
    ) -> Flow<Option<usize>> {
        words.resize(words.len().max((ranks.len() + later.len()) * WIDTH), 0);
        let (square, others) = words.as_chunks_mut::<WIDTH>().0.split_at_mut(ranks.len());
        graph.prefetch(later);
        graph.prefetch(ranks);
        let mut kept = 0;
        for &rank in later {
            let row = marked::<WIDTH>(graph.earlier(rank), &self.marks, meter)?;
            let count: u32 = row.iter().map(|word| word.count_ones()).sum();
            if count as usize == ranks.len() {
                return Ok(None);
            }
            others[kept] = row;
            kept += usize::from(count > 0);
        }
        for (row, &rank) in square.iter_mut().zip(ranks) {
            *row = marked(graph.earlier(rank), &self.marks, meter)?;
        }
        // So far each edge is only in the row of its later end.
        mirror(cpu, square);
        Ok(Some(kept))
    }

    #[inline(always)]
    fn fill(
        &mut self,
        Lists { graph, ranks, later }: Lists,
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

/// The columns among `ranks`.
#[inline(always)]
fn marked<const WIDTH: usize>(
    ranks: &[u32],
    marks: &[u8],
    meter: &mut Meter,
) -> Flow<[u64; WIDTH]> {
    meter.spend(4 + ranks.len())?;
    let mut row = [0; WIDTH];
    let (Some(last), Some(mask)) = (ranks.len().checked_sub(1), marks.len().checked_sub(1)) else {
        return Ok(row);
    };
    let sets = const { &sets::<WIDTH>() };
    let mut add = |rank: u32| {
        let set = &sets[usize::from(marks[rank as usize & mask])];
        for word in 0..WIDTH {
            row[word] |= set[word];
        }
    };
    // Most lists are short, so a loop over the remainder would be mispredicted. To add a rank twice
    // does no harm.
    for back in 0..3 {
        add(ranks[last.saturating_sub(back)]);
    }
    for four in ranks.as_chunks::<4>().0 {
        for &rank in four {
            add(rank);
        }
    }
    Ok(row)
}

/// Makes a square matrix symmetric.
#[inline(always)]
fn mirror<C: Cpu, const WIDTH: usize>(cpu: C, square: &mut [[u64; WIDTH]]) {
    if square.len() <= 8 {
        let mut bytes = square.iter().rev().fold(0, |bytes, row| bytes << 8 | row[0]);
        // Each round swaps the corners of blocks twice as large as before.
        for (shift, corners) in
            [(7, 0xaa_00aa_00aa_00aa), (14, 0xcccc_0000_cccc), (28, 0xf0f0_f0f0)]
        {
            let swapped = (bytes ^ bytes >> shift) & corners;
            bytes ^= swapped ^ swapped << shift;
        }
        return square
            .iter_mut()
            .zip(bytes.to_le_bytes())
            .for_each(|(row, byte)| row[0] |= u64::from(byte));
    }
    for block in 0..WIDTH {
        for first in (0..square.len()).step_by(32) {
            let (mut rows, mut columns) = ([0; 64], [0; 32]);
            for (half, row) in rows.iter_mut().zip(&square[64 * block..]) {
                *half = (row[first / 64] >> (first % 64)) as u32;
            }
            cpu.transpose(&rows, &mut columns);
            square[first..].iter_mut().zip(columns).for_each(|(row, column)| row[block] |= column);
        }
    }
}

/// The vertices of a matrix: `ranks` are its columns, and `later` ones get only a row.
#[derive(Clone, Copy)]
pub(crate) struct Lists<'a> {
    pub(crate) graph: &'a Oriented,
    pub(crate) ranks: &'a [u32],
    pub(crate) later: &'a [u32],
}

struct Loading<'a, 'm> {
    loader: &'a mut Loader,
    lists: Lists<'a>,
    words: &'a mut Vec<u64>,
    meter: &'a mut Meter<'m>,
}

impl Job for Loading<'_, '_> {
    type Output = Flow<Option<usize>>;

    #[inline(always)]
    fn run<C: Cpu>(self, cpu: C) -> Self::Output {
        let Loading { loader, lists: lists @ Lists { graph, ranks, .. }, words, meter } = self;
        cpu.run(
            #[inline(always)]
            move || {
                if !(1..=128).contains(&ranks.len()) {
                    loader.columns.resize(graph.order().len(), ABSENT);
                    (0..)
                        .zip(ranks)
                        .for_each(|(column, &rank)| loader.columns[rank as usize] = column);
                    let filled = loader.fill(lists, words, meter);
                    ranks.iter().for_each(|&rank| loader.columns[rank as usize] = ABSENT);
                    return filled;
                }
                loader.marks.resize(graph.order().len().next_power_of_two(), 0);
                (1..).zip(ranks).for_each(|(mark, &rank)| loader.marks[rank as usize] = mark);
                let filled = match ranks.len() {
                    ..=64 => loader.fill_narrow::<C, 1>(cpu, lists, words, meter),
                    _ => loader.fill_narrow::<C, 2>(cpu, lists, words, meter),
                };
                ranks.iter().for_each(|&rank| loader.marks[rank as usize] = 0);
                filled
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use clique_core::Options;
    use clique_core::internal::{CpuPath, Monitor};
    use clique_kernel::words::contains;
    use clique_testing::Random;

    use super::*;

    #[test]
    fn a_matrix_of_any_width_has_the_edges_of_the_graph() {
        let (graph, options) = (Random::new(1).graph(160, 0.3), Options::new());
        let (monitor, mut loader, mut words) = (Monitor::new(&options), Loader::default(), vec![]);
        let meter = &mut monitor.meter();
        let oriented = Oriented::new(&graph, graph.vertices().collect(), meter).unwrap();
        for path in CpuPath::ALL {
            for count in [1, 2, 8, 9, 32, 33, 64, 65, 96, 97, 128, 129] {
                let (ranks, later): (Vec<_>, Vec<_>) = graph.vertices().partition(|&v| v < count);
                let meets = |&u: &u32| ranks.iter().filter(|&&v| graph.has_edge(u, v)).count();
                let lists = Lists { graph: &oriented, ranks: &ranks, later: &later };
                let kept =
                    loader.load_words(Machine::best(path), lists, &mut words, meter).unwrap();
                assert_eq!(kept.is_none(), later.iter().any(|u| meets(u) == ranks.len()));
                let Some(kept) = kept else { continue };
                let rows = ranks.iter().chain(later.iter().filter(|u| meets(u) > 0));
                assert_eq!(rows.clone().count(), ranks.len() + kept);
                for (&u, row) in rows.zip(words.chunks(ranks.len().div_ceil(64))) {
                    assert!(ranks.iter().all(|&v| contains(row, v) == graph.has_edge(u, v)));
                }
            }
        }
    }
}
