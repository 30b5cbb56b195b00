//! The signals that the command catches. A handler only sets a flag, which the watchdog reads.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, OnceLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

/// The signals that ask the command to stop: Ctrl-C, termination, hang-up, and those by which a
/// scheduler warns of the end.
#[derive(Default)]
pub(super) struct Signals {
    /// The number of the last to come, or 0.
    latest: Arc<AtomicUsize>,
    first: OnceLock<c_int>,
    ctrl_c: Arc<AtomicBool>,
}

impl Signals {
    /// A signal that cannot be caught keeps its usual effect.
    pub(super) fn catch(&self) {
        let _ = flag::register(SIGINT, self.ctrl_c.clone());
        self.stop_at(SIGINT);
        self.stop_at(SIGTERM);
        #[cfg(unix)]
        self.catch_on_unix();
    }

    #[cfg(unix)]
    fn catch_on_unix(&self) {
        use signal_hook::consts::{SIGABRT, SIGHUP, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ};

        [SIGUSR1, SIGUSR2, SIGXCPU].into_iter().for_each(|warning| self.stop_at(warning));
        if !ignores_hang_up() {
            self.stop_at(SIGHUP);
        }
        // A write past the limit on file size then fails, as on a full disk.
        let _ = flag::register(SIGXFSZ, Arc::default());
        // Where an allocation inside a search fails, the runtime says so and aborts. That is a
        // failure like any other, and needs no core dump.
        let (failed, always) = (crate::outcome::Exit::Failed as c_int, Arc::new(true.into()));
        let _ = flag::register_conditional_shutdown(SIGABRT, failed, always);
    }

    fn stop_at(&self, signal: c_int) {
        let _ = flag::register_usize(signal, self.latest.clone(), signal as usize);
    }

    /// The signal that stops the command, if one has come.
    pub(super) fn received(&self) -> Option<c_int> {
        let latest = self.latest.load(SeqCst) as c_int;
        (latest != 0).then(|| *self.first.get_or_init(|| latest))
    }

    /// Whether Ctrl-C was pressed since the last call.
    pub(super) fn take_ctrl_c(&self) -> bool {
        self.ctrl_c.swap(false, SeqCst)
    }
}

/// Whether the process was started as by `nohup`, and so must outlive its terminal.
#[cfg(unix)]
fn ignores_hang_up() -> bool {
    use std::io::{IsTerminal, stderr};

    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    match mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok()) {
        Some(ignored) => ignored & 1 << (signal_hook::consts::SIGHUP - 1) != 0,
        // Where the system does not tell, `nohup` shows by taking standard error off the terminal.
        None => !stderr().is_terminal(),
    }
}
