//! Each algorithm that can, as jobs, which are paused, split and merged again.

use std::time::Duration;

use anyhow::Result;
use cliques::internal::{Feature, Refusal};
use cliques::{Aim, Algorithm, Graph, Job, Options, Question, Search, Vertex};

use super::answer::Answer;
use super::ask::{Ask, Topic};
use super::solver::{Setting, Solver, of_best, of_counts, options, search};
use super::truth::MOST_CLIQUES;

/// The work of a job before each split, from the first on.
const STINTS: [u64; 2] = [0, 3_000];

const SHARES: usize = 2;

/// What jobs cannot be asked goes to the plain search.
pub(super) struct Jobs {
    algorithm: Algorithm,
    name: String,
}

impl Jobs {
    /// `None` for an algorithm that runs no jobs.
    pub(super) fn of(algorithm: Algorithm) -> Option<Jobs> {
        Refusal::check(&[Feature::Part, Feature::Algorithm(algorithm)]).ok()?;
        Some(Jobs { algorithm, name: format!("{algorithm}-jobs") })
    }
}

impl Solver for Jobs {
    fn name(&self) -> &str {
        &self.name
    }

    fn answers(&self, question: Question) -> bool {
        self.algorithm.answers(question)
    }

    fn solve(
        &self,
        graph: &Graph,
        ask: &Ask,
        setting: Setting,
        patience: Duration,
    ) -> Result<Answer> {
        let plainly = || self.algorithm.solve(graph, ask, setting, patience);
        let aim = match ask.topic {
            _ if ask.limit.is_some() || ask.cut.is_some() => return plainly(),
            Topic::Maximum | Topic::Optima => Aim::Maximum,
            Topic::List(_) => Aim::List(ask.query()),
            Topic::Count(_) => Aim::Count(ask.query()),
            Topic::PerVertex(_) => Aim::CountPerVertex(ask.query()),
        };
        let complement = ask.is_complemented.then(|| graph.complement()).transpose()?;
        let options = options(graph, ask, setting, patience).without_vertices().started();
        let search = search(complement.as_ref().unwrap_or(graph), ask).algorithm(self.algorithm);
        let search = search.options(options.clone());
        let mut job = search.job(aim)?;
        let mut runner = Runner { search, options, aim, cliques: Vec::new() };
        runner.finish(&mut job, &STINTS)?;
        if ask.topic == Topic::Optima && job.is_finished() {
            runner.search.turn_to_optima(&mut job)?;
            runner.aim = Aim::Optima;
            runner.finish(&mut job, &STINTS)?;
        }
        runner.cliques.sort_unstable();
        let (cliques, status) = (
            runner.cliques,
            if runner.aim == Aim::Maximum { job.best().status } else { job.status() },
        );
        Ok(match aim {
            _ if cliques.len() > MOST_CLIQUES => return plainly(),
            Aim::Maximum => Answer { cliques, status, ..of_best(job.best()) },
            Aim::List(_) => Answer { cliques, ..Answer::empty(status) },
            _ => of_counts(job.counts()),
        })
    }
}

struct Runner<'g> {
    search: Search<'g>,
    options: Options,
    aim: Aim,
    cliques: Vec<Vec<Vertex>>,
}

impl Runner<'_> {
    fn finish(&mut self, job: &mut Job, stints: &[u64]) -> Result<()> {
        let options =
            stints.first().copied().into_iter().fold(self.options.clone(), Options::budget);
        let search = self.search.clone().options(options);
        if let Aim::List(_) | Aim::Optima = self.aim {
            let folded =
                search.run_listing(job, Vec::new, |all, clique| all.push(clique.to_vec()))?;
            self.cliques.extend(folded.states.into_iter().flatten());
        } else {
            search.run(job)?;
        }
        if let [_, later @ ..] = stints
            && !job.is_finished()
        {
            for mut share in self.search.split(job, SHARES)? {
                self.finish(&mut share, later)?;
                job.merge(share)?;
            }
            // Only the time limit leaves a share unfinished, and the whole should end for that reason.
            self.finish(job, &[])?;
        }
        Ok(())
    }
}
