//! Parts of a problem whose best weights add up. They take turns, so that each has a good answer if
//! the search is cut short.

use std::collections::VecDeque;

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Vertex, Weight};

use super::goal::{Goal, Incumbent};

/// The work of a part's first turn: enough to finish most.
const FIRST_TURN: u64 = 1_000_000;

/// The work of the longest turn, which keeps reports of progress fresh.
const LONGEST_TURN: u64 = 200_000_000;

/// The tasks of a part are not used if they would repeat more vertices than this from outside it.
const MAX_ENTRIES: usize = 1 << 23;

/// An exact search that can be run a slice at a time.
pub trait Resume {
    /// Searches for about `work` more, for answers that beat `best`, and offers it each. Says
    /// whether none is left. After that, or a halt, it is not run again.
    fn run(&mut self, best: &Incumbent, work: u64, meter: &mut Meter) -> Flow<bool>;

    /// A weight that no answer passes, unless that answer does not beat the best one.
    fn upper_bound(&self) -> Weight;

    /// Tasks that between them have a best answer, unless `best` is one. `None` stands for the whole.
    fn remains(&self, best: &Incumbent) -> Option<Vec<Task>>;

    /// A forecast of the work that is left, or 0 for want of one.
    fn remaining(&self) -> f64 {
        0.0
    }

    /// The name of the algorithm that is at work.
    fn algorithm(&self) -> &'static str;
}

/// How a problem was split.
pub trait Parts {
    /// The search of one part.
    type Search: Resume;

    /// Sets up the search of a part, when its first turn has come.
    fn start(&mut self, part: usize, best: &Incumbent, meter: &mut Meter) -> Flow<Self::Search>;

    /// The vertex of the whole that each vertex of `part` is, or stands for.
    fn members(&self, part: usize) -> &[Vertex];

    /// The vertices in no part that an answer with `held` may need.
    fn outsiders(&self, _held: &[Vertex]) -> Vec<Vertex> {
        Vec::new()
    }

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

    /// The answers of the finished parts are held. Tasks cannot tell of several parts at once, so
    /// only the last to be open is split.
    fn remains(&self, _: &Incumbent) -> Option<Vec<Task>> {
        let mut is_open = vec![false; self.standings.len()];
        self.queue.iter().for_each(|open| is_open[open.part] = true);
        let mut settled = Vec::new();
        for part in (0..is_open.len()).filter(|&part| !is_open[part]) {
            let members = self.parts.members(part);
            settled.extend(self.standings[part].best.clique().iter().map(|&v| members[v as usize]));
        }
        let last = self.queue.front().filter(|_| self.queue.len() == 1);
        let inner = last.and_then(|open| {
            let tasks = open.search.as_ref()?.remains(&self.standings[open.part].best)?;
            let size = settled.len() + self.parts.outsiders(&settled).len();
            (tasks.len() * size <= MAX_ENTRIES).then_some((open.part, tasks))
        });
        let tasks = match inner {
            Some((part, tasks)) => tasks
                .into_iter()
                .map(|task| task.lifted(&settled, self.parts.members(part)))
                .collect(),
            None => {
                let open = self.queue.iter().flat_map(|open| self.parts.members(open.part));
                vec![Task::new(settled, open.copied().collect())]
            }
        };
        let widened = tasks.into_iter().map(|mut task: Task| {
            let outsiders = self.parts.outsiders(&task.held);
            task.is_plain &= outsiders.is_empty();
            task.first_root += if task.first_root > 0 { outsiders.len() } else { 0 };
            task.candidates.splice(..0, outsiders);
            task
        });
        Some(widened.collect())
    }

    fn remaining(&self) -> f64 {
        self.open().flatten().map(Resume::remaining).sum()
    }

    fn upper_bound(&self) -> Weight {
        self.bound
    }

    fn algorithm(&self) -> &'static str {
        self.algorithm
    }
}
