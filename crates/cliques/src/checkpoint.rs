//! A job in a file. `docs/long-runs.md` has the format.

use std::borrow::Cow;
use std::fs::{self, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::PathBuf;

use clique_core::internal::digest;
use clique_staging::{Lock, WholeFile};

use crate::Job;

const MAGIC: &str = "clique-checkpoint";
const VERSION: u64 = 1;

/// A file that holds a [`Job`], and is replaced whole or not at all.
#[derive(Clone, Debug)]
pub struct Checkpoint {
    path: PathBuf,
    context: String,
}

/// What a [`Checkpoint`] holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Saved {
    /// The job.
    pub job: Job,
    /// The caller's own number, such as the length of its output at the time.
    pub position: u64,
    pub(crate) split: Option<u64>,
}

/// Keeps other runs away from a [`Checkpoint`] until it is dropped, or its process ends.
#[derive(Debug)]
#[must_use]
pub struct CheckpointLock {
    _held: Lock,
}

/// Why a [`Checkpoint`] could not be read or written. A file that is refused is left as it is.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is explained by its message")]
pub enum CheckpointError {
    #[error("cannot use the checkpoint {}: {source}", path.display())]
    Io { path: PathBuf, source: io::Error },
    #[error("{} is damaged, or is not a checkpoint", path.display())]
    Damaged { path: PathBuf },
    #[error("{} is a checkpoint of version {version}, from a newer release; this one reads version {VERSION}", path.display())]
    Newer { path: PathBuf, version: u64 },
    #[error("{} is the checkpoint of another graph or another question", path.display())]
    Foreign { path: PathBuf },
    #[error("another run is using the checkpoint {}", path.display())]
    InUse { path: PathBuf },
    #[error("cannot lock the checkpoint {}, so a second run at the same time would spoil it: {source}", path.display())]
    Unlockable { path: PathBuf, source: io::Error },
}

#[derive(serde::Serialize, serde::Deserialize)]
struct Body<'a> {
    context: Cow<'a, str>,
    position: u64,
    /// For a part, the digest of the split that it came from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    split: Option<u64>,
    job: Cow<'a, Job>,
}

impl Checkpoint {
    /// The checkpoint at `path`, which need not exist.
    pub fn new(path: impl Into<PathBuf>) -> Checkpoint {
        Checkpoint { path: path.into(), context: String::new() }
    }

    /// Notes what else must be the same for the job to go on, such as which share it is.
    #[must_use]
    pub fn context(self, context: impl Into<String>) -> Checkpoint {
        Checkpoint { context: context.into(), ..self }
    }

    /// Locks `PATH.lock`, or fails with [`InUse`](CheckpointError::InUse). Call this before
    /// [`load`](Self::load). A file system without locks gives
    /// [`Unlockable`](CheckpointError::Unlockable), and the checkpoint can still be used.
    pub fn lock(&self) -> Result<CheckpointLock, CheckpointError> {
        let path = self.path.clone();
        Lock::beside(&path).map(|_held| CheckpointLock { _held }).map_err(|error| match error {
            TryLockError::WouldBlock => CheckpointError::InUse { path },
            TryLockError::Error(error) if error.kind() == ErrorKind::NotFound => self.failed(error),
            TryLockError::Error(source) => CheckpointError::Unlockable { path, source },
        })
    }

    /// What was saved, if there is a file. It must be of the same search as `like`.
    pub fn load(&self, like: &Job) -> Result<Option<Saved>, CheckpointError> {
        let path = || self.path.clone();
        let bytes = match fs::read(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            read => read.map_err(|error| self.failed(error))?,
        };
        let damaged = || CheckpointError::Damaged { path: path() };
        let (head, text) = str::from_utf8(&bytes)
            .ok()
            .and_then(|text| text.split_once('\n'))
            .ok_or_else(damaged)?;
        let version =
            head.strip_prefix(MAGIC).and_then(|rest| rest.split(' ').nth(1)?.parse().ok());
        if let Some(version) = version.filter(|&version| version > VERSION) {
            return Err(CheckpointError::Newer { path: path(), version });
        }
        let body = (head == heading(text)).then(|| serde_json::from_str::<Body>(text).ok());
        let Body { context, position, split, job } = body.flatten().ok_or_else(damaged)?;
        if context != self.context || job.fingerprint != like.fingerprint {
            return Err(CheckpointError::Foreign { path: path() });
        }
        Ok(Some(Saved { job: job.into_owned(), position, split }))
    }

    /// Writes a new file, waits for the disk, and gives it the name of the old one.
    pub fn save(&self, job: &Job, position: u64) -> Result<(), CheckpointError> {
        self.save_part(job, position, None)
    }

    pub(crate) fn save_part(
        &self,
        job: &Job,
        position: u64,
        split: Option<u64>,
    ) -> Result<(), CheckpointError> {
        let body = Body {
            context: Cow::Borrowed(&self.context),
            position,
            split,
            job: Cow::Borrowed(job),
        };
        let write = || {
            let text = serde_json::to_string(&body)? + "\n";
            let mut new = WholeFile::create(&self.path)?;
            new.file.write_all((heading(&text) + "\n" + &text).as_bytes())?;
            new.commit()
        };
        write().map_err(|error| self.failed(error))
    }

    /// Removes the file, if there is one.
    pub fn remove(&self) -> Result<(), CheckpointError> {
        match fs::remove_file(&self.path) {
            Err(error) if error.kind() != ErrorKind::NotFound => Err(self.failed(error)),
            _ => Ok(()),
        }
    }

    fn failed(&self, source: io::Error) -> CheckpointError {
        CheckpointError::Io { path: self.path.clone(), source }
    }
}

fn heading(text: &str) -> String {
    format!("{MAGIC} {VERSION} {:016x}", digest(text.bytes()))
}
