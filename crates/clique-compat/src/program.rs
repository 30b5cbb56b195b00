//! A program's messages, exit code and environment.

use std::env;
use std::fmt::Display;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::process::{ExitCode, Termination};
use std::str::FromStr;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use anyhow::{Context, Error, Result};
use clique_formats::GraphFile;
use cliques::{Options, Progress};

/// What a shell reports of the originals when their reader goes away: death by `SIGPIPE`.
const CLOSED_PIPE: u8 = 141;

/// One of the drop-in programs.
#[derive(Clone, Copy, Debug)]
pub struct Program {
    /// What its messages start with.
    pub name: &'static str,
    /// The original's exit code for an error.
    pub failure: u8,
}

impl Program {
    /// Turns the outcome of the program into its exit code, and reports an error.
    pub fn exit(self, outcome: Result<impl Termination>) -> ExitCode {
        outcome.map_or_else(|error| self.fail(self.failure, &error), Termination::report)
    }

    /// Reports an error that has an exit code of its own.
    pub fn fail(self, code: u8, error: &Error) -> ExitCode {
        let kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
        if kind == Some(io::ErrorKind::BrokenPipe) {
            return CLOSED_PIPE.into();
        }
        self.say(format_args!("{error:#}"));
        code.into()
    }

    /// Writes a line to standard error. The answer does not depend on whether that works.
    pub fn say(self, message: impl Display) {
        let _ =
            writeln!(io::stderr(), "{}: {}", self.name, clique_escape::table(&message.to_string()));
    }

    /// Says something that even a quiet run must.
    pub fn warn(self, message: impl Display) {
        self.say(format_args!("warning: {message}"));
    }

    /// Passes on the warnings of the reader of `file`.
    pub fn relay_warnings(self, file: &GraphFile) {
        file.notes().iter().filter(|note| note.is_warning()).for_each(|note| self.warn(note));
    }

    /// The options of a search: one thread, unless `CLIQUE_THREADS` says more.
    pub fn options(self) -> Result<Options> {
        Ok(match setting("CLIQUE_THREADS")? {
            None => Options::new(),
            Some(0) => Options::new().all_cores(),
            Some(threads) => Options::new().threads(threads),
        })
    }

    /// The same options, with a line of progress each second.
    pub fn with_progress(self, options: Options) -> Options {
        let (started, last_shown) = (Instant::now(), AtomicU64::new(0));
        options.progress(move |&Progress { nodes, cliques, best, .. }| {
            let seconds = started.elapsed().as_secs();
            if last_shown.fetch_max(seconds, Relaxed) < seconds {
                let found = match (best, cliques) {
                    (Some(best), _) => format!(", best so far {best}"),
                    (None, 0) => String::new(),
                    (None, _) => format!(", {cliques} cliques"),
                };
                self.say(format_args!("{seconds} s, {nodes} nodes{found}"));
            }
            ControlFlow::Continue(())
        })
    }
}

/// The whole number in this environment variable, unless it is unset or empty.
pub fn setting<T: FromStr>(name: &str) -> Result<Option<T>> {
    let Some(value) = env::var_os(name).filter(|value| !value.is_empty()) else { return Ok(None) };
    let number = value.to_str().and_then(|text| text.parse().ok());
    number.map(Some).with_context(|| format!("{name}: expected a whole number, found {value:?}"))
}
