//! `clique list`.

use std::ops::ControlFlow;
use std::time::Instant;

use clique_records::Effort;
use cliques::{Aim, Listed, Question, Search};

use super::long_run::Run;
use super::searching::{effort_line, pace, tally};
use crate::args::List;
use crate::outcome::{Outcome, Report};
use crate::printer::{Printer, Style};
use crate::session::Session;

pub(super) fn run(args: &List, session: &'static Session) -> Outcome {
    args.searching.require(Question::List(args.bounds.kind))?;
    args.long_run.check(&args.searching, &[(args.limit.is_some(), "limit")])?;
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
    let options = Printer::serving(options);
    let search = args.searching.prepare(file, session, options.clone())?;
    let listed = if args.long_run.is_wanted() {
        let spelling = if args.output.json { ", JSON" } else { "" };
        let (mut run, _) =
            args.long_run.begin(&search, Aim::List(query), file, spelling, session)?;
        let mut options = options;
        if args.long_run.checkpoint.is_some() {
            session.continue_output(run.written, run.job.is_finished())?;
            options = options.time_limit(args.long_run.checkpoint_every);
        }
        in_stints(&search.options(options), &mut run, printer, session)?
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

/// Each time that `search` reaches its own time limit, the output goes to the disk, and then the job.
fn in_stints(
    search: &Search,
    run: &mut Run,
    printer: &'static Printer,
    session: &Session,
) -> Outcome<Listed> {
    loop {
        let folded = search.run_listing(&mut run.job, || (), |(), clique| printer.print(clique));
        printer.finish();
        let listed = folded?.listed;
        run.written = session.secure_output()?;
        run.save()?;
        let is_stopped = session.stop().is_some_and(|exit| exit == listed.status.into());
        if run.job.is_finished() || is_stopped {
            return Ok(listed);
        }
    }
}
