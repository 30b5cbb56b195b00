//! The search for automorphisms that take one vertex to others.

use std::mem::take;

use clique_core::Weight;
use clique_core::internal::{Flow, Meter};
use clique_kernel::{Set, Unwatched};
use fastrand::Rng;

use crate::cells::Cells;

/// The search for one map may take this many wrong turns.
const MAX_WRONG_TURNS: usize = 48;

#[derive(Debug)]
pub(crate) struct Mapper<'a> {
    rows: &'a [Unwatched],
    weights: &'a [Weight],
    root: &'a Cells,
    /// Those after the source was fixed, and after each further vertex.
    traces: Vec<Vec<u64>>,
    /// The order of the vertices in the end.
    leaf: Vec<usize>,
    /// It gives up when the work reaches this.
    end: u64,
    random: Rng,
}

/// A node of the search, and the vertices that it has yet to fix.
struct Choice {
    cells: Cells,
    untried: Vec<usize>,
    depth: usize,
}

impl<'a> Mapper<'a> {
    pub(crate) fn new(
        rows: &'a [Unwatched],
        weights: &'a [Weight],
        root: &'a Cells,
        source: usize,
        end: u64,
        meter: &mut Meter,
    ) -> Flow<Self> {
        let mut cells = root.fixing(source, rows, &[], meter)?;
        let mut traces = vec![take(&mut cells.trace)];
        while let Some(cell) = cells.target().filter(|_| meter.work() < end) {
            cells = cells.fixing(cell[0], rows, &[], meter)?;
            traces.push(take(&mut cells.trace));
        }
        let random = Rng::with_seed(source as u64);
        Ok(Mapper { rows, weights, root, traces, leaf: cells.order, end, random })
    }

    /// The image of each vertex under an automorphism that takes the source to `target`.
    pub(crate) fn map_to(&mut self, target: usize, meter: &mut Meter) -> Flow<Option<Vec<usize>>> {
        let mut path = vec![Choice { cells: self.root.clone(), untried: vec![target], depth: 0 }];
        for _ in 0..self.traces.len() + MAX_WRONG_TURNS {
            while path.pop_if(|choice| choice.untried.is_empty()).is_some() {}
            let Some(choice) = path.last_mut().filter(|_| meter.work() < self.end) else { break };
            let vertex =
                choice.untried.swap_remove(self.random.u32(..choice.untried.len() as u32) as usize);
            let Some(model) = self.traces.get(choice.depth) else { break };
            let mut cells = choice.cells.fixing(vertex, self.rows, model, meter)?;
            if take(&mut cells.trace) != *model {
                continue;
            } else if let Some(untried) = cells.target().map(<[usize]>::to_vec) {
                path.push(Choice { cells, untried, depth: path.len() });
                continue;
            }
            let mut map = vec![0; self.leaf.len()];
            self.leaf.iter().zip(cells.order).for_each(|(&vertex, image)| map[vertex] = image);
            if is_automorphism(self.rows, self.weights, &map, meter)? {
                return Ok(Some(map));
            }
        }
        Ok(None)
    }
}

/// Whether the permutation `map` keeps each weight and each edge.
pub(crate) fn is_automorphism(
    rows: &[Unwatched],
    weights: &[Weight],
    map: &[usize],
    meter: &mut Meter,
) -> Flow<bool> {
    for (vertex, &image) in map.iter().enumerate() {
        let (row, mut count) = (&rows[image], 0);
        let is_kept =
            rows[vertex].iter().take_while(|&other| other < vertex).fold(true, |is_kept, other| {
                count += 1;
                is_kept & row.contains(map[other])
            });
        meter.spend(10 + 2 * count)?;
        if !is_kept || weights[vertex] != weights[image] {
            return Ok(false);
        }
    }
    Ok(true)
}
