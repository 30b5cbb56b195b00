//! The elements of an XML document. No entity is expanded or fetched, but the five that XML defines.

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::document::Document;
use crate::error::{AtLine, Result, excerpt};
use crate::{Error, ReadOptions, limits, memory};

/// Names are without the prefix of their namespace.
pub(crate) struct Element {
    pub(crate) name: String,
    pub(crate) attributes: Vec<(String, String)>,
    /// What stands in it before any child.
    pub(crate) text: String,
    /// Those that were [`Fate::Kept`].
    pub(crate) children: Vec<Element>,
    pub(crate) line: u64,
    has_children: bool,
}

/// What becomes of an element that has been visited.
pub(crate) enum Fate {
    Taken,
    /// It stays with its parent, for the visit to that.
    Kept,
}

impl Element {
    fn new(tag: &BytesStart, line: u64) -> Result<Element> {
        let mut attributes = Vec::new();
        for attribute in tag.attributes() {
            let attribute = attribute.map_err(|error| malformed(&error))?;
            let value = attribute
                .normalized_value(XmlVersion::Implicit1_0)
                .map_err(|error| malformed(&error))?;
            attributes.push((attribute.key.local_name().into_inner().into(), value.into_owned()));
        }
        let (name, text) = (tag.local_name().into_inner().to_owned(), String::new());
        Ok(Element { name, attributes, text, children: Vec::new(), line, has_children: false })
    }

    pub(crate) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub(crate) fn required(&self, name: &str) -> Result<&str> {
        let expected = || format!("the attribute `{name}` in {}", excerpt(self.name.as_bytes()));
        self.attribute(name).ok_or_else(|| Error::expected(expected(), b""))
    }

    pub(crate) fn children_named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Element> {
        self.children.iter().filter(move |child| child.name == name)
    }
}

/// Visits each element when it ends, with those that it lies in, the root first.
pub(crate) fn walk(
    document: &Document,
    options: &ReadOptions,
    mut visit: impl FnMut(&Element, &[Element]) -> Result<Fate>,
) -> Result<()> {
    let mut reader = Reader::from_str(&document.text);
    reader.config_mut().expand_empty_elements = true;
    let mut open: Vec<Element> = Vec::new();
    for events in 0u64.. {
        if events.is_multiple_of(1 << 12) {
            options.poll()?;
        }
        let line = document.line_at(reader.buffer_position() as usize);
        let text = match reader.read_event().map_err(|error| malformed(&error).at(line))? {
            Event::Start(tag) => {
                limits::within_nesting(open.len() + 1).at(line)?;
                open.last_mut().into_iter().for_each(|parent| parent.has_children = true);
                open.push(Element::new(&tag, line).at(line)?);
                continue;
            }
            Event::End(_) => {
                let Some(element) = open.pop() else { continue };
                let fate = visit(&element, &open).at(element.line)?;
                if let (Fate::Kept, Some(parent)) = (fate, open.last_mut()) {
                    keep(parent, element)?;
                }
                continue;
            }
            Event::Text(text) => text.into_inner(),
            Event::CData(text) => text.into_inner(),
            Event::GeneralRef(entity) => resolve(&entity).at(line)?.into(),
            Event::Eof => break,
            _ => continue,
        };
        if let Some(element) = open.last_mut().filter(|element| !element.has_children) {
            element.text += &text;
        }
    }
    match open.last() {
        Some(last) => Err(document.cut_short(&excerpt(format!("</{}>", last.name).as_bytes()))),
        None => Ok(()),
    }
}

/// [`walk`], for a document whose root has exactly one `<graph>`.
pub(crate) fn walk_graph(
    document: &Document,
    options: &ReadOptions,
    mut visit: impl FnMut(&Element, &[Element]) -> Result<Fate>,
) -> Result<()> {
    let mut graphs = 0;
    walk(document, options, |element, around| {
        graphs += usize::from(element.name == "graph" && around.len() == 1);
        visit(element, around)
    })?;
    if graphs != 1 {
        let message = format!("expected one `<graph>`, found {graphs}");
        return Err(Error::syntax(message));
    }
    Ok(())
}

/// Most elements have few children, and only a long list is worth a check of the memory.
fn keep(parent: &mut Element, child: Element) -> Result<()> {
    if parent.children.len() >= 1 << 12 {
        return memory::push(&mut parent.children, child);
    }
    parent.children.push(child);
    Ok(())
}

fn resolve(entity: &BytesRef) -> Result<String> {
    let character = entity.resolve_char_ref().map_err(|error| malformed(&error))?.map(String::from);
    character.or_else(|| resolve_xml_entity(entity).map(String::from)).ok_or_else(|| {
        let message =
            format!("the entity {} is not expanded: write it out", excerpt(entity.as_bytes()));
        Error::syntax(message)
    })
}

fn malformed(mut cause: &dyn std::error::Error) -> Error {
    while let Some(deeper) = cause.source() {
        cause = deeper;
    }
    let cause = excerpt(cause.to_string().as_bytes());
    Error::syntax(format!("the XML is malformed or cut short: {cause}"))
}
