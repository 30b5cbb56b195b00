//! Runs contenders in turn, checks their answers, and takes the median of their times.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::call::Readiness;
use super::contender::{Contender, Side};
use super::report::{Outcome, Timing};

/// A program this quick gets more runs, until they have taken this long or number [`MOST_RUNS`].
const QUICK: Duration = Duration::from_millis(250);
const MOST_RUNS: usize = 25;

#[derive(Debug, clap::Args)]
pub(super) struct Schedule {
    /// Runs of each program on each graph; very quick ones get more
    #[arg(long, value_name = "N", default_value_t = 5)]
    runs: usize,
    /// Start no run, after the first, that would take a program past this much time on one graph
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = crate::seconds)]
    budget: Duration,
    /// End a run after this long, and leave its row unmeasured
    #[arg(long, value_name = "SECONDS", default_value = "180", value_parser = crate::seconds)]
    timeout: Duration,
}

/// Times each contender. If there is no `answer`, the first one given becomes it.
pub(super) fn measure(
    contenders: &[Contender],
    answer: &mut Option<String>,
    schedule: &Schedule,
) -> Result<Vec<Timing>> {
    let mut records: Vec<_> = contenders.iter().map(Record::new).collect();
    while records.iter().any(|record| record.is_due(schedule)) {
        for record in records.iter_mut().filter(|record| record.is_due(schedule)) {
            let started = Instant::now();
            record.failure = record.run(answer, schedule.timeout)?;
            record.spent += started.elapsed();
        }
    }
    Ok(records.into_iter().map(Record::into_timing).collect())
}

/// The runs of one contender so far.
struct Record<'a> {
    contender: &'a Contender,
    times: Vec<f64>,
    start_up_times: Vec<f64>,
    spent: Duration,
    nodes: Option<u64>,
    failure: Option<Outcome>,
}

impl Record<'_> {
    fn new(contender: &Contender) -> Record<'_> {
        let (times, start_up_times, spent) = Default::default();
        Record { contender, times, start_up_times, spent, nodes: None, failure: None }
    }

    fn is_due(&self, schedule: &Schedule) -> bool {
        let runs = self.times.len();
        let wanted = if self.spent < QUICK { MOST_RUNS.max(schedule.runs) } else { schedule.runs };
        let fits = || self.spent + self.spent / runs as u32 <= schedule.budget;
        self.failure.is_none() && (runs == 0 || runs < wanted && fits())
    }

    /// Runs the contender once more. Returns its failure, if it has one.
    fn run(&mut self, expected: &mut Option<String>, timeout: Duration) -> Result<Option<Outcome>> {
        let (call, start_up) = match &self.contender.readiness {
            Readiness::Ready { call, start_up } => (call, start_up),
            Readiness::Absent(reason) => return Ok(Some(Outcome::failed(reason))),
        };
        let run = match self.contender.run(call, timeout)? {
            Ok(run) => run,
            Err(failure) => return Ok(Some(failure)),
        };
        let answer = &run.answer;
        let expected = expected.get_or_insert_with(|| answer.clone());
        if !self.contender.agrees(answer, expected) {
            return Ok(Some(Outcome::failed(format!("wrong answer: {answer}, not {expected}"))));
        }
        self.times.push(run.seconds);
        self.nodes = run.nodes;
        if let Some(start_up) = start_up {
            match self.contender.run(start_up, timeout)? {
                Ok(run) => self.start_up_times.push(run.seconds),
                Err(failure) => return Ok(Some(failure)),
            }
        }
        Ok(None)
    }

    fn into_timing(self) -> Timing {
        let runs = self.times.len();
        let outcome = self.failure.unwrap_or_else(|| {
            match median(self.times) - median(self.start_up_times) {
                seconds if seconds > 0.0 => Outcome::Measured { seconds, runs, nodes: self.nodes },
                _ => Outcome::TooQuick,
            }
        });
        let is_peer = matches!(self.contender.side, Side::Peer { .. });
        Timing { label: self.contender.label.clone(), is_peer, outcome }
    }
}

/// The median, or 0 of nothing.
fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    match times.len() {
        0 => 0.0,
        count => times[(count - 1) / 2].midpoint(times[count / 2]),
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::super::call::{Call, Clock};
    use super::*;

    /// A stand-in for `clique`.
    fn script(text: &str) -> Contender {
        let arguments = vec!["-c".into(), text.into()];
        let call = Call { program: "/bin/sh".into(), arguments, cpu: None };
        let readiness = Readiness::Ready { call, start_up: None };
        Contender { label: String::new(), side: Side::Ours(Clock::Search), readiness }
    }

    #[test]
    fn only_a_right_answer_in_time_is_measured() -> Result<()> {
        let contenders = [
            r#"echo '{"weight": 7, "seconds": 0.25, "nodes": 3}'"#,
            r#"echo '{"weight": 8, "seconds": 0.25}'"#,
            r#"echo '{"weight": 7, "seconds": 0.25}'; exit 3"#,
            "exec sleep 60",
        ];
        let schedule =
            Schedule { runs: 2, budget: Duration::ZERO, timeout: Duration::from_secs(3) };
        let timings = measure(&contenders.map(script), &mut Some("7".into()), &schedule)?;
        let expected = [
            Outcome::Measured { seconds: 0.25, runs: 1, nodes: Some(3) },
            Outcome::failed("wrong answer: 8, not 7"),
            Outcome::failed("no answer, exit status: 3"),
            Outcome::TimedOut { seconds: 3.0 },
        ];
        assert_eq!(Vec::from_iter(timings.into_iter().map(|timing| timing.outcome)), expected);
        Ok(())
    }

    #[test]
    fn slow_programs_get_fewer_runs_and_quick_ones_more() {
        let [budget, timeout] = [Duration::from_secs(10); 2];
        let (schedule, contender) = (Schedule { runs: 5, budget, timeout }, script(""));
        for (milliseconds, expected) in [(30_000, 1), (3000, 3), (500, 5), (25, 10), (1, 25)] {
            let mut record = Record::new(&contender);
            while record.is_due(&schedule) {
                record.times.push(0.0);
                record.spent += Duration::from_millis(milliseconds);
            }
            assert_eq!(record.times.len(), expected, "{milliseconds} ms");
        }
    }

    #[test]
    fn the_median_ignores_an_outlier() {
        assert_eq!(median(vec![9.0, 1.0, 2.0]), 2.0);
        assert_eq!(median(vec![90.0, 1.0, 2.0, 3.0]), 2.5);
    }
}
