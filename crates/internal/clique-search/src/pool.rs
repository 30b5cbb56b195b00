//! Sharing work among threads.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use clique_core::internal::{Flow, Meter, Monitor, on_threads};

/// Less work than this is not worth starting threads for.
const SOLO_WORK: u64 = 400_000;

/// Works on the `open` tasks until none is left or the slice of `monitor` is over, and leaves the
/// rest there. Each thread calls `work`. The start is on one thread, since most searches end there.
pub fn run_slice<T: Send>(
    open: &mut Vec<T>,
    monitor: &Monitor,
    work: impl Fn(&Pool<T>, Meter) + Sync,
) -> Flow {
    let mut run = |monitor: &Monitor| {
        let pool = Pool::new(std::mem::take(open));
        on_threads(0..monitor.threads(), |_| work(&pool, monitor.meter()));
        *open = pool.into_tasks();
        Ok(!open.is_empty())
    };
    let solo = monitor.meter().child().slice(0, SOLO_WORK).on_threads(1);
    let is_shared = monitor.threads() > 1;
    if !is_shared || run(&solo)? && solo.work() >= SOLO_WORK && !monitor.meter().is_slice_over()? {
        run(monitor)?;
    }
    if monitor.has_lost_work() { monitor.check() } else { Ok(()) }
}

/// A stack of tasks that threads take from, and add to when another runs dry.
///
/// Work is split only on demand: a busy thread asks [`wants_more`](Pool::wants_more) now and then,
/// and [`give`](Pool::give)s part of what it has left. One thread never splits anything.
#[derive(Debug)]
pub struct Pool<T> {
    state: Mutex<State<T>>,
    changed: Condvar,
    has_idle_thread: AtomicBool,
}

#[derive(Debug)]
struct State<T> {
    tasks: Vec<T>,
    busy: usize,
    closed: bool,
}

impl<T> Pool<T> {
    /// A pool whose last task is taken first.
    pub fn new(tasks: Vec<T>) -> Pool<T> {
        let state = Mutex::new(State { tasks, busy: 0, closed: false });
        Pool { state, changed: Condvar::new(), has_idle_thread: AtomicBool::new(false) }
    }

    /// Runs tasks until none is left on any thread, or until the slice of `meter` is over. A task
    /// that pauses gives back what is left of it.
    pub fn drain(&self, meter: &mut Meter, mut run: impl FnMut(T, &mut Meter) -> Flow) {
        self.work_while(|task| run(task, meter).map(|()| !meter.is_pausing()));
    }

    /// Runs tasks until none is left on any thread, or until one, on any thread, says not to go on,
    /// halts or panics.
    pub fn work_while(&self, mut run: impl FnMut(T) -> Flow<bool>) {
        while let Some(task) = self.take() {
            let mut running = Running { pool: self, goes_on: false };
            running.goes_on = run(task) == Ok(true);
        }
    }

    /// Whether a thread is waiting for work. Only one caller is told, and it must then `give`.
    #[inline]
    pub fn wants_more(&self) -> bool {
        self.has_idle_thread.load(Relaxed) && self.has_idle_thread.swap(false, Relaxed)
    }

    /// Adds tasks; the last is taken first.
    pub fn give(&self, tasks: impl IntoIterator<Item = T>) {
        self.lock().tasks.extend(tasks);
        self.changed.notify_all();
    }

    /// The tasks that were not taken.
    pub fn into_tasks(self) -> Vec<T> {
        self.state.into_inner().unwrap_or_else(PoisonError::into_inner).tasks
    }

    fn take(&self) -> Option<T> {
        let mut state = self.lock();
        while !state.closed {
            if let Some(task) = state.tasks.pop() {
                state.busy += 1;
                return Some(task);
            }
            if state.busy == 0 {
                break;
            }
            self.has_idle_thread.store(true, Relaxed);
            state = self.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }

    fn lock(&self) -> MutexGuard<'_, State<T>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A task under way. Ending it on drop means that a visitor's panic leaves no thread waiting.
struct Running<'a, T> {
    pool: &'a Pool<T>,
    goes_on: bool,
}

impl<T> Drop for Running<'_, T> {
    fn drop(&mut self) {
        let mut state = self.pool.lock();
        state.busy -= 1;
        state.closed |= !self.goes_on;
        if state.closed || state.busy == 0 && state.tasks.is_empty() {
            self.pool.changed.notify_all();
        }
    }
}
