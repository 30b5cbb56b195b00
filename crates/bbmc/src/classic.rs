//! BBMC as its papers give it. The type of set decides whether subgraphs are watched.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};
use clique_kernel::{Cpu, Job, Set};
use clique_search::{Columns, Goal, with_stack};

use crate::colouring::Colouring;

/// A search of a whole graph, on one thread.
pub(crate) struct Classic<'a, 'm, S> {
    /// The vertex of each row.
    order: &'a [Vertex],
    rows: Vec<S>,
    goal: &'a dyn Goal,
    meter: &'a mut Meter<'m>,
    clique: Vec<Vertex>,
    colouring: Colouring<S>,
    /// The branches of every node on the path, each node's by ascending colour.
    branches: Vec<Coloured>,
    /// Candidate sets that are not in use.
    spare: Vec<S>,
}

#[derive(Clone, Copy, Default)]
struct Coloured {
    vertex: u32,
    /// From 1.
    colour: u32,
}

/// The vertices by falling degree.
pub(crate) fn degree_order(graph: &Graph) -> Vec<Vertex> {
    let mut order: Vec<Vertex> = graph.vertices().collect();
    order.sort_by_key(|&vertex| std::cmp::Reverse(graph.degree(vertex)));
    order
}

impl<'a, 'm, S: Set> Classic<'a, 'm, S> {
    pub(crate) fn new(
        graph: &Graph,
        order: &'a [Vertex],
        goal: &'a dyn Goal,
        meter: &'a mut Meter<'m>,
    ) -> Flow<Self> {
        let columns = Columns::new(graph, order);
        let mut rows = Vec::with_capacity(order.len());
        for &vertex in order {
            meter.spend(order.len() / 64 + 2 * graph.degree(vertex))?;
            let mut row = S::empty(order.len());
            row.edit(|words| columns.neighbours(vertex, words));
            rows.push(row);
        }
        let colouring = Colouring::new(&S::empty(order.len()));
        let (clique, branches, spare) = Default::default();
        Ok(Classic { order, rows, goal, meter, clique, colouring, branches, spare })
    }

    /// Branches on the candidates by falling colour, while a colour could beat the goal's floor.
    fn expand<C: Cpu>(&mut self, cpu: C, candidates: &mut S) -> Flow {
        let size = self.clique.len() as Weight;
        let first_branch = self.branches.len();
        self.colour(cpu, candidates, self.goal.floor().saturating_sub(size))?;
        let mut child = self.spare.pop().unwrap_or_else(|| candidates.cleared());
        for index in (first_branch..self.branches.len()).rev() {
            let Coloured { vertex, colour } = self.branches[index];
            if size + Weight::from(colour) <= self.goal.floor() {
                break;
            }
            candidates.remove(vertex as usize);
            child.clone_from(candidates);
            child.intersect(&self.rows[vertex as usize]);
            self.clique.push(self.order[vertex as usize]);
            if !child.is_empty() {
                with_stack(|| self.expand(cpu, &mut child))?;
            } else if size >= self.goal.floor() {
                self.goal.reached(&self.clique, size + 1, self.meter)?;
            }
            self.clique.pop();
        }
        self.branches.truncate(first_branch);
        self.spare.push(child);
        Ok(())
    }

    /// BBCOL: adds to the branches each candidate whose colour is above `room`.
    fn colour<C: Cpu>(&mut self, cpu: C, candidates: &S, room: Weight) -> Flow {
        let count = cpu.run(
            #[inline(always)]
            || {
                self.colouring.restart(candidates);
                let mut count = 0;
                while !self.colouring.uncoloured.is_empty() {
                    let colour = self.colouring.class as u32 + 1;
                    let vertex = self.colouring.step(&self.rows) as u32;
                    if Weight::from(colour) > room {
                        self.branches.push(Coloured { vertex, colour });
                    }
                    count += 1;
                }
                count
            },
        );
        self.meter.node(30 + count * (8 + self.order.len() / 256))
    }
}

impl<S: Set> Job for Classic<'_, '_, S> {
    type Output = Flow;

    fn run<C: Cpu>(mut self, cpu: C) -> Flow {
        with_stack(|| self.expand(cpu, &mut S::full(self.order.len())))
    }
}
