//! The checkout, and building its programs.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

/// The top of the checkout.
pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace")
}

/// Builds these packages for release, and returns the path of `clique`. Cargo leaves the other
/// programs and the libraries beside it.
pub(crate) fn build_release(packages: &[&str]) -> Result<PathBuf> {
    #[derive(Deserialize)]
    struct Artifact {
        executable: PathBuf,
    }

    let output = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
        .current_dir(root())
        .args(["build", "--release", "--locked", "--message-format=json-render-diagnostics"])
        .args(packages.iter().flat_map(|package| ["--package", package]))
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run cargo")?;
    ensure!(output.status.success(), "the release build failed");
    let messages = output.stdout.split(|&byte| byte == b'\n');
    let artifacts = messages.filter_map(|line| serde_json::from_slice::<Artifact>(line).ok());
    let mut programs = artifacts.map(|artifact| artifact.executable);
    programs
        .find(|path| path.with_extension("").ends_with("clique"))
        .context("cargo did not build clique")
}

/// Where a task leaves its files.
pub(crate) fn output_folder(task: &str) -> PathBuf {
    root().join("target").join(task)
}
