//! The branch and bound as a whole: its roots, what is open, and its slices.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use clique_core::internal::{CpuPath, Extent, Flow, Meter, Sense, Task};
use clique_core::{Graph, Vertex, Weight};

use super::bound::Bound;
use super::order::{core_order, offer_first_fit};
use super::roots::Roots;
use super::slice::{OpenNode, OpenWork, Slice, Sorting};
use super::walker::walk;
use super::widths::Workspaces;
use crate::cores::Cores;
use crate::goal::{Goal, Instance};
use crate::resumable::{Outlook, Resumable, Trust};
use crate::{Oriented, run_slice};

/// A tree that keeps one order throughout has its hardest roots late, as on the `san` graphs. Its
/// forecasts are about this many times too low.
const UNSORTED_OPTIMISM: f64 = 1.5;

/// A [`Bound`] as a value, with the name of the algorithm that it makes of the tree.
#[derive(Clone, Copy, Debug)]
pub struct Bounding {
    /// The name that outcomes give.
    pub name: &'static str,
    is_weighted: bool,
    workspaces: fn(CpuPath) -> Workspaces,
}

impl Bounding {
    /// The bound is compiled where this is called.
    pub fn new<B: Bound>(name: &'static str) -> Bounding {
        Bounding { name, is_weighted: B::IS_WEIGHTED, workspaces: Workspaces::new::<B> }
    }
}

/// A search that can be run a slice at a time, on any number of threads.
#[derive(Debug)]
pub struct Tree {
    graph: Graph,
    bounding: Bounding,
    roots: Roots,
    /// The roots before this place in the schedule are finished, or among `open`.
    next_root: AtomicUsize,
    open: Vec<OpenWork>,
    upper_bound: Weight,
    sorting: Sorting,
}

impl Tree {
    /// The subgraph on the distinct vertices of `order`, less any weightless ones, as a tree needs it.
    pub fn orient(graph: &Graph, mut order: Vec<Vertex>, meter: &mut Meter) -> Flow<Arc<Oriented>> {
        order.retain(|&vertex| graph.weight(vertex) > 0);
        Oriented::new(graph, order, meter).map(Arc::new)
    }

    /// A search of the `oriented` subgraph of `graph`.
    pub fn new(
        bounding: Bounding,
        graph: &Graph,
        oriented: Arc<Oriented>,
        sorting: Sorting,
        meter: &mut Meter,
    ) -> Flow<Tree> {
        let roots = Roots::new(graph, oriented, bounding.is_weighted, meter)?;
        let ranks: Vec<u32> = (0..roots.len() as u32).collect();
        let upper_bound = roots.colour_bound(&ranks, &mut Vec::new());
        let (graph, next_root, open) = (graph.clone(), AtomicUsize::new(0), Vec::new());
        Ok(Tree { graph, bounding, roots, next_root, open, upper_bound, sorting })
    }

    /// A search of a whole graph, in the caller's order or else by degeneracy. An order that
    /// would need a matrix out of all proportion to the graph is not used.
    pub fn of_graph(bounding: Bounding, instance: Instance, meter: &mut Meter) -> Flow<Tree> {
        let Instance { graph, order, goal } = instance;
        if let Some(order) = order {
            offer_first_fit(graph, order, goal, meter)?;
            let oriented = Tree::orient(graph, order.to_vec(), meter)?;
            if oriented.fits_memory() {
                return Tree::new(bounding, graph, oriented, Sorting::Never, meter);
            }
        }
        let oriented = Tree::orient(graph, core_order(graph, goal, meter)?, meter)?;
        Tree::new(bounding, graph, oriented, Sorting::WhereHeavy, meter)
    }

