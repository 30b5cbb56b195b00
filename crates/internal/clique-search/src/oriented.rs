//! The walk over degeneracy neighbourhoods: a sparse graph as many small dense ones.

use std::mem::replace;
use std::ops::Range;

use clique_core::internal::{Flow, Meter, Monitor, map_on_threads, pieces};
use clique_core::{Graph, Vertex};
use clique_kernel::{prefetch, prefetch_line};

use crate::parts::parts;

/// The rows that are asked for together, one such group ahead of their use.
const GROUP: usize = 32;

/// Vertices are *dense*, and worth one matrix, if it takes at most this many bits for each edge.
const BITS_PER_EDGE: usize = 32;

/// Some vertices of a graph in an order, each with its neighbours before it.
///
/// A vertex is known here by its *rank* in the order. Every clique is its last vertex and a clique
/// among that vertex's earlier neighbours. In a reversed degeneracy order, no vertex has more of
/// those than the degeneracy, hubs included.
#[derive(Debug, Default)]
pub struct Oriented {
    order: Vec<Vertex>,
    ranks: Vec<u32>,
    starts: Vec<usize>,
    earlier: Vec<u32>,
}

impl Oriented {
    /// Orients the subgraph on the distinct vertices of `order`.
    pub fn new(graph: &Graph, order: Vec<Vertex>, meter: &mut Meter) -> Flow<Oriented> {
        let mut ranks = vec![u32::MAX; graph.vertex_count()];
        (0..).zip(&order).for_each(|(rank, &vertex)| ranks[vertex as usize] = rank);
        let (monitor, threads) = (meter.monitor(), meter.monitor().threads());

        // Each part's lists are found on their own, and then moved to their places.
        let lengths = parts(order.iter().map(|&vertex| graph.degree(vertex)));
        let mut starts = vec![0; order.len() + 1];
        let firsts = lengths.iter().scan(0, |next, length| Some(replace(next, *next + length)));
        let work = firsts.zip(pieces(&mut starts[1..], lengths.iter().copied()));
        let lists = map_on_threads(threads, work, |(first, counts)| {
            earlier_lists(graph, &order[first..][..counts.len()], &ranks, counts, monitor)
        })?;
        (1..starts.len()).for_each(|rank| starts[rank] += starts[rank - 1]);
        let mut earlier = vec![0; starts[order.len()]];
        let lengths: Vec<_> = lists.iter().map(Vec::len).collect();
        map_on_threads(threads, pieces(&mut earlier, lengths).zip(lists), |(place, lists)| {
            place.copy_from_slice(&lists);
            monitor.check()
        })?;
        Ok(Oriented { order, ranks, starts, earlier })
    }

    /// The vertex of each rank.
    #[inline]
    pub fn order(&self) -> &[Vertex] {
        &self.order
    }

    /// The rank of each vertex of the graph; `u32::MAX` for one that is not in the order.
    #[inline]
    pub fn ranks(&self) -> &[u32] {
        &self.ranks
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.earlier.len()
    }

    /// Whether one matrix serves all the vertices better than one for each neighbourhood.
    pub fn is_dense(&self) -> bool {
        is_dense(self.order.len(), self.edge_count())
    }

    /// The length of the longest prefix of the order that [is dense](Self::is_dense).
    pub(crate) fn dense_prefix(&self) -> usize {
        (0..=self.order.len()).rfind(|&len| is_dense(len, self.starts[len])).unwrap_or(0)
    }

    /// The length of the longest prefix in which about half of all pairs are edges, or more.
    pub(crate) fn nearly_complete_prefix(&self) -> usize {
        (0..=self.order.len())
            .rfind(|&len| len.saturating_pow(2) / 4 <= self.starts[len])
            .unwrap_or(0)
    }

    /// Whether each neighbourhood's matrix is small, or in proportion to the graph. In a degeneracy
    /// order it is.
    pub(crate) fn fits_memory(&self) -> bool {
        let widest = self.starts.windows(2).map(|ends| ends[1] - ends[0]).max();
        is_dense(widest.unwrap_or(0), self.edge_count().max(1 << 20))
    }

    /// Asks for the list of each of `ranks`, so that their cache misses overlap.
    #[inline(always)]
    pub(crate) fn prefetch(&self, ranks: &[u32]) {
        ranks.iter().for_each(|&rank| prefetch(self.earlier(rank)));
    }

    /// Asks for the vertex of each of `ranks`, and for where its list is.
    #[inline(always)]
    pub(crate) fn prefetch_places(&self, ranks: &[u32]) {
        for &rank in ranks {
            prefetch_line(&self.order[rank as usize]);
            prefetch_line(&self.starts[rank as usize]);
        }
    }

    /// The ranks of the neighbours before `rank`, by ascending vertex, not by rank.
    #[inline]
    pub fn earlier(&self, rank: u32) -> &[u32] {
        &self.earlier[self.starts[rank as usize]..self.starts[rank as usize + 1]]
    }
}

fn is_dense(vertices: usize, edges: usize) -> bool {
    vertices.saturating_pow(2) / BITS_PER_EDGE <= edges
}

/// The ranks of the earlier neighbours of each of `vertices`, end to end. Notes their `counts`.
fn earlier_lists(
    graph: &Graph,
    vertices: &[Vertex],
    ranks: &[u32],
    counts: &mut [usize],
    monitor: &Monitor,
) -> Flow<Vec<u32>> {
    let (mut lists, mut meter, mut kept) = (Vec::new(), monitor.meter(), 0);
    for (index, (&vertex, count)) in vertices.iter().zip(counts).enumerate() {
        if index.is_multiple_of(GROUP) {
            let next = vertices[index..].iter().skip(GROUP).take(GROUP);
            next.for_each(|&vertex| prefetch(graph.neighbours(vertex)));
        }
        let (row, rank) = (graph.neighbours(vertex), ranks[vertex as usize]);
        meter.spend(2 + row.len())?;
        *count = gather(row, ranks, 0..rank, &mut lists, kept).len();
        kept += *count;
    }
    lists.truncate(kept);
    Ok(lists)
}

/// Writes the ranks of `vertices` that are `wanted` into `room`, from `start` on, and returns them.
/// Each is written, and kept only if it is wanted: no branch to mispredict.
#[inline(always)]
pub(crate) fn gather<'a>(
    vertices: &[Vertex],
    ranks: &[u32],
    wanted: Range<u32>,
    room: &'a mut Vec<u32>,
    start: usize,
) -> &'a [u32] {
    if room.len() < start + vertices.len() {
        room.resize(start + vertices.len() + 1024, 0);
    }
    let (room, mut kept) = (&mut room[start..], 0);
    for &vertex in vertices {
        let rank = ranks[vertex as usize];
        room[kept] = rank;
        kept += usize::from(rank.wrapping_sub(wanted.start) < wanted.end - wanted.start);
    }
    &room[..kept]
}
