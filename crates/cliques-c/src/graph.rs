//! Graphs, from the three usual forms.

use std::mem::MaybeUninit;

use cliques::{Graph, GraphBuilder};

use crate::arguments::{array, deliver};
use crate::error::{CliquesCode, Failure, guarded};

/// A simple undirected graph. An edge may be given in either direction or both. Loops are dropped.
pub struct CliquesGraph(Graph);

impl CliquesGraph {
    /// The graph for a search. It shares the storage, and outlives the handle.
    pub(crate) fn get(handle: Option<&CliquesGraph>) -> Result<Graph, Failure> {
        Ok(handle.ok_or(Failure::Null("graph"))?.0.clone())
    }

    fn build(
        vertex_count: usize,
        add_edges: impl FnOnce(&mut GraphBuilder) -> Result<(), Failure>,
    ) -> Result<CliquesGraph, Failure> {
        let mut builder = GraphBuilder::new(vertex_count)?;
        add_edges(&mut builder)?;
        Ok(CliquesGraph(builder.build()?))
    }
}

/// Edge i joins `ends[2 * i]` and `ends[2 * i + 1]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cliques_graph_from_edges(
    vertex_count: usize,
    ends: *const u32,
    edge_count: usize,
    graph: Option<&mut MaybeUninit<Option<Box<CliquesGraph>>>>,
) -> CliquesCode {
    let add_edges = |builder: &mut GraphBuilder| {
        // SAFETY: the caller gives two ends for each edge.
        let edges = unsafe { array("ends", ends.cast::<[u32; 2]>(), edge_count) }?;
        Ok(edges.iter().try_for_each(|&[u, v]| builder.add_edge(u, v))?)
    };
    deliver("graph", graph, || CliquesGraph::build(vertex_count, add_edges))
}

/// Vertex v is joined to `neighbours[i]`, for each i from `starts[v]` to before `starts[v + 1]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cliques_graph_from_csr(
    vertex_count: usize,
    starts: *const usize,
    neighbours: *const u32,
    graph: Option<&mut MaybeUninit<Option<Box<CliquesGraph>>>>,
) -> CliquesCode {
    let add_edges = |builder: &mut GraphBuilder| {
        // SAFETY: the caller gives a start for each vertex, and an end.
        let starts = unsafe { array("starts", starts, vertex_count + 1) }?;
        if let Some(vertex) = starts.windows(2).position(|row| row[0] > row[1]) {
            return Err(Failure::FallingStarts(vertex as u32));
        }
        // SAFETY: the caller gives the neighbours up to that end.
        let neighbours = unsafe { array("neighbours", neighbours, starts[vertex_count]) }?;
        for (u, row) in (0..).zip(starts.windows(2)) {
            neighbours[row[0]..row[1]].iter().try_for_each(|&v| builder.add_edge(u, v))?;
        }
        Ok(())
    };
    deliver("graph", graph, || CliquesGraph::build(vertex_count, add_edges))
}

/// Vertices u and v are joined if `cells[u * vertex_count + v]` is not 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cliques_graph_from_matrix(
    vertex_count: usize,
    cells: *const u8,
    graph: Option<&mut MaybeUninit<Option<Box<CliquesGraph>>>>,
) -> CliquesCode {
    let add_edges = |builder: &mut GraphBuilder| {
        // SAFETY: the caller gives a square of cells.
        let cells = unsafe { array("cells", cells, vertex_count.saturating_mul(vertex_count)) }?;
        for (u, row) in (0..).zip(cells.chunks(vertex_count.max(1))) {
            let mut filled = (0..).zip(row).filter(|&(_, &cell)| cell != 0);
            filled.try_for_each(|(v, _)| builder.add_edge(u, v))?;
        }
        Ok(())
    };
    deliver("graph", graph, || CliquesGraph::build(vertex_count, add_edges))
}

/// Gives each vertex its weight. They total at most UINT64_MAX. With NULL, each weighs 1 again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cliques_graph_set_weights(
    graph: Option<&mut CliquesGraph>,
    weights: *const u64,
) -> CliquesCode {
    guarded(|| {
        let CliquesGraph(graph) = graph.ok_or(Failure::Null("graph"))?;
        *graph = if weights.is_null() {
            graph.without_weights()
        } else {
            // SAFETY: the caller gives a weight for each vertex.
            graph.with_weights(unsafe { array("weights", weights, graph.vertex_count()) }?)?
        };
        Ok(())
    })
}

/// Like each function that frees, it does nothing with NULL.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_graph_free(graph: Option<Box<CliquesGraph>>) {
    drop(graph);
}
