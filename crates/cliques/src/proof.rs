//! The files of a proof. `docs/proofs.md` says what they hold.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use clique_proof::Objective;
use clique_staging::{Staged, Target};

use crate::Error;

/// Where [`Search::prove`](crate::Search::prove) writes, and what it calls the vertices there.
#[derive(Clone, Debug)]
pub struct Proof {
    stem: PathBuf,
    pub(crate) names: Option<Vec<String>>,
    pub(crate) objective: Objective,
}

/// Why there is no proof. Files that had its names are left as they were.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is explained by its message")]
pub enum ProofError {
    #[error(transparent)]
    Search(#[from] Error),
    #[error("cannot write {}: {source}", path.display())]
    Io { path: PathBuf, source: io::Error },
    #[error(
        "the model of a proof has a row for each pair that may not be taken together: {rows} here, and at most {limit}"
    )]
    ModelTooLarge { rows: u64, limit: u64 },
    #[error(
        "the reductions that a proof can justify leave a piece of {vertex_count} vertices, and it handles at most {limit}"
    )]
    PieceTooLarge { vertex_count: usize, limit: usize },
}

impl Proof {
    /// The files `STEM.opb` and `STEM.pbp`. The vertices are called by their numbers, from 0.
    pub fn new(stem: impl Into<PathBuf>) -> Proof {
        Proof { stem: stem.into(), names: None, objective: Objective::Set }
    }

    /// Gives the name of each vertex, for the comments of the proof.
    #[must_use]
    pub fn names(self, names: impl IntoIterator<Item = impl Into<String>>) -> Proof {
        Proof { names: Some(names.into_iter().map(Into::into).collect()), ..self }
    }

    /// Has the model minimise the weight of the vertices that the set leaves out.
    #[doc(hidden)]
    #[must_use]
    pub fn of_cover(self) -> Proof {
        Proof { objective: Objective::Cover, ..self }
    }

    /// The path of the model.
    pub fn model_path(&self) -> PathBuf {
        self.ending_in(".opb")
    }

    /// The path of the proof itself.
    pub fn proof_path(&self) -> PathBuf {
        self.ending_in(".pbp")
    }

    fn ending_in(&self, extension: &str) -> PathBuf {
        let mut path = self.stem.clone();
        path.as_mut_os_string().push(extension);
        path
    }
}

/// One of the two files. Dropping it leaves nothing behind.
pub(crate) struct Output {
    path: PathBuf,
    pub(crate) file: File,
    staged: Option<Staged>,
}

impl Output {
    pub(crate) fn open(path: PathBuf) -> Result<Output, ProofError> {
        let open = || match Target::at(&path)? {
            Target::Stream(file) => Ok((file, None)),
            Target::File(permissions) => {
                Staged::beside(&path, permissions).and_then(|new| Ok((new.writer()?, Some(new))))
            }
        };
        let (file, staged) = open().map_err(failure(&path))?;
        Ok(Output { path, file, staged })
    }

    /// Takes the outcome of writing it, and waits for the disk, which may only now prove full.
    pub(crate) fn secure(&self, written: io::Result<()>) -> Result<(), ProofError> {
        let secure = |()| self.staged.iter().try_for_each(|file| file.secure().map(drop));
        written.and_then(secure).map_err(failure(&self.path))
    }

    pub(crate) fn commit(self) -> Result<(), ProofError> {
        self.staged.map_or(Ok(()), Staged::commit).map_err(failure(&self.path))
    }
}

fn failure(path: &Path) -> impl FnOnce(io::Error) -> ProofError {
    |source| ProofError::Io { path: path.to_owned(), source }
}
