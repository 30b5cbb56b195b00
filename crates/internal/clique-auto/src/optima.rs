//! Every best clique: the entry that wins a short race lists them, part by part.

use std::sync::{Mutex, PoisonError};

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Status, Vertex, Weight};
use clique_search::{
    Complement, Embedded, Embedding, Goal, Incumbent, Outlook, Resumable, Runner, Share, Strategy,
    explain, solve,
};

use crate::race::entries::ENTRIES;
use crate::race::problem::Problem;
use crate::race::solver::trial_race;
use crate::race::steps::{self, Part};
use crate::tuning::{LEAST_JOIN_DENSITY, MAX_KEPT_VERTICES, PRODUCT_SLICE};

type Clique = Vec<Vertex>;

/// The search for an exhaustive `goal`, in a graph of positive weights. `strategy` solves its parts.
///
/// An optimum of fully joined parts is any optimum of each. Those of the smaller parts are kept, as
/// far as they are few, and those of all the rest stream past them.
pub(crate) fn start(
    strategy: &dyn Strategy,
    graph: &Graph,
    goal: &dyn Goal,
    meter: &mut Meter,
) -> Flow<Box<dyn Resumable>> {
    let mut parts = joined_parts(graph, meter)?;
    let (mut rest, mut factors) = (parts.pop().unwrap_or_default(), Vec::new());
    for part in parts {
        match few_optima(strategy, graph, &part, meter)? {
            Some(optima) => factors.push(Factor { part, optima, choice: 0 }),
            None => rest.extend(part),
        }
    }
    if factors.is_empty() {
        return start_winner(graph, goal, meter);
    }
    explain!(meter, "optima: those of {} joined parts are kept", factors.len());
    rest.sort_unstable();
    let kept_weight: Weight = factors.iter().map(|factor| graph.weight_of(&factor.optima[0])).sum();
    let waiting = Collector::new(goal.floor().saturating_sub(kept_weight), usize::MAX);
    let search = start_winner(&graph.induced_ascending(&rest, meter)?, &waiting, meter)?;
    let search = Embedded { embedding: Embedding::new(graph, Vec::new(), rest.clone()), search };
    let runner = Runner::new(Box::new(search));
    Ok(Box::new(Product { graph: graph.clone(), factors, rest, runner, waiting }))
}

/// None, unless the graph is dense enough for that to be cheap to find out.
fn joined_parts(graph: &Graph, meter: &mut Meter) -> Flow<Vec<Part>> {
    if graph.density() < LEAST_JOIN_DENSITY {
        return Ok(Vec::new());
    }
    let complement = Complement::new(graph, &Vec::from_iter(graph.vertices()), meter)?;
    steps::apply(steps::KEEPING_ALL, graph, &complement, meter)
}

/// The optima of `part`, unless they are too many to keep.
fn few_optima(
    strategy: &dyn Strategy,
    graph: &Graph,
    part: &[Vertex],
    meter: &mut Meter,
) -> Flow<Option<Vec<Clique>>> {
    if part.len() == 1 {
        return Ok(Some(vec![part.to_vec()]));
    }
    let (own, best) = (graph.induced_ascending(part, meter)?, Incumbent::above(0));
    solve(strategy, &own, &best, meter)?;
    let optima = Collector::new(best.floor() - 1, MAX_KEPT_VERTICES / best.clique().len());
    let embedding = Embedding::new(graph, Vec::new(), part.to_vec());
    let is_whole = solve(strategy, &own, &embedding.goal(&optima), meter).is_ok();
    meter.poll().map(|()| is_whole.then(|| std::mem::take(&mut *optima.cliques())))
}

/// Starts the entry that is quickest to show that no clique is above those that `goal` wants.
fn start_winner(graph: &Graph, goal: &dyn Goal, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
    let entries = Vec::from_iter(ENTRIES.iter().copied().filter(|entry| entry.lists_optima));
    let race = trial_race(Problem::new(graph, &entries, goal, meter)?, goal.floor() + 1, meter)?;
    explain!(meter, "optima: {} lists them", race.leader().name);
    let search = (race.leader().start)(&race.problem, goal, meter)?;
    Ok(search.expect("an entry that lists optima never declines"))
}

