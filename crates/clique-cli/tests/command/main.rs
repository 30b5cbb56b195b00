//! The `clique` command, run as a user runs it.

mod check;
mod count;
#[cfg(unix)]
mod docs;
#[cfg(unix)]
mod ending;
mod files;
mod folder;
mod independent;
mod list;
mod long_run;
mod max;
mod names;
mod proof;
mod reading;
mod spreadsheets;
mod usage;
mod views;
