//! A graph whose nodes have ids and attributes: GraphML, GEXF, GML, DOT and JSON.

use clique_core::Vertex;
use foldhash::{HashMap, HashSet};

use crate::document::{Document, read_whole};
use crate::draft::Draft;
use crate::error::{AtLine, Result, excerpt};
use crate::message::Advise;
use crate::text::Lines;
use crate::{Error, ErrorKind, Format, GraphFile, Note, Setting, limits, memory, value};

/// The attributes of a node or an edge. Of two with one name, the later holds.
#[derive(Clone, Default)]
pub(crate) struct Attributes(Vec<(String, String)>);

impl Attributes {
    pub(crate) fn set(&mut self, name: impl Into<String>, value: impl Into<String>) {
        self.0.push((name.into(), value.into()));
    }

    /// As [`set`](Self::set), for attributes that are set again and again and often copied.
    pub(crate) fn replace(&mut self, name: &str, value: &str) {
        self.0.retain(|(own, _)| own != name);
        self.set(name, value);
    }

    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        let find = |is: fn(&str, &str) -> bool| self.0.iter().rfind(|(own, _)| is(own, name));
        let found = find(str::eq).or_else(|| find(str::eq_ignore_ascii_case));
        found.map(|(_, value)| value.as_str())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    OneWay,
    BothWays,
}

pub(crate) struct Network<'a> {
    pub(crate) draft: Draft<'a>,
    format: Format,
    vertices: HashMap<String, Vertex>,
    nodes: Vec<Node>,
    /// For each condition, whether any edge has had its attribute.
    tested: Vec<bool>,
    has_edges: bool,
    /// A node has an attribute `weight`.
    has_weights: bool,
}

struct Node {
    label: Option<String>,
    /// The line of the first edge that names it, until it is declared.
    wanted_on: Option<u64>,
}

impl<'a> Network<'a> {
    /// An empty network, and the text that describes it.
    pub(crate) fn open(lines: Lines<'a>, format: Format) -> Result<(Network<'a>, Document)> {
        let mut draft = Draft::new(lines.options);
        let document =
            Document::new(read_whole(lines.into_bytes(), draft.options)?, &mut draft.notes);
        let (vertices, nodes, tested) =
            (HashMap::default(), Vec::new(), vec![false; draft.options.conditions.len()]);
        let network = Network {
            draft,
            format,
            vertices,
            nodes,
            tested,
            has_edges: false,
            has_weights: false,
        };
        Ok((network, document))
    }

    /// Whether the graph can depend on an attribute with this name.
    pub(crate) fn heeds(&self, name: &str) -> bool {
        let options = self.draft.options;
        let tested = options.conditions.iter().map(|condition| &condition.column);
        let chosen = tested.chain(&options.weight_attribute).map(String::as_str);
        chosen.chain(["name", "label", "weight"]).any(|own| own.eq_ignore_ascii_case(name))
    }

    pub(crate) fn find(&self, id: &str) -> Option<Vertex> {
        self.vertices.get(id).copied()
    }

    /// The vertex with this id, which may be declared later.
    pub(crate) fn mention(&mut self, id: &str, line: u64) -> Result<Vertex> {
        if let Some(vertex) = self.find(id) {
            return Ok(vertex);
        }
        let vertex = self.nodes.len() as Vertex;
        limits::within(u64::from(vertex) + 1, limits::VERTICES, "vertices")?;
        memory::push(&mut self.nodes, Node { label: None, wanted_on: Some(line) })?;
        self.vertices.insert(id.to_owned(), vertex);
        Ok(vertex)
    }

    /// Declares a node, which no other may share its id with.
    pub(crate) fn node(&mut self, id: &str, attributes: &Attributes, line: u64) -> Result<()> {
        let vertex = self.mention(id, line)?;
        if self.nodes[vertex as usize].wanted_on.is_none() {
            return Err(Error::expected("an id that no other node has", id.as_bytes()).at(line));
        }
        self.describe(vertex, attributes, line)
    }

