//! The one interface of a search that runs a slice at a time.

use std::fmt;

use clique_core::Weight;
use clique_core::internal::{Flow, Halted, Meter, Task};

use crate::goal::Goal;

/// The work of starting a slice. It also keeps a search that does nothing from being run for ever.
const SLICE_OVERHEAD: usize = 100;

/// A recursive search must go back to its top. It is halted, or has to pause or to share its work.
#[derive(Clone, Copy, Debug)]
pub struct Unwind;

impl From<Halted> for Unwind {
    fn from(_: Halted) -> Unwind {
        Unwind
    }
}

/// The result of a step of a recursive search.
pub type Step<T = ()> = Result<T, Unwind>;

/// An exact search, a local search or a bound, or several of them that work as one.
pub trait Resumable: Send {
    /// The name of the algorithm that is at work, as outcomes give it.
    fn name(&self) -> &'static str;

    /// Searches for the cliques that `goal` wants, until the slice of `meter` is over at the latest.
    /// It gets somewhere even in a slice that is over already. The clock of `meter` is its own.
    ///
    /// After a halt, or once it is done, it is not run again.
    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook>;

    /// The optimum is at most the greater of this and the floor of the goal. That holds after a halt too.
    fn upper_bound(&self) -> Weight {
        Weight::MAX
    }

    /// Tasks that have what it has not yet searched, or `None` if it knows of no less than the whole.
    /// For an exhaustive goal, they have each such clique once.
    ///
    /// After a halt they are true only under a monitor that keeps tasks.
    fn open_tasks(&self, _goal: &dyn Goal) -> Option<Vec<Task>> {
        None
    }
}

/// What a search says of itself after a slice.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outlook {
    /// The goal has had every clique that it wants.
    Done,
    /// It forecasts about this much more work.
    Needs(f64, Trust),
    /// It has no forecast, and asks for a share of the work.
    Wants(Share),
    /// More work would be of no use to it.
    Retired,
}

/// How far a forecast can be believed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trust {
    /// The search is unlikely to end much sooner.
    Firm,
    /// It may end several times sooner.
    Rough,
    /// It may end at any moment.
    None,
    /// It looks only for a clique that attains its upper bound, so a lucky guess would end it.
    Aspiring,
}

/// The work that a search without a forecast asks of a race.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Share {
    /// A trial, until it can say more.
    Trial,
    /// All the work for now, since it may finish in less than another search takes to set up.
    All,
    /// The lead, until it has had as much work as another search needs.
    Lead,
    /// This many times a trial, to find better cliques.
    LocalSearch(f64),
    /// This many times the work of the leader, which it helps.
    OfLeader(f64),
    /// A trial in a long race, and the time that a proof cannot use, to lower the upper bound.
    Bounding,
}

/// The clock and the last outlook of a search.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Standing {
    /// Its work so far.
    pub spent: u64,
    /// Absent before its first slice.
    pub outlook: Option<Outlook>,
}

impl Standing {
    /// The work that the search is expected to need, unless it is not trying to finish.
    pub fn estimated_work_left(&self) -> Option<f64> {
        match self.outlook {
            Some(Outlook::Done) => Some(0.0),
            Some(Outlook::Needs(work, _)) => Some(work),
            // With nothing else to go by, a search is taken to be half done.
            Some(Outlook::Wants(Share::All | Share::Lead)) => Some(self.spent as f64),
            None | Some(Outlook::Wants(Share::Trial)) => Some(f64::INFINITY),
            Some(Outlook::Wants(_) | Outlook::Retired) => None,
        }
    }
}

impl fmt::Display for Standing {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "work {:.1e}", self.spent as f64)?;
        match self.outlook {
            Some(Outlook::Done) => write!(out, ", finished"),
            Some(Outlook::Needs(work, _)) => write!(out, ", forecasts {work:.1e} more"),
            Some(Outlook::Retired) => write!(out, ", retired"),
            _ => Ok(()),
        }
    }
}

/// A search with a clock of its own.
#[allow(missing_debug_implementations, reason = "it holds a search behind a pointer")]
pub struct Runner {
    /// The search.
    pub search: Box<dyn Resumable>,
    /// How it stands.
    pub standing: Standing,
}

impl Runner {
    /// With its clock at zero.
    pub fn new(search: Box<dyn Resumable>) -> Runner {
        Runner { search, standing: Standing::default() }
    }

    /// Runs a slice of at most `work`, within that of `meter`.
    pub fn run(&mut self, goal: &dyn Goal, work: u64, meter: &mut Meter) -> Flow<Outlook> {
        let clock = meter.child().slice(self.standing.spent, work);
        let outlook = self.search.run(goal, &mut clock.meter());
        clock.meter().charge(SLICE_OVERHEAD);
        self.standing.spent = clock.work();
        let is_proven = self.search.upper_bound() <= goal.floor();
        Ok(*self.standing.outlook.insert(if is_proven { Outlook::Done } else { outlook? }))
    }
}

/// Writes a line for `--verbose`. It is of the level `Info` if the clock of `$meter` has had a
/// notable share of the work, and otherwise `Debug`.
#[macro_export]
macro_rules! explain {
    ($meter:expr, $($message:tt)+) => {
        if $crate::log::log_enabled!($crate::log::Level::Info) {
            use $crate::log::Level::{Debug, Info};
            $crate::log::log!(if $meter.monitor().is_notable() { Info } else { Debug }, $($message)+)
        }
    };
}
