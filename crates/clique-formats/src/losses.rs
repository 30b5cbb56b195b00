//! What each format cannot hold of a graph file.

use crate::encoding::is_outside_xml;
use crate::formats::graphbase;
use crate::message::Advise;
use crate::note::counted;
use crate::{Format, GraphFile, Note, Setting};

/// `has_labels` says whether a matrix was written with its names.
pub(crate) fn losses(file: &GraphFile, format: Format, has_labels: bool) -> Vec<Note> {
    let GraphFile { graph, names, .. } = file;
    let mut losses = Vec::new();
    let first_number = match format {
        Format::Edges | Format::GraphBase | Format::GraphMl | Format::Json => None,
        Format::Matrix if has_labels => None,
        Format::Mace | Format::Graph6 | Format::Sparse6 => Some(0),
        _ => Some(1),
    };
    if let Some(first) = first_number.filter(|&first| !names.count_from(first)) {
        losses
            .push(format!("{format} cannot hold the names: it numbers the vertices from {first}"));
    }
    let has_attributes = matches!(format, Format::GraphMl | Format::Json);
    let has_weights = matches!(format, Format::Dimacs | Format::DimacsBinary | Format::Metis);
    if graph.is_weighted() && !has_attributes && !has_weights {
        losses.push(format!("{format} cannot hold the vertex weights: they are left out"));
    }
    let mut lose = |count: usize, noun, fate| {
        if count > 0 {
            losses.push(format!("{format} cannot hold {}: {fate}", counted(count as u64, noun)));
        }
    };
    let count_names =
        |test: fn(&str) -> bool| graph.vertices().filter(|&v| test(&names.name(v))).count();
    if format == Format::GraphBase {
        let fate = "each character outside its alphabet becomes ?, and the longest are cut";
        lose(count_names(|name| !graphbase::holds(name)), "name", fate);
    } else if format == Format::GraphMl {
        let fate = "control characters become \\u escapes";
        lose(count_names(|name| name.contains(is_outside_xml)), "name", fate);
    } else if first_number.is_none() && !has_attributes {
        lose(count_names(|name| name.contains('\r')), "name", "carriage returns become line feeds");
    }
    let isolated = graph.vertices().filter(|&vertex| graph.degree(vertex) == 0).count();
    if format == Format::Edges && isolated > 0 {
        losses.push(format!("{format} cannot hold isolated vertices: it leaves out {isolated}"));
    }
    let attribute = "the vertex weights are a node attribute: "
        .naming("{} reads them", [Setting::WeightAttribute("weight")]);
    let remark = (graph.is_weighted() && has_attributes).then(|| Note::remark(attribute));
    losses.into_iter().map(Note::warning).chain(remark).collect()
}