    /// Gives a node these attributes, beside any that it has.
    pub(crate) fn describe(
        &mut self,
        vertex: Vertex,
        attributes: &Attributes,
        line: u64,
    ) -> Result<()> {
        let is_label_first = matches!(self.format, Format::Gml | Format::Gexf);
        let keys = if is_label_first { ["label", "name"] } else { ["name", "label"] };
        let (node, label) =
            (&mut self.nodes[vertex as usize], keys.iter().find_map(|key| attributes.get(key)));
        *node = Node { label: label.map(Into::into).or(node.label.take()), wanted_on: None };
        self.has_weights |= attributes.get("weight").is_some();
        let weight =
            self.draft.options.weight_attribute.as_ref().and_then(|name| attributes.get(name));
        match weight.map(|text| text.trim().as_bytes()).filter(|text| !value::is_missing(text)) {
            Some(text) => self.draft.weights.set(vertex, text, line).at(line),
            None => Ok(()),
        }
    }

    pub(crate) fn edge(
        &mut self,
        ids: [&str; 2],
        direction: Direction,
        attributes: &Attributes,
        line: u64,
    ) -> Result<()> {
        let ends = [self.mention(ids[0], line)?, self.mention(ids[1], line)?];
        self.join(ends, direction, attributes).at(line)
    }

    pub(crate) fn join(
        &mut self,
        [u, v]: [Vertex; 2],
        direction: Direction,
        attributes: &Attributes,
    ) -> Result<()> {
        let mut passes = true;
        for (condition, is_tested) in self.draft.options.conditions.iter().zip(&mut self.tested) {
            let value = attributes.get(&condition.column);
            *is_tested |= value.is_some();
            passes &= condition.passes(value.unwrap_or_default().trim().as_bytes())?;
        }
        self.has_edges = true;
        if passes && direction == Direction::BothWays && self.draft.options.mutual {
            self.draft.add_edge(v, u)?;
        }
        if passes { self.draft.add_edge(u, v) } else { Ok(()) }
    }

    pub(crate) fn finish(mut self) -> Result<GraphFile> {
        self.check_attributes()?;
        let mut ids = vec![String::new(); self.nodes.len()];
        self.vertices.drain().for_each(|(id, vertex)| ids[vertex as usize] = id);
        // A list of edges alone declares no node, and needs none.
        let has_declarations = self.nodes.iter().any(|node| node.wanted_on.is_none());
        let stray = self.nodes.iter().zip(&ids).find_map(|(node, id)| Some((node.wanted_on?, id)));
        if let Some((line, id)) = stray.filter(|_| has_declarations) {
            let error =
                Error::expected("an edge between nodes that the file declares", id.as_bytes());
            return Err(error.of_kind(ErrorKind::UnknownVertex).at(line));
        }
        let names = if self.prefers_labels(&ids) {
            self.nodes.into_iter().zip(ids).map(|(node, id)| node.label.unwrap_or(id)).collect()
        } else {
            ids
        };
        self.draft.finish_named(self.format, names)
    }

    /// Ids such as `0` or `n0` are a program's own, and the labels are what its user knows.
    fn prefers_labels(&self, ids: &[String]) -> bool {
        let is_serial = |id: &String| id.strip_prefix('n').unwrap_or(id).parse::<u64>().is_ok();
        let labels: HashSet<_> =
            self.nodes.iter().filter_map(|node| node.label.as_deref()).collect();
        // Elsewhere, a label that many nodes share is a class, and not a name.
        let are_names =
            matches!(self.format, Format::Gml | Format::Gexf) && 2 * labels.len() > ids.len();
        (self.format == Format::Gml || ids.iter().all(is_serial))
            && (are_names || labels.len() == ids.len())
    }

    fn check_attributes(&mut self) -> Result<()> {
        let options = self.draft.options;
        let lacking = |option, owner, name: &String| {
            let fault = format!("no {owner} has the attribute {}", excerpt(name.as_bytes()));
            Err(Error::not_found(option, &fault))
        };
        let mut untested =
            options.conditions.iter().zip(&self.tested).filter(|(_, tested)| !**tested);
        match (untested.next().filter(|_| self.has_edges), &options.weight_attribute) {
            (Some((condition, _)), _) => lacking("where", "edge", &condition.column),
            (_, Some(name)) if self.draft.weights.is_empty() && !self.nodes.is_empty() => {
                lacking("weight-attribute", "node", name)
            }
            (_, None) if self.has_weights => {
                let note = "ignored the weights of the nodes"
                    .remedy("{} takes them", [Setting::WeightAttribute("weight")]);
                self.draft.notes.push(Note::remark(note));
                Ok(())
            }
            _ => Ok(()),
        }
    }
}
