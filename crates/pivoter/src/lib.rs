//! Counts the cliques of a graph, of every size, without listing them.
//!
//! ```
//! use pivoter::{CountCliques, Graph, Options, Pivoter, Query};
//!
//! let complete = Graph::from_edges(100, [])?.complement()?;
//! assert_eq!(pivoter::count_cliques(&complete).to_u128(), Some((1 << 100) - 1));
//!
//! let triangles = Query::all().size(3);
//! let counts = Pivoter::new().count_per_vertex(&complete, &triangles, &Options::new())?;
//! assert_eq!(counts.total(), 161_700);
//! assert_eq!(counts.per_vertex.unwrap()[0], 4851);
//! # Ok::<(), pivoter::Error>(())
//! ```
//!
//! The method is that of Jain and Seshadhri, "The power of pivoting for exact clique counting"
//! (2020). Each leaf of a pivoting search stands for the cliques that have all its *held* vertices
//! and any of its *pivots*, so binomial coefficients count them. Counts are exact at any magnitude.

mod counter;
mod per_vertex;
mod small;
mod subtotals;
mod tally;

pub use clique_core::{Count, CountCliques, Counts, Error, Graph, Kind, Options, Query, Status};
use clique_search::{Enumerate, Output, SharedWalk};

use crate::counter::Counter;
use crate::per_vertex::PerVertex;
use crate::tally::Tally;

const NAME: &str = "pivoter";

/// The number of all cliques but the empty one.
pub fn count_cliques(graph: &Graph) -> Count {
    let counts = Pivoter.count(graph, &Query::all(), &Options::new());
    counts.expect("only a query for another kind of clique is refused").total()
}

/// The algorithm, for use through [`CountCliques`].
///
/// Bounds on size prune the search. Where a bound on weight cuts through a large clique, its
/// subsets are counted by their sums, in polynomial time if weights are small or of few values.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Pivoter;

impl Pivoter {
    /// The algorithm. A [`Query`] and [`Options`] say the rest.
    pub const fn new() -> Pivoter {
        Pivoter
    }
}

clique_search::count_by!(walk, Pivoter);

#[doc(hidden)]
impl Enumerate for Pivoter {
    fn name(&self) -> &'static str {
        NAME
    }

    fn kind(&self) -> Kind {
        Kind::All
    }

    fn explore(&self, walk: &SharedWalk, output: &mut Output) {
        let SharedWalk { graph, query, .. } = *walk;
        let Output::Counts(counts) = output else { unreachable!("it is no lister") };
        let per_vertex = || counts.per_vertex.as_ref().map(|_| PerVertex::new(query.sizes()));
        let mut counters = walk.gather(|| Counter::new(graph, query, per_vertex()));
        counters.iter_mut().for_each(Counter::settle);
        let by_size = Tally::by_size(counters.iter().map(|counter| &counter.tally), query.sizes());
        let mut found = Counts::new(NAME, Status::Finished, 0, by_size);
        let parts = counters.iter().flat_map(|counter| &counter.per_vertex);
        let total = |vertex| Count::from_big(parts.clone().map(|part| part.count(vertex)).sum());
        found.per_vertex =
            counts.per_vertex.as_ref().map(|_| graph.vertices().map(total).collect());
        counts.add(found);
    }
}
