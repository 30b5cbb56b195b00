//! The work of a walk, estimated from random paths: Knuth, "Estimating the efficiency of backtrack
//! programs" (1975).

use clique_core::internal::{Flow, Meter};
use fastrand::Rng;

use super::{Roots, Walk};

/// A few paths mostly miss the large subtrees.
const FEWEST_PATHS: u32 = 64;

/// The sample may take this share of the work that it expects.
const SHARE: f64 = 0.01;

/// Takes a [`Walk::step`].
pub(super) type Step<'a> = dyn FnMut(&mut Walk, &mut Meter) -> Flow<bool> + 'a;

/// Samples until the estimate is worth no more work, or `meter` halts.
pub(super) fn estimate(roots: &Roots, step: &mut Step, meter: &mut Meter) -> u64 {
    let mut work = 0.0;
    // What a halted sample has found so far still stands.
    let _ = refine(&mut work, roots, step, meter);
    work as u64
}

fn refine(estimate: &mut f64, roots: &Roots, step: &mut Step, meter: &mut Meter) -> Flow {
    let (mut random, mut others) = (Rng::with_seed(0), roots.all());
    // The first root may be most of the graph, so it is loaded once and is in every sample.
    let Some(first) = others.next() else { return Ok(()) };
    let mut walk = Walk { roots: first..first + 1, ..Walk::default() };
    step(&mut walk, meter)?;
    let (top, set_up) = (walk.path[..walk.depth].to_vec(), meter.work() as f64);
    let mut total = 0.0;
    for paths in 1.. {
        (walk.path, walk.depth) = (top.clone(), top.len());
        total += walk.follow_one_path(&mut random, step, meter)?;
        if !others.is_empty() {
            let root = random.u32(others.clone());
            walk.roots = root..root + 1;
            total += others.len() as f64 * walk.follow_one_path(&mut random, step, meter)?;
        }
        *estimate = set_up + total / f64::from(paths);
        let share = if paths < FEWEST_PATHS { 0.25 } else { SHARE };
        if meter.work() as f64 - set_up >= share * (*estimate - set_up) {
            break;
        }
    }
    Ok(())
}

impl Walk {
    /// The work of the tree, if each node were like the one of its level that a random path meets.
    fn follow_one_path(
        &mut self,
        random: &mut Rng,
        step: &mut Step,
        meter: &mut Meter,
    ) -> Flow<f64> {
        let (mut total, mut nodes, mut is_going) = (0.0, 1.0, true);
        while is_going {
            if let Some(node) = self.path[..self.depth].last_mut().filter(|n| n.has_branches()) {
                nodes *= node.branches.len() as f64;
                node.keep_branch(random.usize(..node.branches.len()));
            }
            let before = meter.work();
            is_going = step(self, meter)?;
            total += nodes * (meter.work() - before) as f64;
        }
        Ok(total)
    }
}
