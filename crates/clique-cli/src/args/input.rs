//! The flags of every command that reads a graph.

use std::path::PathBuf;

use clap::Args;
use clique_formats::Format;

use super::values;

#[derive(Args)]
#[command(next_help_heading = "Reading the graph")]
pub(crate) struct Input {
    /// The graph; - for standard input
    #[arg(help_heading = None)]
    pub(crate) file: PathBuf,
    /// Use the complement graph, whose cliques are the independent sets
    #[arg(long)]
    pub(crate) complement: bool,
    /// Ignore vertex weights
    #[arg(long, conflicts_with = "weights")]
    pub(crate) unweighted: bool,
    /// Take vertex weights from `vertex, weight` rows; unlisted vertices weigh 1
    #[arg(long, value_name = "FILE")]
    pub(crate) weights: Option<PathBuf>,
    /// Read this format, rather than detecting it
    #[arg(long, value_name = "NAME", value_parser = values::format(), ignore_case = true)]
    pub(crate) format: Option<Format>,
    /// Whether the first row holds column names or counts, rather than data
    #[arg(long, value_name = "yes|no", value_parser = values::yes_or_no(), ignore_case = true)]
    #[arg(hide_possible_values = true)]
    pub(crate) header: Option<bool>,
    /// Accept a file with fewer edges than it declares
    #[arg(long)]
    pub(crate) ignore_counts: bool,
}
