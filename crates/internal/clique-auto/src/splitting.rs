//! Tasks in even shares. The costliest is split again and again, by a rough estimate, and the many
//! that result are shared out, so that its errors cancel. The result is the same on every machine.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use clique_core::internal::{Extent, Flow, Meter, Sense, Task};
use clique_core::{Graph, Vertex};

use crate::tuning::{
    COST_POWER, LARGE_TASK, ROOTS_PER_SHARE, SET_UP_COST, SPLITTING_WORK, TASKS_PER_SHARE,
    WITH_EACH_CONFLICT,
};

/// How the tasks will be searched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// For each clique.
    Every,
    /// For a best set, so that vertices that the reductions remove are not worth a branch.
    Best(Sense),
}

/// Splits `tasks` among `count` shares, of which some may get none. The costliest of each is its last.
pub fn split_tasks(
    graph: &Graph,
    purpose: Purpose,
    tasks: Vec<Task>,
    count: usize,
    meter: &mut Meter,
) -> Flow<Vec<Vec<Task>>> {
    let mut splitter = Splitter {
        graph,
        purpose,
        places: vec![ABSENT; graph.vertex_count()],
        tasks: Vec::new(),
        costs: BinaryHeap::new(),
    };
    tasks.into_iter().for_each(|task| splitter.add(task, None));
    let share_cost =
        splitter.costs.iter().fold(0, |sum, (cost, _)| cost.saturating_add(sum)) / count as Cost;
    let (mut whole, end) = (Vec::new(), meter.work().saturating_add(SPLITTING_WORK));
    while splitter.costs.len() + whole.len()
        < count.saturating_mul(if meter.work() < end { TASKS_PER_SHARE } else { 1 })
    {
        let Some((cost, index)) = splitter.costs.pop() else { break };
        // Below a root, a split knows less of the bounds than the search does, and so adds work.
        let task = &splitter.tasks[index];
        let is_root = task.root_count() == 1 || task.extent == Extent::All && task.skips_race;
        let size = task.candidates.len();
        let is_mostly_set_up = size > LARGE_TASK && cost < SET_UP_COST * size as Cost;
        let is_small = is_mostly_set_up || is_root && cost < share_cost / ROOTS_PER_SHARE;
        if is_small || !splitter.split(index, cost, meter)? {
            whole.push((cost, index));
        }
    }
    splitter.costs.extend(whole);
    let mut shares = vec![Vec::new(); count];
    let mut loads: BinaryHeap<_> = (0..count).map(|share| Reverse((0, share))).collect();
    while let Some(((cost, index), mut lightest)) = splitter.costs.pop().zip(loads.peek_mut()) {
        let Reverse((load, share)) = &mut *lightest;
        *load = cost.max(1).saturating_add(*load);
        shares[*share].push(splitter.take(index));
    }
    shares.iter_mut().for_each(|share| share.reverse());
    Ok(shares)
}

const ABSENT: u32 = u32::MAX;

type Cost = u128;

struct Splitter<'a> {
    graph: &'a Graph,
    purpose: Purpose,
    /// Scratch, for the place of each candidate.
    places: Vec<u32>,
    tasks: Vec<Task>,
    /// Each with the index of its task.
    costs: BinaryHeap<(Cost, usize)>,
}

impl Splitter<'_> {
    fn sense(&self) -> Sense {
        if let Purpose::Best(sense) = self.purpose { sense } else { Sense::Cliques }
    }

    fn take(&mut self, index: usize) -> Task {
        std::mem::replace(&mut self.tasks[index], Task::new(Vec::new(), Vec::new()))
    }

    fn add(&mut self, task: Task, cost: Option<Cost>) {
        let cost = cost
            .unwrap_or_else(|| self.root_costs(&task).into_iter().fold(0, Cost::saturating_add));
        self.costs.push((cost, self.tasks.len()));
        self.tasks.push(task);
    }

    /// For each root, a power of the number of its candidates.
    fn root_costs(&mut self, task: &Task) -> Vec<Cost> {
        (0..)
            .zip(&task.candidates)
            .for_each(|(place, &vertex)| self.places[vertex as usize] = place);
        let cost = |root: usize| {
            let Some(place) = root.checked_sub(1) else { return 1 };
            let row = self.graph.neighbours(task.candidates[place]).iter();
            let adjacent =
                row.filter(|&&other| (self.places[other as usize] as usize) < place).count();
            let fitting = if self.sense() == Sense::Cliques { adjacent } else { place - adjacent };
            (fitting as Cost + 1).saturating_pow(COST_POWER)
        };
        let costs = (task.extent.first_root()..=task.candidates.len()).map(cost).collect();
        task.candidates.iter().for_each(|&vertex| self.places[vertex as usize] = ABSENT);
        costs
    }

    /// Says whether the task could be split.
    fn split(&mut self, index: usize, cost: Cost, meter: &mut Meter) -> Flow<bool> {
        if self.tasks[index].candidates.is_empty() {
            return Ok(false);
        }
        let mut task = self.take(index);
        meter.spend(task.candidates.iter().map(|&vertex| 4 + self.graph.degree(vertex)).sum())?;
        if task.root_count() == 1 {
            let root = task.pop_root(self.sense(), self.graph);
            let is_raced = self.purpose != Purpose::Every && !task.skips_race;
            root.into_iter().for_each(|root| self.add(root, is_raced.then_some(cost)));
        } else if task.extent == Extent::All && self.purpose != Purpose::Every && !task.skips_race {
            let Some((place, conflicts)) = self.branch_vertex(&mut task.candidates, meter)? else {
                self.tasks[index] = task;
                return Ok(false);
            };
            task.candidates[place..].rotate_left(1);
            let share =
                (0..conflicts).fold(1.0, |share: f64, _| share * WITH_EACH_CONFLICT).min(0.5);
            let with = (cost as f64 * share) as Cost;
            task.pop_root(self.sense(), self.graph)
                .into_iter()
                .for_each(|root| self.add(root, Some(with)));
            self.add(task, Some(cost - with));
        } else {
            if task.extent == Extent::All {
                task.candidates.sort_unstable();
                let own = self.graph.induced_ascending(&task.candidates, meter)?;
                let order = own.degeneracy();
                task.candidates =
                    order.order().iter().rev().map(|&v| task.candidates[v as usize]).collect();
            }
            let (costs, mut sum) = (self.root_costs(&task), 0);
            let half = costs.iter().copied().fold(0, Cost::saturating_add) / 2;
            let kept = costs
                .iter()
                .take_while(|&&cost| {
                    sum = cost.saturating_add(sum);
                    sum <= half
                })
                .count();
            let later = task.split_off(task.extent.first_root() + kept.clamp(1, costs.len() - 1));
            [task, later].into_iter().for_each(|half| self.add(half, None));
        }
        Ok(true)
    }

    /// The place of the candidate that has the most conflicts, and their number, if any is worth a branch.
    fn branch_vertex(
        &self,
        candidates: &mut [Vertex],
        meter: &mut Meter,
    ) -> Flow<Option<(usize, usize)>> {
        candidates.sort_unstable();
        let own = self.graph.induced_ascending(candidates, meter)?;
        let busiest = match self.sense() {
            Sense::Cliques => own
                .vertices()
                .map(|v| (v, candidates.len() - 1 - own.degree(v)))
                .max_by_key(|found| found.1),
            Sense::IndependentSets => branch_reduce::busiest(&own, meter)?,
        };
        Ok(busiest.map(|(vertex, conflicts)| (vertex as usize, conflicts)))
    }
}
