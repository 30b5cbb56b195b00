//! Exact searches that take turns on one graph, and share their best clique.
//!
//! The one with the least work left, by its own forecast, *leads* and
//! runs. Each other search, and a tabu search, is kept up to an *allowance* that is small beside
//! the leader's forecast. So an easy graph pays next to nothing for the trials, and a graph on which
//! the leader looks hopeless gets all of them in equal shares.

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Graph, Weight};
use clique_search::maximum::{Goal, Incumbent, Resume};

use crate::ceiling::Ceiling;
use crate::contender::{Contender, Entry, Method};
use crate::guess::Guesser;
use crate::problem::Problem;
use crate::tuning::{
    CEILING_START, GUESS_PER_ASPIRATION, GUESS_PER_TRIAL, HOPELESS, LEAST_FORECAST, LONGEST_TURN,
    NEAR_THE_LEAD, PLANTED_GAP, SET_UP_SHARE, SHORT_SEARCH, SPARSE_TRIAL_SHARE, TRIAL_POWER, TURN,
    TURN_GROWTH, WARM_UP_PER_EDGE,
};

pub(crate) struct Race {
    pub(crate) problem: Problem,
    /// Never empty.
    runners: Vec<Runner>,
    /// Those that have not been worth setting up yet, each with the work that this takes.
    waiting: Vec<(Entry, u64)>,
    guesser: Guesser,
    ceiling: Ceiling,
}

struct Runner {
    contender: Box<dyn Contender>,
    /// The work of its search so far.
    spent: u64,
    /// A forecast of the work that is left: 0 once it is finished, and infinite before it begins.
    remaining: f64,
}

impl Race {
    /// The first of `entries` runs from the start.
    pub(crate) fn new<'e>(
        graph: &Graph,
        entries: impl IntoIterator<Item = &'e Entry>,
        best: &Incumbent,
        meter: &mut Meter,
    ) -> Flow<Race> {
        let problem = Problem::new(graph, best, meter)?;
        let applying =
            entries.into_iter().filter_map(|&entry| Some((entry, (entry.set_up)(&problem)?)));
        let waiting = applying.collect();
        let (runners, guesser, ceiling) = Default::default();
        let mut race = Race { problem, runners, waiting, guesser, ceiling };
        race.admit(best, 0, meter)?;
        race.report_bound(best, meter);
        Ok(race)
    }

    /// Searches for about as long as anything else would take to set up, and says if that was all.
    pub(crate) fn warm_up(&mut self, best: &Incumbent, meter: &mut Meter) -> Flow<bool> {
        let work = TURN + WARM_UP_PER_EDGE * self.problem.edges();
        let first = &mut self.runners[0];
        // A search that aims at its bound comes back early if it misses.
        while first.spent < work {
            if first.advance(best, work - first.spent, meter)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// How the search that finished, or else the one with the least work left, lists every optimum.
    pub(crate) fn method(&self) -> Option<Method<'_>> {
        self.runners[self.leading()].contender.method()
    }

    /// Gives one search a turn of at most about `work`, and says whether `best` is now proven.
    fn turn(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        let threads = meter.monitor().options().thread_count() as u64;
        let (allowance, aspired) = (self.allowance(threads), self.aspired(best));
        let guesses = (GUESS_PER_TRIAL * allowance).max(GUESS_PER_ASPIRATION * aspired);
        self.guesser.catch_up(&self.problem, best, guesses, meter)?;
        if best.floor() >= self.upper_bound() {
            return Ok(true);
        }
        if let Some(means) = self.means_of_ceiling(best, allowance, meter) {
            self.ceiling.lower(&self.problem, best, means, meter)?;
            self.report_bound(best, meter);
            return Ok(false);
        }
        self.admit(best, allowance.max(aspired).max(self.most_spent() / SET_UP_SHARE), meter)?;
        let next = self.most_behind(allowance).unwrap_or(self.leading());
        let runner = &mut self.runners[next];
        let work = work.min(runner.spent / TURN_GROWTH).clamp(TURN, LONGEST_TURN * threads);
        let is_finished = runner.advance(best, work, meter)?;
        self.report_bound(best, meter);
        Ok(is_finished)
    }

    fn report_bound(&self, best: &Incumbent, meter: &Meter) {
        best.bound_by(self.upper_bound().max(best.floor()), meter);
    }

    /// The work that the bound can expect, if the turn is its own. It gets what a trial does, and the
    /// end of a time limit that the usual search, whose forecasts can be believed, will not meet.
    fn means_of_ceiling(&self, best: &Incumbent, allowance: u64, meter: &Meter) -> Option<u64> {
        let gap = self.upper_bound() as f64 / best.floor() as f64;
        if self.most_spent() < CEILING_START && !PLANTED_GAP.contains(&gap) {
            return None;
        }
        let is_hopeless = |&left: &u64| {
            let is_foreseen =
                self.leading() == 0 && self.problem.is_dense() && self.aspired(best) == 0;
            is_foreseen
                && left / 2 < meter.work()
                && self.runners[0].remaining > HOPELESS * left as f64
        };
        let is_owed = self.ceiling.spent + TURN <= allowance;
        meter.monitor().work_left().filter(is_hopeless).or(is_owed.then_some(allowance))
    }

    fn leading(&self) -> usize {
        let remaining = |&index: &usize| {
            let runner = &self.runners[index];
            runner.remaining * runner.contender.trust().handicap
        };
        let indices = 0..self.runners.len();
        indices.min_by(|first, second| remaining(first).total_cmp(&remaining(second))).unwrap_or(0)
    }

    /// The work that each trial is worth by now. It is never more than some search has had. Trials
    /// mostly run on one thread, so it follows from the leader's time and not from its work.
    fn allowance(&self, threads: u64) -> u64 {
        let leader = &self.runners[self.leading()];
        let total =
            leader.spent as f64 + leader.remaining * leader.contender.trust().handicap.min(1.0);
        let most = self.most_spent() / if self.problem.is_dense() { 1 } else { SPARSE_TRIAL_SHARE };
        most.min((total / threads as f64).powf(TRIAL_POWER) as u64)
    }

    fn most_spent(&self) -> u64 {
        self.runners.iter().map(|runner| runner.spent).fold(self.ceiling.spent, u64::max)
    }

    /// The search with the least work of those that are owed a turn.
    fn most_behind(&self, allowance: u64) -> Option<usize> {
        let leader = &self.runners[self.leading()];
        let is_owed = |runner: &Runner| {
            let nearness = (leader.remaining / runner.remaining).min(1.0).sqrt();
            let trust = runner.contender.trust();
            let earned =
                trust.sure_share.max(nearness * trust.trailing_share) * leader.spent as f64;
            runner.spent + TURN <= allowance.max(earned as u64) && !runner.contender.is_spent()
        };
        let owed = (0..self.runners.len()).filter(|&index| is_owed(&self.runners[index]));
        owed.min_by_key(|&index| self.runners[index].spent)
    }

    /// The work spent so far on a bound that may yet be attained. Trials are worth as much.
    fn aspired(&self, best: &Incumbent) -> u64 {
        let is_aspiring = |runner: &&Runner| runner.contender.is_aspiring(best);
        self.runners.iter().filter(is_aspiring).map(|runner| runner.spent).max().unwrap_or(0)
    }

    /// Starts the first search that is waiting and that `budget` can set up.
    fn admit(&mut self, best: &Incumbent, budget: u64, meter: &mut Meter) -> Flow {
        if let Some(place) = self.waiting.iter().position(|&(_, set_up)| set_up <= budget) {
            let contender =
                (self.waiting.remove(place).0.start)(&self.problem, best, budget, meter)?;
            let runner = |contender| Runner { contender, spent: 0, remaining: f64::INFINITY };
            self.runners.extend(contender.map(runner));
        }
        Ok(())
    }
}

