//! What belongs to a whole search: its deadline, its flags and its reports of progress.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};

use crate::cpu::CpuPath;
use crate::{Error, Options, Progress, Status, Weight};

const REPORT_INTERVAL: Duration = Duration::from_millis(100);

#[derive(Debug)]
pub(super) struct Limits {
    pub(super) started: Instant,
    pub(super) deadline: Option<Instant>,
    pub(super) cpu: CpuPath,
    /// Whether a later run can go on from where a limit ends this one.
    pub(super) keeps_tasks: bool,
    pub(super) error: OnceLock<Error>,
    pub(super) nodes: AtomicU64,
    pub(super) best: AtomicU64,
    /// `Weight::MAX` until a maximum search sets it.
    pub(super) upper_bound: AtomicU64,
    pub(super) last_report: Mutex<Instant>,
}

impl Limits {
    pub(super) fn new(options: &Options) -> Limits {
        let started = Instant::now();
        Limits {
            started,
            deadline: options.deadline_from(started),
            cpu: options.cpu_ceiling(),
            keeps_tasks: false,
            error: OnceLock::new(),
            nodes: AtomicU64::new(0),
            best: AtomicU64::new(0),
            upper_bound: AtomicU64::new(Weight::MAX),
            last_report: Mutex::new(started),
        }
    }

    pub(super) fn time_left_over_spent(&self) -> Option<f64> {
        let (end, now) = (self.deadline.filter(|_| !self.keeps_tasks)?, Instant::now());
        Some((end - now).div_duration_f64(now - self.started))
    }

    /// Why the search must end, if the caller or the clock says so.
    pub(super) fn reached(&self, options: &Options, cliques: u64) -> Option<Status> {
        options.pulse.inspect(|pulse| pulse());
        if options.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            Some(Status::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Some(Status::TimedOut)
        } else {
            let reply = self.report(&**options.progress.as_ref()?, cliques)?;
            reply.is_break().then_some(Status::Stopped)
        }
    }

    /// The reply of `callback`, if a report is due.
    fn report(
        &self,
        callback: &dyn Fn(&Progress) -> ControlFlow<()>,
        cliques: u64,
    ) -> Option<ControlFlow<()>> {
        // The lock is held through the call, so that reports never overlap.
        let mut last =
            self.last_report.try_lock().ok().filter(|last| last.elapsed() >= REPORT_INTERVAL)?;
        *last = Instant::now();
        let best = self.best.load(Relaxed);
        let bound = Some(self.upper_bound.load(Relaxed)).filter(|&bound| bound < Weight::MAX);
        Some(callback(&Progress {
            nodes: self.nodes.load(Relaxed),
            cliques,
            best: (best > 0 || bound.is_some()).then_some(best),
            upper_bound: bound.map(|bound| bound.max(best)),
        }))
    }
}
