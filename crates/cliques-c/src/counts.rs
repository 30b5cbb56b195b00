//! How many cliques.

use std::ffi::c_char;
use std::mem::MaybeUninit;
use std::ptr::null;

use cliques::{Count, Search};

use crate::arguments::{deliver, query};
use crate::error::CliquesCode;
use crate::graph::CliquesGraph;
use crate::options::CliquesOptions;
use crate::status::{CliquesStatus, report};

/// Numbers of cliques. If the search was cut short, they are lower bounds.
pub struct CliquesCounts {
    by_size: Vec<u64>,
    total: u64,
    /// Ends with a zero byte.
    digits: String,
}

fn saturated(count: &Count) -> u64 {
    count.to_u64().unwrap_or(u64::MAX)
}

/// Counts what `cliques_list` would show, often much faster.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_count(
    graph: Option<&CliquesGraph>,
    options: Option<&CliquesOptions>,
    only_maximal: bool,
    min_size: usize,
    max_size: usize,
    status: Option<&mut MaybeUninit<CliquesStatus>>,
    counts: Option<&mut MaybeUninit<Option<Box<CliquesCounts>>>>,
) -> CliquesCode {
    deliver("counts", counts, || {
        let (graph, query) = (CliquesGraph::get(graph)?, query(only_maximal, min_size, max_size));
        let counts = Search::new(&graph).options(CliquesOptions::get(options)).count(&query)?;
        report(counts.status, status);
        let (by_size, total) = (counts.by_size.iter().map(saturated).collect(), counts.total());
        Ok(CliquesCounts { by_size, total: saturated(&total), digits: format!("{total}\0") })
    })
}

/// How many there are, or UINT64_MAX if that does not fit.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_counts_total(counts: Option<&CliquesCounts>) -> u64 {
    counts.map_or(0, |counts| counts.total)
}

/// The same for the cliques of one size.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_counts_of_size(counts: Option<&CliquesCounts>, size: usize) -> u64 {
    counts.and_then(|counts| counts.by_size.get(size).copied()).unwrap_or(0)
}

/// The total in decimal, exact at any magnitude. The text belongs to `counts`.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_counts_digits(counts: Option<&CliquesCounts>) -> *const c_char {
    counts.map_or(null(), |counts| counts.digits.as_ptr().cast())
}

#[unsafe(no_mangle)]
pub extern "C" fn cliques_counts_free(counts: Option<Box<CliquesCounts>>) {
    drop(counts);
}
