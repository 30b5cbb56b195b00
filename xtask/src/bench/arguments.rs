//! The command line of the benchmarks.

use std::path::PathBuf;

use clap::ValueEnum;
use cliques::Algorithm;

use super::measure::Schedule;
use super::peer::Peer;

/// Times `clique` on the suites of a corpus, checks every answer, and prints Markdown tables.
#[derive(Debug, clap::Args)]
pub(crate) struct Arguments {
    /// The suites to run [default: all]
    pub(super) suites: Vec<String>,
    /// What to time `clique` against
    #[arg(long, value_enum, default_value_t = Against::Peers)]
    pub(super) against: Against,
    /// The folder with answers.tsv, suites.tsv and the graphs
    #[arg(long, env = "CLIQUE_CORPUS", default_value = "../shared/corpus", value_name = "DIR")]
    pub(super) corpus: PathBuf,
    /// Another table of suites: columns suite, file and peer; optionally task and algorithm
    #[arg(long, value_name = "FILE")]
    pub(super) suites_file: Option<PathBuf>,
    /// Only graphs whose name contains one of these
    #[arg(long, value_name = "TEXT", value_delimiter = ',')]
    pub(super) filter: Vec<String>,
    /// No graphs whose name contains one of these
    #[arg(long, value_name = "TEXT", value_delimiter = ',')]
    pub(super) skip: Vec<String>,
    /// A folder to look for peers in, before PATH
    #[arg(long, env = "CLIQUE_PEERS", value_name = "DIR")]
    pub(super) peers: Option<PathBuf>,
    /// This peer for every row, in place of the listed one
    #[arg(long, value_name = "NAME", value_parser = Peer::named)]
    pub(super) peer: Option<&'static Peer>,
    /// This algorithm for every row, in place of the suite's
    #[arg(long, value_name = "NAME")]
    pub(super) algorithm: Option<Algorithm>,
    /// Renumber the vertices of each graph at random
    #[arg(long, value_name = "SEED")]
    pub(super) shuffle: Option<u64>,
    /// Print the cliques into the null device, in place of counting them
    #[arg(long)]
    pub(super) list: bool,
    #[command(flatten)]
    pub(super) schedule: Schedule,
    /// Time this build of `clique`, and build nothing
    #[arg(long, value_name = "PROGRAM")]
    pub(super) clique: Option<PathBuf>,
    /// Add the results to this JSON file; a row replaces its earlier measurement
    #[arg(long, value_name = "FILE")]
    pub(super) save: Option<PathBuf>,
    /// Measure nothing, and report the results saved in this file
    #[arg(long, value_name = "FILE", conflicts_with = "save")]
    pub(super) load: Option<PathBuf>,
    /// Draw the ratios against peers, saved ones included, as an SVG file
    #[arg(long, value_name = "FILE")]
    pub(super) chart: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Against {
    /// The peer that each row lists
    Peers,
    /// Nothing: only our times
    Nothing,
    /// Itself, on each CPU path of this machine
    CpuPaths,
    /// Itself, on one thread and on two
    Threads,
    /// Itself, with the vertices shuffled and as published
    Shuffled,
    /// Itself, listing and counting
    Counting,
    /// bbmc-classic against bbmc-watched, on the graphs of the paper's table 4
    Watched,
}
