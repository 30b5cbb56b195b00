//! `cargo xtask dist`: an archive of the programs and C libraries, which work wherever it is
//! unpacked.

mod files;
#[cfg(target_os = "linux")]
mod libraries;

use std::env::consts::{ARCH, EXE_SUFFIX, OS};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;

use self::files::{copy, with_parent};
use crate::workspace;

const PACKAGES: [&str; 4] = ["clique-cli", "clique-compat", "cliquer-c", "cliques-c"];

const PROGRAMS: [&str; 7] =
    ["clique", "cl", "cliques", "crgraph", "mace", "mace-tools", "maxcliques"];

/// Files that `clique` prints, each with the arguments that make it do so.
const PRINTED: [(&str, &[&str]); 4] = [
    ("share/man/man1/clique.1", &["man"]),
    ("share/bash-completion/completions/clique", &["completions", "bash"]),
    ("share/zsh/site-functions/_clique", &["completions", "zsh"]),
    ("share/fish/vendor_completions.d/clique.fish", &["completions", "fish"]),
];

/// What is copied from the checkout into `share/doc/cliques`.
const DOCUMENTS: [&str; 5] = ["README.md", "LICENSE-APACHE", "LICENSE-MIT", "docs", "fixtures"];

/// Builds an archive with the programs, the C libraries, a man page, completions and the manual.
#[derive(Debug, clap::Args)]
pub(crate) struct Arguments {
    /// The folder to put the archive in [default: target/dist]
    #[arg(long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Pack what cargo has built in this folder, such as target/debug, and build nothing
    #[arg(long, value_name = "DIR")]
    from: Option<PathBuf>,
}

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let build = || workspace::build_release(&PACKAGES).map(|clique| clique.with_file_name(""));
    let built = arguments.from.clone().map_or_else(build, Ok)?;
    let tree = tempfile::tempdir()?;
    for name in PROGRAMS.map(|name| format!("{name}{EXE_SUFFIX}")) {
        copy(&built.join(&name), &tree.path().join("bin").join(&name))?;
    }
    #[cfg(target_os = "linux")]
    libraries::add(&built, tree.path())?;
    for (path, words) in PRINTED {
        // The copy is run, which shows that it works away from the checkout.
        let mut clique = Command::new(tree.path().join("bin/clique"));
        let output = clique.args(words).current_dir(&tree).output().context("cannot run clique")?;
        ensure!(output.status.success(), "`clique {}` failed", words.join(" "));
        fs::write(with_parent(&tree.path().join(path))?, output.stdout)?;
    }
    for name in DOCUMENTS {
        copy(&workspace::root().join(name), &tree.path().join("share/doc/cliques").join(name))?;
    }

    let name = format!("cliques-{}-{ARCH}-{OS}", env!("CARGO_PKG_VERSION"));
    let folder = arguments.output.clone().unwrap_or_else(|| workspace::output_folder("dist"));
    let archive = folder.join(format!("{name}.tar.gz"));
    pack(tree.path(), &name, &archive).with_context(|| format!("cannot write {archive:?}"))?;
    println!("{}", archive.display());
    Ok(())
}

/// Packs `tree` as the folder `name`, without the builder's own user and times.
fn pack(tree: &Path, name: &str, archive: &Path) -> Result<()> {
    let zipped = GzEncoder::new(File::create(with_parent(archive)?)?, Compression::default());
    let mut builder = tar::Builder::new(zipped);
    builder.mode(tar::HeaderMode::Deterministic);
    builder.follow_symlinks(false);
    builder.append_dir_all(name, tree)?;
    builder.into_inner()?.finish()?;
    Ok(())
}
