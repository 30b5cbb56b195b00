//! Binary DIMACS: the length of a text preamble, the preamble, then a row of bits for each vertex.

use std::io::{self, Read, Write};

use clique_core::Vertex;

use super::dimacs::{self, Reader};
use crate::error::{AtLine, Result};
use crate::output::Output;
use crate::text::{Line, Lines, integer, lines_of};
use crate::{Error, Format, GraphFile, Note, limits};

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let options = lines.options;
    let first = lines.next()?.map_or(&[][..], |line| line.text.trim_ascii());
    let length =
        integer(first).ok_or_else(|| Error::expected("the length of the preamble", first).at(1))?;
    limits::within(length, limits::LINE_BYTES, "bytes of preamble").at(1)?;
    let allowance = lines.source.allowance.clone();
    let (mut bytes, mut block) = (lines.into_bytes(), Vec::new());
    read_block(&mut bytes, length, &mut block, || "the preamble".to_owned())?;
    let mut reader = Reader::new(options);
    for (text, number) in lines_of(&block).zip(2..) {
        reader.line(Line { text, number }).at(number)?;
    }
    reader.problem()?;
    let order = reader.draft.vertex_count as u64;
    limits::within_matrix(order)?;
    allowance.raise_for_matrix(order);
    reader.draft.is_undirected = true;
    for row in 0..order as Vertex {
        options.poll()?;
        read_block(&mut bytes, (row / 8 + 1).into(), &mut block, || {
            format!("row {} of {order}", row + 1)
        })?;
        block.resize(block.len().next_multiple_of(8), 0);
        for (first, word) in (0..).step_by(64).zip(block.as_chunks().0) {
            let mut bits = u64::from_be_bytes(*word).reverse_bits();
            while bits != 0 && first + bits.trailing_zeros() <= row {
                reader.draft.add_edge(row, first + bits.trailing_zeros())?;
                bits &= bits - 1;
            }
        }
    }
    if bytes.read(&mut [0])? > 0 {
        reader.draft.notes.push(Note::warning("skipped what follows the last row of the matrix"));
    }
    reader.finish(Format::DimacsBinary)
}

fn read_block(
    bytes: impl Read,
    length: u64,
    block: &mut Vec<u8>,
    what: impl Fn() -> String,
) -> Result<()> {
    block.clear();
    let found = bytes.take(length).read_to_end(block)?;
    if (found as u64) < length {
        return Err(Error::ends_early(&format!("{length} bytes for {}", what()), found));
    }
    Ok(())
}

pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let mut block = Vec::new();
    dimacs::write_preamble(file, &mut block)?;
    writeln!(output, "{}", block.len())?;
    output.write_all(&block)?;
    for row in file.graph.vertices() {
        block.clear();
        block.resize(row as usize / 8 + 1, 0);
        for &column in file.graph.neighbours(row).iter().take_while(|&&column| column < row) {
            block[column as usize / 8] |= 0x80 >> (column % 8);
        }
        output.write_all(&block)?;
    }
    Ok(())
}
