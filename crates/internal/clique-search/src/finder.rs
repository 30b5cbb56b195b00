//! The public trait of an algorithm that finds the best clique, from its [`Strategy`].

use clique_core::internal::{Monitor, Sense, Task};
use clique_core::{Best, Error, Graph, Listed, Options, SendVisitor, Weight};

use crate::goal::{Goal, Incumbent};
use crate::optima::OptimaSearch;
use crate::queue::{SLICE, TaskQueue};
use crate::strategy::Strategy;

/// Finds a best set of the whole graph, from the starting set of `options`.
pub fn find_best(
    strategy: &dyn Strategy,
    sense: Sense,
    graph: &Graph,
    options: &Options,
) -> Result<Best, Error> {
    if sense == Sense::Cliques {
        strategy.check(graph)?;
    }
    let monitor = Monitor::new(options);
    let best = Incumbent::starting(sense, graph, options, &monitor)?;
    let queue = TaskQueue::new(strategy, graph, sense, vec![Task::whole(graph)]);
    let mut queue = queue.ordered_by(options)?;
    while queue.advance(strategy, &best, SLICE, &monitor) == Ok(true) {}
    monitor.failure().map(|()| monitor.best(queue.name(), sense, graph, best.clique()))
}

/// Visits each maximal clique of weight `optimum`, the greatest that there is.
pub fn list_optima(
    strategy: &dyn Strategy,
    graph: &Graph,
    optimum: Weight,
    options: &Options,
    visitor: &mut SendVisitor,
) -> Result<Listed, Error> {
    strategy.check(graph)?;
    let (monitor, task) = (Monitor::new(options), OptimaSearch::task(graph, Task::whole(graph)));
    let mut search = OptimaSearch::new(strategy, graph, optimum, vec![task], options, visitor)?;
    while search.advance(strategy, SLICE, &monitor) == Ok(true) {}
    monitor.failure().map(|()| monitor.listed(search.queue.name()))
}

/// Implements `FindMaximum` for a type that implements [`Strategy`].
#[macro_export]
macro_rules! find_by_strategy {
    ($algorithm:ty, supports_weights: $supports_weights:literal) => {
        const _: () = {
            use clique_core::internal::Sense;
            use clique_core::{Best, Error, Graph, Listed, Options, SendVisitor, Weight};

            impl clique_core::FindMaximum for $algorithm {
                fn supports_weights(&self) -> bool {
                    $supports_weights
                }

                fn maximum(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
                    $crate::find_best(self, Sense::Cliques, graph, options)
                }

                fn independent_set(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
                    $crate::find_best(self, Sense::IndependentSets, graph, options)
                }

                fn optima(
                    &self,
                    graph: &Graph,
                    optimum: Weight,
                    options: &Options,
                    visitor: &mut SendVisitor,
                ) -> Result<Listed, Error> {
                    $crate::list_optima(self, graph, optimum, options, visitor)
                }
            }
        };
    };
}
