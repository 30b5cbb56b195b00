//! `graph_t`, and its way to and from our own graph.

use std::ffi::c_int;
use std::iter::{once, repeat_n};
use std::ptr::NonNull;
use std::slice;

use cliques::{Graph, Vertex, Weight};

use crate::set::Set;
use crate::{fail, memory, require, saturated};

/// Both arrays are from the C allocator, and have `n` items.
#[repr(C)]
pub(crate) struct CGraph {
    n: c_int,
    edges: NonNull<Set>,
    weights: NonNull<c_int>,
}

impl CGraph {
    fn new(n: c_int) -> CGraph {
        require(n > 0, "a graph needs at least one vertex");
        let order = n as usize;
        let edges = memory::array((0..order).map(|_| Set::new(order)));
        CGraph { n, edges, weights: memory::array(repeat_n(1, order)) }
    }

    /// `graph` has vertices, and its weights fit an `int`.
    pub(crate) fn of(graph: &Graph) -> CGraph {
        let mut converted = CGraph::new(saturated(graph.vertex_count()));
        let (rows, weights) = converted.parts_mut();
        for (vertex, (row, weight)) in (0..).zip(rows.iter_mut().zip(weights)) {
            row.extend(graph.neighbours(vertex).iter().map(|&other| other as usize));
            *weight = saturated(graph.weight(vertex));
        }
        converted
    }

    /// Hands the graph over, for `graph_free`.
    pub(crate) fn into_raw(self) -> NonNull<CGraph> {
        memory::array(once(self))
    }

    pub(crate) fn order(&self) -> usize {
        self.n.max(0) as usize
    }

    pub(crate) fn rows(&self) -> &[Set] {
        // SAFETY: the array has `n` items.
        unsafe { slice::from_raw_parts(self.edges.as_ptr(), self.order()) }
    }

    pub(crate) fn weights(&self) -> &[c_int] {
        // SAFETY: the array has `n` items.
        unsafe { slice::from_raw_parts(self.weights.as_ptr(), self.order()) }
    }

    pub(crate) fn parts_mut(&mut self) -> (&mut [Set], &mut [c_int]) {
        // SAFETY: the two arrays are apart, are this graph's own, and have `n` items.
        unsafe {
            let rows = slice::from_raw_parts_mut(self.edges.as_ptr(), self.order());
            (rows, slice::from_raw_parts_mut(self.weights.as_ptr(), self.order()))
        }
    }

    /// Each edge, as its later end has it: `(later, earlier)`.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        let rows = self.rows().iter().enumerate();
        rows.flat_map(|(vertex, row)| row.below(vertex).map(move |other| (vertex, other)))
    }

    /// The weight of every vertex, if they agree.
    pub(crate) fn common_weight(&self) -> Option<c_int> {
        let (&first, rest) = self.weights().split_first()?;
        rest.iter().all(|&weight| weight == first).then_some(first)
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.rows().iter().map(Set::len).sum::<usize>() / 2
    }

    pub(crate) fn density(&self) -> f64 {
        let pairs = self.order() * self.order().saturating_sub(1) / 2;
        self.edge_count() as f64 / pairs.max(1) as f64
    }

    pub(crate) fn to_graph(&self, is_weighted: bool) -> Graph {
        self.convert(self.edges(), is_weighted)
    }

    pub(crate) fn to_complement(&self, is_weighted: bool) -> Graph {
        let rows = self.rows().iter().enumerate();
        let gaps = rows.flat_map(|(u, row)| row.absent_below(u).map(move |v| (u, v)));
        self.convert(gaps, is_weighted)
    }

    fn convert(&self, edges: impl Iterator<Item = (usize, usize)>, is_weighted: bool) -> Graph {
        let build = || {
            let edges = edges.map(|(u, v)| (u as Vertex, v as Vertex));
            let graph = Graph::from_edges(self.order(), edges)?;
            if !is_weighted {
                return Ok(graph);
            }
            require(self.weights().iter().all(|&weight| weight >= 0), "a weight is negative");
            graph.with_weights(Vec::from_iter(self.weights().iter().map(|&it| it as Weight)))
        };
        build().unwrap_or_else(|error| fail(error))
    }
}

impl Drop for CGraph {
    fn drop(&mut self) {
        // SAFETY: the arrays are this graph's own.
        unsafe {
            memory::release(self.edges, self.order());
            memory::release(self.weights, self.order());
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn graph_new(n: c_int) -> NonNull<CGraph> {
    CGraph::new(n).into_raw()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn graph_free(graph: Option<NonNull<CGraph>>) {
    let graph = graph.unwrap_or_else(|| fail("the graph is NULL"));
    // SAFETY: the caller gives up a graph from `into_raw`.
    unsafe { memory::release(graph, 1) }
}

#[unsafe(no_mangle)]
extern "C" fn graph_resize(graph: &mut CGraph, size: c_int) {
    if size == graph.n {
        return;
    }
    let mut resized = CGraph::new(size);
    let (rows, weights) = resized.parts_mut();
    let kept = rows.len().min(graph.order());
    rows.iter_mut().zip(graph.rows()).for_each(|(row, old)| row.extend(old.below(kept)));
    weights[..kept].copy_from_slice(&graph.weights()[..kept]);
    *graph = resized;
}

#[unsafe(no_mangle)]
extern "C" fn graph_crop(graph: &mut CGraph) {
    let last = graph.rows().iter().rposition(|row| row.len() > 0).unwrap_or(0);
    graph_resize(graph, saturated(last + 1));
}
