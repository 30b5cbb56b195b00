//! `--per-vertex`: the best answer through each vertex.

use std::time::{Duration, Instant};

use clique_formats::GraphFile;
use cliques::Status;

use super::Request;
use crate::commands::searching::{effort, pace, seconds};
use crate::outcome::{Outcome, Report};
use crate::printer::Style;
use crate::wording::{json_object, json_string};

impl Request<'_> {
    pub(super) fn per_vertex(&self, file: &'static GraphFile, style: Style) -> Outcome {
        let Request { sought, args, session } = *self;
        let (algorithm, started) = (args.searching.algorithm.name(), Instant::now());
        let options = args.searching.options(session, move |progress| pace(progress, started));
        let search = self.search(file, options)?;
        session.await_answer();
        let best = search.maximum_per_vertex()?;
        let (time, optimal) = (started.elapsed(), best.status == Status::Finished);

        let (between, after) = if style.is_json() { (':', ',') } else { ('\t', '\n') };
        let row = |(vertex, &weight)| {
            let (name, weight) =
                (style.spell_key(file.names(), vertex), file.scale().format(weight));
            format!("{name}{between}{weight}{after}")
        };
        let rows: String = (0..).zip(&best.weights).map(row).collect();
        session.write(match style.is_json() {
            true => as_json(rows.trim_end_matches(after), optimal, algorithm, best.nodes, time),
            false => rows,
        });
        let verdict = if optimal { "proven optimal" } else { "not proven; these are lower bounds" };
        let verdict = format!("best {} through each vertex: {verdict}", sought.noun());
        Ok(Report::new(best.status, [verdict, effort(algorithm, best.nodes, time)]))
    }
}

/// The answer before the graph is read.
pub(super) fn nothing_as_json(algorithm: &str) -> String {
    as_json("", false, algorithm, 0, Duration::ZERO)
}

fn as_json(fields: &str, optimal: bool, algorithm: &str, nodes: u64, time: Duration) -> String {
    json_object(&[
        ("per_vertex", &format!("{{{fields}}}")),
        ("optimal", &optimal),
        ("algorithm", &json_string(algorithm)),
        ("nodes", &nodes),
        ("seconds", &seconds(time)),
    ]) + "\n"
}
