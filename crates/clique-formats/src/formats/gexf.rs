//! Gephi's GEXF: `<attribute>` declares an attribute, and `<attvalue>` gives it.

use foldhash::HashMap;

use crate::error::Result;
use crate::network::Direction::{BothWays, OneWay};
use crate::network::{Attributes, Network};
use crate::text::Lines;
use crate::xml::{self, Element, Fate};
use crate::{Format, GraphFile, Note};

pub(crate) fn read(lines: Lines) -> Result<GraphFile> {
    let (mut network, document) = Network::open(lines, Format::Gexf)?;
    let (mut of_nodes, mut of_edges) = (Class::default(), Class::default());
    xml::walk_graph(&document, network.draft.options, |element, around| {
        match (&*element.name, around) {
            ("attribute", [.., list]) if list.name == "attributes" => {
                let is_of_edges = list.attribute("class") == Some("edge");
                let class = if is_of_edges { &mut of_edges } else { &mut of_nodes };
                class.declare(element, &network)?;
            }
            ("node", [.., list]) if list.name == "nodes" => {
                let attributes = of_nodes.attributes(element);
                network.node(element.required("id")?, &attributes, element.line)?;
            }
            ("edge", [_, graph, .., list]) if list.name == "edges" => {
                let ends = [element.required("source")?, element.required("target")?];
                let kind = element.attribute("type").or(graph.attribute("defaultedgetype"));
                let direction = if kind == Some("directed") { OneWay } else { BothWays };
                network.edge(ends, direction, &of_edges.attributes(element), element.line)?;
            }
            ("graph", [_]) if element.attribute("mode") == Some("dynamic") => {
                let note = "took every edge of a dynamic graph, whatever its time";
                network.draft.notes.push(Note::warning(note));
            }
            ("graph", [_]) => {}
            _ => return Ok(Fate::Kept),
        }
        Ok(Fate::Taken)
    })?;
    network.finish()
}

/// The attributes that are declared for nodes, or for edges.
#[derive(Default)]
struct Class {
    titles: HashMap<String, String>,
    defaults: Attributes,
}

impl Class {
    fn declare(&mut self, attribute: &Element, network: &Network) -> Result<()> {
        let id = attribute.required("id")?;
        let title = attribute.attribute("title").unwrap_or(id);
        let default = attribute.children_named("default").next();
        if let Some(default) = default.filter(|_| network.heeds(title)) {
            self.defaults.replace(title, &default.text);
        }
        self.titles.insert(id.to_owned(), title.to_owned());
        Ok(())
    }

    /// The element's own, such as `label` and `weight`, and the declared ones.
    fn attributes(&self, element: &Element) -> Attributes {
        let mut attributes = self.defaults.clone();
        element.attributes.iter().for_each(|(name, value)| attributes.set(name, value));
        for given in element.children_named("attvalues").flat_map(|list| &list.children) {
            let id = given.attribute("for").or(given.attribute("id")).unwrap_or_default();
            let title = self.titles.get(id).map_or(id, String::as_str);
            attributes.set(title, given.attribute("value").unwrap_or_default());
        }
        attributes
    }
}
