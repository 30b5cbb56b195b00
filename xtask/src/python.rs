//! `cargo xtask python`: builds the Python package in an environment of its own, and checks it.

use std::ffi::OsStr;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use crate::workspace;

/// The tools, and the packages that the tests hand objects of.
const REQUIREMENTS: &str = "crates/cliques-python/requirements.txt";

/// Builds the Python package in target/python, and runs ruff, mypy and pytest.
#[derive(Debug, clap::Args)]
pub(crate) struct Arguments {
    /// The interpreter that the environment is made from, if there is none yet
    #[arg(long, value_name = "PROGRAM", default_value = "python3")]
    python: PathBuf,
    /// Build for release, as the benchmarks need
    #[arg(long)]
    release: bool,
    /// Arguments for pytest
    #[arg(last = true)]
    pytest: Vec<String>,
}

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let folder = workspace::output_folder("python");
    let (environment, wheels) = (folder.join("env"), folder.join("wheels"));
    let programs = environment.join(if cfg!(windows) { "Scripts" } else { "bin" });
    let tool = |name: &str, words: &[&str]| command(programs.join(name), words);
    if !programs.exists() {
        step(command(&arguments.python, &["-m", "venv"]).arg(&environment))?;
    }
    let install = ["install", "--quiet", "--disable-pip-version-check", "--no-compile"];
    step(tool("pip", &install).args(["--requirement", REQUIREMENTS]))?;

    step(&mut tool("ruff", &["format", "--check"]))?;
    step(&mut tool("ruff", &["check"]))?;
    step(&mut tool("mypy", &[]))?;

    if wheels.exists() {
        fs::remove_dir_all(&wheels)?;
    }
    let profile = if arguments.release { "release" } else { "dev" };
    step(tool("maturin", &["build", "--locked", "--profile", profile, "--out"]).arg(&wheels))?;
    let wheel = fs::read_dir(&wheels)?.next().context("maturin made no wheel")??.path();
    step(tool("pip", &install).args(["--force-reinstall", "--no-index"]).arg(wheel))?;
    step(tool("pytest", &["--quiet"]).args(&arguments.pytest))
}

fn command(program: impl AsRef<OsStr>, words: &[&str]) -> Command {
    let mut command = Command::new(program);
    command.args(words).current_dir(workspace::root());
    command
}

fn step(command: &mut Command) -> Result<()> {
    let program = PathBuf::from(command.get_program());
    let (name, started) = (program.file_name().unwrap_or_default().display(), Instant::now());
    let status = command.status().with_context(|| format!("cannot run {}", program.display()))?;
    ensure!(status.success(), "{name} failed");
    eprintln!("{name}: {:.1} s", started.elapsed().as_secs_f64());
    Ok(())
}
