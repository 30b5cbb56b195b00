//! Builds the adjacency lists of a graph with few vertices, without sorting.
//!
//! Rows come out ascending when they are filled from vertices taken in ascending order.

use super::{Abort, PURPOSE, Poll, STRIDE};
use crate::graph::Adjacency;
use crate::memory::{filled, zeroed};
use crate::{Error, Vertex};

pub(super) struct Mirroring<'a> {
    pub(super) vertex_count: usize,
    pub(super) poll: Poll<'a>,
}

/// What is known of a vertex's earlier neighbours while they are counted.
#[derive(Clone, Copy, Default)]
struct Earlier {
    count: u32,
    /// One more than the last that was met.
    after_last: Vertex,
}

impl Mirroring<'_> {
    pub(super) fn build(&self, edges: Vec<[Vertex; 2]>) -> Result<Adjacency, Abort> {
        let mut later = self.later_neighbours(&edges)?;
        let earlier_counts = self.merge_repeats(&mut later)?;
        self.symmetric_rows(later, earlier_counts, edges.into_flattened())
    }

    /// Each edge in the row of its smaller end, in the order given.
    fn later_neighbours(&self, edges: &[[Vertex; 2]]) -> Result<Adjacency, Abort> {
        let vertex_count = self.vertex_count;
        let mut starts: Vec<usize> = zeroed(vertex_count + 1, PURPOSE)?;
        self.for_each_edge(edges, |smaller, larger| {
            if larger as usize >= vertex_count {
                return Err(Error::NoSuchVertex { vertex: larger, vertex_count });
            }
            starts[smaller as usize + 1] += 1;
            Ok(())
        })?;
        let mut entries = 0;
        for start in &mut starts[1..] {
            entries += std::mem::replace(start, entries);
        }
        let mut rows = Adjacency { starts, targets: zeroed(entries, PURPOSE)? };
        self.for_each_edge(edges, |smaller, larger| {
            rows.append(smaller, larger);
            Ok(())
        })?;
        Ok(rows)
    }

    /// Keeps the first of each repeated edge, and counts the earlier neighbours of each vertex.
    fn merge_repeats(&self, later: &mut Adjacency) -> Result<Vec<Earlier>, Abort> {
        let mut earlier = filled(Earlier::default(), self.vertex_count, PURPOSE)?;
        let (mut start, mut kept) = (0, 0);
        let targets = &mut later.targets[..];
        self.for_each_vertex(|vertex| {
            let (end, first) = (&mut later.starts[vertex as usize + 1], start);
            for index in start..*end {
                let target = targets[index];
                let seen = &mut earlier[target as usize];
                let is_new = seen.after_last != vertex + 1;
                *seen = Earlier { count: seen.count + u32::from(is_new), after_last: vertex + 1 };
                targets[kept] = target;
                kept += usize::from(is_new);
            }
            start = std::mem::replace(end, kept);
            start - first
        })?;
        later.targets.truncate(kept);
        Ok(earlier)
    }

    /// Each edge in the rows of both its ends. `targets` has room for them.
    fn symmetric_rows(
        &self,
        later: Adjacency,
        earlier: Vec<Earlier>,
        mut targets: Vec<Vertex>,
    ) -> Result<Adjacency, Abort> {
        let later_row = |vertex| &later.targets[later.starts[vertex]..later.starts[vertex + 1]];
        let mut starts: Vec<usize> = zeroed(self.vertex_count + 1, PURPOSE)?;
        let mut entries = 0;
        for (vertex, start) in starts[1..].iter_mut().enumerate() {
            *start = entries;
            entries += earlier[vertex].count as usize + later_row(vertex).len();
        }
        targets.truncate(entries);
        targets.shrink_to_fit();
        let mut rows = Adjacency { starts, targets };
        self.for_each_vertex(|vertex| {
            let row = later_row(vertex as usize);
            row.iter().for_each(|&other| rows.append(other, vertex));
            row.len()
        })?;
        // Each row now has its earlier neighbours. Unsorted later ones are mirrored from those.
        let are_sorted = (0..self.vertex_count).all(|vertex| later_row(vertex).is_sorted());
        self.for_each_vertex(|vertex| {
            let (row, count) =
                (later_row(vertex as usize), earlier[vertex as usize].count as usize);
            let end = rows.starts[vertex as usize + 1];
            if are_sorted {
                rows.targets[end..][..row.len()].copy_from_slice(row);
                rows.starts[vertex as usize + 1] += row.len();
            } else {
                for index in end - count..end {
                    rows.append(rows.targets[index], vertex);
                }
            }
            count + row.len()
        })?;
        Ok(rows)
    }

    /// Visits the ends of each edge that is not a loop, the smaller first.
    fn for_each_edge(
        &self,
        edges: &[[Vertex; 2]],
        mut visit: impl FnMut(Vertex, Vertex) -> Result<(), Error>,
    ) -> Result<(), Abort> {
        for stretch in edges.chunks(STRIDE) {
            (self.poll)()?;
            for &[u, v] in stretch.iter().filter(|[u, v]| u != v) {
                visit(u.min(v), u.max(v))?;
            }
        }
        Ok(())
    }

    /// Visits the vertices in ascending order. `visit` returns how many items it handled.
    fn for_each_vertex(&self, mut visit: impl FnMut(Vertex) -> usize) -> Result<(), Abort> {
        let mut work = 0;
        for vertex in 0..self.vertex_count as Vertex {
            work += 1 + visit(vertex);
            if work > STRIDE {
                (self.poll)()?;
                work = 0;
            }
        }
        Ok(())
    }
}

impl Adjacency {
    /// While rows are being filled, `starts[row + 1]` is where `row` is written next.
    #[inline]
    fn append(&mut self, row: Vertex, target: Vertex) {
        let next = &mut self.starts[row as usize + 1];
        self.targets[*next] = target;
        *next += 1;
    }
}
