//! Questions about a `graph_t`, which may be a faulty one.

use std::ffi::c_int;

use crate::graph::CGraph;
use crate::set::Set;
use crate::stream::Stream;
use crate::{Boolean, saturated};

#[unsafe(no_mangle)]
extern "C" fn graph_edge_count(graph: &CGraph) -> c_int {
    saturated(graph.edge_count())
}

#[unsafe(no_mangle)]
extern "C" fn graph_weighted(graph: &CGraph) -> Boolean {
    graph.common_weight().is_none().into()
}

#[unsafe(no_mangle)]
extern "C" fn graph_test_regular(graph: &CGraph) -> c_int {
    let mut degrees = graph.rows().iter().map(Set::len);
    degrees.next().filter(|&first| degrees.all(|degree| degree == first)).map_or(-1, saturated)
}

#[unsafe(no_mangle)]
extern "C" fn graph_test(graph: Option<&CGraph>, output: Option<Stream>) -> Boolean {
    let fault = graph.map_or(Some("it is NULL".to_owned()), fault);
    if let Some(output) = output {
        output.print(&graph.map(summary).unwrap_or_default());
        output.print(&fault.as_deref().map_or("Graph OK.\n".to_owned(), warning));
    }
    fault.is_none().into()
}

#[unsafe(no_mangle)]
extern "C" fn graph_print(graph: Option<&CGraph>) {
    let output = Stream::standard_output();
    let Some(graph) = graph else { return output.print(&warning("it is NULL")) };
    output.print(&summary(graph));
    let is_weighted = graph.common_weight().is_none();
    for (vertex, (row, weight)) in graph.rows().iter().zip(graph.weights()).enumerate() {
        let weight = if is_weighted { format!(" w={weight}") } else { String::new() };
        let neighbours: String = row.members().map(|other| format!(" {other}")).collect();
        output.print(&format!("{vertex:2}{weight} ->{neighbours}\n"));
    }
    output.print(&fault(graph).as_deref().map(warning).unwrap_or_default());
}

fn summary(graph: &CGraph) -> String {
    let kind = match graph.common_weight() {
        Some(1) => "Unweighted",
        Some(_) => "Semi-weighted",
        None => "Weighted",
    };
    let (order, edges, density) = (graph.order(), graph.edge_count(), graph.density());
    format!("{kind} graph has {order} vertices, {edges} edges (density {density:.2}).\n")
}

fn warning(fault: &str) -> String {
    format!("The graph is faulty: {fault}.\n")
}

/// The first rule that `graph` breaks.
fn fault(graph: &CGraph) -> Option<String> {
    let (rows, weights) = (graph.rows(), graph.weights());
    for (vertex, row) in rows.iter().enumerate() {
        if row.capacity() < rows.len() {
            return Some(format!("the set of vertex {vertex} is too small"));
        }
        let is_mirrored = |other: usize| rows.get(other).is_some_and(|row| row.contains(vertex));
        if let Some(other) = row.members().find(|&other| other == vertex || !is_mirrored(other)) {
            return Some(format!("the edge from {vertex} to {other} is a loop, or has one end"));
        }
    }
    if let Some(vertex) = weights.iter().position(|&weight| weight <= 0) {
        return Some(format!("the weight of vertex {vertex} is not positive"));
    }
    let total: i64 = weights.iter().copied().map(i64::from).sum();
    (total >= c_int::MAX.into()).then(|| format!("its weights total {total}, not under INT_MAX"))
}
