//! Prints a stream of cliques, from any number of threads, in whole lines.

mod lines;
mod style;
mod table;

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use clique_formats::GraphFile;
use cliques::Vertex;

use self::lines::Lines;
pub(crate) use self::style::Style;
use self::table::NameTable;
use crate::outcome::Outcome;
use crate::session::{Session, lock};

pub(crate) struct Printer {
    session: &'static Session,
    file: &'static GraphFile,
    style: Style,
    names: NameTable,
    /// The lines of each thread that are not in a torrent.
    shared: Mutex<Vec<Arc<Mutex<Lines>>>>,
    flushes: AtomicU64,
}

/// More cliques than this from one thread between two flushes are a torrent.
const TORRENT: u32 = 50_000;

/// A thread's unwritten lines.
///
/// They are behind a lock, so that [`Printer::flush`] can reach them. In a torrent the lock would
/// cost as much as the printing, so the thread keeps them to itself until it sees the next flush.
pub(crate) struct Batch {
    printer: &'static Printer,
    shared: Arc<Mutex<Lines>>,
    own: Lines,
    flushes_seen: u64,
    /// The cliques since then.
    printed: u32,
}

impl Batch {
    /// `clique` is not empty.
    #[inline(always)]
    pub(crate) fn print(&mut self, clique: &[Vertex]) {
        let Printer { style, names, flushes, .. } = self.printer;
        let flushes = flushes.load(Relaxed);
        // The common case makes no call, and so saves few registers.
        if self.printed != TORRENT || flushes != self.flushes_seen {
            self.print_shared(clique, flushes);
        } else if style.is_json() || !names.try_append_line(clique, &mut self.own) {
            self.print_own(clique);
        }
    }

    #[inline(never)]
    fn print_own(&mut self, clique: &[Vertex]) {
        self.printer.append(clique, &mut self.own);
    }

    #[inline(never)]
    fn print_shared(&mut self, clique: &[Vertex], flushes: u64) {
        if flushes != self.flushes_seen {
            (self.flushes_seen, self.printed) = (flushes, 0);
            self.printer.write(&mut self.own);
        }
        let lines = &mut *lock(&self.shared);
        self.printer.append(clique, lines);
        self.printed += 1;
        if self.printed == TORRENT {
            self.printer.write(lines);
        }
    }
}

impl Drop for Batch {
    fn drop(&mut self) {
        self.printer.write(&mut self.own);
        self.printer.write(&mut lock(&self.shared));
    }
}

impl Printer {
    pub(crate) fn start(
        session: &'static Session,
        file: &'static GraphFile,
        style: Style,
    ) -> Outcome<&'static Printer> {
        let names = NameTable::new(file.names(), style)?;
        let (shared, flushes) = Default::default();
        Ok(Box::leak(Box::new(Printer { session, file, style, names, shared, flushes })))
    }

    /// A batch for one more thread. What it holds is written when it is dropped.
    pub(crate) fn batch(&'static self) -> Batch {
        let shared = Arc::<Mutex<Lines>>::default();
        let mut all = lock(&self.shared);
        all.retain(|lines| Arc::strong_count(lines) > 1);
        all.push(shared.clone());
        Batch { printer: self, shared, own: Lines::default(), flushes_seen: 0, printed: 0 }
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

    /// Writes what the threads hold. Called now and then, it keeps rare cliques from waiting.
    pub(crate) fn flush(&self) {
        self.flushes.fetch_add(1, Relaxed);
        lock(&self.shared).iter().for_each(|lines| self.write(&mut lock(lines)));
    }

    #[cold]
    fn write(&self, lines: &mut Lines) {
        match lines.take() {
            [] => {}
            bytes => self.session.write(bytes),
        }
    }
}
