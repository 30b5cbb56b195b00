//! The searches that race. A new one is a module here, and one entry in the list.

mod aspiration;
mod branch_and_bound;
mod conflicts;
mod constraints;
mod forecast;
mod orbital;
mod orders;
mod table;

pub(crate) use self::aspiration::Aspiring;
pub(crate) use self::branch_and_bound::{Plain, advance, usual_method};
pub(crate) use self::orders::completed;
use crate::contender::Entry;

/// Of those that a race can afford, the first is set up first. At least one must run from the start.
pub(crate) const ENTRIES: &[Entry] = &[
    orbital::BY_ORBITS,
    branch_and_bound::BY_CORES,
    constraints::AS_NUMBERED,
    conflicts::RELAXATION,
    table::IN_OWN_ORDER,
    conflicts::BRANCH_AND_REDUCE,
    constraints::LARGEST_FIRST,
    branch_and_bound::BY_INDEPENDENT_SETS,
    table::BY_CLUSTERS,
];

/// Those whose bounds a proof can follow.
pub(crate) const PROVABLE: &[Entry] =
    &[branch_and_bound::BY_CORES, branch_and_bound::BY_INDEPENDENT_SETS];

/// All but the first, which has the others race in each of its nodes.
const WITHOUT_ORBITS: &[Entry] = ENTRIES.split_at(1).1;
