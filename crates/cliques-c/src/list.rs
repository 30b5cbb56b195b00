//! Each clique, to a callback.

use std::ffi::c_void;
use std::mem::MaybeUninit;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use cliques::{Search, Vertex};

use crate::arguments::query;
use crate::error::{CliquesCode, Failure, guarded};
use crate::graph::CliquesGraph;
use crate::options::CliquesOptions;
use crate::status::{CliquesStatus, report};

/// Is lent a clique, ascending, and returns whether to go on. If the options ask for threads, they
/// call it at once, each with its own number from 0. It may start other searches. It must return:
/// no longjmp, no exception and no end of the thread.
pub type CliquesVisitor = Option<
    unsafe extern "C" fn(
        vertices: *const u32,
        size: usize,
        thread: usize,
        data: *mut c_void,
    ) -> bool,
>;

/// Shows `visit` each clique of `min_size` to `max_size` vertices; with `only_maximal`, each of
/// those that no vertex can join. A `max_size` of 0 sets no bound.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cliques_list(
    graph: *const CliquesGraph,
    options: *const CliquesOptions,
    only_maximal: bool,
    min_size: usize,
    max_size: usize,
    visit: CliquesVisitor,
    data: *mut c_void,
    status: *mut MaybeUninit<CliquesStatus>,
) -> CliquesCode {
    guarded(|| {
        // SAFETY: each is a handle or NULL. Neither is borrowed once the visitor, which may change
        // or free them, can run.
        let (graph, options) =
            unsafe { (CliquesGraph::get(graph.as_ref())?, CliquesOptions::get(options.as_ref())) };
        // Threads cannot share a raw pointer. A caller that asks for them has a visitor that can.
        let (visit, data) = (visit.ok_or(Failure::Null("visit"))?, AtomicPtr::new(data));
        let show = |thread: &mut usize, clique: &[Vertex]| {
            // SAFETY: the caller's function takes these arguments, and returns.
            let goes_on =
                unsafe { visit(clique.as_ptr(), clique.len(), *thread, data.load(Relaxed)) };
            if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let (query, mut threads) = (query(only_maximal, min_size, max_size), 0..);
        let number = || threads.next().unwrap_or_default();
        let folded = Search::new(&graph).options(options).fold(&query, number, show)?;
        // SAFETY: it is NULL, or has room for a status.
        report(folded.listed.status, unsafe { status.as_mut() });
        Ok(())
    })
}
