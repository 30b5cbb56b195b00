//! How a search ended.

use std::mem::MaybeUninit;

use cliques::Status;

/// How a search ended.
#[repr(C)]
pub enum CliquesStatus {
    /// The answer is complete, or proven best.
    Finished = 0,
    /// The visitor returned false.
    Stopped = 1,
    TimedOut = 2,
    Cancelled = 3,
}

pub(crate) fn report(status: Status, place: Option<&mut MaybeUninit<CliquesStatus>>) {
    let Some(place) = place else { return };
    place.write(match status {
        Status::Finished => CliquesStatus::Finished,
        Status::TimedOut => CliquesStatus::TimedOut,
        Status::Cancelled => CliquesStatus::Cancelled,
        _ => CliquesStatus::Stopped,
    });
}
