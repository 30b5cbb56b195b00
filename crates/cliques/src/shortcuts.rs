//! The usual questions, in one call each.

use std::ops::ControlFlow;

use crate::{Count, Error, Graph, Query, Search, Vertex};

/// A heaviest clique, ascending; without weights, a largest one.
pub fn maximum_clique(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(Search::new(graph).maximum()?.clique)
}

/// A heaviest set of vertices with no edge among them, ascending; without weights, a largest one.
///
/// ```
/// let path = cliques::Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)])?;
/// assert_eq!(cliques::maximum_independent_set(&path)?, [0, 2, 4]);
/// assert_eq!(cliques::minimum_vertex_cover(&path)?, [1, 3]);
/// # Ok::<(), cliques::Error>(())
/// ```
pub fn maximum_independent_set(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(Search::new(graph).complement().maximum()?.clique)
}

/// A lightest set of vertices with an end of every edge, ascending; without weights, a smallest one.
pub fn minimum_vertex_cover(graph: &Graph) -> Result<Vec<Vertex>, Error> {
    Ok(graph.vertices_outside(&maximum_independent_set(graph)?))
}

/// Every maximal clique of the greatest weight (without weights, size), in lexicographic order.
pub fn maximum_cliques(graph: &Graph) -> Result<Vec<Vec<Vertex>>, Error> {
    let mut found = Vec::new();
    Search::new(graph).optima(keep_in(&mut found))?;
    found.sort_unstable();
    Ok(found)
}

/// Every clique that no further vertex can join, in lexicographic order.
///
/// There can be exponentially many: [`MaximalCliques`](crate::MaximalCliques) and
/// [`Search::list`] give them one at a time.
pub fn maximal_cliques(graph: &Graph) -> Result<Vec<Vec<Vertex>>, Error> {
    let mut found = Vec::new();
    Search::new(graph).list(&Query::maximal(), keep_in(&mut found))?;
    found.sort_unstable();
    Ok(found)
}

/// The number of maximal cliques.
pub fn count_maximal_cliques(graph: &Graph) -> Result<Count, Error> {
    Ok(Search::new(graph).count(&Query::maximal())?.total())
}

/// The number of all cliques but the empty one.
pub fn count_cliques(graph: &Graph) -> Result<Count, Error> {
    Ok(Search::new(graph).count(&Query::all())?.total())
}

fn keep_in(found: &mut Vec<Vec<Vertex>>) -> impl FnMut(&[Vertex]) -> ControlFlow<()> {
    |clique| {
        found.push(clique.to_vec());
        ControlFlow::Continue(())
    }
}
