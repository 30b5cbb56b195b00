//! The records. The names and the order of their fields are released.

use std::collections::BTreeMap;
use std::time::Duration;

use serde::de::IgnoredAny;
use serde::ser::Error;
use serde::{Deserialize, Serialize, Serializer};
use serde_json::value::RawValue;

use crate::{Decimal, Entries, Label, Tally, to_json};

/// A best clique, independent set or vertex cover.
#[derive(Debug, Serialize, Deserialize)]
pub struct BestRecord {
    /// The number of vertices.
    pub size: usize,
    /// Their total weight.
    pub weight: Decimal,
    /// The set.
    pub vertices: Vec<Label>,
    /// Whether the set is proven best.
    pub optimal: bool,
    /// Absent for a cover. It is `Some(None)`, or null, where no bound is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upper_bound: Option<Option<Decimal>>,
    /// What a cover has in place of `upper_bound`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lower_bound: Option<Option<Decimal>>,
    /// What the search took.
    #[serde(flatten)]
    pub effort: Effort,
    /// Absent for a whole search.
    #[serde(flatten)]
    pub tag: Option<PartTag>,
}

/// The number of cliques.
#[derive(Debug, Serialize, Deserialize)]
pub struct CountsRecord {
    /// The sum over all sizes.
    pub total: Tally,
    /// The count of each size that has a clique.
    pub by_size: BTreeMap<usize, Tally>,
    /// Whether every clique is counted.
    pub complete: bool,
    /// What the search took.
    #[serde(flatten)]
    pub effort: Effort,
    /// The count of each vertex by its name, in the order of the file, if that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub per_vertex: Option<Entries<Tally>>,
    /// Absent for a whole search.
    #[serde(flatten)]
    pub tag: Option<PartTag>,
}

/// What a search took.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Effort {
    /// The name of the algorithm that answered.
    #[serde(serialize_with = "with_plain_hyphens")]
    pub algorithm: String,
    /// The nodes of its search tree.
    pub nodes: u64,
    /// The time of the search alone.
    #[serde(serialize_with = "to_six_places")]
    pub seconds: f64,
}

impl Effort {
    /// The effort of a search that took `time`.
    pub fn new(algorithm: &str, nodes: u64, time: Duration) -> Effort {
        Effort { algorithm: algorithm.into(), nodes, seconds: time.as_secs_f64() }
    }
}

/// Only the names of vertices get further escapes for a spreadsheet: `bbmc-classic` is no formula.
fn with_plain_hyphens<S: Serializer>(name: &str, serializer: S) -> Result<S::Ok, S::Error> {
    RawValue::from_string(to_json(&name, |_| false)).map_err(Error::custom)?.serialize(serializer)
}

fn to_six_places<S: Serializer>(seconds: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    Decimal::new(format_args!("{seconds:.6}")).serialize(serializer)
}

/// Which part of which search a record answers.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PartTag {
    /// The number of the part, from 1.
    pub part: usize,
    /// The number of parts.
    pub parts: usize,
    /// A digest of the graph, the question and the split.
    pub search: String,
    /// The version of the method of splitting. The first did not write it.
    #[serde(skip_serializing_if = "Option::is_none")]
    split: Option<u32>,
}

/// The `search` of a part that went on from a checkpoint of the first method, which has no digest.
const UNKNOWN_SEARCH: &str = "0000000000000000";

impl PartTag {
    /// With the `digest` of the search, if that is known.
    pub fn new(part: usize, parts: usize, digest: Option<u64>) -> PartTag {
        let search = digest.map_or(UNKNOWN_SEARCH.into(), |digest| format!("{digest:016x}"));
        PartTag { part, parts, search, split: digest.map(|_| 2) }
    }

    pub(crate) fn is_known(&self) -> bool {
        self.search != UNKNOWN_SEARCH
    }

    /// Whether the two can be of one split of one search.
    pub(crate) fn agrees_with(&self, other: &PartTag) -> bool {
        let may_be = |tag: &PartTag, old: &PartTag| !tag.is_known() && old.split.is_none();
        let is_same = self.search == other.search || may_be(self, other) || may_be(other, self);
        is_same && self.parts == other.parts
    }
}

/// The answer of a search that can be split into parts.
#[derive(Debug)]
pub enum Record {
    /// The answer of a maximum search.
    Best(BestRecord),
    /// The answer of a count.
    Counts(CountsRecord),
}

impl Record {
    /// An untagged enum would do the same, but it rounds long numbers while it tries each variant.
    pub(crate) fn parse(json: &str) -> serde_json::Result<Record> {
        match serde_json::from_str::<BTreeMap<String, IgnoredAny>>(json)?.contains_key("total") {
            true => serde_json::from_str(json).map(Record::Counts),
            false => serde_json::from_str(json).map(Record::Best),
        }
    }
}
