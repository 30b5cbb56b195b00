//! Where the data goes: standard output, a device or a file.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::Mutex;
use std::time::Instant;

use clique_staging::{Staged, Target};

use super::lock;

/// A write to a pipe of at most this much is done wholly or not at all.
const ATOMIC_WRITE: usize = if cfg!(target_os = "linux") { 4096 } else { 512 };

/// A longer line goes to a pipe in pieces, so that a slow reader is not taken for one that stalls.
const LONGEST_PIECE: usize = 1 << 16;

/// An open destination, without a buffer.
pub(super) struct Sink {
    writer: Box<dyn Write + Send>,
    pub(super) is_terminal: bool,
    /// Whether a reader can keep a write waiting.
    may_block: bool,
    pub(super) is_untouched: bool,
}

impl Sink {
    pub(super) fn stdout() -> Sink {
        let stdout = io::stdout();
        let (is_terminal, may_block) = (stdout.is_terminal(), stdout_may_block());
        Sink { writer: Box::new(stdout), is_terminal, may_block, is_untouched: true }
    }

    pub(super) fn file(mut file: File) -> Sink {
        let (is_terminal, may_block) =
            (file.is_terminal(), io::Seek::stream_position(&mut file).is_err());
        Sink { writer: Box::new(file), is_terminal, may_block, is_untouched: true }
    }

    /// Opens `path`. A regular file is left as it is, and its successor is put in `staged`.
    pub(super) fn create(path: &Path, staged: &Mutex<Option<Staged>>) -> io::Result<Sink> {
        match Target::at(path)? {
            Target::Stream(file) => Ok(Sink::file(file)),
            Target::File(permissions) => {
                // Under the lock, the session cannot end with the file made and not yet known to it.
                let mut staged = lock(staged);
                staged.insert(Staged::beside(path, permissions)?).writer().map(Sink::file)
            }
        }
    }

    pub(super) fn is_pipe(&self) -> bool {
        self.may_block && !self.is_terminal
    }

    /// Writes so that a process that ends while it waits for a reader leaves no half line.
    /// `waiting` tells other threads since when it does wait.
    pub(super) fn write(
        &mut self,
        mut bytes: &[u8],
        waiting: &Mutex<Option<Instant>>,
    ) -> io::Result<()> {
        self.is_untouched = false;
        while self.may_block && !bytes.is_empty() {
            let piece = atomic_lines(&bytes[..bytes.len().min(LONGEST_PIECE)]);
            *lock(waiting) = Some(Instant::now());
            self.writer.write_all(piece)?;
            *lock(waiting) = None;
            bytes = &bytes[piece.len()..];
        }
        self.writer.write_all(bytes)?;
        self.writer.flush()
    }
}

/// As many lines as one atomic write holds, or else one line.
fn atomic_lines(bytes: &[u8]) -> &[u8] {
    let is_end = |&byte: &u8| byte == b'\n';
    let within = bytes[..bytes.len().min(ATOMIC_WRITE)].iter().rposition(is_end);
    within.or_else(|| bytes.iter().position(is_end)).map_or(bytes, |end| &bytes[..=end])
}

#[cfg(unix)]
fn stdout_may_block() -> bool {
    rustix::fs::tell(io::stdout()).is_err()
}

#[cfg(not(unix))]
fn stdout_may_block() -> bool {
    false
}

/// Whether standard output is a pipe that has lost its reader.
#[cfg(unix)]
pub(super) fn stdout_is_abandoned() -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    let stdout = io::stdout();
    let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
    poll(&mut watched, Some(&Timespec::default())).is_ok()
        && watched[0].revents().intersects(PollFlags::ERR | PollFlags::HUP)
}

#[cfg(not(unix))]
pub(super) fn stdout_is_abandoned() -> bool {
    false
}
