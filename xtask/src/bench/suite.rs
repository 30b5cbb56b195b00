//! What is measured: the rows of `suites.tsv` and `hard.tsv`.

use std::path::Path;

use anyhow::{Context, Result, bail};
use clique_core::Kind;
use cliques::{Algorithm, Question};
use serde::Deserialize;

use super::arguments::{Against, Arguments};
use super::input::Source;
use super::peer::Peer;
use super::task::Task;
use crate::corpus::{Answers, read_table};
use crate::workspace;

/// The suite on which our search alone is also compared with that of MC-BRB.
const SPARSE_SUITE: &str = "max-sparse";

const NO_PEER: &str = "-";

pub(super) struct Suite {
    pub(super) name: String,
    pub(super) cases: Vec<Case>,
}

#[derive(Clone)]
pub(super) struct Case {
    pub(super) name: String,
    pub(super) source: Source,
    pub(super) task: Task,
    pub(super) algorithm: Algorithm,
    pub(super) peer: Option<&'static Peer>,
    /// Where no answer is known, the contenders must agree with each other.
    pub(super) answer: Option<String>,
}

#[derive(Clone, Deserialize)]
struct Entry {
    suite: String,
    file: String,
    peer: String,
    task: Option<Task>,
    algorithm: Option<String>,
    /// Without it, `answers.tsv` has the answer.
    answer: Option<String>,
}

/// The suites that the arguments ask for, in the order of their file.
pub(super) fn listed(arguments: &Arguments) -> Result<Vec<Suite>> {
    let own = workspace::root().join("xtask/suites.tsv");
    let mut entries: Vec<Entry> = match &arguments.suites_file {
        Some(path) => read_table(path)?,
        None => {
            let [home, hard] = ["suites.tsv", "hard.tsv"].map(|name| arguments.corpus.join(name));
            [read_table(&home)?, read_table(&hard)?, read_table(&own)?].concat()
        }
    };
    let mut names: Vec<_> = entries.iter().map(|entry| entry.suite.as_str()).collect();
    names.dedup();
    if let Some(name) = arguments.suites.iter().find(|name| !names.contains(&name.as_str())) {
        bail!("there is no suite named {name}; the names are {}", names.join(", "));
    }
    // No peer finishes an open graph, so those are measured only by name.
    entries.retain(|entry| match arguments.suites.is_empty() {
        true => entry.peer != NO_PEER,
        false => arguments.suites.contains(&entry.suite),
    });

    let answers = Answers::of_corpus(&arguments.corpus)?;
    let mut suites = Vec::new();
    for entries in entries.chunk_by(|first, second| first.suite == second.suite) {
        let name = entries[0].suite.clone();
        let cases = entries.iter().map(|entry| entry.case(arguments, &answers));
        let cases = cases.collect::<Result<Vec<_>>>()?;
        let against_listed = arguments.against == Against::Peers && arguments.peer.is_none();
        suites.push(Suite { name: name.clone(), cases: cases.clone() });
        if against_listed && name == SPARSE_SUITE {
            let peer = Some(Peer::named("mcbrb")?);
            let cases = cases.into_iter().map(|case| Case { peer, ..case }).collect();
            suites.push(Suite { name: format!("{name}, search alone"), cases });
        }
    }
    Ok(suites)
}

impl Entry {
    /// A suite that is named after an algorithm runs that algorithm, and one whose name ends in
    /// `-all` counts all cliques.
    fn case(&self, arguments: &Arguments, answers: &[Answers]) -> Result<Case> {
        let algorithm = match &self.algorithm {
            Some(name) => name.parse()?,
            None => self.suite.trim_end_matches("-all").parse().unwrap_or_default(),
        };
        let task = self.task.unwrap_or_else(|| Task::of_suite(&self.suite, algorithm));
        let algorithm = arguments.algorithm.unwrap_or(algorithm);
        let case = match &self.answer {
            Some(answer) => Case::of_file(&arguments.corpus, &self.file, task, Some(answer))?,
            None => {
                let row = answers.iter().find(|row| row.file == self.file);
                let row =
                    row.with_context(|| format!("answers.tsv has no row for {}", self.file))?;
                Case::of_corpus(&arguments.corpus, row, task)?
            }
        };
        let listed = (self.peer != NO_PEER).then(|| Peer::named(&self.peer));
        Ok(Case { algorithm, peer: arguments.peer.map(Ok).or(listed).transpose()?, ..case })
    }
}

impl Case {
    /// A case without a peer or a known answer.
    pub(super) fn new(name: String, source: Source, task: Task) -> Case {
        Case { name, source, task, algorithm: Algorithm::default(), peer: None, answer: None }
    }

    pub(super) fn of_corpus(corpus: &Path, row: &Answers, task: Task) -> Result<Case> {
        let answer = match task {
            Task::Max => row.max_weight.as_ref().or(row.max_size.as_ref()),
            Task::Independent => None,
            Task::Maximal => row.count(Kind::Maximal),
            Task::All => row.count(Kind::All),
        };
        Case::of_file(corpus, &row.file, task, answer)
    }

    fn of_file(corpus: &Path, file: &str, task: Task, answer: Option<&String>) -> Result<Case> {
        let name = file.rsplit('/').next().unwrap_or_default().to_owned();
        let source = Source::File(std::path::absolute(corpus.join(file))?);
        Ok(Case { answer: answer.cloned(), ..Case::new(name, source, task) })
    }

    /// Whether the search meets the cliques one by one, so that its time depends on their number.
    pub(super) fn visits_cliques(&self) -> bool {
        let is_lister =
            self.algorithm != Algorithm::Auto && self.algorithm.answers(Question::List(Kind::All));
        self.task == Task::Maximal || self.task == Task::All && is_lister
    }
}
