//! The two stock time functions.

use std::cell::Cell;
use std::ffi::c_int;

use crate::Boolean;
use crate::options::Settings;
use crate::stream::Stream;

/// A line with no news waits for this many seconds.
const PAUSE: f64 = 0.1;

#[derive(Clone, Copy, Default)]
struct Line {
    level: c_int,
    done: c_int,
    order: c_int,
    best: c_int,
    seconds: f64,
}

thread_local! {
    static LAST: Cell<Line> = Cell::default();
}

impl Line {
    fn continues(self, last: Line) -> bool {
        (self.level, self.order) == (last.level, last.order)
            && self.done >= last.done
            && self.seconds >= last.seconds
    }

    fn is_due(self, last: Line) -> bool {
        let has_news = self.best != last.best || self.done == self.order;
        !self.continues(last) || has_news || self.seconds - last.seconds > PAUSE
    }

    fn print(self, settings: Settings) {
        let (Line { level, done, order, best, seconds }, last) = (self, LAST.replace(self));
        let pace = match self.continues(last) && done > last.done {
            true => (seconds - last.seconds) / f64::from(done - last.done),
            false => 0.0,
        };
        let indent = "  ".repeat(level.max(1) as usize - 1);
        let text = format!(
            "{indent}{done:3}/{order} (max {best:2})  {seconds:.2} s  ({pace:.2} s/round)\n"
        );
        settings.get().output.unwrap_or_else(Stream::standard_output).print(&text);
    }
}

#[unsafe(no_mangle)]
pub(crate) extern "C" fn clique_print_time(
    level: c_int,
    done: c_int,
    order: c_int,
    best: c_int,
    _cpu_seconds: f64,
    seconds: f64,
    settings: Settings,
) -> Boolean {
    let line = Line { level, done, order, best, seconds };
    if line.is_due(LAST.get()) {
        line.print(settings);
    }
    true.into()
}

#[unsafe(no_mangle)]
extern "C" fn clique_print_time_always(
    level: c_int,
    done: c_int,
    order: c_int,
    best: c_int,
    _cpu_seconds: f64,
    seconds: f64,
    settings: Settings,
) -> Boolean {
    Line { level, done, order, best, seconds }.print(settings);
    true.into()
}
