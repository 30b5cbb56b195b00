//! Puts the questions about one graph to every algorithm, and judges the answers.

use std::panic::{self, AssertUnwindSafe};
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use cliques::{Error, Graph, Status};

use super::answer::Answer;
use super::ask::{Ask, Cut};
use super::solver::{Setting, Solver};
use super::tally::Tally;
use super::truth::{Census, MOST_CLIQUES};

/// Every algorithm must finish a graph of up to this many vertices, and is taken to hang if it
/// needs longer than [`HANG`]. On a larger one, some are slow by their nature.
const SMALL: usize = 18;
const HANG: Duration = Duration::from_secs(60);

/// A search that brute force can check is worth this many times the usual wait.
const BRUTE_FORCE_PATIENCE: u32 = 4;

/// A graph and its questions.
pub(super) struct Sample {
    pub(super) name: String,
    pub(super) graph: Graph,
    pub(super) asks: Vec<Posed>,
    pub(super) settings: Vec<Setting>,
    /// The time for one search of a graph that is beyond brute force.
    pub(super) patience: Duration,
}

pub(super) struct Posed {
    pub(super) ask: Ask,
    /// The [figure](Answer::figure) that a table or a formula gives.
    pub(super) known: Option<String>,
}

/// One question about one graph, put to one algorithm in one setting.
#[derive(Clone)]
pub(super) struct Trial<'s> {
    pub(super) origin: String,
    pub(super) graph: Graph,
    pub(super) ask: Ask,
    pub(super) known: Option<String>,
    pub(super) setting: Setting,
    pub(super) suspect: &'s dyn Solver,
    /// Whose answer was taken for the truth, where brute force could not give it.
    pub(super) witness: Option<&'s dyn Solver>,
}

/// A wrong answer.
pub(super) struct Fault<'s> {
    pub(super) trial: Trial<'s>,
    pub(super) complaint: anyhow::Error,
}

impl From<Ask> for Posed {
    fn from(ask: Ask) -> Posed {
        Posed { ask, known: None }
    }
}

impl Sample {
    pub(super) fn examine<'s>(
        &self,
        solvers: &[&'s dyn Solver],
        tally: &mut Tally,
    ) -> Result<(), Box<Fault<'s>>> {
        let census = Census::of(&self.graph);
        tally.add_graph(census.is_some());
        for Posed { ask, known } in &self.asks {
            let question = ask.topic.question(self.graph.is_weighted());
            let able: Vec<_> =
                solvers.iter().copied().filter(|solver| solver.answers(question)).collect();
            let Some(&suspect) = able.first() else { continue };
            let (origin, graph, setting) =
                (self.name.clone(), self.graph.clone(), self.settings[0]);
            let (ask, known) = (ask.clone(), known.clone());
            let mut trial = Trial { origin, graph, ask, known, setting, suspect, witness: None };
            let verdict = self.put_to_all(&mut trial, &able, census.as_ref(), tally);
            verdict.map_err(|complaint| Box::new(Fault { trial, complaint }))?;
        }
        Ok(())
    }

    /// Runs `trial` with each of `solvers` in each setting. An error leaves it as it failed.
    fn put_to_all<'s>(
        &self,
        trial: &mut Trial<'s>,
        solvers: &[&'s dyn Solver],
        census: Option<&Census>,
        tally: &mut Tally,
    ) -> Result<()> {
        let (topic, is_weighted) = (trial.ask.topic, self.graph.is_weighted());
        let truth = match census {
            Some(census) => Some(census.answer(&trial.ask)),
            None => trial.call_witness(self.patience)?,
        };
        let Some(truth) = truth else {
            tally.add_answer(trial.suspect.name(), topic, is_weighted, false);
            if trial.known.is_some() {
                tally.skip(&self.name, topic);
            }
            return Ok(());
        };
        for &solver in solvers {
            for &setting in &self.settings {
                (trial.suspect, trial.setting) = (solver, setting);
                let in_time = trial.judge(&truth, self.patience)?;
                tally.add_answer(solver.name(), topic, is_weighted, in_time);
                if !in_time {
                    break;
                }
            }
        }
        (trial.suspect, trial.setting) = (solvers[0], self.settings[0]);
        let Some(known) = &trial.known else { return Ok(()) };
        let figure = truth.figure();
        ensure!(*known == figure, "all give {figure}, and the known answer is {known}");
        Ok(())
    }
}

impl Trial<'_> {
    /// Takes the suspect's answer to the question in full for the truth, if it finishes.
    fn call_witness(&mut self, patience: Duration) -> Result<Option<Answer>> {
        let in_full = Trial { ask: self.ask.in_full(), ..self.clone() };
        let answer = in_full.run(patience).inspect_err(|_| self.ask = in_full.ask.clone())?;
        self.witness = Some(self.suspect);
        Ok(answer.filter(|answer| answer.status == Status::Finished))
    }

    /// Judges one answer, and says whether the search had the time and room that it needed.
    fn judge(&self, truth: &Answer, patience: Duration) -> Result<bool> {
        let (ask, is_large) = (&self.ask, self.graph.vertex_count() > SMALL);
        let patience = match self.witness {
            _ if !is_large => HANG,
            None => patience * BRUTE_FORCE_PATIENCE,
            Some(_) => patience,
        };
        let Some(answer) = self.run(patience)? else { return Ok(false) };
        answer.judge(&self.graph, ask, truth)?;
        let status = answer.status;
        if answer.is_complete(ask) || ask.cut.map(Cut::status) == Some(status) {
            return Ok(true);
        }
        let gave_up = is_large && status == Status::TimedOut || answer.cliques.len() > MOST_CLIQUES;
        ensure!(gave_up, "it ended as {status:?}");
        Ok(false)
    }

    /// `None` if the graph is past a limit that the algorithm states.
    fn run(&self, patience: Duration) -> Result<Option<Answer>> {
        let Trial { graph, ask, setting, suspect, .. } = self;
        let solve = AssertUnwindSafe(|| suspect.solve(graph, ask, *setting, patience));
        let answer = panic::catch_unwind(solve).map_err(|_| anyhow!("it panicked"))?;
        answer.map(Some).or_else(|error| match error.downcast_ref() {
            Some(Error::GraphTooLarge { .. } | Error::WorkspaceFull { .. }) => Ok(None),
            _ => Err(error),
        })
    }
}
