//! The upper bound of a race that may be cut short.
//!
//! To refute a weight a little above the optimum takes a small part of the work of the proof. So the
//! branch and bound seeks, by bisection, the lowest weight that its budget can refute.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Weight};
use clique_search::maximum::{Sorting, Tree};
use clique_search::{Goal, Oriented, Outlook, Resumable, Share};
use std::sync::Arc;

use super::aspiration::Raised;
use crate::race::problem::{Entry, usual_bounding};
use crate::tuning::{BISECTION_DOUBT, LEAST_SAMPLE, MIDDLING_SHARE, SAMPLES_IN_THE_BUDGET};

pub(super) static BOUND_BISECTION: Entry = Entry {
    name: "bound-bisection",
    lists_optima: false,
    cost: |_| Some(LEAST_SAMPLE),
    start: |problem, _, _| {
        let (graph, oriented) = (problem.graph.clone(), problem.oriented.clone());
        Ok(Some(Box::new(BoundBisection { graph, oriented, tree: None, aims: Aims::default() })))
    },
};

struct BoundBisection {
    graph: Graph,
    oriented: Arc<Oriented>,
    /// Absent until it is given a budget, which most races never do.
    tree: Option<Tree>,
    aims: Aims,
}

/// What the attempts so far have shown.
#[derive(Default)]
struct Aims {
    /// The work on the present aim.
    attempt: u64,
    /// A bound whose forecast was beyond the budget.
    over_budget: Weight,
    /// The budget at the time of that forecast.
    budget_then: u64,
    /// A bound that was within the budget, and was put off in the hope of a lower one.
    in_reserve: Option<Weight>,
}

impl Resumable for BoundBisection {
    fn name(&self) -> &'static str {
        usual_bounding(&self.graph).name
    }

    /// It takes the length of its slice as the work that it can expect from now on.
    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        let BoundBisection { graph, oriented, tree, aims } = self;
        let budget = meter.monitor().slice_length();
        let tree = match tree {
            Some(tree) => tree,
            None if meter.work() == 0 => return Ok(Outlook::Wants(Share::Bounding)),
            None => {
                let (bounding, oriented) = (usual_bounding(graph), oriented.clone());
                tree.insert(Tree::new(bounding, graph, oriented, Sorting::WhereHeavy, meter)?)
            }
        };
        if aims.over_budget > 0 && budget / 2 > aims.budget_then {
            *aims = Aims::default();
            tree.restart(tree.upper_bound());
        }
        // Until the next restart the aim can only rise, so what has been searched stays done.
        let bound = tree.upper_bound();
        let lowest = goal.floor().max(aims.over_budget.min(bound.saturating_sub(1)));
        let floor = match aims.in_reserve.filter(|reserve| (lowest + 1..bound).contains(reserve)) {
            Some(reserve) => lowest.midpoint(reserve + 1),
            None => lowest.midpoint(bound),
        };
        let (aim, sample) =
            (Raised { goal, floor }, LEAST_SAMPLE.max(budget / SAMPLES_IN_THE_BUDGET));
        let (is_sample, clock) = (aims.attempt < sample, meter.child().slice(aims.attempt, sample));
        let outlook = tree.run(&aim, &mut clock.meter())?;
        aims.attempt = clock.work();
        let Outlook::Needs(work, _) = outlook else {
            tree.restart(aim.floor().min(bound));
            aims.attempt = 0;
            return Ok(Outlook::Wants(Share::Bounding));
        };
        let (share, is_judged) = (work / budget as f64, aims.attempt >= sample);
        if is_judged && BISECTION_DOUBT * share > 1.0 && floor + 1 < bound {
            tree.restart(bound);
            *aims = Aims { attempt: 0, over_budget: floor, budget_then: budget, ..*aims };
        } else if is_judged && is_sample && MIDDLING_SHARE.contains(&share) && floor > lowest + 1 {
            tree.restart(bound);
            (aims.in_reserve, aims.attempt) = (Some(floor), 0);
        }
        Ok(Outlook::Wants(Share::Bounding))
    }

    fn upper_bound(&self) -> Weight {
        self.tree.as_ref().map_or(Weight::MAX, Tree::upper_bound)
    }
}
