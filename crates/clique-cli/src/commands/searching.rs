//! What `max`, `list` and `count` share.

use std::fmt::Display;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use clique_core::internal::Sense;
use clique_formats::{GraphFile, Names, Scale};
use clique_records::Effort;
use cliques::internal::{Feature, Refusal};
use cliques::{Algorithm, Kind, Options, Progress, Query, Question, Search, Status, Vertex};

use crate::args::{Bounds, FLAGS, Limits, Searching, every_core};
use crate::input::required_vertex;
use crate::outcome::{Failure, Outcome};
use crate::session::Session;
use crate::spreadsheet::Aliases;
use crate::wording::{counted, duration, grouped};

impl Limits {
    pub(super) fn thread_count(&self) -> usize {
        self.threads.map_or_else(every_core, usize::from)
    }

    /// `heartbeat` is called about ten times a second, and gives the line of progress.
    pub(super) fn options(
        &self,
        session: &'static Session,
        heartbeat: impl Fn(&Progress) -> String + Send + Sync + 'static,
    ) -> Options {
        session.begin_search().threads(self.thread_count()).progress(move |progress| {
            session.set_activity(heartbeat(progress));
            ControlFlow::Continue(())
        })
    }
}

impl Searching {
    /// An algorithm that cannot answer `question` is a usage error, which names those that can.
    pub(super) fn require(&self, question: Question) -> Outcome<()> {
        if self.algorithm.answers(question) {
            return Ok(());
        }
        let able: Vec<_> = Algorithm::answering(question).map(Algorithm::name).collect();
        let (algorithm, able) = (self.algorithm, able.join(", "));
        let hint = match question {
            Question::MaximumWeight => "; --unweighted ignores the weights",
            _ => "",
        };
        Err(Failure::Usage(format!("{algorithm} cannot {question}; these can: {able}{hint}")))
    }

    /// Flags that do not go together are a usage error, which says why.
    pub(super) fn allow(&self, features: impl IntoIterator<Item = Feature>) -> Outcome<()> {
        let containing = (!self.containing.is_empty()).then_some(Feature::Containing);
        let given =
            features.into_iter().chain(containing).chain([Feature::Algorithm(self.algorithm)]);
        let Err(Refusal { features, reason }) = Refusal::check(&Vec::from_iter(given)) else {
            return Ok(());
        };
        let [first, second] =
            features.map(|feature| match FLAGS.iter().find(|flag| flag.0 == feature) {
                Some((_, flag)) => format!("--{flag}"),
                None if feature == Feature::Cover => "`cover`".to_owned(),
                None => format!("--algorithm {}", self.algorithm),
            });
        Err(Failure::Usage(format!("{first} cannot be used with {second}: {reason}")))
    }

    /// The search for cliques that the flags describe.
    pub(super) fn prepare(
        &self,
        file: &'static GraphFile,
        session: &Session,
        options: Options,
    ) -> Outcome<Search<'static>> {
        self.note_clash(Sense::Cliques, file, session)?;
        self.search(file, options)
    }

    /// Says so if no set can have all the vertices of `--containing`.
    pub(super) fn note_clash(
        &self,
        sense: Sense,
        file: &GraphFile,
        session: &Session,
    ) -> Outcome<()> {
        let (names, required) = (file.names(), self.required(file.names())?);
        if let Some((u, v)) = sense.clash(file.graph(), &required) {
            let (u, v) = (names.spelling(u), names.spelling(v));
            session.console.say(&match sense {
                Sense::Cliques => {
                    format!("note: no clique has both {u} and {v}: they share no edge")
                }
                _ => format!("note: no independent set has both {u} and {v}: they share an edge"),
            });
        }
        Ok(())
    }

    /// The search with these options, which a stream makes once for all its graphs.
    pub(super) fn search<'a>(&self, file: &'a GraphFile, options: Options) -> Outcome<Search<'a>> {
        let search = Search::new(file.graph()).algorithm(self.algorithm).options(options);
        Ok(search.containing(self.required(file.names())?))
    }

    /// The vertices of `--containing`.
    fn required(&self, names: &Names) -> Outcome<Vec<Vertex>> {
        let required = self.containing.iter().map(|text| {
            required_vertex(names, text)
                .or_else(|unknown| Aliases::of(names).vertex(text).ok_or(unknown))
        });
        let mut required = required.collect::<Outcome<Vec<_>>>()?;
        required.sort_unstable();
        required.dedup();
        Ok(required)
    }
}

impl Bounds {
    pub(super) fn query(&self, scale: Scale) -> Outcome<Query> {
        let mut query = Query::new(self.kind)
            .min_size(self.size.or(self.min_size).unwrap_or(0))
            .max_size(self.size.or(self.max_size).unwrap_or(usize::MAX));
        if let Some(bound) = &self.min_weight {
            query = match scale.at_least(bound)? {
                Some(weight) => query.min_weight(weight),
                None => query.max_size(0),
            };
        }
        if let Some(bound) = &self.max_weight {
            query = query.max_weight(scale.at_most(bound)?);
        }
        Ok(query)
    }

    /// What one of the cliques is called.
    pub(super) fn noun(&self) -> &'static str {
        if self.kind == Kind::Maximal { "maximal clique" } else { "clique" }
    }
}

/// Progress as the cliques so far and their rate, or as nodes where cliques are not met singly.
pub(super) fn pace(progress: &Progress, started: Instant) -> String {
    let (number, noun) = match progress.cliques {
        0 => (progress.nodes, "node"),
        cliques => (cliques, "clique"),
    };
    let rate = (number as f64 / started.elapsed().as_secs_f64()) as u64;
    format!("{} so far, {} a second", counted(number, noun), grouped(rate))
}

/// The number found, and whether that is all.
pub(super) fn tally(number: impl Display, noun: &str, status: Status) -> String {
    let ending = match status {
        Status::Finished => "complete",
        Status::Stopped => "stopped at the limit",
        _ => "incomplete",
    };
    format!("{}, {ending}", counted(number, noun))
}

/// The last line of a summary.
pub(super) fn effort_line(Effort { algorithm, nodes, seconds }: &Effort) -> String {
    let time = Duration::try_from_secs_f64(*seconds).unwrap_or(Duration::MAX);
    format!("{algorithm}: {}, searched in {}", counted(nodes, "node"), duration(time))
}
