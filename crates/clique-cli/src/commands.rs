//! What each command does.

mod check;
mod communities;
mod count;
mod draw;
mod each;
mod info;
mod list;
mod long_run;
mod manual;
mod max;
mod merge;
mod searching;
mod write;

use self::max::Sought;
use crate::args::Command;
use crate::outcome::Outcome;
use crate::session::Session;

pub(crate) fn run(command: &Command, session: &'static Session) -> Outcome {
    match command {
        Command::Max(args) => max::run(Sought::Clique, args, session),
        Command::Independent(args) => max::run(Sought::IndependentSet, &args.max, session),
        Command::Cover(args) => max::run(Sought::Cover, &args.max, session),
        Command::List(args) => list::run(args, session),
        Command::Count(args) => count::run(args, session),
        Command::Communities(args) => communities::run(args, session),
        Command::Draw(args) => draw::run(args, session),
        Command::Merge(args) => merge::run(args, session),
        Command::Check(args) => check::run(args, session),
        Command::Info(args) => info::run(args, session),
        Command::Convert(args) => write::convert(args, session),
        Command::Generate(args) => write::generate(args, session),
        Command::Completions { shell, .. } => manual::completions(*shell, session),
        Command::Man => manual::page(session),
    }
}
