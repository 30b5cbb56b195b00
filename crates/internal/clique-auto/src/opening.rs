//! What is tried before a race, on a graph so small that setting one up would take longer.

use clique_core::Graph;
use clique_core::internal::{Flow, Meter};
use clique_search::maximum::{Goal, Incumbent};
use ostergard::{Ordering, Resumable};

use crate::tuning::{OPENING_DENSITY, OPENING_PER_EDGE, OPENING_VERTICES};

/// Gives Östergård's search a moment, and says whether `best` is now proven. It needs little to
/// start, and where its table is a good bound, as on codes and near joins, nothing more.
pub(crate) fn is_settled_by_table(
    graph: &Graph,
    best: &Incumbent,
    meter: &mut Meter,
) -> Flow<bool> {
    if !OPENING_VERTICES.contains(&graph.vertex_count()) || graph.density() < OPENING_DENSITY {
        return Ok(false);
    }
    let search = Resumable::new(graph, &Ordering::Default.metered(graph, meter)?, meter)?;
    search.beat(best.floor());
    search.run(OPENING_PER_EDGE * graph.edge_count() as u64, meter)?;
    best.offer(&search.best(), search.best_weight(), meter);
    Ok(search.is_finished())
}
