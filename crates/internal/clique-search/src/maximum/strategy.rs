//! From a way to search to the two answers of [`FindMaximum`](clique_core::FindMaximum).

use clique_core::internal::{Flow, Meter, Monitor, Sense};
use clique_core::{Best, Error, Graph, Listed, Options, SendVisitor, Vertex, Weight};

use super::{Goal, Incumbent, Optima};

/// An exact search for whatever a [`Goal`] wants.
pub trait Strategy {
    /// The name that outcomes give.
    fn name(&self) -> &'static str;

    /// Gives `goal` each clique of positive weights that it wants, or a heavier one. `order` is the
    /// caller's own. An upper bound that it learns goes to the monitor.
    fn search(
        &self,
        graph: &Graph,
        order: Option<&[Vertex]>,
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow;
}

/// Finds a heaviest clique, from the starting clique of `options`.
pub fn find_best(search: &impl Strategy, graph: &Graph, options: &Options) -> Result<Best, Error> {
    let monitor = Monitor::new(options);
    let incumbent = Incumbent::starting(Sense::Cliques, graph, &monitor)?;
    let order = options.checked_ordering(graph)?;
    // The monitor knows if it was halted.
    let _ = search.search(graph, order, &incumbent, &mut monitor.meter());
    Ok(monitor.best(search.name(), Sense::Cliques, graph, incumbent.clique()))
}

/// Visits each maximal clique of weight `optimum`, the greatest that there is.
pub fn list_optima(
    search: &impl Strategy,
    graph: &Graph,
    optimum: Weight,
    options: &Options,
    visitor: &mut SendVisitor,
) -> Result<Listed, Error> {
    let order = options.checked_ordering(graph)?;
    let (monitor, goal) = (Monitor::new(options), Optima::new(graph, optimum, visitor));
    // The monitor knows if it was halted.
    let _ = match optimum {
        0 => goal.reached(&[], 0, &mut monitor.meter()),
        _ => search.search(graph, order, &goal, &mut monitor.meter()),
    };
    Ok(monitor.listed(search.name()))
}
