//! `clique_options`, its defaults, and the two stock time functions.

use std::ffi::{c_int, c_void};
use std::ptr::{NonNull, null_mut};

use crate::Boolean;
use crate::graph::CGraph;
use crate::print_time::Line;
use crate::reorder::{Order, reorder_by_greedy_coloring};
use crate::set::{Lent, Set};
use crate::stream::Stream;

pub(crate) type ReorderFunction = unsafe extern "C" fn(&CGraph, Boolean) -> Order;
pub(crate) type TimeFunction =
    unsafe extern "C" fn(c_int, c_int, c_int, c_int, f64, f64, Settings) -> Boolean;
pub(crate) type UserFunction = unsafe extern "C" fn(Lent, *mut CGraph, Settings) -> Boolean;

#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct COptions {
    pub(crate) reorder_function: Option<ReorderFunction>,
    pub(crate) reorder_map: Option<Order>,
    pub(crate) time_function: Option<TimeFunction>,
    pub(crate) output: Option<Stream>,
    pub(crate) user_function: Option<UserFunction>,
    pub(crate) user_data: *mut c_void,
    pub(crate) clique_list: Option<NonNull<Set>>,
    pub(crate) clique_list_length: c_int,
}

static mut DEFAULTS: COptions = COptions {
    reorder_function: Some(reorder_by_greedy_coloring),
    reorder_map: None,
    time_function: Some(clique_print_time),
    output: None,
    user_function: None,
    user_data: null_mut(),
    clique_list: None,
    clique_list_length: 0,
};

/// Clients may change both the pointer and what it points to.
#[unsafe(no_mangle)]
#[allow(non_upper_case_globals)]
static mut clique_default_options: *mut COptions = &raw mut DEFAULTS;

/// The options that a caller gave, valid until its call returns; NULL stands for the defaults.
///
/// A callback may change them, to grow its list for one, so they are read afresh for each use.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Settings(pub(crate) *mut COptions);

impl Settings {
    pub(crate) fn or_default(self) -> Settings {
        // SAFETY: only clients write it, and as with any C variable, not during another's read.
        if self.0.is_null() { Settings(unsafe { clique_default_options }) } else { self }
    }

    pub(crate) fn get(self) -> COptions {
        // SAFETY: the options are valid during the call.
        unsafe { self.or_default().0.read() }
    }
}

/// A time function that prints each line for which `$is_due` holds.
macro_rules! export_time_function {
    ($name:ident, $is_due:expr) => {
        #[unsafe(no_mangle)]
        pub(crate) extern "C" fn $name(
            level: c_int,
            done: c_int,
            order: c_int,
            best: c_int,
            _cpu_seconds: f64,
            seconds: f64,
            settings: Settings,
        ) -> Boolean {
            let line = Line { level, done, order, best, seconds };
            if $is_due(line) {
                line.print(settings.get().output);
            }
            true.into()
        }
    };
}

export_time_function!(clique_print_time, Line::is_due);
export_time_function!(clique_print_time_always, |_| true);
