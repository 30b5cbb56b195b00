//! The search: reduce, bound, split into components, and branch on a vertex.

mod backoff;
mod path;
mod threads;

use std::ops::Range;

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Vertex, Weight};
use clique_search::Goal;

use self::backoff::Backoff;
use self::path::{Detour, Fork};
pub(crate) use self::threads::advance;
use crate::branching::Brancher;
use crate::components::Components;
use crate::cover::Cover;
use crate::marks::{Marks, gather};
use crate::packing::Packing;
use crate::reduce::{Reducer, Relaxation};
use crate::remainder::{Moment, Remainder};

/// The share of a fork's work that its first branch is taken to be.
const FIRST_SHARE: f64 = 0.3;

/// Conflicts are sought in a cover that is too heavy by at most one part in this many.
const NEAR: u128 = 4;

/// The open tasks of a search name about this many vertices at most, so that it is soon saved.
const MOST_TASK_VERTICES: usize = 1 << 21;

/// Which of the best sets a search must not lose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keep {
    One,
    /// It then only branches and bounds.
    All,
}

/// The place in [`Search::order`] of the vertices of a node.
type Span = Range<usize>;

/// One thread's search.
#[derive(Clone, Debug)]
pub(crate) struct Search {
    original: Graph,
    keep: Keep,
    graph: Remainder,
    /// The vertices of each node on the path are a span of this, within that of its parent.
    order: Vec<Vertex>,
    /// The next node, unless the search is over.
    next: Option<Span>,
    /// The share of the whole tree that this node is taken to be, and that which is finished.
    share: f64,
    done: f64,
    forks: Vec<Fork>,
    detours: Vec<Detour>,
    reducer: Reducer,
    relaxation: Relaxation,
    relaxing: Backoff,
    packing: Option<Packing>,
    pressing: Backoff,
    components: Components,
    cover: Cover,
    brancher: Brancher,
    marks: Marks,
}

/// What the bounds make of a node.
enum Verdict {
    Hopeless,
    /// Some vertices have left, so it is visited again.
    Narrowed,
    Open,
}

impl Search {
    pub(crate) fn new(original: &Graph, keep: Keep) -> Search {
        let (mut graph, count) = (Remainder::new(original), original.vertex_count());
        let order = graph.vertices();
        graph.touched.push_all(&order);
        Search {
            original: original.clone(),
            keep,
            graph,
            next: Some(0..order.len()),
            share: 1.0,
            done: 0.0,
            order,
            forks: Vec::new(),
            detours: Vec::new(),
            reducer: Reducer::new(original),
            relaxation: Relaxation::default(),
            relaxing: Backoff::default(),
            packing: None,
            pressing: Backoff::default(),
            components: Components::new(),
            cover: Cover::new(count),
            brancher: Brancher::new(count),
            marks: Marks::new(count),
        }
    }

    /// Bounds its nodes by the cliques of `packing` from now on.
    pub(crate) fn adopt(&mut self, packing: &Packing) {
        (self.packing, self.pressing) = (Some(packing.clone()), Backoff::default());
    }

    /// About what share of the whole tree it has finished.
    pub(crate) fn done(&self) -> f64 {
        self.done
    }

    /// About what share it has left.
    pub(crate) fn left(&self) -> f64 {
        let waiting = self.forks.iter().filter_map(|fork| fork.open);
        self.share + waiting.chain(self.detours.iter().map(|detour| detour.share)).sum::<f64>()
    }

    /// A task for each open branch. It keeps the choices of the path, and forgets the reductions,
    /// which never bring back a vertex that was left out, nor drop one that was taken.
    pub(crate) fn open_tasks(&self) -> Vec<Task> {
        let spine = self.detours.first().map_or(self.forks.len(), |detour| detour.depth);
        // The last task has all that is below the last fork that it follows, searched or not.
        let most = MOST_TASK_VERTICES / self.original.vertex_count().max(1);
        let depth = if self.keep == Keep::One { spine.min(most) } else { spine };
        let (mut task, mut tasks) = (Task::whole(&self.original), Vec::new());
        for &Fork { vertex, is_included, open, .. } in &self.forks[..depth] {
            task.candidates.retain(|&other| other != vertex);
            tasks.extend(open.map(|_| task.clone()));
            if is_included {
                task.held.push(vertex);
                task.candidates.retain(|&other| !self.original.has_edge(vertex, other));
            }
        }
        tasks.push(task);
        tasks
    }

    fn is_finished(&self) -> bool {
        self.next.is_none()
    }

    /// The depth of the open branch that is nearest the root, unless that is within a detour.
    fn spare_branch(&self) -> Option<usize> {
        let spine = self.detours.first().map_or(self.forks.len(), |detour| detour.depth);
        self.forks[..spine].iter().position(|fork| fork.open.is_some())
    }

    /// Gives up its spare branch.
    fn split(&mut self, depth: usize) -> Search {
        let mut other = Search { share: 0.0, done: 0.0, detours: Vec::new(), ..self.clone() };
        self.forks[depth].open = None;
        other.forks.truncate(depth + 1);
        other.next = other.backtrack();
        other
    }

