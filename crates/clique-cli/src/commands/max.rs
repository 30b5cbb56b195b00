//! `clique max`, `clique independent` and `clique cover`.

mod per_vertex;
mod sought;

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use clique_core::internal::Sense;
use clique_formats::GraphFile;
use clique_records::Effort;
use cliques::internal::Feature;
use cliques::{Aim, Best, Listed, Options, Proof, Question, Search, Vertex, Weight};

pub(super) use self::sought::Sought;
use super::each::{Answer, Each};
use super::long_run::warn_if_stalled;
use super::searching::{effort_line, tally};
use crate::args::Max;
use crate::outcome::{Outcome, Report};
use crate::printer::{Printer, Style};
use crate::session::Session;

pub(super) fn run(sought: Sought, args: &Max, session: &'static Session) -> Outcome {
    let request = Request { sought, args, session };
    request.check()?;
    if args.stream.each {
        return request.each();
    }
    if args.output.json && !args.all {
        let effort = Effort::new(args.searching.algorithm.name(), 0, Duration::ZERO);
        let nothing = match args.per_vertex {
            true => per_vertex::nothing_as_json(&effort),
            false => sought.nothing_as_json(effort),
        };
        session.set_empty_answer(nothing + "\n");
    }
    let file = args.input.read(args.searching.limits.thread_count(), session)?;
    // It is never freed: the process's exit does that faster.
    let file = &*Box::leak(Box::new(if args.stable { file.sorted_by_name()? } else { file }));
    if file.graph().is_weighted() {
        args.searching.require(Question::MaximumWeight)?;
    }
    args.searching.note_clash(request.sense(), file, session)?;
    let style = Style::new(args.output.json, file.names(), session);
    match args {
        Max { all: true, .. } => request.all(file, style),
        Max { per_vertex: true, .. } => request.per_vertex(file, style),
        _ => request.one(file, style),
    }
}

struct Request<'a> {
    sought: Sought,
    args: &'a Max,
    session: &'static Session,
}

