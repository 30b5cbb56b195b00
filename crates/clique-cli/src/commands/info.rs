//! `clique info`.

use clique_core::internal::Sense;
use clique_formats::GraphFile;
use clique_records::Entries;
use cliques::{Graph, Status};
use serde_json::value::RawValue;

use super::each::{Answer, Each};
use crate::args::{Info, every_core};
use crate::outcome::{Exit, Outcome, Report};
use crate::printer::Style;
use crate::session::Session;

pub(super) fn run(args: &Info, session: &'static Session) -> Outcome {
    let (json, sense) = (args.output.json, args.input.sense());
    if args.stream.each {
        let end = if json { "" } else { "\n" };
        return Each::start(session).run(&args.input, |file| {
            Ok(Answer { text: description(&file, sense, json) + end, status: Status::Finished })
        });
    }
    let file = args.input.read(every_core(), session)?;
    session.set_activity("measuring");
    session.write(description(&file, sense, json));
    Ok(Report::silent(Exit::Complete))
}

fn description(file: &GraphFile, sense: Sense, json: bool) -> String {
    let format = file.format().name();
    let format = if json { Style::Json.json(&format) } else { format.to_owned() };
    let mut facts = vec![("format", format)];
    facts.extend(structure(file.graph(), sense));
    facts.extend(weights(file).into_iter().flatten());
    if json {
        // Each fact is its own JSON, with every digit.
        let value = |fact| RawValue::from_string(fact).expect("a fact is JSON");
        let entries = facts.into_iter().map(|(key, fact)| (key.into(), value(fact)));
        Style::Json.json(&Entries(entries.collect())) + "\n"
    } else {
        facts.iter().map(|(key, fact)| format!("{:14}{fact}\n", key.replace('_', " "))).collect()
    }
}

/// That of the complement is worked out without building it.
fn structure(graph: &Graph, sense: Sense) -> [(&'static str, String); 9] {
    let (count, is_given) = (graph.vertex_count(), sense == Sense::Cliques);
    let degree =
        |vertex| if is_given { graph.degree(vertex) } else { count - 1 - graph.degree(vertex) };
    let degrees = || graph.vertices().map(degree);
    let ends: u64 = degrees().map(|degree| degree as u64).sum();
    let mean = ends as f64 / count.max(1) as f64;
    let degeneracy =
        if is_given { graph.degeneracy().value() } else { graph.complement_degeneracy() };
    [
        ("vertices", count.to_string()),
        ("edges", (ends / 2).to_string()),
        ("density", rounded(mean / (count.max(2) - 1) as f64)),
        ("min_degree", degrees().min().unwrap_or(0).to_string()),
        ("mean_degree", rounded(mean)),
        ("max_degree", degrees().max().unwrap_or(0).to_string()),
        ("isolated", degrees().filter(|&degree| degree == 0).count().to_string()),
        ("degeneracy", degeneracy.to_string()),
        ("weighted", graph.is_weighted().to_string()),
    ]
}

fn weights(file: &GraphFile) -> Option<[(&'static str, String); 3]> {
    let (weights, scale) = (file.graph().weights()?, file.scale());
    Some([
        ("min_weight", scale.format(*weights.iter().min()?)),
        ("max_weight", scale.format(*weights.iter().max()?)),
        ("total_weight", scale.format(file.graph().total_weight())),
    ])
}

/// To six significant digits.
fn rounded(number: f64) -> String {
    format!("{number:.5e}").parse().unwrap_or(number).to_string()
}
