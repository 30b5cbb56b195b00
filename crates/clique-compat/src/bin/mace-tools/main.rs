//! Drop-ins for the six Perl scripts that come with MACE.

mod graphs;
mod names;
mod separator;

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, bail};
use clique_compat::{Output, Program, Text};

use crate::graphs::Pairing;
use crate::separator::Separator;

const TOOLS: Program = Program { name: "mace-tools", failure: 1 };

const USAGE: &str = "\
usage: mace-tools COMMAND [ARGUMENTS] < INPUT > OUTPUT

  transnum TABLE [SEP]      turn names into numbers, and write which is which to TABLE
  untransnum TABLE          turn those numbers back into names
  transgrh [b|B|d|D] [SEP]  turn a list of edges into a graph for mace
                            b: bipartite, d: directed; B, D: the same, second number first
  sortgrhid [SEP]           turn lines that start with their vertex into a graph for mace
  compgrh [b] [SEP]         write the complement of a graph; b: of a bipartite one
  sortout [SEP]             sort each clique, and then the lines

SEP is what stands between two vertices. A link named after a script, such as
transgrh.pl, runs that command.";

fn main() -> ExitCode {
    let mut words: Vec<OsString> = env::args_os().collect();
    let script = words.first().and_then(|program| Path::new(program).file_name()?.to_str());
    if !script.is_some_and(|name| name.ends_with(".pl") || is_command(name)) {
        words.drain(..words.len().min(1));
    }
    TOOLS.exit(run(&words))
}

fn is_command(name: &str) -> bool {
    ["compgrh", "sortgrhid", "sortout", "transgrh", "transnum", "untransnum"].contains(&name)
}

fn run(words: &[OsString]) -> Result<()> {
    let Some((command, arguments)) = words.split_first() else { bail!(USAGE) };
    let command = Path::new(command).file_stem().unwrap_or_default().to_string_lossy();
    if words.iter().any(|word| word == "-h" || word == "--help") {
        return Output::standard().write(format!("{USAGE}\n"));
    }
    let (pairing, rest) = match arguments.first().and_then(|word| Pairing::named(word.to_str()?)) {
        Some(pairing) => (pairing, &arguments[1..]),
        None => (Pairing::Undirected, arguments),
    };
    let input = Text::standard_input;
    let with_separator = |tool: &dyn Fn(&Text, &Separator) -> Result<()>| {
        let text = input()?;
        tool(&text, &rest.first().map_or_else(|| Separator::used_in(&text), Separator::given))
    };
    match (&*command, arguments, pairing, rest.len()) {
        ("transnum", [table], ..) => names::number(&input()?, table.as_ref(), &Separator::Space),
        ("transnum", [table, separator], ..) => {
            names::number(&input()?, table.as_ref(), &Separator::given(separator))
        }
        ("untransnum", [table], ..) => names::restore(&input()?, &Text::read(table.as_ref())?),
        ("transgrh", _, _, ..=1) => {
            with_separator(&|text, separator| graphs::from_edges(text, pairing, separator))
        }
        ("sortgrhid", _, Pairing::Undirected, ..=1) => with_separator(&graphs::from_labelled_rows),
        ("compgrh", _, Pairing::Undirected, ..=1) => with_separator(&graphs::complement),
        ("compgrh", _, Pairing::Bipartite { .. }, ..=1) => {
            with_separator(&graphs::bipartite_complement)
        }
        ("sortout", _, Pairing::Undirected, ..=1) => with_separator(&names::sort),
        _ if is_command(&command) => bail!("{command} does not take {arguments:?}\n{USAGE}"),
        _ => bail!("there is no command {command:?}\n{USAGE}"),
    }
}
