//! The archive's C libraries, with their headers and package files.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::files::{copy, with_parent};
use crate::workspace;

/// Each as it is under `crates/`, and its place in the archive.
const COPIED: [(&str, &str); 3] = [
    ("cliquer-c/include", "include"),
    ("cliques-c/include", "include"),
    ("cliques-c/examples", "share/doc/cliques/examples"),
];

/// The files of `crates/cliques-c/package`, and their folders in the archive.
const TEMPLATES: [(&str, &str); 3] = [
    ("cliques.pc", "lib/pkgconfig"),
    ("cliques-config.cmake", "lib/cmake/cliques"),
    ("cliques-config-version.cmake", "lib/cmake/cliques"),
];

/// Adds to `tree` the libraries that cargo has left in `built`.
pub(super) fn add(built: &Path, tree: &Path) -> Result<()> {
    let crates = workspace::root().join("crates");
    for (from, to) in COPIED {
        copy(&crates.join(from), &tree.join(to))?;
    }
    for (name, folder) in TEMPLATES {
        let template = fs::read_to_string(crates.join("cliques-c/package").join(name))?;
        let text = template.replace("@VERSION@", env!("CARGO_PKG_VERSION"));
        fs::write(with_parent(&tree.join(folder).join(name))?, text)?;
    }
    for name in ["libcliques.a", "libcliques.so"] {
        copy(&built.join(name), &tree.join("lib").join(name))?;
    }
    // In a folder of its own, it cannot replace the system's by accident.
    link_cliquer(&built.join("libcliquer_c.a"), &tree.join("lib/cliquer"))
}

/// rustc cannot give symbols a version, so the C compiler makes this shared library.
fn link_cliquer(objects: &Path, folder: &Path) -> Result<()> {
    const NAME: &str = "libcliquer.so.1";
    let status = Command::new(std::env::var_os("CC").unwrap_or("cc".into()))
        .args(["-shared", &format!("-Wl,-soname,{NAME}"), "-o"])
        .arg(with_parent(&folder.join(NAME))?)
        // The assembly of `psm` does not say that it needs no executable stack.
        .arg("-Wl,-z,noexecstack,--gc-sections,--strip-debug,--no-undefined")
        .args(["-Xlinker", "--version-script", "-Xlinker"])
        .arg(workspace::root().join("crates/cliquer-c/symbols.map"))
        .arg("-Wl,--whole-archive")
        .arg(objects)
        .args(["-Wl,--no-whole-archive,--as-needed", "-lpthread", "-ldl", "-lrt", "-lutil", "-lm"])
        .status()
        .context("cannot run the C compiler")?;
    ensure!(status.success(), "cannot link {NAME}");
    Ok(symlink(NAME, folder.join("libcliquer.so"))?)
}
