//! Zip archives.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::allowance::Allowance;
use crate::document::read_whole;
use crate::error::{Result, excerpt};
use crate::{Error, ErrorKind, ReadOptions};

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<Vec<u8>>>,
    options: &'a ReadOptions,
    pub(super) allowance: Allowance,
}

impl<'a> Archive<'a> {
    /// The list of members is at the end, so the archive is read whole.
    pub(super) fn open(bytes: impl Read, options: &'a ReadOptions) -> Result<Archive<'a>> {
        let (bytes, allowance) = (read_whole(bytes, options)?, Allowance::default());
        allowance.add_packed(bytes.len());
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
        Ok(Archive { zip, options, allowance })
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.zip.index_for_name(name).is_some()
    }

    /// The name of the one file, apart from what macOS adds to an archive.
    pub(super) fn only_member(&self) -> Result<String> {
        let is_file = |name: &&str| {
            !name.ends_with('/') && !name.starts_with("__MACOSX/") && !name.ends_with(".DS_Store")
        };
        let names: Vec<_> = self.zip.file_names().filter(is_file).collect();
        if let [name] = names[..] {
            return Ok(name.to_owned());
        }
        let (count, names) = (names.len(), excerpt(names.join(", ").as_bytes()));
        let message =
            format!("expected one file in the zip archive, found {count}: {names}; unpack it");
        Err(Error::new(ErrorKind::Ambiguous, message))
    }

    pub(super) fn unpack(&mut self, name: &str) -> Result<Vec<u8>> {
        let size = self.zip.by_name(name).map_err(unreadable)?.size();
        self.allowance.expand_by(size)?;
        // A member that is longer than it says fails here or at its checksum.
        let member = self.zip.by_name(name).map_err(unreadable)?.take(size + 1);
        match read_whole(member, self.options) {
            Ok(bytes) if bytes.len() as u64 != size => Err(unreadable("a size is wrong")),
            Err(error) if matches!(error.kind(), ErrorKind::Io(_)) => Err(unreadable(error)),
            result => result,
        }
    }
}

fn unreadable(cause: impl ToString) -> Error {
    let cause = excerpt(cause.to_string().as_bytes());
    Error::syntax(format!("the zip archive is cut short or cannot be read: {cause}"))
}
