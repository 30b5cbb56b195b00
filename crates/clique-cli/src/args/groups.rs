//! The flags that several commands share.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use cliques::{Algorithm, Kind};

use super::values;

#[derive(Args)]
#[command(next_help_heading = "Which cliques")]
pub(crate) struct Bounds {
    /// Cliques that no further vertex can join, or every clique
    #[arg(long, default_value = "maximal", value_parser = values::kind(), ignore_case = true)]
    pub(crate) kind: Kind,
    /// Only cliques of exactly N vertices
    #[arg(long, value_name = "N", conflicts_with_all = ["min_size", "max_size"])]
    pub(crate) size: Option<usize>,
    /// Only cliques of at least N vertices
    #[arg(long, value_name = "N")]
    pub(crate) min_size: Option<usize>,
    /// Only cliques of at most N vertices
    #[arg(long, value_name = "N")]
    pub(crate) max_size: Option<usize>,
    /// Only cliques of at least this weight, in the file's units
    #[arg(long, value_name = "W", value_parser = values::weight, allow_negative_numbers = true)]
    pub(crate) min_weight: Option<String>,
    /// Only cliques of at most this weight
    #[arg(long, value_name = "W", value_parser = values::weight, allow_negative_numbers = true)]
    pub(crate) max_weight: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "The search")]
pub(crate) struct Searching {
    /// Only cliques with this vertex; may be repeated
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    #[arg(help_heading = "Which cliques")]
    pub(crate) containing: Vec<String>,
    #[command(flatten)]
    pub(crate) limits: Limits,
    /// The algorithm; `auto` chooses from the graph and the question
    #[arg(long, value_name = "NAME", default_value = "auto", ignore_case = true)]
    #[arg(value_parser = values::algorithm())]
    pub(crate) algorithm: Algorithm,
}

#[derive(Args)]
#[command(next_help_heading = "The search")]
pub(crate) struct Limits {
    /// Stop after this long and print what was found: 2.5 (seconds), 500ms, 10m, 2h
    #[arg(long, value_name = "TIME", value_parser = values::duration)]
    #[arg(allow_negative_numbers = true)]
    pub(crate) time_limit: Option<Duration>,
    /// The number of threads [default: every core]
    #[arg(long, value_name = "N", value_parser = values::threads)]
    pub(crate) threads: Option<NonZeroUsize>,
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct Output {
    /// Print JSON
    #[arg(long)]
    pub(crate) json: bool,
    /// Write to this file; a result that is cut short goes to PATH.partial
    #[arg(short = 'o', long = "output", value_name = "PATH")]
    pub(crate) path: Option<PathBuf>,
}
