//! All that a race knows of a search.

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{FindMaximum, Vertex, Weight};
use clique_search::maximum::Incumbent;

use crate::problem::Problem;

/// How a search joins a race.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    /// The work of setting it up, if it applies to the problem. At 0 it runs from the start.
    pub(crate) set_up: fn(&Problem) -> Option<u64>,
    /// Whether it has a [`Method`] to list every optimum.
    pub(crate) lists: bool,
    /// Sets it up, unless that shows it to have no chance. The number is the work that a trial is
    /// worth by now.
    pub(crate) start: Start,
}

type Start = fn(&Problem, &Incumbent, u64, &mut Meter) -> Flow<Option<Box<dyn Contender>>>;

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

    /// Tasks that between them have a best clique, unless `best` is one. `None` stands for the whole.
    fn remains(&self, _best: &Incumbent) -> Option<Vec<Task>> {
        None
    }

    /// Whether it is looking only for a clique that attains its upper bound. While a search is, the
    /// graph looks built rather than random, and the forecasts mean little.
    fn is_aspiring(&self, _best: &Incumbent) -> bool {
        false
    }

    /// Whether more work would be of no use to it, though it has not finished.
    fn is_spent(&self) -> bool {
        false
    }

    /// The name that outcomes give.
    fn algorithm(&self) -> &'static str;

    /// How it lists every optimum, if it can.
    fn method(&self) -> Option<Method<'_>> {
        None
    }
}

/// What experience says of a search's forecasts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trust {
    /// The factor by which its forecast must be the best, for it to lead.
    pub(crate) handicap: f64,
    /// The most that it earns of the leader's work while it trails.
    pub(crate) trailing_share: f64,
    /// The least that it earns, whatever its forecast.
    pub(crate) sure_share: f64,
}

impl Trust {
    /// For a search whose forecasts mean what they say.
    pub(crate) const PLAIN: Trust = Trust { handicap: 1.0, trailing_share: 0.0, sure_share: 0.0 };
}

/// An algorithm with an order.
#[derive(Clone, Copy)]
pub(crate) struct Method<'a> {
    pub(crate) name: &'static str,
    pub(crate) finder: &'static dyn FindMaximum,
    /// The front of the order, unless it is the finder's own.
    pub(crate) order: Option<&'a [Vertex]>,
}
