//! Adjacency lists that lose and regain a vertex in time in proportion to its degree.

use std::ops::Range;

use clique_core::{Graph, Vertex};

/// Invariant: an edge of two present vertices is an *arc* in the list of each, and each arc knows
/// the place of the other. The list of a vertex that has left stays as it was.
#[derive(Clone, Debug)]
pub(crate) struct Lists {
    heads: Vec<Head>,
    targets: Vec<Vertex>,
    /// For each arc, the index of its twin within the list of its target.
    twins: Vec<u32>,
}

#[derive(Clone, Copy, Debug)]
struct Head {
    start: usize,
    len: u32,
    room: u32,
}

impl Lists {
    /// The lists of a vertex that is not present are empty.
    pub(crate) fn new(graph: &Graph, is_present: impl Fn(Vertex) -> bool) -> Lists {
        let mut targets = Vec::new();
        let heads = graph.vertices().map(|vertex| {
            let start = targets.len();
            if is_present(vertex) {
                // Each is written, and kept only if it is present: no branch to mispredict.
                targets.extend(graph.neighbours(vertex));
                let mut end = start;
                for &other in graph.neighbours(vertex) {
                    targets[end] = other;
                    end += usize::from(is_present(other));
                }
                targets.truncate(end);
            }
            let len = (targets.len() - start) as u32;
            Head { start, len, room: len }
        });
        let heads: Vec<Head> = heads.collect();
        // The lists ascend, so the k-th arc into a vertex comes from its k-th neighbour.
        let mut arrivals = vec![0; heads.len()];
        let twins = targets.iter().map(|&target: &Vertex| {
            arrivals[target as usize] += 1;
            arrivals[target as usize] - 1
        });
        Lists { twins: twins.collect(), heads, targets }
    }

    #[inline]
    pub(crate) fn degree(&self, vertex: Vertex) -> usize {
        self.heads[vertex as usize].len as usize
    }

    #[inline]
    pub(crate) fn of(&self, vertex: Vertex) -> &[Vertex] {
        &self.targets[self.arcs(vertex)]
    }

    /// The numbers of the arcs from `vertex`. They hold until the next change.
    #[inline]
    pub(crate) fn arcs(&self, vertex: Vertex) -> Range<usize> {
        let Head { start, len, .. } = self.heads[vertex as usize];
        start..start + len as usize
    }

    /// No arc has a number as high as this.
    pub(crate) fn arc_limit(&self) -> usize {
        self.targets.len()
    }

    #[inline]
    pub(crate) fn target(&self, arc: usize) -> Vertex {
        self.targets[arc]
    }

    /// The arc in the other direction.
    #[inline]
    pub(crate) fn twin(&self, arc: usize) -> usize {
        self.heads[self.targets[arc] as usize].start + self.twins[arc] as usize
    }

    /// The arc between two present vertices from the one of lower degree, if they are adjacent.
    pub(crate) fn find(&self, u: Vertex, v: Vertex) -> Option<usize> {
        let (from, to) = if self.degree(u) <= self.degree(v) { (u, v) } else { (v, u) };
        self.arcs(from).rfind(|&arc| self.targets[arc] == to)
    }

    /// Takes `vertex` out of the lists of its neighbours.
    pub(crate) fn detach(&mut self, vertex: Vertex) {
        for arc in self.arcs(vertex) {
            self.delete(self.targets[arc], self.twins[arc]);
        }
    }

    /// Undoes [`detach`](Self::detach), once every later change is undone.
    pub(crate) fn attach(&mut self, vertex: Vertex) {
        for (index, arc) in (0..).zip(self.arcs(vertex)) {
            self.twins[arc] = self.push(self.targets[arc], vertex, index);
        }
    }

    /// Adds an edge that is not there.
    pub(crate) fn link(&mut self, u: Vertex, v: Vertex) {
        let index = self.push(u, v, self.degree(v) as u32);
        self.push(v, u, index);
    }

    /// Removes an edge that is there.
    pub(crate) fn unlink(&mut self, u: Vertex, v: Vertex) {
        let arc = self.find(u, v).expect("they are adjacent");
        let ends = [arc, self.twin(arc)].map(|arc| (self.targets[arc], self.twins[arc]));
        ends.into_iter().for_each(|(vertex, index)| self.delete(vertex, index));
    }

    /// Overwrites an arc of `vertex` with its last.
    #[inline]
    fn delete(&mut self, vertex: Vertex, index: u32) {
        let head = &mut self.heads[vertex as usize];
        head.len -= 1;
        let (arc, last) = (head.start + index as usize, head.start + head.len as usize);
        if arc != last {
            (self.targets[arc], self.twins[arc]) = (self.targets[last], self.twins[last]);
            let twin = self.twin(arc);
            self.twins[twin] = index;
        }
    }

    /// Appends an arc to the list of `vertex`, and returns its index there.
    #[inline]
    fn push(&mut self, vertex: Vertex, target: Vertex, twin: u32) -> u32 {
        let Head { len, room, .. } = self.heads[vertex as usize];
        if len == room {
            self.grow(vertex);
        }
        let arc = self.arcs(vertex).end;
        (self.targets[arc], self.twins[arc]) = (target, twin);
        self.heads[vertex as usize].len += 1;
        len
    }

    /// Moves a list to the end, with twice the room.
    #[cold]
    fn grow(&mut self, vertex: Vertex) {
        let (arcs, start) = (self.arcs(vertex), self.targets.len());
        let head = &mut self.heads[vertex as usize];
        (head.start, head.room) = (start, 2 * head.room + 4);
        for entries in [&mut self.targets, &mut self.twins] {
            entries.extend_from_within(arcs.clone());
            entries.resize(start + head.room as usize, 0);
        }
    }
}
