//! All that a race knows of a search.

use clique_core::internal::{Flow, Meter};
use clique_core::{FindMaximum, Vertex, Weight};
use clique_search::maximum::Incumbent;

use crate::problem::Problem;

/// How a search joins a race.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    /// The work of setting it up, if it applies to the problem. At 0 it runs from the start.
    pub(crate) set_up: fn(&Problem) -> Option<u64>,
    /// Sets it up. The number is the work that a trial is worth by now.
    pub(crate) start: fn(&Problem, u64, &mut Meter) -> Flow<Box<dyn Contender>>,
}

/// An exact search under way.
pub(crate) trait Contender {
    /// Searches for about `work` more, for cliques that beat `best`, and offers it each.
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow;

    /// The work that is left after a run, with `spent` in all; none once `best` is proven.
    fn forecast(&mut self, best: &Incumbent, spent: u64) -> Option<f64>;

    /// How far its forecasts are to be believed.
    fn trust(&self) -> Trust;

    /// A weight that no clique passes, unless that clique does not beat the best one.
    fn upper_bound(&self) -> Weight;

    /// Whether it is looking only for a clique that attains its upper bound. While a search is, the
    /// graph looks built rather than random, and the forecasts mean little.
    fn is_aspiring(&self, _best: &Incumbent) -> bool {
        false
    }

    /// What it is, for the outcome and for a listing of every optimum.
    fn method(&self) -> Method<'_>;
}

/// What experience says of a search's forecasts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trust {
    /// The factor by which its forecast must be the best, for it to lead.
    pub(crate) handicap: f64,
    /// The most that it earns of the leader's work while it trails.
    pub(crate) trailing_share: f64,
}

/// An algorithm with an order.
#[derive(Clone, Copy)]
pub(crate) struct Method<'a> {
    pub(crate) name: &'static str,
    pub(crate) finder: &'static dyn FindMaximum,
    /// The front of the order, unless it is the finder's own.
    pub(crate) order: Option<&'a [Vertex]>,
}
