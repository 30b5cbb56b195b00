//! A drop-in for `crgraph`, which makes random input for Suurjaak's `cliques`.

use std::env;
use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};
use clique_compat::{Program, setting};
use clique_formats::{Format, GraphFile};
use suurjaak::Suurjaak;

const CRGRAPH: Program = Program { name: "crgraph", failure: 255 };

const USAGE: &str = "\
usage: crgraph OUTPUT N P
Writes the table of a graph on N vertices, each pair joined with probability P.
Every run gives another graph, unless CLIQUE_SEED is set to a number.";

fn main() -> ExitCode {
    CRGRAPH.exit(run())
}

fn run() -> Result<()> {
    let [path, n, p] = &env::args_os().skip(1).collect::<Vec<_>>()[..] else { bail!(USAGE) };
    let vertex_count: usize = (n.to_string_lossy().parse().ok().filter(|&count| count > 0))
        .with_context(|| format!("expected a number of vertices from 1, found {n:?}"))?;
    let limit = Suurjaak::MAX_VERTICES;
    ensure!(vertex_count <= limit, "{vertex_count} vertices are more than the limit of {limit}");
    let probability = (p.to_string_lossy().replace(',', ".").parse().ok())
        .with_context(|| format!("expected a probability from 0 to 1, found {p:?}"))?;
    let seed = setting("CLIQUE_SEED")?.unwrap_or_else(|| RandomState::new().hash_one(()));
    let graph = GraphFile::new(clique_generate::uniform(vertex_count, probability, seed)?);

    let cannot_write = || format!("cannot write {}", path.display());
    let file = File::create(path).with_context(cannot_write)?;
    clique_formats::write(&graph, Format::Matrix, file).map(drop).with_context(cannot_write)
}
