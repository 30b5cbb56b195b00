use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use clique_core::Vertex;
use foldhash::{HashMap, HashMapExt, HashSet};
use nom::Parser;
use nom::bytes::complete::{is_not, tag, take_till1, take_while};
use nom::character::complete::char;
use nom::combinator::{all_consuming, value};
use nom::multi::{fold_many0, many0};
use nom::sequence::{delimited, preceded, terminated};

use crate::error::{Result, excerpt};
use crate::text::{plain_number, quoted};
use crate::{Error, ErrorKind, value};

/// What a file calls its vertices: consecutive numbers, or names.
///
/// ```
/// let names = clique_formats::Names::named(["Oslo", "New York", "Oslo"]);
/// assert_eq!(names.line(&[0, 1, 2]), r#"Oslo "New York" Oslo#2"#);
/// assert_eq!(names.vertex("Oslo#2")?, 2);
/// # Ok::<(), clique_formats::Error>(())
/// ```
///
/// A vertex past the last has the empty name.
#[derive(Clone, Debug)]
pub struct Names(Kind);

#[derive(Clone, Debug)]
enum Kind {
    Numbered {
        first: u32,
        count: usize,
    },
    /// Names that are all plain numbers. Invariant: strictly ascending.
    Integers(Arc<Vec<u32>>),
    Texts(Arc<Texts>),
}

#[derive(Debug)]
struct Texts {
    /// Invariant: distinct.
    names: Vec<String>,
    /// What the file calls each vertex that was renamed to be distinct.
    shared: HashMap<Vertex, String>,
    index: OnceLock<HashMap<String, Vertex>>,
}

impl Names {
    /// `count` numbers, from `first` up.
    pub fn numbered(first: u32, count: usize) -> Names {
        Names(Kind::Numbered { first, count })
    }

    /// These names, in the order of the vertices. Repeats get `#2`, `#3` and so on.
    pub fn named(names: impl IntoIterator<Item = impl Into<String>>) -> Names {
        let mut names: Vec<String> = names.into_iter().map(Into::into).collect();
        let taken: HashSet<&str> = names.iter().map(String::as_str).collect();
        let (mut uses, mut shared) = (HashMap::new(), HashMap::new());
        for (vertex, name) in (0..).zip(&names) {
            let uses = uses.entry(name).or_insert(0u64);
            *uses += 1;
            if *uses > 1 {
                while taken.contains(&*format!("{name}#{uses}")) {
                    *uses += 1;
                }
                shared.insert(vertex, format!("{name}#{uses}"));
            }
        }
        for (&vertex, name) in &mut shared {
            std::mem::swap(&mut names[vertex as usize], name);
        }
        Names(Kind::Texts(Arc::new(Texts { names, shared, index: OnceLock::new() })))
    }

    /// Names that are known to differ.
    pub(crate) fn distinct(names: Vec<String>) -> Names {
        let texts = Texts { names, shared: HashMap::new(), index: OnceLock::new() };
        Names(Kind::Texts(Arc::new(texts)))
    }

    pub(crate) fn integers(ascending: Vec<u32>) -> Names {
        Names(Kind::Integers(Arc::new(ascending)))
    }

    /// Whether the names are the numbers from `first` up, so that numbering loses nothing.
    pub(crate) fn count_from(&self, first: u32) -> bool {
        match self.0 {
            Kind::Numbered { first: own, count } => own == first || count == 0,
            _ => (0..self.len() as Vertex).all(|v| self.name(v) == (first + v).to_string()),
        }
    }

    /// The number of vertices.
    pub fn len(&self) -> usize {
        match &self.0 {
            Kind::Numbered { count, .. } => *count,
            Kind::Integers(integers) => integers.len(),
            Kind::Texts(texts) => texts.names.len(),
        }
    }

    /// Whether there is no vertex.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The number of vertex 0, if the vertices are numbered and not named.
    pub fn first_number(&self) -> Option<u32> {
        match self.0 {
            Kind::Numbered { first, .. } => Some(first),
            _ => None,
        }
    }

