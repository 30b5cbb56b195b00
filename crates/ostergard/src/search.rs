//! Östergård's search behind the interface that every search has.

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Query, Vertex, Weight};
use clique_search::{Goal, Outlook, Resumable, Share, Trust};

use crate::NAME;
use crate::forecast::Forecast;
use crate::listing::Listing;
use crate::maximum::Table;

/// Without weights, early forecasts are about this many times too low, as on random graphs.
const OPTIMISM: f64 = 5.0;

/// What the search says of itself in a race.
#[derive(Clone, Copy, Debug)]
pub struct Racing {
    /// How far its forecasts can be believed.
    pub trust: Trust,
    /// The work that it wants before any other search is set up.
    pub opening: u64,
}

/// The search for what `goal` wants, in `order`, which names each vertex once. It builds a matrix, so
/// the caller keeps to [`MAX_VERTICES`](crate::Ostergard::MAX_VERTICES).
pub fn start(
    graph: &Graph,
    order: Vec<Vertex>,
    racing: Racing,
    goal: &dyn Goal,
    meter: &mut Meter,
) -> Flow<Box<dyn Resumable>> {
    if goal.is_exhaustive() {
        let query = Query::maximal().min_weight(goal.floor() + 1);
        let listing = Listing::new(graph, &query, |_, _| Ok(order), meter)?;
        return Ok(Box::new(EveryOptimum { graph: graph.clone(), listing }));
    }
    let correction = if graph.is_weighted() { 1.0 } else { OPTIMISM };
    let (table, forecast) = (Table::new(graph, &order, meter)?, Forecast::default());
    Ok(Box::new(OneOptimum { table, order, forecast, correction, racing }))
}

struct OneOptimum {
    table: Table,
    order: Vec<Vertex>,
    forecast: Forecast,
    correction: f64,
    racing: Racing,
}

impl Resumable for OneOptimum {
    fn name(&self) -> &'static str {
        NAME
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        self.table.beat(goal.floor());
        let flow = self.table.fill(None, meter);
        goal.offer(&self.table.best(), self.table.best_weight(), meter);
        if self.table.is_finished() {
            return Ok(Outlook::Done);
        }
        let progress = self.table.vertices_done() as f64 / self.table.vertex_count() as f64;
        flow.map(|()| match self.forecast.update(meter.work(), progress) {
            _ if meter.work() < self.racing.opening => Outlook::Wants(Share::All),
            Some(work) => Outlook::Needs(self.correction * work, self.racing.trust),
            None => Outlook::Wants(Share::Trial),
        })
    }

    fn upper_bound(&self) -> Weight {
        self.table.upper_bound()
    }

    fn open_tasks(&self, _: &dyn Goal) -> Option<Vec<Task>> {
        let (done, left) = self.order.split_at(self.table.vertices_done());
        (!left.is_empty()).then(|| vec![Task::with_any(Vec::new(), done.to_vec(), left)])
    }
}

struct EveryOptimum {
    graph: Graph,
    listing: Listing,
}

impl Resumable for EveryOptimum {
    fn name(&self) -> &'static str {
        NAME
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        let pass = &mut |clique: &[Vertex], meter: &mut Meter| {
            goal.reached(
                clique,
                self.graph.weight_of(clique),
                &mut meter.child().shielded().meter(),
            )
        };
        let is_open = self.listing.run(pass, None, meter)?;
        Ok(if is_open { Outlook::Wants(Share::Lead) } else { Outlook::Done })
    }

    fn open_tasks(&self, _: &dyn Goal) -> Option<Vec<Task>> {
        self.listing.open_tasks()
    }
}
