//! A fault on disk: the graph as DIMACS, and beside it the question as JSON.

use std::fs::{self, File};
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use clique_core::internal::CpuPath;
use clique_formats::{Format, GraphFile, ReadOptions};
use serde::{Deserialize, Serialize};

use super::ask::Ask;
use super::examine::{Fault, Trial};
use super::solver::{Setting, Solver};

const PATIENCE: Duration = Duration::from_secs(60);

#[derive(Serialize, Deserialize)]
struct Question {
    suspect: String,
    witness: Option<String>,
    cpu: String,
    threads: usize,
    ask: Ask,
    known: Option<String>,
}

/// Saves the fault, and returns an account of it with the commands that show it.
pub(super) fn save(Fault { trial, complaint }: &Fault, folder: &Path) -> Result<String> {
    let Trial { origin, graph, ask, setting: Setting { cpu, threads }, .. } = trial;
    let suspect = trial.suspect.name();
    let question = Question {
        suspect: suspect.to_owned(),
        witness: trial.witness.map(|witness| witness.name().to_owned()),
        cpu: cpu.to_string(),
        threads: *threads,
        ask: ask.clone(),
        known: trial.known.clone(),
    };
    let [graph_path, question_path] =
        ["clq", "json"].map(|extension| folder.join(suspect).with_extension(extension));
    let write = || -> Result<()> {
        fs::create_dir_all(folder)?;
        let file = GraphFile::new(graph.clone());
        clique_formats::write(&file, Format::Dimacs, File::create(&graph_path)?)?;
        Ok(fs::write(&question_path, serde_json::to_string_pretty(&question)? + "\n")?)
    };
    write().with_context(|| format!("{suspect} is wrong, and {folder:?} cannot be written"))?;

    let (vertices, edges) = (graph.vertex_count(), graph.edge_count());
    let standard = question.witness.as_deref().unwrap_or("brute force");
    let mut account = format!(
        "{suspect} disagrees with {standard} on {origin}: {complaint}\n\
         The graph, shrunk to {vertices} vertices and {edges} edges, is saved. To see the fault:\n    \
         cargo xtask verify --replay {}",
        question_path.display()
    );
    if let Some(arguments) = ask.arguments() {
        account += &format!(
            "\n    {}={cpu} clique {arguments} --algorithm {suspect} --threads {threads} {}",
            CpuPath::VARIABLE,
            graph_path.display()
        );
    }
    Ok(account)
}

/// Asks a saved question again. It is an error if the answer is still wrong.
pub(super) fn replay(path: &Path, solvers: &[&dyn Solver]) -> Result<()> {
    let read = || anyhow::Ok(serde_json::from_slice(&fs::read(path)?)?);
    let Question { suspect, witness, cpu, threads, ask, known } =
        read().with_context(|| format!("cannot read {}", path.display()))?;
    let file = clique_formats::read_path(path.with_extension("clq"), &ReadOptions::new())?;
    let solver = |name: String| {
        let found = solvers.iter().find(|solver| solver.name() == name);
        found.copied().with_context(|| format!("there is no algorithm named {name}"))
    };
    let cpu = CpuPath::named(&cpu).with_context(|| format!("there is no CPU path named {cpu}"))?;
    let saved = Trial {
        origin: path.display().to_string(),
        graph: file.graph().clone(),
        ask,
        known,
        setting: Setting { cpu, threads },
        suspect: solver(suspect)?,
        witness: witness.map(solver).transpose()?,
    };
    if let Some(Fault { trial, complaint }) = saved.recur(PATIENCE) {
        bail!("{} is wrong: {complaint}\n{:?}", trial.suspect.name(), trial.ask);
    }
    println!("The fault does not show.");
    Ok(())
}
