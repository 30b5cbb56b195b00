//! The files of a proof. `docs/proofs.md` says what they hold.

use std::io;
use std::path::PathBuf;

use clique_proof::Objective;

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
