//! The JSON of the parts of a search, and whether they are the whole of it.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::{fmt, io};

use cliques::{Count, Vertex};
use serde::de::{Error, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;
use serde_json::value::RawValue;

use crate::input::Source;
use crate::outcome::{Failure, Outcome};
use crate::session::Session;

/// No more of the missing parts are named.
const MAX_NAMED: usize = 20;

/// No clique that can be counted is larger.
const MAX_SIZE: usize = 1 << 20;

#[derive(Deserialize)]
pub(super) struct PartResult {
    part: Option<usize>,
    parts: Option<usize>,
    search: Option<String>,
    #[serde(alias = "optimal")]
    complete: bool,
    pub(super) algorithm: String,
    pub(super) nodes: u64,
    pub(super) seconds: f64,
    /// Raw, to keep every digit.
    weight: Option<Box<RawValue>>,
    vertices: Option<Vec<Value>>,
    by_size: Option<Tallies>,
    per_vertex: Option<Tallies>,
}

/// The best set of a part.
pub(super) struct Found<'a> {
    pub(super) weight: &'a str,
    pub(super) vertices: &'a [Value],
}

/// One result for each part of one search, by number.
pub(super) fn read_all(paths: &[PathBuf], session: &Session) -> Outcome<Vec<PartResult>> {
    let mut parts: BTreeMap<usize, (String, PartResult)> = BTreeMap::new();
    for path in paths {
        let Source { reader, name } = Source::open(path, session)?;
        let fail = |fault: String| Failure::Error(format!("{name}: {fault}"));
        let results = serde_json::Deserializer::from_reader(io::BufReader::new(reader)).into_iter();
        let results: Vec<PartResult> = (results.collect::<Result<_, _>>())
            .map_err(|error| fail(format!("expected what `--part R/M --json` prints: {error}")))?;
        if results.is_empty() {
            return Err(fail("it is empty, so its part is unfinished".into()));
        }
        for result in results {
            let number = result.check(parts.values().next()).map_err(fail)?;
            if let Some((earlier, _)) = parts.insert(number, (name.clone(), result)) {
                return Err(fail(format!("part {number} is repeated: it is in {earlier} too")));
            }
        }
    }
    let count = parts.values().next().and_then(|(_, result)| result.parts).unwrap_or(0);
    if parts.len() < count {
        let missing = (1..=count).filter(|number| !parts.contains_key(number));
        let mut named: Vec<_> =
            missing.take(MAX_NAMED).map(|number| format!("part {number}")).collect();
        named.extend((count - parts.len() > MAX_NAMED).then(|| "more".into()));
        return Err(Failure::Error(format!(
            "of {count} parts, these are missing: {}",
            named.join(", ")
        )));
    }
    Ok(parts.into_values().map(|(_, result)| result).collect())
}

impl PartResult {
    /// Its number, if it is finished and of the same search as the `other`.
    fn check(&self, other: Option<&(String, PartResult)>) -> Result<usize, String> {
        let (Some(number), Some(count), Some(_)) = (self.part, self.parts, &self.search) else {
            let fault =
                if self.complete { "it is not the result of a --part" } else { "it is unfinished" };
            return Err(fault.into());
        };
        let shape = |result: &Self| {
            (
                result.parts,
                result.search.clone(),
                result.found().is_some(),
                result.per_vertex().count(),
            )
        };
        let is_sized =
            self.by_size().count() == self.by_size.as_ref().map_or(usize::MAX, |all| all.0.len());
        if !(1..=count).contains(&number) || !(is_sized || self.found().is_some()) {
            Err("it is damaged".into())
        } else if let Some((name, _)) = other.filter(|(_, other)| shape(other) != shape(self)) {
            Err(format!(
                "part {number}/{count} is foreign: its graph, question or split is not that of {name}"
            ))
        } else if !self.complete {
            Err(format!("part {number} is unfinished"))
        } else {
            Ok(number)
        }
    }

    pub(super) fn found(&self) -> Option<Found<'_>> {
        let weight = self.weight.as_deref()?.get();
        let is_decimal = weight.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        Some(Found { weight, vertices: self.vertices.as_deref().filter(|_| is_decimal)? })
    }

    pub(super) fn by_size(&self) -> impl Iterator<Item = (usize, &Count)> {
        let tallies = self.by_size.iter().flat_map(|all| &all.0);
        tallies.filter_map(|(size, count)| {
            Some((size.parse().ok().filter(|&size| size <= MAX_SIZE)?, count))
        })
    }

    pub(super) fn is_per_vertex(&self) -> bool {
        self.per_vertex.is_some()
    }

    /// In the order of the graph's file.
    pub(super) fn per_vertex(&self) -> impl Iterator<Item = (&str, &Count)> {
        self.per_vertex.iter().flat_map(|all| &all.0).map(|(name, count)| (name.as_str(), count))
    }
}

impl Found<'_> {
    /// Exactly, as decimals. With equal weights, a set beats none.
    pub(super) fn by_weight(first: &Self, second: &Self) -> Ordering {
        let key = |found: &Self| {
            let (whole, fraction) = found.weight.split_once('.').unwrap_or((found.weight, ""));
            (whole.len(), whole, fraction.trim_end_matches('0'), !found.vertices.is_empty())
        };
        key(first).cmp(&key(second))
    }

    /// Its vertices, if their format numbers them.
    pub(super) fn numbers(&self) -> Option<Vec<Vertex>> {
        self.vertices.iter().map(|vertex| vertex.as_u64()?.try_into().ok()).collect()
    }

    pub(super) fn names(&self) -> impl Iterator<Item = String> {
        self.vertices
            .iter()
            .map(|vertex| vertex.as_str().map_or_else(|| vertex.to_string(), Into::into))
    }
}

/// An object of counts, in its own order and with every digit.
struct Tallies(Vec<(String, Count)>);

impl<'de> Deserialize<'de> for Tallies {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Tallies, D::Error> {
        deserializer.deserialize_map(Tallies(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Tallies {
    type Value = Tallies;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object of counts")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Tallies, A::Error> {
        while let Some((key, digits)) = map.next_entry::<String, Box<RawValue>>()? {
            self.0.push((key, Count::from_big(digits.get().parse().map_err(A::Error::custom)?)));
        }
        Ok(self)
    }
}
