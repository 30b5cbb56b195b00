//! A file that is written once, from start to end.

use std::fs::File;
use std::io;
use std::path::Path;

use crate::{Staged, Target};

/// A stream, or a file that takes its name when it is committed. Dropping it leaves nothing behind.
#[derive(Debug)]
pub struct WholeFile {
    /// Where to write.
    pub file: File,
    staged: Option<Staged>,
}

impl WholeFile {
    /// A file that has the name `path` is left as it is.
    pub fn create(path: &Path) -> io::Result<WholeFile> {
        match Target::at(path)? {
            Target::Stream(file) => Ok(WholeFile { file, staged: None }),
            Target::File(permissions) => {
                let staged = Staged::beside(path, permissions)?;
                Ok(WholeFile { file: staged.writer()?, staged: Some(staged) })
            }
        }
    }

    /// Waits for the disk, which may only now prove full.
    pub fn secure(&self) -> io::Result<()> {
        self.staged.iter().try_for_each(|staged| staged.secure().map(drop))
    }

    /// Waits for the disk, and gives the file its name.
    pub fn commit(self) -> io::Result<()> {
        self.staged.map_or(Ok(()), Staged::commit)
    }
}
