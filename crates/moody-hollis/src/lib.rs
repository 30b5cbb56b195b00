//! Maximal cliques by bitwise intersection: the algorithm of Moody and Hollis (in Jardine and
//! Sibson, *Mathematical Taxonomy*, 1971), with the partitioned workspace of Knuth's MAXCLIQUES.
//!
//! ```
//! use clique_core::Graph;
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! assert_eq!(moody_hollis::maximal_cliques(&graph)?, [vec![0, 1, 2], vec![2, 3]]);
//! # Ok::<(), clique_core::Error>(())
//! ```
//!
//! It starts from the set of all vertices. Each vertex in turn splits every set that holds it in
//! two, one without its non-neighbours and one without itself, and a set that lies within another
//! is dropped. What is left at the end are the maximal cliques. So all of them are in memory at
//! once, none is known before the last step, and the time grows with the square of their number.
//!
//! [`MoodyHollis`] has the options, and Knuth's measures of cost.

mod search;
mod workspace;

use std::ops::ControlFlow;

use clique_core::internal::Monitor;
use clique_core::{
    Error, Graph, Kind, ListCliques, Listed, Options, Query, Status, Vertex, Visitor,
};
use clique_search::{collect, dispatch_width};

use crate::search::{Cost, Search};

const NAME: &str = "moody-hollis";

/// Every maximal clique, each ascending, in the order of Knuth's program.
///
/// It fails only if the workspace passes its [default limit](MoodyHollis::workspace_limit).
pub fn maximal_cliques(graph: &Graph) -> Result<Vec<Vec<Vertex>>, Error> {
    collect(&MoodyHollis::new(), graph, &Query::maximal())
}

/// Moody and Hollis's algorithm. It lists and counts maximal cliques, on one thread.
///
/// ```
/// use clique_core::{Graph, Options};
/// use moody_hollis::MoodyHollis;
///
/// let square = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])?;
/// let run = MoodyHollis::new().workspace_limit(1000).measure(&square, &Options::new())?;
/// assert_eq!(run.cliques.len(), 4);
/// println!("{} mems, {} words", run.mems, run.workspace_words);
/// # Ok::<(), clique_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct MoodyHollis {
    workspace_limit: usize,
}

/// The outcome of [`MoodyHollis::measure`].
///
/// Up to 64 vertices the costs are exactly Knuth's. Past that, a set counts as a word for each 64
/// vertices.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measured {
    /// The maximal cliques, each ascending. All are there only if the search finished.
    pub cliques: Vec<Vec<Vertex>>,
    /// The references to memory, input and output apart.
    pub mems: u64,
    /// The most 64-bit words that the workspace needed.
    pub workspace_words: usize,
    /// How the search ended.
    pub status: Status,
}

impl MoodyHollis {
    /// The algorithm with its default limit.
    pub const fn new() -> MoodyHollis {
        MoodyHollis { workspace_limit: 1 << 27 }
    }

    /// Lets the workspace grow to this many 64-bit words, as [`Measured::workspace_words`] counts
    /// them. Past it, a search returns [`Error::WorkspaceFull`]. The default is 2^27, or 1 GiB.
    pub const fn workspace_limit(self, words: usize) -> MoodyHollis {
        MoodyHollis { workspace_limit: words }
    }

    /// Collects the maximal cliques, and tells what they cost.
    pub fn measure(&self, graph: &Graph, options: &Options) -> Result<Measured, Error> {
        let (monitor, mut cliques) = (Monitor::new(options), Vec::new());
        let cost = self.search(graph, &Query::maximal(), &monitor, &mut |clique| {
            cliques.push(clique.to_vec());
            ControlFlow::Continue(())
        })?;
        let Cost { mems, workspace_words } = cost;
        Ok(Measured { cliques, mems, workspace_words, status: monitor.status() })
    }

    fn search(
        &self,
        graph: &Graph,
        query: &Query,
        monitor: &Monitor,
        visitor: &mut Visitor,
    ) -> Result<Cost, Error> {
        let (limit, meter) = (self.workspace_limit, monitor.meter());
        let search = Search { graph, query: query.tightened(graph), limit, meter, visitor };
        dispatch_width(monitor.cpu_ceiling(), graph.vertex_count(), search)
    }
}

impl Default for MoodyHollis {
    fn default() -> MoodyHollis {
        MoodyHollis::new()
    }
}

impl ListCliques for MoodyHollis {
    fn lists(&self, kind: Kind) -> bool {
        kind == Kind::Maximal
    }

    fn list(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitor: &mut Visitor,
    ) -> Result<Listed, Error> {
        if !self.lists(query.kind()) {
            return Err(query.kind().refused_by(NAME));
        }
        let monitor = Monitor::new(options);
        self.search(graph, query, &monitor, visitor).map(|_| monitor.listed(NAME))
    }
}

clique_search::count_by!(listing, MoodyHollis);
