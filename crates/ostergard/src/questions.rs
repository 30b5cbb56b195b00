//! The questions that the search answers.

use std::ops::ControlFlow;

use clique_core::internal::{Flow, Meter, Monitor, Sense};
use clique_core::{
    Best, Error, FindMaximum, Graph, Kind, ListCliques, Listed, Options, Query, SendVisitor,
    Status, Vertex, Visitor, Weight,
};

use crate::listing::{InRange, list};
use crate::{Frontier, Observer, Ordering, Resumable};

const NAME: &str = "ostergard";

/// The work between two updates of what progress reports show.
const REPORT_WORK: u64 = 50_000_000;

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
        let (vertex_count, limit) = (graph.vertex_count(), Ostergard::MAX_VERTICES);
        if vertex_count > limit {
            return Err(Error::GraphTooLarge { algorithm: NAME, vertex_count, limit });
        }
        Ok(if self.ignore_weights { graph.without_weights() } else { graph.clone() })
    }

    fn prepare(&self, graph: &Graph, own: Option<&[Vertex]>, meter: &mut Meter) -> Flow<Resumable> {
        match own {
            Some(order) => Resumable::new(graph, order, meter),
            None => Resumable::new(graph, &self.ordering.metered(graph, meter)?, meter),
        }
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
        let order = options.checked_ordering(graph)?;
        let mut clique = options.checked_start(Sense::Cliques, graph)?.to_vec();
        let (monitor, mut upper_bound) = (Monitor::new(options), graph.total_weight());
        let mut meter = monitor.meter();
        if let Ok(search) = self.prepare(graph, order, &mut meter) {
            let start_weight = graph.weight_of(&clique);
            search.beat(start_weight.max(options.floor()));
            if observer.is_some() {
                // The monitor knows if it was halted.
                let _ = (search.take_rounds(u64::MAX, observer, &mut meter))
                    .and_then(|()| search.tell_rest(observer, &meter));
            }
            while search.run(REPORT_WORK, &mut meter).is_ok() && !search.is_finished() {
                monitor.raise_best(search.best_weight().max(start_weight));
                monitor.lower_bound_to(search.upper_bound());
            }
            if search.best_weight() > start_weight {
                clique = search.best();
            }
            upper_bound = search.upper_bound();
        }
        drop(meter);
        monitor.lower_bound_to(upper_bound);
        Ok(monitor.best(NAME, Sense::Cliques, graph, clique))
    }

    pub fn list_observed(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        observer: Option<&Observer>,
        visitor: &mut Visitor,
    ) -> Result<Listed, Error> {
        Ok(self.try_listing(graph, query, options, u64::MAX, observer, visitor)?.0)
    }

    /// A listing that is also out of budget if the work before its first clique passes `patience`.
    pub fn try_listing(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        patience: u64,
        observer: Option<&Observer>,
        visitor: &mut Visitor,
    ) -> Result<(Listed, Frontier), Error> {
        let graph = &self.weighed(graph)?;
        let order = options.checked_ordering(graph)?;
        let query = query.tightened(graph);
        // The table is of weights if they have a lower bound, and otherwise of sizes.
        let (measured, target) = match *query.weights().start() {
            0 => (graph.without_weights(), *query.sizes().start() as Weight),
            lightest => (graph.clone(), lightest),
        };
        let (monitor, mut frontier) = (Monitor::new(options), Frontier::default());
        if !query.sizes().is_empty()
            && !query.weights().is_empty()
            && let Ok(search) = self.prepare(&measured, order, &mut monitor.meter())
        {
            let goal = &mut InRange::new(&search, graph, query, visitor);
            // The monitor knows why it halted.
            let _ = list(&search, target, patience, goal, observer, &mut monitor.meter());
            frontier = goal.frontier();
        }
        Ok((monitor.listed(NAME), frontier))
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

clique_search::count_by_listing!(Ostergard);
