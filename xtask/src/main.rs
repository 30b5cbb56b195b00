//! Development tasks, run as `cargo xtask TASK`.

mod bench;
mod corpus;
mod dist;
mod python;
mod verify;
mod workspace;

use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;
use clap::Parser;

/// Development tasks for this workspace.
#[derive(Debug, Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    Verify(verify::Arguments),
    Bench(Box<bench::Arguments>),
    Dist(dist::Arguments),
    Python(python::Arguments),
}

fn main() -> ExitCode {
    let result = match Task::parse() {
        Task::Verify(arguments) => verify::run(&arguments),
        Task::Bench(arguments) => bench::run(&arguments),
        Task::Dist(arguments) => dist::run(&arguments),
        Task::Python(arguments) => python::run(&arguments),
    };
    let Err(error) = result else { return ExitCode::SUCCESS };
    eprintln!("error: {error:#}");
    ExitCode::FAILURE
}

/// Parses a number of seconds.
fn seconds(text: &str) -> Result<Duration> {
    Ok(Duration::try_from_secs_f64(text.parse()?)?)
}

/// Parses a number of minutes.
fn minutes(text: &str) -> Result<Duration> {
    Ok(seconds(text)?.saturating_mul(60))
}
