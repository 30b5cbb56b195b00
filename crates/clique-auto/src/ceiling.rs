//! The upper bound of a race that may be cut short.
//!
//! To refute a weight a little above the optimum takes a small part of the work of the proof. So the
//! branch and bound seeks, by bisection, the lowest weight that it has the means to refute.

use clique_core::Weight;
use clique_core::internal::{Flow, Meter};
use clique_search::maximum::{Goal, Incumbent, Sorting, Tree};

use crate::entries::{Aspiring, advance};
use crate::problem::Problem;
use crate::tuning::{SAMPLES_IN_THE_MEANS, TURN};

#[derive(Default)]
pub(crate) struct Ceiling {
    tree: Option<Tree>,
    pub(crate) spent: u64,
    /// The part of that which went to the present aim.
    attempt: u64,
    too_dear: TooDear,
}

/// A bound whose forecast was beyond the means of the time.
#[derive(Default)]
struct TooDear {
    bound: Weight,
    means: u64,
}

impl Ceiling {
    /// A weight that no clique passes, unless that clique does not beat the best one.
    pub(crate) fn upper_bound(&self) -> Weight {
        self.tree.as_ref().map_or(Weight::MAX, Tree::upper_bound)
    }

    /// Takes a turn. It can expect `means` of work from now on.
    pub(crate) fn lower(
        &mut self,
        problem: &Problem,
        best: &Incumbent,
        means: u64,
        meter: &mut Meter,
    ) -> Flow {
        let (graph, began) = (&problem.graph, meter.work());
        let tree = match &mut self.tree {
            Some(tree) => tree,
            none => none.insert(Tree::over(
                graph,
                problem.oriented.clone(),
                Sorting::WhereHeavy,
                meter,
            )?),
        };
        if self.too_dear.bound > 0 && means / 2 > self.too_dear.means {
            (self.too_dear, self.attempt) = Default::default();
            tree.restart(tree.upper_bound());
        }
        // Until the next restart the aim can only rise, so what has been searched stays done.
        let bound = tree.upper_bound();
        let lowest = best.floor().max(self.too_dear.bound.min(bound.saturating_sub(1)));
        let aim = Aspiring { best, floor: lowest.midpoint(bound) };
        advance(graph, tree, &aim, TURN.max(means / SAMPLES_IN_THE_MEANS), meter)?;
        self.spent += meter.work() - began;
        self.attempt += meter.work() - began;
        if tree.is_finished(&aim) {
            tree.restart(aim.floor());
            self.attempt = 0;
        } else if tree.forecast(self.attempt) > means as f64 && aim.floor + 1 < bound {
            tree.restart(bound);
            (self.too_dear, self.attempt) = (TooDear { bound: aim.floor, means }, 0);
        }
        Ok(())
    }
}
