//! Any graph in the formats that are only read, as their usual writers lay it out.

use clique_core::{Graph, Vertex};
use clique_formats::Format::{self, *};
use clique_testing::small_graphs;

use crate::{open, usual_name};

/// The vertices are called 1, 2 and so on.
pub(crate) fn specimens(graph: &Graph) -> Vec<(Format, String)> {
    let nodes = |spell: &dyn Fn(Vertex) -> String| {
        graph.vertices().map(|v| spell(v + 1)).collect::<String>()
    };
    let edges = |spell: fn(Vertex, Vertex) -> String| {
        graph.edges().map(|(u, v)| spell(u + 1, v + 1)).collect::<String>()
    };
    let list = |v: Vertex, before: &str| {
        graph
            .neighbours(v - 1)
            .iter()
            .map(|other| format!("{before}{}", other + 1))
            .collect::<String>()
    };
    let degree = |v: Vertex| graph.degree(v - 1);
    let pajek = format!(
        "*Vertices {}\n{}",
        graph.vertex_count(),
        nodes(&|v| format!("{v} \"{v}\" 0.5 0.5\n"))
    );
    let gml = nodes(&|v| format!("  node [\n    id {v}\n  ]\n"))
        + &edges(|u, v| format!("  edge [ source {u} target {v} ]\n"));
    let gexf = format!(
        "<gexf><graph><nodes>{}</nodes><edges>{}</edges></graph></gexf>",
        nodes(&|v| format!("<node id='{v}'/>\n")),
        edges(|u, v| format!("<edge source='{u}' target='{v}'/>\n"))
    );
    let lists = nodes(&|v| format!(",\n\"{v}\": [{}]", list(v, ",").trim_start_matches(',')));
    let all = [
        (Adjacency, nodes(&|v| format!("{v}{}\n", list(v, " ")))),
        (Adjacency, nodes(&|v| format!("{v}:{}\n", list(v, " ")))),
        (
            Sif,
            nodes(&|v| {
                format!("{v}{}{}\n", if degree(v) > 0 { "\tpp" } else { "" }, list(v, "\t"))
            }),
        ),
        (Lgl, nodes(&|v| format!("# {v}{}\n", list(v, "\n")))),
        (Pajek, format!("{pajek}*Edges\n{}", edges(|u, v| format!("{u} {v} 1.0\n")))),
        (Pajek, format!("{pajek}*Arcslist\n{}", nodes(&|v| format!("{v}{}\n", list(v, " "))))),
        (Gml, format!("graph [\n{gml}]\n")),
        (
            Dot,
            format!("graph {{\n{}}}\n", nodes(&|v| format!("  {v} -- {{{} }};\n", list(v, " ")))),
        ),
        (Gexf, gexf),
        (Json, format!("{{{}}}", lists.trim_start_matches(','))),
    ];
    all.into_iter().filter(|(format, _)| Format::readable().any(|on| on == *format)).collect()
}

#[test]
fn every_specimen_gives_its_graph() {
    for graph in small_graphs(1, 300).filter(|graph| graph.vertex_count() > 0) {
        for (format, text) in specimens(&graph) {
            assert_eq!(open(&usual_name(format), &text).graph(), &graph, "{text}");
        }
    }
}

#[test]
fn without_its_name_a_specimen_gives_its_graph_or_a_doubt() {
    for graph in small_graphs(2, 300).filter(|graph| graph.edge_count() > 5) {
        for (format, text) in specimens(&graph) {
            let doubt = match crate::try_open("-", &text) {
                Ok(file) if file.graph() == &graph => continue,
                Ok(file) => crate::warnings(&file),
                Err(error) => error.to_string(),
            };
            assert!(
                matches!(format, Adjacency | Sif | Lgl) && doubt.contains("--"),
                "{doubt}\n{text}"
            );
        }
    }
}
