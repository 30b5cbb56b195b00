//! sparse6: `:`, the order, then steps of one bit and one vertex number. The bit moves on to the
//! next vertex. A number past the current vertex jumps there, and any other is an edge to it.

use std::io;

use clique_core::Vertex;

use super::sextets::{self, ZERO};
use crate::GraphFile;
use crate::draft::Draft;
use crate::error::Result;
use crate::output::Output;

/// `code` is without its `:`.
pub(super) fn read(code: &[u8], draft: &mut Draft) -> Result<()> {
    let (order, steps) = sextets::split_order(code)?;
    draft.declare_vertices(order)?;
    let width = number_width(order);
    let count = 6 * steps.len() / (width as usize + 1);
    draft.edges.reserve_exact(count.min(1 << 12));
    let (mut bits, mut current) = (sextets::bits(steps), 0);
    for step in 1..=count {
        if step.is_multiple_of(1 << 16) {
            draft.options.poll()?;
        }
        current += u64::from(bits.next() == Some(true));
        let number =
            bits.by_ref().take(width as usize).fold(0, |sum, bit| 2 * sum + u64::from(bit));
        if number > current {
            current = number;
        } else if current < order {
            draft.add_edge(number as Vertex, current as Vertex)?;
        }
    }
    Ok(())
}

/// The bits that the last vertex needs.
fn number_width(order: u64) -> u32 {
    u64::BITS - order.saturating_sub(1).leading_zeros()
}

pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let (graph, order) = (&file.graph, file.graph.vertex_count() as u64);
    output.text(":")?.text(sextets::of_order(order))?;
    let (width, mut current) = (number_width(order), 0);
    let mut bits = Bits { output, pending: 0, count: 0 };
    for vertex in graph.vertices() {
        for &other in graph.neighbours(vertex).iter().take_while(|&&other| other < vertex) {
            if vertex > current + 1 {
                bits.push(1 << width | u64::from(vertex), width + 1)?;
                current = vertex;
            }
            bits.push(u64::from(vertex - current) << width | u64::from(other), width + 1)?;
            current = vertex;
        }
    }
    // Ones alone would here read as a step to the last vertex, and a loop on it.
    let padding = (6 - bits.count) % 6;
    let needs_zero = order == 1 << width && u64::from(current) + 2 == order && padding > width;
    bits.push((1 << (padding - u32::from(needs_zero))) - 1, padding)?;
    output.text("\n").map(drop)
}

struct Bits<'a, 'b> {
    output: &'a mut Output<'b>,
    /// Its lowest `count` bits are not yet written.
    pending: u64,
    count: u32,
}

impl Bits<'_, '_> {
    fn push(&mut self, value: u64, width: u32) -> io::Result<()> {
        (self.pending, self.count) = (self.pending << width | value, self.count + width);
        while self.count >= 6 {
            self.count -= 6;
            self.output.text([ZERO + (self.pending >> self.count & 63) as u8])?;
        }
        Ok(())
    }
}
