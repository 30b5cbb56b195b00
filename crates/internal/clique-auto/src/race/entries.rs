//! The searches that race. A new one is a module here, and one entry in the list.

pub(crate) mod aspiration;
mod bisection;
pub(crate) mod branch_and_bound;
mod conflicts;
mod constraints;
mod local_search;
pub(super) mod orbital;
pub(crate) mod orders;
mod ostergard;
mod transversals;

use super::problem::Entry;

/// Of those that a race can afford, the first is set up first.
pub(crate) static ENTRIES: &[&Entry] = &[
    &ostergard::OPENING,
    &branch_and_bound::BY_CORES,
    &local_search::TABU_SEARCH,
    &orbital::BY_ORBITS,
    &constraints::AS_NUMBERED,
    &conflicts::RELAXATION,
    &ostergard::IN_OWN_ORDER,
    &conflicts::BRANCH_AND_REDUCE,
    &constraints::LARGEST_FIRST,
    &transversals::BY_CORES,
    &transversals::BY_INDEPENDENT_SETS,
    &branch_and_bound::BY_INDEPENDENT_SETS,
    &ostergard::BY_CLUSTERS,
    &bisection::BOUND_BISECTION,
];
