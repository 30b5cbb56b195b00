//! Every best clique: the algorithm that wins a race lists them, part by part.

use std::ops::ControlFlow;

use clique_core::internal::{Flow, Halted, Meter, Monitor};
use clique_core::{Error, Graph, Listed, Options, SendVisitor, Status, Vertex, Weight};
use clique_search::Complement;
use clique_search::maximum::{Goal, Incumbent, Resume};

use crate::contender::Method;
use crate::entries::{ENTRIES, completed, usual_method};
use crate::race::Race;
use crate::solver::Solver;
use crate::steps::{self, Part, lift};
use crate::tuning::{LEAST_JOIN_DENSITY, MAX_KEPT_VERTICES, METHOD_TRIAL};

pub(crate) fn list(
    graph: &Graph,
    optimum: Weight,
    options: &Options,
    visitor: &mut SendVisitor,
) -> Result<Listed, Error> {
    let monitor = Monitor::new(options);
    let mut lister =
        Lister { meter: monitor.meter(), leader: usual_method(graph).name, error: None };
    // The monitor knows if it was halted.
    let _ = lister.list(graph, optimum, visitor);
    let Lister { meter, leader, error } = lister;
    drop(meter);
    error.map_or_else(|| Ok(monitor.listed(leader)), Err)
}

struct Lister<'m> {
    meter: Meter<'m>,
    leader: &'static str,
    error: Option<Error>,
}

impl Lister<'_> {
    /// An optimum of fully joined parts is any optimum of each. Those of the smaller parts are kept,
    /// as far as they are few; those of all the rest stream past them.
    fn list(&mut self, graph: &Graph, mut optimum: Weight, visitor: &mut SendVisitor) -> Flow {
        let mut parts = self.joined_parts(graph)?;
        let mut rest = parts.pop().unwrap_or_default();
        let mut kept = Vec::new();
        for part in parts {
            match self.keep(graph, &part)? {
                Some(optima) => {
                    optimum = optimum.saturating_sub(graph.weight_of(&optima[0]));
                    kept.push(optima);
                }
                None => rest.extend(part),
            }
        }
        let mut meter = self.meter.monitor().meter();
        let status = if kept.is_empty() {
            self.stream(graph, optimum, &mut |clique| flow(meter.visited(visitor(clique))))?
        } else {
            rest.sort_unstable();
            let rest_graph = graph.induced_ascending(&rest, &mut self.meter)?;
            self.stream(&rest_graph, optimum, &mut |clique| {
                flow(combine(&lift(clique, &rest), &kept, visitor, &mut meter))
            })?
        };
        self.end_unless_finished(status)
    }

    /// None, unless the graph is dense enough for that to be cheap to find out.
    fn joined_parts(&mut self, graph: &Graph) -> Flow<Vec<Part>> {
        if graph.density() < LEAST_JOIN_DENSITY {
            return Ok(Vec::new());
        }
        let vertices: Vec<Vertex> = graph.vertices().collect();
        let complement = Complement::new(graph, &vertices, &mut self.meter)?;
        steps::apply(steps::KEEPING_ALL, graph, &complement, &mut self.meter)
    }

    /// The optima of `part`, unless they are too many.
    fn keep(&mut self, graph: &Graph, part: &[Vertex]) -> Flow<Option<Vec<Vec<Vertex>>>> {
        if part.len() == 1 {
            return Ok(Some(vec![part.to_vec()]));
        }
        let (part_graph, best) =
            (graph.induced_ascending(part, &mut self.meter)?, Incumbent::of_part(0));
        Solver::new(&part_graph, ENTRIES).run(&best, u64::MAX, &mut self.meter)?;
        let (mut optima, mut size) = (Vec::new(), 0);
        let status = self.stream(&part_graph, best.floor(), &mut |clique| {
            optima.push(lift(clique, part));
            size += clique.len();
            if size > MAX_KEPT_VERTICES {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        })?;
        if size > MAX_KEPT_VERTICES {
            Ok(None)
        } else {
            self.end_unless_finished(status).map(|()| Some(optima))
        }
    }

    fn end_unless_finished(&self, status: Status) -> Flow {
        if status == Status::Finished { Ok(()) } else { Err(self.meter.monitor().halt(status)) }
    }

    /// Lists the optima of `graph`. It returns how the listing ended.
    fn stream(
        &mut self,
        graph: &Graph,
        optimum: Weight,
        visitor: &mut SendVisitor,
    ) -> Flow<Status> {
        let (monitor, best) = (self.meter.monitor(), Incumbent::of_part(optimum));
        let mut race =
            Race::new(graph, ENTRIES.iter().filter(|entry| entry.lists), &best, &mut self.meter)?;
        race.run(&best, METHOD_TRIAL, &mut self.meter)?;
        let Method { name, finder, order } = race.method().unwrap_or(usual_method(graph));
        self.leader = name;
        let mut options = monitor.remaining_options();
        if let Some(order) = order {
            options = options.ordering(completed(order.to_vec(), graph));
        }
        drop(race);
        let outcome = finder.optima(graph, optimum, &options, visitor);
        let listed = outcome.map_err(|error| self.error = Some(error)).map_err(|()| Halted)?;
        self.meter.add_nodes(listed.nodes);
        Ok(listed.status)
    }
}

/// Visits `clique` together with each choice of one optimum from each kept part.
fn combine(
    clique: &[Vertex],
    kept: &[Vec<Vec<Vertex>>],
    visitor: &mut SendVisitor,
    meter: &mut Meter,
) -> Flow {
    let mut choices = vec![0; kept.len()];
    let mut whole = Vec::new();
    loop {
        clique.clone_into(&mut whole);
        whole.extend(kept.iter().zip(&choices).flat_map(|(optima, &choice)| &optima[choice]));
        whole.sort_unstable();
        meter.spend(100 + 10 * whole.len())?;
        meter.visited(visitor(&whole))?;
        let Some(next) = (0..kept.len()).find(|&part| choices[part] + 1 < kept[part].len()) else {
            return Ok(());
        };
        choices[..next].fill(0);
        choices[next] += 1;
    }
}

fn flow(flow: Flow) -> ControlFlow<()> {
    flow.map_or(ControlFlow::Break(()), ControlFlow::Continue)
}
