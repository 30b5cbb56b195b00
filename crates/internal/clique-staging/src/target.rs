//! What stands at a path that is to be written.

use std::fs::{self, File, OpenOptions, Permissions};
use std::io;
use std::path::Path;

/// How a path must be written.
#[derive(Debug)]
pub enum Target {
    /// A device, a pipe or another process's file, which is written in place.
    Stream(File),
    /// Nothing, or a regular file with these permissions, which a [`Staged`](crate::Staged) replaces.
    File(Option<Permissions>),
}

impl Target {
    /// Looks at `path`, and leaves a regular file as it is. A pipe makes this wait for a reader.
    pub fn at(path: &Path) -> io::Result<Target> {
        let existing = match fs::metadata(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Target::File(None)),
            found => found?,
        };
        let is_stream = !existing.is_file() || names_a_descriptor(path);
        // This also refuses a folder, and a file that a rename would replace without the right.
        let file = OpenOptions::new().write(true).append(is_stream).open(path)?;
        Ok(if is_stream {
            Target::Stream(file)
        } else {
            Target::File(Some(existing.permissions()))
        })
    }
}

/// The file behind such a name is another process's to replace.
fn names_a_descriptor(path: &Path) -> bool {
    ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"].iter().any(|name| path.starts_with(name))
}
