//! Searches that take turns on one problem, and share their goal.

mod schedule;

use clique_core::Weight;
use clique_core::internal::{Flow, Meter, Task};

use self::schedule::{Next, Standings};
use crate::explain;
use crate::goal::Goal;
use crate::resumable::{Outlook, Resumable, Runner, Standing, Trust};

/// Early forecasts of searches that are alike differ by up to this factor.
const NEAR_THE_LEAD: f64 = 16.0;

/// A search that has had less than one part in this many of the work of another is not the one that
/// suits the graph, whatever it forecasts.
const SERIOUS_SHARE: u64 = 4;

/// The tasks of a search with less work than this are too small to repay a race each.
const SHORT_SEARCH: f64 = 5e10;

/// How a search joins the races of a problem `P`.
#[derive(Debug)]
pub struct Entry<P> {
    /// The name by which the log and the switch know it.
    pub name: &'static str,
    /// Whether it can serve an exhaustive goal.
    pub lists_optima: bool,
    /// The work of setting it up, if it applies to the problem. At 0 it runs from the start.
    pub cost: fn(&P) -> Option<u64>,
    /// Sets it up, unless that shows it to have no chance.
    pub start: fn(&P, &dyn Goal, &mut Meter) -> Flow<Started>,
}

/// The search of an entry, unless it has declined.
pub type Started = Option<Box<dyn Resumable>>;

/// A race. Whichever search finishes first ends it.
#[allow(missing_debug_implementations, reason = "it holds searches behind pointers")]
pub struct Race<P: 'static> {
    /// What the entries are set up from.
    pub problem: P,
    /// The entries that have not been set up, each with its cost.
    waiting: Vec<(&'static Entry<P>, u64)>,
    /// Never empty.
    runners: Vec<(&'static Entry<P>, Runner)>,
    leader: usize,
}

impl<P: Send> Race<P> {
    /// Sets up the cheapest of `entries`. Among equals, the earlier is always set up first.
    pub fn new(
        problem: P,
        entries: impl IntoIterator<Item = &'static Entry<P>>,
        goal: &dyn Goal,
        meter: &mut Meter,
    ) -> Flow<Race<P>> {
        let allowed = entries.into_iter().filter(|entry| meter.monitor().allows(entry.name));
        let waiting = allowed.filter_map(|entry| Some((entry, (entry.cost)(&problem)?))).collect();
        let mut race = Race { problem, waiting, runners: Vec::new(), leader: 0 };
        while race.runners.is_empty() {
            race.step(goal, meter)?;
        }
        Ok(race)
    }

    /// The entry whose search finished, or else has the least work left.
    pub fn leader(&self) -> &'static Entry<P> {
        self.runners[self.leader].0
    }

    /// Says whether the race ended within the slice.
    fn run_slice(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<bool> {
        while !self.step(goal, meter)? {
            if meter.is_slice_over()? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Admits an entry or gives a search a turn, and says whether that ended the race.
    fn step(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<bool> {
        let (runners, costs) = (self.standings(), Vec::from_iter(self.waiting.iter().map(|w| w.1)));
        let standings = Standings {
            runners: &runners,
            costs: &costs,
            threads: meter.monitor().threads(),
            gap: self.upper_bound() as f64 / goal.floor() as f64,
            work_done_and_left: meter.monitor().work_done_and_left(),
        };
        match standings.next() {
            Next::Admit(index) => {
                let (entry, _) = self.waiting.remove(index);
                let search = (entry.start)(&self.problem, goal, meter)?;
                let verdict = if search.is_some() { "admitted" } else { "declined" };
                explain!(meter, "{}: {verdict}", entry.name);
                self.runners.extend(search.map(|search| (entry, Runner::new(search))));
                Ok(false)
            }
            Next::Run { runner, work } => {
                let ((entry, runner), floor) = (&mut self.runners[runner], goal.floor());
                let outlook = runner.run(goal, work, meter)?;
                if goal.floor() > floor {
                    explain!(meter, "{}: found weight {}", entry.name, goal.floor());
                }
                self.leader = schedule::leader(&self.standings()).unwrap_or(0);
                Ok(outlook == Outlook::Done || self.upper_bound() <= goal.floor())
            }
            Next::Nothing => Err(meter.monitor().fail(clique_core::Error::QuestionUnsupported {
                algorithm: "a race",
                task: "finish with every exact search switched off",
            })),
        }
    }

    fn standings(&self) -> Vec<Standing> {
        self.runners.iter().map(|(_, runner)| runner.standing).collect()
    }

    /// Tells the log how each search stands.
    pub fn explain(&self, goal: &dyn Goal, meter: &Meter) {
        for (entry, Runner { search, standing }) in &self.runners {
            match search.upper_bound().max(goal.floor()) {
                bound if bound < Weight::MAX && standing.outlook != Some(Outlook::Done) => {
                    explain!(meter, "{}: {standing}, bound {bound}", entry.name);
                }
                _ => explain!(meter, "{}: {standing}", entry.name),
            }
        }
    }
}

impl<P: Send> Resumable for Race<P> {
    fn name(&self) -> &'static str {
        self.runners[self.leader].1.search.name()
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        let is_done = self.run_slice(goal, meter);
        if is_done != Ok(false) {
            self.explain(goal, meter);
        }
        let left = self.runners[self.leader].1.standing.estimated_work_left();
        let open = Outlook::Needs(left.unwrap_or(f64::INFINITY), Trust::Rough);
        Ok(if is_done? { Outlook::Done } else { open })
    }

    fn upper_bound(&self) -> Weight {
        self.runners.iter().map(|(_, runner)| runner.search.upper_bound()).fold(!0, Weight::min)
    }

    /// Those of the best search that has any, among those near the lead. They skip their own races
    /// only if this one has a clear winner, or is short.
    fn open_tasks(&self, goal: &dyn Goal) -> Option<Vec<Task>> {
        let left = |runner: &Runner| runner.standing.estimated_work_left().unwrap_or(f64::INFINITY);
        let leader = &self.runners[self.leader].1;
        let total: u64 = self.runners.iter().map(|(_, runner)| runner.standing.spent).sum();
        let mut near = Vec::from_iter(self.runners.iter().map(|(_, runner)| runner));
        near.retain(|runner| runner.standing.estimated_work_left().is_some());
        let most = near.iter().map(|runner| runner.standing.spent).max().unwrap_or(0);
        near.retain(|runner| {
            left(runner) <= NEAR_THE_LEAD * left(leader)
                && runner.standing.spent >= most / SERIOUS_SHARE
        });
        near.sort_by(|first, second| left(first).total_cmp(&left(second)));
        let with_tasks = near.into_iter().filter_map(|it| Some((it, it.search.open_tasks(goal)?)));
        let mut with_tasks: Vec<_> = with_tasks.collect();
        let is_clear = 2 * leader.standing.spent >= total;
        let short = with_tasks.iter().position(|(runner, tasks)| {
            !is_clear && left(runner) < SHORT_SEARCH && tasks.iter().all(|task| task.skips_race)
        });
        let (_, mut tasks) = with_tasks.drain(short.unwrap_or(0)..).next()?;
        tasks.iter_mut().for_each(|task| task.skips_race &= is_clear || short.is_some());
        Some(tasks)
    }
}
