//! The best clique or independent set.

use std::mem::MaybeUninit;
use std::ptr::null;

use cliques::{Best, Search};

use crate::arguments::deliver;
use crate::error::CliquesCode;
use crate::graph::CliquesGraph;
use crate::options::CliquesOptions;
use crate::status::{CliquesStatus, report};

/// The best set of vertices that a search found, even if it was cut short.
pub struct CliquesBest(Best);

fn find(
    graph: Option<&CliquesGraph>,
    options: Option<&CliquesOptions>,
    sense: fn(Search) -> Search,
    status: Option<&mut MaybeUninit<CliquesStatus>>,
    best: Option<&mut MaybeUninit<Option<Box<CliquesBest>>>>,
) -> CliquesCode {
    deliver("best", best, || {
        let graph = CliquesGraph::get(graph)?;
        let best = sense(Search::new(&graph)).options(CliquesOptions::get(options)).maximum()?;
        report(best.status, status);
        Ok(CliquesBest(best))
    })
}

/// Finds a heaviest clique; without weights, a largest one.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_maximum_clique(
    graph: Option<&CliquesGraph>,
    options: Option<&CliquesOptions>,
    status: Option<&mut MaybeUninit<CliquesStatus>>,
    best: Option<&mut MaybeUninit<Option<Box<CliquesBest>>>>,
) -> CliquesCode {
    find(graph, options, |search| search, status, best)
}

/// Finds a heaviest set of vertices with no edge among them; without weights, a largest one.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_maximum_independent_set(
    graph: Option<&CliquesGraph>,
    options: Option<&CliquesOptions>,
    status: Option<&mut MaybeUninit<CliquesStatus>>,
    best: Option<&mut MaybeUninit<Option<Box<CliquesBest>>>>,
) -> CliquesCode {
    find(graph, options, |search| search.complement(), status, best)
}

#[unsafe(no_mangle)]
pub extern "C" fn cliques_best_size(best: Option<&CliquesBest>) -> usize {
    best.map_or(0, |best| best.0.clique.len())
}

/// Its vertices, ascending. The array belongs to `best`.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_best_vertices(best: Option<&CliquesBest>) -> *const u32 {
    best.map_or(null(), |best| best.0.clique.as_ptr())
}

#[unsafe(no_mangle)]
pub extern "C" fn cliques_best_weight(best: Option<&CliquesBest>) -> u64 {
    best.map_or(0, |best| best.0.weight)
}

/// No answer is heavier than this.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_best_upper_bound(best: Option<&CliquesBest>) -> u64 {
    best.map_or(0, |best| best.0.upper_bound)
}

#[unsafe(no_mangle)]
pub extern "C" fn cliques_best_free(best: Option<Box<CliquesBest>>) {
    drop(best);
}
