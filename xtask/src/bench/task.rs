//! The question that a benchmark puts.

use cliques::{Algorithm, Question};
use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Task {
    /// The size of a maximum clique, or its weight in a weighted graph.
    Max,
    /// The same, of an independent set.
    Independent,
    /// The number of maximal cliques.
    Maximal,
    /// The number of all cliques.
    All,
}

impl Task {
    pub(super) fn is_counted(self) -> bool {
        matches!(self, Task::Maximal | Task::All)
    }

    pub(super) fn of_suite(name: &str, algorithm: Algorithm) -> Task {
        if name.ends_with("-all") {
            Task::All
        } else if name.starts_with("independent") {
            Task::Independent
        } else if name.starts_with("maximal") || !algorithm.answers(Question::MaximumSize) {
            Task::Maximal
        } else {
            Task::Max
        }
    }
}
