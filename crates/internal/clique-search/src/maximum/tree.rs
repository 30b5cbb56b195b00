use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use clique_core::internal::{CpuPath, Flow, Meter, Sense, Task, on_threads};
use clique_core::{Graph, Vertex, Weight};

use super::bound::Bound;
use super::goal::Goal;
use super::order::{core_order, offer_first_fit};
use super::roots::Roots;
use super::slice::{OpenNode, Share, Slice, Sorting};
use super::walker::walk;
use super::widths::Benches;
use crate::{Oriented, Pool, Stint, start_solo};

/// A search that can be run a slice at a time, on any number of threads.
#[derive(Debug)]
pub struct Tree {
    roots: Roots,
    /// The roots before this place in the schedule are finished, or among `open`.
    next_root: AtomicUsize,
    open: Vec<Share>,
    upper_bound: Weight,
    sorting: Sorting,
}

impl Tree {
    /// A search of the subgraph on the distinct vertices of `order`, less any weightless ones.
    pub fn new(
        graph: &Graph,
        order: Vec<Vertex>,
        sorting: Sorting,
        meter: &mut Meter,
    ) -> Flow<Tree> {
        Tree::over(graph, Tree::orient(graph, order, meter)?, sorting, meter)
    }

    /// The first half of [`new`](Self::new), which tells how large and how dense the subgraph is.
    pub fn orient(graph: &Graph, mut order: Vec<Vertex>, meter: &mut Meter) -> Flow<Arc<Oriented>> {
        order.retain(|&vertex| graph.weight(vertex) > 0);
        Oriented::new(graph, order, meter).map(Arc::new)
    }

    /// The second half.
    pub fn over(
        graph: &Graph,
        oriented: Arc<Oriented>,
        sorting: Sorting,
        meter: &mut Meter,
    ) -> Flow<Tree> {
        let roots = Roots::new(graph, oriented, meter)?;
        let ranks: Vec<u32> = (0..roots.len() as u32).collect();
        let upper_bound = roots.colour_bound(&ranks, &mut Vec::new());
        Ok(Tree { roots, next_root: AtomicUsize::new(0), open: Vec::new(), upper_bound, sorting })
    }

