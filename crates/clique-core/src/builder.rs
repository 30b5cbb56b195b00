mod blocks;
mod mirroring;
mod words;

use std::sync::OnceLock;

use self::blocks::Blocks;
use self::mirroring::Mirroring;
use crate::memory::out_of_memory;
use crate::{Error, Graph, Vertex};

const PURPOSE: &str = "the graph";

/// Items handled between two polls: a few milliseconds' worth.
const STRIDE: usize = 1 << 18;

/// Past this many vertices, writing to all rows at once misses the cache, and blocks are faster.
const CACHED_VERTICES: usize = 1 << 17;

/// Collects edges, in any order, for a [`Graph`]. Loops are dropped and repeated edges merged.
///
/// ```
/// let mut builder = clique_core::GraphBuilder::new(2)?;
/// let third = builder.add_vertex()?;
/// builder.add_edge(0, third)?;
/// builder.add_edge(third, 0)?;
/// let graph = builder.build()?.with_weights([5, 1, 2])?;
/// assert_eq!((graph.edge_count(), graph.total_weight()), (1, 8));
/// # Ok::<(), clique_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct GraphBuilder {
    vertex_count: usize,
    edges: Vec<[Vertex; 2]>,
}

impl GraphBuilder {
    /// Starts a graph on `0..vertex_count`. Nothing is reserved for the vertices until it is built.
    pub fn new(vertex_count: usize) -> Result<GraphBuilder, Error> {
        let mut builder = GraphBuilder::default();
        builder.grow_to(vertex_count)?;
        Ok(builder)
    }

    /// The number of vertices so far.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// Adds vertices until there are at least `vertex_count`.
    #[inline]
    pub fn grow_to(&mut self, vertex_count: usize) -> Result<(), Error> {
        if vertex_count > Graph::MAX_VERTICES {
            return Err(Error::TooManyVertices { count: vertex_count, limit: Graph::MAX_VERTICES });
        }
        self.vertex_count = self.vertex_count.max(vertex_count);
        Ok(())
    }

    /// Adds one vertex, and returns it.
    pub fn add_vertex(&mut self) -> Result<Vertex, Error> {
        self.grow_to(self.vertex_count + 1)?;
        Ok(self.vertex_count as Vertex - 1)
    }

    /// Joins two vertices that the graph already has.
    #[inline]
    pub fn add_edge(&mut self, u: Vertex, v: Vertex) -> Result<(), Error> {
        if u.max(v) as usize >= self.vertex_count {
            return Err(Error::NoSuchVertex { vertex: u.max(v), vertex_count: self.vertex_count });
        }
        if self.edges.len() == self.edges.capacity() && self.edges.try_reserve(1).is_err() {
            return Err(out_of_memory::<[Vertex; 2]>(2 * self.edges.len(), PURPOSE));
        }
        if u != v {
            self.edges.push([u, v]);
        }
        Ok(())
    }

    /// Builds the graph, in near-linear time.
    pub fn build(self) -> Result<Graph, Error> {
        GraphBuilder::build_from(self.vertex_count, self.edges, 1, || Ok(()))
    }

    /// Builds a graph in the memory of `edges`, and at most as much again. An error from `poll`,
    /// which is called every few milliseconds, ends the work.
    #[doc(hidden)]
    pub fn build_from<E: From<Error> + Send + Sync>(
        vertex_count: usize,
        edges: Vec<[Vertex; 2]>,
        threads: usize,
        poll: impl Fn() -> Result<(), E> + Sync,
    ) -> Result<Graph, E> {
        let refusal = OnceLock::new();
        let poll = || {
            poll().map_err(|error| {
                refusal.get_or_init(|| error);
                Abort::Polled
            })
        };
        build(vertex_count, edges, threads, &poll).map_err(|abort| match abort {
            Abort::Polled => refusal.into_inner().expect("the poll left its error"),
            Abort::Failed(error) => error.into(),
        })
    }
}

/// The caller's poll, without its types, so that the builders are compiled once.
type Poll<'a> = &'a (dyn Fn() -> Result<(), Abort> + Sync);

enum Abort {
    Polled,
    Failed(Error),
}

impl From<Error> for Abort {
    fn from(error: Error) -> Abort {
        Abort::Failed(error)
    }
}

fn build(
    vertex_count: usize,
    edges: Vec<[Vertex; 2]>,
    threads: usize,
    poll: Poll,
) -> Result<Graph, Abort> {
    let GraphBuilder { vertex_count, .. } = GraphBuilder::new(vertex_count)?;
    let rows = match vertex_count {
        ..=words::VERTICES if edges.len() < words::VERTICES.pow(2) => {
            poll()?;
            words::build(vertex_count, edges)?
        }
        ..=CACHED_VERTICES => Mirroring { vertex_count, poll }.build(edges)?,
        _ => Blocks::new(vertex_count, threads, poll).build(edges)?,
    };
    Ok(Graph::from_adjacency(rows))
}