impl Request<'_> {
    fn check(&self) -> Outcome<()> {
        let args @ Max { searching, long_run, .. } = self.args;
        let features = [
            (self.sought == Sought::Cover).then_some(Feature::Cover),
            args.all.then_some(Feature::All),
            args.per_vertex.then_some(Feature::BestPerVertex),
            args.limit.map(|_| Feature::Limit),
            args.at_least.as_ref().map(|_| Feature::AtLeast),
            args.stable.then_some(Feature::Stable),
            args.proof.as_ref().map(|_| Feature::Proof),
            args.stream.each.then_some(Feature::Each),
        ];
        searching.allow(features.into_iter().flatten().chain(long_run.features()))?;
        if args.all && long_run.checkpoint.is_some() {
            self.session.path_to_continue()?;
        }
        searching.require(Question::MaximumSize)
    }

    fn sense(&self) -> Sense {
        let given = self.args.input.sense();
        if self.sought == Sought::Clique { given } else { given.opposite() }
    }

    fn least_weight(&self, file: &GraphFile) -> Outcome<Weight> {
        let Some(bound) = &self.args.at_least else { return Ok(0) };
        Ok(file.scale().at_least(bound)?.unwrap_or(Weight::MAX))
    }

    fn search<'g>(&self, file: &'g GraphFile, options: Options) -> Outcome<Search<'g>> {
        let options = if self.args.stable { options.threads(1) } else { options };
        let search =
            self.args.searching.search(file, options.at_least(self.least_weight(file)?))?;
        Ok(if self.sense() == Sense::Cliques { search } else { search.complement() })
    }

    fn one(&self, file: &'static GraphFile, style: Style) -> Outcome {
        let Request { sought, args, session } = *self;
        let options =
            args.searching.limits.options(session, move |progress| sought.standing(progress, file));
        let (search, started) = (self.search(file, options)?, Instant::now());
        let names = || file.graph().vertices().map(|vertex| file.names().spelling(vertex));
        let proof = args.proof.as_ref().map(|stem| Proof::new(stem).names(names()));
        let proof = if sought == Sought::Cover { proof.map(Proof::of_cover) } else { proof };
        let (best, tag) = if let Some(proof) = &proof {
            session.await_answer();
            (search.prove(proof)?, None)
        } else if args.long_run.is_wanted() {
            let (job, tag) = args.long_run.answer(&search, Aim::Maximum, file, session)?;
            (job.best(), tag)
        } else {
            (search.maximum()?, None)
        };
        let effort = Effort::new(&best.algorithm, best.nodes, started.elapsed());
        let text = sought.line(&best, file, style, effort.clone(), tag);
        if !text.is_empty() {
            session.write(text + "\n");
        }
        let verdict = sought.verdict(&best, self.least_weight(file)?, file);
        let check = proof.map(|proof| {
            let (model, steps) = (proof.model_path(), proof.proof_path());
            format!("to check it: veripb {} {}", model.display(), steps.display())
        });
        let summary = [verdict, effort_line(&effort)];
        Ok(Report::new(best.status, summary.into_iter().chain(check)))
    }

    /// A graph without an answer has an empty line, so that lines and graphs stay in step.
    fn each(&self) -> Outcome {
        let each = Each::start(self.session);
        let options = each.options(&self.args.searching.limits);
        let style = Style::for_numbers(self.args.output.json);
        each.run(&self.args.input, |file| {
            let started = Instant::now();
            let best = self.search(&file, options.clone())?.maximum()?;
            let effort = Effort::new(&best.algorithm, best.nodes, started.elapsed());
            let text = self.sought.line(&best, &file, style, effort, None) + "\n";
            Ok(Answer { text, status: best.status })
        })
    }

    fn all(&self, file: &'static GraphFile, style: Style) -> Outcome {
        let Request { sought, args, session } = *self;
        let printer = Printer::start(session, file, style)?;
        let options = args.searching.limits.options(session, move |progress| {
            printer.flush();
            sought.standing(progress, file)
        });
        let search = self.search(file, Printer::serving(options))?;
        let started = Instant::now();
        let print = |set: &[Vertex]| printer.print_any(&sought.vertices(set, file));
        let outcome =
            self.optima(args.limit.into_iter().fold(search, Search::limit), file, printer, print);
        printer.finish();
        let (best, listed) = outcome?;
        let (status, nodes, found) = match listed {
            Some(all) => (all.status, all.nodes, tally(all.cliques, sought.optimum(), all.status)),
            None => (best.status, 0, "nothing is listed until the optimum is proven".to_owned()),
        };
        let effort = Effort::new(&best.algorithm, best.nodes + nodes, started.elapsed());
        let verdict = sought.verdict(&best, self.least_weight(file)?, file);
        Ok(Report::new(status, [verdict, found, effort_line(&effort)]))
    }

    /// The optimum, and the listing if that was proven.
    fn optima(
        &self,
        search: Search,
        file: &GraphFile,
        printer: &Printer,
        print: impl Fn(&[Vertex]) + Sync,
    ) -> Outcome<(Best, Option<Listed>)> {
        let Request { sought, args, session } = *self;
        if !args.long_run.is_wanted() {
            let optima = search.optima(|set| {
                print(set);
                ControlFlow::Continue(())
            })?;
            return Ok((optima.best, optima.listed));
        }
        let json = if args.output.json { ", JSON" } else { "" };
        let spelling = format!(", each {}{json}", sought.noun());
        let mut run = args.long_run.begin(&search, Aim::Optima, file, &spelling, session)?;
        if !run.reach_optima(&search, |saving| session.console.warn_of(saving))? {
            warn_if_stalled(&run, session);
            return Ok((run.job.best(), None));
        }
        let best = run.job.best();
        args.long_run.list(&search, &mut run, printer, print, session)?;
        let mut listed = run.job.listing();
        listed.nodes -= best.nodes;
        Ok((best, Some(listed)))
    }
}
