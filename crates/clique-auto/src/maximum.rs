//! The best clique: a short search, then the steps, then a race for each part.

use clique_core::internal::{Flow, Meter, Monitor};
use clique_core::{Best, Error, FindMaximum, Graph, Listed, Options, SendVisitor, Weight};
use clique_search::maximum::{Goal, Incumbent, degree_bound};

use crate::entries::usual_method;
use crate::problem::Problem;
use crate::race::Race;
use crate::steps::{self, Part, lift};
use crate::tuning::{FIRST_TURN_OF_PART, WORTHWHILE_SHRINKING};
use crate::{Auto, optima};

impl FindMaximum for Auto {
    fn supports_weights(&self) -> bool {
        true
    }

    fn maximum(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
        if options.checked_ordering(graph)?.is_some() {
            return usual_method(graph).finder.maximum(graph, options);
        }
        let (start, monitor) = (options.checked_start(graph)?, Monitor::new(options));
        let best = Incumbent::default();
        monitor.lower_bound_to(degree_bound(graph));
        best.offer(start, graph.weight_of(start), &monitor.meter());
        let mut solver = Solver { meter: monitor.meter(), leader: usual_method(graph).name };
        // The monitor knows if it was halted.
        let _ = solver.solve(graph, &best);
        let algorithm = solver.leader;
        drop(solver);
        Ok(monitor.best(algorithm, graph, best.clique()))
    }

    fn optima(
        &self,
        graph: &Graph,
        optimum: Weight,
        options: &Options,
        visitor: &mut SendVisitor,
    ) -> Result<Listed, Error> {
        if options.checked_ordering(graph)?.is_some() {
            return usual_method(graph).finder.optima(graph, optimum, options, visitor);
        }
        optima::list(graph, optimum, options, visitor)
    }
}

struct Solver<'m> {
    meter: Meter<'m>,
    /// What led the last race.
    leader: &'static str,
}

impl Solver<'_> {
    /// Leaves no clique of `graph` heavier than `best`.
    fn solve(&mut self, graph: &Graph, best: &Incumbent) -> Flow {
        let mut race = Race::new(graph, best, &mut self.meter)?;
        best.bound_by(race.upper_bound(), &self.meter);
        if race.warm_up(&mut self.meter)? {
            return Ok(());
        }
        if let Some(parts) = self.reduce(&race.problem)? {
            drop(race);
            return self.solve_parts(graph, &parts, best);
        }
        self.run(&mut race, u64::MAX).map(drop)
    }

    /// Fully joined parts that hold a best clique between them, if they are worth a fresh start.
    fn reduce(&mut self, problem: &Problem) -> Flow<Option<Vec<Part>>> {
        if !problem.is_dense() {
            return Ok(None);
        }
        let (graph, complement) = (problem.graph, problem.complement(&mut self.meter)?);
        let parts = steps::apply(steps::KEEPING_ONE, graph, complement, &mut self.meter)?;
        let enough = graph.vertex_count() / WORTHWHILE_SHRINKING * (WORTHWHILE_SHRINKING - 1);
        let has_shrunk = parts.iter().map(Vec::len).sum::<usize>() < enough;
        Ok((has_shrunk || parts.len() > 1).then_some(parts))
    }

    fn run(&mut self, race: &mut Race, limit: u64) -> Flow<bool> {
        let flow = race.run(limit, &mut self.meter);
        self.leader = race.leader().name;
        flow
    }

    /// The best clique of parts that are fully joined is the best of each, together. The parts take
    /// turns, so that each has a good clique if the search is cut short.
    fn solve_parts(&mut self, graph: &Graph, parts: &[Part], best: &Incumbent) -> Flow {
        let (singles, parts) = parts.split_at(parts.partition_point(|part| part.len() == 1));
        let universal = singles.concat();
        let certain = graph.weight_of(&universal);
        // Only a lone part knows what it must beat.
        let floor = if parts.len() == 1 { best.floor().saturating_sub(certain) } else { 0 };
        let bests: Vec<_> = parts.iter().map(|_| Incumbent::of_part(floor, certain)).collect();
        let offer_union = |meter: &Meter| {
            let mut clique = universal.clone();
            for (part, best) in parts.iter().zip(&bests) {
                clique.extend(lift(&best.clique(), part));
            }
            best.offer(&clique, graph.weight_of(&clique), meter);
        };

        let subgraphs = parts.iter().map(|part| graph.induced_ascending(part, &mut self.meter));
        let subgraphs = subgraphs.collect::<Flow<Vec<_>>>()?;
        let races = subgraphs.iter().zip(&bests);
        let races = races.map(|(subgraph, best)| Race::new(subgraph, best, &mut self.meter));
        let mut races = races.collect::<Flow<Vec<_>>>()?;
        let mut limit = FIRST_TURN_OF_PART;
        loop {
            let mut flow = Ok(());
            races.retain_mut(|race| {
                let outcome = flow.and_then(|()| self.run(race, limit));
                flow = outcome.map(drop);
                outcome != Ok(true)
            });
            offer_union(&self.meter);
            if flow.is_err() || races.is_empty() {
                return flow;
            }
            limit = limit.saturating_mul(2);
        }
    }
}
