//! Puts a question to an algorithm, through the library's front door.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use clique_core::internal::CpuPath;
use clique_testing::Random;
use cliques::{Algorithm, Best, Counts, Graph, Listed, Options, Question, Search, Vertex};

use super::answer::Answer;
use super::ask::{Ask, Cut, Hint, Topic, some_clique};
use super::truth::MOST_CLIQUES;

/// More than a power of two, and than many machines have cores.
const SEVERAL_THREADS: usize = 3;

/// What is examined: a registered algorithm, or in tests a wrong one.
pub(super) trait Solver: Sync {
    fn name(&self) -> &str;

    fn answers(&self, question: Question) -> bool;

    /// Gives up, as timed out, when its `patience` ends.
    fn solve(
        &self,
        graph: &Graph,
        ask: &Ask,
        setting: Setting,
        patience: Duration,
    ) -> Result<Answer>;
}

/// What must not change an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Setting {
    pub(super) cpu: CpuPath,
    pub(super) threads: usize,
}

impl Setting {
    /// Each CPU path of this machine on one thread, then each on several.
    pub(super) fn all() -> Vec<Setting> {
        let on =
            |threads| clique_kernel::available_paths().map(move |cpu| Setting { cpu, threads });
        on(1).chain(on(SEVERAL_THREADS)).collect()
    }

    pub(super) fn overview() -> String {
        let paths: Vec<_> = clique_kernel::available_paths().map(CpuPath::name).collect();
        format!("CPU paths {}; 1 and {SEVERAL_THREADS} threads", paths.join(", "))
    }
}

impl Solver for Algorithm {
    fn name(&self) -> &str {
        Algorithm::name(*self)
    }

    fn answers(&self, question: Question) -> bool {
        Algorithm::answers(*self, question)
    }

    fn solve(
        &self,
        graph: &Graph,
        ask: &Ask,
        setting: Setting,
        patience: Duration,
    ) -> Result<Answer> {
        let complement = ask.is_complemented.then(|| graph.complement()).transpose()?;
        let search = search(complement.as_ref().unwrap_or(graph), ask).algorithm(*self);
        let search = search.options(options(graph, ask, setting, patience));
        let (query, mut cliques) = (ask.query(), Vec::new());
        match ask.topic {
            Topic::Maximum => Ok(of_best(search.maximum()?)),
            Topic::Optima => {
                let optima = search.optima(|clique| keep(&mut cliques, clique))?;
                let Some(listed) = optima.listed else {
                    return Ok(Answer { cliques, ..of_best(optima.best) });
                };
                Ok(Answer { optimum: Some(optima.best), ..of_list(listed, cliques)? })
            }
            Topic::List(_) if setting.threads == 1 => {
                of_list(search.list(&query, |clique| keep(&mut cliques, clique))?, cliques)
            }
            Topic::List(_) => {
                let folded = search.fold(&query, Vec::new, keep)?;
                of_list(folded.listed, folded.states.into_iter().flatten().collect())
            }
            Topic::Count(_) => Ok(of_counts(search.count(&query)?)),
            Topic::PerVertex(_) => Ok(of_counts(search.count_per_vertex(&query)?)),
        }
    }
}

/// `given` is the complement of the graph, if `ask` says so.
pub(super) fn search<'g>(given: &'g Graph, ask: &Ask) -> Search<'g> {
    let search = Search::new(given).containing(ask.containing.iter().copied());
    let search = ask.limit.into_iter().fold(search, Search::limit);
    if ask.is_complemented { search.complement() } else { search }
}

pub(super) fn options(graph: &Graph, ask: &Ask, setting: Setting, patience: Duration) -> Options {
    let options = Options::new().cpu(setting.cpu).threads(setting.threads).time_limit(patience);
    let options =
        options.at_least(ask.min_weight.filter(|_| ask.topic.kind().is_none()).unwrap_or(0));
    let options = match ask.cut {
        None => options,
        Some(Cut::Budget(work)) => options.budget(work),
        Some(Cut::CancelledAlready) => options.cancel_flag(Arc::new(true.into())),
        Some(Cut::DeadlinePassed) => options.deadline(Instant::now()),
    };
    match ask.hint {
        None => options,
        Some(Hint::Start(seed)) => options.start(some_clique(graph, &mut Random::new(seed))),
        Some(Hint::Ordering(seed)) => {
            options.ordering(Random::new(seed).permutation(graph.vertex_count()))
        }
    }
}

/// Stops the search once there are too many cliques to compare.
fn keep(cliques: &mut Vec<Vec<Vertex>>, clique: &[Vertex]) -> ControlFlow<()> {
    cliques.push(clique.to_vec());
    if cliques.len() > MOST_CLIQUES { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

pub(super) fn of_best(best: Best) -> Answer {
    let status = best.status;
    Answer { optimum: Some(best), ..Answer::empty(status) }
}

fn of_list(listed: Listed, mut cliques: Vec<Vec<Vertex>>) -> Result<Answer> {
    let (reported, visited) = (listed.cliques, cliques.len() as u64);
    ensure!(reported == visited, "it reported {reported} cliques and visited {visited}");
    cliques.sort_unstable();
    Ok(Answer { cliques, ..Answer::empty(listed.status) })
}

pub(super) fn of_counts(counts: Counts) -> Answer {
    let Counts { by_size, per_vertex, status, .. } = counts;
    Answer { by_size, per_vertex: per_vertex.unwrap_or_default(), ..Answer::empty(status) }
}
