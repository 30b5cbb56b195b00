//! Disjoint sets of vertices.

use std::cmp::Reverse;

#[derive(Debug)]
pub(crate) struct Orbits {
    /// These lead to the lowest vertex of each orbit.
    parents: Vec<usize>,
}

impl Orbits {
    pub(crate) fn new(vertex_count: usize) -> Orbits {
        Orbits { parents: (0..vertex_count).collect() }
    }

    fn lowest(&mut self, mut vertex: usize) -> usize {
        while self.parents[vertex] != vertex {
            self.parents[vertex] = self.parents[self.parents[vertex]];
            vertex = self.parents[vertex];
        }
        vertex
    }

    pub(crate) fn are_joined(&mut self, u: usize, v: usize) -> bool {
        self.lowest(u) == self.lowest(v)
    }

    pub(crate) fn join(&mut self, u: usize, v: usize) {
        let (u, v) = (self.lowest(u), self.lowest(v));
        self.parents[u.max(v)] = u.min(v);
    }

    /// Each ascending, the largest first.
    pub(crate) fn into_lists(mut self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.parents.len()];
        (0..lists.len()).for_each(|vertex| lists[self.lowest(vertex)].push(vertex));
        lists.retain(|list| !list.is_empty());
        lists.sort_by_key(|list| Reverse(list.len()));
        lists
    }
}