    /// The name of `vertex`, without quotes. No two vertices have the same.
    pub fn name(&self, vertex: Vertex) -> Cow<'_, str> {
        match &self.0 {
            _ if vertex as usize >= self.len() => "".into(),
            Kind::Numbered { first, .. } => {
                (u64::from(*first) + u64::from(vertex)).to_string().into()
            }
            Kind::Integers(integers) => integers[vertex as usize].to_string().into(),
            Kind::Texts(texts) => texts.names[vertex as usize].as_str().into(),
        }
    }

    /// The name of `vertex` as the file has it, which other vertices may share.
    pub fn original(&self, vertex: Vertex) -> Cow<'_, str> {
        match &self.0 {
            Kind::Texts(texts) if texts.shared.contains_key(&vertex) => {
                texts.shared[&vertex].as_str().into()
            }
            _ => self.name(vertex),
        }
    }

    /// The name of `vertex` in a printed clique: quoted as in CSV if it is empty or has whitespace
    /// or a quote. Control characters are kept: escape them for a terminal.
    pub fn spelling(&self, vertex: Vertex) -> Cow<'_, str> {
        let name = self.name(vertex);
        if name.is_empty()
            || name.contains(|c: char| c.is_whitespace() || matches!(c, '"' | '\u{feff}'))
        {
            quoted(&name).into()
        } else {
            name
        }
    }

    /// The spellings of `vertices`, in the order given, with spaces between.
    pub fn line(&self, vertices: &[Vertex]) -> String {
        vertices.iter().map(|&vertex| self.spelling(vertex)).collect::<Vec<_>>().join(" ")
    }

    /// The vertex with this name or spelling.
    pub fn vertex(&self, text: &str) -> Result<Vertex> {
        let spelt = || self.find(&all_consuming(in_quotes).parse(text).ok()?.1);
        self.find(text).or_else(spelt).ok_or_else(|| self.unknown(text))
    }

    /// The vertices of a printed clique, in the order given: the inverse of [`line`](Self::line).
    pub fn parse_line(&self, line: &str) -> Result<Vec<Vertex>> {
        let spaces = || take_while(char::is_whitespace);
        let word = in_quotes.or(take_till1(char::is_whitespace).map(str::to_owned));
        let words = preceded(spaces(), many0(terminated(word, spaces()))).parse(line);
        let (_, words) = words.map_err(|_| Error::expected("vertices", line.as_bytes()))?;
        words.iter().map(|name| self.find(name).ok_or_else(|| self.unknown(name))).collect()
    }

    fn find(&self, name: &str) -> Option<Vertex> {
        self.find_exactly(name).or_else(|| self.find_exactly(&value::respelt(name.as_bytes())?))
    }

    fn find_exactly(&self, name: &str) -> Option<Vertex> {
        match &self.0 {
            Kind::Numbered { first, count } => {
                let vertex = name.parse::<u64>().ok()?.checked_sub((*first).into())?;
                Vertex::try_from(vertex).ok().filter(|&vertex| (vertex as usize) < *count)
            }
            Kind::Integers(integers) => {
                let position = integers.binary_search(&plain_number(name.as_bytes())?).ok()?;
                Some(position as Vertex)
            }
            Kind::Texts(texts) => {
                let index = || texts.names.iter().cloned().zip(0..).collect();
                texts.index.get_or_init(index).get(name).copied()
            }
        }
    }

    fn unknown(&self, name: &str) -> Error {
        let expected = match self.0 {
            Kind::Numbered { first, count: count @ 1.. } => {
                format!("a number from {first} to {}", u64::from(first) + (count as u64 - 1))
            }
            _ => "a name that the graph has".to_owned(),
        };
        let message = format!("unknown vertex {}: expected {expected}", excerpt(name.as_bytes()));
        Error::new(ErrorKind::UnknownVertex, message)
    }
}

fn in_quotes(text: &str) -> nom::IResult<&str, String, ()> {
    let piece = is_not("\"").or(value("\"", tag("\"\"")));
    delimited(char('"'), fold_many0(piece, String::new, |all, piece| all + piece), char('"'))
        .parse(text)
}
