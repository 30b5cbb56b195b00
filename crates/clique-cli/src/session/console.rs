//! Standard error: the summary, warnings, errors and the line of progress.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard};

use clique_formats::Note;

use super::lock;

const ERASE_LINE: &str = "\r\x1b[K";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ProgressLine {
    Hidden,
    Shown,
    Ended,
}

/// A failed write is ignored: there is nowhere left to report it.
pub(crate) struct Console {
    quiet: bool,
    terminal: bool,
    progress: Mutex<ProgressLine>,
}

impl Console {
    pub(super) fn new(quiet: bool) -> Console {
        let capable = || std::env::var_os("TERM").is_none_or(|name| name != "dumb");
        let terminal = io::stderr().is_terminal() && capable();
        Console { quiet, terminal, progress: Mutex::new(ProgressLine::Hidden) }
    }

    /// The width of the terminal, if progress and charts are to be drawn on it.
    pub(crate) fn canvas(&self) -> Option<usize> {
        let width = || terminal_size::terminal_size_of(io::stderr()).map(|(width, _)| width.0);
        (self.terminal && !self.quiet).then(|| width().map_or(80, usize::from))
    }

    /// A line of the summary.
    pub(crate) fn say(&self, line: &str) {
        if !self.quiet {
            self.print("", line);
        }
    }

    pub(crate) fn warn(&self, line: &str) {
        self.print("warning: ", line);
    }

    /// Warns if something failed that the command can do without.
    pub(crate) fn warn_of(&self, outcome: Result<(), impl Display>) {
        outcome.unwrap_or_else(|error| self.warn(&error.to_string()));
    }

    /// Passes on what a reader or a writer has to say.
    pub(crate) fn relay(&self, notes: &[Note]) {
        for note in notes {
            match note.is_warning() {
                true => self.warn(&note.to_string()),
                false => self.say(&format!("note: {note}")),
            }
        }
    }

    pub(super) fn error(&self, line: &str) {
        self.print("error: ", line);
    }

    pub(super) fn print(&self, label: &str, line: &str) {
        let _held = self.hide_progress();
        let _ =
            io::stderr().write_all(format!("{label}{}\n", clique_escape::line(line)).as_bytes());
    }

    /// Draws `line` in place of the last.
    pub(super) fn show_progress(&self, line: &str) {
        let mut progress = lock(&self.progress);
        if let Some(columns) = self.canvas().filter(|_| *progress != ProgressLine::Ended) {
            // A line that wrapped could not be erased.
            let line: String = line.chars().take(columns.saturating_sub(1)).collect();
            let _ = io::stderr().write_all(format!("{ERASE_LINE}{line}").as_bytes());
            *progress = ProgressLine::Shown;
        }
    }

    /// Erases the line of progress, and keeps it away while the guard lives.
    pub(super) fn hide_progress(&self) -> MutexGuard<'_, ProgressLine> {
        let mut progress = lock(&self.progress);
        if *progress == ProgressLine::Shown {
            let _ = io::stderr().write_all(ERASE_LINE.as_bytes());
            *progress = ProgressLine::Hidden;
        }
        progress
    }

    /// Erases it for good.
    pub(super) fn end_progress(&self) {
        *self.hide_progress() = ProgressLine::Ended;
    }
}
