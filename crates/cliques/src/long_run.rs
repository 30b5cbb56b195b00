//! A job that is one part of a search, or is kept in a checkpoint, or both.

use std::fmt;
use std::ops::ControlFlow;
use std::time::Duration;

use clique_auto::LARGE_TASK;
use clique_core::internal::digest;

use crate::search::pipeline::Saving;
use crate::{Aim, Checkpoint, CheckpointError, Error, Job, Saved, Search, Vertex};

/// One of the parts of a search.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    /// From 1.
    pub number: usize,
    /// The number of parts.
    pub count: usize,
}

impl fmt::Display for Part {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}/{}", self.number, self.count)
    }
}

/// How a long search is run.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The part to do, if not the whole.
    pub part: Option<Part>,
    /// A digest of what else the parts must share, such as the names of the vertices.
    pub names: u64,
    /// Where the job is kept.
    pub checkpoint: Option<Checkpoint>,
    /// The time between two savings.
    pub interval: Duration,
}

/// A job under a [`Plan`].
#[derive(Debug)]
pub struct LongRun {
    /// What has been found, and what is left.
    pub job: Job,
    /// The length of the output that goes with the job.
    pub position: u64,
    /// For a part, a digest of its search and its split, unless its checkpoint is too old to say.
    pub split: Option<u64>,
    /// Whether it goes on from a checkpoint.
    pub is_resumed: bool,
    plan: Plan,
    /// The [`progress`] of the job when this run began.
    began_at: u64,
}

/// A digest of what a job has left and has found.
fn progress(job: &Job) -> u64 {
    digest([job.signature(), job.weight, job.listed, (job.aim == Aim::Optima).into()])
}

/// Why a [`LongRun`] failed.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each is explained by its message")]
pub enum LongRunError {
    #[error(transparent)]
    Search(#[from] Error),
    #[error(transparent)]
    Checkpoint(#[from] CheckpointError),
}

impl LongRun {
    /// Takes the plan's part of the `whole` job, or goes on from the checkpoint if there is one.
    /// Otherwise it makes one, so that a bad path fails now.
    ///
    /// A search for every optimum begins as a maximum search, which each part does in whole.
    pub fn begin(search: &Search, mut whole: Job, plan: Plan) -> Result<LongRun, LongRunError> {
        let saved = plan.checkpoint.as_ref().map(|file| file.load(&whole)).transpose()?.flatten();
        if let Some(Saved { job, position, mut split }) = saved {
            // A count of a small graph is still split as it was before checkpoints had the digest.
            let is_small = whole.tasks.iter().all(|task| task.candidates.len() <= LARGE_TASK);
            let is_count = matches!(job.aim, Aim::Count(_) | Aim::CountPerVertex(_));
            if split.is_none() && is_count && is_small {
                split = plan.split(search, &mut whole)?;
            }
            let began_at = progress(&job);
            return Ok(LongRun { job, position, split, is_resumed: true, plan, began_at });
        }
        let mut split = None;
        match whole.aim {
            Aim::Optima => whole.aim = Aim::Maximum,
            _ => split = plan.split(search, &mut whole)?,
        }
        plan.save(&whole, 0, split)?;
        let began_at = progress(&whole);
        Ok(LongRun { job: whole, position: 0, split, is_resumed: false, plan, began_at })
    }

    /// Whether its checkpoint is no further than before, so that runs as short as this may never end.
    pub fn has_stalled(&self) -> bool {
        let is_open = self.plan.checkpoint.is_some() && !self.job.is_finished();
        is_open && progress(&self.job) == self.began_at
    }

    /// Runs a maximum search or a count, to its end or to a limit. A disk that is full for a while is no
    /// reason to give up days of work, so a saving that fails only goes to `report`, as does one that
    /// succeeds.
    pub fn answer(
        &mut self,
        search: &Search,
        mut report: impl FnMut(Result<(), CheckpointError>),
    ) -> Result<(), Error> {
        let LongRun { job, split, plan, .. } = self;
        search.run_saving(job, plan.interval(), |job| {
            report(plan.save(job, 0, *split));
            ControlFlow::Continue(())
        })?;
        report(if job.is_finished() { Ok(()) } else { plan.save(job, 0, *split) });
        Ok(())
    }

    /// Proves the optimum, unless that is done, and makes this the job of listing its part of the optima.
    /// Says whether it came so far.
    pub fn reach_optima(
        &mut self,
        search: &Search,
        report: impl FnMut(Result<(), CheckpointError>),
    ) -> Result<bool, LongRunError> {
        if self.job.aim == Aim::Maximum {
            self.answer(search, report)?;
            if self.job.is_finished() {
                search.turn_to_optima(&mut self.job)?;
                self.split = self.plan.split(search, &mut self.job)?;
                self.plan.save(&self.job, 0, self.split)?;
            }
        }
        Ok(self.job.aim == Aim::Optima)
    }

    /// Runs a listing, to its end or to a limit. Before each saving, `secure` puts the cliques so far on
    /// the disk, and returns their length.
    pub fn list<E: From<Error> + From<CheckpointError>>(
        &mut self,
        search: &Search,
        visit: impl Fn(&[Vertex]) + Sync,
        mut secure: impl FnMut() -> Result<u64, E>,
    ) -> Result<(), E> {
        let (LongRun { job, split, plan, .. }, mut outcome) = (self, Ok(()));
        let mut keep = |job: &Job| Ok(plan.save(job, secure()?, *split)?);
        let save = &mut |job: &Job| {
            outcome = keep(job);
            if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let saving = Saving { interval: plan.interval(), save };
        search.run_listing_saving(job, || (), |(), clique| visit(clique), saving)?;
        outcome.and_then(|()| keep(job))
    }
}

impl Plan {
    /// Replaces `job` by its part, if the plan has one, and returns the digest of the split.
    fn split(&self, search: &Search, job: &mut Job) -> Result<Option<u64>, Error> {
        let Some(Part { number, count }) = self.part else { return Ok(None) };
        let mut parts = search.split(job, count)?;
        let digest = digest(parts.iter().map(Job::signature).chain([self.names]));
        *job = parts.swap_remove(number - 1);
        Ok(Some(digest))
    }

    fn interval(&self) -> Duration {
        if self.checkpoint.is_some() { self.interval } else { Duration::MAX }
    }

    fn save(&self, job: &Job, position: u64, split: Option<u64>) -> Result<(), CheckpointError> {
        self.checkpoint.iter().try_for_each(|file| file.save_part(job, position, split))
    }
}
