//! What Cargo and rustdoc say of a checkout.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use rustdoc_types::{Crate, FORMAT_VERSION};
use serde::Deserialize;
use serde::de::IgnoredAny;

#[derive(Deserialize)]
pub(crate) struct Workspace {
    packages: Vec<Package>,
    workspace_root: PathBuf,
    target_directory: PathBuf,
}

#[derive(Deserialize)]
pub(crate) struct Package {
    pub(crate) name: String,
    description: String,
    features: BTreeMap<String, IgnoredAny>,
    targets: Vec<Target>,
}

#[derive(Deserialize)]
struct Target {
    kind: Vec<String>,
}

impl Workspace {
    pub(crate) fn open(checkout: &Path) -> Result<Workspace> {
        Ok(serde_json::from_slice(&cargo(checkout, "metadata --no-deps --format-version 1")?)?)
    }

    pub(crate) fn public_packages(&self) -> impl Iterator<Item = &Package> {
        self.packages.iter().filter(|package| package.is_public())
    }

    /// The package's items, with one feature or none. Hidden ones are left out.
    pub(crate) fn document(&self, package: &Package, feature: Option<&str>) -> Result<Crate> {
        let (name, feature) = (&package.name, feature.unwrap_or_default());
        let arguments = format!(
            "rustdoc --lib --package {name} --no-default-features --features={feature} \
             -Z unstable-options --output-format json"
        );
        cargo(&self.workspace_root, &arguments)?;
        let json =
            fs::read(self.target_directory.join(format!("doc/{}.json", package.crate_name())))?;
        serde_json::from_slice(&json)
            .with_context(|| format!("`rustdoc-types` reads rustdoc's format {FORMAT_VERSION}"))
    }
}

impl Package {
    pub(crate) fn crate_name(&self) -> String {
        self.name.replace('-', "_")
    }

    pub(crate) fn features(&self) -> impl Iterator<Item = &str> {
        self.features.keys().map(String::as_str)
    }

    /// The library beside a program only serves that program.
    fn is_public(&self) -> bool {
        let has = |kind| self.targets.iter().any(|target| target.kind.iter().any(|it| it == kind));
        let is_internal = self.description.ends_with("(internal)") || self.name == "clique-testing";
        has("lib") && !has("bin") && !is_internal
    }
}

fn cargo(folder: &Path, arguments: &str) -> Result<Vec<u8>> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(arguments.split(' ')).current_dir(folder).stderr(Stdio::inherit());
    // Stable rustdoc writes JSON only with this.
    let output = cargo.env("RUSTC_BOOTSTRAP", "1").output()?;
    ensure!(output.status.success(), "`cargo {arguments}` failed");
    Ok(output.stdout)
}
