//! Who runs next, as a function of the standings.
//!
//! The search with the least work left *leads*, and runs. Each other one is kept up to its share,
//! which is mostly a *trial*: a little work beside the leader's forecast. So an easy graph pays next
//! to nothing for the trials, and a graph on which the leader looks hopeless gets all in equal shares.

use std::ops::RangeInclusive;

use crate::resumable::{Outlook, Share, Standing, Trust};

/// The shortest turn: long enough to make the cost of starting one small.
const TURN: u64 = 60_000;

/// A turn adds one part in this many to a search's work, so a race has few turns, and a wrong
/// leader runs on for little.
const TURN_GROWTH: u64 = 4;

/// A trial is the leader's whole work to this power: 1% of a search of 0.1 s, and less of a longer one.
const TRIAL_POWER: f64 = 0.75;

/// Whatever the forecasts, an entry is set up once that costs one part in this many of the most work
/// that a search has had.
const SET_UP_SHARE: u64 = 32;

/// The last vertices can be the hardest, so a firm forecast counts as at least this share of the work so far.
const LEAST_FIRM_FORECAST: f64 = 0.125;

/// A forecast that is not firm counts as at least this share of the work so far.
/// Branch and reduce can seem near its end for long.
const LEAST_ROUGH_FORECAST: f64 = 0.5;

/// A near tie goes to a firm forecast: any other must be better by this factor to lead.
const CHALLENGE: f64 = 1.5;

/// Where its own forecast or the leader's is rough, a search gets up to this share of the leader's
/// work, by how near the two are.
/// Östergård's search wins so on weighted codes.
const ROUGH_SHARE: f64 = 0.25;

/// The upper bound is left to the exact searches until one has done this much: few are stopped sooner.
const BOUNDING_START: u64 = 200_000_000;

/// An upper bound of so many times the best clique may hide a planted one, as in the `san` graphs.
/// An aim between the two soon finds it, so bounding then starts at once.
const PLANTED_GAP: RangeInclusive<f64> = 1.5..=2.0;

/// The last two thirds of a time limit go to the upper bound if the proof needs this many times as long.
const GIVE_UP_RATIO: f64 = 2.0;

/// All that the choice depends on.
#[derive(Clone, Copy, Debug)]
pub(super) struct Standings<'a> {
    pub(super) runners: &'a [Standing],
    /// The cost of setting up each entry that is waiting.
    pub(super) costs: &'a [u64],
    pub(super) threads: usize,
    /// The upper bound over the best weight.
    pub(super) gap: f64,
    /// Under a time limit, the work of the whole search so far, and what there is time for.
    pub(super) work_done_and_left: Option<[u64; 2]>,
}

/// What a race does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Next {
    /// Sets up the waiting entry at this index.
    Admit(usize),
    /// Gives a search a slice.
    Run { runner: usize, work: u64 },
    /// No search can finish, and none is waiting.
    Nothing,
}

/// The search with the least work left, if any is trying to finish.
pub(super) fn leader(runners: &[Standing]) -> Option<usize> {
    let score = |runner: &Standing| {
        let is_rough = matches!(runner.outlook, Some(Outlook::Needs(..))) && !is_firm(runner);
        Some(work_left(runner)? * if is_rough { CHALLENGE } else { 1.0 })
    };
    let scores = (0..runners.len()).filter_map(|index| Some((index, score(&runners[index])?)));
    scores.min_by(|first, second| first.1.total_cmp(&second.1)).map(|(index, _)| index)
}

fn is_firm(runner: &Standing) -> bool {
    matches!(runner.outlook, Some(Outlook::Done | Outlook::Needs(_, Trust::Firm | Trust::Aspiring)))
}

fn work_left(runner: &Standing) -> Option<f64> {
    let least = if is_firm(runner) { LEAST_FIRM_FORECAST } else { LEAST_ROUGH_FORECAST };
    let work = runner.estimated_work_left()?;
    Some(if runner.outlook == Some(Outlook::Done) {
        0.0
    } else {
        work.max(least * runner.spent as f64)
    })
}

