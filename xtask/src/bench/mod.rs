//! `cargo xtask bench`: times `clique` beside other programs, or beside itself.

mod arguments;
mod call;
mod chart;
mod contender;
mod input;
mod measure;
mod peer;
mod report;
mod suite;
mod task;
mod watched;

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use self::arguments::Against;
pub(crate) use self::arguments::Arguments;
use self::call::Clock;
use self::contender::{Contender, Ours, Side};
use self::input::Inputs;
use self::measure::measure;
use self::report::{Results, Row, Table};
use self::suite::{Case, Suite};
use crate::workspace;

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let results = match &arguments.load {
        Some(path) => Results::load(path).inspect(|saved| print!("{saved}"))?,
        None => measure_suites(arguments)?,
    };
    if let Some(path) = &arguments.chart {
        let saved = arguments.save.as_deref().map(Results::load).transpose()?;
        let drawing = chart::draw(saved.as_ref().unwrap_or(&results))?;
        fs::write(path, drawing).with_context(|| format!("cannot write {}", path.display()))?;
    }
    let faults = results.our_faults();
    ensure!(faults == 0, "`clique` failed or was wrong in {faults} measurements");
    Ok(())
}

fn measure_suites(arguments: &Arguments) -> Result<Results> {
    let Arguments { filter, skip, .. } = arguments;
    let mut suites = match arguments.against {
        Against::Watched => watched::suites(&arguments.corpus)?,
        _ => suite::listed(arguments)?,
    };
    for suite in &mut suites {
        suite.cases.retain(|case| {
            let matches = |texts: &[String]| texts.iter().any(|text| case.name.contains(text));
            (filter.is_empty() || matches(filter)) && !matches(skip)
        });
    }
    suites.retain(|suite| !suite.cases.is_empty());
    ensure!(!suites.is_empty(), "no graph is left to measure");

    let clique = match &arguments.clique {
        Some(path) => std::path::absolute(path)?,
        None => workspace::build_release(&["clique-cli"])?,
    };
    let bench = Bench { arguments, clique };
    let tables = suites.iter().map(|suite| bench.table(suite).inspect(|table| println!("{table}")));
    Ok(Results { tables: tables.collect::<Result<_>>()? })
}

struct Bench<'a> {
    arguments: &'a Arguments,
    clique: PathBuf,
}

impl Bench<'_> {
    /// Each row is saved as soon as it is measured, so that a run can be interrupted.
    fn table(&self, suite: &Suite) -> Result<Table> {
        let mut table =
            Table { suite: suite.name.clone(), variation: self.variation(), rows: vec![] };
        for case in &suite.cases {
            table.rows.push(self.row(case).with_context(|| case.name.clone())?);
            self.arguments.save.iter().try_for_each(|path| table.save_into(path))?;
        }
        Ok(table)
    }

    fn variation(&self) -> Vec<String> {
        let Arguments { against, peer, algorithm, shuffle, list, .. } = *self.arguments;
        let mode = against.to_possible_value().filter(|_| against != Against::Peers);
        let flags = [
            mode.map(|mode| format!("--against {}", mode.get_name())),
            peer.map(|peer| format!("--peer {}", peer.name)),
            algorithm.map(|algorithm| format!("--algorithm {algorithm}")),
            shuffle.map(|seed| format!("--shuffle {seed}")),
            list.then(|| "--list".into()),
        ];
        flags.into_iter().flatten().collect()
    }

    fn row(&self, case: &Case) -> Result<Row> {
        let Arguments { against, shuffle, ref schedule, .. } = *self.arguments;
        let inputs =
            Inputs::prepare(&case.source, shuffle.filter(|_| against != Against::Shuffled))?;
        let mut answer = case.answer.clone();
        let timings = measure(&self.contenders(case, &inputs)?, &mut answer, schedule)?;
        let cliques = answer.filter(|_| case.visits_cliques()).and_then(|text| text.parse().ok());
        let row = Row { graph: case.name.clone(), listed_cliques: cliques, timings };
        eprintln!("{}", row.progress());
        Ok(row)
    }

    /// The baseline comes first, and the contender that it is compared with last.
    fn contenders(&self, case: &Case, inputs: &Inputs) -> Result<Vec<Contender>> {
        let usual = Ours {
            program: &self.clique,
            file: &inputs.for_us()?,
            task: case.task,
            lists: self.arguments.list,
            algorithm: case.algorithm.name(),
            threads: 1,
            cpu: None,
            clock: Clock::Process,
        };
        Ok(match self.arguments.against {
            Against::Peers => {
                let Some(peer) = case.peer else { return Ok(vec![usual.named("ours")]) };
                let readiness =
                    peer.readiness(case.task, inputs, self.arguments.peers.as_deref())?;
                let side = Side::Peer { peer, graph: inputs.graph.clone() };
                let ours = Ours { clock: peer.our_clock(), ..usual }.named("ours");
                vec![Contender { label: peer.name.into(), side, readiness }, ours]
            }
            Against::Nothing => vec![usual.named("ours")],
            Against::CpuPaths => clique_kernel::available_paths()
                .map(|path| Ours { cpu: Some(path), ..usual }.named(path.name()))
                .collect(),
            Against::Threads => {
                vec![usual.named("1 thread"), Ours { threads: 2, ..usual }.named("2 threads")]
            }
            Against::Shuffled => {
                let file = &inputs.shuffled(self.arguments.shuffle.unwrap_or(1))?;
                vec![Ours { file, ..usual }.named("shuffled"), usual.named("as published")]
            }
            Against::Counting => {
                ensure!(case.task.is_counted(), "its cliques are not counted");
                let [list, count] = [true, false].map(|lists| Ours { lists, ..usual });
                vec![list.named("list"), count.named("count")]
            }
            Against::Watched => ["bbmc-classic", "bbmc-watched"]
                .map(|algorithm| Ours { algorithm, clock: Clock::Search, ..usual }.named(algorithm))
                .into(),
        })
    }
}
