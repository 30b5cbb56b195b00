//! Reports after each vertex of the order, as Cliquer makes them.

use std::ops::ControlFlow;

use clique_core::internal::{Flow, Meter};
use clique_core::{Status, Weight};

/// Takes the number of vertices that are done, and the weight of the best clique so far. In a
/// listing, that stays below the least weight wanted. It stops the search by returning `Break`.
pub type Observer<'a> = dyn Fn(usize, Weight) -> ControlFlow<()> + 'a;

pub(crate) fn tell(observer: Option<&Observer>, done: usize, best: Weight, meter: &Meter) -> Flow {
    match observer.map(|observe| observe(done, best)) {
        Some(ControlFlow::Break(())) => Err(meter.monitor().halt(Status::Stopped)),
        _ => Ok(()),
    }
}
