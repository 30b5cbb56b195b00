//! The best clique of a graph: a short search, then the steps, then a race for each part.

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Vertex, Weight};
use clique_search::maximum::{Incumbent, Parts, Resume, Standing, Sum};

use crate::contender::Entry;
use crate::entries::usual_method;
use crate::problem::Problem;
use crate::race::Race;
use crate::steps::{self, Part, lift};
use crate::tuning::WORTHWHILE_SHRINKING;

pub(crate) struct Solver {
    graph: Graph,
    entries: &'static [Entry],
    /// What the steps have left, once they are made.
    search: Option<Box<dyn Resume>>,
}

impl Solver {
    pub(crate) fn new(graph: &Graph, entries: &'static [Entry]) -> Solver {
        Solver { graph: graph.clone(), entries, search: None }
    }

    /// What is left to do after a short search, unless that was all.
    fn prepare(&self, best: &Incumbent, meter: &mut Meter) -> Flow<Option<Box<dyn Resume>>> {
        let mut race = Race::new(&self.graph, self.entries, best, meter)?;
        if race.warm_up(best, meter)? {
            return Ok(None);
        }
        Ok(Some(match reduce(&race.problem, meter)? {
            Some(parts) => Box::new(
                Joined { graph: self.graph.clone(), entries: self.entries, parts }.search(meter),
            ),
            None => Box::new(race),
        }))
    }
}

impl Resume for Solver {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        if self.search.is_none() {
            self.search = self.prepare(best, meter)?;
        }
        self.search.as_mut().map_or(Ok(true), |search| search.run(best, work, meter))
    }

    fn upper_bound(&self) -> Weight {
        self.search.as_ref().map_or(Weight::MAX, |search| search.upper_bound())
    }

    fn algorithm(&self) -> &'static str {
        self.search.as_ref().map_or(usual_method(&self.graph).name, |search| search.algorithm())
    }

    fn remains(&self, best: &Incumbent) -> Option<Vec<Task>> {
        self.search.as_ref()?.remains(best)
    }

    fn remaining(&self) -> f64 {
        self.search.as_ref().map_or(0.0, |search| search.remaining())
    }
}

/// Fully joined parts that hold a best clique between them, if they are worth a fresh start.
fn reduce(problem: &Problem, meter: &mut Meter) -> Flow<Option<Vec<Part>>> {
    if !problem.is_dense() {
        return Ok(None);
    }
    let (graph, complement) = (&problem.graph, problem.complement(meter)?);
    let parts = steps::apply(steps::KEEPING_ONE, graph, complement, meter)?;
    let enough = graph.vertex_count() / WORTHWHILE_SHRINKING * (WORTHWHILE_SHRINKING - 1);
    let has_shrunk = parts.iter().map(Vec::len).sum::<usize>() < enough;
    Ok((has_shrunk || parts.len() > 1).then_some(parts))
}

/// The best clique of parts that are fully joined is the best of each, together.
struct Joined {
    graph: Graph,
    entries: &'static [Entry],
    parts: Vec<Part>,
}

impl Joined {
    fn search(self, meter: &Meter) -> Sum<Joined> {
        let standing = |part: &Part| {
            let best = Incumbent::of_part(0);
            best.offer(&[0], self.graph.weight(part[0]), meter);
            Standing { best, bound: self.graph.weight_of(part) }
        };
        let (standings, name) =
            (self.parts.iter().map(standing).collect(), usual_method(&self.graph).name);
        Sum::new(self, standings, 0, name)
    }
}

impl Parts for Joined {
    type Search = Race;

    fn start(&mut self, part: usize, best: &Incumbent, meter: &mut Meter) -> Flow<Race> {
        Race::new(
            &self.graph.induced_ascending(&self.parts[part], meter)?,
            self.entries,
            best,
            meter,
        )
    }

    fn join(
        &mut self,
        answers: &mut dyn Iterator<Item = Vec<Vertex>>,
        best: &Incumbent,
        meter: &mut Meter,
    ) {
        let clique: Vec<_> =
            answers.zip(&self.parts).flat_map(|(answer, part)| lift(&answer, part)).collect();
        best.offer(&clique, self.graph.weight_of(&clique), meter);
    }

    fn members(&self, part: usize) -> &[Vertex] {
        &self.parts[part]
    }
}
