//! How a command ends.

use cliques::Status;

/// The exit codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Exit {
    Complete = 0,
    Failed = 1,
    Usage = 2,
    TimedOut = 3,
    /// By Ctrl-C. Another signal has its own code, also 128 and its number.
    Interrupted = 130,
}

impl Exit {
    /// Why the result is partial, if it is.
    pub(crate) fn cause(self) -> Option<&'static str> {
        match self {
            Exit::TimedOut => Some("the time limit was reached"),
            Exit::Interrupted => Some("interrupted"),
            Exit::Complete | Exit::Failed | Exit::Usage => None,
        }
    }
}

impl From<Status> for Exit {
    fn from(status: Status) -> Exit {
        match status {
            Status::Finished | Status::Stopped => Exit::Complete,
            Status::Cancelled => Exit::Interrupted,
            _ => Exit::TimedOut,
        }
    }
}

/// The end of a command whose output stands, whole or partial.
#[derive(Debug)]
pub(crate) struct Report {
    pub(crate) exit: Exit,
    /// Lines for people.
    pub(crate) summary: Vec<String>,
}

impl Report {
    pub(crate) fn new(exit: impl Into<Exit>, summary: impl IntoIterator<Item = String>) -> Report {
        Report { exit: exit.into(), summary: summary.into_iter().collect() }
    }

    pub(crate) fn silent(exit: Exit) -> Report {
        Report { exit, summary: Vec::new() }
    }
}

/// The end of a command that has no answer.
#[derive(Debug)]
pub(crate) enum Failure {
    /// Bad input, or a failed read or write.
    Error(String),
    Usage(String),
    /// Nobody reads the output any more, which is no fault.
    ClosedPipe,
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Failure {
        Failure::Error(error.to_string())
    }
}

pub(crate) type Outcome<T = Report> = Result<T, Failure>;
