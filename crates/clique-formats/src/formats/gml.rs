//! GML: keys with values, where a value is a number, a text in quotes, or more of both in brackets.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{take_till, take_till1};
use nom::character::complete::{char, multispace1};
use nom::combinator::value;
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded};

use crate::document::Document;
use crate::error::Result;
use crate::network::{Attributes, Direction, Network};
use crate::text::Lines;
use crate::{Error, Format, GraphFile, limits};

pub(crate) fn read(lines: Lines) -> Result<GraphFile> {
    let (mut network, document) = Network::open(lines, Format::Gml)?;
    let mut tokens = Tokens { document: &document, rest: &document.text };
    let mut graphs = 0;
    while !tokens.is_at_end() {
        match tokens.entry()? {
            Some((key, Token::Open)) if key.eq_ignore_ascii_case("graph") => {
                graphs += 1;
                read_graph(&mut tokens, &mut network)?;
            }
            Some((_, Token::Open)) => _ = tokens.list(1)?,
            Some(_) => {}
            None => return Err(Error::expected("a key", b"]").at(tokens.line())),
        }
    }
    if graphs != 1 {
        return Err(Error::syntax(format!("expected one `graph [`, found {graphs}")));
    }
    network.finish()
}

fn read_graph(tokens: &mut Tokens, network: &mut Network) -> Result<()> {
    network.draft.is_undirected = true;
    while let Some((key, token)) = tokens.entry()? {
        network.draft.options.poll()?;
        let line = tokens.line();
        let attributes = if token == Token::Open { tokens.list(2)? } else { Attributes::default() };
        let required = |name| {
            let missing = || Error::expected(format!("`{name}` in this {key}"), b"").at(line);
            attributes.get(name).ok_or_else(missing)
        };
        match (&*key.to_ascii_lowercase(), token) {
            ("directed", Token::Word(flag)) => network.draft.is_undirected = flag == "0",
            ("node", Token::Open) => network.node(required("id")?, &attributes, line)?,
            ("edge", Token::Open) => {
                let ends = [required("source")?, required("target")?];
                network.edge(ends, Direction::OneWay, &attributes, line)?;
            }
            _ => {}
        }
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token<'a> {
    Open,
    Close,
    Word(&'a str),
    Text(&'a str),
}

struct Tokens<'a> {
    document: &'a Document,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    fn line(&self) -> u64 {
        self.document.line_of(self.rest)
    }

    /// Passes over spaces and comments.
    fn is_at_end(&mut self) -> bool {
        let comment = preceded(char::<_, ()>('#'), take_till(|c| c == '\n'));
        self.rest =
            many0_count(multispace1.or(comment)).parse(self.rest).map_or("", |(rest, _)| rest);
        self.rest.is_empty()
    }

    fn next(&mut self) -> Result<Token<'a>> {
        if self.is_at_end() {
            return Err(self.document.cut_short("`]`"));
        }
        let text = delimited(char::<_, ()>('"'), take_till(|c| c == '"'), char('"'));
        let word = take_till1(|c| matches!(c, ' ' | '\t' | '\n' | '[' | ']' | '"'));
        let brackets = value(Token::Open, char('[')).or(value(Token::Close, char(']')));
        let token = alt((brackets, text.map(Token::Text), word.map(Token::Word))).parse(self.rest);
        let (rest, token) = token.map_err(|_| self.document.cut_short("a closing quote"))?;
        self.rest = rest;
        Ok(token)
    }

    /// The next key and the start of its value, unless the list ends here.
    fn entry(&mut self) -> Result<Option<(&'a str, Token<'a>)>> {
        let key = match self.next()? {
            Token::Close => return Ok(None),
            Token::Word(key) if key.starts_with(|c: char| c.is_alphabetic() || c == '_') => key,
            Token::Word(other) | Token::Text(other) => {
                return Err(Error::expected("a key", other.as_bytes()).at(self.line()));
            }
            Token::Open => return Err(Error::expected("a key", b"[").at(self.line())),
        };
        match self.next()? {
            Token::Close => {
                Err(Error::expected("a value after the key", key.as_bytes()).at(self.line()))
            }
            token => Ok(Some((key, token))),
        }
    }

    /// The plain values of a list that has been opened at this `depth`.
    fn list(&mut self, depth: usize) -> Result<Attributes> {
        limits::within_nesting(depth).map_err(|error| error.at(self.line()))?;
        let mut attributes = Attributes::default();
        while let Some((key, token)) = self.entry()? {
            match token {
                Token::Word(word) => attributes.set(key, word),
                Token::Text(text) => attributes.set(key, unescaped(text)),
                Token::Open | Token::Close => _ = self.list(depth + 1)?,
            }
        }
        Ok(attributes)
    }
}

/// GML writes quotes and all that is not ASCII as the entities of HTML.
fn unescaped(text: &str) -> String {
    let character = |name: &str| match name {
        "amp" => Some('&'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        "lt" => Some('<'),
        "gt" => Some('>'),
        _ => char::from_u32(match name.strip_prefix("#x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok()?,
            None => name.strip_prefix('#')?.parse().ok()?,
        }),
    };
    let mut pieces = text.split('&');
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |mut all, piece| {
        let entity = piece.split_once(';').and_then(|(name, rest)| Some((character(name)?, rest)));
        let (character, rest) = entity.unwrap_or(('&', piece));
        all.push(character);
        all + rest
    })
}