impl Standings<'_> {
    pub(super) fn next(&self) -> Next {
        let turn = |runner: usize| Next::Run {
            runner,
            work: TURN.max(self.runners[runner].spent / TURN_GROWTH),
        };
        let is_opening =
            |it: &Standing| matches!(it.outlook, None | Some(Outlook::Wants(Share::All)));
        if let Some(runner) = self.runners.iter().position(is_opening) {
            return turn(runner);
        }
        let Some(leading) = leader(self.runners) else {
            let cheapest = (0..self.costs.len()).min_by_key(|&index| self.costs[index]);
            return cheapest.map_or(Next::Nothing, Next::Admit);
        };
        let leader = &self.runners[leading];
        let trial = self.trial(leader);
        let is_owed = |&index: &usize| {
            self.runners[index].spent + TURN <= self.due(&self.runners[index], leader, trial)
        };
        let owed = || (0..self.runners.len()).filter(is_owed);
        let wants =
            |index: usize, share| self.runners[index].outlook == Some(Outlook::Wants(share));
        let bounding = (0..self.runners.len()).find(|&index| wants(index, Share::Bounding));
        let budget = trial.max(self.aspired()).max(self.most_spent() / SET_UP_SHARE);

        // A better clique helps every search, so the local search comes first.
        if let Some(runner) = owed().find(|&index| is_local_search(&self.runners[index])) {
            turn(runner)
        } else if let Some((runner, work)) = bounding.zip(self.time_to_spare(leader)) {
            Next::Run { runner, work }
        } else if let Some(runner) = bounding.filter(is_owed) {
            Next::Run { runner, work: trial }
        } else if let Some(entry) = self.costs.iter().position(|&cost| cost <= budget) {
            Next::Admit(entry)
        } else {
            turn(owed().min_by_key(|&index| self.runners[index].spent).unwrap_or(leading))
        }
    }

    /// The work that a trial is worth by now. It is never more than some search has had. Trials
    /// mostly run on one thread, so it follows from the leader's time and not from its work.
    fn trial(&self, leader: &Standing) -> u64 {
        let total = leader.spent as f64 + work_left(leader).unwrap_or(0.0);
        self.most_spent().min(libm::pow(total / self.threads as f64, TRIAL_POWER) as u64)
    }

    /// The work that `runner` should have had by now.
    fn due(&self, runner: &Standing, leader: &Standing, trial: u64) -> u64 {
        let is_leader_rough = matches!(leader.outlook, Some(Outlook::Needs(_, Trust::Rough)));
        let of_leader = |share: f64| (share * leader.spent as f64) as u64;
        match runner.outlook {
            Some(Outlook::Needs(_, Trust::None)) => trial.max(leader.spent),
            Some(Outlook::Needs(work, trust)) if trust == Trust::Rough || is_leader_rough => {
                let nearness = (work_left(leader).unwrap_or(0.0) / work).min(1.0).sqrt();
                trial.max(of_leader(nearness * ROUGH_SHARE))
            }
            Some(Outlook::Wants(Share::LocalSearch(trials))) => {
                (trials * trial.max(self.aspired() / 2) as f64) as u64
            }
            Some(Outlook::Wants(Share::OfLeader(share))) => of_leader(share),
            Some(Outlook::Wants(Share::Bounding)) if !self.is_worth_bounding() => 0,
            Some(Outlook::Retired) => 0,
            _ => trial,
        }
    }

    fn is_worth_bounding(&self) -> bool {
        self.most_spent() >= BOUNDING_START || PLANTED_GAP.contains(&self.gap)
    }

    /// The work that there is still time for, if that is of no use to the proof.
    fn time_to_spare(&self, leader: &Standing) -> Option<u64> {
        let ([done, left], outlook) = self.work_done_and_left.zip(leader.outlook)?;
        let Outlook::Needs(work, Trust::Firm) = outlook else { return None };
        let is_hopeless = work > GIVE_UP_RATIO * left as f64 && self.aspired() == 0;
        (is_hopeless && left / 2 < done && self.is_worth_bounding()).then_some(left)
    }

    fn most_spent(&self) -> u64 {
        let others = self.runners.iter().filter(|runner| !is_local_search(runner));
        others.map(|runner| runner.spent).max().unwrap_or(0)
    }

    /// The most work spent on a bound that may yet be attained. Such a graph looks built rather than
    /// random, so forecasts mean little, and other searches are worth as much.
    fn aspired(&self) -> u64 {
        let is_aspiring =
            |it: &&Standing| matches!(it.outlook, Some(Outlook::Needs(_, Trust::Aspiring)));
        self.runners.iter().filter(is_aspiring).map(|runner| runner.spent).max().unwrap_or(0)
    }
}

