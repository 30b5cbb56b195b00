//! Orbital branching (Ostrowski, Linderoth, Rossi and Smriglio 2011): if a best clique has a vertex
//! of an orbit, then one has whichever vertex of it we choose. So a node takes that vertex, or none
//! of the orbit.
//!
//! The group is that of a node's candidates, found afresh. Each node first has a short race of the
//! other searches; one that has little symmetry is a leaf, and its race goes on to the end.

use clique_core::internal::{Flow, Meter, Sense, Task};
use clique_core::{Graph, Vertex, Weight};
use clique_kernel::Set;
use clique_search::{Complement, Goal, Instance, Outlook, Resumable, Share, Strategy, TaskQueue};

use super::orders::matrix_set_up;
use crate::race::problem::{Entry, usual_bounding};
use crate::race::solver::solver;
use crate::tuning::{LEAST_MEAN_ORBIT, SYMMETRY_PER_PAIR, TRIAL_PER_ORBIT_PAIR};

const NAME: &str = "orbital-branching";

pub(super) static BY_ORBITS: Entry = Entry {
    name: NAME,
    lists_optima: false,
    cost: |problem| problem.is_dense().then(|| matrix_set_up(problem)),
    start: |problem, _, meter| {
        let graph = &problem.graph;
        let Some(orbit) = problem.orbit(meter)? else { return Ok(None) };
        let mut root = Task::new(Vec::new(), problem.core.clone());
        root.candidates.sort_unstable();
        let nodes = Nodes(problem.entries.iter().copied().filter(|it| it.name != NAME).collect());
        let queue = TaskQueue::new(&nodes, graph, Sense::Cliques, children(graph, &root, orbit));
        Ok(Some(Box::new(Orbital { graph: graph.clone(), nodes, queue, is_leaf: false })))
    },
};

/// An orbit of the vertices of `complement`, if they have enough symmetry to repay a split.
pub(crate) fn orbit_to_branch_on(
    graph: &Graph,
    complement: &Complement,
    meter: &mut Meter,
) -> Flow<Option<Vec<Vertex>>> {
    let weights: Vec<_> = complement.vertices.iter().map(|&vertex| graph.weight(vertex)).collect();
    let budget = SYMMETRY_PER_PAIR * (weights.len() as u64).pow(2);
    let orbits = clique_symmetry::orbits(&complement.non_neighbours, &weights, budget, meter)?;
    let is_worthwhile = weights.len() as f64 >= LEAST_MEAN_ORBIT * orbits.len() as f64;
    // Taking a vertex with many conflicts settles most, and so does leaving out a large orbit.
    let merit =
        |orbit: &&Vec<usize>| orbit.len() * complement.non_neighbours[orbit[0]].len().pow(2);
    let chosen =
        orbits.iter().filter(|orbit| is_worthwhile && orbit.len() > 1).rev().max_by_key(merit);
    Ok(chosen.map(|orbit| orbit.iter().map(|&index| complement.vertices[index]).collect()))
}

/// The branch that takes a vertex of `orbit` is the last, and so is searched first.
fn children(graph: &Graph, node: &Task, orbit: &[Vertex]) -> Vec<Task> {
    let (mut without, mut with) = (node.clone(), node.clone());
    without.candidates.retain(|vertex| !orbit.contains(vertex));
    with.candidates.retain(|&vertex| graph.has_edge(orbit[0], vertex));
    with.held.push(orbit[0]);
    vec![without, with]
}

/// Searches a node by a race of these entries.
struct Nodes(Vec<&'static Entry>);

impl Strategy for Nodes {
    fn name(&self, graph: &Graph) -> &'static str {
        usual_bounding(graph).name
    }

    fn cliques(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        solver(instance.graph, &self.0, instance.goal, meter)
    }
}

struct Orbital {
    graph: Graph,
    nodes: Nodes,
    /// The open nodes.
    queue: TaskQueue,
    /// Whether the current node has had its trial, and has too little symmetry to be split.
    is_leaf: bool,
}

impl Resumable for Orbital {
    fn name(&self) -> &'static str {
        self.queue.name()
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        while let Some(node) = self.queue.tasks().last() {
            let trial = TRIAL_PER_ORBIT_PAIR * (node.candidates.len() as u64).pow(2);
            let spent = self.queue.standing().spent;
            if self.is_leaf || spent <= trial {
                let work = if self.is_leaf { u64::MAX } else { trial - spent };
                let flow = self.queue.step(&self.nodes, goal, work, meter);
                self.is_leaf &= self.queue.standing().spent > 0;
                flow?;
            } else {
                let complement = Complement::new(&self.graph, &node.candidates, meter)?;
                match orbit_to_branch_on(&self.graph, &complement, meter)? {
                    Some(orbit) => self.queue.replace_current(children(&self.graph, node, &orbit)),
                    None => self.is_leaf = true,
                }
            }
            if !self.queue.tasks().is_empty() && meter.is_slice_over()? {
                return Ok(Outlook::Wants(Share::Lead));
            }
        }
        Ok(Outlook::Done)
    }

    fn upper_bound(&self) -> Weight {
        self.queue.upper_bound()
    }

    /// A node that may yet be split is worth more whole.
    fn open_tasks(&self, goal: &dyn Goal) -> Option<Vec<Task>> {
        Some(if self.is_leaf { self.queue.open_tasks(goal) } else { self.queue.tasks().to_vec() })
    }
}
