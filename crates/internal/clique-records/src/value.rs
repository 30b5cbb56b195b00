//! The values in a record that JSON's usual types would round or reorder.

use std::fmt::Display;

use clique_core::Count;
use indexmap::IndexMap;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

/// A vertex, as its file knows it.
#[derive(Debug, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Label {
    /// In a format that numbers its vertices.
    Number(u64),
    /// In a format that names them.
    Name(String),
}

/// A number with every digit, and with no sign or exponent.
#[derive(Debug, Serialize, Deserialize)]
pub struct Decimal(#[serde(deserialize_with = "plain_number")] Box<RawValue>);

impl Decimal {
    /// `number` must display as digits, with at most a decimal point among them.
    pub fn new(number: impl Display) -> Decimal {
        Decimal(RawValue::from_string(number.to_string()).expect("a decimal is a JSON number"))
    }

    /// The digits and the point.
    pub fn as_str(&self) -> &str {
        self.0.get()
    }

    /// A key that orders decimals exactly by their values.
    pub(crate) fn magnitude(&self) -> impl Ord {
        let (whole, fraction) = self.as_str().split_once('.').unwrap_or((self.as_str(), ""));
        (whole.len(), whole, fraction.trim_end_matches('0'))
    }
}

fn plain_number<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Box<RawValue>, D::Error> {
    let raw = Box::<RawValue>::deserialize(deserializer)?;
    let is_plain = raw.get().bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    if is_plain { Ok(raw) } else { Err(Error::custom("expected a number without a sign")) }
}

/// A count, as a JSON number with every digit.
#[derive(Debug, Default)]
pub struct Tally(pub Count);

impl Serialize for Tally {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Decimal::new(&self.0).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Tally {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Tally, D::Error> {
        let number = plain_number(deserializer)?.get().parse().map_err(Error::custom)?;
        Ok(Tally(Count::from_big(number)))
    }
}

/// A JSON object that keeps the order of its keys.
#[derive(Debug)]
pub struct Entries<T>(pub Vec<(String, T)>);

impl<T: Serialize> Serialize for Entries<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Entries<T>, D::Error> {
        Ok(Entries(IndexMap::<_, _>::deserialize(deserializer)?.into_iter().collect()))
    }
}
