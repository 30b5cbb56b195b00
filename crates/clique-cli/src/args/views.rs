//! The flags of `communities` and `draw`.

use std::path::PathBuf;

use clap::Args;
use clap::builder::RangedU64ValueParser;

use super::{Input, Limits, Output};

pub(super) const COMMUNITIES: &str = "\
Cliques of K vertices belong together where they share all but one. A vertex may be
in several communities, or in none. The largest community comes first.

Examples:
  clique communities friends.csv --size 3         Circles of friends that triangles hold together
  clique communities friends.csv --size 5 --json  Closer circles, as JSON lines";

pub(super) const DRAW: &str = "\
Of a large graph, only the marked vertices and their nearest surroundings are shown.

Examples:
  clique draw friends.csv --output friends.svg                   With a largest clique marked
  clique list g.csv --min-size 5 | clique draw g.csv --mark -    With these cliques marked";

#[derive(Args)]
pub(crate) struct Communities {
    /// The number of vertices in the cliques that make a community, 2 or more
    #[arg(long, value_name = "K", value_parser = RangedU64ValueParser::<usize>::new().range(2..))]
    pub(crate) size: usize,
    #[command(flatten)]
    pub(crate) limits: Limits,
    #[command(flatten)]
    pub(crate) input: Input,
    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Draw {
    /// Mark the vertices of each line of this file, not a best clique; - for standard input
    #[arg(long, value_name = "CLIQUES")]
    pub(crate) mark: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) limits: Limits,
    #[command(flatten)]
    pub(crate) input: Input,
    /// Write to this file; a result that is cut short goes to PATH.partial
    #[arg(short, long, value_name = "PATH", help_heading = "Output")]
    pub(crate) output: Option<PathBuf>,
}
