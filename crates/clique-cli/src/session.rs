//! One run of the command: its output, its messages, and its end.
//!
//! Any thread can end the session, and the first to try does. The process exits there, so nothing
//! is dropped and no thread is joined.

mod console;
mod long_run;
mod output;
mod progress;
mod signals;
mod verbose;
mod watchdog;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};
use std::{process, thread};

use clique_staging::Staged;
use cliques::{Checkpoint, CheckpointLock, Options};

use self::console::Console;
pub(crate) use self::long_run::Writing;
use self::output::Sink;
use self::signals::Signals;
use crate::args::is_standard;
use crate::outcome::{Exit, Failure, Outcome, Report};

pub(crate) struct Session {
    pub(crate) console: Console,
    started: Instant,
    deadline: Option<Instant>,
    signals: Signals,
    cancel: Arc<AtomicBool>,
    /// Whether a search has begun, which will stop and print when it is asked to.
    is_searching: AtomicBool,
    /// Whether the answer is waited for, however long it takes to add up and print.
    is_awaited: AtomicBool,
    is_ending: AtomicBool,
    /// What the line of progress says.
    activity: Mutex<String>,
    /// `None` for standard output.
    path: Option<PathBuf>,
    sink: Mutex<Sink>,
    /// Since when a write has been waiting for the reader.
    waiting: Mutex<Option<Instant>>,
    staged: Mutex<Option<Staged>>,
    /// The output of a command that is cut short before it has written anything.
    empty_answer: Mutex<String>,
    /// It is removed once the whole answer is safe.
    checkpoint: OnceLock<Checkpoint>,
    checkpoint_lock: Mutex<Option<CheckpointLock>>,
}

