//! The words and signs of DOT.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_not, tag, take, take_till, take_until, take_while1};
use nom::character::complete::{char, multispace1, one_of};
use nom::combinator::{opt, recognize, value};
use nom::multi::{fold_many0, many0_count};
use nom::sequence::{delimited, preceded};

use crate::Error;
use crate::document::Document;
use crate::error::Result;

type Parsed<'a, T> = nom::IResult<&'a str, T, ()>;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Token {
    /// Without quotes, so it may be a keyword.
    Word(String),
    Quoted(String),
    Sign(char),
    /// `--`
    Edge,
    /// `->`
    Arc,
    End,
}

pub(super) struct Tokens<'a> {
    document: &'a Document,
    pub(super) current: Token,
    /// The text from the current token on, and after it.
    start: &'a str,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(document: &'a Document) -> Result<Tokens<'a>> {
        let mut tokens = Tokens { document, current: Token::End, start: "", rest: &document.text };
        tokens.advance().map(|_| tokens)
    }

    pub(super) fn line(&self) -> u64 {
        self.document.line_of(self.start)
    }

    /// Moves on, and returns the token that was current.
    pub(super) fn advance(&mut self) -> Result<Token> {
        self.start = gap(self.rest).map_or(self.rest, |(rest, _)| rest);
        let (rest, token) = match token(self.start) {
            _ if self.start.is_empty() => (self.start, Token::End),
            Ok(parsed) => parsed,
            Err(_) => return Err(self.unexpected("a name, a sign, or a quotation that ends")),
        };
        self.rest = rest;
        Ok(std::mem::replace(&mut self.current, token))
    }

    pub(super) fn unexpected(&self, expected: &str) -> Error {
        match self.start.lines().next() {
            Some(found) => Error::expected(expected, found.as_bytes()).at(self.line()),
            None => self.document.cut_short(expected),
        }
    }

    pub(super) fn take_sign(&mut self, sign: char) -> Result<bool> {
        self.take_if(self.current == Token::Sign(sign))
    }

    pub(super) fn take_keyword(&mut self, keyword: &str) -> Result<bool> {
        self.take_if(self.is_at(keyword))
    }

    pub(super) fn is_at(&self, keyword: &str) -> bool {
        matches!(&self.current, Token::Word(word) if word.eq_ignore_ascii_case(keyword))
    }

    pub(super) fn expect(&mut self, sign: char) -> Result<()> {
        if self.take_sign(sign)? { Ok(()) } else { Err(self.unexpected(&format!("`{sign}`"))) }
    }

    /// A name, in which `+` joins quotations.
    pub(super) fn id(&mut self) -> Result<String> {
        let mut id = String::new();
        loop {
            let (Token::Word(piece) | Token::Quoted(piece)) = &self.current else {
                return Err(self.unexpected("a name"));
            };
            id += piece;
            self.advance()?;
            if !self.take_sign('+')? {
                return Ok(id);
            }
        }
    }

    fn take_if(&mut self, is_wanted: bool) -> Result<bool> {
        if is_wanted {
            self.advance()?;
        }
        Ok(is_wanted)
    }
}

/// Spaces and comments.
fn gap(text: &str) -> Parsed<'_, usize> {
    let line = preceded(tag("//").or(tag("#")), take_till(|c| c == '\n'));
    let block = delimited(tag("/*"), take_until("*/"), tag("*/"));
    many0_count(alt((multispace1, line, block))).parse(text)
}

fn token(text: &str) -> Parsed<'_, Token> {
    let is_in_word = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.' || !c.is_ascii();
    let number = recognize((opt(char('-')), take_while1(|c: char| c.is_ascii_digit() || c == '.')));
    alt((
        value(Token::Edge, tag("--")),
        value(Token::Arc, tag("->")),
        one_of("{}[]=;,:+").map(Token::Sign),
        take_while1(is_in_word).or(number).map(|word: &str| Token::Word(word.into())),
        quoted.or(html).map(Token::Quoted),
    ))
    .parse(text)
}

/// A backslash keeps a quote from ending the text, or joins two lines. Any other stays.
fn quoted(text: &str) -> Parsed<'_, String> {
    let other_escape = recognize((char('\\'), take(1usize)));
    let piece =
        alt((is_not("\"\\"), value("\"", tag("\\\"")), value("", tag("\\\n")), other_escape));
    delimited(char('"'), fold_many0(piece, String::new, |all, piece| all + piece), char('"'))
        .parse(text)
}

/// `<...>`, in which the angle brackets are balanced.
fn html(text: &str) -> Parsed<'_, String> {
    let (inside, _) = char('<').parse(text)?;
    let mut depth = 1;
    let end = inside.find(|character| {
        depth += i64::from(character == '<') - i64::from(character == '>');
        depth == 0
    });
    end.map(|end| (&inside[end + 1..], inside[..end].into())).ok_or(nom::Err::Error(()))
}
