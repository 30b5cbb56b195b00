//! The search as a whole. It aims at a vertex of every set, then of all sets but one, and so on.

use std::sync::{Mutex, PoisonError};

use clique_core::Weight;
use clique_core::internal::{Flow, Meter, Task};
use clique_kernel::{Cpu, Job, dispatch};
use clique_search::{Complement, Goal, Outlook, Partition, Pool, Resumable, Trust, run_slice};

use crate::NAME;
use crate::lane::{BLOCK, Block, Lane};
use crate::network::Network;
use crate::walker::{Node, Walker};

/// The work before the first restart.
const FIRST_RUN: u64 = 100_000;

/// Each run is longer than the last by one part in this many.
const GROWTH: u64 = 4;

/// A run goes on to its end once what it has left is less than this many times all the work so far.
const WITHIN_REACH: f64 = 16.0;

/// Each set that may stay empty makes a search about this many times as long.
const PER_EMPTY_SET: f64 = 4.0;

/// The search mostly ends early, or learns a much smaller tree, as on the `frb` and quasigroup graphs.
/// So it expects to need this share of the tree that it is in.
const EXPECTED_SHARE: f64 = 0.02;

/// A search of `graph` that has not begun.
pub fn start(
    graph: &Complement,
    partition: &Partition,
    meter: &mut Meter,
) -> Flow<Box<dyn Resumable>> {
    Ok(match partition.sets.iter().all(|set| set.len() <= <u32 as Lane>::BITS) {
        true => Box::new(Search::<u32>::new(Network::new(graph, partition, meter)?)),
        false => Box::new(Search::<u64>::new(Network::new(graph, partition, meter)?)),
    })
}

struct Search<L> {
    network: Network<L>,
    aim: usize,
    /// What is left of this run.
    open: Vec<Node<L>>,
    failures: Vec<Block<f32>>,
    /// The work on this aim, and what that was at the start of this run and will be at its end.
    spent: u64,
    began: u64,
    cutoff: u64,
}

impl<L: Lane> Search<L> {
    fn new(network: Network<L>) -> Search<L> {
        let (aim, failures) = (network.set_count(), vec![[1.0; BLOCK]; network.width]);
        Search { network, aim, open: Vec::new(), failures, spent: 0, began: 0, cutoff: 0 }
    }

    /// Older failures count for less.
    fn restart(&mut self) {
        self.open =
            vec![Node { held: Vec::new(), domains: self.network.whole.clone(), share: 1.0 }];
        (self.began, self.cutoff) = (self.spent, self.spent + FIRST_RUN + self.spent / GROWTH);
        self.failures.as_flattened_mut().iter_mut().for_each(|count| *count = 1.0 + *count / 2.0);
    }

    /// A forecast of what is left of this run.
    fn left(&self) -> f64 {
        let share: f64 = self.open.iter().map(|task| task.share).sum();
        (1 + self.spent - self.began) as f64 * share / (1.0 - share).max(1e-12)
    }

    /// Goes on with this run for at most `work`.
    fn advance(&mut self, goal: &dyn Goal, work: u64, meter: &mut Meter) -> Flow {
        let monitor = meter.child().slice(0, work).shielded();
        let learnt = Mutex::new(self.failures.clone());
        let learnt = || learnt.lock().unwrap_or_else(PoisonError::into_inner);
        let flow = run_slice(&mut self.open, &monitor, |pool, meter| {
            let mut walker = Walker::new(&self.network, self.aim, learnt().clone());
            dispatch(monitor.cpu_ceiling(), Worker { walker: &mut walker, pool, goal, meter });
            *learnt() = walker.failures;
        });
        (self.failures, self.spent) = (learnt().clone(), self.spent + monitor.work());
        flow
    }
}

impl<L: Lane> Resumable for Search<L> {
    fn name(&self) -> &'static str {
        NAME
    }

    /// It also returns when its upper bound falls.
    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        while goal.floor() < self.upper_bound() {
            // An exhaustive goal must not meet a clique twice.
            let may_restart = self.spent >= self.cutoff && !goal.is_exhaustive();
            if self.open.is_empty() || may_restart && self.left() > WITHIN_REACH * self.spent as f64
            {
                self.restart();
            } else if self.spent >= self.cutoff {
                self.cutoff += self.spent / GROWTH;
            }
            self.advance(goal, self.cutoff.saturating_sub(self.spent), meter)?;
            if self.open.is_empty() {
                (self.aim, self.spent, self.began) = (self.aim - 1, 0, 0);
            }
            if self.open.is_empty() || meter.is_slice_over()? {
                break;
            }
        }
        let Some(later_aims) = self.upper_bound().checked_sub(goal.floor() + 1) else {
            return Ok(Outlook::Done);
        };
        let growth: f64 = (0..later_aims.min(100)).map(|_| PER_EMPTY_SET).product();
        // A partition that is not tight is mostly refuted at once. Until then, it may be attained.
        let trust = if self.aim == self.network.set_count() { Trust::None } else { Trust::Rough };
        Ok(Outlook::Needs(EXPECTED_SHARE * self.left() * growth, trust))
    }

    fn upper_bound(&self) -> Weight {
        self.aim as Weight
    }

    /// Its open nodes have only the cliques of its present aim, so they serve once no lower one is left.
    fn open_tasks(&self, goal: &dyn Goal) -> Option<Vec<Task>> {
        let task =
            |node: &Node<L>| Task::new(node.held.clone(), self.network.vertices_of(&node.domains));
        let is_last_aim = self.upper_bound() <= goal.floor() + 1;
        (is_last_aim && !self.open.is_empty()).then(|| self.open.iter().map(task).collect())
    }
}

/// One thread's part of a slice.
struct Worker<'a, 'n, L> {
    walker: &'a mut Walker<'n, L>,
    pool: &'a Pool<Node<L>>,
    goal: &'a dyn Goal,
    meter: Meter<'a>,
}

impl<L: Lane> Job for Worker<'_, '_, L> {
    type Output = ();

    fn run<C: Cpu>(self, cpu: C) {
        let Worker { walker, pool, goal, mut meter } = self;
        pool.work_while(|task| {
            cpu.run(
                #[inline(always)]
                || walker.walk(task, pool, goal, &mut meter),
            )
        });
    }
}
