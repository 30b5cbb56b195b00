//! Searches of the pairs that conflict, in a race: for nearly complete graphs, and for packing problems.

use branch_reduce::{Kernel, Resumable, Root};
use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Vertex, Weight};
use clique_search::maximum::{Goal, Incumbent, Resume, Sum};

use super::orders::matrix_set_up;
use crate::contender::{Contender, Entry, Trust};
use crate::problem::Problem;
use crate::steps::lift;
use crate::tuning::{
    CHALLENGER_HANDICAP, LEAST_CONFLICT_DENSITY, LISTS_PER_CONFLICT, LOOSE_DOUBT, NEARLY_COMPLETE,
    RELAXATION_PATIENCE, SET_UP_PER_CONFLICT, TIGHT_RELAXATION, UNDERRATED_SHARE,
};

/// The linear relaxation over cliques of conflicts. It finishes only where it is tight.
pub(super) const RELAXATION: Entry = Entry {
    set_up: |problem| set_up(problem, LEAST_CONFLICT_DENSITY, LISTS_PER_CONFLICT),
    lists: false,
    start: |problem, _, _, meter| {
        let (graph, conflicts) = Conflicts::of(problem, meter)?;
        let root = Root::new(&graph);
        Ok(Some(Box::new(Relaxation { conflicts, root, idle_rounds: 0 })))
    },
};

pub(super) const BRANCH_AND_REDUCE: Entry = Entry {
    set_up: |problem| {
        let least =
            if problem.graph.is_weighted() { LEAST_CONFLICT_DENSITY } else { NEARLY_COMPLETE };
        set_up(problem, least, SET_UP_PER_CONFLICT)
    },
    lists: false,
    start: |problem, _, _, meter| {
        let (graph, conflicts) = Conflicts::of(problem, meter)?;
        let search = Kernel::search(&graph, Resumable::new, meter);
        Ok(Some(Box::new(Reducing { conflicts, search, is_finished: false })))
    },
};

fn set_up(problem: &Problem, least_density: f64, per_conflict: u64) -> Option<u64> {
    let pairs = (problem.core.len() as u64).pow(2) / 2;
    let applies = problem.edges() as f64 >= least_density * pairs as f64;
    applies.then(|| matrix_set_up(problem) + per_conflict * (pairs - problem.edges()))
}

/// The best independent set of the conflicts, and the way back to the problem.
struct Conflicts {
    vertices: Vec<Vertex>,
    best: Incumbent,
}

impl Conflicts {
    fn of(problem: &Problem, meter: &mut Meter) -> Flow<(Graph, Conflicts)> {
        let graph = problem.complement(meter)?.as_graph(&problem.graph, meter)?;
        Ok((graph, Conflicts { vertices: problem.core.clone(), best: Incumbent::of_part(0) }))
    }

    /// Has `search` try to beat `best`.
    fn improve<T>(
        &self,
        best: &Incumbent,
        meter: &mut Meter,
        search: impl FnOnce(&Incumbent, &mut Meter) -> T,
    ) -> T {
        self.best.raise_floor(best.floor());
        let result = search(&self.best, meter);
        if self.best.floor() > best.floor() {
            best.offer(&lift(&self.best.clique(), &self.vertices), self.best.floor(), meter);
        }
        result
    }
}

struct Relaxation {
    conflicts: Conflicts,
    root: Root,
    /// Those since it last gained.
    idle_rounds: u32,
}

impl Contender for Relaxation {
    fn run(&mut self, best: &Incumbent, _: u64, meter: &mut Meter) -> Flow {
        let has_gained =
            self.conflicts.improve(best, meter, |best, meter| self.root.tighten(best, meter))?;
        self.idle_rounds = if has_gained { 0 } else { self.idle_rounds + 1 };
        Ok(())
    }

    fn forecast(&mut self, best: &Incumbent, spent: u64) -> Option<f64> {
        let (floor, bound) = (best.floor() as f64, self.upper_bound() as f64);
        let is_promising =
            self.idle_rounds < RELAXATION_PATIENCE && bound <= TIGHT_RELAXATION * floor;
        (self.upper_bound() > best.floor()).then_some(if is_promising {
            spent as f64
        } else {
            f64::INFINITY
        })
    }

    fn is_spent(&self) -> bool {
        self.idle_rounds >= RELAXATION_PATIENCE
    }

    fn trust(&self) -> Trust {
        Trust { handicap: CHALLENGER_HANDICAP, ..Trust::PLAIN }
    }

    fn upper_bound(&self) -> Weight {
        self.root.bound()
    }

    fn algorithm(&self) -> &'static str {
        branch_reduce::NAME
    }
}

struct Reducing {
    conflicts: Conflicts,
    search: Sum<Kernel<Resumable>>,
    is_finished: bool,
}

impl Contender for Reducing {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow {
        self.is_finished = self
            .conflicts
            .improve(best, meter, |best, meter| self.search.run(best, work, meter))?;
        Ok(())
    }

    fn forecast(&mut self, best: &Incumbent, spent: u64) -> Option<f64> {
        let parts = self.search.open().map(|part| part.map_or(spent as f64, Resume::remaining));
        let is_tight = self.upper_bound() as f64 <= TIGHT_RELAXATION * best.floor() as f64;
        let doubt = if is_tight { 1.0 } else { LOOSE_DOUBT };
        (!self.is_finished).then(|| doubt * parts.sum::<f64>())
    }

    fn trust(&self) -> Trust {
        Trust { handicap: CHALLENGER_HANDICAP, trailing_share: UNDERRATED_SHARE, ..Trust::PLAIN }
    }

    fn upper_bound(&self) -> Weight {
        self.search.upper_bound()
    }

    fn algorithm(&self) -> &'static str {
        branch_reduce::NAME
    }

    fn remains(&self, _: &Incumbent) -> Option<Vec<Task>> {
        let tasks = self.search.remains(&self.conflicts.best)?.into_iter();
        Some(tasks.map(|task| task.lifted(&[], &self.conflicts.vertices)).collect())
    }
}
