//! The walk of one thread through the tree of a task.
//!
//! A node branches on the set with the fewest vertices for its *pressure*: how tightly it is bound to
//! the other open sets, times how often it has been part of a failure.

use clique_core::internal::{Flow, Meter};
use clique_core::{Vertex, Weight};
use clique_search::{Goal, Pool};

use crate::lane::{BLOCK, Block, Lane, block};
use crate::network::Network;

/// A set's number takes this many low bits of its rank.
const SET_BITS: u32 = 13;

/// Above this depth, where nodes are few and a wrong turn costs most, each vertex is tried out first.
const CAREFUL_DEPTH: usize = 4;

/// Taken off the size of a domain, it leaves the number of other choices, and never 0.
const ALMOST_ONE: f32 = 0.999;

/// The cliques that extend `held` by at most one vertex of each domain.
#[derive(Clone, Debug)]
pub(crate) struct Node<L> {
    pub(crate) held: Vec<Vertex>,
    pub(crate) domains: Vec<Block<L>>,
    /// The share of the whole tree that it is taken to be.
    pub(crate) share: f64,
}

/// A node on the path. Its domain of `set` has the values that are still to be tried.
#[derive(Clone, Copy, Debug)]
struct Frame {
    set: usize,
    /// The other sets whose domains are not empty.
    others: usize,
    /// That of each branch.
    share: f64,
}

#[derive(Debug)]
pub(crate) struct Walker<'a, L> {
    network: &'a Network<L>,
    /// The size of the cliques that are sought.
    aim: usize,
    /// For each set, 1 and the failures that it has had a part in.
    pub(crate) failures: Vec<Block<f32>>,
    frames: Vec<Frame>,
    /// Those of the task, and then one for each frame but the last.
    held: Vec<Vertex>,
    /// A row for each frame, and one for the next.
    domains: Vec<Block<L>>,
    /// A row for the task and for each frame, of each set's tightness to those not yet branched on.
    bonds: Vec<Block<f32>>,
}

impl<'a, L: Lane> Walker<'a, L> {
    pub(crate) fn new(network: &'a Network<L>, aim: usize, failures: Vec<Block<f32>>) -> Self {
        let (frames, held, domains, bonds) = Default::default();
        Walker { network, aim, failures, frames, held, domains, bonds }
    }

