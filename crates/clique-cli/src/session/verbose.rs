//! `--verbose`: the log of the searches, on standard error.

use log::{Level, LevelFilter, Log, Metadata, Record};

use super::Session;

impl Session {
    /// Shows the notable lines of the log from now on, or at a `verbosity` of 2 or more all of them.
    pub(crate) fn show_log(&'static self, verbosity: u8) {
        if verbosity > 0 && log::set_logger(self).is_ok() {
            log::set_max_level(if verbosity == 1 { LevelFilter::Info } else { LevelFilter::Debug });
        }
    }
}

impl Log for Session {
    fn enabled(&self, _: &Metadata) -> bool {
        true
    }

    fn log(&self, record: &Record) {
        let indent = if record.level() == Level::Debug { "  " } else { "" };
        let label = format!("[{:8.3} s] {indent}", self.started.elapsed().as_secs_f64());
        self.console.print(&label, &record.args().to_string());
    }

    fn flush(&self) {}
}
