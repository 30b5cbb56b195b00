//! The flags of every command that reads a graph.

use std::path::PathBuf;

use clap::Args;
use clique_formats::{Columns, Condition, Format};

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
    #[arg(long, conflicts_with_all = ["weights", "weight_attribute"])]
    pub(crate) unweighted: bool,
    /// Take vertex weights from `vertex, weight` rows; unlisted vertices weigh 1
    #[arg(long, value_name = "FILE")]
    pub(crate) weights: Option<PathBuf>,
    /// Take vertex weights from this node attribute of GraphML, GEXF, GML, DOT or JSON
    #[arg(long, value_name = "NAME", conflicts_with = "weights")]
    pub(crate) weight_attribute: Option<String>,
    /// Read this format, rather than detecting it
    #[arg(long, value_name = "NAME", ignore_case = true)]
    #[arg(value_parser = values::format_among(Format::readable()))]
    pub(crate) format: Option<Format>,
    /// Whether the first row holds column names or counts, rather than data
    #[arg(long, value_name = "yes|no", value_parser = values::yes_or_no(), ignore_case = true)]
    #[arg(hide_possible_values = true)]
    pub(crate) header: Option<bool>,
    /// The two ends of an edge, by header name or by position from 1
    #[arg(long, value_name = "A,B")]
    pub(crate) columns: Option<Columns>,
    /// Only rows that pass are edges, as in 'score > 0' or 'abs(value) >= 0.7'; may be repeated
    #[arg(long = "where", value_name = "TEST")]
    pub(crate) conditions: Vec<Condition>,
    /// Only pairs that are given in both directions are edges
    #[arg(long)]
    pub(crate) mutual: bool,
    /// The sheet of a workbook
    #[arg(long, value_name = "NAME")]
    pub(crate) sheet: Option<String>,
    /// Accept a file with fewer edges than it declares
    #[arg(long)]
    pub(crate) ignore_counts: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Reading the graph")]
pub(crate) struct Stream {
    /// Answer for each graph of a graph6 or sparse6 stream, in order
    #[arg(long, conflicts_with = "weights")]
    pub(crate) each: bool,
}
