//! The searches that race. A new one is a module here, and one entry in the list.

mod aspiration;
mod branch_and_bound;
mod forecast;
mod orders;
mod table;

pub(crate) use self::branch_and_bound::usual_method;
pub(crate) use self::orders::completed;
use crate::contender::Entry;

/// Of those that a race can afford, the first is set up first. At least one must run from the start.
pub(crate) const ENTRIES: &[Entry] = &[
    branch_and_bound::BY_CORES,
    table::IN_OWN_ORDER,
    branch_and_bound::BY_INDEPENDENT_SETS,
    table::BY_CLUSTERS,
];
