//! The best clique of a graph: a short race, then the steps, then a race for each part.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};
use clique_search::{
    Goal, Incumbent, Outlook, Parts, Race, Resumable, Staged, Started, Sum, Summand, explain,
};

use super::problem::{Entry, Problem, usual_bounding};
use super::steps::{self, Part};
use crate::tuning::{METHOD_TRIAL, WARM_UP, WARM_UP_PER_EDGE, WORTHWHILE_SHRINKING};

/// The whole search of `graph`, in which these `entries` race.
pub(crate) fn solver(
    graph: &Graph,
    entries: &[&'static Entry],
    goal: &dyn Goal,
    meter: &mut Meter,
) -> Flow<Box<dyn Resumable>> {
    let race = race(graph, entries, goal, meter)?;
    let warm_up = WARM_UP + WARM_UP_PER_EDGE * race.problem.edges();
    Ok(Box::new(Staged::new(race, warm_up, reduce)))
}

fn race(
    graph: &Graph,
    entries: &[&'static Entry],
    goal: &dyn Goal,
    meter: &mut Meter,
) -> Flow<Race<Problem>> {
    Race::new(Problem::new(graph, entries, goal, meter)?, entries.iter().copied(), goal, meter)
}

/// A short race to show that no clique of `problem` is above `floor`. Its leader suits the graph.
pub(crate) fn trial_race(
    problem: Problem,
    floor: Weight,
    meter: &mut Meter,
) -> Flow<Race<Problem>> {
    let (goal, entries) = (Incumbent::above(floor), problem.entries.clone());
    let mut race = Race::new(problem, entries, &goal, meter)?;
    let unpaused = meter.child().probe(u64::MAX);
    let trial = unpaused.meter().child().slice(0, METHOD_TRIAL);
    if race.run(&goal, &mut trial.meter())? != Outlook::Done {
        race.explain(&goal, &trial.meter());
    }
    Ok(race)
}

/// The search of fully joined parts that hold a best clique between them, if they are worth a fresh
/// start.
fn reduce(race: &Race<Problem>, _: &dyn Goal, meter: &mut Meter) -> Flow<Started> {
    let Problem { graph, entries, .. } = &race.problem;
    if !race.problem.is_dense() {
        return Ok(None);
    }
    let parts = steps::apply(steps::KEEPING_ONE, graph, race.problem.complement(meter)?, meter)?;
    let (left, count) = (parts.iter().map(Vec::len).sum::<usize>(), graph.vertex_count());
    explain!(
        meter,
        "dominance: {left} of {count} vertices are left; joined parts: {}",
        parts.len()
    );
    if parts.len() <= 1 && left >= count / WORTHWHILE_SHRINKING * (WORTHWHILE_SHRINKING - 1) {
        return Ok(None);
    }
    let summand = |part: &Part| {
        let best = Incumbent::above(0);
        best.offer(&[0], graph.weight(part[0]), meter);
        Summand { best, bound: graph.weight_of(part) }
    };
    let summands = parts.iter().map(summand).collect();
    let joined = Joined { graph: graph.clone(), entries: entries.clone(), parts };
    Ok(Some(Box::new(Sum::new(joined, summands, 0, usual_bounding(graph).name))))
}

/// The best clique of parts that are fully joined is the best of each, together.
struct Joined {
    graph: Graph,
    entries: Vec<&'static Entry>,
    parts: Vec<Part>,
}

impl Parts for Joined {
    fn start(&self, part: usize, goal: &dyn Goal, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        let graph = self.graph.induced_ascending(&self.parts[part], meter)?;
        Ok(Box::new(race(&graph, &self.entries, goal, meter)?))
    }

    fn members(&self, part: usize) -> &[Vertex] {
        &self.parts[part]
    }

    fn join(&mut self, clique: Vec<Vertex>, goal: &dyn Goal, meter: &mut Meter) {
        goal.offer(&clique, self.graph.weight_of(&clique), meter);
    }
}
