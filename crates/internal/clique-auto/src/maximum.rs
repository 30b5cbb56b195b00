//! The best clique or independent set.

use bbmc::Bbmc;
use branch_reduce::{Kernel, Piece};
use clique_core::Graph;
use clique_core::internal::{Flow, Meter};
use clique_search::maximum::{Bounding, Tree};
use clique_search::{Goal, Instance, Resumable, Staged, Strategy, explain};

use crate::race::entries::ENTRIES;
use crate::race::problem::usual_bounding;
use crate::race::solver::solver;
use crate::tuning::{
    DENSE_CONFLICTS, DENSE_PIECE, SMALL_PIECE, TINY_GRAPH, TRIAL_PER_PAIR, TRIVIAL_GRAPH,
};
use crate::{Auto, optima};

clique_search::find_by_strategy!(Auto, supports_weights: true);

impl Strategy for Auto {
    fn name(&self, graph: &Graph) -> &'static str {
        usual_bounding(graph).name
    }

    fn cliques(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        let Instance { graph, order, goal } = instance;
        if order.is_some() {
            Ok(Box::new(Tree::of_graph(usual_bounding(graph), instance, meter)?))
        } else if goal.is_exhaustive() {
            optima::start(self, graph, goal, meter)
        } else if graph.vertex_count() <= TRIVIAL_GRAPH && !graph.is_weighted() {
            Bbmc::classic().cliques(instance, meter)
        } else {
            solver(graph, ENTRIES, goal, meter)
        }
    }

    fn independent_sets(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        let Instance { graph, goal, .. } = instance;
        let is_sparse = graph.vertex_count() > TINY_GRAPH && graph.density() < DENSE_CONFLICTS;
        if is_sparse && !goal.is_exhaustive() {
            return Ok(Box::new(Kernel::search(graph, search_piece, meter)));
        }
        explain!(meter, "searching the complement for cliques");
        self.cliques(Instance { graph: &meter.or_fail(graph.complement())?, ..instance }, meter)
    }

    fn bounding(&self, graph: &Graph) -> Option<Bounding> {
        Some(usual_bounding(graph))
    }
}

/// Branch and reduce begins on a piece that the reductions have left. A small or dense one that
/// resists goes to the clique searches, as its complement.
fn search_piece(graph: &Graph, goal: &dyn Goal, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
    let race = Piece::race(graph, goal, meter)?;
    if graph.vertex_count() > SMALL_PIECE && graph.density() < DENSE_PIECE {
        return Ok(Box::new(race));
    }
    let trial = TRIAL_PER_PAIR * (graph.vertex_count() as u64).pow(2) / 2;
    Ok(Box::new(Staged::new(race, trial, |race, goal, meter| {
        let Ok(complement) = race.problem.graph.complement() else { return Ok(None) };
        explain!(
            meter,
            "a piece of {} vertices goes to the clique searches",
            complement.vertex_count()
        );
        solver(&complement, ENTRIES, goal, meter).map(Some)
    })))
}
