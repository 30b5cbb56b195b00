//! Threads, time and cancelling.

use std::mem::MaybeUninit;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use cliques::Options;

use crate::arguments::deliver;
use crate::error::{CliquesCode, Failure, guarded};

/// How searches run. The default is one thread, with no limit.
#[derive(Default)]
pub struct CliquesOptions {
    options: Options,
    is_cancelled: Arc<AtomicBool>,
}

impl CliquesOptions {
    /// The options for a search.
    pub(crate) fn get(handle: Option<&CliquesOptions>) -> Options {
        let given = handle.map(|it| it.options.clone().cancel_flag(it.is_cancelled.clone()));
        given.unwrap_or_default()
    }

    fn change(
        handle: Option<&mut CliquesOptions>,
        change: impl FnOnce(Options) -> Result<Options, Failure>,
    ) -> CliquesCode {
        guarded(|| {
            let handle = handle.ok_or(Failure::Null("options"))?;
            handle.options = change(handle.options.clone())?;
            Ok(())
        })
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn cliques_options_new(
    options: Option<&mut MaybeUninit<Option<Box<CliquesOptions>>>>,
) -> CliquesCode {
    deliver("options", options, || Ok(CliquesOptions::default()))
}

/// Uses up to this many threads, or with 0 one for each core.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_options_set_threads(
    options: Option<&mut CliquesOptions>,
    threads: usize,
) -> CliquesCode {
    CliquesOptions::change(options, |options| {
        Ok(if threads == 0 { options.all_cores() } else { options.threads(threads) })
    })
}

/// Ends each search this long after it starts. INFINITY sets no limit.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_options_set_time_limit(
    options: Option<&mut CliquesOptions>,
    seconds: f64,
) -> CliquesCode {
    CliquesOptions::change(options, |options| {
        if seconds.is_nan() || seconds < 0.0 {
            return Err(Failure::TimeLimit(seconds));
        }
        Ok(options.time_limit(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)))
    })
}

/// Ends every search with these options, running or still to come. Any thread or signal handler
/// may call it.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_options_cancel(options: Option<&CliquesOptions>) {
    if let Some(options) = options {
        options.is_cancelled.store(true, Relaxed);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn cliques_options_free(options: Option<Box<CliquesOptions>>) {
    drop(options);
}