    /// A search of `graph` for `goal`, in the caller's `order` or else by degeneracy. An order that
    /// would need a matrix out of all proportion to the graph is not used.
    pub fn plant(
        graph: &Graph,
        order: Option<&[Vertex]>,
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow<Tree> {
        let own = order.map(|order| {
            offer_first_fit(graph, order, goal, meter)?;
            Tree::new(graph, order.to_vec(), Sorting::Never, meter)
        });
        let tree = match own.transpose()?.filter(|tree| tree.roots.oriented.fits_memory()) {
            Some(tree) => tree,
            None => Tree::new(graph, core_order(graph, goal, meter)?, Sorting::WhereHeavy, meter)?,
        };
        if let Some(best) = goal.incumbent() {
            best.bound_by(tree.upper_bound.max(goal.floor()), meter);
        }
        Ok(tree)
    }

    /// A search of the cliques of `graph` that have a vertex of `order` from the place `first` on.
    pub fn from_place(
        graph: &Graph,
        order: Vec<Vertex>,
        first: usize,
        meter: &mut Meter,
    ) -> Flow<Tree> {
        let first =
            order[..first].iter().filter(|&&vertex| graph.weight(vertex) > 0).count() as u32;
        let mut tree = Tree::new(graph, order, Sorting::WhereHeavy, meter)?;
        if first == 0 && tree.is_dense() {
            // As within a larger tree, the bound then spares most of the first branches.
            return Ok(Tree {
                next_root: tree.roots.len().into(),
                open: vec![Share::Whole],
                ..tree
            });
        }
        tree.roots.schedule.sort_by_key(|&rank| rank >= first);
        Ok(Tree { next_root: AtomicUsize::new(first as usize), ..tree })
    }

    /// What is left, the deepest last.
    pub fn remains(&self, graph: &Graph) -> Vec<Task> {
        let order = self.roots.oriented.order();
        let mut ranks =
            self.roots.schedule.get(self.next_root.load(Relaxed)..).unwrap_or_default().to_vec();
        ranks.sort_unstable();
        let runs = ranks.chunk_by(|first, second| first + 1 == *second).map(|run| {
            let (before, after) = order.split_at(run[0] as usize);
            let mut task = Task::fan(Vec::new(), before.to_vec(), &after[..run.len()]);
            // The neighbours of a single root take less room than all that is before it.
            let single = (run.len() == 1).then(|| task.pop_root(Sense::Cliques, graph));
            single.flatten().unwrap_or(task)
        });
        let nodes = self.open.iter().map(|share| match share {
            Share::Node(OpenNode { clique, settled, branches }) => {
                Task::fan(clique.clone(), settled.clone(), branches).lifted(&[], order)
            }
            Share::Roots | Share::Whole => Task::new(Vec::new(), order.to_vec()),
        });
        runs.chain(nodes)
            .map(|task| Task { is_plain: self.sorting == Sorting::WhereHeavy, ..task })
            .collect()
    }

    /// A weight that no clique of the subgraph passes.
    pub fn upper_bound(&self) -> Weight {
        self.upper_bound
    }

    /// Starts again, after a search that finished without a clique heavier than `upper_bound`.
    pub fn restart(&mut self, upper_bound: Weight) {
        (self.next_root, self.open, self.upper_bound) = (0.into(), Vec::new(), upper_bound);
    }

    /// Whether the subgraph is dense enough to be held as one matrix.
    pub fn is_dense(&self) -> bool {
        self.roots.matrix.is_some()
    }

    /// The work that is left after `spent`, by the share of the roots that are finished. The last that
    /// was begun counts for half. In a dense graph they are taken as a fair sample.
    pub fn forecast(&self, spent: u64) -> f64 {
        let done = self.next_root.load(Relaxed).min(self.roots.len()) as f64 - 0.5;
        spent as f64 * (1.0 / (done / self.roots.len().max(1) as f64).max(1e-9) - 1.0)
    }

    /// Whether `goal` has been given every clique that it wants. Only asked before any halt.
    pub fn is_finished(&self, goal: &dyn Goal) -> bool {
        let is_walked = self.open.is_empty() && self.next_root.load(Relaxed) >= self.roots.len();
        is_walked || goal.floor() >= self.upper_bound
    }

    /// Searches until it is finished or has done about `work`, on the threads that the options of
    /// `meter` allow. After a halt, it cannot go on.
    pub fn run<B: Bound>(&mut self, goal: &dyn Goal, work: u64, meter: &mut Meter) -> Flow {
        start_solo(work, meter, |stint, meter| self.run_on(Benches::new::<B>, goal, stint, meter))
    }

    fn run_on(
        &mut self,
        benches: fn(CpuPath) -> Benches,
        goal: &dyn Goal,
        Stint { threads, work }: Stint,
        meter: &mut Meter,
    ) -> Flow {
        if self.is_finished(goal) {
            return Ok(());
        }
        meter.poll()?;
        let monitor = meter.monitor();
        let tasks = (0..threads).map(|_| Share::Roots).chain(self.open.drain(..));
        let slice = Slice {
            roots: &self.roots,
            next_root: &self.next_root,
            goal,
            pool: Pool::new(tasks.collect()),
            upper_bound: self.upper_bound,
            sorting: self.sorting,
            end: monitor.work().saturating_add(work),
        };
        let ceiling = monitor.options().cpu_ceiling();
        on_threads(0..threads, |_| walk(&slice, benches(ceiling), monitor.meter()));
        self.open = slice.pool.into_tasks();
        self.open.retain(|task| !matches!(task, Share::Roots));
        monitor.halted()
    }
}