fn is_local_search(runner: &Standing) -> bool {
    matches!(runner.outlook, Some(Outlook::Wants(Share::LocalSearch(_))))
}

#[cfg(test)]
mod tests {
    use super::Next::{Admit, Nothing};
    use super::Outlook::{Needs, Retired, Wants};
    use super::Share::{All, Bounding, Lead, LocalSearch, OfLeader, Trial};
    use super::Trust::{Aspiring, Firm, Rough};
    use super::*;

    const M: u64 = 1_000_000;

    const QUIET: Standings =
        Standings { runners: &[], costs: &[], threads: 1, gap: 3.0, work_done_and_left: None };

    /// Its whole work is 10^8, so a trial is worth just under 10^6.
    const LEADER: (u64, Outlook) = (40 * M, Needs(6e7, Firm));

    const HOPELESS: (u64, Outlook) = (400 * M, Needs(1e20, Firm));

    /// What it shows, the work and outlook of each runner, the rest of the standings, and the choice.
    type Case<'a> = (&'a str, &'a [(u64, Outlook)], Standings<'a>, Next);

    fn run(runner: usize, work: u64) -> Next {
        Next::Run { runner, work }
    }

    #[test]
    fn the_next_step_follows_from_the_standings() {
        let costs = |costs| Standings { costs, ..QUIET };
        let timed = |done, left| Standings { work_done_and_left: Some([done, left]), ..QUIET };
        let (planted, threaded) =
            (Standings { gap: 1.7, ..QUIET }, Standings { threads: 16, ..QUIET });
        let (bounder, behind) = ((400 * M, Wants(Bounding)), (M / 2, Needs(1e12, Firm)));
        #[rustfmt::skip]
        let cases: &[Case] = &[
            ("the cheapest entry starts", &[], costs(&[9, 5, 5]), Admit(1)),
            ("a guesser cannot lead", &[(M, Wants(LocalSearch(4.0)))], costs(&[900 * M]), Admit(0)),
            ("an opening holds back the entries", &[(9, Wants(All))], costs(&[0]), run(0, TURN)),
            ("nobody can finish", &[(M, Retired)], QUIET, Nothing),
            ("a turn grows with the work", &[LEADER], QUIET, run(0, 10 * M)),
            ("a turn has a least length", &[(9, Needs(9.0, Firm))], QUIET, run(0, TURN)),
            ("the first affordable entry joins", &[LEADER], costs(&[2 * M, M / 2, 9]), Admit(1)),
            ("a dear entry joins a long search", &[LEADER], costs(&[M + M / 5]), Admit(0)),
            ("a dearer one waits", &[LEADER], costs(&[2 * M]), run(0, 10 * M)),
            ("an aspirant pays for it", &[(40 * M, Needs(6e7, Aspiring))], costs(&[30 * M]), Admit(0)),
            ("a trial is owed", &[LEADER, behind], QUIET, run(1, M / 8)),
            ("less so on many threads", &[LEADER, behind], threaded, run(0, 10 * M)),
            ("the furthest behind goes first", &[LEADER, behind, (9, Wants(Trial))], QUIET, run(2, TURN)),
            ("a trial that is paid waits", &[LEADER, (M, Needs(1e12, Firm))], QUIET, run(0, 10 * M)),
            ("hopeless searches share alike", &[HOPELESS, (300 * M, Needs(1e22, Firm))], QUIET, run(1, 75 * M)),
            ("a near tie goes to the firm one", &[LEADER, (10 * M, Needs(5e7, Rough))], QUIET, run(0, 10 * M)),
            ("a better forecast takes the lead", &[LEADER, (M, Needs(3e7, Firm))], QUIET, run(1, M / 4)),
            ("a forecast has a floor", &[(40 * M, Needs(1.0, Firm)), (M, Needs(3e6, Firm))], QUIET, run(1, M / 4)),
            ("a rough one has a higher floor", &[(40 * M, Needs(1.0, Rough)), (M, Needs(25e6, Firm))], QUIET, run(1, M / 4)),
            ("without one, a search leads", &[LEADER, (20 * M, Wants(Lead))], QUIET, run(1, 5 * M)),
            ("but not for ever", &[LEADER, (100 * M, Wants(Lead))], QUIET, run(0, 10 * M)),
            ("a near rough forecast earns more", &[LEADER, (4 * M, Needs(24e7, Rough))], QUIET, run(1, M)),
            ("so does one near a rough leader", &[(40 * M, Needs(6e7, Rough)), (4 * M, Needs(24e7, Firm))], QUIET, run(1, M)),
            ("a far one does not", &[LEADER, (4 * M, Needs(1e12, Rough))], QUIET, run(0, 10 * M)),
            ("one without trust earns as the leader", &[LEADER, (36 * M, Needs(1e30, super::Trust::None))], QUIET, run(1, 9 * M)),
            ("a retired search earns nothing", &[LEADER, (9, Retired)], QUIET, run(0, 10 * M)),
            ("guessing comes first", &[LEADER, behind, (2 * M, Wants(LocalSearch(4.0)))], costs(&[9]), run(2, M / 2)),
            ("it has its limit", &[LEADER, (4 * M, Wants(LocalSearch(4.0)))], QUIET, run(0, 10 * M)),
            ("which an aspirant raises", &[(40 * M, Needs(6e7, Aspiring)), (60 * M, Wants(LocalSearch(4.0)))], QUIET, run(1, 15 * M)),
            ("a helper gets its share", &[LEADER, (100 * M, Wants(OfLeader(3.0)))], QUIET, run(1, 25 * M)),
            ("and no trial besides", &[LEADER, (M / 2, Wants(OfLeader(0.01)))], QUIET, run(0, 10 * M)),
            ("a short race is not bounded", &[LEADER, (9, Wants(Bounding))], QUIET, run(0, 10 * M)),
            ("unless a clique may hide", &[(M, Needs(1e20, Firm)), (9, Wants(Bounding))], planted, run(1, M)),
            ("a long race is", &[HOPELESS, (9, Wants(Bounding))], QUIET, run(1, 400 * M)),
            ("it gets the end of a limit", &[HOPELESS, bounder, behind], timed(800 * M, 999 * M), run(1, 999 * M)),
            ("not the start", &[HOPELESS, bounder], timed(800 * M, 9000 * M), run(0, 100 * M)),
            ("nor on a rough forecast", &[(400 * M, Needs(1e20, Rough)), bounder], timed(800 * M, M), run(0, 100 * M)),
        ];
        for &(case, runners, standings, expected) in cases {
            let standing = |&(spent, outlook)| Standing { spent, outlook: Some(outlook) };
            let runners: Vec<_> = runners.iter().map(standing).collect();
            assert_eq!(Standings { runners: &runners, ..standings }.next(), expected, "{case}");
        }
    }

    #[test]
    fn a_newcomer_runs_at_once() {
        let runners = &[Standing { spent: LEADER.0, outlook: Some(LEADER.1) }, Standing::default()];
        assert_eq!(Standings { runners, costs: &[0], ..QUIET }.next(), run(1, TURN));
    }
}
