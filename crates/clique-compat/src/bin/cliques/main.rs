//! A drop-in for Suurjaak's `cliques`.

mod table;

use std::env;
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, bail};
use chrono::Local;
use clique_compat::{Output, Program, Text, push_numbers};
use cliques::{Algorithm, Graph, Query, Search};

const CLIQUES: Program = Program { name: "cliques", failure: 255 };

const USAGE: &str = "\
usage: cliques INPUT OUTPUT
Writes a report of the maximal cliques of a graph. INPUT has the number of
vertices twice, then a symmetric table of 0 and 1 with zeros on its diagonal.";

fn main() -> ExitCode {
    CLIQUES.exit(run())
}

fn run() -> Result<()> {
    let [input, output] = &env::args_os().skip(1).collect::<Vec<_>>()[..] else { bail!(USAGE) };
    let (input, output) = (Path::new(input), Path::new(output));
    report(&table::parse(&Text::read(input)?)?, input, output)
}

fn report(graph: &Graph, input: &Path, path: &Path) -> Result<()> {
    let output = Output::create(path)?;
    output.write(format!("Analysis started at {}\n", now()))?;
    for (role, file) in [("Input", input), ("Output", path)] {
        let name = file.as_os_str().as_encoded_bytes();
        output.write([role.as_bytes(), b" file name : ", name, b"\n"].concat())?;
    }
    let points = graph.vertex_count();
    output.write(format!("\nThe graph has {points} points.\nMaximum cliques are : \n"))?;

    let mut printer = output.printer();
    let not_isolated = Query::maximal().min_size(2);
    let listed =
        Search::new(graph).algorithm(Algorithm::Suurjaak).list(&not_isolated, |clique| {
            printer.line(|text| {
                text.push(b'{');
                push_numbers(text, clique.iter().map(|vertex| vertex + 1), b", ");
                text.push(b'}');
            })
        })?;
    printer.finish()?;

    output.write(format!("\nNumber of maximum cliques found : {}\n", listed.cliques))?;
    output.write(format!("Analysis finished at {}\n", now()))
}

/// The local time, as C's `asctime` has it.
fn now() -> String {
    Local::now().format("%a %b %e %H:%M:%S %Y").to_string()
}
