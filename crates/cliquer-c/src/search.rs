//! The six search functions.

use std::ffi::c_int;

use crate::Boolean;
use crate::call::{Call, Measure};
use crate::graph::CGraph;
use crate::options::Settings;
use crate::set::Set;

/// Exports the three questions for one measure.
macro_rules! export_searches {
    ($measure:expr, $max_weight:ident, $find_single:ident, $find_all:ident) => {
        #[unsafe(no_mangle)]
        pub(crate) unsafe extern "C" fn $max_weight(
            graph: *mut CGraph,
            settings: Settings,
        ) -> c_int {
            // SAFETY: the caller keeps to the header.
            unsafe { Call::new(graph, settings, $measure) }.max_weight()
        }

        #[unsafe(no_mangle)]
        pub(crate) unsafe extern "C" fn $find_single(
            graph: *mut CGraph,
            min: c_int,
            max: c_int,
            maximal: Boolean,
            settings: Settings,
        ) -> Option<Set> {
            // SAFETY: the caller keeps to the header.
            unsafe { Call::new(graph, settings, $measure) }.find_single(min, max, maximal)
        }

        #[unsafe(no_mangle)]
        pub(crate) unsafe extern "C" fn $find_all(
            graph: *mut CGraph,
            min: c_int,
            max: c_int,
            maximal: Boolean,
            settings: Settings,
        ) -> c_int {
            // SAFETY: the caller keeps to the header.
            unsafe { Call::new(graph, settings, $measure) }.find_all(min, max, maximal)
        }
    };
}

export_searches!(Measure::Weight, clique_max_weight, clique_find_single, clique_find_all);
export_searches!(
    Measure::Size,
    clique_unweighted_max_weight,
    clique_unweighted_find_single,
    clique_unweighted_find_all
);
