//! graph6: the order, then the upper triangle by columns, six bits to a printable character.

use std::io;

use clique_core::Vertex;

use crate::draft::Draft;
use crate::error::Result;
use crate::output::Output;
use crate::text::{Lines, Words};
use crate::{Error, ErrorKind, Format, GraphFile, Note, limits};

pub(crate) const SIGNATURE: &[u8] = b">>graph6<<";

/// The character for six zero bits.
const ZERO: u8 = b'?';

/// Whether `line` is a graph: the right characters, and as many as its order asks for.
pub(crate) fn is_graph(line: &[u8]) -> bool {
    let code = code(line);
    code.iter().all(is_sextet)
        && split_order(code).is_some_and(|(order, bits)| length(order) == bits.len() as u128)
}

pub(crate) fn read(mut lines: Lines) -> Result<GraphFile> {
    let mut draft = Draft::new(lines.options);
    // The fault of a line that is a title, should a graph follow it.
    let (mut is_found, mut fault) = (false, None);
    while let Some(line) = lines.next()? {
        let code = code(line.text);
        if code.is_empty() {
            continue;
        }
        let error = match (is_found, is_graph(code)) {
            (true, true) => {
                let message = "expected one graph, found several: put each in a file of its own";
                Error::new(ErrorKind::Syntax, message)
            }
            (true, false) => Error::expected("the end of the file", code),
            (false, _) => match read_graph(code, &mut draft) {
                Ok(()) => {
                    is_found = true;
                    continue;
                }
                Err(error) if fault.is_none() && !is_graph(code) => {
                    draft.notes.push(Note::skipped("title", line).in_doubt("it is not a graph"));
                    fault = Some(error.at(line.number));
                    continue;
                }
                Err(error) => error,
            },
        };
        return Err(error.at(line.number));
    }
    if !is_found {
        return Err(fault.unwrap_or_else(|| Error::expected("a line of graph6", b"")));
    }
    draft.finish_numbered(Format::Graph6, 0)
}

fn read_graph(code: &[u8], draft: &mut Draft) -> Result<()> {
    if let Some(stray) = code.iter().position(|byte| !is_sextet(byte)) {
        let expected = "the characters ? to ~ of graph6 (sparse6 and digraph6 are not read)";
        return Err(Error::expected(expected, &code[stray..]));
    }
    let (order, bits) = split_order(code).ok_or_else(|| Error::expected("the order", code))?;
    limits::within(order, limits::GRAPH6_ORDER, "vertices for graph6")?;
    let (expected, found) = (length(order), bits.len() as u128);
    if found != expected {
        let kind = if found < expected { ErrorKind::CutShort } else { ErrorKind::Syntax };
        let message = format!("expected {expected} characters for {order} vertices, found {found}");
        return Err(Error::new(kind, message));
    }
    draft.declare_vertices(order)?;
    let mut bits =
        bits.iter().flat_map(|byte| (0..6).rev().map(move |bit| (byte - ZERO) >> bit & 1));
    for column in 0..order as Vertex {
        draft.options.poll()?;
        for (row, _) in (0..column).zip(&mut bits).filter(|&(_, bit)| bit == 1) {
            draft.add_edge(row, column)?;
        }
    }
    Ok(())
}

fn code(line: &[u8]) -> &[u8] {
    // The `;` of incremental sparse6 is not padding.
    let line = if matches!(line, [b';', ZERO..=b'~', ..]) { line } else { Words::new(line).rest() };
    match line.split_at_checked(SIGNATURE.len()) {
        Some((start, code)) if start.eq_ignore_ascii_case(SIGNATURE) => code,
        _ => line,
    }
}

fn is_sextet(byte: &u8) -> bool {
    (ZERO..=b'~').contains(byte)
}

/// `code` holds only sextets.
fn split_order(code: &[u8]) -> Option<(u64, &[u8])> {
    let (digits, bits) = match code {
        [b'~', b'~', rest @ ..] => rest.split_at_checked(6)?,
        [b'~', rest @ ..] => rest.split_at_checked(3)?,
        _ => code.split_at_checked(1)?,
    };
    Some((digits.iter().fold(0, |order, digit| order << 6 | u64::from(digit - ZERO)), bits))
}

/// The number of characters for the triangle.
fn length(order: u64) -> u128 {
    (u128::from(order) * u128::from(order.saturating_sub(1)) / 2).div_ceil(6)
}

pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let order = file.graph.vertex_count();
    let sextet = |shift: usize| ZERO + (order >> shift & 63) as u8;
    match order {
        0..63 => output.text([sextet(0)])?,
        _ => output.text([b'~', sextet(12), sextet(6), sextet(0)])?,
    };
    let mut bits = vec![ZERO; length(order as u64) as usize];
    for (row, column) in file.graph.edges() {
        let place = column as usize * (column as usize - 1) / 2 + row as usize;
        bits[place / 6] += 32 >> (place % 6);
    }
    output.text(bits)?.text("\n").map(drop)
}
