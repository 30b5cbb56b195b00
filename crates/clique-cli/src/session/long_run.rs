//! Output that outlives the process. It grows in `PATH.partial`, and a checkpoint says how much of
//! that is accounted for.

use std::io;
use std::path::Path;

use clique_staging::Staged;
use cliques::{Checkpoint, CheckpointError};

use super::output::Sink;
use super::{Session, lock};
use crate::outcome::{Failure, Outcome};

/// How an output file is begun.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Writing {
    Afresh,
    /// By [`Session::continue_output`]. Until then no file is touched.
    Continued,
}

impl Session {
    /// Keeps other runs away from `checkpoint` until this one exits.
    pub(crate) fn lock_checkpoint(&self, checkpoint: &Checkpoint) -> Outcome<()> {
        match checkpoint.lock() {
            Err(error @ CheckpointError::Unlockable { .. }) => self.console.warn_of(Err(error)),
            held => *lock(&self.checkpoint_lock) = Some(held?),
        }
        Ok(())
    }

    /// Has `checkpoint` removed when the answer is complete. A search that is stopped gets the time
    /// to save it.
    pub(crate) fn adopt(&self, checkpoint: Checkpoint) {
        self.checkpoint.get_or_init(|| checkpoint);
        self.await_answer();
    }

    /// The output file, without which a listing cannot be continued.
    pub(crate) fn path_to_continue(&self) -> Outcome<&Path> {
        let message = "to go on with a listing, --checkpoint needs --output PATH";
        self.path().ok_or_else(|| Failure::Usage(message.into()))
    }

    /// Goes on after the first `length` bytes of an earlier output. If that `is_whole`, it may have
    /// its final name already.
    pub(crate) fn continue_output(&self, length: u64, is_whole: bool) -> Outcome<()> {
        let path = self.path_to_continue()?;
        // The one lock is let go before the other is taken, since `cut_short` takes them the other way round.
        let file = {
            let mut staged = lock(&self.staged);
            Staged::continuing(path, length, is_whole).and_then(|file| staged.insert(file).writer())
        };
        *lock(&self.sink) = Sink::file(file.map_err(|error| self.write_failure(error))?);
        Ok(())
    }

    /// Waits until the output is on the disk, and returns its length.
    pub(crate) fn secure_output(&self) -> Outcome<u64> {
        let length = lock(&self.staged).as_ref().map_or(io::Result::Ok(0), Staged::secure);
        length.map_err(|error| self.write_failure(error))
    }
}
