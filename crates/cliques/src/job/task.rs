//! A task as a job stores it. This form is released, and does not change.

use clique_core::internal::{Extent, Task};
use clique_core::{Vertex, Weight};

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename = "Task"))]
pub(crate) struct StoredTask {
    pub(crate) held: Vec<Vertex>,
    pub(crate) optional: Vec<Vertex>,
    pub(crate) candidates: Vec<Vertex>,
    pub(crate) first_root: usize,
    is_plain: bool,
}

impl From<Task> for StoredTask {
    fn from(Task { held, optional, candidates, extent, skips_race, .. }: Task) -> StoredTask {
        let first_root = extent.first_root();
        StoredTask { held, optional, candidates, first_root, is_plain: skips_race }
    }
}

impl StoredTask {
    /// A job keeps one `bound` for all its tasks.
    pub(crate) fn to_task(&self, bound: Weight) -> Task {
        let StoredTask { held, optional, candidates, first_root, is_plain } = self.clone();
        let extent = Extent::from_root(first_root);
        Task { held, optional, candidates, extent, bound, skips_race: is_plain }
    }
}
