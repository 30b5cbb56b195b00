//! `clique merge`.

mod results;

use std::time::Duration;

use clique_formats::Names;
use cliques::{Count, Counts, Status, Vertex};

use self::results::{Found, PartResult, read_all};
use super::count::{self, Layout};
use super::searching::{effort, seconds, tally};
use crate::args::Merge;
use crate::outcome::{Failure, Outcome, Report};
use crate::printer::Style;
use crate::session::Session;
use crate::wording::{counted, json_object, json_string};

pub(super) fn run(args: &Merge, session: &'static Session) -> Outcome {
    let parts = read_all(&args.results, session)?;
    let total = Total {
        algorithm: parts
            .iter()
            .max_by_key(|part| part.nodes)
            .map_or("auto", |part| &part.algorithm),
        nodes: parts.iter().fold(0, |sum, part| part.nodes.saturating_add(sum)),
        time: Duration::try_from_secs_f64(parts.iter().map(|part| part.seconds).sum())
            .unwrap_or_default(),
    };
    // The first of the heaviest.
    let best = parts.iter().rev().filter_map(PartResult::found).max_by(Found::by_weight);
    let verdict = match best {
        Some(_) if args.by_size => return Err(Failure::Usage("--by-size is for counts".into())),
        Some(best) => print_best(&best, &total, args, session),
        None => print_counts(&parts, &total, args, session),
    };
    let merged = format!("{} merged", counted(parts.len(), "part"));
    Ok(Report::new(
        Status::Finished,
        [merged, verdict, effort(total.algorithm, total.nodes, total.time)],
    ))
}

/// The effort of all the parts.
struct Total<'a> {
    algorithm: &'a str,
    nodes: u64,
    time: Duration,
}

fn print_best(best: &Found, total: &Total, args: &Merge, session: &Session) -> String {
    let (names, vertices): (_, Vec<Vertex>) = match best.numbers() {
        Some(numbers) => {
            (Names::numbered(0, numbers.iter().max().map_or(0, |&last| last as usize + 1)), numbers)
        }
        None => (Names::named(best.names()), (0..).take(best.vertices.len()).collect()),
    };
    let style = Style::new(args.output.json, &names, session);
    let spelt = style.spell_all(&names, &vertices);
    if style.is_json() {
        let object = json_object(&[
            ("size", &vertices.len()),
            ("weight", &best.weight),
            ("vertices", &spelt),
            ("optimal", &true),
            ("upper_bound", &best.weight),
            ("algorithm", &json_string(total.algorithm)),
            ("nodes", &total.nodes),
            ("seconds", &seconds(total.time)),
        ]);
        session.write(object + "\n");
    } else if !vertices.is_empty() {
        session.write(spelt + "\n");
    }
    format!("weight {}, size {}, proven optimal", best.weight, vertices.len())
}

fn print_counts(parts: &[PartResult], total: &Total, args: &Merge, session: &Session) -> String {
    let (mut by_size, mut per_vertex) = (Vec::new(), Vec::new());
    for part in parts {
        part.by_size().for_each(|(size, count)| add(&mut by_size, size, count));
        part.per_vertex()
            .enumerate()
            .for_each(|(vertex, (_, count))| add(&mut per_vertex, vertex, count));
    }
    let layout = match (args.by_size, parts.iter().any(PartResult::is_per_vertex)) {
        (true, _) => Layout::BySize,
        (_, true) => Layout::PerVertex,
        _ => Layout::Total,
    };
    let names =
        Names::named(parts.iter().take(1).flat_map(PartResult::per_vertex).map(|(name, _)| name));
    let mut counts =
        Counts::new(total.algorithm.to_owned(), Status::Finished, total.nodes, by_size);
    counts.per_vertex = Some(per_vertex);
    session.write(count::answer(
        layout,
        &counts,
        &names,
        Style::new(args.output.json, &names, session),
        total.time,
    ));
    tally(counts.total(), "clique", Status::Finished)
}

fn add(sums: &mut Vec<Count>, place: usize, count: &Count) {
    sums.resize(sums.len().max(place + 1), Count::default());
    sums[place] += count;
}
