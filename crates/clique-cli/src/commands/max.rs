//! `clique max`.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use clique_formats::GraphFile;
use cliques::{Best, Optima, Progress, Question, Weight};

use super::each::{Answer, Each};
use super::searching::{effort, seconds, tally};
use crate::args::Max;
use crate::outcome::{Outcome, Report};
use crate::printer::{Printer, Style};
use crate::session::Session;
use crate::wording::{counted, json_object, json_string};

pub(super) fn run(args: &Max, session: &'static Session) -> Outcome {
    args.searching.require(Question::MaximumSize)?;
    if args.stream.each {
        return each(args, session);
    }
    if args.output.json && !args.all {
        session.set_empty_answer(nothing_as_json(args.searching.algorithm.name()));
    }
    let file = args.input.load_on(args.searching.thread_count(), session)?;
    if file.graph().is_weighted() {
        args.searching.require(Question::MaximumWeight)?;
    }
    let style = Style::new(args.output.json, file.names(), session);
    if args.all { all(args, file, style, session) } else { one(args, file, style, session) }
}

fn one(args: &Max, file: &'static GraphFile, style: Style, session: &'static Session) -> Outcome {
    let search = args.searching.prepare(file, session, |progress| standing(progress, file))?;
    let started = Instant::now();
    let best = search.maximum()?;
    let time = started.elapsed();
    if style.is_json() {
        session.write(as_json(&best, file, style, time));
    } else if !best.clique.is_empty() {
        session.write(style.spell_all(file.names(), &best.clique) + "\n");
    }
    Ok(Report::new(best.status, [verdict(&best, file), effort(&best.algorithm, best.nodes, time)]))
}

/// A graph without a clique has an empty line, so that lines and graphs stay in step.
fn each(args: &Max, session: &'static Session) -> Outcome {
    let each = Each::start(session);
    let options = each.options(&args.searching);
    let style = Style::for_numbers(args.output.json);
    each.run(&args.input, |file| {
        let started = Instant::now();
        let best = args.searching.prepare_next(file, &options)?.maximum()?;
        let text = match style.is_json() {
            true => as_json(&best, file, style, started.elapsed()),
            false => style.spell_all(file.names(), &best.clique) + "\n",
        };
        Ok(Answer { text, status: best.status })
    })
}

fn all(args: &Max, file: &'static GraphFile, style: Style, session: &'static Session) -> Outcome {
    let printer = Printer::start(session, file, style)?;
    let search = args.searching.prepare(file, session, |progress| {
        printer.flush();
        standing(progress, file)
    })?;
    let search = args.limit.into_iter().fold(search, cliques::Search::limit);
    let (mut batch, started) = (printer.batch(), Instant::now());
    let optima = search.optima(|clique| {
        batch.print(clique);
        ControlFlow::Continue(())
    });
    drop(batch);
    let Optima { best, listed, .. } = optima?;
    let (status, nodes, found) = match listed {
        Some(all) => (all.status, all.nodes, tally(all.cliques, "maximum clique", all.status)),
        None => (best.status, 0, "nothing is listed until the optimum is proven".to_owned()),
    };
    let effort = effort(&best.algorithm, best.nodes + nodes, started.elapsed());
    Ok(Report::new(status, [verdict(&best, file), found, effort]))
}

/// `size 4`, or `weight 2.5` where the graph has weights.
fn measure(weight: Weight, file: &GraphFile) -> String {
    let unit = if file.graph().is_weighted() { "weight" } else { "size" };
    format!("{unit} {}", file.scale().format(weight))
}

fn standing(progress: &Progress, file: &GraphFile) -> String {
    let parts = [
        progress.best.map(|best| format!("best {}", measure(best, file))),
        progress.upper_bound.map(|bound| format!("at most {}", file.scale().format(bound))),
        Some(progress.cliques).filter(|&found| found > 0).map(|found| counted(found, "clique")),
        Some(counted(progress.nodes, "node")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

fn verdict(best: &Best, file: &GraphFile) -> String {
    let mut found = measure(best.weight, file);
    if file.graph().is_weighted() {
        found += &format!(", size {}", best.clique.len());
    }
    if best.is_optimal() {
        format!("maximum clique: {found}, proven optimal")
    } else {
        let bound = measure(best.upper_bound, file);
        format!("best clique found: {found}, not proven; none is above {bound}")
    }
}

fn as_json(best: &Best, file: &GraphFile, style: Style, time: Duration) -> String {
    json_object(&[
        ("size", &best.clique.len()),
        ("weight", &file.scale().format(best.weight)),
        ("vertices", &style.spell_all(file.names(), &best.clique)),
        ("optimal", &best.is_optimal()),
        ("upper_bound", &file.scale().format(best.upper_bound)),
        ("algorithm", &json_string(&best.algorithm)),
        ("nodes", &best.nodes),
        ("seconds", &seconds(time)),
    ]) + "\n"
}

/// The answer before the graph is read, when not even a bound is known.
fn nothing_as_json(algorithm: &str) -> String {
    json_object(&[
        ("size", &0),
        ("weight", &0),
        ("vertices", &"[]"),
        ("optimal", &false),
        ("upper_bound", &"null"),
        ("algorithm", &json_string(algorithm)),
        ("nodes", &0),
        ("seconds", &seconds(Duration::ZERO)),
    ]) + "\n"
}
