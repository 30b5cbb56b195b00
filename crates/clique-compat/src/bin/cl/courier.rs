//! Passes each clique on as it is found, as Cliquer does, without a system call for each of a
//! torrent.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use anyhow::Result;
use clique_compat::{Output, Printer};

/// The longest that a line waits.
const ROUND: Duration = Duration::from_millis(5);

/// One thread's printer, which the courier empties.
type Tray<'o> = Arc<Mutex<Printer<'o>>>;

pub(crate) struct Courier<'o> {
    output: &'o Output,
    trays: Mutex<Vec<Tray<'o>>>,
}

impl<'o> Courier<'o> {
    /// Runs `search`, while another thread writes what it leaves in the trays.
    pub(crate) fn serve<T>(
        output: &'o Output,
        search: impl FnOnce(&Self) -> Result<T, cliques::Error>,
    ) -> Result<()> {
        let courier = &Courier { output, trays: Mutex::default() };
        thread::scope(|scope| {
            let (_searching, ended) = mpsc::channel::<()>();
            thread::Builder::new().spawn_scoped(scope, move || {
                while ended.recv_timeout(ROUND) == Err(RecvTimeoutError::Timeout) {
                    lock(&courier.trays).iter().for_each(|tray| lock(tray).flush());
                }
            })?;
            anyhow::Ok(search(courier)?)
        })?;
        let last_lines = |tray: &Tray<'o>| std::mem::replace(&mut *lock(tray), output.printer());
        lock(&courier.trays).iter().map(last_lines).try_for_each(Printer::finish)
    }

    pub(crate) fn tray(&self) -> Tray<'o> {
        let tray = Arc::new(Mutex::new(self.output.printer()));
        lock(&self.trays).push(tray.clone());
        tray
    }
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
