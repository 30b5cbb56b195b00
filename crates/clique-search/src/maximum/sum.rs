//! Parts of a problem whose best weights add up. They take turns, so that each has a good answer if
//! the search is cut short.

use std::collections::VecDeque;

use clique_core::internal::{Flow, Meter};
use clique_core::{Vertex, Weight};

use super::goal::{Goal, Incumbent};

/// The work of a part's first turn: enough to finish most.
const FIRST_TURN: u64 = 1_000_000;

/// The work of the longest turn, which keeps reports of progress fresh.
const LONGEST_TURN: u64 = 200_000_000;

/// An exact search that can be run a slice at a time.
pub trait Resume {
    /// Searches for about `work` more, for answers that beat `best`, and offers it each. Says
    /// whether none is left. After that, or a halt, it is not run again.
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool>;

    /// A weight that no answer passes, unless that answer does not beat the best one.
    fn upper_bound(&self) -> Weight;

    /// The name of the algorithm that is at work.
    fn algorithm(&self) -> &'static str;
}

/// How a problem was split.
pub trait Parts {
    /// The search of one part.
    type Search: Resume;

    /// Sets up the search of a part, when its first turn has come.
    fn start(&mut self, part: usize, best: &Incumbent, meter: &mut Meter) -> Flow<Self::Search>;

    /// Offers `best` the answer that one of each part makes.
    fn join(
        &mut self,
        answers: &mut dyn Iterator<Item = Vec<Vertex>>,
        best: &Incumbent,
        meter: &mut Meter,
    );
}

/// What is known of a part.
#[derive(Debug)]
pub struct Standing {
    /// Its best answer so far.
    pub best: Incumbent,
    /// No answer is heavier.
    pub bound: Weight,
}

/// The search of all the parts.
#[derive(Debug)]
pub struct Sum<P: Parts> {
    parts: P,
    standings: Vec<Standing>,
    /// The unfinished parts, by whose turn it is.
    queue: VecDeque<Open<P::Search>>,
    /// The bounds of the parts, and the weight that is in none.
    bound: Weight,
    has_news: bool,
    algorithm: &'static str,
}

#[derive(Debug)]
struct Open<S> {
    part: usize,
    search: Option<Box<S>>,
    spent: u64,
}

impl<P: Parts> Sum<P> {
    /// Every answer has `certain` weight outside the parts. `algorithm` is named until one has run.
    pub fn new(
        parts: P,
        standings: Vec<Standing>,
        certain: Weight,
        algorithm: &'static str,
    ) -> Self {
        let open =
            (0..standings.len()).filter(|&at| standings[at].best.floor() < standings[at].bound);
        let queue = open.map(|part| Open { part, search: None, spent: 0 }).collect();
        let bound = certain + standings.iter().map(|standing| standing.bound).sum::<Weight>();
        Sum { parts, standings, queue, bound, has_news: true, algorithm }
    }

    /// The search of each unfinished part, if it has begun.
    pub fn open(&self) -> impl Iterator<Item = Option<&P::Search>> {
        self.queue.iter().map(|open| open.search.as_deref())
    }

    /// Gives each part a turn, until the work of the whole search reaches `end`.
    fn round(&mut self, whole: &Incumbent, end: u64, meter: &mut Meter) -> Flow {
        for _ in 0..self.queue.len() {
            let Some(mut open) = self.queue.pop_front() else { break };
            let (Standing { best, bound }, began) = (&mut self.standings[open.part], meter.work());
            let others = self.bound - *bound;
            best.raise_floor(whole.floor().saturating_sub(others));
            let floor = best.floor();
            self.has_news |= open.search.is_none();
            let search = match &mut open.search {
                Some(search) => search,
                unstarted => unstarted.insert(Box::new(self.parts.start(open.part, best, meter)?)),
            };
            let turn = open.spent.clamp(FIRST_TURN, LONGEST_TURN).min(end.saturating_sub(began));
            let flow = search.run(best, turn, meter);
            let left = if flow == Ok(true) { 0 } else { search.upper_bound() };
            *bound = left.max(best.floor()).min(*bound);
            (self.bound, self.algorithm) = (others + *bound, search.algorithm());
            self.has_news |= best.floor() > floor;
            if !flow? && best.floor() < *bound {
                self.queue.push_back(Open { spent: open.spent + meter.work() - began, ..open });
            }
            if self.bound <= whole.floor() || meter.work() >= end {
                break;
            }
        }
        Ok(())
    }

    fn report(&mut self, whole: &Incumbent, meter: &mut Meter) {
        if std::mem::take(&mut self.has_news) {
            let mut answers = self.standings.iter().map(|standing| standing.best.clique());
            self.parts.join(&mut answers, whole, meter);
        }
        whole.bound_by(self.bound.max(whole.floor()), meter);
    }
}

impl<P: Parts> Resume for Sum<P> {
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool> {
        let end = meter.work().saturating_add(work);
        loop {
            let flow =
                if self.bound > best.floor() { self.round(best, end, meter) } else { Ok(()) };
            self.report(best, meter);
            flow?;
            let is_finished = self.queue.is_empty() || self.bound <= best.floor();
            if is_finished || meter.work() >= end {
                return Ok(is_finished);
            }
        }
    }

    fn upper_bound(&self) -> Weight {
        self.bound
    }

    fn algorithm(&self) -> &'static str {
        self.algorithm
    }
}
