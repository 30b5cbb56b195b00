//! `clique count`.

use std::time::{Duration, Instant};

use clique_formats::{Names, Scale};
use clique_records::{CountsRecord, Effort, Tally};
use cliques::internal::Feature;
use cliques::{Aim, Counts, Question, Status};

use super::each::{Answer, Each};
use super::searching::{effort_line, pace, tally};
use crate::outcome::{Outcome, Report};
use crate::printer::{Style, by_name};
use crate::session::Session;
use crate::{args, chart};

pub(super) fn run(args: &args::Count, session: &'static Session) -> Outcome {
    args.searching.require(Question::Count(args.bounds.kind))?;
    args.searching
        .allow(args.long_run.features().chain(args.stream.each.then_some(Feature::Each)))?;
    let layout = Layout::new(args.by_size, args.per_vertex);
    if args.stream.each {
        return each(args, layout, session);
    }
    let nothing = Counts::new(args.searching.algorithm.name(), Status::TimedOut, 0, []);
    let (no_names, style) = (Names::numbered(0, 0), Style::for_numbers(args.output.json));
    let nothing = layout.record(&nothing, &no_names, Duration::ZERO);
    session.set_empty_answer(layout.answer(&nothing, &no_names, style));

    let file = args.input.load_on(args.searching.limits.thread_count(), session)?;
    let query = args.bounds.query(file.scale())?;
    let started = Instant::now();
    let options = args.searching.limits.options(session, move |progress| pace(progress, started));
    let search = args.searching.prepare(file, session, options)?;
    if args.per_vertex {
        session.await_answer();
    }
    let (counts, tag) = if args.long_run.is_wanted() {
        let aim = if args.per_vertex { Aim::CountPerVertex(query) } else { Aim::Count(query) };
        let (job, tag) = args.long_run.answer(&search, aim, file, session)?;
        (job.counts(), tag)
    } else if args.per_vertex {
        (search.count_per_vertex(&query)?, None)
    } else {
        (search.count(&query)?, None)
    };
    let record = CountsRecord { tag, ..layout.record(&counts, file.names(), started.elapsed()) };
    let style = Style::new(args.output.json, file.names(), session);
    session.write(layout.answer(&record, file.names(), style));

    let columns = session.console.canvas();
    let bars = columns.into_iter().flat_map(|columns| chart::bars(&counts.by_size, columns));
    let found = tally(counts.total(), args.bounds.noun(), counts.status);
    Ok(Report::new(counts.status, bars.chain([found, effort_line(&record.effort)])))
}

/// An empty line ends each answer that is a table.
fn each(args: &args::Count, layout: Layout, session: &'static Session) -> Outcome {
    let (each, query) = (Each::start(session), args.bounds.query(Scale::default())?);
    let (options, style) =
        (each.options(&args.searching.limits), Style::for_numbers(args.output.json));
    let end = if layout != Layout::Total && !style.is_json() { "\n" } else { "" };
    each.run(&args.input, |file| {
        let file = args.input.complemented(file)?;
        let (started, search) = (Instant::now(), args.searching.search(&file, options.clone())?);
        let counts =
            if args.per_vertex { search.count_per_vertex(&query) } else { search.count(&query) }?;
        let record = layout.record(&counts, file.names(), started.elapsed());
        Ok(Answer {
            text: layout.answer(&record, file.names(), style) + end,
            status: counts.status,
        })
    })
}

/// What is printed of the counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    Total,
    BySize,
    PerVertex,
}

impl Layout {
    pub(super) fn new(by_size: bool, per_vertex: bool) -> Layout {
        match (by_size, per_vertex) {
            (true, _) => Layout::BySize,
            (_, true) => Layout::PerVertex,
            _ => Layout::Total,
        }
    }

    fn record(self, counts: &Counts, names: &Names, time: Duration) -> CountsRecord {
        let by_size = counts.by_size.iter().cloned().map(Tally).enumerate();
        let per_vertex = counts.per_vertex.iter().flatten().cloned().map(Tally);
        CountsRecord {
            total: Tally(counts.total()),
            by_size: by_size.filter(|(_, count)| !count.0.is_zero()).collect(),
            complete: counts.status == Status::Finished,
            effort: Effort::new(&counts.algorithm, counts.nodes, time),
            per_vertex: (self == Layout::PerVertex).then(|| by_name(names, per_vertex)),
            tag: None,
        }
    }

    pub(super) fn answer(self, record: &CountsRecord, names: &Names, style: Style) -> String {
        let per_vertex = record.per_vertex.iter().flat_map(|all| &all.0);
        let row = |(size, Tally(count)): (_, &Tally)| format!("{size}\t{count}\n");
        match self {
            _ if style.is_json() => style.json(record) + "\n",
            Layout::Total => format!("{}\n", record.total.0),
            Layout::BySize => record.by_size.iter().map(row).collect(),
            Layout::PerVertex => style.rows(names, per_vertex.map(|(_, count)| &count.0)),
        }
    }
}
