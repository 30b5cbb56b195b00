//! The tuned bound: colour as many classes as there is room for, then explain away what is left.

use clique_core::Weight;
use clique_core::internal::Meter;
use clique_kernel::{Cpu, Set};
use clique_proof::Witness;
use clique_search::maximum::{Bound, Matrix};

use crate::partition::{Choice, Partition};

/// After this many vertices have resisted, the rest are not tried.
const PATIENCE: usize = 3;

/// The infra-chromatic bound of San Segundo, Nikolaev and Batsyn (2015), by the unit propagation
/// of Li, Jiang and Manyà (2017).
///
/// A clique has at most one vertex of each colour class. Some left-over vertices, an independent
/// set, need no branch if each is in conflict with some classes: no clique has it and a vertex of
/// each. They and those classes then count for no more than the classes did alone, and the classes
/// are spent.
#[derive(Debug)]
pub(crate) struct InfraChromatic;

impl Bound for InfraChromatic {
    const NODE_COST: u64 = 2;
    const IS_WEIGHTED: bool = false;

    type Scratch<S: Set> = Partition<S>;

    #[inline(always)]
    fn branches<C: Cpu, S: Set>(
        cpu: C,
        partition: &mut Partition<S>,
        matrix: &Matrix<S>,
        candidates: &S,
        room: Weight,
        witness: &mut impl Witness<S>,
        meter: &mut Meter,
    ) -> S {
        let (rows, count) = (&matrix.rows[..], candidates.len());
        let mut branches = candidates.cleared();
        if count as Weight <= room {
            return branches;
        } else if room == 0 {
            return candidates.clone();
        }
        let cost = 2 + candidates.span().len();
        meter.charge(count * cost);
        let Some(mut left_over) = partition.colour(rows, candidates, room as usize) else {
            return branches;
        };
        let mut free = partition.gather(room as usize);
        let mut resisted = 0;
        while resisted < PATIENCE && !left_over.is_empty() {
            let (mut independent, mut spent) = (left_over.clone(), Choice::empty(0));
            while resisted < PATIENCE
                && let Some(vertex) = independent.pop_first()
            {
                left_over.remove(vertex);
                let Some(conflict) = partition.classes.refute(cpu, rows, vertex, free) else {
                    branches.insert(vertex);
                    resisted += 1;
                    continue;
                };
                let is_spent = !conflict.classes.intersection(&spent).is_empty();
                if is_spent || !partition.recolour(rows, vertex, conflict) {
                    witness.suppose(vertex);
                    spent.unite(&conflict.classes);
                    independent.subtract(&rows[vertex]);
                }
            }
            witness.conflict(partition.classes.chosen(&spent), 1);
            free.subtract(&spent);
        }
        witness.classes(partition.classes.chosen(&free).map(|class| (class, 1)));
        meter.charge(partition.classes.work * cost);
        branches.unite(&left_over);
        branches
    }
}
