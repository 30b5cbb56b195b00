//! `--checkpoint` and `--part`: the search as a job.

use clique_core::internal::digest;
use clique_formats::GraphFile;
use clique_records::PartTag;
use cliques::internal::{Feature, LongRun, Plan};
use cliques::{Aim, Checkpoint, Job, Search, Vertex};

use crate::args::LongRunArgs;
use crate::outcome::Outcome;
use crate::printer::Printer;
use crate::session::Session;

impl LongRunArgs {
    pub(super) fn is_wanted(&self) -> bool {
        self.checkpoint.is_some() || self.part.is_some()
    }

    pub(super) fn features(&self) -> impl Iterator<Item = Feature> {
        let checkpoint = self.checkpoint.as_ref().map(|_| Feature::Checkpoint);
        checkpoint.into_iter().chain(self.part.map(|_| Feature::Part))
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
    ) -> Outcome<LongRun> {
        let names = file.graph().vertices().map(|vertex| digest(file.names().name(vertex).bytes()));
        let names = digest(names.chain([file.scale().places().into()]));
        let part = self.part.map(|part| format!(", part {part}")).unwrap_or_default();
        let context = format!("names {names:016x}{part}{spelling}");
        let checkpoint =
            self.checkpoint.as_ref().map(|path| Checkpoint::new(path).context(context));
        checkpoint.iter().try_for_each(|checkpoint| session.lock_checkpoint(checkpoint))?;
        let plan = Plan { part: self.part, names, checkpoint, interval: self.checkpoint_every };
        let run = LongRun::begin(search, search.job(aim)?, plan.clone())?;
        plan.checkpoint.into_iter().for_each(|checkpoint| session.adopt(checkpoint));
        if let Some(path) = self.checkpoint.as_ref().filter(|_| run.is_resumed) {
            session.console.say(&format!("going on from {}", path.display()));
        }
        if let Some(part) = self.part {
            session.console.say(&format!("part {part}: what follows is about this part alone"));
        }
        Ok(run)
    }

    /// Runs a maximum search or a count, to its end or until it is stopped.
    pub(super) fn answer(
        &self,
        search: &Search,
        aim: Aim,
        file: &GraphFile,
        session: &Session,
    ) -> Outcome<(Job, Option<PartTag>)> {
        let mut run = self.begin(search, aim, file, "", session)?;
        run.answer(search, |saving| session.console.warn_of(saving))?;
        warn_if_stalled(&run, session);
        let tag = self.part.map(|part| PartTag::new(part.number, part.count, run.split));
        Ok((run.job, tag))
    }

    /// Has `print` write each clique of `run` with `printer`, after those of any earlier run.
    pub(super) fn list(
        &self,
        search: &Search,
        run: &mut LongRun,
        printer: &Printer,
        print: impl Fn(&[Vertex]) + Sync,
        session: &Session,
    ) -> Outcome<()> {
        if self.checkpoint.is_some() {
            session.continue_output(run.position, run.job.is_finished())?;
        }
        run.list(search, print, || {
            printer.finish();
            session.secure_output()
        })?;
        warn_if_stalled(run, session);
        Ok(())
    }
}

pub(super) fn warn_if_stalled(run: &LongRun, session: &Session) {
    if run.has_stalled() {
        session.console.warn("the checkpoint has nothing new; this search needs a longer run");
    }
}