/// Keeps each clique above a floor, and halts its search past a number of them.
struct Collector {
    floor: Weight,
    most: usize,
    cliques: Mutex<Vec<Clique>>,
}

impl Collector {
    fn new(floor: Weight, most: usize) -> Collector {
        Collector { floor, most, cliques: Mutex::default() }
    }

    fn cliques(&self) -> std::sync::MutexGuard<'_, Vec<Clique>> {
        self.cliques.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Goal for Collector {
    fn floor(&self) -> Weight {
        self.floor
    }

    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow {
        meter.charge(100 + 10 * clique.len());
        let mut cliques = self.cliques();
        cliques.extend((weight > self.floor).then(|| clique.to_vec()));
        if cliques.len() > self.most { Err(meter.monitor().halt(Status::Stopped)) } else { Ok(()) }
    }

    fn is_exhaustive(&self) -> bool {
        true
    }
}

/// A part whose optima are kept.
struct Factor {
    part: Part,
    optima: Vec<Clique>,
    /// The optimum that the next clique has. That of the first factor changes fastest.
    choice: usize,
}

/// Each optimum of the rest, with each choice of one optimum from each factor.
struct Product {
    graph: Graph,
    factors: Vec<Factor>,
    rest: Part,
    runner: Runner,
    /// The optima of the rest that are not multiplied out yet. The last is next.
    waiting: Collector,
}

impl Product {
    /// `clique`, with the present choices of the factors from `first` on.
    fn with_choices(&self, clique: &[Vertex], first: usize) -> Clique {
        let chosen = self.factors[first..].iter().flat_map(|factor| &factor.optima[factor.choice]);
        clique.iter().chain(chosen).copied().collect()
    }

    /// Gives `goal` the next clique, and says whether there was one.
    fn multiply(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<bool> {
        let mut waiting = self.waiting.cliques();
        let Some(last) = waiting.last() else { return Ok(false) };
        let clique = self.with_choices(last, 0);
        goal.reached(&clique, self.graph.weight_of(&clique), meter)?;
        let has_wrapped = self.factors.iter_mut().all(|factor| {
            factor.choice = (factor.choice + 1) % factor.optima.len();
            factor.choice == 0
        });
        waiting.pop_if(|_| has_wrapped);
        meter.spend(clique.len()).map(|()| true)
    }
}

impl Resumable for Product {
    fn name(&self) -> &'static str {
        self.runner.search.name()
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        let shield = meter.child().shielded();
        let shielded = &mut shield.meter();
        while self.multiply(goal, shielded)? {
            if shielded.is_pausing() {
                return Ok(Outlook::Wants(Share::Lead));
            }
        }
        if self.runner.standing.outlook == Some(Outlook::Done) {
            return Ok(Outlook::Done);
        }
        self.runner.run(&self.waiting, PRODUCT_SLICE * shield.threads() as u64, meter)?;
        Ok(Outlook::Wants(Share::Lead))
    }

    fn open_tasks(&self, _: &dyn Goal) -> Option<Vec<Task>> {
        let vertices_before =
            |end| Vec::from_iter(self.factors[..end].iter().flat_map(|it| it.part.clone()));
        let kept = vertices_before(self.factors.len());
        let of_rest = match self.runner.standing.outlook {
            Some(Outlook::Done) => Some(Vec::new()),
            _ => self.runner.search.open_tasks(&self.waiting),
        };
        let of_rest = of_rest.unwrap_or_else(|| vec![Task::new(Vec::new(), self.rest.clone())]);
        let mut tasks = Vec::from_iter(of_rest.into_iter().map(|task| task.widened(&kept)));
        let waiting = self.waiting.cliques();
        let Some((last, others)) = waiting.split_last() else { return Some(tasks) };
        tasks.extend(others.iter().map(|clique| Task::new(clique.clone(), kept.clone())));
        // What is left of the last: for each factor, a later choice there and any of the faster ones.
        for (index, Factor { optima, choice, .. }) in self.factors.iter().enumerate() {
            for optimum in &optima[choice + usize::from(index > 0)..] {
                let held = self.with_choices(&[&last[..], optimum].concat(), index + 1);
                tasks.push(Task::new(held, vertices_before(index)));
            }
        }
        Some(tasks)
    }
}
