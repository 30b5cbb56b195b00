//! The flags and the command of long runs.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use cliques::internal::Part;

use super::{Output, values};

/// Each part works out the whole split, in time and memory that grow with this.
const MAX_PARTS: usize = 1 << 16;

pub(super) const MERGE: &str = "\
Examples:
  clique merge part-*.json            The answer of `max` or `count`, from each --part R/M --json
  clique merge part-*.json --by-size  As `count --by-size` prints it";

#[derive(Args)]
#[command(next_help_heading = "Long runs")]
pub(crate) struct LongRunArgs {
    /// Save the search in this file, now and then and when it is stopped; go on from it if it exists
    #[arg(long, value_name = "PATH")]
    pub(crate) checkpoint: Option<PathBuf>,
    /// How often to save it
    #[arg(long, value_name = "TIME", value_parser = values::duration)]
    #[arg(default_value = "1m", requires = "checkpoint")]
    pub(crate) checkpoint_every: Duration,
    /// Do only part R, from 1, of M; `clique merge` joins the JSON of all the parts
    #[arg(long, value_name = "R/M", value_parser = part)]
    pub(crate) part: Option<Part>,
}

fn part(text: &str) -> Result<Part, String> {
    let numbers = text.split_once('/').and_then(|(r, m)| r.parse().ok().zip(m.parse().ok()));
    let part = numbers.map(|(number, count)| Part { number, count });
    part.filter(|part| (1..=part.count).contains(&part.number) && part.count <= MAX_PARTS)
        .ok_or(format!("expected R/M, such as 3/16, with R from 1 to M and M up to {MAX_PARTS}"))
}

#[derive(Args)]
pub(crate) struct Merge {
    /// What each part printed with --json; - for standard input
    #[arg(required = true, value_name = "RESULT")]
    pub(crate) results: Vec<PathBuf>,
    /// Print `size<TAB>count` lines
    #[arg(long)]
    pub(crate) by_size: bool,
    #[command(flatten)]
    pub(crate) output: Output,
}
