//! `--each`: an answer for each graph of a stream.

use std::io::{self, Read};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use clique_formats::GraphFile;
use cliques::{Options, Status};

use crate::args::{Input, Limits};
use crate::input::Source;
use crate::outcome::{Exit, Outcome, Report};
use crate::session::{Session, lock};
use crate::wording::{counted, duration};

/// How long an answer may wait to be written with those after it.
const PATIENCE: Duration = Duration::from_millis(50);

/// The lines for one graph.
pub(super) struct Answer {
    pub(super) text: String,
    pub(super) status: Status,
}

/// Answers are gathered, since a write would take longer than the search of a small graph.
pub(super) struct Each {
    session: &'static Session,
    unwritten: Mutex<String>,
}

impl Each {
    pub(super) fn start(session: &'static Session) -> &'static Each {
        Box::leak(Box::new(Each { session, unwritten: Mutex::default() }))
    }

    /// Options with which a long search does not hold back the answers before it.
    pub(super) fn options(&'static self, limits: &Limits) -> Options {
        limits.options(self.session, |progress| {
            self.flush();
            counted(progress.nodes, "node")
        })
    }

    pub(super) fn run(
        &'static self,
        input: &Input,
        answer: impl FnMut(GraphFile) -> Outcome<Answer>,
    ) -> Outcome {
        let report = self.answer_all(input, answer);
        self.flush();
        report
    }

    fn answer_all(
        &'static self,
        input: &Input,
        mut answer: impl FnMut(GraphFile) -> Outcome<Answer>,
    ) -> Outcome {
        let (session, options, started) = (self.session, input.options(), Instant::now());
        let Source { reader, name } = Source::open(&input.file, session)?;
        let (mut exit, mut graphs, mut due) = (Exit::Complete, 0u64, started + PATIENCE);
        for file in clique_formats::read_each(Flushing { reader, each: self }, &name, &options)? {
            let file = file?;
            if let Some(stop) = session.stop() {
                exit = stop;
                break;
            }
            let Answer { text, status } = answer(file)?;
            lock(&self.unwritten).push_str(&text);
            (exit, graphs) = (status.into(), graphs + 1);
            if exit != Exit::Complete {
                break;
            }
            if Instant::now() >= due {
                self.flush();
                session.set_activity(format!("{} so far", counted(graphs, "graph")));
                due = Instant::now() + PATIENCE;
            }
        }
        if graphs == 0 && exit == Exit::Complete {
            session.console.warn(&format!("{name} holds no graph"));
        }
        let (graphs, time) = (counted(graphs, "graph"), duration(started.elapsed()));
        Ok(Report::new(exit, [format!("{name}: {graphs}, answered in {time}")]))
    }

    fn flush(&self) {
        let mut text = lock(&self.unwritten);
        if !text.is_empty() {
            self.session.write(&*text);
            text.clear();
        }
    }
}

/// Writes the answers so far before each read, which may wait for the program that makes the graphs.
struct Flushing {
    reader: Box<dyn Read>,
    each: &'static Each,
}

impl Read for Flushing {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.each.flush();
        self.reader.read(buffer)
    }
}
