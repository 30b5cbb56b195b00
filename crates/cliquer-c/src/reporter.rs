//! Calls a search's time function.

use std::cell::Cell;
use std::ffi::c_int;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use cliques::Weight;

use crate::options::Settings;
use crate::saturated;

thread_local! {
    /// The searches under way, each in a callback of the one before.
    static LEVEL: Cell<c_int> = const { Cell::new(0) };
}

/// Counts a search as under way, while it lives.
pub(crate) struct Level(c_int);

impl Level {
    pub(crate) fn enter() -> Level {
        LEVEL.set(LEVEL.get() + 1);
        Level(LEVEL.get())
    }
}

impl Drop for Level {
    fn drop(&mut self) {
        LEVEL.set(self.0 - 1);
    }
}

pub(crate) struct Reporter {
    settings: Settings,
    level: c_int,
    order: c_int,
    /// What a weight of 1 in the search stands for.
    unit: Weight,
    start: Instant,
    cpu_start: Duration,
    has_stopped: Cell<bool>,
}

// SAFETY: the searches of this crate use only the thread that calls them.
unsafe impl Send for Reporter {}
// SAFETY: the same.
unsafe impl Sync for Reporter {}

impl Reporter {
    pub(crate) fn new(settings: Settings, level: &Level, order: usize, unit: Weight) -> Reporter {
        let (level, order, has_stopped) = (level.0, saturated(order), Cell::new(false));
        let (start, cpu_start) = (Instant::now(), cpu_time());
        Reporter { settings, level, order, unit, start, cpu_start, has_stopped }
    }

    /// Says that `done` vertices have been searched. After one `Break`, it says no more.
    pub(crate) fn tell(&self, done: usize, best: Weight) -> ControlFlow<()> {
        if let Some(report) = self.settings.get().time_function.filter(|_| !self.has_stopped()) {
            let (done, best) = (saturated(done), saturated(best * self.unit));
            let cpu = cpu_time().saturating_sub(self.cpu_start).as_secs_f64();
            let real = self.start.elapsed().as_secs_f64();
            // SAFETY: the caller's function takes these arguments.
            let reply =
                unsafe { report(self.level, done, self.order, best, cpu, real, self.settings) };
            self.has_stopped.set(reply == 0);
        }
        if self.has_stopped() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    pub(crate) fn has_stopped(&self) -> bool {
        self.has_stopped.get()
    }
}

fn cpu_time() -> Duration {
    let mut time = libc::timespec::default();
    // SAFETY: it only writes `time`.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}
