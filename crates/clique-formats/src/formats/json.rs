//! JSON: nodes and links, Cytoscape's elements, a list of pairs, or names with their neighbours.

mod value;
mod writer;

use clique_core::Vertex;

use self::value::{Object, Value};
pub(crate) use self::writer::write;
use crate::document::Document;
use crate::error::Result;
use crate::message::Advise;
use crate::network::{Attributes, Direction, Network};
use crate::text::Lines;
use crate::{Error, ErrorKind, Format, GraphFile, Setting};

const ID: &[&str] = &["id", "key", "name", "label"];
const LINKS: &[&str] = &["links", "edges"];
const SOURCE: &[&str] = &["source", "from", "src"];
const TARGET: &[&str] = &["target", "to", "dst"];

pub(crate) fn read(lines: Lines) -> Result<GraphFile> {
    let (network, mut document) = Network::open(lines, Format::Json)?;
    value::prepare(&mut document)?;
    let mut reader = Reader { document: &document, network };
    reader.graph(Value::root(&document)?)?;
    reader.network.finish()
}

struct Reader<'a> {
    document: &'a Document,
    network: Network<'a>,
}

/// A link as the file gives it.
struct Link<'a> {
    ends: [Value<'a>; 2],
    attributes: Attributes,
}

impl Reader<'_> {
    fn line(&self, value: Value) -> u64 {
        self.document.line_of(value.0)
    }

    fn unexpected(&self, expected: &str, found: Value) -> Error {
        Error::expected(expected, found.0.as_bytes()).at(self.line(found))
    }

    fn array<'v>(&self, value: Value<'v>) -> Result<Vec<Value<'v>>> {
        value.array().ok_or_else(|| self.unexpected("a list", value))
    }

    fn graph(&mut self, root: Value) -> Result<()> {
        let Some(object) = root.object() else { return self.elements(&self.array(root)?) };
        if let Some(directed) = object.get(&["directed"]) {
            self.network.draft.is_undirected = directed.0 == "false";
        }
        // Where the members are vertices, one may be called `nodes`, but it then lists plain names.
        let has_parts = |value: &Value| match value.array() {
            Some(items) => items.iter().any(|item| item.is_container()),
            None => value
                .object()
                .is_some_and(|inner| inner.get(&["nodes", "edges", "links"]).is_some()),
        };
        let (nodes, links) = (object.get(&["nodes", "vertices"]), object.get(LINKS));
        let is_node_link = [nodes, links].iter().flatten().any(has_parts)
            || nodes.is_some()
                && links.is_some_and(|links| links.array().is_some_and(|links| links.is_empty()));
        if is_node_link {
            self.node_link(nodes, links, object.get(&["adjacency"]))
        } else if let Some(inner) = object.get(&["elements", "graph"]).filter(has_parts) {
            self.graph(inner)
        } else if let (Some(sources), Some(targets), false) =
            (object.get(SOURCE), object.get(TARGET), lists_its_keys(&object))
        {
            self.columns(sources, targets)
        } else if is_table_by_rows(&object) {
            self.elements(&cells(root))
        } else {
            self.neighbours(&object, root)
        }
    }

    /// A list of links, among which Cytoscape may have its nodes.
    fn elements(&mut self, items: &[Value]) -> Result<()> {
        let length = |item: &Value| {
            item.array().map(|cells| cells.iter().filter(|cell| !cell.0.starts_with('{')).count())
        };
        let is_square = items.len() > 2 && length(&items[0]) == Some(items.len());
        if let Some(&odd) = items.iter().find(|item| is_square || length(item) != length(&items[0]))
        {
            return Err(self.unexpected("pairs, not a matrix or lists by position", odd));
        }
        for &item in items {
            let is_node = item.object().is_some_and(|element| {
                element.get(&["data"]).is_some() && fields(element).get(SOURCE).is_none()
            });
            if is_node {
                self.node(item, None).map(drop)
            } else {
                self.link(self.parse_link(item)?)
            }?;
        }
        Ok(())
    }

    fn node_link(
        &mut self,
        nodes: Option<Value>,
        links: Option<Value>,
        adjacency: Option<Value>,
    ) -> Result<()> {
        let mut ids = Vec::new();
        if let Some(by_id) = nodes.and_then(Value::object) {
            for (id, node) in by_id.0 {
                let attributes = attributes(node.object().unwrap_or_default());
                self.network.node(&id, &attributes, self.line(node))?;
            }
        } else if let Some(nodes) = nodes {
            for (position, node) in self.array(nodes)?.into_iter().enumerate() {
                ids.push(self.node(node, Some(position))?);
            }
        }
        if let (Some(lists), None) = (adjacency, links) {
            let mut lists = ids.iter().zip(self.array(lists)?);
            return lists.try_for_each(|(id, list)| self.list(id, list));
        }
        let Some(links) = links else {
            let expected = "`links` or `edges` beside the nodes";
            return Err(self.unexpected(expected, nodes.unwrap_or(Value(""))));
        };
        let links = self.array(links)?;
        let by_position = self.are_positions(&links, ids.len())?;
        for item in links {
            let link = self.parse_link(item)?;
            match link.ends.map(|end| end.0.parse::<Vertex>()) {
                [Ok(u), Ok(v)] if by_position => {
                    self.network.join([u, v], Direction::OneWay, &link.attributes)?
                }
                _ => self.link(link)?,
            }
        }
        Ok(())
    }

    /// Whether the links count the `nodes` from 0, as D3's do, where some would name no id.
    fn are_positions(&self, links: &[Value], nodes: usize) -> Result<bool> {
        let mut has_stray = false;
        for &link in links {
            for end in self.parse_link(link)?.ends {
                if !end.0.parse().is_ok_and(|position: usize| position < nodes) {
                    return Ok(false);
                }
                has_stray |= self.network.find(end.0).is_none();
            }
        }
        Ok(has_stray)
    }

    /// Declares a node, and returns its id. Without one, it may go by its `position`.
    fn node(&mut self, node: Value, position: Option<usize>) -> Result<String> {
        self.network.draft.options.poll()?;
        let (id, attributes) = match node.object().map(fields) {
            Some(fields) => {
                let id = fields.get(ID).map(Value::text);
                // Two people may share a name, and then only their positions differ.
                let id = id
                    .filter(|id| fields.get(&ID[..2]).is_some() || self.network.find(id).is_none());
                (id.or(position.map(|position| position.to_string())), attributes(fields))
            }
            None => (Some(node.text()), Attributes::default()),
        };
        let id = id.ok_or_else(|| self.unexpected("a node with an `id`", node))?;
        self.network.node(&id, &attributes, self.line(node)).map(|()| id)
    }

    fn parse_link<'v>(&self, item: Value<'v>) -> Result<Link<'v>> {
        self.network.draft.options.poll()?;
        let link = |ends, attributes| Link { ends, attributes };
        let link = match (item.array().as_deref(), item.object().map(fields)) {
            (Some(&[u, v]), _) => Some(link([u, v], Attributes::default())),
            (Some(&[u, v, more]), _) => Some(link([u, v], edge_attributes(more))),
            (_, Some(fields)) => {
                let ends = fields.get(SOURCE).zip(fields.get(TARGET));
                ends.map(|ends| link(ends.into(), attributes(fields)))
            }
            _ => None,
        };
        link.ok_or_else(|| self.unexpected("a pair, or a link with `source` and `target`", item))
    }

    fn link(&mut self, Link { ends, attributes }: Link) -> Result<()> {
        // After a simulation, D3's links hold their nodes themselves.
        let id = |end: Value| end.object().and_then(|node| node.get(ID)).unwrap_or(end).text();
        let line = self.line(ends[0]);
        if ends.iter().any(|end| end.is_null()) {
            let mut named = ends.into_iter().filter(|end| !end.is_null());
            return named.try_for_each(|end| self.network.mention(&id(end), line).map(drop));
        }
        self.network.edge([&id(ends[0]), &id(ends[1])], Direction::OneWay, &attributes, line)
    }

    /// A table by columns, as pandas writes it.
    fn columns(&mut self, sources: Value, targets: Value) -> Result<()> {
        let [from, to] = [sources, targets].map(cells);
        if from.len() != to.len() || from.is_empty() {
            return Err(self.unexpected("as many targets as sources", targets));
        }
        let link = |ends: (_, _)| Link { ends: ends.into(), attributes: Attributes::default() };
        from.into_iter().zip(to).try_for_each(|ends| self.link(link(ends)))
    }

    fn neighbours(&mut self, object: &Object, root: Value) -> Result<()> {
        let length = |(_, list): &(String, Value)| cells(*list).len();
        if let [first, _, ..] = &object.0[..]
            && length(first) > object.0.len()
            && object.0.iter().all(|member| length(member) == length(first))
            && !lists_its_keys(object)
        {
            let message = "these may be the columns of a table, or vertices with their neighbours: \
                           call the two ends `source` and `target`, or give each vertex a list";
            return Err(Error::new(ErrorKind::Ambiguous, message).at(self.line(root)));
        }
        if self.network.draft.options.conditions.is_empty() && is_table_without_zeros(object) {
            let message = "the table has no zeros, so each pair with a value would be an edge: "
                .naming("say which are edges, as in {}", [Setting::Where("value > VALUE".into())]);
            return Err(Error::new(ErrorKind::Ambiguous, message).at(self.line(root)));
        }
        for (id, list) in &object.0 {
            self.network.mention(id, self.line(*list))?;
        }
        object.0.iter().try_for_each(|(id, list)| self.list(id, *list))
    }

    /// The neighbours of a vertex: names, objects with an `id`, or names with attributes.
    fn list(&mut self, id: &str, list: Value) -> Result<()> {
        self.network.draft.options.poll()?;
        let neighbours: Option<Vec<_>> = match (list.array(), list.object()) {
            (Some(items), _) => {
                let neighbour = |item: Value| match item.object() {
                    Some(fields) => Some((fields.get(ID)?.text(), attributes(fields))),
                    None => item.is_scalar().then(|| (item.text(), Attributes::default())),
                };
                items.into_iter().map(neighbour).collect()
            }
            (_, Some(members)) => {
                // pandas writes a whole matrix this way, with 0 for no edge.
                let is_edge = |more: &Value| {
                    !crate::value::is_zero(more.0.as_bytes()) && !more.is_null()
                        || !self.network.draft.options.conditions.is_empty()
                };
                let members = members.0.into_iter().filter(|(_, more)| is_edge(more));
                let neighbour = |(name, more): (String, Value)| {
                    (!more.0.starts_with(['"', '['])).then(|| (name, edge_attributes(more)))
                };
                members.map(neighbour).collect()
            }
            _ => None,
        };
        let line = self.line(list);
        let neighbours =
            neighbours.ok_or_else(|| self.unexpected("the neighbours of a vertex", list))?;
        neighbours.iter().try_for_each(|(other, attributes)| {
            self.network.edge([id, other], Direction::OneWay, attributes, line)
        })
    }
}

