//! A search that is tried for a while, before a costlier step is taken.

use clique_core::Weight;
use clique_core::internal::{Flow, Meter, Task};

use crate::goal::Goal;
use crate::race::Started;
use crate::resumable::{Outlook, Resumable, Runner};

/// A first search, which a second may replace once it has done some work.
#[allow(missing_debug_implementations, reason = "it holds a search behind a pointer")]
pub struct Staged<S>(Stage<S>);

/// Makes the second search, unless the first should go on.
type Successor<S> = fn(&S, &dyn Goal, &mut Meter) -> Flow<Started>;

enum Stage<S> {
    First {
        search: S,
        trial: u64,
        successor: Option<Successor<S>>,
    },
    /// With the bound that the first search had reached.
    Second(Runner, Weight),
}

impl<S: Resumable> Staged<S> {
    /// Asks `successor` once `search` has done the work of `trial`.
    pub fn new(search: S, trial: u64, successor: Successor<S>) -> Staged<S> {
        Staged(Stage::First { search, trial, successor: Some(successor) })
    }

    fn search(&self) -> &dyn Resumable {
        match &self.0 {
            Stage::First { search, .. } => search,
            Stage::Second(runner, _) => &*runner.search,
        }
    }
}

impl<S: Resumable> Resumable for Staged<S> {
    fn name(&self) -> &'static str {
        self.search().name()
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        match &mut self.0 {
            Stage::Second(runner, _) => runner.run(goal, u64::MAX, meter),
            Stage::First { search, successor: None, .. } => search.run(goal, meter),
            Stage::First { search, trial, successor } => {
                let spent = meter.work();
                let slice = meter.child().slice(spent, trial.saturating_sub(spent));
                let outlook = search.run(goal, &mut slice.meter())?;
                let is_due = outlook != Outlook::Done && slice.work() >= *trial;
                if let Some(successor) = successor.take_if(|_| is_due)
                    && let Some(second) = successor(search, goal, meter)?
                {
                    self.0 = Stage::Second(Runner::new(second), search.upper_bound());
                }
                Ok(outlook)
            }
        }
    }

    fn upper_bound(&self) -> Weight {
        let earlier = if let Stage::Second(_, bound) = self.0 { bound } else { Weight::MAX };
        self.search().upper_bound().min(earlier)
    }

    fn open_tasks(&self, goal: &dyn Goal) -> Option<Vec<Task>> {
        self.search().open_tasks(goal)
    }
}
