//! Reads the graph that the arguments describe.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use std::time::Instant;

use clique_core::internal::Sense;
use clique_formats::{GraphFile, Names, ReadOptions};
use cliques::{Graph, Vertex};

use crate::args::{Input, is_standard};
use crate::outcome::{Failure, Outcome};
use crate::session::Session;
use crate::wording::{counted, duration};

/// An open file or standard input, and what messages call it.
pub(crate) struct Source {
    pub(crate) reader: Box<dyn Read>,
    pub(crate) name: String,
}

impl Source {
    pub(crate) fn open(path: &Path, session: &Session) -> Outcome<Source> {
        if is_standard(path) {
            if io::stdin().is_terminal() {
                // Progress would overwrite what is being typed.
                session.set_activity("");
            }
            return Ok(Source { reader: Box::new(io::stdin()), name: "standard input".into() });
        }
        let name = path.display().to_string();
        let unreadable = |error| Failure::Error(format!("cannot read {name}: {error}"));
        Ok(Source { reader: Box::new(File::open(path).map_err(unreadable)?), name })
    }
}

impl Input {
    /// Refuses to read standard input twice, counting one more path of the command's own.
    pub(crate) fn check_sources(&self, other: Option<&Path>) -> Outcome<()> {
        let paths = [Some(&*self.file), self.weights.as_deref(), other].into_iter().flatten();
        match paths.filter(|path| is_standard(path)).count() {
            0 | 1 => Ok(()),
            _ => Err(Failure::Usage("only one file can be standard input".into())),
        }
    }

    /// Reads the graph, or builds its complement. It is never freed: the process's exit does that faster.
    pub(crate) fn load_on(&self, threads: usize, session: &Session) -> Outcome<&'static GraphFile> {
        let file = self.complemented(self.read(threads, session)?)?;
        if self.complement {
            let edges = counted(file.graph().edge_count(), "edge");
            session.console.say(&format!("complement: {edges}"));
        }
        Ok(Box::leak(Box::new(file)))
    }

    /// Applies `--complement`.
    pub(crate) fn complemented(&self, file: GraphFile) -> Outcome<GraphFile> {
        if !self.complement {
            return Ok(file);
        }
        let graph = file.graph().complement()?;
        Ok(file.with_graph(graph)?)
    }

    /// Which sets of the file's own graph are the cliques that are meant.
    pub(crate) fn sense(&self) -> Sense {
        if self.complement { Sense::IndependentSets } else { Sense::Cliques }
    }

    /// Reads the file's own graph, whatever `--complement` says, and tells how.
    pub(crate) fn read(&self, threads: usize, session: &Session) -> Outcome<GraphFile> {
        self.check_sources(None)?;
        session.set_activity("reading");
        let (started, options) = (Instant::now(), self.options().threads(threads));
        let Source { reader, name } = Source::open(&self.file, session)?;
        let mut file = clique_formats::read(reader, &name, &options)?;
        if let Some(path) = &self.weights {
            let Source { reader, name } = Source::open(path, session)?;
            file.read_weights(reader, &name, &ReadOptions::new())?;
        }
        if self.unweighted {
            let graph = file.graph().without_weights();
            file = file.with_graph(graph)?;
        }
        let (format, size, time) = (file.format(), describe(file.graph()), started.elapsed());
        session.console.say(&format!("{name}: {format}, {size}, read in {}", duration(time)));
        session.console.relay(file.notes());
        Ok(file)
    }

    pub(crate) fn options(&self) -> ReadOptions {
        let options = ReadOptions::new().ignore_counts(self.ignore_counts).mutual(self.mutual);
        let options = self.columns.iter().cloned().fold(options, ReadOptions::columns);
        let options = self.conditions.iter().cloned().fold(options, ReadOptions::condition);
        let options = self.sheet.iter().fold(options, ReadOptions::sheet);
        let options = self.weight_attribute.iter().fold(options, ReadOptions::weight_attribute);
        let options = self.format.into_iter().fold(options, ReadOptions::format);
        self.header.into_iter().fold(options, ReadOptions::header)
    }
}

/// `4 vertices, 5 edges`.
pub(crate) fn describe(graph: &Graph) -> String {
    let (vertices, edges) = (graph.vertex_count(), graph.edge_count());
    let weights = if graph.is_weighted() { " with weights" } else { "" };
    format!("{}{weights}, {}", counted(vertices, "vertex"), counted(edges, "edge"))
}

/// The vertex that `--containing` names. The error suggests names that are close.
pub(crate) fn required_vertex(names: &Names, text: &str) -> Outcome<Vertex> {
    names.vertex(text).map_err(|error| match similar_names(names, text).join(" or ") {
        close if close.is_empty() => Failure::Error(format!("--containing: {error}")),
        close => Failure::Error(format!("--containing: {error}; did you mean {close}?")),
    })
}

/// A few names that start with `text`, apart from case and punctuation, shortest first.
fn similar_names(names: &Names, text: &str) -> Vec<String> {
    let letters = |text: &str| text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let wanted = letters(text);
    if names.first_number().is_some() || !wanted.contains(char::is_alphabetic) {
        return Vec::new();
    }
    let spellings = (0..names.len() as Vertex).map(|vertex| names.spelling(vertex).into_owned());
    let mut close: Vec<_> = spellings.filter(|name| letters(name).starts_with(&wanted)).collect();
    close.sort_by_key(String::len);
    close.truncate(3);
    close
}
