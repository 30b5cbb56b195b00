//! The line of progress that the stock time functions print.

use std::cell::Cell;
use std::ffi::c_int;

use crate::stream::Stream;

/// A line with no news waits for this many seconds.
const PAUSE: f64 = 0.1;

#[derive(Clone, Copy, Default)]
pub(crate) struct Line {
    pub(crate) level: c_int,
    pub(crate) done: c_int,
    pub(crate) order: c_int,
    pub(crate) best: c_int,
    pub(crate) seconds: f64,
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

    pub(crate) fn is_due(self) -> bool {
        let last = LAST.get();
        let has_news = self.best != last.best || self.done == self.order;
        !self.continues(last) || has_news || self.seconds - last.seconds > PAUSE
    }

    pub(crate) fn print(self, output: Option<Stream>) {
        let (Line { level, done, order, best, seconds }, last) = (self, LAST.replace(self));
        let pace = match self.continues(last) && done > last.done {
            true => (seconds - last.seconds) / f64::from(done - last.done),
            false => 0.0,
        };
        let indent = "  ".repeat(level.max(1) as usize - 1);
        let text = format!(
            "{indent}{done:3}/{order} (max {best:2})  {seconds:.2} s  ({pace:.2} s/round)\n"
        );
        output.unwrap_or_else(Stream::standard_output).print(&text);
    }
}
