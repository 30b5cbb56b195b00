//! `clique info`.

use std::fmt::Display;

use clique_formats::GraphFile;
use cliques::Status;

use super::each::{Answer, Each};
use crate::args::Info;
use crate::outcome::{Exit, Outcome, Report};
use crate::session::Session;
use crate::wording::{json_object, json_string};

pub(super) fn run(args: &Info, session: &'static Session) -> Outcome {
    let json = args.output.json;
    if args.stream.each {
        let end = if json { "" } else { "\n" };
        return Each::start(session).run(&args.input, |file| {
            Ok(Answer { text: description(file, json) + end, status: Status::Finished })
        });
    }
    let file = args.input.load(session)?;
    session.set_activity("measuring");
    session.write(description(file, json));
    Ok(Report::silent(Exit::Complete))
}

fn description(file: &GraphFile, json: bool) -> String {
    let format = file.format().name();
    let format = if json { json_string(format) } else { format.to_owned() };
    let mut facts = vec![("format", format)];
    facts.extend(structure(file));
    facts.extend(weights(file).into_iter().flatten());
    if json {
        let fields: Vec<_> = facts.iter().map(|(key, fact)| (*key, fact as &dyn Display)).collect();
        json_object(&fields) + "\n"
    } else {
        facts.iter().map(|(key, fact)| format!("{:14}{fact}\n", key.replace('_', " "))).collect()
    }
}

fn structure(file: &GraphFile) -> [(&'static str, String); 9] {
    let graph = file.graph();
    let degrees = || graph.vertices().map(|vertex| graph.degree(vertex));
    let mean = 2.0 * graph.edge_count() as f64 / graph.vertex_count().max(1) as f64;
    [
        ("vertices", graph.vertex_count().to_string()),
        ("edges", graph.edge_count().to_string()),
        ("density", rounded(graph.density())),
        ("min_degree", degrees().min().unwrap_or(0).to_string()),
        ("mean_degree", rounded(mean)),
        ("max_degree", degrees().max().unwrap_or(0).to_string()),
        ("isolated", degrees().filter(|&degree| degree == 0).count().to_string()),
        ("degeneracy", graph.degeneracy().value().to_string()),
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
