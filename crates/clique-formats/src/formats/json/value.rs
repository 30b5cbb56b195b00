//! JSON values, each parsed only when it is asked for. Numbers keep their digits.

use std::fmt;

use serde_core::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::document::Document;
use crate::error::{Result, excerpt};
use crate::{Error, ErrorKind, limits};

/// Invariant: the text is valid JSON, and a slice of its document.
#[derive(Clone, Copy)]
pub(super) struct Value<'a>(pub(super) &'a str);

/// The members of an object, in the order of the file.
#[derive(Default)]
pub(super) struct Object<'a>(pub(super) Vec<(String, Value<'a>)>);

impl<'a> Value<'a> {
    pub(super) fn root(document: &'a Document) -> Result<Value<'a>> {
        let root: &RawValue = serde_json::from_str(&document.text).map_err(|error| {
            let kind = if error.is_eof() { ErrorKind::CutShort } else { ErrorKind::Syntax };
            let cause = excerpt(error.to_string().as_bytes());
            let message = format!("the JSON is malformed or cut short: {cause}");
            Error::new(kind, message).at(error.line() as u64)
        })?;
        Ok(Value(root.get()))
    }

    pub(super) fn array(self) -> Option<Vec<Value<'a>>> {
        let items: Vec<&RawValue> =
            self.0.starts_with('[').then(|| serde_json::from_str(self.0).ok())??;
        Some(items.into_iter().map(|item| Value(item.get())).collect())
    }

    pub(super) fn object(self) -> Option<Object<'a>> {
        self.0.starts_with('{').then(|| serde_json::from_str(self.0).ok())?
    }

    pub(super) fn is_container(self) -> bool {
        self.0.starts_with(['[', '{'])
    }

    pub(super) fn is_null(self) -> bool {
        self.0 == "null"
    }

    /// Whether it is a string, a number or a truth value.
    pub(super) fn is_scalar(self) -> bool {
        !self.is_container() && !self.is_null()
    }

    /// A string's text, or else the value as it is written, without spaces.
    pub(super) fn text(self) -> String {
        let string = self.0.starts_with('"').then(|| serde_json::from_str(self.0).ok()).flatten();
        string.unwrap_or_else(|| self.0.split_whitespace().collect())
    }
}

impl<'a> Object<'a> {
    /// The member with the first of these names that is there.
    pub(super) fn get(&self, names: &[&str]) -> Option<Value<'a>> {
        let find = |name: &&str| self.0.iter().find(|(own, _)| own.eq_ignore_ascii_case(name));
        names.iter().find_map(find).map(|&(_, value)| value)
    }
}

impl<'a> Deserialize<'a> for Object<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Object<'a>, D::Error> {
        deserializer.deserialize_map(Object::default())
    }
}

impl<'a> Visitor<'a> for Object<'a> {
    type Value = Object<'a>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut members: M) -> Result<Object<'a>, M::Error> {
        while let Some((name, value)) = members.next_entry::<String, &RawValue>()? {
            self.0.push((name, Value(value.get())));
        }
        Ok(self)
    }
}

/// Checks the depth of the text, and puts `null` for the `NaN` and `Infinity` that Python writes.
pub(super) fn prepare(document: &mut Document) -> Result<()> {
    let (mut mended, mut copied) = (String::new(), 0);
    let (text, mut depth) = (&document.text, 0usize);
    let mut bytes = text.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'"' => {
                while let Some((_, b'\\')) = bytes.find(|(_, byte)| b"\"\\".contains(byte)) {
                    bytes.next();
                }
            }
            b'[' | b'{' => {
                depth += 1;
                limits::within_nesting(depth).map_err(|error| error.at(document.line_at(at)))?;
            }
            b']' | b'}' => depth = depth.saturating_sub(1),
            b'N' | b'I' | b'-' if at >= copied => {
                let words = ["NaN", "Infinity", "-Infinity"];
                if let Some(word) = words.iter().find(|word| text[at..].starts_with(*word)) {
                    mended.extend([&text[copied..at], "null"]);
                    copied = at + word.len();
                }
            }
            _ => {}
        }
    }
    if copied > 0 {
        document.text = mended + &text[copied..];
    }
    Ok(())
}
