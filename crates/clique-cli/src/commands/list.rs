//! `clique list`.

use std::ops::ControlFlow;
use std::time::Instant;

use clique_records::Effort;
use cliques::internal::Feature;
use cliques::{Aim, Question, Search};

use super::searching::{effort_line, pace, tally};
use crate::args::List;
use crate::outcome::{Outcome, Report};
use crate::printer::{Printer, Style};
use crate::session::Session;

pub(super) fn run(args: &List, session: &'static Session) -> Outcome {
    args.searching.require(Question::List(args.bounds.kind))?;
    args.searching.allow(args.long_run.features().chain(args.limit.map(|_| Feature::Limit)))?;
    if args.long_run.checkpoint.is_some() {
        session.path_to_continue()?;
    }
    let file = args.input.load_on(args.searching.limits.thread_count(), session)?;
    let query = args.bounds.query(file.scale())?;
    let printer =
        Printer::start(session, file, Style::new(args.output.json, file.names(), session))?;
    let started = Instant::now();
    let options = args.searching.limits.options(session, move |progress| {
        printer.flush();
        pace(progress, started)
    });
    let search = args.searching.prepare(file, session, Printer::serving(options))?;
    let listed = if args.long_run.is_wanted() {
        let spelling = if args.output.json { ", JSON" } else { "" };
        let mut run = args.long_run.begin(&search, Aim::List(query), file, spelling, session)?;
        args.long_run.list(&search, &mut run, printer, |clique| printer.print(clique), session)?;
        run.job.listing()
    } else {
        let folded = args.limit.into_iter().fold(search, Search::limit).fold(
            &query,
            || (),
            #[inline(always)]
            move |(), clique| {
                printer.print(clique);
                ControlFlow::Continue(())
            },
        );
        printer.finish();
        folded.map(|folded| folded.listed)?
    };
    let found = tally(listed.cliques, args.bounds.noun(), listed.status);
    let effort = Effort::new(&listed.algorithm, listed.nodes, started.elapsed());
    Ok(Report::new(listed.status, [found, effort_line(&effort)]))
}
