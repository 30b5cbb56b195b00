//! A drop-in for Knuth's MAXCLIQUES.

use std::env;
use std::process::ExitCode;

use anyhow::{Result, anyhow};
use clique_compat::{Output, Program};
use clique_formats::{Format, GraphFile, ReadOptions};
use cliques::Options;
use moody_hollis::MoodyHollis;

/// The original exits with -3 for a graph that is too large for it.
const MAXCLIQUES: Program = Program { name: "maxcliques", failure: 253 };
const USAGE: u8 = 255;
const UNREADABLE: u8 = 254;

fn main() -> ExitCode {
    let [path] = &env::args_os().skip(1).collect::<Vec<_>>()[..] else {
        let usage = "usage: maxcliques GRAPH.gb\nLists the maximal cliques of a GraphBase file.";
        return MAXCLIQUES.fail(USAGE, &anyhow!(usage));
    };
    // The order of the cliques, and their cost, depend on the order of the vertices.
    let options = ReadOptions::new().format(Format::GraphBase).file_order(true);
    match clique_formats::read_path(path, &options) {
        Ok(file) => MAXCLIQUES.exit(report(&file)),
        Err(error) => MAXCLIQUES.fail(UNREADABLE, &error.into()),
    }
}

fn report(file: &GraphFile) -> Result<()> {
    MAXCLIQUES.relay_warnings(file);
    let run = MoodyHollis::new().measure(file.graph(), &Options::new())?;
    let (id, count) = (file.id().unwrap_or_default(), run.cliques.len());
    let output = Output::standard();
    output.write(format!("Graph {id} has {count} maximal cliques:\n"))?;
    output.printer().lines(&run.cliques, |text, clique| {
        for &vertex in clique {
            text.push(b' ');
            text.extend_from_slice(file.names().original(vertex).as_bytes());
        }
    })?;
    let (mems, words) = (run.mems, run.workspace_words);
    let cost = format!("(The computation took {mems} mems, using {words} words of workspace.)\n");
    output.write(cost)
}
