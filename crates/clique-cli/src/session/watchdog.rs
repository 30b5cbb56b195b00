//! Ends the process on time, whatever the command is doing.
//!
//! A search hears of a signal and the deadline by itself, and has a grace in which to print what it
//! found. Reading and writing can block, so they are not asked: the session is ended around them.
//! Nothing that runs on this thread may wait for a reader or a terminal.

use std::sync::atomic::Ordering::SeqCst;
use std::thread::sleep;
use std::time::{Duration, Instant};

use super::{Session, lock, spawn};
use crate::outcome::{Exit, Failure};

const TICK: Duration = Duration::from_millis(10);

/// For a search to stop and print. With [`LAST_WORDS`], it stays under half a second.
const GRACE: Duration = Duration::from_millis(350);

/// For the warning, which may block as well.
const LAST_WORDS: Duration = Duration::from_millis(100);

/// Presses of Ctrl-C this close are one: `timeout` sends its signal to the process, then to its group.
const ECHO: Duration = Duration::from_millis(30);

/// Why and since when the command should have stopped.
#[derive(Clone, Copy)]
struct Stop {
    exit: Exit,
    since: Instant,
}

pub(super) fn watch(session: &'static Session) {
    let (mut stop, mut interrupted) = (None, None::<Instant>);
    loop {
        sleep(TICK);
        let now = Instant::now();
        if session.signals.take_ctrl_c() && now - *interrupted.get_or_insert(now) > ECHO {
            session.abandon(Exit::Interrupted);
        }
        if session.is_interrupted() {
            session.cancel.store(true, SeqCst);
            stop.get_or_insert(Stop { exit: Exit::Interrupted, since: now });
        }
        if session.deadline.is_some_and(|deadline| now >= deadline) {
            stop.get_or_insert(Stop { exit: Exit::TimedOut, since: now });
        }
        if let (Some(Stop { since, .. }), Some(at_work)) = (&mut stop, session.at_work_until(now)) {
            *since = at_work.max(*since);
        }
        let is_searching = session.is_searching.load(SeqCst);
        match stop {
            Some(Stop { exit, since }) if !is_searching || now - since >= GRACE => {
                end_around(session, exit)
            }
            // A signal ends the reader of a pipe too, and must still show in the exit code.
            Some(_) => {}
            None if is_searching && session.is_unread() => session.end(Err(Failure::ClosedPipe)),
            None => {}
        }
    }
}

fn end_around(session: &'static Session, exit: Exit) -> ! {
    if spawn(move || session.cut_short(exit)).is_err() {
        session.cut_short(exit);
    }
    // A result is not given up because the disk is slow.
    while lock(&session.staged).is_some() {
        sleep(TICK);
    }
    sleep(LAST_WORDS);
    session.abandon(exit)
}
