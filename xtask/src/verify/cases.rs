//! Files as other programs save them: each must give its graph, or name the flags that do.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use clap::Parser;
use clique_formats::{Columns, Condition, Format, GraphFile, ReadOptions};
use cliques::Kind;

use super::ask::{Ask, Topic};
use super::examine::Sample;
use super::solver::Setting;
use super::{Samples, each};
use crate::corpus::{Case, Plain, read_table};

/// The graphs of each row of `cases.tsv`, once it is found to hold. A corpus need not have any.
pub(super) fn samples(folder: PathBuf, patience: Duration) -> Result<Samples<'static>> {
    let table = folder.join("cases.tsv");
    let cases: Vec<Case> = if table.exists() { read_table(&table)? } else { Vec::new() };
    Ok(Box::new(cases.into_iter().flat_map(move |case| {
        let name = format!("{} {}", case.file, case.flags.as_deref().unwrap_or("without flags"));
        let sample = |file: GraphFile| {
            let asks = [Topic::Maximum, Topic::Count(Kind::Maximal)].map(|t| Ask::plain(t).into());
            let (name, graph) = (name.clone(), file.graph().clone());
            Sample { name, graph, asks: asks.into(), settings: Setting::all(), patience }
        };
        let files = check(&case, &folder).with_context(|| name.clone());
        each(files.map(|files| files.into_iter().map(sample)))
    })))
}

/// Returns the graphs that the flags give.
fn check(case: &Case, folder: &Path) -> Result<Vec<GraphFile>> {
    let words = shlex::split(case.flags.as_deref().unwrap_or_default()).context("bad quotes")?;
    let names_flags = |text: &str| {
        let mut flags = words.iter().filter(|word| word.starts_with("--"));
        ensure!(flags.all(|flag| text.contains(flag)), "a flag is not named in: {text}");
        Ok(())
    };
    let path = folder.join(&case.file);
    ensure!(path.is_file(), "the file is missing");
    match (case.plain, Flags::default().read(&path)) {
        (Plain::Other, _) => {}
        (Plain::Reads | Plain::Either, Ok(files)) => {
            compare(&files, case).context("without flags")?
        }
        (Plain::Warns, Ok(files)) => {
            let notes = files.iter().flat_map(GraphFile::notes).filter(|note| note.is_warning());
            names_flags(&notes.map(ToString::to_string).collect::<String>())?;
        }
        (Plain::Asks | Plain::Refuses, Ok(_)) => bail!("it is read without flags"),
        (Plain::Reads, Err(error)) => return Err(error),
        (_, Err(error)) => names_flags(&error.to_string())?,
    }
    if words.is_empty() && matches!(case.plain, Plain::Refuses | Plain::Either) {
        return Ok(Vec::new());
    }
    let files = Flags::try_parse_from(&words)?.read(&path)?;
    compare(&files, case).map(|()| files)
}

fn compare(files: &[GraphFile], case: &Case) -> Result<()> {
    let each = |answer: fn(&GraphFile) -> Result<String>| -> Result<String> {
        Ok(files.iter().map(answer).collect::<Result<Vec<_>>>()?.join(","))
    };
    let found = [
        each(|file| Ok(file.graph().vertex_count().to_string()))?,
        each(|file| Ok(file.graph().edge_count().to_string()))?,
        each(|file| Ok(cliques::maximum_clique(file.graph())?.len().to_string()))?,
        each(|file| Ok(cliques::count_maximal_cliques(file.graph())?.to_string()))?,
    ];
    let listed = [&*case.vertices, &case.edges, &case.max_size, &case.maximal];
    ensure!(found == listed, "its answers are {found:?}, not {listed:?}");
    Ok(())
}

/// The command's flags for reading.
#[derive(Default, Parser)]
#[command(no_binary_name = true)]
struct Flags {
    #[arg(long)]
    format: Option<Format>,
    #[arg(long, value_parser = clap::builder::BoolishValueParser::new())]
    header: Option<bool>,
    #[arg(long)]
    columns: Option<Columns>,
    #[arg(long = "where")]
    conditions: Vec<Condition>,
    #[arg(long)]
    mutual: bool,
    #[arg(long)]
    sheet: Option<String>,
    #[arg(long)]
    weight_attribute: Option<String>,
    /// A file beside the graph.
    #[arg(long)]
    weights: Option<String>,
    #[arg(long)]
    ignore_counts: bool,
    #[arg(long)]
    each: bool,
}

impl Flags {
    fn read(self, path: &Path) -> Result<Vec<GraphFile>> {
        let options = ReadOptions::new().mutual(self.mutual).ignore_counts(self.ignore_counts);
        let options = self.format.into_iter().fold(options, ReadOptions::format);
        let options = self.header.into_iter().fold(options, ReadOptions::header);
        let options = self.columns.into_iter().fold(options, ReadOptions::columns);
        let options = self.conditions.into_iter().fold(options, ReadOptions::condition);
        let options = self.sheet.into_iter().fold(options, ReadOptions::sheet);
        let options =
            self.weight_attribute.into_iter().fold(options, ReadOptions::weight_attribute);
        if self.each {
            let graphs = clique_formats::read_each(File::open(path)?, "the stream", &options)?;
            return Ok(graphs.collect::<Result<_, _>>()?);
        }
        let mut file = clique_formats::read_path(path, &options)?;
        if let Some(name) = self.weights {
            file.read_weights(File::open(path.with_file_name(&name))?, &name, &options)?;
        }
        Ok(vec![file])
    }
}
