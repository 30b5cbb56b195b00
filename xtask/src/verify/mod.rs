//! `cargo xtask verify`: every registered algorithm against brute force, known answers and the rest.

mod answer;
mod ask;
mod cases;
mod evidence;
mod examine;
mod families;
mod files;
mod jobs;
mod proofs;
mod recipes;
mod samples;
mod shrink;
mod solver;
mod tally;
#[cfg(test)]
mod tests;
mod truth;

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use cliques::Algorithm;

use self::examine::{Fault, Sample};
use self::solver::{Setting, Solver};
use self::tally::Tally;
use crate::workspace;

/// Checks every algorithm against brute force, known answers and the other algorithms.
#[derive(Debug, clap::Args)]
pub(crate) struct Arguments {
    /// Also check the graphs of DIR/answers.tsv, and the files of DIR/saved/cases.tsv
    #[arg(long, value_name = "DIR", required_if_eq_any([("stage", "corpus"), ("stage", "saved")]))]
    corpus: Option<PathBuf>,
    /// The time for one search of a graph of the corpus; what needs more is skipped
    #[arg(long, value_name = "SECONDS", default_value = "0.2", value_parser = crate::seconds)]
    budget: Duration,
    /// The seed of the random graphs and questions
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Draw random graphs for this long
    #[arg(long, default_value = "0.5", value_parser = crate::minutes)]
    minutes: Duration,
    /// Only these algorithms [default: all]
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    algorithm: Vec<Algorithm>,
    /// Only these kinds of graph [default: all]
    #[arg(long, value_enum, value_delimiter = ',')]
    stage: Vec<Stage>,
    /// Only ask again the question that a fault saved in this file
    #[arg(long, value_name = "FILE", exclusive = true)]
    replay: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Stage {
    /// Every labelled graph of up to 6 vertices
    Labelled,
    /// Families with known answers
    Families,
    /// The fixtures, through every format
    Fixtures,
    /// Seeded random graphs
    Random,
    /// The files of --corpus as other programs save them
    Saved,
    /// The graphs of --corpus
    Corpus,
    /// Proofs of random graphs, checked by `veripb`
    Proofs,
}

type Samples<'a> = Box<dyn Iterator<Item = Result<Sample>> + Send + 'a>;

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let chosen = if arguments.algorithm.is_empty() { Algorithm::ALL } else { &arguments.algorithm };
    let mut solvers: Vec<_> = chosen.iter().map(|algorithm| algorithm as &dyn Solver).collect();
    let jobs = Vec::from_iter(chosen.iter().copied().filter_map(jobs::Jobs::of));
    solvers.extend(jobs.iter().map(|jobs| jobs as &dyn Solver));
    if let Some(path) = &arguments.replay {
        return evidence::replay(path, &solvers);
    }
    let Arguments { seed, minutes, budget, .. } = *arguments;
    let mut stages = vec![
        (Stage::Labelled, samples::labelled(seed)),
        (Stage::Families, families::samples(seed)?),
        (Stage::Fixtures, files::fixtures(seed)?),
        (Stage::Random, samples::random(seed, minutes)),
    ];
    if let Some(folder) = &arguments.corpus {
        stages.push((Stage::Saved, cases::samples(folder.join("saved"), budget)?));
        stages.push((Stage::Corpus, files::corpus(folder, budget)?));
    }
    stages.retain(|(stage, _)| arguments.stage.is_empty() || arguments.stage.contains(stage));
    println!("Seed {seed}; {}.", Setting::overview());
    let (folder, has_samples) = (workspace::output_folder("verify"), !stages.is_empty());
    let tally = verify(stages, &solvers, &folder)?;
    if arguments.stage.contains(&Stage::Proofs)
        || arguments.stage.is_empty() && proofs::has_checker()
    {
        let (started, checked) = (Instant::now(), proofs::check(seed, &folder)?);
        println!("Proofs: {checked}, in {:.1} s", started.elapsed().as_secs_f64());
    } else if arguments.stage.is_empty() {
        println!("Proofs: skipped, for want of `cargo install --locked veripb`");
    }
    if has_samples {
        println!("\n{}", tally.matrix(&solvers));
    }
    // A single stage need not ask every question.
    let is_covered = !arguments.stage.is_empty() || !tally.has_gap(&solvers);
    ensure!(is_covered, "an algorithm never answered one of its questions");
    println!("No disagreement.");
    Ok(())
}

/// Prints what was checked. A fault is shrunk, saved in `folder`, and returned as the error.
fn verify(stages: Vec<(Stage, Samples)>, solvers: &[&dyn Solver], folder: &Path) -> Result<Tally> {
    let mut total = Tally::default();
    for (stage, samples) in stages {
        let started = Instant::now();
        match examine_all(samples, solvers) {
            Ok(tally) => {
                println!("{stage:?}: {tally}, in {:.1} s", started.elapsed().as_secs_f64());
                tally.skipped().for_each(|line| println!("    skipped {line}"));
                total.absorb(tally);
            }
            Err(Setback::Fault(fault)) => {
                eprintln!(
                    "Shrinking a fault of {}: {}",
                    fault.trial.suspect.name(),
                    fault.complaint
                );
                bail!(evidence::save(&fault.shrunk(), folder)?);
            }
            Err(Setback::Input(error)) => return Err(error),
        }
    }
    Ok(total)
}

enum Setback<'s> {
    Fault(Box<Fault<'s>>),
    /// A graph could not be made, or was misread.
    Input(anyhow::Error),
}

/// Examines the samples on every core, until the first setback.
fn examine_all<'s>(samples: Samples, solvers: &[&'s dyn Solver]) -> Result<Tally, Setback<'s>> {
    let queue = Mutex::new(Some(samples));
    let queue = || queue.lock().expect("making a sample does not panic");
    let next = || queue().as_mut()?.next();
    let work = || {
        let mut tally = Tally::default();
        let mut examine = |sample: Result<Sample>| {
            sample.map_err(Setback::Input)?.examine(solvers, &mut tally).map_err(Setback::Fault)
        };
        std::iter::from_fn(next).try_for_each(&mut examine).inspect_err(|_| *queue() = None)?;
        Ok(tally)
    };
    thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        workers.into_iter().try_fold(Tally::default(), |mut total, worker| {
            total.absorb(worker.join().expect("the panics of algorithms are caught")?);
            Ok(total)
        })
    })
}

/// Each of a batch of samples, or the one error.
fn each(batch: Result<impl IntoIterator<Item = Sample>>) -> Vec<Result<Sample>> {
    batch.map_or_else(|error| vec![Err(error)], |batch| batch.into_iter().map(Ok).collect())
}
