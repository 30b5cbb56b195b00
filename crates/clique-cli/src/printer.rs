//! Prints a stream of cliques, from any number of threads, in whole lines.

mod lines;
mod style;
mod table;

use std::cell::RefCell;
use std::sync::{Mutex, MutexGuard};

use clique_formats::GraphFile;
use cliques::{Options, Vertex};

use self::lines::Lines;
pub(crate) use self::style::{Style, by_name, label, labels};
use self::table::NameTable;
use crate::outcome::Outcome;
use crate::session::{Session, lock};

pub(crate) struct Printer {
    session: &'static Session,
    file: &'static GraphFile,
    style: Style,
    names: NameTable,
    /// The unwritten lines: one buffer for each thread that has printed at the same time.
    buffers: Mutex<Vec<&'static Mutex<Lines>>>,
}

thread_local! {
    /// A lock for each clique would cost as much as printing it. So a thread keeps the lock of its
    /// buffer until the next pulse of its search, some tens of microseconds later.
    static HELD: RefCell<Option<MutexGuard<'static, Lines>>> = const { RefCell::new(None) };
}

fn release() {
    HELD.set(None);
}

impl Printer {
    pub(crate) fn start(
        session: &'static Session,
        file: &'static GraphFile,
        style: Style,
    ) -> Outcome<&'static Printer> {
        let names = NameTable::new(file.names(), style)?;
        Ok(Box::leak(Box::new(Printer { session, file, style, names, buffers: Mutex::default() })))
    }

    /// `options` for a search that prints, so that [`flush`](Self::flush) can reach its lines.
    pub(crate) fn serving(options: Options) -> Options {
        options.pulse(release)
    }

    /// `clique` is not empty.
    #[inline(always)]
    pub(crate) fn print(&self, clique: &[Vertex]) {
        HELD.with_borrow_mut(|held| {
            // The common case makes no call, and so saves few registers.
            let is_done = !self.style.is_json()
                && held.as_mut().is_some_and(|lines| self.names.try_append_line(clique, lines));
            if !is_done {
                self.print_slowly(clique, held);
            }
        });
    }

    /// The empty set, which covers a graph without edges, has no line unless that is JSON.
    pub(crate) fn print_any(&self, set: &[Vertex]) {
        if !set.is_empty() {
            self.print(set);
        } else if self.style.is_json() {
            self.session.write("{\"size\":0,\"weight\":0,\"vertices\":[]}\n");
        }
    }

    #[inline(never)]
    fn print_slowly(&self, clique: &[Vertex], held: &mut Option<MutexGuard<'static, Lines>>) {
        self.append(clique, held.get_or_insert_with(|| self.free_buffer()));
    }

    #[cold]
    fn free_buffer(&self) -> MutexGuard<'static, Lines> {
        let mut buffers = lock(&self.buffers);
        buffers.iter().find_map(|buffer| buffer.try_lock().ok()).unwrap_or_else(|| {
            let buffer = &*Box::leak(Box::default());
            buffers.push(buffer);
            lock(buffer)
        })
    }

    #[inline(always)]
    fn append(&self, clique: &[Vertex], lines: &mut Lines) {
        if self.style.is_json() {
            self.append_object(clique, lines);
        } else {
            self.names.append(clique, lines);
            lines.replace_last(b'\n');
        }
        if lines.are_due() {
            self.write(lines);
        }
    }

    #[inline(never)]
    fn append_object(&self, clique: &[Vertex], lines: &mut Lines) {
        let (mut digits, scale) = (itoa::Buffer::new(), self.file.scale());
        lines.push(r#"{"size":"#);
        lines.push(digits.format(clique.len()));
        lines.push(r#","weight":"#);
        match self.file.graph().weight_of(clique) {
            weight if scale.places() == 0 => lines.push(digits.format(weight)),
            weight => lines.push(&scale.format(weight)),
        }
        lines.push(r#","vertices":["#);
        self.names.append(clique, lines);
        lines.replace_last(b']');
        lines.push("}\n");
    }

    /// Writes the lines that no thread is adding to. Called now and then, it keeps cliques from waiting.
    pub(crate) fn flush(&self) {
        let buffers = lock(&self.buffers);
        buffers
            .iter()
            .flat_map(|buffer| buffer.try_lock())
            .for_each(|mut lines| self.write(&mut lines));
    }

    /// Writes every line, once the search is over. A thread that ends gives up its lock.
    pub(crate) fn finish(&self) {
        release();
        lock(&self.buffers).iter().for_each(|buffer| self.write(&mut lock(buffer)));
    }

    #[cold]
    fn write(&self, lines: &mut Lines) {
        match lines.take() {
            [] => {}
            bytes => self.session.write(bytes),
        }
    }
}
