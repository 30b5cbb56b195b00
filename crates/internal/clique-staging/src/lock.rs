//! A lock on a file that is replaced again and again, and so cannot be locked itself.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use crate::staged::{behind_links, with_suffix};

/// The lock on `PATH.lock`. Dropping this removes that file. A process that is killed leaves it
/// behind, unlocked.
#[derive(Debug)]
pub struct Lock {
    path: PathBuf,
    _file: File,
}

impl Lock {
    /// Takes the lock for `path`, without waiting.
    pub fn beside(path: &Path) -> Result<Lock, TryLockError> {
        let path = with_suffix(&behind_links(path), ".lock");
        loop {
            let file = File::options().append(true).create(true).open(&path);
            let file = file.map_err(TryLockError::Error)?;
            if let Err(error) = file.try_lock() {
                if let TryLockError::Error(_) = error {
                    remove_if_empty(&path);
                }
                return Err(error);
            }
            // The last holder may have removed the file after it was opened here.
            if has_name(&file, &path).map_err(TryLockError::Error)? {
                return Ok(Lock { path, _file: file });
            }
        }
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        remove_if_empty(&self.path);
    }
}

/// A file with anything in it is the user's own. One that cannot be removed does no harm.
fn remove_if_empty(path: &Path) {
    if fs::metadata(path).is_ok_and(|found| found.len() == 0) {
        let _ = fs::remove_file(path);
    }
}

#[cfg(unix)]
fn has_name(file: &File, path: &Path) -> io::Result<bool> {
    use std::os::unix::fs::MetadataExt;

    let open = file.metadata()?;
    Ok(fs::metadata(path).is_ok_and(|named| (named.dev(), named.ino()) == (open.dev(), open.ino())))
}

#[cfg(not(unix))]
fn has_name(_: &File, path: &Path) -> io::Result<bool> {
    path.try_exists()
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

    use super::*;

    #[test]
    fn there_is_one_holder_at_a_time_and_no_file_afterwards() {
        let (folder, is_held) = (tempfile::tempdir().unwrap(), AtomicBool::new(false));
        let contend = || {
            for lock in (0..2000).filter_map(|_| Lock::beside(&folder.path().join("state")).ok()) {
                assert!(!is_held.swap(true, SeqCst));
                std::thread::yield_now();
                is_held.store(false, SeqCst);
                drop(lock);
            }
        };
        std::thread::scope(|scope| (0..4).for_each(|_| _ = scope.spawn(contend)));
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    }

    #[test]
    fn a_file_of_the_user_with_that_name_is_kept() {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("Cargo.lock"), "mine").unwrap();
        drop(Lock::beside(&folder.path().join("Cargo")).unwrap());
        assert_eq!(fs::read_to_string(folder.path().join("Cargo.lock")).unwrap(), "mine");
    }
}
