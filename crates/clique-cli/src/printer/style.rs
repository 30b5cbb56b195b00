//! How a vertex is spelt in the output.

use clique_formats::Names;
use cliques::Vertex;

use crate::session::Session;
use crate::spreadsheet::{self, Aliases};
use crate::wording::{json_string, json_string_escaping};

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
            Style::Json | Style::SheetJson => self.spell_key(names, vertex),
        }
    }

    /// A vertex at the head of a row, or as the key of a JSON object.
    pub(crate) fn spell_key(self, names: &Names, vertex: Vertex) -> String {
        match self {
            Style::Plain | Style::Terminal => self.spell(names, vertex),
            Style::Sheet(_) => spreadsheet::cell(names, vertex),
            Style::Json => json_string(&names.name(vertex)),
            Style::SheetJson => {
                json_string_escaping(&names.name(vertex), spreadsheet::starts_formula)
            }
        }
    }

    pub(super) fn separator(self) -> &'static str {
        if self.is_json() { "," } else { " " }
    }

    /// A line without its end, or a JSON array.
    pub(crate) fn spell_all(self, names: &Names, vertices: &[Vertex]) -> String {
        let mut joined = String::new();
        for (place, &vertex) in vertices.iter().enumerate() {
            joined += if place == 0 { "" } else { self.separator() };
            joined += &self.spell(names, vertex);
        }
        if self.is_json() { format!("[{joined}]") } else { joined }
    }
}
