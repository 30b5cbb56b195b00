//! The search as a whole. It aims at a vertex of every set, then of all sets but one, and so on.

use std::sync::{Mutex, PoisonError};

use clique_core::Weight;
use clique_core::internal::{Flow, Halted, Meter, Task, on_threads};
use clique_kernel::{Cpu, Job, dispatch};
use clique_search::maximum::Goal;
use clique_search::{Complement, Partition, Pool, start_solo};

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

/// A constraint search that can be run a slice at a time.
pub trait Resumable {
    /// Searches for about `work` more, or until the upper bound falls.
    fn run(&mut self, goal: &dyn Goal, work: u64, meter: &mut Meter) -> Flow;

    /// A size that no clique passes, unless the goal has had it.
    fn upper_bound(&self) -> Weight;

    /// Tasks that have each clique of that size which it has not met, once it has begun on them.
    fn remains(&self) -> Option<Vec<Task>>;

    /// Whether it is still open that a clique has a vertex of every set.
    fn may_be_tight(&self) -> bool;

    /// A forecast of the work that it takes to bring that down to `floor`.
    fn remaining(&self, floor: Weight) -> f64;
}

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

    fn advance(&mut self, goal: &dyn Goal, work: u64, meter: &mut Meter) -> Flow {
        start_solo(work, meter, |stint, meter| {
            meter.poll()?;
            let (monitor, pool) = (meter.monitor(), Pool::new(std::mem::take(&mut self.open)));
            let (end, learnt) = (monitor.work().saturating_add(stint.work), Mutex::new(Vec::new()));
            on_threads(0..stint.threads, |_| {
                let mut walker = Walker::new(&self.network, self.aim, self.failures.clone());
                let shift =
                    Shift { walker: &mut walker, pool: &pool, goal, end, meter: monitor.meter() };
                dispatch(monitor.options().cpu_ceiling(), shift);
                *learnt.lock().unwrap_or_else(PoisonError::into_inner) = walker.failures;
            });
            self.failures = learnt.into_inner().unwrap_or_else(PoisonError::into_inner);
            self.open = pool.into_tasks();
            monitor.halted()
        })
    }
}

impl<L: Lane> Resumable for Search<L> {
    fn run(&mut self, goal: &dyn Goal, work: u64, meter: &mut Meter) -> Flow {
        let end = meter.work().saturating_add(work);
        while meter.work() < end && goal.floor() < self.upper_bound() {
            // A goal that takes every clique must not meet one twice.
            let may_restart = self.spent >= self.cutoff && goal.incumbent().is_some();
            if self.open.is_empty() || may_restart && self.left() > WITHIN_REACH * self.spent as f64
            {
                self.restart();
            } else if self.spent >= self.cutoff {
                self.cutoff += self.spent / GROWTH;
            }
            let began = meter.work();
            self.advance(goal, self.cutoff.saturating_sub(self.spent).min(end - began), meter)?;
            self.spent += meter.work() - began;
            if self.open.is_empty() {
                (self.aim, self.spent, self.began) = (self.aim - 1, 0, 0);
                break;
            }
        }
        Ok(())
    }

    fn upper_bound(&self) -> Weight {
        self.aim as Weight
    }

    fn remains(&self) -> Option<Vec<Task>> {
        let tasks = self
            .open
            .iter()
            .map(|node| Task::new(node.held.clone(), self.network.vertices_of(&node.domains)));
        (!self.open.is_empty()).then(|| tasks.collect())
    }

    fn may_be_tight(&self) -> bool {
        self.aim == self.network.set_count()
    }

    fn remaining(&self, floor: Weight) -> f64 {
        let later_aims = self.upper_bound().saturating_sub(floor + 1).min(100);
        self.left() * (0..later_aims).map(|_| PER_EMPTY_SET).product::<f64>()
    }
}

/// One thread's part of a stint.
struct Shift<'a, 'n, L> {
    walker: &'a mut Walker<'n, L>,
    pool: &'a Pool<Node<L>>,
    goal: &'a dyn Goal,
    end: u64,
    meter: Meter<'a>,
}

impl<L: Lane> Job for Shift<'_, '_, L> {
    type Output = ();

    fn run<C: Cpu>(self, cpu: C) {
        let Shift { walker, pool, goal, end, mut meter } = self;
        pool.drain(|task| {
            let goes_on = cpu.run(
                #[inline(always)]
                || walker.walk(task, pool, goal, end, &mut meter),
            );
            // At the end, it closes the pool as a halt would.
            if goes_on? { Ok(()) } else { Err(Halted) }
        });
    }
}