impl Session {
    /// Starts the clock's watch, and opens the output: a path that cannot be written fails now,
    /// not after the search.
    pub(crate) fn start(
        started: Instant,
        time_limit: Option<Duration>,
        path: Option<&Path>,
        writing: Writing,
        quiet: bool,
    ) -> &'static Session {
        let session: &Session = Box::leak(Box::new(Session {
            console: Console::new(quiet),
            started,
            deadline: time_limit.and_then(|limit| started.checked_add(limit)),
            signals: Signals::default(),
            cancel: Arc::default(),
            is_searching: AtomicBool::new(false),
            is_awaited: AtomicBool::new(false),
            is_ending: AtomicBool::new(false),
            activity: Mutex::default(),
            path: path.filter(|&path| !is_standard(path)).map(Path::to_owned),
            sink: Mutex::new(Sink::stdout()),
            waiting: Mutex::default(),
            staged: Mutex::default(),
            empty_answer: Mutex::default(),
            checkpoint: OnceLock::new(),
            checkpoint_lock: Mutex::default(),
        }));
        if spawn(|| watchdog::watch(session)).is_ok() {
            session.signals.catch();
        }
        if session.console.canvas().is_some() {
            let _ = spawn(|| progress::draw(session));
        }
        if let Some(path) = session.path.as_ref().filter(|_| writing == Writing::Afresh) {
            match Sink::create(path, &session.staged) {
                Ok(sink) => *lock(&session.sink) = sink,
                Err(error) => session.end(Err(session.write_failure(error))),
            }
        }
        session
    }

    /// Options for a search that obeys the time limit and signals, and is trusted to from now on.
    pub(crate) fn begin_search(&self) -> Options {
        self.set_activity("searching");
        self.is_searching.store(true, SeqCst);
        let options = Options::new().cancel_flag(self.cancel.clone());
        self.deadline.into_iter().fold(options, Options::deadline)
    }

    /// Why the command should stop, if it should: for work that no search polls.
    pub(crate) fn stop(&self) -> Option<Exit> {
        let is_late = || self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
        self.is_interrupted().then_some(Exit::Interrupted).or(is_late().then_some(Exit::TimedOut))
    }

    /// Lets a search that is stopped take its time over an answer that grows with the graph. Only
    /// a reader that stalls, or a second Ctrl-C, then ends the command without it.
    pub(crate) fn await_answer(&self) {
        self.is_awaited.store(true, SeqCst);
    }

    /// Until when the command is known to have been at work on an awaited answer.
    fn at_work_until(&self, now: Instant) -> Option<Instant> {
        let is_awaited = self.is_awaited.load(SeqCst) && !self.is_ending.load(SeqCst);
        is_awaited.then(|| lock(&self.waiting).unwrap_or(now))
    }

    /// `None` for standard output.
    pub(crate) fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub(crate) fn set_activity(&self, activity: impl Into<String>) {
        *lock(&self.activity) = activity.into();
    }

    pub(crate) fn set_empty_answer(&self, lines: String) {
        *lock(&self.empty_answer) = lines;
    }

    pub(crate) fn writes_to_terminal(&self) -> bool {
        lock(&self.sink).is_terminal
    }

    /// Writes at once and in one piece. A failure ends the session.
    pub(crate) fn write(&self, lines: impl AsRef<[u8]>) {
        if let Err(failure) = self.try_write(lines) {
            self.end(Err(failure));
        }
    }

    pub(crate) fn try_write(&self, lines: impl AsRef<[u8]>) -> Outcome<()> {
        let mut sink = lock(&self.sink);
        if sink.is_untouched && sink.is_pipe() {
            // The reader may print on the same terminal, and would run into the line of progress.
            self.console.end_progress();
        }
        let _held = sink.is_terminal.then(|| self.console.hide_progress());
        sink.write(lines.as_ref(), &self.waiting).map_err(|error| self.write_failure(error))
    }

    fn write_failure(&self, error: io::Error) -> Failure {
        match &self.path {
            _ if error.kind() == io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            Some(path) => Failure::Error(format!("cannot write {}: {error}", path.display())),
            // A terminal that has hung up has no reader either.
            None if self.is_interrupted() && lock(&self.waiting).is_some() => Failure::ClosedPipe,
            None => Failure::Error(format!("cannot write to standard output: {error}")),
        }
    }

    fn is_unread(&self) -> bool {
        self.path.is_none() && !self.is_ending.load(SeqCst) && output::stdout_is_abandoned()
    }

    /// Gives the output file its name, says how things went, and exits.
    pub(crate) fn end(&self, outcome: Outcome) -> ! {
        if self.is_ending.swap(true, SeqCst) {
            loop {
                thread::park();
            }
        }
        // The file comes first, since a message can block.
        let partial = self.settle_file(&outcome).map_err(|error| self.write_failure(error));
        let is_whole = outcome.as_ref().is_ok_and(|report| report.exit == Exit::Complete);
        let spent = self.checkpoint.get().filter(|_| is_whole && partial.is_ok());
        let removed = spent.map_or(Ok(()), Checkpoint::remove);
        self.console.end_progress();
        self.console.warn_of(removed);
        let (exit, message) = match outcome.and_then(|report| Ok(self.conclude(report, partial?))) {
            Ok(exit) => (exit, None),
            Err(Failure::Error(message)) => (Exit::Failed, Some(message)),
            Err(Failure::Usage(message)) => (Exit::Usage, Some(message)),
            Err(Failure::ClosedPipe) if self.is_interrupted() => (Exit::Interrupted, None),
            Err(Failure::ClosedPipe) => (Exit::Complete, None),
        };
        if let Some(message) = message {
            self.console.error(&message);
        }
        self.abandon(exit)
    }

    fn is_interrupted(&self) -> bool {
        self.signals.received().is_some()
    }

    /// Commits or removes the output file. Returns where it is, if it is partial.
    fn settle_file(&self, outcome: &Outcome) -> io::Result<Option<PathBuf>> {
        // The lock is held to the end, so that no thread exits meanwhile.
        let mut staged = lock(&self.staged);
        match (staged.take(), outcome) {
            (Some(file), Ok(report)) if report.exit.cause().is_some() => {
                file.commit_partial().map(Some)
            }
            (Some(file), Ok(_)) => file.commit().map(|()| None),
            _ => Ok(None),
        }
    }

    fn conclude(&self, Report { exit, summary }: Report, partial: Option<PathBuf>) -> Exit {
        summary.iter().for_each(|line| self.console.say(line));
        if let Some(cause) = exit.cause() {
            let place = partial.map(|path| format!(", and is in {}", path.display()));
            let place = place.unwrap_or_default();
            self.console.warn(&format!("{cause}: the result is partial{place}"));
        }
        exit
    }

    /// Ends a command that cannot end itself.
    fn cut_short(&self, exit: Exit) -> ! {
        // A write to a file is soon over. One that lasts is waiting for a reader.
        let patience = Instant::now() + Duration::from_millis(40);
        while Instant::now() < patience {
            if let Ok(mut sink) = self.sink.try_lock() {
                if sink.is_untouched {
                    let _held = sink.is_terminal.then(|| self.console.hide_progress());
                    let _ = sink.write(lock(&self.empty_answer).as_bytes(), &self.waiting);
                }
                self.end(Ok(Report::silent(exit)));
            }
            thread::yield_now();
        }
        self.end(Ok(Report::silent(exit)))
    }

    /// Exits at once, leaving no unfinished file.
    fn abandon(&self, exit: Exit) -> ! {
        let mut staged = lock(&self.staged);
        *staged = None;
        *lock(&self.checkpoint_lock) = None;
        process::exit(match self.signals.received() {
            Some(signal) if exit == Exit::Interrupted => 128 + signal,
            _ => exit as i32,
        })
    }
}

/// Starts a thread that runs until the process exits.
fn spawn(body: impl FnOnce() + Send + 'static) -> io::Result<()> {
    thread::Builder::new().spawn(body).map(drop)
}

#[inline]
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