impl Resume for Race {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        let end = meter.work().saturating_add(work);
        loop {
            let is_finished = self.turn(best, end.saturating_sub(meter.work()), meter)?;
            if is_finished || meter.work() >= end {
                return Ok(is_finished);
            }
        }
    }

    fn upper_bound(&self) -> Weight {
        let bounds = self.runners.iter().map(|runner| runner.contender.upper_bound());
        bounds.fold(self.ceiling.upper_bound(), Weight::min)
    }

    fn algorithm(&self) -> &'static str {
        self.runners[self.leading()].contender.algorithm()
    }

    /// Those of the leader. While the race is open they each get a race again, unless the usual
    /// winner is near the lead, and soon done.
    fn remains(&self, best: &Incumbent) -> Option<Vec<Task>> {
        let (usual, leader) = (&self.runners[0], &self.runners[self.leading()]);
        let is_clear = 2 * leader.spent >= self.runners.iter().map(|runner| runner.spent).sum();
        if !is_clear && usual.remaining < SHORT_SEARCH.min(NEAR_THE_LEAD * leader.remaining) {
            return usual.contender.remains(best);
        }
        let mut tasks = leader.contender.remains(best)?;
        tasks.iter_mut().for_each(|task| task.is_plain &= is_clear);
        Some(tasks)
    }

    fn remaining(&self) -> f64 {
        self.runners[self.leading()].remaining
    }
}

impl Runner {
    /// Searches for about `work` more, and says whether `best` is now proven.
    fn advance(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        meter.poll()?;
        let before = meter.monitor().work();
        self.contender.run(best, work, meter)?;
        meter.poll()?;
        self.spent += meter.monitor().work() - before;
        let forecast = self.contender.forecast(best, self.spent);
        let least = LEAST_FORECAST * self.spent as f64 + 1.0;
        self.remaining = forecast.map_or(0.0, |work| work.max(least));
        Ok(forecast.is_none())
    }
}
