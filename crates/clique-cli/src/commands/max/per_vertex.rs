//! `--per-vertex`: the best answer through each vertex.

use std::time::Instant;

use clique_formats::GraphFile;
use clique_records::{Decimal, Effort, Entries};
use cliques::Status;
use serde::Serialize;

use super::Request;
use crate::commands::searching::{effort_line, pace};
use crate::outcome::{Outcome, Report};
use crate::printer::{Style, by_name};

#[derive(Serialize)]
struct PerVertexRecord<'a> {
    per_vertex: Entries<Decimal>,
    optimal: bool,
    #[serde(flatten)]
    effort: &'a Effort,
}

impl Request<'_> {
    pub(super) fn per_vertex(&self, file: &'static GraphFile, style: Style) -> Outcome {
        let Request { sought, args, session } = *self;
        let (names, started) = (file.names(), Instant::now());
        let options =
            args.searching.limits.options(session, move |progress| pace(progress, started));
        let search = self.search(file, options)?;
        session.await_answer();
        let best = search.maximum_per_vertex()?;
        let effort = &Effort::new(args.searching.algorithm.name(), best.nodes, started.elapsed());
        let optimal = best.status == Status::Finished;

        let weights = best.weights.iter().map(|&weight| file.scale().format(weight));
        session.write(if style.is_json() {
            let per_vertex = by_name(names, weights.map(Decimal::new));
            style.json(&PerVertexRecord { per_vertex, optimal, effort }) + "\n"
        } else {
            style.rows(names, weights)
        });
        let verdict = if optimal { "proven optimal" } else { "not proven; these are lower bounds" };
        let verdict = format!("best {} through each vertex: {verdict}", sought.noun());
        Ok(Report::new(best.status, [verdict, effort_line(effort)]))
    }
}

/// The answer before the graph is read.
pub(super) fn nothing_as_json(effort: &Effort) -> String {
    Style::Json.json(&PerVertexRecord { per_vertex: Entries(Vec::new()), optimal: false, effort })
}
