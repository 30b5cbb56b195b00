//! `--checkpoint` and `--part`: the search as a job.

use std::ops::ControlFlow;

use clique_core::internal::digest;
use clique_formats::GraphFile;
use clique_records::PartTag;
use cliques::{Aim, Algorithm, Checkpoint, Job, Saved, Search};

use crate::args::{LongRunArgs, Searching};
use crate::outcome::{Failure, Outcome};
use crate::session::Session;

/// A job, and where it belongs.
pub(super) struct Run {
    pub(super) job: Job,
    /// The length of the output that goes with it.
    pub(super) written: u64,
    checkpoint: Option<Checkpoint>,
}

impl LongRunArgs {
    pub(super) fn is_wanted(&self) -> bool {
        self.checkpoint.is_some() || self.part.is_some()
    }

    /// Refuses the first of `others` that is given, each with the name of its flag.
    pub(super) fn check(&self, searching: &Searching, others: &[(bool, &str)]) -> Outcome<()> {
        let algorithm = (searching.algorithm != Algorithm::Auto, "algorithm");
        match others.iter().chain([&algorithm]).find(|(is_given, _)| *is_given && self.is_wanted())
        {
            Some((_, flag)) => {
                Err(Failure::Usage(format!("--checkpoint and --part cannot be used with --{flag}")))
            }
            None => Ok(()),
        }
    }

    /// The job of this part, or what the checkpoint has left of it. `spelling` is what else a listing's
    /// lines depend on.
    pub(super) fn begin(
        &self,
        search: &Search,
        aim: Aim,
        file: &GraphFile,
        spelling: &str,
        session: &Session,
    ) -> Outcome<(Run, Option<PartTag>)> {
        let (mut job, mut tag) = (search.job(aim)?, None);
        let names = file.graph().vertices().map(|vertex| digest(file.names().name(vertex).bytes()));
        let names = digest(names.chain([file.scale().places().into()]));
        if let Some(part) = self.part {
            let mut parts = search.split(&mut job, part.count)?;
            let digest = digest(parts.iter().map(Job::signature).chain([names]));
            tag = Some(PartTag {
                part: part.number,
                parts: part.count,
                search: format!("{digest:016x}"),
            });
            job = parts.swap_remove(part.number - 1);
        }
        let part = self.part.map(|part| format!(", part {part}")).unwrap_or_default();
        let context = format!("names {names:016x}{part}{spelling}");
        let checkpoint =
            self.checkpoint.as_ref().map(|path| Checkpoint::new(path).context(context));
        let mut run = Run { job, written: 0, checkpoint };
        if let Some((checkpoint, path)) = run.checkpoint.as_ref().zip(self.checkpoint.as_ref()) {
            match checkpoint.load(&run.job)? {
                Some(Saved { job, position, .. }) => {
                    session.console.say(&format!("going on from {}", path.display()));
                    (run.job, run.written) = (job, position);
                }
                None => checkpoint.save(&run.job, 0)?,
            }
            session.adopt(checkpoint.clone());
        }
        if let Some(part) = self.part {
            session.console.say(&format!("part {part}: what follows is about this part alone"));
        }
        Ok((run, tag))
    }

    /// Runs a maximum search or a count, to its end or until it is stopped.
    pub(super) fn answer(
        &self,
        search: &Search,
        aim: Aim,
        file: &GraphFile,
        session: &Session,
    ) -> Outcome<(Job, Option<PartTag>)> {
        let (mut run, tag) = self.begin(search, aim, file, "", session)?;
        match &run.checkpoint {
            Some(checkpoint) => search.run_saving(&mut run.job, self.checkpoint_every, |job| {
                // A disk that is full for a while is no reason to give up days of work.
                checkpoint
                    .save(job, 0)
                    .unwrap_or_else(|error| session.console.warn(&error.to_string()));
                ControlFlow::Continue(())
            })?,
            None => search.run(&mut run.job)?,
        }
        if let (false, Err(Failure::Error(message))) = (run.job.is_finished(), run.save()) {
            session.console.warn(&message);
        }
        Ok((run.job, tag))
    }
}

impl Run {
    pub(super) fn save(&self) -> Outcome<()> {
        Ok(self
            .checkpoint
            .iter()
            .try_for_each(|checkpoint| checkpoint.save(&self.job, self.written))?)
    }
}