    /// Visits the next node. After a halt, it cannot go on.
    fn step(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow {
        if let Some(span) = self.next.clone() {
            self.next = self.visit(span, goal, meter)?.or_else(|| self.backtrack());
        }
        meter.node(50 + self.graph.take_work())
    }

    /// Returns the node's first child, if it has one.
    fn visit(&mut self, span: Span, goal: &dyn Goal, meter: &mut Meter) -> Flow<Option<Span>> {
        if self.keep == Keep::One {
            self.reducer.run(&mut self.graph, meter)?;
        }
        self.graph.steps += span.len();
        let count = gather(&mut self.order[span.clone()], |vertex| self.graph.has(vertex));
        let span = span.start..span.start + count;
        let target = self.detours.last().map_or(u128::from(goal.floor()) + 1, |last| last.target);
        let needed = target.saturating_sub(self.graph.gained().into());
        if span.is_empty() {
            return if needed == 0 { self.report(goal, meter).map(|()| None) } else { Ok(None) };
        }
        match self.judge(span.clone(), needed, meter)? {
            Verdict::Hopeless => return Ok(None),
            Verdict::Narrowed => return Ok(Some(span)),
            Verdict::Open => {}
        }
        let vertices = &mut self.order[span.clone()];
        if self.keep == Keep::One {
            self.components.find(&mut self.graph, vertices, &mut self.marks);
            if self.components.iter().len() > 1 {
                let middle = span.start + self.components.halve(vertices);
                self.detour(middle..span.end, target, meter)?;
                return Ok(Some(span.start..middle));
            }
        }
        let vertex = self.brancher.choose(&mut self.graph, vertices);
        let open = Some(self.share * (1.0 - FIRST_SHARE));
        self.forks.push(Fork {
            before: self.graph.now(),
            span: span.clone(),
            vertex,
            is_included: true,
            open,
        });
        self.share *= FIRST_SHARE;
        self.graph.include(vertex);
        Ok(Some(span))
    }

    /// Asks each bound that is due, the cheapest first, whether the node can gain what is `needed`.
    fn judge(&mut self, span: Span, needed: u128, meter: &mut Meter) -> Flow<Verdict> {
        let (graph, vertices) = (&mut self.graph, &self.order[span]);
        let covered = u128::from(self.cover.bound(graph, vertices));
        let Some(excess) = covered.checked_sub(needed).map(|spare| spare + 1) else {
            return Ok(Verdict::Hopeless);
        };
        if excess <= covered / NEAR {
            let Some(short) = self.cover.lower(graph, excess as Weight) else {
                return Ok(Verdict::Hopeless);
            };
            if self.cover.exclude_failing(graph, short) {
                return Ok(Verdict::Narrowed);
            }
        }
        if let Some(packing) = self.packing.as_mut().filter(|_| self.pressing.is_due()) {
            packing.press(graph, vertices, needed, meter)?;
            self.pressing.note(2 * packing.bound() < covered + needed);
            if packing.bound() < needed {
                return Ok(Verdict::Hopeless);
            } else if packing.exclude_overpaid(graph, vertices, needed) {
                return Ok(Verdict::Narrowed);
            }
        }
        if self.keep == Keep::One && self.relaxing.is_due() {
            let is_short = u128::from(graph.weight_of(vertices) / 2) < needed;
            let has_reduced = self.relaxation.reduce(graph, vertices, meter)?;
            self.relaxing.note(has_reduced || is_short);
            if has_reduced {
                return Ok(Verdict::Narrowed);
            } else if is_short {
                return Ok(Verdict::Hopeless);
            }
        }
        Ok(Verdict::Open)
    }

    /// Sets the `rest` of a node's components aside.
    fn detour(&mut self, rest: Span, target: u128, meter: &mut Meter) -> Flow {
        let vertices = &self.order[rest.clone()];
        let mut elsewhere = u128::from(self.cover.bound(&mut self.graph, vertices));
        if let Some(packing) = self.packing.as_mut().filter(|_| self.pressing.is_due()) {
            packing.press(&self.graph, vertices, 0, meter)?;
            elsewhere = elsewhere.min(packing.bound());
        }
        let (before, depth) = (self.graph.now(), self.forks.len());
        let target = target.saturating_sub(elsewhere);
        self.detours.push(Detour { before, depth, rest, target, best: None, share: self.share });
        self.share = 0.0;
        Ok(())
    }

    /// Notes the set of a leaf that has reached its target.
    fn report(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow {
        let since = self.detours.last().map_or(Moment::default(), |detour| detour.before);
        let mut set = Vec::new();
        self.graph.lift(since, &mut set, &mut self.marks);
        self.graph.steps += 10 * set.len();
        let Some(detour) = self.detours.last_mut() else {
            return goal.reached(&set, self.original.weight_of(&set), meter);
        };
        (detour.best, detour.target) = (Some(set), u128::from(self.graph.gained()) + 1);
        Ok(())
    }

    /// Goes back to the last node that has a child left, and returns that child.
    fn backtrack(&mut self) -> Option<Span> {
        loop {
            self.done += std::mem::take(&mut self.share);
            if let Some(detour) = self.detours.pop_if(|last| last.depth == self.forks.len()) {
                self.share = detour.share;
                let Some(best) = detour.best else { continue };
                self.graph.rewind(detour.before);
                best.into_iter().for_each(|vertex| self.graph.include(vertex));
                return Some(detour.rest);
            }
            let fork = self.forks.last_mut()?;
            if let Some(share) = fork.open.take() {
                (self.share, fork.is_included) = (share, false);
                self.graph.rewind(fork.before);
                match self.keep {
                    Keep::One => self.brancher.exclude_with_mirrors(&mut self.graph, fork.vertex),
                    Keep::All => self.graph.exclude(fork.vertex),
                }
                return Some(fork.span.clone());
            }
            self.forks.pop();
        }
    }
}
