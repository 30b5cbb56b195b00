//! The best clique or independent set.

use bbmc::Bbmc;
use clique_core::internal::{Monitor, Sense};
use clique_core::{Best, Error, FindMaximum, Graph, Listed, Options, SendVisitor, Weight};
use clique_search::maximum::{Incumbent, Resume};

use crate::entries::{ENTRIES, usual_method};
use crate::opening::is_settled_by_table;
use crate::piece::Piece;
use crate::solver::Solver;
use crate::tuning::{DENSE_CONFLICTS, TINY_GRAPH, TRIVIAL_GRAPH};
use crate::{Auto, optima};

impl FindMaximum for Auto {
    fn supports_weights(&self) -> bool {
        true
    }

    fn maximum(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
        if options.checked_ordering(graph)?.is_some() {
            return usual_method(graph).finder.maximum(graph, options);
        }
        if graph.vertex_count() <= TRIVIAL_GRAPH && !graph.is_weighted() {
            return Bbmc::classic().maximum(graph, options);
        }
        let (monitor, mut solver) = (Monitor::new(options), Solver::new(graph, ENTRIES));
        let best = Incumbent::starting(Sense::Cliques, graph, &monitor)?;
        // The monitor knows if it was halted.
        let algorithm = if is_settled_by_table(graph, &best, &mut monitor.meter()) == Ok(true) {
            "ostergard"
        } else {
            let _ = solver.run(&best, u64::MAX, &mut monitor.meter());
            solver.algorithm()
        };
        Ok(monitor.best(algorithm, Sense::Cliques, graph, best.clique()))
    }

    fn independent_set(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
        if graph.vertex_count() > TINY_GRAPH && graph.density() < DENSE_CONFLICTS {
            return branch_reduce::solve(graph, options, Piece::new);
        }
        options.checked_start(Sense::IndependentSets, graph)?;
        let options = options.started();
        self.maximum(&graph.complement()?, &options)
    }

    fn optima(
        &self,
        graph: &Graph,
        optimum: Weight,
        options: &Options,
        visitor: &mut SendVisitor,
    ) -> Result<Listed, Error> {
        if options.checked_ordering(graph)?.is_some() {
            return usual_method(graph).finder.optima(graph, optimum, options, visitor);
        }
        optima::list(graph, optimum, options, visitor)
    }
}
