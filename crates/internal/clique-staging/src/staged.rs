//! A file that is written beside its target, and takes the target's name when it is whole.

use std::fs::{self, File, Permissions, TryLockError};
use std::io::{self, ErrorKind, Seek};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempPath};

use crate::unnamed;

/// Dropping this removes the file.
#[derive(Debug)]
pub struct Staged {
    file: File,
    /// `None` while the file has no name, so that not even a killed process leaves it behind.
    temporary: Option<TempPath>,
    target: PathBuf,
    asked: PathBuf,
}

impl Staged {
    /// `permissions` are those of the file that is to be replaced.
    pub fn beside(path: &Path, permissions: Option<Permissions>) -> io::Result<Staged> {
        let target = behind_links(path);
        if !names_a_file(&target) {
            return Err(io::Error::new(ErrorKind::IsADirectory, "it names a folder, not a file"));
        }
        let (file, temporary) = match unnamed::create(folder_of(&target)) {
            Some(file) => (file, None),
            None => {
                let (file, name) =
                    hidden_beside(&target, |path| File::create_new(path))?.into_parts();
                (file, Some(name))
            }
        };
        if let Some(permissions) = permissions {
            // Some file systems have no permissions to set.
            let _ = file.set_permissions(permissions);
        }
        Ok(Staged { file, temporary, target, asked: path.to_owned() })
    }

    /// `PATH.partial`, cut to `length`. Dropping this leaves the file.
    pub fn continuing(path: &Path, length: u64, is_whole: bool) -> io::Result<Staged> {
        let (target, partial) = (behind_links(path), partial_of(path));
        let existing = fs::metadata(&target).ok();
        if !names_a_file(&target) || existing.as_ref().is_some_and(|found| !found.is_file()) {
            return Err(io::Error::other("a listing with a checkpoint needs a regular file"));
        } else if is_whole
            && !partial.exists()
            && existing.is_some_and(|found| found.len() == length)
        {
            fs::rename(&target, &partial)?;
        }
        if fs::metadata(&partial).map_or(0, |found| found.len()) < length {
            let lack = "lacks cliques that the checkpoint counts as listed; remove the checkpoint to start again";
            return Err(io::Error::other(format!("{} {lack}", partial.display())));
        }
        let file = File::options().read(true).append(true).create(true).open(&partial)?;
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(io::Error::other(format!("another run is writing {}", partial.display())));
        }
        file.set_len(length)?;
        // A checkpoint will count on this name.
        sync_folder_of(&partial)?;
        let mut name = TempPath::try_from_path(partial)?;
        name.disable_cleanup(true);
        Ok(Staged { file, temporary: Some(name), target, asked: path.to_owned() })
    }

    /// Waits for the disk, and returns the length.
    pub fn secure(&self) -> io::Result<u64> {
        sync(&self.file).and_then(|()| Ok(self.file.metadata()?.len()))
    }

    /// A handle through which the file is written.
    pub fn writer(&self) -> io::Result<File> {
        self.file.try_clone()
    }

    /// Waits for the disk, and gives the file the name of its target.
    pub fn commit(self) -> io::Result<()> {
        let target = self.target.clone();
        self.move_to(&target)
    }

    /// Leaves the target as it was, and returns where the partial result is.
    pub fn commit_partial(self) -> io::Result<PathBuf> {
        let partial = partial_of(&self.asked);
        self.move_to(&partial).map(|()| partial)
    }

    fn move_to(self, path: &Path) -> io::Result<()> {
        use ErrorKind::{CrossesDevices, PermissionDenied, ResourceBusy};

        let Staged { file, temporary, target, .. } = self;
        // Otherwise a crash could leave the new name on a file without its data.
        sync(&file)?;
        let link =
            || Ok(hidden_beside(&target, |name| unnamed::link(&file, name))?.into_temp_path());
        match temporary.map_or_else(link, Ok).and_then(|name| io::Result::Ok(name.persist(path)?)) {
            // A file can be writable and not replaceable: it is mounted by itself, as in Docker, or
            // is another user's in a sticky folder, or a link leads to another file system.
            Err(error)
                if matches!(error.kind(), CrossesDevices | PermissionDenied | ResourceBusy) =>
            {
                overwrite(path, file)
            }
            renamed => renamed.and_then(|()| sync_folder_of(path)),
        }
    }
}

fn partial_of(path: &Path) -> PathBuf {
    with_suffix(path, ".partial")
}

pub(crate) fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut longer = path.to_owned();
    longer.as_mut_os_string().push(suffix);
    longer
}

fn overwrite(path: &Path, mut source: File) -> io::Result<()> {
    let mut file = File::options().write(true).truncate(true).create(!path.exists()).open(path)?;
    source.rewind()?;
    io::copy(&mut source, &mut file)?;
    sync(&file)
}

/// Waits for the disk, on a file system that can.
fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(error) if matches!(error.kind(), ErrorKind::InvalidInput | ErrorKind::Unsupported) => {
            Ok(())
        }
        synced => synced,
    }
}

/// Waits until the name of `path` is on the disk. Not every folder can be opened for that.
fn sync_folder_of(path: &Path) -> io::Result<()> {
    File::open(folder_of(path)).map_or(Ok(()), |folder| sync(&folder))
}

/// Has `make` create a file under a fresh name beside `target`.
fn hidden_beside<F>(
    target: &Path,
    make: impl FnMut(&Path) -> io::Result<F>,
) -> io::Result<NamedTempFile<F>> {
    tempfile::Builder::new().prefix(".clique-").make_in(folder_of(target), make)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Whether `path` ends in a name, and not in `/`, `.` or `..`.
fn names_a_file(path: &Path) -> bool {
    let text = path.as_os_str().as_encoded_bytes();
    path.file_name().is_some_and(|name| text.ends_with(name.as_encoded_bytes()))
}

/// A symbolic link stays, and the file behind it is replaced, or made. `path` has no loop of links.
pub(crate) fn behind_links(path: &Path) -> PathBuf {
    match fs::read_link(path) {
        Ok(next) => behind_links(&path.with_file_name(next)),
        Err(_) => path.to_owned(),
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::io::Write;

    use rustix::fs::{Mode, OFlags, open};

    use super::*;

    /// As on a file system where every file has a name.
    fn named(target: &Path) -> Staged {
        fs::write(target, "old").unwrap();
        let (mut file, name) =
            hidden_beside(target, |path| File::create_new(path)).unwrap().into_parts();
        file.write_all(b"new").unwrap();
        Staged { file, temporary: Some(name), target: target.into(), asked: target.into() }
    }

    #[test]
    fn only_a_file_that_is_on_the_disk_is_renamed() {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("result");
        let state =
            || (fs::read_to_string(&target).unwrap(), folder.path().read_dir().unwrap().count());

        let unsyncable = open(folder.path(), OFlags::PATH, Mode::empty()).unwrap().into();
        assert!(Staged { file: unsyncable, ..named(&target) }.commit().is_err());
        assert_eq!(state(), ("old".into(), 1));

        named(&target).commit().unwrap();
        assert_eq!(state(), ("new".into(), 1));
    }

    #[test]
    fn a_file_that_cannot_be_renamed_is_copied() {
        let (here, elsewhere) =
            (tempfile::tempdir().unwrap(), tempfile::tempdir_in("/dev/shm").unwrap());
        let staged =
            Staged { asked: elsewhere.path().join("link"), ..named(&here.path().join("result")) };
        assert_eq!(fs::read_to_string(staged.commit_partial().unwrap()).unwrap(), "new");
        assert_eq!(here.path().read_dir().unwrap().count(), 1);
    }
}
