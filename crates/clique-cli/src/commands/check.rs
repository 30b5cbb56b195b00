//! `clique check`.

use std::ops::ControlFlow;

use clique_core::internal::Sense;
use clique_formats::Names;
use clique_records::Label;
use cliques::{Graph, Kind, Vertex};
use serde::Serialize;

use crate::args::{Check, every_core};
use crate::input::Source;
use crate::outcome::{Exit, Failure, Outcome, Report};
use crate::printer::{Style, label, labels};
use crate::session::Session;
use crate::spreadsheet::Aliases;
use crate::wording::{counted, grouped};

/// Why a line fails.
#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Fault<V = Vertex> {
    Repeats(V),
    MissingEdge(V, V),
    CanAdd(V),
}

#[derive(Serialize)]
struct FaultRecord {
    line: u64,
    vertices: Vec<Label>,
    #[serde(flatten)]
    fault: Fault<Label>,
}

impl Fault {
    fn find(graph: &Graph, sense: Sense, vertices: &[Vertex], kind: Kind) -> Option<Fault> {
        match sense.clash(graph, vertices) {
            Some((u, v)) if u == v => Some(Fault::Repeats(u)),
            Some((u, v)) => Some(Fault::MissingEdge(u, v)),
            None if kind == Kind::All => None,
            None => sense.candidates(graph, vertices).first().copied().map(Fault::CanAdd),
        }
    }

    fn map<V>(self, spell: impl Fn(Vertex) -> V) -> Fault<V> {
        match self {
            Fault::Repeats(vertex) => Fault::Repeats(spell(vertex)),
            Fault::MissingEdge(u, v) => Fault::MissingEdge(spell(u), spell(v)),
            Fault::CanAdd(vertex) => Fault::CanAdd(spell(vertex)),
        }
    }

    fn describe(self, line: u64, vertices: &[Vertex], names: &Names, style: Style) -> String {
        if style.is_json() {
            let (vertices, fault) = (labels(names, vertices), self.map(|v| label(names, v)));
            return style.json(&FaultRecord { line, vertices, fault }) + "\n";
        }
        let reason = match self.map(|vertex| style.spell(names, vertex)) {
            Fault::Repeats(vertex) => format!("not a clique: {vertex} is given twice"),
            Fault::MissingEdge(u, v) => format!("not a clique: no edge {u} {v}"),
            Fault::CanAdd(vertex) => format!("not maximal: can add {vertex}"),
        };
        format!("line {line}: {}: {reason}\n", style.spell_all(names, vertices))
    }
}

pub(super) fn run(args: &Check, session: &'static Session) -> Outcome {
    args.input.check_sources(Some(&args.cliques))?;
    let file = &args.input.read(every_core(), session)?;
    session.set_activity("checking");
    let Source { reader, name } = Source::open(&args.cliques, session)?;
    let style = Style::new(args.output.json, file.names(), session);
    let (mut checked, mut failed, mut written) = (0u64, 0u64, Ok(()));
    Aliases::of(file.names()).read_cliques(file, reader, &name, |line, vertices| {
        checked += 1;
        if let Some(fault) = Fault::find(file.graph(), args.input.sense(), vertices, args.kind) {
            failed += 1;
            written = session.try_write(fault.describe(line, vertices, file.names(), style));
        }
        if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    match written {
        // The check has failed, whether or not anyone reads why.
        Err(Failure::ClosedPipe) => return Ok(Report::silent(Exit::Failed)),
        written => written?,
    }
    if checked == 0 {
        session.console.warn(&format!("{name} has no cliques to check"));
    }
    let exit = if failed == 0 { Exit::Complete } else { Exit::Failed };
    let summary =
        format!("{name}: {} checked, {} failed", counted(checked, "line"), grouped(failed));
    Ok(Report::new(exit, [summary]))
}
