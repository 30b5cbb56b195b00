//! The upper bound of a race that may be cut short.
//!
//! To refute a weight a little above the optimum takes a small part of the work of the proof. So the
//! branch and bound seeks, by bisection, the lowest weight that it has the means to refute.

use clique_core::Weight;
use clique_core::internal::{Flow, Meter};
use clique_search::maximum::{Goal, Incumbent, Sorting, Tree};

use crate::entries::{Aspiring, advance};
use crate::problem::Problem;
use crate::tuning::{CEILING_DOUBT, MIDDLING_SHARE, SAMPLES_IN_THE_MEANS, TURN};

#[derive(Default)]
pub(crate) struct Ceiling {
    tree: Option<Tree>,
    pub(crate) spent: u64,
    /// The part of that which went to the present aim.
    attempt: u64,
    too_dear: TooDear,
    /// A bound that was within the means, and was put off in the hope of a lower one.
    in_reserve: Option<Weight>,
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
            (self.too_dear, self.in_reserve, self.attempt) = Default::default();
            tree.restart(tree.upper_bound());
        }
        // Until the next restart the aim can only rise, so what has been searched stays done.
        let bound = tree.upper_bound();
        let lowest = best.floor().max(self.too_dear.bound.min(bound.saturating_sub(1)));
        let floor = match self.in_reserve.filter(|reserve| (lowest + 1..bound).contains(reserve)) {
            Some(reserve) => lowest.midpoint(reserve + 1),
            None => lowest.midpoint(bound),
        };
        let (aim, is_sample) = (Aspiring { best, floor }, self.attempt == 0);
        advance(graph, tree, &aim, TURN.max(means / SAMPLES_IN_THE_MEANS), meter)?;
        self.spent += meter.work() - began;
        self.attempt += meter.work() - began;
        let share = tree.forecast(self.attempt) / means as f64;
        if tree.is_finished(&aim) {
            tree.restart(aim.floor());
            self.attempt = 0;
        } else if CEILING_DOUBT * share > 1.0 && floor + 1 < bound {
            tree.restart(bound);
            (self.too_dear, self.attempt) = (TooDear { bound: floor, means }, 0);
        } else if is_sample && MIDDLING_SHARE.contains(&share) && floor > lowest + 1 {
            tree.restart(bound);
            (self.in_reserve, self.attempt) = (Some(floor), 0);
        }
        Ok(())
    }
}
