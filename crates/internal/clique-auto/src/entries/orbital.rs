//! Orbital branching (Ostrowski, Linderoth, Rossi and Smriglio 2011): if a best clique has a vertex
//! of an orbit, then one has whichever vertex of it we choose. So a node takes that vertex, or none
//! of the orbit.
//!
//! The group is that of a node's candidates, found afresh. Each node first has a short race of the
//! other searches; one that has little symmetry is a leaf, and its race goes on to the end.

use clique_core::internal::{Flow, Meter, Sense, Task};
use clique_core::{Graph, Vertex, Weight};
use clique_kernel::Set;
use clique_search::Complement;
use clique_search::maximum::{Goal, Incumbent, Resume};

use super::orders::matrix_set_up;
use super::{WITHOUT_ORBITS, usual_method};
use crate::contender::{Contender, Entry, Trust};
use crate::tuning::{LEAST_MEAN_ORBIT, SYMMETRY_PER_PAIR, TRIAL_PER_ORBIT_PAIR};
use crate::visit::Visit;

pub(super) const BY_ORBITS: Entry = Entry {
    set_up: |problem| problem.is_dense().then(|| matrix_set_up(problem)),
    lists: false,
    start: |problem, _, _, meter| {
        let complement = problem.complement(meter)?;
        let Some(orbit) = orbit_to_branch_on(&problem.graph, complement, meter)? else {
            return Ok(None);
        };
        problem.is_symmetric.set(true);
        let (graph, bound) = (problem.graph.clone(), problem.graph.total_weight());
        let mut core = problem.core.clone();
        core.sort_unstable();
        let root = Node { held: Vec::new(), candidates: core, bound };
        let algorithm = usual_method(&graph).name;
        Ok(Some(Box::new(Orbital {
            open: root.children(&graph, &orbit).into(),
            graph,
            visit: None,
            trial: None,
            algorithm,
        })))
    },
};

/// An orbit of the vertices of `complement`, if they have enough symmetry to repay a split.
fn orbit_to_branch_on(
    graph: &Graph,
    complement: &Complement,
    meter: &mut Meter,
) -> Flow<Option<Vec<Vertex>>> {
    let weights: Vec<_> = complement.vertices.iter().map(|&vertex| graph.weight(vertex)).collect();
    let budget = SYMMETRY_PER_PAIR * (weights.len() as u64).pow(2);
    let orbits = clique_symmetry::orbits(&complement.strangers, &weights, budget, meter)?;
    let is_worthwhile = weights.len() as f64 >= LEAST_MEAN_ORBIT * orbits.len() as f64;
    // Taking a vertex with many conflicts settles most, and so does leaving out a large orbit.
    let merit = |orbit: &&Vec<usize>| orbit.len() * complement.strangers[orbit[0]].len().pow(2);
    let chosen =
        orbits.iter().filter(|orbit| is_worthwhile && orbit.len() > 1).rev().max_by_key(merit);
    Ok(chosen.map(|orbit| orbit.iter().map(|&index| complement.vertices[index]).collect()))
}

/// The cliques of `held` and some `candidates`.
struct Node {
    held: Vec<Vertex>,
    /// Ascending.
    candidates: Vec<Vertex>,
    /// None of them is heavier, unless it does not beat the best one.
    bound: Weight,
}

impl Node {
    fn task(&self) -> Task {
        Task::new(self.held.clone(), self.candidates.clone())
    }

    /// The one to be searched first is the last.
    fn children(&self, graph: &Graph, orbit: &[Vertex]) -> [Node; 2] {
        let among = |is_kept: &dyn Fn(Vertex) -> bool| {
            self.candidates.iter().copied().filter(|&v| is_kept(v)).collect()
        };
        let (held, bound) = (self.held.clone(), self.bound);
        let with = Node {
            held: [&held, &orbit[..1]].concat(),
            candidates: among(&|v| graph.has_edge(orbit[0], v)),
            bound,
        };
        [Node { held, candidates: among(&|vertex| !orbit.contains(&vertex)), bound }, with]
    }
}

struct Orbital {
    graph: Graph,
    /// The last is being searched.
    open: Vec<Node>,
    visit: Option<Visit>,
    /// The work that is left before that node may be split, unless it is a leaf.
    trial: Option<u64>,
    algorithm: &'static str,
}

impl Orbital {
    /// Works on the last node, for at most about `work`.
    fn advance(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow {
        let Some(node) = self.open.last_mut() else { return Ok(()) };
        let visit = match &mut self.visit {
            Some(visit) => visit,
            none => {
                self.trial = Some(TRIAL_PER_ORBIT_PAIR * (node.candidates.len() as u64).pow(2));
                none.insert(Visit::new(
                    &self.graph,
                    Sense::Cliques,
                    node.task(),
                    WITHOUT_ORBITS,
                    meter,
                )?)
            }
        };
        let began = meter.work();
        let is_finished = visit.run(best, work.min(self.trial.unwrap_or(work)), meter)?;
        node.bound = node.bound.min(if is_finished { 0 } else { visit.upper_bound() });
        self.trial = self.trial.map(|trial| trial.saturating_sub(meter.work() - began));
        self.algorithm = visit.algorithm();
        if node.bound > best.floor() && self.trial.take_if(|trial| *trial == 0).is_some() {
            let complement = Complement::new(&self.graph, &node.candidates, meter)?;
            if let Some(orbit) = orbit_to_branch_on(&self.graph, &complement, meter)? {
                let children = node.children(&self.graph, &orbit);
                self.close();
                self.open.extend(children);
            }
        }
        Ok(())
    }

    fn close(&mut self) {
        self.open.pop();
        self.visit = None;
    }
}

impl Contender for Orbital {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow {
        let end = meter.work().saturating_add(work);
        while !self.open.is_empty() && meter.work() < end {
            self.advance(best, end - meter.work(), meter)?;
            while self.open.last().is_some_and(|node| node.bound <= best.floor()) {
                self.close();
            }
        }
        Ok(())
    }

    fn forecast(&mut self, _: &Incumbent, spent: u64) -> Option<f64> {
        (!self.open.is_empty()).then_some(spent as f64)
    }

    fn trust(&self) -> Trust {
        Trust::PLAIN
    }

    fn upper_bound(&self) -> Weight {
        self.open.iter().map(|node| node.bound).max().unwrap_or(0)
    }

    fn algorithm(&self) -> &'static str {
        self.algorithm
    }

    fn remains(&self, best: &Incumbent) -> Option<Vec<Task>> {
        let mut tasks: Vec<_> = self.open.iter().map(Node::task).collect();
        // A node that may yet be split is worth more whole.
        if let Some(visit) = self.visit.as_ref().filter(|_| self.trial.is_none()) {
            tasks.pop();
            tasks.extend(visit.remains(best)?);
        }
        Some(tasks)
    }
}
