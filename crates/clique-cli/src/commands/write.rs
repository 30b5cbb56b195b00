//! `clique convert` and `clique generate`: the commands that write a graph.

use std::io::{self, Write};
use std::path::Path;

use clique_formats::{Format, GraphFile};
use clique_generate as generators;
use cliques::Graph;

use crate::args::{Convert, Family, Generate, every_core, is_standard};
use crate::input::describe;
use crate::outcome::{Exit, Failure, Outcome, Report};
use crate::session::Session;

pub(super) fn convert(args: &Convert, session: &'static Session) -> Outcome {
    let format = args.to.or_else(|| Format::from_path(&args.target)).ok_or_else(|| {
        let known: Vec<_> = Format::ALL.iter().map(|format| format.name()).collect();
        let (target, known) = (name(&args.target), known.join(", "));
        Failure::Usage(format!(
            "no extension tells a format that {target} can be written in: give --to, with one of {known}"
        ))
    })?;
    write(args.input.load_on(every_core(), session)?, format, &args.target, session)
}

pub(super) fn generate(args: &Generate, session: &'static Session) -> Outcome {
    session.set_activity("generating");
    let graph = generated(args).map_err(|error| match error {
        generators::Error::BadParameter { .. } => Failure::Usage(error.to_string()),
        _ => error.into(),
    })?;
    let target = args.output.as_deref().unwrap_or(Path::new("-"));
    let format = args.to.or_else(|| Format::from_path(target)).unwrap_or_else(|| {
        if target.extension().is_some() {
            let target = target.display();
            session
                .console
                .warn(&format!("no format has the extension of {target}: writing dimacs"));
        }
        Format::Dimacs
    });
    write(&GraphFile::new(graph), format, target, session)
}

fn generated(args: &Generate) -> Result<Graph, generators::Error> {
    let seed = args.seed;
    let mut graph = match args.family {
        Family::Uniform { n, p } => generators::uniform(n, p, seed),
        Family::PowerLaw { n, m } => generators::power_law(n, m, seed),
        Family::Hamming { bits, distance } => generators::hamming(bits, distance),
        Family::Johnson { bits, ones, distance } => generators::johnson(bits, ones, distance),
        Family::MoonMoser { n } => generators::moon_moser(n),
        Family::Turan { n, parts } => generators::turan(n, parts),
    }?;
    if let Some(size) = args.plant {
        graph = generators::plant(&graph, size, seed)?.graph;
    }
    if let Some(most) = args.max_weight {
        graph = generators::with_random_weights(&graph, most, seed)?;
    }
    if args.shuffle { generators::shuffled(&graph, seed) } else { Ok(graph) }
}

fn write(file: &GraphFile, format: Format, target: &Path, session: &'static Session) -> Outcome {
    session.set_activity("writing");
    let notes = if session.writes_to_terminal() {
        if format == Format::DimacsBinary {
            return Err(Failure::Usage(format!(
                "{format} is not text: write it to a file or pipe"
            )));
        }
        let mut text = Vec::new();
        let notes = clique_formats::write(file, format, &mut text)?;
        session.write(clique_escape::table(&String::from_utf8_lossy(&text)).as_bytes());
        notes
    } else {
        clique_formats::write_for_path(file, format, target, SessionWriter(session))?
    };
    session.console.relay(&notes);
    let summary = format!("{}: {format}, {}, written", name(target), describe(file.graph()));
    Ok(Report::new(Exit::Complete, [summary]))
}

fn name(target: &Path) -> String {
    if is_standard(target) { "standard output".into() } else { target.display().to_string() }
}

struct SessionWriter(&'static Session);

impl Write for SessionWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
