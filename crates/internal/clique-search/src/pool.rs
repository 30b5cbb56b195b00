//! Sharing work among threads.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use clique_core::internal::Flow;

/// A stack of tasks that threads take from, and add to when another runs dry.
///
/// Work is split only on demand: a busy thread asks [`wants_more`](Pool::wants_more) now and then,
/// and [`give`](Pool::give)s part of what it has left. One thread never splits anything.
#[derive(Debug)]
pub struct Pool<T> {
    state: Mutex<State<T>>,
    changed: Condvar,
    hungry: AtomicBool,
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
        Pool { state, changed: Condvar::new(), hungry: AtomicBool::new(false) }
    }

    /// Runs tasks until none is left on any thread, or until one, on any thread, halts or panics.
    pub fn drain(&self, mut run: impl FnMut(T) -> Flow) {
        while let Some(task) = self.take() {
            let mut shift = Shift { pool: self, completed: false };
            shift.completed = run(task).is_ok();
        }
    }

    /// Whether a thread is waiting for work. Only one caller is told, and it must then `give`.
    #[inline]
    pub fn wants_more(&self) -> bool {
        self.hungry.load(Relaxed) && self.hungry.swap(false, Relaxed)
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
            self.hungry.store(true, Relaxed);
            state = self.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }

    fn lock(&self) -> MutexGuard<'_, State<T>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A task under way. Ending it on drop means that a visitor's panic leaves no thread waiting.
struct Shift<'a, T> {
    pool: &'a Pool<T>,
    completed: bool,
}

impl<T> Drop for Shift<'_, T> {
    fn drop(&mut self) {
        let mut state = self.pool.lock();
        state.busy -= 1;
        state.closed |= !self.completed;
        if state.closed || state.busy == 0 && state.tasks.is_empty() {
            self.pool.changed.notify_all();
        }
    }
}
