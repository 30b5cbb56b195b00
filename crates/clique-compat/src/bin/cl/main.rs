//! A drop-in for `cl`, the program of Niskanen and Östergård's Cliquer.

mod arguments;
mod courier;
mod search;

use std::fs::File;
use std::io::{self, Read};
use std::ops::ControlFlow;
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};
use clap::Parser;
use clap::error::ErrorKind;
use clique_compat::{Output, Printer, Program, push_number, push_numbers};
use clique_formats::{Format, ReadOptions};
use cliques::{Graph, Vertex};

use crate::arguments::{Arguments, Request};
use crate::courier::{Courier, lock};

const CL: Program = Program { name: "cl", failure: 1 };
const CANNOT_OPEN: u8 = 2;

fn main() -> ExitCode {
    match Arguments::try_parse() {
        Ok(arguments) => CL.exit(run(&arguments)),
        Err(error) => CL.exit(explain(&error)),
    }
}

fn explain(error: &clap::Error) -> Result<()> {
    use ErrorKind::{DisplayHelp, DisplayHelpOnMissingArgumentOrSubcommand};
    let text = error.to_string();
    if !matches!(error.kind(), DisplayHelp | DisplayHelpOnMissingArgumentOrSubcommand) {
        bail!("{}", text.trim_start_matches("error: ").trim_end());
    }
    Output::standard().write(text)
}

fn run(arguments: &Arguments) -> Result<ExitCode> {
    let request = arguments.request()?;
    let name = arguments.file.display().to_string();
    let graph = if name == "-" {
        read(io::stdin().lock(), "standard input")?
    } else {
        match File::open(&arguments.file).with_context(|| format!("cannot open {name}")) {
            Ok(file) => read(file, &name)?,
            Err(error) => return Ok(CL.fail(CANNOT_OPEN, &error)),
        }
    };
    if arguments.quiet < 2 {
        let (vertices, edges) = (graph.vertex_count(), graph.edge_count());
        CL.say(format_args!("searching {vertices} vertices and {edges} edges"));
    }
    answer(arguments, request, &graph)?;
    Ok(ExitCode::SUCCESS)
}

/// Reads a graph, and refuses what Cliquer refuses.
fn read(reader: impl Read, name: &str) -> Result<Graph> {
    let options = ReadOptions::new().format(Format::Dimacs).ignore_counts(true);
    let file = clique_formats::read(reader, name, &options)?;
    CL.relay_warnings(&file);
    let graph = file.graph();
    ensure!(graph.vertex_count() > 0, "{name}: the graph has no vertices");
    ensure!(file.scale().places() == 0, "{name}: expected whole weights, found decimals");
    if let Some(index) = graph.weights().and_then(|weights| weights.iter().position(|&w| w == 0)) {
        bail!("{name}: expected positive weights, found 0 for vertex {}", index + 1);
    }
    Ok(graph.clone())
}

fn answer(arguments: &Arguments, request: Request, graph: &Graph) -> Result<()> {
    let searched = if arguments.unweighted { graph.without_weights() } else { graph.clone() };
    let search = search::configure(arguments, &searched)?;
    // Even a search by size prints the weights of the file.
    let print = |printer: &mut Printer, clique: &[Vertex]| {
        printer.line(|text| push_clique(text, graph, clique, arguments.from_0))
    };
    let output = Output::standard();
    let mut printer = output.printer();
    match request {
        Request::BestWeight => {
            let superlative = if arguments.unweighted { "Largest" } else { "Heaviest" };
            output.write(format!("{superlative} clique: {}\n", search.maximum()?.weight))?;
        }
        Request::OneBest => _ = print(&mut printer, &search.maximum()?.clique),
        Request::EveryBest => Courier::serve(&output, |courier| {
            let tray = courier.tray();
            search.optima(|clique| print(&mut lock(&tray), clique))
        })?,
        Request::One(query) => {
            let listed = search.list(&query, |clique| {
                print(&mut printer, clique)?;
                ControlFlow::Break(())
            })?;
            if listed.cliques == 0 && arguments.quiet < 2 {
                CL.say("no clique meets the request");
            }
        }
        Request::Every(query) => Courier::serve(&output, |courier| {
            search.fold(&query, || courier.tray(), |tray, clique| print(&mut lock(tray), clique))
        })?,
    }
    printer.finish()
}

/// Appends `size=3, weight=5:   1 2 3`.
fn push_clique(text: &mut Vec<u8>, graph: &Graph, clique: &[Vertex], from_0: bool) {
    text.extend_from_slice(b"size=");
    push_number(text, clique.len());
    text.extend_from_slice(b", weight=");
    push_number(text, graph.weight_of(clique));
    text.extend_from_slice(b":   ");
    push_numbers(text, clique.iter().map(|vertex| vertex + Vertex::from(!from_0)), b" ");
}
