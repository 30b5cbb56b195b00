//! Aiming at the upper bound.
//!
//! A colouring with few colours may be exact, as where a clique was planted. A search for a clique
//! with a vertex of every colour is quick, whether or not it finds one.

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Vertex, Weight};
use clique_search::maximum::Tree;
use clique_search::{Goal, Outlook, Resumable, Trust};

use crate::tuning::TIGHT_COLOURING;

/// Wants only cliques above a floor of its own, even while that of `goal` is below it.
pub(crate) struct Raised<'a> {
    pub(crate) goal: &'a dyn Goal,
    pub(crate) floor: Weight,
}

impl Goal for Raised<'_> {
    fn floor(&self) -> Weight {
        self.goal.floor().max(self.floor)
    }

    fn reached(&self, clique: &[Vertex], weight: Weight, meter: &mut Meter) -> Flow {
        self.goal.reached(clique, weight, meter)
    }
}

/// A branch and bound that may first look only for a clique that attains its colouring.
pub(super) struct Aspiring {
    tree: Tree,
    /// While it is aiming at its own upper bound, the weight just below that; otherwise 0.
    floor: Weight,
}

impl Aspiring {
    pub(super) fn new(graph: &Graph, tree: Tree, goal: &dyn Goal) -> Aspiring {
        let is_tight = tree.upper_bound() <= goal.floor().saturating_mul(TIGHT_COLOURING);
        let aspires = is_tight && tree.is_dense() && !graph.is_weighted() && !goal.is_exhaustive();
        Aspiring { floor: if aspires { tree.upper_bound().saturating_sub(1) } else { 0 }, tree }
    }
}

impl Resumable for Aspiring {
    fn name(&self) -> &'static str {
        self.tree.name()
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        Ok(match self.tree.run(&Raised { goal, floor: self.floor }, meter)? {
            Outlook::Done if goal.floor() < self.floor => {
                self.tree.restart(std::mem::take(&mut self.floor));
                self.tree.run(goal, meter)?
            }
            Outlook::Needs(work, _) if self.floor >= goal.floor().max(1) => {
                Outlook::Needs(work, Trust::Aspiring)
            }
            outlook => outlook,
        })
    }

    fn upper_bound(&self) -> Weight {
        self.tree.upper_bound()
    }

    fn open_tasks(&self, goal: &dyn Goal) -> Option<Vec<Task>> {
        self.tree.open_tasks(goal).filter(|_| self.floor <= goal.floor())
    }
}
