use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Instant;

use crate::error::Result;
use crate::{Columns, Condition, Error, ErrorKind, Format};

/// Each thread has a buffer, and more would only wait for the file.
const MAX_THREADS: usize = 64;

/// How a file is read. The default detects everything, on one thread, with no time limit.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct ReadOptions {
    pub(crate) format: Option<Format>,
    pub(crate) header: Option<bool>,
    pub(crate) columns: Option<Columns>,
    pub(crate) conditions: Vec<Condition>,
    pub(crate) mutual: bool,
    pub(crate) sheet: Option<String>,
    pub(crate) weight_attribute: Option<String>,
    pub(crate) ignore_counts: bool,
    pub(crate) expects_empty_rows: bool,
    pub(crate) file_order: bool,
    threads: usize,
    deadline: Option<Instant>,
    cancel: Option<Arc<AtomicBool>>,
}

impl ReadOptions {
    /// Detects everything, on one thread, with no time limit.
    pub fn new() -> ReadOptions {
        ReadOptions::default()
    }

    /// Reads this format. The two forms of DIMACS are still told apart by content.
    pub fn format(self, format: Format) -> ReadOptions {
        ReadOptions { format: Some(format), ..self }
    }

    /// Says whether the first row of a table is a header (column names or counts), or data.
    pub fn header(self, header: bool) -> ReadOptions {
        ReadOptions { header: Some(header), ..self }
    }

    /// Takes the ends of each edge from these columns of a table.
    pub fn columns(self, columns: Columns) -> ReadOptions {
        ReadOptions { columns: Some(columns), ..self }
    }

    /// Adds a test that each edge must pass. A row that fails still names its vertices.
    pub fn condition(mut self, condition: Condition) -> ReadOptions {
        self.conditions.push(condition);
        self
    }

    /// Keeps only the pairs that are given in both directions, or as undirected.
    pub fn mutual(self, mutual: bool) -> ReadOptions {
        ReadOptions { mutual, ..self }
    }

    /// Reads the sheet of a workbook that has this name.
    pub fn sheet(self, name: impl Into<String>) -> ReadOptions {
        ReadOptions { sheet: Some(name.into()), ..self }
    }

    /// Takes the vertex weights from the node attribute with this name.
    pub fn weight_attribute(self, name: impl Into<String>) -> ReadOptions {
        ReadOptions { weight_attribute: Some(name.into()), ..self }
    }

    /// Accepts a file with fewer edges than it declares.
    pub fn ignore_counts(self, ignore_counts: bool) -> ReadOptions {
        ReadOptions { ignore_counts, ..self }
    }

    /// Takes empty lines at the end of MACE lists as vertices without a warning, as MACE does.
    #[doc(hidden)]
    pub fn expect_empty_rows(self) -> ReadOptions {
        ReadOptions { expects_empty_rows: true, ..self }
    }

    /// Keeps named vertices in the order of the file, even where every name is an integer.
    pub fn file_order(self, file_order: bool) -> ReadOptions {
        ReadOptions { file_order, ..self }
    }

    /// Reads a large file on up to this many threads (at least 1, at most 64). The result is the
    /// same on any number.
    pub fn threads(self, threads: usize) -> ReadOptions {
        ReadOptions { threads, ..self }
    }

    /// Gives up at this moment, with [`ErrorKind::TimedOut`].
    pub fn deadline(self, deadline: Instant) -> ReadOptions {
        ReadOptions { deadline: Some(deadline), ..self }
    }

    /// Gives up once `flag` is set, with [`ErrorKind::Cancelled`].
    pub fn cancel_flag(self, flag: Arc<AtomicBool>) -> ReadOptions {
        ReadOptions { cancel: Some(flag), ..self }
    }

    /// Whether an edge passes every condition, in a format that gives it this one value.
    pub(crate) fn accepts(&self, value: &[u8]) -> Result<bool> {
        self.conditions.iter().try_fold(true, |all, condition| Ok(all && condition.passes(value)?))
    }

    /// Checks that `found` rows are the `declared` ones. Some files count each edge from both ends.
    pub(crate) fn check_count(&self, declared: u64, things: &str, found: u64) -> Result<()> {
        if found < declared && 2 * found != declared && !self.ignore_counts {
            return Err(Error::cut_short(declared, things, found));
        }
        Ok(())
    }

    pub(crate) fn only_time_limits(&self) -> ReadOptions {
        ReadOptions { deadline: self.deadline, cancel: self.cancel.clone(), ..ReadOptions::new() }
    }

    pub(crate) fn thread_count(&self) -> usize {
        self.threads.clamp(1, MAX_THREADS)
    }

    pub(crate) fn poll(&self) -> Result<()> {
        if self.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            Err(Error::new(ErrorKind::Cancelled, "cancelled while reading"))
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Error::new(ErrorKind::TimedOut, "the time limit passed while reading"))
        } else {
            Ok(())
        }
    }
}
