//! graph6: the order, then the upper triangle by columns, six bits to a printable character.

use std::io;

use clique_core::Vertex;

use super::sextets::{self, ZERO};
use crate::draft::Draft;
use crate::error::Result;
use crate::output::Output;
use crate::{Error, ErrorKind, GraphFile, limits};

/// Whether `code` is a graph: the right characters, and as many as its order asks for.
pub(super) fn is_graph(code: &[u8]) -> bool {
    sextets::split_order(code).is_ok_and(|(order, bits)| length(order) == bits.len() as u128)
}

pub(super) fn read(code: &[u8], draft: &mut Draft) -> Result<()> {
    let (order, bits) = sextets::split_order(code)?;
    limits::within(order, limits::GRAPH6_ORDER, "vertices for graph6")?;
    let (expected, found) = (length(order), bits.len() as u128);
    if found != expected {
        let kind = if found < expected { ErrorKind::CutShort } else { ErrorKind::Syntax };
        let message = format!("expected {expected} characters for {order} vertices, found {found}");
        return Err(Error::new(kind, message));
    }
    draft.declare_vertices(order)?;
    draft.edges.reserve_exact((6 * bits.len()).min(1 << 12));
    // The cells of `column` are the bits from `top` on.
    let (mut column, mut top) = (0, 0);
    for (index, sextets) in (0..).zip(bits.chunks(10)) {
        if index % 4096 == 4095 {
            draft.options.poll()?;
        }
        for place in sextets::ones(sextets).map(|place| 60 * index + u64::from(place)) {
            while place >= top + column {
                (top, column) = (top + column, column + 1);
            }
            if column < order {
                draft.add_edge((place - top) as Vertex, column as Vertex)?;
            }
        }
    }
    Ok(())
}

/// The number of characters for the triangle.
fn length(order: u64) -> u128 {
    (u128::from(order) * u128::from(order.saturating_sub(1)) / 2).div_ceil(6)
}

pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let order = file.graph.vertex_count() as u64;
    let mut bits = vec![ZERO; length(order) as usize];
    for (row, column) in file.graph.edges() {
        let place = column as usize * (column as usize - 1) / 2 + row as usize;
        bits[place / 6] += 32 >> (place % 6);
    }
    output.text(sextets::of_order(order))?.text(bits)?.text("\n").map(drop)
}
