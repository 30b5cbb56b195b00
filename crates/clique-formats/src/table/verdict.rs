//! What a rule decides.

use crate::error::Result;
use crate::{Error, ErrorKind, Note};

pub(crate) enum Verdict<T> {
    Read(T),
    /// The reading is the likeliest, but in doubt. The text names the flag that gives another.
    Warn(T, String),
    /// Several readings are plausible. The text names the flags that choose.
    Ask(String),
}

impl<T> Verdict<T> {
    pub(crate) fn settle(self, notes: &mut Vec<Note>) -> Result<T> {
        match self {
            Verdict::Read(reading) => Ok(reading),
            Verdict::Warn(reading, doubt) => {
                notes.push(Note::warning(doubt));
                Ok(reading)
            }
            Verdict::Ask(question) => Err(Error::new(ErrorKind::Ambiguous, question)),
        }
    }
}
