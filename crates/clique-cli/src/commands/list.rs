//! `clique list`.

use std::ops::ControlFlow;
use std::time::Instant;

use cliques::{Question, Search};

use super::searching::{effort, pace, tally};
use crate::args::List;
use crate::outcome::{Outcome, Report};
use crate::printer::{Printer, Style};
use crate::session::Session;

pub(super) fn run(args: &List, session: &'static Session) -> Outcome {
    args.searching.require(Question::List(args.bounds.kind))?;
    let file = args.input.load_on(args.searching.thread_count(), session)?;
    let query = args.bounds.query(file.scale())?;
    let printer =
        Printer::start(session, file, Style::new(args.output.json, file.names(), session))?;
    let started = Instant::now();
    let search = args.searching.prepare(file, session, move |progress| {
        printer.flush();
        pace(progress, started)
    })?;
    let folded = args.limit.into_iter().fold(search, Search::limit).fold(
        &query,
        || printer.batch(),
        #[inline(always)]
        |batch, clique| {
            batch.print(clique);
            ControlFlow::Continue(())
        },
    );
    let listed = folded.map(|folded| folded.listed)?;
    let found = tally(listed.cliques, args.bounds.noun(), listed.status);
    Ok(Report::new(
        listed.status,
        [found, effort(&listed.algorithm, listed.nodes, started.elapsed())],
    ))
}