/// The members of an element, with those that Cytoscape and others keep a level down.
fn fields(element: Object) -> Object {
    let inner = element.get(&["data", "attributes", "metadata"]).and_then(Value::object);
    Object(element.0.into_iter().chain(inner.unwrap_or_default().0).collect())
}

fn attributes(fields: Object) -> Attributes {
    let mut attributes = Attributes::default();
    let scalars = fields.0.into_iter().filter(|(_, value)| value.is_scalar());
    scalars.for_each(|(name, value)| attributes.set(name, value.text()));
    attributes
}

/// An object of attributes, or a weight alone.
fn edge_attributes(more: Value) -> Attributes {
    let weight = || Object(["weight", "value"].map(|name| (name.to_owned(), more)).into());
    attributes(more.object().unwrap_or_else(weight))
}

/// The items of a list, or the values of an object.
fn cells(column: Value) -> Vec<Value> {
    let values =
        || column.object().unwrap_or_default().0.into_iter().map(|(_, value)| value).collect();
    column.array().unwrap_or_else(values)
}

/// Whether each member is a link, as pandas writes rows under their index.
fn is_table_by_rows(object: &Object) -> bool {
    let is_link = |row: Object| [SOURCE, TARGET].iter().all(|end| row.get(end).is_some());
    object.0.iter().all(|(_, row)| row.object().is_some_and(is_link)) && !lists_its_keys(object)
}

/// Whether each member has a value for every member, and none is zero but not all are 1.
fn is_table_without_zeros(object: &Object) -> bool {
    let mut has_weights = false;
    let is_full = |(id, row): &(String, Value)| {
        let row = row.object().unwrap_or_default().0;
        let values =
            || row.iter().filter(|(other, _)| other != id).map(|(_, cell)| cell.0.as_bytes());
        has_weights |=
            values().any(|cell| crate::value::number(cell).is_some_and(|number| number != 1.0));
        row.len() == object.0.len() && !values().any(crate::value::is_zero)
    };
    object.0.iter().all(is_full) && has_weights
}

/// Whether a member of `object` names a member as its neighbour.
fn lists_its_keys(object: &Object) -> bool {
    let keys: foldhash::HashSet<_> = object.0.iter().map(|(key, _)| key).collect();
    object.0.iter().any(|(_, list)| {
        let members = list.object().unwrap_or_default().0.into_iter().map(|(name, _)| name);
        let items = list.array().unwrap_or_default().into_iter().map(Value::text);
        members.chain(items).any(|name| keys.contains(&name))
    })
}
