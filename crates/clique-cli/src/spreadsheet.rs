//! Names in a file that a spreadsheet may open. An apostrophe keeps a cell from running as a formula.

use std::borrow::Cow;
use std::io::Read;
use std::ops::ControlFlow;
use std::path::Path;

use clique_formats::{GraphFile, Names};
use cliques::{Graph, Vertex};

use crate::outcome::Outcome;

pub(crate) fn opens(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["csv", "tsv"].iter().any(|table| extension.eq_ignore_ascii_case(table))
}

pub(crate) fn starts_formula(character: char) -> bool {
    matches!(character, '=' | '+' | '-' | '@' | '\t' | '\r')
}

fn ends_cell(character: char) -> bool {
    matches!(character, ',' | ';' | '\t' | '\n' | '\r')
}

/// The name of `vertex` as the first cell of a row, spelt as `--weights` reads it.
pub(crate) fn cell(names: &Names, vertex: Vertex) -> String {
    let name = names.name(vertex);
    // The reader takes one apostrophe off, so a name that looks guarded needs another.
    let needs_guard = name.trim_start_matches('\'').starts_with(starts_formula)
        && !name.parse().is_ok_and(f64::is_finite);
    let guard = if needs_guard { "'" } else { "" };
    match names.spelling(vertex) {
        bare if bare == name && !name.contains(ends_cell) => format!("{guard}{name}"),
        _ => format!("\"{guard}{}\"", name.replace('"', "\"\"")),
    }
}

/// `name` with a guard wherever a cell could start, if it needs one. Quotes do not hold in the
/// middle of a cell, so in a line of names any separator within a name can start another.
fn guarded(name: &str) -> Option<String> {
    if !name.contains(starts_formula) {
        return None;
    }
    let (mut safe, mut may_start_cell) = (String::new(), true);
    for character in name.chars() {
        if may_start_cell && starts_formula(character) {
            safe.push('\'');
        }
        safe.push(character);
        may_start_cell = ends_cell(character) || may_start_cell && matches!(character, ' ' | '"');
    }
    (safe != name).then_some(safe)
}

/// A second name for each vertex whose own is not safe in a line of names.
pub(crate) struct Aliases {
    /// The graph's names, then the aliases, so that none is mistaken for another.
    names: Names,
    /// The vertex of each alias, ascending.
    vertices: Vec<Vertex>,
}

impl Aliases {
    pub(crate) fn of(names: &Names) -> Aliases {
        let texts = if names.first_number().is_some() { 0 } else { names.len() as Vertex };
        let (vertices, aliases): (Vec<_>, Vec<_>) =
            (0..texts).filter_map(|vertex| Some((vertex, guarded(&names.name(vertex))?))).unzip();
        let own = (0..texts).map(|vertex| names.name(vertex).into_owned());
        let names =
            if aliases.is_empty() { names.clone() } else { Names::named(own.chain(aliases)) };
        Aliases { names, vertices }
    }

    pub(crate) fn spelling(&self, vertex: Vertex) -> Cow<'_, str> {
        let alias =
            self.vertices.binary_search(&vertex).map(|at| (self.first_alias() + at) as Vertex);
        self.names.spelling(alias.unwrap_or(vertex))
    }

    /// The vertex with this name or alias.
    pub(crate) fn vertex(&self, text: &str) -> Option<Vertex> {
        self.names.vertex(text).ok().map(|place| self.vertex_at(place))
    }

    /// As [`GraphFile::read_cliques`], of names and aliases alike.
    pub(crate) fn read_cliques(
        &self,
        file: &GraphFile,
        reader: impl Read,
        name: &str,
        mut visit: impl FnMut(u64, &[Vertex]) -> ControlFlow<()>,
    ) -> Outcome<()> {
        if self.vertices.is_empty() {
            return Ok(file.read_cliques(reader, name, visit)?);
        }
        let places = GraphFile::new(Graph::from_edges(self.names.len(), [])?);
        Ok(places.with_names(self.names.clone())?.read_cliques(reader, name, |line, places| {
            visit(line, &Vec::from_iter(places.iter().map(|&place| self.vertex_at(place))))
        })?)
    }

    fn first_alias(&self) -> usize {
        self.names.len() - self.vertices.len()
    }

    fn vertex_at(&self, place: Vertex) -> Vertex {
        (place as usize).checked_sub(self.first_alias()).map_or(place, |alias| self.vertices[alias])
    }
}
