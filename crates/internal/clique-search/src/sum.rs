//! Parts of a problem whose best weights add up. They take turns, so that each has a good answer if
//! the search is cut short.

use std::collections::VecDeque;

use clique_core::internal::{Flow, Meter, Task};
use clique_core::{Vertex, Weight};

use crate::goal::{Goal, Incumbent};
use crate::resumable::{Outlook, Resumable, Runner, Trust};

/// The work of a part's first turn: enough to finish most.
const FIRST_TURN: u64 = 1_000_000;

/// The work of the longest turn, so that no part waits long for its next.
const LONGEST_TURN: u64 = 200_000_000;

/// The tasks of a part are not used if they would repeat more vertices than this from outside it.
const MAX_ENTRIES: usize = 1 << 23;

/// How a problem was split.
pub trait Parts: Send {
    /// Sets up the search of a part, when its first turn has come.
    fn start(&self, part: usize, goal: &dyn Goal, meter: &mut Meter) -> Flow<Box<dyn Resumable>>;

    /// The vertex of the whole that each vertex of `part` is, or stands for.
    fn members(&self, part: usize) -> &[Vertex];

    /// The vertices in no part that an answer with `held` may need.
    fn outsiders(&self, _held: &[Vertex]) -> Vec<Vertex> {
        Vec::new()
    }

    /// Offers `goal` the answer that a `set` of members makes, which has an answer of each part.
    fn join(&mut self, set: Vec<Vertex>, goal: &dyn Goal, meter: &mut Meter);
}

/// What is known of a part.
#[derive(Debug)]
pub struct Summand {
    /// Its best answer so far.
    pub best: Incumbent,
    /// No answer is heavier.
    pub bound: Weight,
}

/// The search of all the parts.
#[allow(missing_debug_implementations, reason = "it holds searches behind pointers")]
pub struct Sum<P> {
    parts: P,
    summands: Vec<Summand>,
    /// The unfinished parts, by whose turn it is.
    queue: VecDeque<Open>,
    /// The bounds of the parts, and the weight that is in none.
    bound: Weight,
    /// Whether a part has a better answer than the goal was last offered.
    has_improved: bool,
    name: &'static str,
}

struct Open {
    part: usize,
    runner: Option<Runner>,
}

impl<P: Parts> Sum<P> {
    /// Every answer has `certain` weight outside the parts. It has this `name` until one has run.
    pub fn new(parts: P, summands: Vec<Summand>, certain: Weight, name: &'static str) -> Self {
        let open = (0..summands.len()).filter(|&at| summands[at].best.floor() < summands[at].bound);
        let queue = open.map(|part| Open { part, runner: None }).collect();
        let bound = certain + summands.iter().map(|summand| summand.bound).sum::<Weight>();
        Sum { parts, summands, queue, bound, has_improved: true, name }
    }

    /// The number of parts that are not finished.
    pub fn open_count(&self) -> usize {
        self.queue.len()
    }

    /// Gives the next part a turn.
    fn turn(&mut self, whole: &dyn Goal, meter: &mut Meter) -> Flow {
        let Some(Open { part, runner }) = self.queue.front_mut() else { return Ok(()) };
        let Summand { best, bound } = &mut self.summands[*part];
        let others = self.bound - *bound;
        best.raise_floor(whole.floor().saturating_sub(others));
        let floor = best.floor();
        self.has_improved |= runner.is_none();
        let runner = match runner {
            Some(runner) => runner,
            None => runner.insert(Runner::new(self.parts.start(*part, best, meter)?)),
        };
        let outlook =
            runner.run(best, runner.standing.spent.clamp(FIRST_TURN, LONGEST_TURN), meter);
        let left = if outlook == Ok(Outlook::Done) { 0 } else { runner.search.upper_bound() };
        *bound = left.max(best.floor()).min(*bound);
        (self.bound, self.name) = (others + *bound, runner.search.name());
        self.has_improved |= best.floor() > floor;
        if best.floor() < *bound {
            self.queue.rotate_left(1);
        } else {
            self.queue.pop_front();
        }
        outlook.map(drop)
    }

    /// Gives each part a turn, unless the slice ends first.
    fn round(&mut self, whole: &dyn Goal, meter: &mut Meter) -> Flow {
        for _ in 0..self.queue.len() {
            self.turn(whole, meter)?;
            if self.bound <= whole.floor() || meter.is_slice_over()? {
                break;
            }
        }
        Ok(())
    }

    /// The best answers of `parts`, as vertices of the whole.
    fn answers(&self, parts: impl Iterator<Item = usize>) -> Vec<Vertex> {
        let answer = |part: usize| {
            let (answer, members) = (self.summands[part].best.clique(), self.parts.members(part));
            answer.into_iter().map(|vertex| members[vertex as usize])
        };
        parts.flat_map(answer).collect()
    }
}

impl<P: Parts> Resumable for Sum<P> {
    fn name(&self) -> &'static str {
        self.name
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        let flow = if self.bound > goal.floor() { self.round(goal, meter) } else { Ok(()) };
        if std::mem::take(&mut self.has_improved) {
            self.parts.join(self.answers(0..self.summands.len()), goal, meter);
        }
        if self.queue.is_empty() || self.bound <= goal.floor() {
            return Ok(Outlook::Done);
        }
        // A part without a forecast is taken to need as much as all have had.
        let left = |open: &Open| open.runner.as_ref()?.standing.estimated_work_left();
        let work = self.queue.iter().map(|open| left(open).unwrap_or(meter.work() as f64)).sum();
        flow.map(|()| Outlook::Needs(work, Trust::Rough))
    }

    fn upper_bound(&self) -> Weight {
        self.bound
    }

    /// The answers of the finished parts are held. Tasks cannot tell of several parts at once, so
    /// only the last to be open is split.
    fn open_tasks(&self, _: &dyn Goal) -> Option<Vec<Task>> {
        let mut is_open = vec![false; self.summands.len()];
        self.queue.iter().for_each(|open| is_open[open.part] = true);
        let settled = self.answers((0..is_open.len()).filter(|&part| !is_open[part]));
        let last = self.queue.front().filter(|_| self.queue.len() == 1);
        let of_last = last.and_then(|Open { part, runner }| {
            let tasks = runner.as_ref()?.search.open_tasks(&self.summands[*part].best)?;
            let size = settled.len() + self.parts.outsiders(&settled).len();
            let lift = |task: Task| task.lifted(&settled, self.parts.members(*part));
            (tasks.len() * size <= MAX_ENTRIES).then(|| tasks.into_iter().map(lift).collect())
        });
        let tasks: Vec<Task> = of_last.unwrap_or_else(|| {
            let open = self.queue.iter().flat_map(|open| self.parts.members(open.part));
            vec![Task::new(settled, open.copied().collect())]
        });
        let widen = |task: Task| {
            let outsiders = self.parts.outsiders(&task.held);
            task.widened(&outsiders)
        };
        Some(tasks.into_iter().map(widen).collect())
    }
}
