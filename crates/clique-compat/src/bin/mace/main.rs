//! A drop-in for Uno's MACE.

mod arguments;
mod listing;

use std::env;
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clique_compat::{Output, Program, Row, Text};
use clique_formats::{Format, GraphFile, ReadOptions};
use cliques::{Count, Graph, GraphBuilder, Search};

use crate::arguments::Arguments;
use crate::listing::{Tally, list};

const MACE: Program = Program { name: "mace", failure: 1 };

/// What building a graph takes, beside its list of edges.
const BYTES_FOR_A_VERTEX: u64 = 24;
/// For that list, and again for building the graph.
const BYTES_FOR_AN_EDGE: u64 = 8;

fn main() -> ExitCode {
    MACE.exit(Arguments::parse(env::args_os().skip(1)).and_then(|arguments| run(&arguments)))
}

fn run(arguments: &Arguments) -> Result<ExitCode> {
    let read = if arguments.is_edge_list { read_edges } else { read_lists };
    let graph = read(&arguments.graph)?;
    let table = arguments.table.as_deref().map(|path| read_table(path, &graph)).transpose()?;
    if arguments.shows_graph {
        let (vertices, edges) = (graph.vertex_count(), graph.edge_count());
        MACE.say(format_args!("searching {vertices} vertices and {edges} edges"));
    }
    let options = MACE.options()?;
    let options = if arguments.shows_progress { MACE.with_progress(options) } else { options };
    let search = Search::new(&graph).options(options);

    let tally = if arguments.output.is_none() && arguments.limit.is_none() {
        Tally { by_size: search.count(&arguments.query)?.by_size, is_cut_short: false }
    } else {
        list(&search, arguments, table.as_deref(), &open_output(arguments)?)?
    };
    let total: Count = tally.by_size.iter().sum();
    if arguments.shows_progress || tally.is_cut_short && arguments.shows_counts {
        let end = if tally.is_cut_short { "stopped" } else { "finished" };
        MACE.say(format_args!("{end} after {total} cliques"));
    }
    if arguments.shows_counts && !total.is_zero() {
        let lines = [&total].into_iter().chain(&tally.by_size).map(|count| format!("{count}\n"));
        Output::standard().write(lines.collect::<String>())?;
    }
    Ok(if tally.is_cut_short { MACE.failure.into() } else { ExitCode::SUCCESS })
}

fn read_lists(path: &Path) -> Result<Graph> {
    let options = ReadOptions::new().format(Format::Mace).expect_empty_rows();
    let file = clique_formats::read_path(path, &options)?;
    MACE.relay_warnings(&file);
    Ok(file.graph().clone())
}

/// Unlike in [`Format::Edges`], the numbers are positions: one that is left out is a vertex too.
fn read_edges(path: &Path) -> Result<Graph> {
    let text = Text::read(path)?;
    let lines = text.bytes().iter().filter(|&&byte| byte == b'\n').count() as u64;
    GraphFile::afford(lines * BYTES_FOR_AN_EDGE)?;
    let mut builder = GraphBuilder::new(0)?;
    for row in text.records() {
        let (u, v) = row.edge()?;
        builder.grow_to(u.max(v) as usize + 1)?;
        builder.add_edge(u, v)?;
    }
    GraphFile::afford(
        builder.vertex_count() as u64 * BYTES_FOR_A_VERTEX + lines * BYTES_FOR_AN_EDGE,
    )?;
    Ok(builder.build()?)
}

/// The number that each vertex is printed as.
fn read_table(path: &Path, graph: &Graph) -> Result<Vec<u64>> {
    let table: Vec<u64> = Text::read(path)?.rows().flat_map(Row::numbers).collect::<Result<_>>()?;
    let (name, found, needed) = (path.display(), table.len(), graph.vertex_count());
    ensure!(
        found >= needed,
        "{name}: expected a number for each of {needed} vertices, found {found}"
    );
    Ok(table)
}

fn open_output(arguments: &Arguments) -> Result<Output> {
    match &arguments.output {
        None => Ok(Output::nowhere()),
        Some(path) if path.as_os_str() == "-" => Ok(Output::standard()),
        Some(path) if arguments.appends => Output::append(path),
        Some(path) => Output::create(path),
    }
}
