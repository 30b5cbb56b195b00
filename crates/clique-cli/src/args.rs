//! The command line. The doc comments here are the text of `--help`.

mod examples;
mod generate;
mod groups;
mod input;
mod long_run;
mod values;
mod views;

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{Args, Parser, Subcommand};
use clique_formats::Format;
use cliques::Kind;
use cliques::internal::{Feature, Refusal};

pub(crate) use self::generate::{Family, Generate};
pub(crate) use self::groups::{Bounds, Limits, Output, Searching};
pub(crate) use self::input::{Input, Stream};
pub(crate) use self::long_run::{LongRunArgs, Merge};
pub(crate) use self::values::{every_core, is_standard};
pub(crate) use self::views::{Communities, Draw};

/// Find, list and count the cliques of a graph, exactly.
#[derive(Parser)]
#[command(name = "clique", version, after_help = examples::TOP, max_term_width = 100)]
#[command(args_override_self = true)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
    /// Leave only warnings and errors on standard error
    #[arg(short, long, global = true, help_heading = "Output", display_order = 100)]
    pub(crate) quiet: bool,
    /// Tell of each reduction and each search, with its work; twice, of the small ones too
    #[arg(short, long, global = true, help_heading = "Output", display_order = 101)]
    #[arg(action = clap::ArgAction::Count)]
    pub(crate) verbose: u8,
}

// Building the flags of every command would take a tenth of a short run.
#[derive(Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// Find a largest clique, or a heaviest where the vertices have weights
    #[command(after_help = examples::MAX)]
    Max(Max),
    /// Find a largest or heaviest set of vertices with no edge among them
    #[command(after_help = examples::INDEPENDENT)]
    Independent(Independent),
    /// Find a smallest or lightest set of vertices with an end of every edge
    #[command(after_help = examples::COVER)]
    Cover(Cover),
    /// Print cliques, one a line, as they are found
    #[command(after_help = examples::LIST)]
    List(List),
    /// Count cliques: in total, by size or for each vertex
    #[command(after_help = examples::COUNT)]
    Count(Count),
    /// Join the results of the parts of a search
    #[command(after_help = long_run::MERGE)]
    Merge(Merge),
    /// Find overlapping communities, by clique percolation
    #[command(after_help = views::COMMUNITIES)]
    Communities(Communities),
    /// Draw the graph as SVG, with its best clique marked
    #[command(after_help = views::DRAW)]
    Draw(Draw),
    /// Print each line of a file that is not a clique of the graph
    #[command(after_help = examples::CHECK)]
    Check(Check),
    /// Describe a graph: format, size, degrees, degeneracy and weights
    #[command(after_help = examples::INFO)]
    Info(Info),
    /// Write a graph in another format
    #[command(after_help = examples::CONVERT)]
    Convert(Convert),
    /// Make a random graph, or one of a family with known answers
    #[command(after_help = examples::GENERATE)]
    Generate(Generate),
    /// Print a completion script for a shell
    #[command(after_help = examples::COMPLETIONS)]
    Completions {
        /// The shell that will load the script
        shell: clap_complete::Shell,
        /// Write to this file
        #[arg(short, long, value_name = "PATH", help_heading = "Output")]
        output: Option<PathBuf>,
    },
    /// Print the manual page
    #[command(hide = true)]
    Man,
}

/// The flags that a cover refuses are parsed only to say why.
fn hide_unless_for_covers(arg: clap::Arg) -> clap::Arg {
    let is_refused = |(feature, flag): &(Feature, &str)| {
        arg.get_long() == Some(flag) && Refusal::check(&[Feature::Cover, *feature]).is_err()
    };
    if FLAGS.iter().any(is_refused) { arg.hide(true) } else { arg }
}

/// The flag of each feature that has one of its own.
pub(crate) const FLAGS: [(Feature, &str); 10] = [
    (Feature::All, "all"),
    (Feature::AtLeast, "at-least"),
    (Feature::BestPerVertex, "per-vertex"),
    (Feature::Checkpoint, "checkpoint"),
    (Feature::Containing, "containing"),
    (Feature::Each, "each"),
    (Feature::Limit, "limit"),
    (Feature::Part, "part"),
    (Feature::Proof, "proof"),
    (Feature::Stable, "stable"),
];

impl Command {
    pub(crate) fn time_limit(&self) -> Option<Duration> {
        match self {
            Command::Max(Max { searching, .. })
            | Command::Independent(Independent { max: Max { searching, .. } })
            | Command::Cover(Cover { max: Max { searching, .. } })
            | Command::List(List { searching, .. })
            | Command::Count(Count { searching, .. }) => searching.limits.time_limit,
            Command::Communities(Communities { limits, .. })
            | Command::Draw(Draw { limits, .. }) => limits.time_limit,
            _ => None,
        }
    }

