//! `clique check`.

use std::ops::ControlFlow;

use clique_core::internal::Sense;
use clique_formats::Names;
use cliques::{Graph, Kind, Vertex};

use crate::args::Check;
use crate::input::{Source, every_core};
use crate::outcome::{Exit, Failure, Outcome, Report};
use crate::printer::Style;
use crate::session::Session;
use crate::spreadsheet::Aliases;
use crate::wording::{counted, grouped, json_object};

/// Why a line fails.
enum Fault {
    Repeats(Vertex),
    MissingEdge(Vertex, Vertex),
    CanAdd(Vertex),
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

    fn describe(&self, line: u64, vertices: &[Vertex], names: &Names, style: Style) -> String {
        let (all, one) = (style.spell_all(names, vertices), |vertex| style.spell(names, vertex));
        if style.is_json() {
            let (key, value) = match *self {
                Fault::Repeats(vertex) => ("repeats", one(vertex)),
                Fault::MissingEdge(u, v) => ("missing_edge", style.spell_all(names, &[u, v])),
                Fault::CanAdd(vertex) => ("can_add", one(vertex)),
            };
            return json_object(&[("line", &line), ("vertices", &all), (key, &value)]) + "\n";
        }
        let reason = match *self {
            Fault::Repeats(vertex) => format!("not a clique: {} is given twice", one(vertex)),
            Fault::MissingEdge(u, v) => format!("not a clique: no edge {} {}", one(u), one(v)),
            Fault::CanAdd(vertex) => format!("not maximal: can add {}", one(vertex)),
        };
        format!("line {line}: {all}: {reason}\n")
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
