//! The race of one piece: the search, and two helpers. Annealing finds better sets, and the linear
//! relaxation a better bound.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Weight};
use clique_search::{Entry, Goal, Outlook, Race, Resumable, Share, Trust};

use crate::NAME;
use crate::anneal::Annealer;
use crate::packing::{Packing, Root};
use crate::search::{self, Keep, Search};

/// A helper gets this many times the search's work while it is gaining.
const GAINING_SHARE: f64 = 3.0;

/// It counts as gaining at first, for this much work for each vertex.
const FIRST_CREDIT: u64 = 2000;

/// After a gain, it counts as gaining until it has done this many times its work so far.
const PATIENCE: u64 = 4;

/// A helper that is not gaining gets this share of the search's work.
const IDLE_SHARE: f64 = 1.0 / 16.0;

/// A graph whose best independent set is sought.
#[derive(Debug)]
pub struct Piece {
    /// The graph.
    pub graph: Graph,
    cliques: NewCliques,
}

/// The cliques of the relaxation, from when they improve until the search has taken them.
#[derive(Clone, Debug, Default)]
struct NewCliques(Arc<Mutex<Option<Packing>>>);

impl NewCliques {
    fn lock(&self) -> MutexGuard<'_, Option<Packing>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

static ENTRIES: [Entry<Piece>; 3] = [
    Entry {
        name: "branching",
        lists_optima: true,
        cost: |_| Some(0),
        start: |Piece { graph, cliques }, goal, _| {
            let keep = if goal.is_exhaustive() { Keep::All } else { Keep::One };
            Ok(Some(Box::new(Branching {
                open: vec![Search::new(graph, keep)],
                cliques: cliques.clone(),
            })))
        },
    },
    Entry {
        name: "annealing",
        lists_optima: false,
        cost: |_| Some(0),
        start: |Piece { graph, .. }, goal, _| {
            let annealer = Annealer::new(graph, &goal.clique());
            Ok(Some(Box::new(Annealing { annealer, credit: Credit::new(graph) })))
        },
    },
    Entry {
        name: "relaxing",
        lists_optima: false,
        cost: |_| Some(0),
        start: |Piece { graph, cliques }, _, _| {
            let (root, credit, cliques) = (Root::new(graph), Credit::new(graph), cliques.clone());
            Ok(Some(Box::new(Relaxing { root, credit, cliques })))
        },
    },
];

impl Piece {
    /// The race for the independent sets of `graph`.
    pub fn race(graph: &Graph, goal: &dyn Goal, meter: &mut Meter) -> Flow<Race<Piece>> {
        let piece = Piece { graph: graph.clone(), cliques: NewCliques::default() };
        let entries = ENTRIES.iter().filter(|entry| entry.lists_optima || !goal.is_exhaustive());
        Race::new(piece, entries, goal, meter)
    }
}

struct Branching {
    open: Vec<Search>,
    cliques: NewCliques,
}

impl Resumable for Branching {
    fn name(&self) -> &'static str {
        NAME
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        if let Some(packing) = self.cliques.lock().take() {
            self.open.iter_mut().for_each(|search| search.adopt(&packing));
        }
        search::advance(&mut self.open, goal, meter)?;
        let done: f64 = self.open.iter().map(Search::done).sum();
        let left: f64 = self.open.iter().map(Search::left).sum();
        let work = meter.work() as f64 * left / done.max(1e-30);
        Ok(if self.open.is_empty() { Outlook::Done } else { Outlook::Needs(work, Trust::Rough) })
    }

    fn open_tasks(&self, _: &dyn Goal) -> Option<Vec<Task>> {
        Some(self.open.iter().flat_map(Search::open_tasks).collect())
    }
}

/// The work up to which a helper counts as gaining.
struct Credit(u64);

impl Credit {
    fn new(graph: &Graph) -> Credit {
        Credit(FIRST_CREDIT * graph.vertex_count() as u64)
    }

    /// The share of a helper that has `spent` so much, and whose last round may have gained.
    fn outlook(&mut self, has_gained: bool, spent: u64) -> Outlook {
        if has_gained {
            self.0 = self.0.max(PATIENCE * spent);
        }
        Outlook::Wants(Share::OfLeader(if spent < self.0 { GAINING_SHARE } else { IDLE_SHARE }))
    }
}

struct Annealing {
    annealer: Annealer,
    credit: Credit,
}

impl Resumable for Annealing {
    fn name(&self) -> &'static str {
        NAME
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        let floor = goal.floor();
        self.annealer.sweep(goal, meter)?;
        Ok(self.credit.outlook(goal.floor() > floor, meter.work()))
    }
}

struct Relaxing {
    root: Root,
    credit: Credit,
    cliques: NewCliques,
}

impl Resumable for Relaxing {
    fn name(&self) -> &'static str {
        NAME
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        let has_gained = self.root.tighten(goal, meter)?;
        if has_gained {
            *self.cliques.lock() = Some(self.root.packing().clone());
        }
        Ok(self.credit.outlook(has_gained, meter.work()))
    }

    fn upper_bound(&self) -> Weight {
        self.root.bound()
    }
}
