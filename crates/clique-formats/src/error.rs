use std::{fmt, io};

use crate::Setting;
use crate::encoding::decode;
use crate::message::{Advise, Message};

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a file could not be read or written: the file, the line, what was found and what was
/// expected.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.spelt(Setting::flag))]
pub struct Error(Box<Details>);

#[derive(Debug)]
struct Details {
    kind: ErrorKind,
    file: Option<String>,
    line: Option<u64>,
    message: Message,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The system could not open, read or write the file.
    Io(io::ErrorKind),
    /// The text breaks the rules of its format.
    Syntax,
    /// The file holds less than it declares.
    CutShort,
    /// A number or name that is not a vertex of the graph.
    UnknownVertex,
    /// A weight that is not a non-negative number.
    Weight,
    /// A table that is not square, or a file with two ranges of vertices.
    NotSquare,
    /// A table that differs from its transpose.
    Asymmetric,
    /// A checksum that does not match the data.
    Checksum,
    /// Two readings are plausible, and they differ.
    Ambiguous,
    /// An option names a column, a sheet or an attribute that the file lacks.
    NotFound,
    /// The format is not written, or is read only with a feature of this crate that is off.
    Unsupported,
    /// A stated limit was crossed, or there is too little memory.
    Limit,
    /// The deadline of the [`ReadOptions`](crate::ReadOptions) passed.
    TimedOut,
    /// The cancel flag of the [`ReadOptions`](crate::ReadOptions) was set.
    Cancelled,
}

impl Error {
    /// What kind of fault this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The line of the fault, counted from 1, where it has one.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The error as it displays, with another spelling of the options that it names.
    #[doc(hidden)]
    pub fn spelt(&self, spell: impl Fn(&Setting) -> String) -> String {
        let file = self.0.file.as_ref().map(|file| format!("{file}: ")).unwrap_or_default();
        let line = self.0.line.map(|line| format!("line {line}: ")).unwrap_or_default();
        format!("{file}{line}{}", self.0.message.spelt(spell))
    }

    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<Message>) -> Error {
        Error(Box::new(Details { kind, file: None, line: None, message: message.into() }))
    }

    /// The text breaks the rules of its format.
    pub(crate) fn syntax(message: impl Into<Message>) -> Error {
        Error::new(ErrorKind::Syntax, message)
    }

    /// A syntax error: `found` stands where `expected` should.
    #[cold]
    pub(crate) fn expected(expected: impl fmt::Display, found: &[u8]) -> Error {
        Error::syntax(format!("expected {expected}, found {}", excerpt(found)))
    }

    /// The file holds `found` of the `declared` things that it promises.
    pub(crate) fn cut_short(declared: u64, things: &str, found: u64) -> Error {
        Error::ends_early(&format!("the {declared} {things} declared here"), found).unless_ignored()
    }

    /// The file has only what was `found`, where `expected` should be.
    pub(crate) fn ends_early(expected: &str, found: impl fmt::Display) -> Error {
        let message = format!("expected {expected}, found {found}: the file may be cut short");
        Error::new(ErrorKind::CutShort, message)
    }

    /// Adds that the option to ignore counts accepts the file.
    pub(crate) fn unless_ignored(self) -> Error {
        self.with_remedy("{} accepts it", [Setting::IgnoreCounts])
    }

    /// The file lacks what `option` needs, as `fault` says.
    pub(crate) fn not_found(option: &'static str, fault: &str) -> Error {
        Error::new(ErrorKind::NotFound, Message::about(option, fault))
    }

    /// Reading `what` takes a feature of this crate that is off.
    #[cfg(not(all(feature = "json", feature = "xlsx")))]
    pub(crate) fn needs_feature(what: &str, feature: &str) -> Error {
        let message = format!("found {what}, which is read only with the feature `{feature}`");
        Error::new(ErrorKind::Unsupported, message)
    }

    pub(crate) fn of_kind(mut self, kind: ErrorKind) -> Error {
        self.0.kind = kind;
        self
    }

    /// Appends `template` in parentheses, with a setting for each `{}`.
    pub(crate) fn with_remedy<const N: usize>(
        mut self,
        template: &str,
        settings: [Setting; N],
    ) -> Error {
        self.0.message = self.0.message.remedy(template, settings);
        self
    }

    /// Places the error on a line, unless it has one.
    pub(crate) fn at(mut self, line: u64) -> Error {
        self.0.line.get_or_insert(line);
        self
    }

    pub(crate) fn in_file(mut self, name: &str) -> Error {
        self.0.file = Some(clique_escape::line(name).into_owned());
        self
    }
}

pub(crate) trait AtLine {
    /// Places the error of a result on a line, unless it has one.
    fn at(self, line: u64) -> Self;
}

impl<T> AtLine for Result<T> {
    #[inline]
    fn at(self, line: u64) -> Self {
        self.map_err(|error| error.at(line))
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Error {
        error
            .downcast()
            .unwrap_or_else(|error| Error::new(ErrorKind::Io(error.kind()), error.to_string()))
    }
}

impl From<clique_core::Error> for Error {
    fn from(error: clique_core::Error) -> Error {
        let kind = match error {
            clique_core::Error::NoSuchVertex { .. } => ErrorKind::UnknownVertex,
            clique_core::Error::WrongLength { .. } => ErrorKind::Syntax,
            _ => ErrorKind::Limit,
        };
        Error::new(kind, error.to_string())
    }
}

/// A piece of a file for a message: short, in backquotes, and safe on a terminal.
pub(crate) fn excerpt(text: &[u8]) -> String {
    const LENGTH: usize = 60;
    let start = match text.get(..LENGTH) {
        Some(start) => String::from_utf8_lossy(start),
        None => decode(text),
    };
    let shown = clique_escape::line(&start);
    match text.len() {
        0 => "nothing".to_owned(),
        1..=LENGTH => format!("`{shown}`"),
        _ => format!("`{shown}...`"),
    }
}
