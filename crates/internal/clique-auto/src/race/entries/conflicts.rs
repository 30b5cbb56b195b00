//! Searches of the pairs that conflict, in a race: for nearly complete graphs, and for packing problems.

use branch_reduce::{BranchReduce, Root};
use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Weight};
use clique_search::{
    Embedded, Embedding, Goal, Instance, Outlook, Resumable, Share, Started, Strategy,
};

use super::orders::matrix_set_up;
use crate::race::problem::{Entry, Problem};
use crate::tuning::{
    LEAST_CONFLICT_DENSITY, LISTS_PER_CONFLICT, LOOSE_DOUBT, MOST_REDUCING_PER_CONFLICT,
    NEARLY_COMPLETE, RELAXATION_PATIENCE, SET_UP_PER_CONFLICT, TIGHT_RELAXATION, WARM_UP,
};

/// The linear relaxation over cliques of conflicts. It finishes only where it is tight.
pub(super) static RELAXATION: Entry = Entry {
    name: "relaxation",
    lists_optima: false,
    cost: |problem| cost(problem, LEAST_CONFLICT_DENSITY, LISTS_PER_CONFLICT),
    start: |problem, _, meter| {
        let root = Root::new(&conflicts(problem, meter)?);
        Ok(of_core(problem, Relaxation { root, idle_rounds: 0 }))
    },
};

pub(super) static BRANCH_AND_REDUCE: Entry = Entry {
    name: "branch-reduce",
    lists_optima: false,
    cost: |problem| {
        let least =
            if problem.graph.is_weighted() { LEAST_CONFLICT_DENSITY } else { NEARLY_COMPLETE };
        cost(problem, least, SET_UP_PER_CONFLICT)
    },
    start: |problem, goal, meter| {
        let graph = &conflicts(problem, meter)?;
        // Reductions that are cut short only leave more to search.
        let budget = MOST_REDUCING_PER_CONFLICT * graph.edge_count() as u64;
        let probe = meter.child().probe(budget.max(WARM_UP));
        let instance = Instance { graph, order: None, goal };
        let search = BranchReduce::new().independent_sets(instance, &mut probe.meter())?;
        Ok(of_core(problem, Reducing(search)))
    },
};

fn cost(problem: &Problem, least_density: f64, per_conflict: u64) -> Option<u64> {
    let pairs = (problem.core.len() as u64).pow(2) / 2;
    let applies = problem.edges() as f64 >= least_density * pairs as f64;
    applies.then(|| matrix_set_up(problem) + per_conflict * (pairs - problem.edges()))
}

/// The graph whose independent sets are the cliques of the core.
fn conflicts(problem: &Problem, meter: &mut Meter) -> Flow<Graph> {
    problem.complement(meter)?.as_graph(&problem.graph, meter)
}

fn of_core(problem: &Problem, search: impl Resumable + 'static) -> Started {
    let embedding = Embedding::new(&problem.graph, Vec::new(), problem.core.clone());
    Some(Box::new(Embedded { embedding, search: Box::new(search) }))
}

fn is_tight(search: &dyn Resumable, goal: &dyn Goal) -> bool {
    search.upper_bound() as f64 <= TIGHT_RELAXATION * goal.floor() as f64
}

struct Relaxation {
    root: Root,
    /// The rounds since it last gained.
    idle_rounds: u32,
}

impl Resumable for Relaxation {
    fn name(&self) -> &'static str {
        branch_reduce::NAME
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        self.idle_rounds = if self.root.tighten(goal, meter)? { 0 } else { self.idle_rounds + 1 };
        Ok(match is_tight(self, goal) {
            _ if self.idle_rounds >= RELAXATION_PATIENCE => Outlook::Retired,
            true => Outlook::Wants(Share::Lead),
            false => Outlook::Wants(Share::Trial),
        })
    }

    fn upper_bound(&self) -> Weight {
        self.root.bound()
    }
}

/// Branch and reduce, with its forecasts corrected while its bound is loose.
struct Reducing(Box<dyn Resumable>);

impl Resumable for Reducing {
    fn name(&self) -> &'static str {
        self.0.name()
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        Ok(match self.0.run(goal, meter)? {
            Outlook::Needs(work, trust) if !is_tight(self, goal) => {
                Outlook::Needs(LOOSE_DOUBT * work, trust)
            }
            outlook => outlook,
        })
    }

    fn upper_bound(&self) -> Weight {
        self.0.upper_bound()
    }

    fn open_tasks(&self, goal: &dyn Goal) -> Option<Vec<Task>> {
        self.0.open_tasks(goal)
    }
}
