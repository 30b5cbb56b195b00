//! Orders of the vertices: arrays of `int` that hold each of `0..n` once.

use std::ffi::c_int;
use std::hash::{BuildHasher, RandomState};
use std::mem::replace;
use std::ptr::NonNull;
use std::slice;

use cliques::Vertex;
use ostergard::Ordering;

use crate::graph::CGraph;
use crate::set::{Lent, Set};
use crate::{Boolean, memory, require};

/// Points to as many numbers as its function's other arguments say.
pub(crate) type Order = NonNull<c_int>;

/// A copy of an order that C gives, which must be one.
///
/// # Safety
/// `order` has `len` items.
pub(crate) unsafe fn checked(order: Order, len: usize) -> Vec<Vertex> {
    // SAFETY: as the caller promises.
    let order = unsafe { slice::from_raw_parts(order.as_ptr(), len) };
    require(is_bijection(order), "an order must hold each of 0..n-1 once");
    order.iter().map(|&vertex| vertex as Vertex).collect()
}

fn is_bijection(order: &[c_int]) -> bool {
    let mut is_met = vec![false; order.len()];
    order.iter().all(|&value| is_met.get_mut(value as usize).is_some_and(|met| !replace(met, true)))
}

/// # Safety
/// `order` has `n` items, which nothing else uses meanwhile.
unsafe fn items<'a>(order: Order, n: c_int) -> &'a mut [c_int] {
    // SAFETY: as the caller promises.
    unsafe { slice::from_raw_parts_mut(order.as_ptr(), n.max(0) as usize) }
}

fn ordered(graph: &CGraph, ordering: Ordering) -> Order {
    let order = ordering.of(&graph.to_graph(ordering == Ordering::LightestFirst));
    memory::array(order.into_iter().map(|vertex| vertex as c_int))
}

#[unsafe(no_mangle)]
extern "C" fn reorder_by_ident(graph: &CGraph, _: Boolean) -> Order {
    reorder_ident(graph.order() as c_int)
}

#[unsafe(no_mangle)]
extern "C" fn reorder_by_reverse(graph: &CGraph, _: Boolean) -> Order {
    memory::array((0..graph.order() as c_int).rev())
}

#[unsafe(no_mangle)]
extern "C" fn reorder_by_degree(graph: &CGraph, _: Boolean) -> Order {
    ordered(graph, Ordering::Degree)
}

#[unsafe(no_mangle)]
extern "C" fn reorder_by_random(graph: &CGraph, _: Boolean) -> Order {
    ordered(graph, Ordering::Random { seed: RandomState::new().hash_one(()) })
}

#[unsafe(no_mangle)]
extern "C" fn reorder_by_unweighted_greedy_coloring(graph: &CGraph, _: Boolean) -> Order {
    ordered(graph, Ordering::UnweightedColouring)
}

/// Like the original's, it forms no colour classes, whatever its name says.
#[unsafe(no_mangle)]
extern "C" fn reorder_by_weighted_greedy_coloring(graph: &CGraph, _: Boolean) -> Order {
    ordered(graph, Ordering::LightestFirst)
}

#[unsafe(no_mangle)]
pub(crate) extern "C" fn reorder_by_greedy_coloring(graph: &CGraph, weighted: Boolean) -> Order {
    match weighted {
        0 => reorder_by_unweighted_greedy_coloring(graph, weighted),
        _ => reorder_by_weighted_greedy_coloring(graph, weighted),
    }
}

#[unsafe(no_mangle)]
extern "C" fn reorder_ident(n: c_int) -> Order {
    memory::array(0..n)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn reorder_duplicate(order: Order, n: c_int) -> Order {
    // SAFETY: the caller gives `n` items.
    memory::array(unsafe { items(order, n) }.iter().copied())
}

#[unsafe(no_mangle)]
unsafe extern "C" fn reorder_is_bijection(order: Order, n: c_int) -> Boolean {
    // SAFETY: the caller gives `n` items.
    is_bijection(unsafe { items(order, n) }).into()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn reorder_reverse(order: Order, n: c_int) {
    // SAFETY: the caller gives `n` items.
    unsafe { items(order, n) }.iter_mut().for_each(|value| *value = n - 1 - *value);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn reorder_invert(order: Order, n: c_int) {
    // SAFETY: the caller gives `n` items.
    let (old, new) = unsafe { (checked(order, n.max(0) as usize), items(order, n)) };
    (0..).zip(old).for_each(|(index, value)| new[value as usize] = index);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn reorder_set(mut set: Lent, order: Order) {
    // SAFETY: the caller gives an item for each value that the set can hold.
    let order = unsafe { checked(order, set.capacity()) };
    rename(&mut set, &order);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn reorder_graph(graph: &mut CGraph, order: Order) {
    // SAFETY: the caller gives an item for each vertex.
    let mut order = unsafe { checked(order, graph.order()) };
    let (rows, weights) = graph.parts_mut();
    rows.iter_mut().for_each(|row| rename(row, &order));
    // Each swap puts one vertex in its place.
    for here in 0..order.len() {
        while order[here] as usize != here {
            let there = order[here] as usize;
            rows.swap(here, there);
            weights.swap(here, there);
            order.swap(here, there);
        }
    }
}

fn rename(set: &mut Set, order: &[Vertex]) {
    let renamed = Vec::from_iter(set.below(order.len()).map(|member| order[member] as usize));
    set.replace(renamed);
}
