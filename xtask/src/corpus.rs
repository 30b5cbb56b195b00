//! A folder of graphs, with their answers in `answers.tsv`.

use std::path::Path;

use anyhow::{Context, Result};
use clique_core::Kind;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};

/// A row of `answers.tsv`. Answers stay text: counts pass 64 bits, and weights may be decimals.
#[derive(Clone, Debug, Deserialize)]
pub(crate) struct Answers {
    pub(crate) file: String,
    pub(crate) vertices: usize,
    pub(crate) edges: usize,
    #[serde(deserialize_with = "known")]
    pub(crate) max_size: Option<String>,
    #[serde(deserialize_with = "known")]
    pub(crate) max_weight: Option<String>,
    #[serde(deserialize_with = "known")]
    maximal: Option<String>,
    #[serde(deserialize_with = "known")]
    all: Option<String>,
}

impl Answers {
    pub(crate) fn of_corpus(folder: &Path) -> Result<Vec<Answers>> {
        read_table(&folder.join("answers.tsv"))
    }

    pub(crate) fn count(&self, kind: Kind) -> Option<&String> {
        match kind {
            Kind::Maximal => self.maximal.as_ref(),
            Kind::All => self.all.as_ref(),
        }
    }
}

/// A row of `saved/cases.tsv`: one way to read a file. A stream has an answer for each graph.
#[derive(Clone, Debug, Deserialize)]
pub(crate) struct Case {
    pub(crate) file: String,
    /// Those of the command that give the graph.
    #[serde(deserialize_with = "known")]
    pub(crate) flags: Option<String>,
    pub(crate) plain: Plain,
    pub(crate) vertices: String,
    pub(crate) edges: String,
    /// With weights, the size of the heaviest clique.
    pub(crate) max_size: String,
    pub(crate) maximal: String,
}

/// What must happen without flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Plain {
    Reads,
    /// An error names the flags.
    Asks,
    /// A warning or an error names the flags.
    Warns,
    /// It reads, or asks.
    Either,
    Refuses,
    /// The flags choose another graph than the plain one.
    #[serde(rename = "-")]
    Other,
}

/// The rows of a tab-separated file with a header.
pub(crate) fn read_table<Row: DeserializeOwned>(path: &Path) -> Result<Vec<Row>> {
    let reader = csv::ReaderBuilder::new().delimiter(b'\t').from_path(path);
    let rows = reader.and_then(|reader| reader.into_deserialize().collect());
    rows.with_context(|| format!("cannot read {}", path.display()))
}

fn known<'de, D: Deserializer<'de>>(cell: D) -> Result<Option<String>, D::Error> {
    Ok(Some(String::deserialize(cell)?).filter(|text| text != "-"))
}
