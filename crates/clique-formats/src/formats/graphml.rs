//! GraphML: `<key>` declares an attribute, and a `<node>` or `<edge>` gives it in `<data>`.

use std::io::{self, Write};

use foldhash::HashMap;

use crate::encoding::is_outside_xml;
use crate::error::Result;
use crate::network::{Attributes, Direction, Network};
use crate::output::Output;
use crate::text::Lines;
use crate::xml::{self, Element, Fate};
use crate::{Error, Format, GraphFile};

pub(crate) fn read(lines: Lines) -> Result<GraphFile> {
    let (mut network, document) = Network::open(lines, Format::GraphMl)?;
    let mut keys = Keys::default();
    xml::walk_graph(&document, network.draft.options, |element, around| {
        let parent = around.last();
        let is_in_graph = parent.is_some_and(|parent| parent.name == "graph");
        match &*element.name {
            "key" if around.len() == 1 => keys.declare(element, &network)?,
            "node" if is_in_graph => {
                let attributes = keys.attributes(element, &keys.node_defaults);
                network.node(element.required("id")?, &attributes, element.line)?;
            }
            "edge" if is_in_graph => {
                let ends = [element.required("source")?, element.required("target")?];
                let attributes = keys.attributes(element, &keys.edge_defaults);
                network.edge(ends, direction(element, parent), &attributes, element.line)?;
            }
            "hyperedge" if is_in_graph => {
                return Err(Error::expected("edges of two ends", b"<hyperedge>"));
            }
            _ => return Ok(Fate::Kept),
        }
        Ok(Fate::Taken)
    })?;
    network.finish()
}

fn direction(edge: &Element, graph: Option<&Element>) -> Direction {
    let default = graph.and_then(|graph| graph.attribute("edgedefault"));
    match (edge.attribute("directed"), default) {
        (Some("true" | "1"), _) | (None, Some("directed")) => Direction::OneWay,
        _ => Direction::BothWays,
    }
}

/// The declared attributes that matter.
#[derive(Default)]
struct Keys {
    names: HashMap<String, String>,
    node_defaults: Attributes,
    edge_defaults: Attributes,
}

impl Keys {
    fn declare(&mut self, key: &Element, network: &Network) -> Result<()> {
        let id = key.required("id")?;
        let name = key.attribute("attr.name").unwrap_or(id);
        let default = key.children_named("default").next().filter(|_| network.heeds(name));
        let domain = key.attribute("for").unwrap_or("all");
        for (own, defaults) in
            [("node", &mut self.node_defaults), ("edge", &mut self.edge_defaults)]
        {
            if let Some(default) = default.filter(|_| domain == own || domain == "all") {
                defaults.replace(name, &default.text);
            }
        }
        self.names.insert(id.to_owned(), name.to_owned());
        Ok(())
    }

    fn attributes(&self, element: &Element, defaults: &Attributes) -> Attributes {
        let mut attributes = defaults.clone();
        for data in element.children_named("data") {
            let id = data.attribute("key").unwrap_or_default();
            match drawn_label(data) {
                Some(label) => attributes.set("label", label),
                None => attributes.set(self.names.get(id).map_or(id, String::as_str), &data.text),
            }
        }
        attributes
    }
}

/// yEd keeps the label of a node with its shape.
fn drawn_label(data: &Element) -> Option<&str> {
    let mut labels = data.children.iter().flat_map(|shape| shape.children_named("NodeLabel"));
    labels.next().map(|label| label.text.trim())
}

pub(crate) fn write(file: &GraphFile, output: &mut Output) -> io::Result<()> {
    let graph = &file.graph;
    writeln!(output, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(output, r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#)?;
    if graph.is_weighted() {
        let kind = if file.scale.places() == 0 { "long" } else { "double" };
        let key = r#"<key id="weight" for="node" attr.name="weight""#;
        writeln!(output, r#"  {key} attr.type="{kind}"/>"#)?;
    }
    writeln!(output, r#"  <graph edgedefault="undirected">"#)?;
    let ids: Vec<_> = graph.vertices().map(|vertex| escaped(&file.names.name(vertex))).collect();
    for (vertex, id) in graph.vertices().zip(&ids) {
        if graph.is_weighted() {
            let weight = file.scale.format(graph.weight(vertex));
            writeln!(output, r#"    <node id="{id}"><data key="weight">{weight}</data></node>"#)?;
        } else {
            writeln!(output, r#"    <node id="{id}"/>"#)?;
        }
    }
    for (u, v) in graph.edges() {
        let (source, target) = (&ids[u as usize], &ids[v as usize]);
        writeln!(output, r#"    <edge source="{source}" target="{target}"/>"#)?;
    }
    writeln!(output, "  </graph>\n</graphml>")
}

fn escaped(name: &str) -> String {
    let mut text = String::new();
    for character in name.chars() {
        match character {
            '&' | '<' | '>' | '"' | '\t' | '\n' | '\r' => {
                text += &format!("&#{};", u32::from(character))
            }
            _ if is_outside_xml(character) => text.extend(character.escape_unicode()),
            _ => text.push(character),
        }
    }
    text
}
