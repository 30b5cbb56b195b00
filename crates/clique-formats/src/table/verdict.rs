//! What a rule decides.

use crate::error::Result;
use crate::message::Message;
use crate::{Error, ErrorKind, Note};

pub(crate) enum Verdict<T> {
    Read(T),
    /// The reading is the likeliest, but in doubt. The message names the setting that gives another.
    Warn(T, Message),
    /// Several readings are plausible. The message names the settings that choose.
    Ask(Message),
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
