//! Putting files in the archive's tree.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

/// Copies a file, or a folder with all that it holds.
pub(super) fn copy(from: &Path, to: &Path) -> Result<()> {
    if from.is_dir() {
        for entry in fs::read_dir(from)? {
            let name = entry?.file_name();
            copy(&from.join(&name), &to.join(&name))?;
        }
    } else {
        fs::copy(from, with_parent(to)?).with_context(|| format!("cannot copy {from:?}"))?;
    }
    Ok(())
}

/// Makes the folder that `path` belongs in.
pub(super) fn with_parent(path: &Path) -> Result<&Path> {
    path.parent().map(fs::create_dir_all).transpose()?;
    Ok(path)
}
