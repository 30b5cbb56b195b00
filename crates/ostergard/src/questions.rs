//! The questions that the search answers.

use std::ops::ControlFlow;

use clique_core::internal::{Flow, Meter, Monitor, Sense};
use clique_core::{
    Best, Error, FindMaximum, Graph, Kind, ListCliques, Listed, Options, Query, SendVisitor,
    Status, Vertex, Visitor, Weight,
};
use clique_search::{Goal, Incumbent, Instance, Resumable, Strategy, Trust, find_best};

use crate::listing::Listing;
use crate::maximum::Table;
use crate::search::{self, Racing};
use crate::{NAME, Observer, Ordering};

/// Östergård's algorithm. It finds the best clique, and lists and counts cliques of either kind.
///
/// ```
/// use clique_core::{CountCliques, Graph, Options, Query};
/// use ostergard::{Ordering, Ostergard};
///
/// let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?.with_weights([1, 2, 3, 4])?;
/// let query = Query::all().min_weight(5).max_weight(6);
/// let counts = Ostergard::new().ordering(Ordering::Degree).count(&graph, &query, &Options::new())?;
/// assert_eq!(counts.total().to_string(), "2");
/// # Ok::<(), clique_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Ostergard {
    ordering: Ordering,
    ignore_weights: bool,
}

/// The outcome of [`Ostergard::find_one`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// The clique, ascending.
    pub clique: Option<Vec<Vertex>>,
    /// [`Status::Finished`] if there is a clique, or it is proven that there is none.
    pub status: Status,
}

impl Ostergard {
    /// The most vertices that a graph may have. Their matrix takes 313 MB.
    pub const MAX_VERTICES: usize = 50_000;

    /// The algorithm with its default ordering, heeding weights.
    pub const fn new() -> Ostergard {
        Ostergard { ordering: Ordering::Default, ignore_weights: false }
    }

    /// Takes the vertices in this order, unless [`Options::ordering`] gives one.
    pub const fn ordering(self, ordering: Ordering) -> Ostergard {
        Ostergard { ordering, ..self }
    }

    /// Whether to treat every vertex as weighing 1, in queries and outcomes too.
    pub const fn ignore_weights(self, ignore_weights: bool) -> Ostergard {
        Ostergard { ignore_weights, ..self }
    }

    /// Finds any one clique of those that `query` asks for.
    pub fn find_one(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
    ) -> Result<Found, Error> {
        self.find_one_observed(graph, query, options, None)
    }

    /// `graph` with the weights that count, if it is small enough.
    fn weighed(&self, graph: &Graph) -> Result<Graph, Error> {
        self.check(graph)?;
        Ok(if self.ignore_weights { graph.without_weights() } else { graph.clone() })
    }

    /// The caller's `own` order, or else that of this algorithm.
    fn order(&self, graph: &Graph, own: Option<&[Vertex]>, meter: &mut Meter) -> Flow<Vec<Vertex>> {
        own.map_or_else(|| self.ordering.metered(graph, meter), |order| Ok(order.to_vec()))
    }
}

#[doc(hidden)]
impl Strategy for Ostergard {
    fn name(&self, _: &Graph) -> &'static str {
        NAME
    }

    fn check(&self, graph: &Graph) -> Result<(), Error> {
        let (vertex_count, limit) = (graph.vertex_count(), Ostergard::MAX_VERTICES);
        if vertex_count > limit {
            return Err(Error::GraphTooLarge { algorithm: NAME, vertex_count, limit });
        }
        Ok(())
    }

    fn cliques(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        let Instance { graph, order, goal } = instance;
        let racing = Racing { trust: Trust::Rough, opening: 0 };
        search::start(graph, self.order(graph, order, meter)?, racing, goal, meter)
    }
}

/// The three searches. With an observer, each runs on the calling thread.
#[doc(hidden)]
impl Ostergard {
    pub fn maximum_observed(
        &self,
        graph: &Graph,
        options: &Options,
        observer: Option<&Observer>,
    ) -> Result<Best, Error> {
        let graph = &self.weighed(graph)?;
        if observer.is_none() {
            return find_best(self, Sense::Cliques, graph, options);
        }
        let (order, monitor) = (options.checked_ordering(graph)?, Monitor::new(options));
        let best = Incumbent::starting(Sense::Cliques, graph, options, &monitor)?;
        let search = |meter: &mut Meter| {
            let table = Table::new(graph, &self.order(graph, order, meter)?, meter)?;
            table.beat(best.floor());
            let flow = table.fill(observer, meter).and_then(|()| table.tell_rest(observer, meter));
            best.offer(&table.best(), table.best_weight(), meter);
            monitor.tighten_upper_bound(table.upper_bound());
            flow
        };
        // The monitor knows if it was halted.
        let _ = search(&mut monitor.meter());
        Ok(monitor.best(NAME, Sense::Cliques, graph, best.clique()))
    }

    pub fn list_observed(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        observer: Option<&Observer>,
        visitor: &mut Visitor,
    ) -> Result<Listed, Error> {
        let graph = &self.weighed(graph)?;
        let (order, monitor) = (options.checked_ordering(graph)?, Monitor::new(options));
        let mut list = |meter: &mut Meter| {
            let order = |measured: &Graph, meter: &mut Meter| self.order(measured, order, meter);
            let visit = &mut |clique: &[Vertex], meter: &mut Meter| meter.visited(visitor(clique));
            Listing::new(graph, query, order, meter)?.run(visit, observer, meter)
        };
        // The monitor knows if it was halted.
        let _ = list(&mut monitor.meter());
        Ok(monitor.listed(NAME))
    }

    pub fn find_one_observed(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        observer: Option<&Observer>,
    ) -> Result<Found, Error> {
        let (graph, options) = (&self.weighed(graph)?, &options.started());
        let first_of = |query: &Query| {
            let mut clique = None;
            let listed = self.list_observed(graph, query, options, observer, &mut |found| {
                clique = Some(found.to_vec());
                ControlFlow::Break(())
            })?;
            let status = if clique.is_some() { Status::Finished } else { listed.status };
            Ok(Found { clique, status })
        };
        if query.kind() == Kind::All {
            return first_of(query);
        }
        // Growing any clique that is heavy enough is far quicker than meeting a maximal one.
        let large = Query::all().min_size(*query.sizes().start());
        let mut found = first_of(&large.min_weight(*query.weights().start()))?;
        let Some(clique) = &mut found.clique else { return Ok(found) };
        graph.make_maximal(clique);
        if query.admits(graph, clique) { Ok(found) } else { first_of(query) }
    }
}

impl FindMaximum for Ostergard {
    fn supports_weights(&self) -> bool {
        true
    }

    fn maximum(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
        self.maximum_observed(graph, options, None)
    }

    fn optima(
        &self,
        graph: &Graph,
        optimum: Weight,
        options: &Options,
        visitor: &mut SendVisitor,
    ) -> Result<Listed, Error> {
        self.list(graph, &Query::maximal().min_weight(optimum), options, visitor)
    }
}

impl ListCliques for Ostergard {
    fn lists(&self, _: Kind) -> bool {
        true
    }

    fn list(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitor: &mut Visitor,
    ) -> Result<Listed, Error> {
        self.list_observed(graph, query, options, None, visitor)
    }
}

clique_search::count_by!(listing, Ostergard);
