//! `clique communities`.

use std::time::Instant;

use cliques::{Search, Status};

use super::searching::pace;
use crate::args::Communities;
use crate::outcome::{Outcome, Report};
use crate::printer::{Printer, Style};
use crate::session::Session;
use crate::wording::{counted, duration, grouped};

pub(super) fn run(args: &Communities, session: &'static Session) -> Outcome {
    let file = args.input.load_on(args.limits.thread_count(), session)?;
    let printer =
        Printer::start(session, file, Style::new(args.output.json, file.names(), session))?;
    let started = Instant::now();
    let options = args.limits.options(session, move |progress| pace(progress, started));
    let found = Search::new(file.graph()).options(options).communities(args.size)?;
    let time = duration(started.elapsed());
    found.members.iter().for_each(|members| printer.print(members));
    printer.finish();

    let verdict = match &found.members[..] {
        _ if found.status != Status::Finished => "no community is known before the end".to_owned(),
        [] => format!("no community: no clique has {} vertices", grouped(args.size)),
        [only] => format!("1 community, of {}", counted(only.len(), "vertex")),
        all @ [first, ..] => {
            let largest = counted(first.len(), "vertex");
            format!("{} communities, the largest of {largest}", grouped(all.len()))
        }
    };
    Ok(Report::new(found.status, [verdict, format!("percolation: searched in {time}")]))
}
