//! One walk on several threads.

use std::mem::take;
use std::ops::Range;
use std::sync::OnceLock;

use clique_core::internal::{Flow, Meter, Monitor, Tally, on_threads};
use clique_core::{Graph, Query, Visitor};
use clique_kernel::{Cpu, Job, dispatch};

use super::sample::estimate;
use super::{Explorer, Node, Output, Roots, Walk};
use crate::{Batch, Pool};

/// What the threads share for one slice of a listing or a count. Whichever runs dry is given half of
/// the work nearest the root of another's walk.
#[derive(Debug)]
pub struct SharedWalk<'a> {
    /// The graph that is searched.
    pub graph: &'a Graph,
    /// The cliques that are wanted.
    pub query: Query,
    roots: &'a Roots,
    monitor: &'a Monitor<'a>,
    pool: Pool<OpenWork>,
    /// Present if the walk only samples its tree. It then takes the estimate of the work.
    sample: Option<OnceLock<u64>>,
}

/// A [`Task`](clique_core::internal::Task) as threads pass it, with its matrix.
#[derive(Debug)]
pub(crate) enum OpenWork {
    Roots(Range<u32>),
    Branches(Box<Node>),
}

impl<'a> SharedWalk<'a> {
    pub(crate) fn new(
        graph: &'a Graph,
        query: Query,
        roots: &'a Roots,
        open: &mut Vec<OpenWork>,
        monitor: &'a Monitor<'a>,
    ) -> Self {
        SharedWalk { graph, query, roots, monitor, pool: Pool::new(take(open)), sample: None }
    }

    pub(crate) fn sampling(
        graph: &'a Graph,
        query: Query,
        roots: &'a Roots,
        monitor: &'a Monitor<'a>,
    ) -> Self {
        let walk = SharedWalk::new(graph, query, roots, &mut Vec::new(), monitor);
        SharedWalk { sample: Some(OnceLock::new()), ..walk }
    }

    pub(crate) fn into_open(self) -> Vec<OpenWork> {
        self.pool.into_tasks()
    }

    pub(crate) fn estimate(self) -> u64 {
        self.sample.and_then(OnceLock::into_inner).unwrap_or(0)
    }

    /// Searches with an explorer on each thread, and returns them.
    pub fn gather<E: Explorer + Send>(&self, explorer: impl Fn() -> E + Sync) -> Vec<E> {
        self.on_each_thread(|| self.work(explorer()))
    }

    /// Searches with an explorer on each thread that `output` has, and delivers the batch that it
    /// fills at each node.
    pub fn deliver<E: Explorer + AsMut<Batch>>(
        &self,
        explorer: impl Fn() -> E + Sync,
        output: &mut Output,
    ) {
        let list = |visitor: &mut Visitor| {
            self.work(Delivering { walk: self, explorer: explorer(), visitor });
        };
        match output {
            Output::Threads(visitors) if !visitors.is_empty() => {
                on_threads(visitors, |visitor| list(visitor))
            }
            Output::Counts(counts) => {
                let tallies = self.on_each_thread(|| {
                    let mut tally = Tally::like(counts);
                    list(&mut |clique| tally.visit(clique));
                    tally
                });
                tallies.into_iter().for_each(|tally| tally.add_to(counts));
            }
            _ => output.with_visitor(list),
        }
    }

    fn on_each_thread<T: Send>(&self, work: impl Fn() -> T + Sync) -> Vec<T> {
        let mut results: Vec<_> = (0..self.monitor.threads()).map(|_| None).collect();
        on_threads(&mut results, |result| *result = Some(work()));
        results.into_iter().flatten().collect()
    }

    fn work<E: Explorer>(&self, explorer: E) -> E {
        dispatch(self.monitor.cpu_ceiling(), Worker { walk: self, explorer })
    }
}

struct Worker<'a, E> {
    walk: &'a SharedWalk<'a>,
    explorer: E,
}

impl<E: Explorer> Job for Worker<'_, E> {
    type Output = E;

    const PACKS_BITS: bool = true;

    fn run<C: Cpu>(mut self, cpu: C) -> E {
        let SharedWalk { roots, pool, monitor, sample, .. } = self.walk;
        let (mut walk, mut meter) = (Walk::default(), monitor.meter());
        if let Some(sample) = sample {
            let step = &mut |walk: &mut Walk, meter: &mut Meter| {
                walk.step(cpu, roots, &mut self.explorer, meter)
            };
            sample.get_or_init(|| estimate(roots, step, &mut meter));
            return self.explorer;
        }
        pool.drain(&mut meter, |task, meter| {
            match task {
                OpenWork::Roots(range) => walk.roots = range,
                OpenWork::Branches(node) => (walk.path, walk.depth) = (vec![*node], 1),
            }
            while walk.step(cpu, roots, &mut self.explorer, meter)? {
                if meter.is_pausing() {
                    pool.give(walk.surrender());
                } else if pool.wants_more() {
                    pool.give(walk.split());
                }
            }
            Ok(())
        });
        self.explorer
    }
}

struct Delivering<'a, 'v, E> {
    walk: &'a SharedWalk<'a>,
    explorer: E,
    visitor: &'a mut Visitor<'v>,
}

impl<E: Explorer + AsMut<Batch>> Explorer for Delivering<'_, '_, E> {
    #[inline(always)]
    fn explore<C: Cpu>(&mut self, cpu: C, node: &mut Node, meter: &mut Meter) -> Flow {
        self.explorer.explore(cpu, node, meter)?;
        let batch = self.explorer.as_mut();
        if batch.is_empty() {
            return Ok(());
        }
        batch.deliver(cpu, self.walk.graph, &self.walk.query, self.visitor, meter)
    }
}
