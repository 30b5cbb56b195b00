use std::ops::{ControlFlow, Range};

use clique_core::internal::{Flow, Halted, Meter, Monitor, on_threads};
use clique_core::{Graph, Query, SendVisitor, Visitor};
use clique_kernel::{Cpu, Job, dispatch};

use super::sample::estimate;
use super::{Explorer, Node, Roots, Walk};
use crate::{Batch, Pool};

/// What the threads of one listing or count share. Whichever runs dry is given half of the work
/// nearest the root of another's walk.
#[derive(Debug)]
pub struct Crew<'a> {
    graph: &'a Graph,
    query: Query,
    monitor: &'a Monitor<'a>,
    /// Absent if the search was halted before it could begin.
    roots: Option<Roots>,
    pool: Pool<Share>,
}

/// A [`Task`](clique_core::internal::Task) as threads pass it, with its matrix.
#[derive(Debug)]
pub(super) enum Share {
    Roots(Range<u32>),
    Branches(Box<Node>),
}

impl<'a> Crew<'a> {
    /// Orders `graph` for a search of the cliques that `query` asks for.
    pub fn new(graph: &'a Graph, query: Query, monitor: &'a Monitor<'a>) -> Crew<'a> {
        let roots = match monitor.backlog().and_then(|backlog| backlog.lock().tasks.pop()) {
            Some(task) => Roots::of_task(graph, &query, task, &mut monitor.meter()).ok(),
            None => Roots::new(graph, &query, &mut monitor.meter()).ok(),
        };
        let pool = Pool::new(roots.iter().map(|roots| Share::Roots(roots.all())).collect());
        Crew { graph, query, monitor, roots, pool }
    }

    /// Searches with an explorer on each thread that the options allow, and returns them.
    pub fn gather<E: Explorer + Send>(self, explorer: impl Fn() -> E + Sync) -> Vec<E> {
        let mut done: Vec<_> = (0..self.monitor.options().thread_count()).map(|_| None).collect();
        on_threads(&mut done, |done| *done = Some(self.work(explorer())));
        done.into_iter().flatten().collect()
    }

    /// Searches on the calling thread, and delivers the batch that `explorer` fills at each node.
    pub fn list(&self, explorer: impl Explorer + AsMut<Batch>, visitor: &mut Visitor) {
        self.work(Delivering { crew: self, explorer, visitor });
    }

    /// [`list`](Self::list), with a thread for each visitor.
    pub fn list_parallel<E: Explorer + AsMut<Batch>>(
        self,
        explorer: impl Fn() -> E + Sync,
        visitors: &mut [&mut SendVisitor],
    ) {
        if visitors.is_empty() {
            self.list(explorer(), &mut |_| ControlFlow::Continue(()));
        }
        on_threads(visitors, |visitor| self.list(explorer(), *visitor));
    }

    fn work<E: Explorer>(&self, explorer: E) -> E {
        dispatch(self.monitor.options().cpu_ceiling(), Worker { crew: self, explorer })
    }
}

/// What a pause has left goes back to the backlog.
impl Drop for Crew<'_> {
    fn drop(&mut self) {
        let Some((backlog, roots)) = self.monitor.backlog().zip(self.roots.as_ref()) else {
            return;
        };
        let mut ledger = backlog.lock();
        ledger.work += self.monitor.work();
        for share in std::mem::replace(&mut self.pool, Pool::new(Vec::new())).into_tasks() {
            match share {
                Share::Roots(range) => {
                    ledger.tasks.extend((!range.is_empty()).then(|| roots.task(range)))
                }
                Share::Branches(node) => ledger.tasks.extend(node.into_tasks()),
            }
        }
    }
}

struct Worker<'a, E> {
    crew: &'a Crew<'a>,
    explorer: E,
}

impl<E: Explorer> Job for Worker<'_, E> {
    type Output = E;

    const PACKS_BITS: bool = true;

    fn run<C: Cpu>(mut self, cpu: C) -> E {
        let Crew { roots: Some(roots), pool, monitor, .. } = self.crew else {
            return self.explorer;
        };
        let (mut walk, mut meter) = (Walk::default(), monitor.meter());
        if let Some(forecast) = monitor.forecast() {
            let step = &mut |walk: &mut Walk, meter: &mut Meter| {
                walk.step(cpu, roots, &mut self.explorer, meter)
            };
            forecast.get_or_init(|| estimate(roots, step, &mut meter));
            return self.explorer;
        }
        pool.drain(|task| {
            match task {
                Share::Roots(range) => walk.roots = range,
                Share::Branches(node) => (walk.path, walk.depth) = (vec![*node], 1),
            }
            while walk.step(cpu, roots, &mut self.explorer, &mut meter)? {
                if monitor.is_pausing() {
                    pool.give(walk.surrender());
                    return Err(Halted);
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
    crew: &'a Crew<'a>,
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
        batch.deliver(cpu, self.crew.graph, &self.crew.query, self.visitor, meter)
    }
}
