//! `clique count`.

use std::fmt::{Display, Write};
use std::time::{Duration, Instant};

use clique_formats::{Names, Scale};
use cliques::{Aim, Count, Counts, Question, Status};

use super::each::{Answer, Each};
use super::lasting::tagged;
use super::searching::{effort, pace, seconds, tally};
use crate::outcome::{Outcome, Report};
use crate::printer::Style;
use crate::session::Session;
use crate::wording::{json_object, json_string};
use crate::{args, chart};

pub(super) fn run(args: &args::Count, session: &'static Session) -> Outcome {
    args.searching.require(Question::Count(args.bounds.kind))?;
    args.lasting.check(&args.searching, &[(args.stream.each, "each")])?;
    if args.stream.each {
        return each(args, session);
    }
    let nothing = Counts::new(args.searching.algorithm.name(), Status::TimedOut, 0, []);
    let (no_names, style) = (Names::numbered(0, 0), Style::for_numbers(args.output.json));
    session.set_empty_answer(answer(Layout::of(args), &nothing, &no_names, style, Duration::ZERO));

    let file = args.input.load_on(args.searching.thread_count(), session)?;
    let query = args.bounds.query(file.scale())?;
    let started = Instant::now();
    let options = args.searching.options(session, move |progress| pace(progress, started));
    let search = args.searching.prepare(file, session, options)?;
    if args.per_vertex {
        session.await_answer();
    }
    let (counts, tag) = if args.lasting.is_wanted() {
        let aim = if args.per_vertex { Aim::CountPerVertex(query) } else { Aim::Count(query) };
        let (job, tag) = args.lasting.answer(&search, aim, file, session)?;
        (job.counts(), tag)
    } else if args.per_vertex {
        (search.count_per_vertex(&query)?, None)
    } else {
        (search.count(&query)?, None)
    };
    let time = started.elapsed();
    let style = Style::new(args.output.json, file.names(), session);
    session.write(tagged(
        answer(Layout::of(args), &counts, file.names(), style, time),
        tag.filter(|_| style.is_json()),
    ));

    let columns = session.console.canvas();
    let bars = columns.into_iter().flat_map(|columns| chart::bars(&counts.by_size, columns));
    let found = tally(counts.total(), args.bounds.noun(), counts.status);
    Ok(Report::new(
        counts.status,
        bars.chain([found, effort(&counts.algorithm, counts.nodes, time)]),
    ))
}

/// An empty line ends each answer that is a table.
fn each(args: &args::Count, session: &'static Session) -> Outcome {
    let (each, query) = (Each::start(session), args.bounds.query(Scale::default())?);
    let (options, style) = (each.options(&args.searching), Style::for_numbers(args.output.json));
    let end = if (args.by_size || args.per_vertex) && !style.is_json() { "\n" } else { "" };
    each.run(&args.input, |file| {
        let file = args.input.complemented(file)?;
        let (started, search) = (Instant::now(), args.searching.search(&file, options.clone())?);
        let counts =
            if args.per_vertex { search.count_per_vertex(&query) } else { search.count(&query) }?;
        let text = answer(Layout::of(args), &counts, file.names(), style, started.elapsed()) + end;
        Ok(Answer { text, status: counts.status })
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
    fn of(args: &args::Count) -> Layout {
        match args {
            args::Count { by_size: true, .. } => Layout::BySize,
            args::Count { per_vertex: true, .. } => Layout::PerVertex,
            _ => Layout::Total,
        }
    }
}

pub(super) fn answer(
    layout: Layout,
    counts: &Counts,
    names: &Names,
    style: Style,
    time: Duration,
) -> String {
    let by_size = counts.by_size.iter().enumerate().filter(|(_, count)| !count.is_zero());
    let per_vertex = (0..).zip(counts.per_vertex.iter().flatten());
    let per_vertex = per_vertex.map(|(vertex, count)| (style.spell_key(names, vertex), count));
    if style.is_json() {
        let (total, by_size) =
            (counts.total(), json_map(by_size.map(|(size, count)| (format!("\"{size}\""), count))));
        let (complete, algorithm) =
            (counts.status == Status::Finished, json_string(&counts.algorithm));
        let per_vertex = json_map(per_vertex);
        let fields: [(_, &dyn Display); _] = [
            ("total", &total),
            ("by_size", &by_size),
            ("complete", &complete),
            ("algorithm", &algorithm),
            ("nodes", &counts.nodes),
            ("seconds", &seconds(time)),
            ("per_vertex", &per_vertex),
        ];
        json_object(&fields[..fields.len() - usize::from(layout != Layout::PerVertex)]) + "\n"
    } else if layout == Layout::BySize {
        rows(by_size)
    } else if layout == Layout::PerVertex {
        rows(per_vertex)
    } else {
        format!("{}\n", counts.total())
    }
}

fn rows<'a>(counts: impl Iterator<Item = (impl Display, &'a Count)>) -> String {
    let mut text = String::new();
    for (key, count) in counts {
        let _ = writeln!(text, "{key}\t{count}");
    }
    text
}

/// The keys are JSON strings already.
fn json_map<'a>(counts: impl Iterator<Item = (String, &'a Count)>) -> String {
    let mut text = String::new();
    for (key, count) in counts {
        let _ = write!(text, "{key}:{count},");
    }
    format!("{{{}}}", text.trim_end_matches(','))
}
