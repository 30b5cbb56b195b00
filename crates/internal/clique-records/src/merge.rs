//! The answer of a whole search, from the records of its parts.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{BufReader, Read};
use std::time::Duration;

use serde_json::value::RawValue;

use crate::{BestRecord, CountsRecord, Decimal, Effort, PartTag, Record};

/// No more of the missing parts are named.
const MAX_NAMED: usize = 20;

/// Finished parts of one search, each by its number. An error is a message for people.
#[derive(Debug, Default)]
pub struct Parts(BTreeMap<usize, Part>);

#[derive(Debug)]
struct Part {
    /// The name of the file that held it.
    source: String,
    tag: PartTag,
    shape: Shape,
    effort: Effort,
    record: Record,
}

/// What all the records of one search have in common, beside their tags.
#[derive(Debug, PartialEq)]
enum Shape {
    Best { is_cover: bool },
    Counts { vertices: Option<usize> },
}

impl Parts {
    /// Adds each record in `reader`, which messages call `source`.
    pub fn read(&mut self, reader: impl Read, source: &str) -> Result<(), String> {
        let values = serde_json::Deserializer::from_reader(BufReader::new(reader));
        let records = values.into_iter::<Box<RawValue>>().map(|json| Record::parse(json?.get()));
        let added = match records.collect::<Result<Vec<_>, _>>() {
            Err(error) => Err(format!(
                "expected what `--part R/M --json` prints for one best set or a count: {error}. \
                 The parts of a listing need only be put end to end"
            )),
            Ok(records) if records.is_empty() => {
                Err("it is empty, so its part is unfinished".into())
            }
            Ok(records) => records.into_iter().try_for_each(|record| self.add(record, source)),
        };
        added.map_err(|fault| format!("{source}: {fault}"))
    }

    fn add(&mut self, mut record: Record, source: &str) -> Result<(), String> {
        let (tag, is_finished, effort, shape) = match &mut record {
            Record::Best(BestRecord { tag, optimal, effort, upper_bound, .. }) => {
                (tag, *optimal, effort, Shape::Best { is_cover: upper_bound.is_none() })
            }
            Record::Counts(CountsRecord { tag, complete, effort, per_vertex, .. }) => {
                let vertices = per_vertex.as_ref().map(|counts| counts.0.len());
                (tag, *complete, effort, Shape::Counts { vertices })
            }
        };
        let untagged =
            if is_finished { "it is not the result of a --part" } else { "it is unfinished" };
        let tag @ PartTag { part, parts, .. } = tag.take().ok_or(untagged)?;
        let is_foreign = |other: &&Part| !other.tag.agrees_with(&tag) || other.shape != shape;
        let sample = self.0.values().find(|it| it.tag.is_known()).or(self.0.values().next());
        if !(1..=parts).contains(&part) {
            Err("it is damaged".into())
        } else if let Some(Part { source, .. }) = sample.filter(is_foreign) {
            Err(format!(
                "part {part}/{parts} is foreign: its graph, question or split is not that of {source}"
            ))
        } else if !is_finished {
            Err(format!("part {part} is unfinished"))
        } else if let Some(Part { source, .. }) = self.0.get(&part) {
            Err(format!("part {part} is repeated: it is in {source} too"))
        } else {
            let (source, effort) = (source.into(), effort.clone());
            self.0.insert(part, Part { source, tag, shape, effort, record });
            Ok(())
        }
    }

    /// The number of parts that were read.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The record of the whole search, if no part is missing. It names the busiest part's algorithm.
    pub fn merge(self) -> Result<Record, String> {
        let parts = self.0.values().next().map_or(0, |first| first.tag.parts);
        if self.count() < parts {
            let missing = (1..=parts).filter(|part| !self.0.contains_key(part));
            let mut named: Vec<_> =
                missing.take(MAX_NAMED).map(|part| format!("part {part}")).collect();
            named.extend((parts - self.count() > MAX_NAMED).then(|| "more".into()));
            return Err(format!("of {parts} parts, these are missing: {}", named.join(", ")));
        }
        let efforts = || self.0.values().map(|part| &part.effort);
        let busiest = efforts().max_by_key(|effort| effort.nodes).ok_or("there is no part")?;
        let nodes = efforts().map(|effort| effort.nodes).fold(0, u64::saturating_add);
        let time = Duration::try_from_secs_f64(efforts().map(|effort| effort.seconds).sum());
        let effort = Effort::new(&busiest.algorithm, nodes, time.unwrap_or_default());
        let records = self.0.into_values().map(|part| part.record);
        Ok(match records.reduce(combined).expect("there is a part") {
            Record::Best(best) => Record::Best(BestRecord { effort, ..best }),
            Record::Counts(counts) => Record::Counts(CountsRecord { effort, ..counts }),
        })
    }
}

/// The better of two sets, or the first if neither is. Counts are added.
fn combined(mut whole: Record, part: Record) -> Record {
    match (&mut whole, part) {
        (Record::Best(best), Record::Best(other)) if other.beats(best) => *best = other,
        (Record::Counts(sums), Record::Counts(terms)) => sums.add(terms),
        _ => {}
    }
    whole
}

impl BestRecord {
    fn beats(&self, other: &BestRecord) -> bool {
        match self.upper_bound {
            Some(_) => self.rank_as_clique() > other.rank_as_clique(),
            None => self.rank_as_cover() > other.rank_as_cover(),
        }
    }

    /// The heaviest ranks highest. With equal weights a set beats none, as in `Job::merge`.
    fn rank_as_clique(&self) -> impl Ord {
        (self.weight.magnitude(), !self.vertices.is_empty())
    }

    /// The lightest ranks highest, and then the smallest. The empty set covers a graph without
    /// edges, so only the bound tells a part that has no answer: it is null, or above the weight.
    fn rank_as_cover(&self) -> impl Ord {
        let bound = self.lower_bound.iter().flatten().map(Decimal::magnitude).next();
        let has_answer = bound.is_some_and(|bound| bound <= self.weight.magnitude());
        (has_answer, Reverse(self.weight.magnitude()), Reverse(self.vertices.len()))
    }
}

impl CountsRecord {
    fn add(&mut self, other: CountsRecord) {
        self.total.0 += &other.total.0;
        for (size, term) in other.by_size {
            self.by_size.entry(size).or_default().0 += &term.0;
        }
        if let (Some(sums), Some(terms)) = (&mut self.per_vertex, other.per_vertex) {
            sums.0.iter_mut().zip(terms.0).for_each(|((_, sum), (_, term))| sum.0 += &term.0);
        }
    }
}
