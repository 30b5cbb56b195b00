//! Builds the adjacency lists of a graph whose rows each fit a word. A stream may hold millions.

use crate::graph::Adjacency;
use crate::{Error, Vertex};

pub(super) const VERTICES: usize = u64::BITS as usize;

pub(super) fn build(vertex_count: usize, edges: Vec<[Vertex; 2]>) -> Result<Adjacency, Error> {
    let rows = &mut [0u64; VERTICES][..vertex_count];
    for &[u, v] in edges.iter().filter(|[u, v]| u != v) {
        if u.max(v) as usize >= vertex_count {
            return Err(Error::NoSuchVertex { vertex: u.max(v), vertex_count });
        }
        rows[u as usize] |= 1 << v;
        rows[v as usize] |= 1 << u;
    }
    let (mut starts, mut targets) = (Vec::with_capacity(vertex_count + 1), edges.into_flattened());
    targets.clear();
    starts.push(0);
    for row in rows {
        while *row != 0 {
            targets.push(row.trailing_zeros());
            *row &= *row - 1;
        }
        starts.push(targets.len());
    }
    Ok(Adjacency { starts, targets })
}