    /// A search of the `extent` of `order`, which has each vertex of `graph`.
    pub(crate) fn of_task(
        bounding: Bounding,
        graph: &Graph,
        order: Vec<Vertex>,
        extent: Extent,
        meter: &mut Meter,
    ) -> Flow<Tree> {
        let (order, first) = match extent {
            Extent::All | Extent::From(0) => (Cores::new(graph, meter)?.order, 0),
            Extent::From(place) => (order, place),
        };
        let first = order[..first].iter().filter(|&&vertex| graph.weight(vertex) > 0).count();
        let oriented = Tree::orient(graph, order, meter)?;
        let mut tree = Tree::new(bounding, graph, oriented, Sorting::WhereHeavy, meter)?;
        if first == 0 && tree.is_dense() {
            // As within a larger tree, the bound then spares most of the first branches.
            (tree.next_root, tree.open) = (tree.roots.len().into(), vec![OpenWork::Whole]);
        } else {
            tree.roots.schedule.sort_by_key(|&rank| rank as usize >= first);
            tree.next_root = first.into();
        }
        Ok(tree)
    }

    /// Starts again, after a search that finished without a clique heavier than `upper_bound`.
    pub fn restart(&mut self, upper_bound: Weight) {
        (self.next_root, self.open, self.upper_bound) = (0.into(), Vec::new(), upper_bound);
    }

    /// Whether the subgraph is dense enough to be held as one matrix.
    pub fn is_dense(&self) -> bool {
        self.roots.matrix.is_some()
    }

    /// The forecast goes by the share of the roots that are finished. The last that was begun counts
    /// for half. In a dense graph they are a fair sample; in a sparse one the hardest come first.
    fn outlook(&self, goal: &dyn Goal, spent: u64) -> Outlook {
        let begun = self.next_root.load(Relaxed).min(self.roots.len());
        if self.open.is_empty() && begun == self.roots.len() || goal.floor() >= self.upper_bound {
            return Outlook::Done;
        }
        let share = ((begun as f64 - 0.5) / self.roots.len() as f64).max(1e-9);
        let trust = if self.is_dense() { Trust::Firm } else { Trust::Rough };
        let correction = if self.sorting == Sorting::Never { UNSORTED_OPTIMISM } else { 1.0 };
        Outlook::Needs(correction * spent as f64 * (1.0 / share - 1.0), trust)
    }
}

impl Resumable for Tree {
    fn name(&self) -> &'static str {
        self.bounding.name
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        if self.outlook(goal, 0) == Outlook::Done {
            return Ok(Outlook::Done);
        }
        meter.poll()?;
        let Tree { ref roots, ref next_root, upper_bound, sorting, .. } = *self;
        let slice = Slice { roots, next_root, goal, upper_bound, sorting };
        let shield = meter.child().shielded();
        self.open.splice(..0, (0..shield.threads()).map(|_| OpenWork::Roots));
        let flow = run_slice(&mut self.open, &shield, |pool, meter| {
            walk(&slice, pool, (self.bounding.workspaces)(shield.cpu_ceiling()), meter)
        });
        self.open.retain(|work| !matches!(work, OpenWork::Roots));
        flow.map(|()| self.outlook(goal, meter.work()))
    }

    fn upper_bound(&self) -> Weight {
        self.upper_bound
    }

    /// The deepest is last.
    fn open_tasks(&self, _: &dyn Goal) -> Option<Vec<Task>> {
        let order = self.roots.oriented.order();
        let mut ranks =
            self.roots.schedule.get(self.next_root.load(Relaxed)..).unwrap_or_default().to_vec();
        ranks.sort_unstable();
        let runs = ranks.chunk_by(|first, second| first + 1 == *second).map(|run| {
            let (before, after) = order.split_at(run[0] as usize);
            let mut task = Task::with_any(Vec::new(), before.to_vec(), &after[..run.len()]);
            // The neighbours of a single root take less room than all that is before it.
            let single = (run.len() == 1).then(|| task.pop_root(Sense::Cliques, &self.graph));
            single.flatten().unwrap_or(task)
        });
        let nodes = self.open.iter().map(|work| match work {
            OpenWork::Node(OpenNode { clique, settled, branches }) => {
                Task::with_any(clique.clone(), settled.clone(), branches).lifted(&[], order)
            }
            OpenWork::Roots | OpenWork::Whole => Task::new(Vec::new(), order.to_vec()),
        });
        let skips_race = self.sorting == Sorting::WhereHeavy;
        Some(runs.chain(nodes).map(|task| Task { skips_race, ..task }).collect())
    }
}
