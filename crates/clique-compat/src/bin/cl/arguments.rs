//! The command line of Cliquer, read as `getopt_long` reads it.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{ArgAction, Parser, ValueEnum};
use cliques::{Kind, Query, Weight};
use ostergard::Ordering;

/// Finds cliques by weight in a DIMACS graph, with the arguments and output of Cliquer.
#[derive(Debug, Parser)]
#[command(name = "cl", args_override_self = true, infer_long_args = true)]
#[command(arg_required_else_help = true)]
#[command(after_help = "CLIQUE_THREADS sets the number of threads: 1 if unset, every core if 0.")]
pub(crate) struct Arguments {
    /// The graph, in ASCII or binary DIMACS; `-` for standard input
    pub(crate) file: PathBuf,
    /// Print every clique that meets the request
    #[arg(short, long, overrides_with = "single")]
    all: bool,
    /// Print one such clique (the default)
    #[arg(short, long)]
    single: bool,
    /// Print just the weight of the best clique, whatever else is asked
    #[arg(short, long)]
    weight: bool,
    /// The least weight wanted; 0, the default, asks for the greatest there is
    #[arg(short, long, value_name = "N")]
    min: Option<Weight>,
    /// The most weight wanted; 0, the default, sets no bound
    #[arg(short = 'M', long, value_name = "N")]
    max: Option<Weight>,
    /// Keep to cliques that no vertex can join
    #[arg(short = 'x', long)]
    maximal: bool,
    /// Search by size, not by weight
    #[arg(short, long)]
    pub(crate) unweighted: bool,
    /// Print the vertices counted from 0, not from 1
    #[arg(short = '0', long)]
    pub(crate) from_0: bool,
    /// Run Östergård's algorithm, on the vertices in this order
    #[arg(short, long, value_name = "ORDER", ignore_case = true)]
    reorder: Option<Order>,
    /// Show no progress; given twice, nothing but results and errors
    #[arg(short, long, action = ArgAction::Count)]
    pub(crate) quiet: u8,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Order {
    None,
    Reverse,
    Default,
    UnweightedColoring,
    WeightedColoring,
    Degree,
    Random,
}

/// What is to be printed.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Request {
    BestWeight,
    OneBest,
    EveryBest,
    One(Query),
    Every(Query),
}

impl Arguments {
    pub(crate) fn request(&self) -> Result<Request> {
        let max = self.max.filter(|&max| max > 0);
        let (min, max) = match (self.min, max) {
            (Some(0), Some(_)) => bail!("--min 0 asks for the best clique, so --max cannot apply"),
            _ if self.weight => return Ok(Request::BestWeight),
            (None | Some(0), None) if self.all => return Ok(Request::EveryBest),
            (None | Some(0), None) => return Ok(Request::OneBest),
            (Some(min), Some(max)) if min > max => bail!("--min {min} is more than --max {max}"),
            (min, max) => (min.unwrap_or(1), max.unwrap_or(Weight::MAX)),
        };
        let kind = if self.maximal { Kind::Maximal } else { Kind::All };
        let query = Query::new(kind).min_weight(min).max_weight(max);
        Ok(if self.all { Request::Every(query) } else { Request::One(query) })
    }

    pub(crate) fn ordering(&self) -> Option<Ordering> {
        Some(match self.reorder? {
            Order::None => Ordering::Identity,
            Order::Reverse => Ordering::Reverse,
            Order::Default => Ordering::Default,
            Order::UnweightedColoring => Ordering::UnweightedColouring,
            // As in the original, where this is the default for weights.
            Order::WeightedColoring => Ordering::LightestFirst,
            Order::Degree => Ordering::Degree,
            Order::Random => Ordering::Random { seed: 0 },
        })
    }
}
