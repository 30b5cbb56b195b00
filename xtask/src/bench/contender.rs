//! A program set up to answer one question about one graph, and a single timed run of it.

use std::ffi::OsString;
use std::fs::{self, File};
use std::path::Path;
use std::process::Stdio;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use clique_core::Graph;
use clique_core::internal::CpuPath;
use serde::Deserialize;
use serde_json::value::RawValue;
use wait_timeout::ChildExt;

use super::call::{Call, Clock, Readiness, Reading};
use super::peer::Peer;
use super::report::Outcome;
use super::task::Task;

pub(super) struct Contender {
    pub(super) label: String,
    pub(super) side: Side,
    pub(super) readiness: Readiness,
}

pub(super) enum Side {
    Ours(Clock),
    /// `clique list`. It is timed with its output thrown away, and run again to count the lines.
    OurList,
    Peer {
        peer: &'static Peer,
        graph: Graph,
    },
}

/// One way to call `clique`.
#[derive(Clone, Copy)]
pub(super) struct Ours<'a> {
    pub(super) program: &'a Path,
    pub(super) file: &'a Path,
    pub(super) task: Task,
    /// Whether to print the cliques, in place of counting them.
    pub(super) lists: bool,
    pub(super) algorithm: &'a str,
    pub(super) threads: usize,
    pub(super) cpu: Option<CpuPath>,
    pub(super) clock: Clock,
}

impl Ours<'_> {
    pub(super) fn named(self, label: &str) -> Contender {
        let Ours { algorithm, threads, cpu, clock, .. } = self;
        let (side, command) = match (self.task, self.lists) {
            (Task::Max, _) => (Side::Ours(clock), "max --json"),
            (Task::Independent, _) => (Side::Ours(clock), "independent --json"),
            (Task::Maximal, false) => (Side::Ours(clock), "count --json"),
            (Task::All, false) => (Side::Ours(clock), "count --json --kind all"),
            (Task::Maximal, true) => (Side::OurList, "list"),
            (Task::All, true) => (Side::OurList, "list --kind all"),
        };
        let words = format!("{command} --quiet --algorithm {algorithm} --threads {threads}");
        let arguments = words.split(' ').map(OsString::from).chain([self.file.into()]).collect();
        let call = Call { program: self.program.to_owned(), arguments, cpu };
        let readiness = Readiness::Ready { call, start_up: None };
        Contender { label: label.to_owned(), side, readiness }
    }
}

impl Contender {
    /// Runs `call` once. The inner error is the program's fault; the outer one is not.
    pub(super) fn run(&self, call: &Call, timeout: Duration) -> Result<Result<Reading, Outcome>> {
        // Files, unlike pipes, need no reader that would compete with the program for a core.
        let folder = tempfile::tempdir()?;
        let [stdout, stderr] = ["stdout", "stderr"].map(|name| folder.path().join(name));
        let mut command = call.command();
        command.stderr(File::create(&stderr)?).stdout(File::create(&stdout)?);
        if let Side::OurList = self.side {
            command.stdout(Stdio::null());
        }

        let started = Instant::now();
        let spawned = command.spawn();
        let mut child =
            spawned.with_context(|| format!("cannot run {}", call.program.display()))?;
        let Some(status) = child.wait_timeout(timeout)? else {
            child.kill()?;
            child.wait()?;
            return Ok(Err(Outcome::TimedOut { seconds: timeout.as_secs_f64() }));
        };
        let seconds = started.elapsed().as_secs_f64();

        let text = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        let (stdout, stderr) = (text(stdout)?, text(stderr)?);
        let (success_code, reading) = match self.side {
            Side::Ours(clock) => (0, read_json(&stdout, clock, seconds)),
            Side::OurList => {
                let answer = call.count_lines()?.to_string();
                (0, Some(Reading { answer, seconds, nodes: None }))
            }
            Side::Peer { peer, ref graph } => {
                (peer.success_code(), peer.read(&(stdout + &stderr), graph, seconds))
            }
        };
        Ok(reading.filter(|_| status.code() == Some(success_code)).ok_or_else(|| {
            let last_words = stderr.lines().rfind(|line| !line.is_empty()).unwrap_or_default();
            Outcome::Failed { reason: format!("no answer, {status} {last_words}").trim().into() }
        }))
    }

    pub(super) fn agrees(&self, answer: &str, expected: &str) -> bool {
        match self.side {
            Side::Ours(_) | Side::OurList => answer == expected,
            Side::Peer { peer, .. } => peer.agrees(answer, expected),
        }
    }
}

fn read_json(output: &str, clock: Clock, elapsed: f64) -> Option<Reading> {
    #[derive(Deserialize)]
    struct Summary<'a> {
        /// Raw, to keep every digit.
        #[serde(borrow, alias = "weight")]
        total: &'a RawValue,
        seconds: f64,
        nodes: Option<u64>,
    }
    let Summary { total, seconds, nodes } = serde_json::from_str(output).ok()?;
    let seconds = if clock == Clock::Search { seconds } else { elapsed };
    Some(Reading { answer: total.get().to_owned(), seconds, nodes })
}
