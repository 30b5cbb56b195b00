//! The search of one task, in a graph of its own.

use branch_reduce::Kernel;
use clique_core::internal::{Flow, Meter, Sense, Task};
use clique_core::{Graph, Vertex, Weight};
use clique_search::maximum::{Goal, Incumbent, Resume};

use crate::contender::Entry;
use crate::entries::Plain;
use crate::piece::Piece;
use crate::solver::Solver;
use crate::steps::lift;

pub(crate) struct Visit {
    task: Task,
    held_weight: Weight,
    /// The candidates, ascending. The search knows each by its place here.
    names: Vec<Vertex>,
    search: Box<dyn Resume>,
    best: Incumbent,
}

impl Visit {
    /// Unless the task is plain, every root of it is searched.
    pub(crate) fn new(
        graph: &Graph,
        sense: Sense,
        task: Task,
        entries: &'static [Entry],
        meter: &mut Meter,
    ) -> Flow<Visit> {
        let mut names = task.candidates.clone();
        names.sort_unstable();
        let own = graph.induced_ascending(&names, meter)?;
        let place = |vertex| names.partition_point(|name| name < vertex) as Vertex;
        let of_cliques = match sense {
            Sense::Cliques => Some(own.clone()),
            Sense::IndependentSets => task.is_plain.then(|| own.complement().ok()).flatten(),
        };
        let search: Box<dyn Resume> = match of_cliques {
            Some(own) if task.is_plain => {
                let order = task.candidates.iter().map(place).collect();
                Box::new(Plain::new(own, order, task.first_root, meter)?)
            }
            Some(own) => Box::new(Solver::new(&own, entries)),
            None => Box::new(Kernel::search(&own, Piece::new, meter)),
        };
        Ok(Visit {
            held_weight: graph.weight_of(&task.held),
            task,
            names,
            search,
            best: Incumbent::of_part(0),
        })
    }
}

impl Resume for Visit {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        best.offer(&self.task.held, self.held_weight, meter);
        self.best.raise_floor(best.floor() - self.held_weight);
        let flow = self.search.run(&self.best, work, meter);
        if self.held_weight + self.best.floor() > best.floor() {
            let clique = [&self.task.held[..], &lift(&self.best.clique(), &self.names)].concat();
            best.offer(&clique, self.held_weight + self.best.floor(), meter);
        }
        Ok(flow? || self.upper_bound() <= best.floor())
    }

    fn remains(&self, _: &Incumbent) -> Option<Vec<Task>> {
        Some(match self.search.remains(&self.best) {
            Some(tasks) => {
                tasks.into_iter().map(|task| task.lifted(&self.task.held, &self.names)).collect()
            }
            None => vec![self.task.clone()],
        })
    }

    fn remaining(&self) -> f64 {
        self.search.remaining()
    }

    fn upper_bound(&self) -> Weight {
        self.held_weight.saturating_add(self.search.upper_bound())
    }

    fn algorithm(&self) -> &'static str {
        self.search.algorithm()
    }
}
