use std::io::{self, Write};

use crate::GraphFile;
use crate::output::Output;

/// Writes the node-link form, as NetworkX reads it.
pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let GraphFile { graph, names, scale, .. } = file;
    let id = |vertex| match names.first_number() {
        Some(_) => Ok(names.name(vertex).into_owned()),
        None => serde_json::to_string(&*names.name(vertex)),
    };
    let ids = graph.vertices().map(id).collect::<Result<Vec<_>, _>>()?;
    let start = |index: usize| if index == 0 { "\n  " } else { ",\n  " };
    output.text(r#"{"directed": false, "multigraph": false, "graph": {}, "nodes": ["#)?;
    for (index, id) in ids.iter().enumerate() {
        write!(output, r#"{}{{"id": {id}"#, start(index))?;
        if let Some(weights) = graph.weights() {
            write!(output, r#", "weight": {}"#, scale.format(weights[index]))?;
        }
        output.text("}")?;
    }
    output.text("\n], \"edges\": [")?;
    for (index, (u, v)) in graph.edges().enumerate() {
        let (source, target) = (&ids[u as usize], &ids[v as usize]);
        write!(output, r#"{}{{"source": {source}, "target": {target}}}"#, start(index))?;
    }
    output.text("\n]}\n").map(drop)
}
