//! How a vertex is spelt in the output.

use std::fmt::{Display, Write};

use clique_formats::Names;
use clique_records::{Entries, Label, to_json};
use cliques::Vertex;
use serde::Serialize;

use crate::session::Session;
use crate::spreadsheet::{self, Aliases};

#[derive(Clone, Copy)]
pub(crate) enum Style {
    /// As `check` and `--containing` read it.
    Plain,
    /// The same, with control characters spelt out.
    Terminal,
    /// The same, with nothing that could run as a formula.
    Sheet(&'static Aliases),
    Json,
    /// JSON in a file that a spreadsheet would split at its commas.
    SheetJson,
}

impl Style {
    pub(crate) fn new(json: bool, names: &Names, session: &Session) -> Style {
        match (json, session.path().is_some_and(spreadsheet::opens)) {
            (true, true) => Style::SheetJson,
            (true, false) => Style::Json,
            _ if session.writes_to_terminal() => Style::Terminal,
            (false, true) => Style::Sheet(Box::leak(Box::new(Aliases::of(names)))),
            (false, false) => Style::Plain,
        }
    }

    /// Vertices that are numbered need no guard, wherever they go.
    pub(crate) fn for_numbers(json: bool) -> Style {
        if json { Style::Json } else { Style::Plain }
    }

    #[inline(always)]
    pub(crate) fn is_json(self) -> bool {
        matches!(self, Style::Json | Style::SheetJson)
    }

    /// A vertex among others.
    pub(crate) fn spell(self, names: &Names, vertex: Vertex) -> String {
        match self {
            Style::Plain => names.spelling(vertex).into_owned(),
            Style::Terminal => clique_escape::line(&names.spelling(vertex)).into_owned(),
            Style::Sheet(aliases) => aliases.spelling(vertex).into_owned(),
            _ if names.first_number().is_some() => names.name(vertex).into_owned(),
            Style::Json | Style::SheetJson => self.json(&names.name(vertex)),
        }
    }

    /// `value` as JSON on one line, without its end.
    pub(crate) fn json(self, value: &impl Serialize) -> String {
        match self {
            Style::SheetJson => to_json(value, spreadsheet::starts_formula),
            _ => to_json(value, |_| false),
        }
    }

    /// A `vertex<TAB>value` line for each vertex.
    pub(crate) fn rows(self, names: &Names, values: impl Iterator<Item = impl Display>) -> String {
        let mut text = String::new();
        for (vertex, value) in (0..).zip(values) {
            let name = match self {
                Style::Sheet(_) => spreadsheet::cell(names, vertex),
                _ => self.spell(names, vertex),
            };
            let _ = writeln!(text, "{name}\t{value}");
        }
        text
    }

    pub(super) fn separator(self) -> &'static str {
        if self.is_json() { "," } else { " " }
    }

    /// A line of text, without its end.
    pub(crate) fn spell_all(self, names: &Names, vertices: &[Vertex]) -> String {
        Vec::from_iter(vertices.iter().map(|&vertex| self.spell(names, vertex))).join(" ")
    }
}

/// `vertex` in a JSON record.
pub(crate) fn label(names: &Names, vertex: Vertex) -> Label {
    match names.first_number() {
        Some(first) => Label::Number(u64::from(first) + u64::from(vertex)),
        None => Label::Name(names.name(vertex).into_owned()),
    }
}

pub(crate) fn labels(names: &Names, vertices: &[Vertex]) -> Vec<Label> {
    vertices.iter().map(|&vertex| label(names, vertex)).collect()
}

/// A JSON object with a value for each vertex.
pub(crate) fn by_name<T>(names: &Names, values: impl Iterator<Item = T>) -> Entries<T> {
    Entries((0..).zip(values).map(|(vertex, value)| (names.name(vertex).into(), value)).collect())
}
