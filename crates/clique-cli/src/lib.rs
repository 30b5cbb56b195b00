//! The `clique` command: arguments, printing and progress around the `cliques` crate.
//!
//! It is a library only so that the Python package can hold the command too.

mod args;
mod chart;
mod commands;
mod input;
mod outcome;
mod printer;
mod session;
mod spreadsheet;
mod wording;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process;
use std::time::Instant;

use clap::Parser;

use crate::args::Cli;
use crate::outcome::Exit;
use crate::session::{Session, Writing};

/// Runs the command, and ends the process. The first of `words` is the name of the program.
#[doc(hidden)]
pub fn run(words: Vec<OsString>) -> ! {
    let started = Instant::now();
    let Cli { command, quiet, verbose } =
        Cli::try_parse_from(&words).unwrap_or_else(|error| refuse(&error, &words));
    let writing = if command.continues_output() { Writing::Continued } else { Writing::Afresh };
    let session = Session::start(started, command.time_limit(), command.output(), writing, quiet);
    session.show_log(verbose);
    session.end(commands::run(&command, session))
}

/// A usage error repeats the argument, which may be the name of a stranger's file.
fn refuse(error: &clap::Error, words: &[OsString]) -> ! {
    let is_unsafe = |word: &OsString| word.to_string_lossy().contains(clique_escape::is_control);
    if !(error.use_stderr() && words.iter().any(is_unsafe)) {
        error.exit();
    }
    let _ = io::stderr().write_all(clique_escape::table(&error.to_string()).as_bytes());
    process::exit(Exit::Usage as i32)
}