    /// Searches `task`, and says whether to take another. What it leaves
    /// goes to `pool`.
    #[inline(always)]
    pub(crate) fn walk(
        &mut self,
        task: Node<L>,
        pool: &Pool<Node<L>>,
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow<bool> {
        let (network, width) = (self.network, self.network.width);
        let open = self.begin(&task, meter)?;
        self.enter(open, 0, task.share, goal, meter)?;
        while let Some(&Frame { set, others, share }) = self.frames.last() {
            let depth = self.frames.len() - 1;
            let (here, next) = self.domains[depth * width..][..2 * width].split_at_mut(width);
            if here.as_flattened()[set].is_empty() {
                self.frames.pop();
                // The last branch leaves the set empty.
                if !self.enter(others, depth + 1, share, goal, meter)? && depth > 0 {
                    self.held.pop();
                }
                continue;
            }
            let domain: u64 = here.as_flattened()[set].into();
            let bit = match depth < CAREFUL_DEPTH && domain.count_ones() > 1 {
                true => {
                    meter.spend(6 * width * domain.count_ones() as usize)?;
                    most_promising(network, here, set)
                }
                false => domain.trailing_zeros() as usize,
            };
            here.as_flattened_mut()[set] = L::of(domain & !(1 << bit));
            let value = network.value(set, bit);
            let open = filter(here, network.neighbours(value), next);
            self.held.push(network.vertex(value));
            if self.held.len() + open < self.aim {
                blame(here, next, &mut self.failures);
                self.failures.as_flattened_mut()[set] += 1.0;
            }
            if !self.enter(open, depth + 1, share, goal, meter)? {
                self.held.pop();
            }
            meter.add_nodes(1);
            if meter.charge(20 + 6 * width) || meter.is_pausing() {
                let is_over = meter.is_slice_over()? || goal.floor() >= self.aim as Weight;
                if is_over || pool.wants_more() {
                    pool.give(self.open_nodes());
                    return Ok(!is_over);
                }
            }
        }
        Ok(true)
    }

    /// Returns the number of open sets.
    fn begin(&mut self, task: &Node<L>, meter: &mut Meter) -> Flow<usize> {
        let open =
            || (0..).zip(task.domains.as_flattened()).filter(|(_, domain)| !domain.is_empty());
        let (count, width) = (open().count(), self.network.width);
        self.frames.clear();
        self.held.clone_from(&task.held);
        self.domains.resize(self.domains.len().max((count + 1) * width), Block::default());
        self.bonds.resize(self.domains.len(), Block::default());
        self.domains[..width].copy_from_slice(&task.domains);
        self.bonds[..width].fill([1e-3; BLOCK]);
        for (set, _) in open() {
            let shares = self.network.tightness(set).as_flattened();
            self.bonds
                .as_flattened_mut()
                .iter_mut()
                .zip(shares)
                .for_each(|(bond, share)| *bond += share);
        }
        meter.spend(100 + 2 * count * width).map(|()| count)
    }

    /// Visits the node in the next row, which has `open` sets, and says whether it has branches.
    #[inline(always)]
    fn enter(
        &mut self,
        open: usize,
        bonds_row: usize,
        share: f64,
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow<bool> {
        let (size, width) = (self.held.len(), self.network.width);
        if size + open < self.aim {
            return Ok(false);
        } else if open == 0 {
            return goal.reached(&self.held, size as Weight, meter).map(|()| false);
        }
        let start = self.frames.len() * width;
        let domains = &self.domains[start..][..width];
        let set = choose(domains, &self.bonds[bonds_row * width..][..width], &self.failures);
        for (index, shares) in self.network.tightness(set).iter().enumerate() {
            let bonds = self.bonds[bonds_row * width + index];
            self.bonds[start + width + index] = block(|at| bonds[at] - shares[at]);
        }
        let branches = domains.as_flattened()[set].len() + u32::from(size + open > self.aim);
        self.frames.push(Frame { set, others: open - 1, share: share / f64::from(branches) });
        Ok(true)
    }

    /// What is left of each node on the path, the deepest last.
    fn open_nodes(&self) -> Vec<Node<L>> {
        let rows = self.frames.iter().zip(self.domains.chunks(self.network.width));
        let tasks =
            rows.zip(self.held.len() + 1 - self.frames.len()..).map(|((frame, domains), size)| {
                let branches = domains.as_flattened()[frame.set].len()
                    + u32::from(size + frame.others >= self.aim);
                let share = frame.share * f64::from(branches);
                (branches > 0).then(|| Node {
                    held: self.held[..size].to_vec(),
                    domains: domains.to_vec(),
                    share,
                })
            });
        tasks.flatten().collect()
    }
}

/// Keeps the `neighbours` in `domains`, and returns the number of sets that have any.
#[inline(always)]
fn filter<L: Lane>(domains: &[Block<L>], neighbours: &[Block<L>], kept: &mut [Block<L>]) -> usize {
    let mut open = [0u32; BLOCK];
    for ((kept, domains), neighbours) in kept.iter_mut().zip(domains).zip(neighbours) {
        let both: Block<L> = block(|at| domains[at] & neighbours[at]);
        (*kept, open) = (both, block(|at| open[at] + u32::from(!both[at].is_empty())));
    }
    open.iter().sum::<u32>() as usize
}

/// Counts a failure for each set that has just been emptied.
#[inline(always)]
fn blame<L: Lane>(before: &[Block<L>], after: &[Block<L>], failures: &mut [Block<f32>]) {
    for ((failures, before), after) in failures.iter_mut().zip(before).zip(after) {
        let is_emptied = |at: usize| !before[at].is_empty() & after[at].is_empty();
        *failures = block(|at| failures[at] + if is_emptied(at) { 1.0 } else { 0.0 });
    }
}

/// The open set with the most pressure for each of its vertices. One that has no choice comes first.
#[inline(always)]
fn choose<L: Lane>(domains: &[Block<L>], bonds: &[Block<f32>], failures: &[Block<f32>]) -> usize {
    let (mut best, mut sets): (Block<i32>, Block<i32>) = ([i32::MIN; BLOCK], block(|at| at as i32));
    for ((domains, bonds), failures) in domains.iter().zip(bonds).zip(failures) {
        best = block(
            #[inline(always)]
            |at| {
                let spare = domains[at].len() as i32 as f32 - ALMOST_ONE;
                // Floats that are not negative rank as their bits do.
                let merit = (bonds[at].abs() * failures[at] / spare).to_bits() as i32;
                best[at].max(merit >> SET_BITS << SET_BITS | sets[at])
            },
        );
        sets = block(|at| sets[at] + BLOCK as i32);
        // Without this the compiler also vectorises across blocks, which takes slow transposes.
        std::hint::black_box(());
    }
    (best.into_iter().fold(0, i32::max) & ((1 << SET_BITS) - 1)) as usize
}

/// The vertex of `set` that leaves the most ways to choose from the other sets (Geelen 1992).
#[inline(always)]
fn most_promising<L: Lane>(network: &Network<L>, domains: &[Block<L>], set: usize) -> usize {
    let mut best = (0, 0);
    for bit in clique_kernel::ones(domains.as_flattened()[set].into()) {
        let mut sums = [0u32; BLOCK];
        for (domains, neighbours) in domains.iter().zip(network.neighbours(network.value(set, bit)))
        {
            // The bits of a float are about its logarithm.
            sums = block(
                #[inline(always)]
                |at| {
                    sums[at]
                        + (((domains[at] & neighbours[at]).len() as i32 as f32 + 0.25).to_bits()
                            >> 16)
                },
            );
        }
        best = best.max((sums.iter().sum(), bit));
    }
    best.1
}
