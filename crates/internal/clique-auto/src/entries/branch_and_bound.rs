//! `bbmc`, or with weights `tavares`, in a race.

use bbmc::Bbmc;
use clique_core::internal::{Flow, Meter, Task, degeneracy};
use clique_core::{Graph, Vertex, Weight};
use clique_search::maximum::{Goal, Incumbent, Resume, Sorting, Tree};
use tavares::Tavares;

use super::aspiration::{Aspiring, offer_transversals};
use super::orders::structural_set_up;
use crate::contender::{Contender, Entry, Method, Trust};
use crate::problem::Problem;
use crate::tuning::{CHALLENGER_HANDICAP, TIGHT_COLOURING};

/// In degeneracy order: for networks and random-like graphs. It is the usual winner.
pub(super) const BY_CORES: Entry = Entry {
    set_up: |_| Some(0),
    lists: true,
    start: |problem, best, _, meter| {
        let tree =
            Tree::over(&problem.graph, problem.oriented.clone(), Sorting::WhereHeavy, meter)?;
        Ok(Some(Box::new(BranchAndBound::new(problem, best, tree, None))))
    },
};

/// One independent set after another: for graphs built from such sets.
pub(super) const BY_INDEPENDENT_SETS: Entry = Entry {
    set_up: |problem| problem.is_dense().then(|| structural_set_up(problem)),
    lists: true,
    start: |problem, best, trial, meter| {
        let sets = &problem.partition(meter)?.sets;
        let order: Vec<_> = sets.iter().flatten().map(|&index| problem.core[index]).collect();
        if problem.graph.is_weighted() {
            for order in [&problem.core, &order] {
                offer_transversals(&problem.graph, order, best, trial, meter)?;
            }
        }
        let tree = Tree::new(&problem.graph, order.clone(), Sorting::Never, meter)?;
        Ok(Some(Box::new(BranchAndBound::new(problem, best, tree, Some(order)))))
    },
};

/// What searches `graph` where no race has said otherwise.
pub(crate) fn usual_method(graph: &Graph) -> Method<'static> {
    match graph.is_weighted() {
        true => Method { name: "tavares", finder: &const { Tavares::new() }, order: None },
        false => Method { name: "bbmc", finder: &const { Bbmc::new() }, order: None },
    }
}

/// Runs a slice of that search.
pub(crate) fn advance(
    graph: &Graph,
    tree: &mut Tree,
    goal: &dyn Goal,
    work: u64,
    meter: &mut Meter,
) -> Flow {
    let advance = if graph.is_weighted() { tavares::advance } else { bbmc::advance };
    advance(tree, goal, work, meter)
}

struct BranchAndBound {
    graph: Graph,
    tree: Tree,
    /// Absent for the degeneracy order.
    order: Option<Vec<Vertex>>,
    /// While it is aiming at its own upper bound, the weight just below that; otherwise 0.
    aspiration: Weight,
}

impl BranchAndBound {
    fn new(
        problem: &Problem,
        best: &Incumbent,
        tree: Tree,
        order: Option<Vec<Vertex>>,
    ) -> BranchAndBound {
        let is_tight = !problem.graph.is_weighted()
            && tree.is_dense()
            && tree.upper_bound() <= best.floor().saturating_mul(TIGHT_COLOURING);
        let aspiration = if is_tight { tree.upper_bound().saturating_sub(1) } else { 0 };
        BranchAndBound { graph: problem.graph.clone(), tree, order, aspiration }
    }
}

impl Contender for BranchAndBound {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow {
        let goal = Aspiring { best, floor: self.aspiration };
        advance(&self.graph, &mut self.tree, &goal, work, meter)?;
        if self.tree.is_finished(&goal) && best.floor() < self.aspiration {
            self.tree.restart(std::mem::take(&mut self.aspiration));
        }
        Ok(())
    }

    fn forecast(&mut self, best: &Incumbent, spent: u64) -> Option<f64> {
        (!self.tree.is_finished(best)).then(|| self.tree.forecast(spent))
    }

    fn trust(&self) -> Trust {
        let handicap = if self.order.is_some() { CHALLENGER_HANDICAP } else { 1.0 };
        Trust { handicap, ..Trust::PLAIN }
    }

    fn upper_bound(&self) -> Weight {
        self.tree.upper_bound()
    }

    fn is_aspiring(&self, best: &Incumbent) -> bool {
        self.aspiration >= best.floor().max(1)
    }

    fn algorithm(&self) -> &'static str {
        usual_method(&self.graph).name
    }

    fn method(&self) -> Option<Method<'_>> {
        Some(Method { order: self.order.as_deref(), ..usual_method(&self.graph) })
    }

    fn remains(&self, best: &Incumbent) -> Option<Vec<Task>> {
        (self.aspiration <= best.floor()).then(|| self.tree.remains(&self.graph))
    }
}

/// The usual search by itself, for a task on which it has already won a race.
pub(crate) struct Plain(BranchAndBound);

impl Plain {
    /// For the roots of `order` from `first_root` on. With all of them, it finds its own order.
    pub(crate) fn new(
        graph: Graph,
        order: Vec<Vertex>,
        first_root: usize,
        meter: &mut Meter,
    ) -> Flow<Plain> {
        let tree = match first_root {
            0 | 1 => {
                let order = degeneracy(&graph, meter)?.order().iter().rev().copied().collect();
                Tree::from_place(&graph, order, 0, meter)?
            }
            _ => Tree::from_place(&graph, order, first_root - 1, meter)?,
        };
        Ok(Plain(BranchAndBound { graph, tree, order: None, aspiration: 0 }))
    }
}

impl Resume for Plain {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        self.0.run(best, work, meter).map(|()| self.0.tree.is_finished(best))
    }

    fn remains(&self, best: &Incumbent) -> Option<Vec<Task>> {
        self.0.remains(best)
    }

    fn upper_bound(&self) -> Weight {
        self.0.upper_bound()
    }

    fn algorithm(&self) -> &'static str {
        self.0.algorithm()
    }
}
