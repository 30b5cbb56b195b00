//! Scratch for passes over some vertices, whose cost does not follow the size of the graph.

use std::collections::VecDeque;

use clique_core::Vertex;

/// A set of vertices that is emptied in constant time.
#[derive(Clone, Debug)]
pub(crate) struct Marks {
    stamps: Vec<u32>,
    now: u32,
}

impl Marks {
    pub(crate) fn new(vertex_count: usize) -> Marks {
        Marks { stamps: vec![0; vertex_count], now: 1 }
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        if self.now == u32::MAX {
            *self = Marks::new(self.stamps.len());
        }
        self.now += 1;
    }

    pub(crate) fn make_room(&mut self, vertex_count: usize) {
        self.stamps.resize(vertex_count, 0);
    }

    /// Becomes the set of `vertices`.
    #[inline]
    pub(crate) fn reset_to(&mut self, vertices: &[Vertex]) {
        self.clear();
        vertices.iter().for_each(|&vertex| self.stamps[vertex as usize] = self.now);
    }

    /// Adds `vertex`, and says whether it is new.
    #[inline]
    pub(crate) fn insert(&mut self, vertex: Vertex) -> bool {
        std::mem::replace(&mut self.stamps[vertex as usize], self.now) != self.now
    }

    #[inline]
    pub(crate) fn contains(&self, vertex: Vertex) -> bool {
        self.stamps[vertex as usize] == self.now
    }
}

/// A queue that holds each vertex at most once.
#[derive(Clone, Debug)]
pub(crate) struct Queue {
    waiting: VecDeque<Vertex>,
    is_waiting: Vec<bool>,
}

impl Queue {
    pub(crate) fn new(vertex_count: usize) -> Queue {
        Queue { waiting: VecDeque::new(), is_waiting: vec![false; vertex_count] }
    }

    #[inline]
    pub(crate) fn push(&mut self, vertex: Vertex) {
        if !std::mem::replace(&mut self.is_waiting[vertex as usize], true) {
            self.waiting.push_back(vertex);
        }
    }

    #[inline]
    pub(crate) fn push_all(&mut self, vertices: &[Vertex]) {
        vertices.iter().for_each(|&vertex| self.push(vertex));
    }

    #[inline]
    pub(crate) fn pop(&mut self) -> Option<Vertex> {
        self.waiting.pop_front().inspect(|&vertex| self.is_waiting[vertex as usize] = false)
    }
}

/// Moves the vertices that are `wanted` to the front, and returns their number.
#[inline]
pub(crate) fn gather(vertices: &mut [Vertex], wanted: impl Fn(Vertex) -> bool) -> usize {
    let mut count = 0;
    for index in 0..vertices.len() {
        let is_wanted = wanted(vertices[index]);
        vertices.swap(count, index);
        count += usize::from(is_wanted);
    }
    count
}