    /// Whether it adds to the output of an earlier run.
    pub(crate) fn continues_output(&self) -> bool {
        match self {
            Command::List(List { long_run, .. })
            | Command::Max(Max { all: true, long_run, .. })
            | Command::Independent(Independent { max: Max { all: true, long_run, .. } })
            | Command::Cover(Cover { max: Max { all: true, long_run, .. } }) => {
                long_run.checkpoint.is_some()
            }
            _ => false,
        }
    }

    /// Where the data goes, if not to standard output.
    pub(crate) fn output(&self) -> Option<&Path> {
        match self {
            Command::Max(Max { output, .. })
            | Command::Independent(Independent { max: Max { output, .. } })
            | Command::Cover(Cover { max: Max { output, .. } })
            | Command::List(List { output, .. })
            | Command::Count(Count { output, .. })
            | Command::Communities(Communities { output, .. })
            | Command::Merge(Merge { output, .. })
            | Command::Check(Check { output, .. })
            | Command::Info(Info { output, .. }) => output.path.as_deref(),
            Command::Convert(Convert { target, .. }) => Some(target),
            Command::Generate(Generate { output, .. }) | Command::Completions { output, .. } => {
                output.as_deref()
            }
            Command::Draw(Draw { output, .. }) => output.as_deref(),
            Command::Man => None,
        }
    }
}

#[derive(Args)]
pub(crate) struct Max {
    /// Print every optimum, once its weight is proven
    #[arg(long)]
    pub(crate) all: bool,
    /// Print `vertex<TAB>weight` lines, for the best answer through each vertex
    #[arg(long)]
    pub(crate) per_vertex: bool,
    /// With --all, stop after exactly N
    #[arg(long, value_name = "N", requires = "all")]
    pub(crate) limit: Option<u64>,
    /// Seek only answers of this size or weight, or more; print nothing if there is none
    #[arg(long, value_name = "W", value_parser = values::weight, allow_negative_numbers = true)]
    pub(crate) at_least: Option<String>,
    /// Give the same answer whatever the order of the file's rows; it searches on one thread
    #[arg(long)]
    pub(crate) stable: bool,
    /// Write STEM.opb and STEM.pbp, a proof of the answer that `veripb STEM.opb STEM.pbp` checks
    #[arg(long, value_name = "STEM")]
    pub(crate) proof: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) searching: Searching,
    #[command(flatten)]
    pub(crate) long_run: LongRunArgs,
    #[command(flatten)]
    pub(crate) input: Input,
    #[command(flatten)]
    pub(crate) stream: Stream,
    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
#[command(mut_arg("containing", |arg| arg.help("Only sets with this vertex; may be repeated")))]
pub(crate) struct Independent {
    #[command(flatten)]
    pub(crate) max: Max,
}

#[derive(Args)]
#[command(mut_args(hide_unless_for_covers))]
pub(crate) struct Cover {
    #[command(flatten)]
    pub(crate) max: Max,
}

#[derive(Args)]
pub(crate) struct List {
    /// Stop after exactly N cliques
    #[arg(long, value_name = "N")]
    pub(crate) limit: Option<u64>,
    #[command(flatten)]
    pub(crate) bounds: Bounds,
    #[command(flatten)]
    pub(crate) searching: Searching,
    #[command(flatten)]
    pub(crate) long_run: LongRunArgs,
    #[command(flatten)]
    pub(crate) input: Input,
    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Count {
    /// Print `size<TAB>count` lines
    #[arg(long, conflicts_with = "per_vertex")]
    pub(crate) by_size: bool,
    /// Print `vertex<TAB>count` lines: the number of cliques that each vertex is in
    #[arg(long)]
    pub(crate) per_vertex: bool,
    #[command(flatten)]
    pub(crate) bounds: Bounds,
    #[command(flatten)]
    pub(crate) searching: Searching,
    #[command(flatten)]
    pub(crate) long_run: LongRunArgs,
    #[command(flatten)]
    pub(crate) input: Input,
    #[command(flatten)]
    pub(crate) stream: Stream,
    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Check {
    /// With `maximal`, a clique that can grow fails too
    #[arg(long, default_value = "all", value_parser = values::kind(), ignore_case = true)]
    pub(crate) kind: Kind,
    #[command(flatten)]
    pub(crate) input: Input,
    /// Cliques, one a line, as `clique list` prints them; - for standard input
    #[arg(help_heading = None)]
    pub(crate) cliques: PathBuf,
    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Info {
    #[command(flatten)]
    pub(crate) input: Input,
    #[command(flatten)]
    pub(crate) stream: Stream,
    #[command(flatten)]
    pub(crate) output: Output,
}

#[derive(Args)]
pub(crate) struct Convert {
    /// The format to write, if not that of OUT's extension
    #[arg(long, value_name = "FORMAT", value_parser = values::format(), ignore_case = true)]
    pub(crate) to: Option<Format>,
    #[command(flatten)]
    pub(crate) input: Input,
    /// The file to write, gzipped if it ends in .gz; - for standard output
    #[arg(value_name = "OUT", help_heading = None)]
    pub(crate) target: PathBuf,
}

#[test]
fn the_definition_is_consistent() {
    <Cli as clap::CommandFactory>::command().debug_assert();
}
