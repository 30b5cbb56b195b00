//! What each release printed and stored, against what this build does.

#[cfg(unix)]
mod commands;
mod jobs;
mod paused;
#[cfg(unix)]
mod transcript;
mod values;

use std::fs;
use std::path::{Path, PathBuf};

/// The folder of each release.
fn releases() -> Vec<PathBuf> {
    entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("releases"))
}

/// What `folder` holds, which must be something: a test of nothing would pass.
fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths: Vec<_> = entries.collect();
    assert!(!paths.is_empty(), "{} is empty", folder.display());
    paths
}
