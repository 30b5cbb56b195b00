use std::convert::Infallible;

use crate::monitor::{Flow, Meter};
use crate::{Graph, Vertex};

/// The order in which vertices go when one of least degree is removed again and again (Matula and
/// Beck 1983), and the cores that it reveals.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Degeneracy {
    order: Vec<Vertex>,
    positions: Vec<u32>,
    cores: Vec<u32>,
}

impl Degeneracy {
    /// The degeneracy: no vertex has more neighbours than this later in the order, so no clique
    /// has more than this many vertices plus one.
    pub fn value(&self) -> usize {
        self.order.last().map_or(0, |&last| self.cores[last as usize] as usize)
    }

    /// The vertices in the order of their removal: the densest core comes last.
    pub fn order(&self) -> &[Vertex] {
        &self.order
    }

    /// For each vertex, its place in [`order`](Self::order).
    pub fn positions(&self) -> &[u32] {
        &self.positions
    }

    /// For each vertex, the largest `k` such that it is in a subgraph of least degree `k`.
    pub fn core_numbers(&self) -> &[u32] {
        &self.cores
    }
}

impl Graph {
    /// The degeneracy order and core numbers, in linear time.
    pub fn degeneracy(&self) -> Degeneracy {
        let Ok(degeneracy) = peel(self, |_| Ok::<(), Infallible>(()));
        degeneracy
    }

    /// The degeneracy of the complement, in time and memory linear in this graph.
    #[doc(hidden)]
    pub fn complement_degeneracy(&self) -> usize {
        let mut degrees: Vec<_> = self.vertices().map(|v| Some(self.degree(v))).collect();
        // A vertex waits in the bucket of a degree that it once had, and sinks when that is opened.
        let mut buckets = vec![Vec::new(); degrees.iter().flatten().max().map_or(0, |d| d + 1)];
        self.vertices().for_each(|vertex| buckets[self.degree(vertex)].push(vertex));
        let (mut left, mut value) = (self.vertex_count(), 0);
        while let Some(bucket) = buckets.pop() {
            let most = buckets.len();
            for vertex in bucket {
                if let Some(degree) = degrees[vertex as usize].filter(|&degree| degree < most) {
                    buckets[degree].push(vertex);
                    continue;
                }
                (degrees[vertex as usize], left) = (None, left - 1);
                value = value.max(left - most);
                for &other in self.neighbours(vertex) {
                    degrees[other as usize] = degrees[other as usize].map(|degree| degree - 1);
                }
            }
        }
        value
    }
}

/// [`Graph::degeneracy`], for a search that can be interrupted.
pub fn degeneracy(graph: &Graph, meter: &mut Meter) -> Flow<Degeneracy> {
    peel(graph, |work| meter.spend(work))
}

/// Invariant: the vertices not yet removed stand in `order` by ascending remaining degree, and
/// those of degree `d` start at `firsts[d]`.
fn peel<E>(graph: &Graph, mut spend: impl FnMut(usize) -> Result<(), E>) -> Result<Degeneracy, E> {
    let mut degrees: Vec<u32> = graph.vertices().map(|v| graph.degree(v) as u32).collect();
    let mut firsts = vec![0u32; degrees.iter().max().map_or(0, |&most| most as usize + 1)];
    degrees.iter().for_each(|&degree| firsts[degree as usize] += 1);
    for degree in 1..firsts.len() {
        firsts[degree] += firsts[degree - 1];
    }
    let mut order = vec![0; degrees.len()];
    let mut positions = vec![0; degrees.len()];
    for vertex in graph.vertices().rev() {
        spend(2)?;
        let first = &mut firsts[degrees[vertex as usize] as usize];
        *first -= 1;
        order[*first as usize] = vertex;
        positions[vertex as usize] = *first;
    }

    let mut core = 0;
    let mut remaining = Vec::new();
    for removed in 0..order.len() as u32 {
        let vertex = order[removed as usize];
        let row = graph.neighbours(vertex);
        spend(4 + 2 * row.len())?;
        let degree = degrees[vertex as usize];
        firsts[degree as usize] = removed + 1;
        core = core.max(degree);
        degrees[vertex as usize] = core;

        // Filtering first, without a branch, saves a misprediction for every other neighbour.
        remaining.resize(remaining.len().max(row.len()), 0);
        let mut count = 0;
        for &neighbour in row {
            remaining[count] = neighbour;
            count += usize::from(positions[neighbour as usize] > removed);
        }
        for &neighbour in &remaining[..count] {
            let degree = &mut degrees[neighbour as usize];
            let first = &mut firsts[*degree as usize];
            let displaced = std::mem::replace(&mut order[*first as usize], neighbour);
            let vacated = positions[neighbour as usize];
            order[vacated as usize] = displaced;
            positions[displaced as usize] = vacated;
            positions[neighbour as usize] = *first;
            *first += 1;
            *degree -= 1;
        }
    }
    Ok(Degeneracy { order, positions, cores: degrees })
}
