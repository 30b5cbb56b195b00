//! Answers, and what makes one wrong.

use anyhow::{Result, bail, ensure};
use cliques::{Best, Count, Graph, Status, Vertex, Weight};

use super::ask::{Ask, Topic};

/// The answer to any [`Ask`]. What was not asked for is empty.
#[derive(Clone, Debug)]
pub(super) struct Answer {
    pub(super) status: Status,
    pub(super) optimum: Option<Best>,
    /// In lexicographic order, each as it was given.
    pub(super) cliques: Vec<Vec<Vertex>>,
    pub(super) by_size: Vec<Count>,
    pub(super) per_vertex: Vec<Count>,
}

impl Answer {
    pub(super) fn empty(status: Status) -> Answer {
        let (optimum, cliques, by_size, per_vertex) = Default::default();
        Answer { status, optimum, cliques, by_size, per_vertex }
    }

    /// The one number that tables of known answers give: the optimum, or the count.
    pub(super) fn figure(&self) -> String {
        match &self.optimum {
            Some(optimum) => optimum.weight.to_string(),
            None => self.by_size.iter().sum::<Count>().to_string(),
        }
    }

    /// Whether the search gave all that `ask` wants of it.
    pub(super) fn is_complete(&self, ask: &Ask) -> bool {
        self.status == Status::Finished
            || self.status == Status::Stopped && ask.limit == Some(self.cliques.len() as u64)
    }

    /// Checks this against the `truth`, which is the answer without a limit or a cut. An answer
    /// that is not finished must be a part of it.
    pub(super) fn judge(&self, graph: &Graph, ask: &Ask, truth: &Answer) -> Result<()> {
        let finished = self.status == Status::Finished;
        if let (Some(optimum), Some(truth)) = (&self.optimum, &truth.optimum) {
            judge_optimum(optimum, graph, ask, truth.weight)?;
            let proven = optimum.is_optimal();
            ensure!(proven || !finished, "it finished without a proof");
            ensure!(proven || self.cliques.is_empty(), "it listed optima without a proof");
        }
        let listed = self.cliques.len() as u64;
        ensure!(ask.limit.is_none_or(|limit| listed <= limit), "{listed} cliques pass the limit");
        judge_cliques(&self.cliques, &truth.cliques, finished)?;
        if matches!(ask.topic, Topic::PerVertex(_)) {
            let counted = self.per_vertex.len();
            ensure!(counted == graph.vertex_count(), "it has counts for {counted} vertices");
        }
        judge_counts("of size", 0, &self.by_size, &truth.by_size, finished)?;
        judge_counts("at vertex", 1, &self.per_vertex, &truth.per_vertex, finished)
    }
}

fn judge_optimum(found: &Best, graph: &Graph, ask: &Ask, truth: Weight) -> Result<()> {
    let (&Best { ref clique, weight, upper_bound, .. }, proven) = (found, found.is_optimal());
    let (required, least) = (&ask.containing, ask.min_weight.unwrap_or(0));
    if weight < least || graph.vertex_count() == 0 || !graph.is_clique(required) {
        ensure!(clique.is_empty(), "it gave {} where no clique fits", shown(clique));
    } else {
        ensure!(graph.is_maximal_clique(clique), "{} is no maximal clique", shown(clique));
        ensure!(clique.is_sorted(), "{} is not ascending", shown(clique));
        let has_all = required.iter().all(|vertex| clique.contains(vertex));
        ensure!(has_all, "{} lacks a required vertex", shown(clique));
    }
    ensure!(graph.weight_of(clique) == weight, "{} does not weigh {weight}", shown(clique));
    let in_order = weight <= truth && truth <= upper_bound;
    ensure!(
        in_order && (!proven || weight == upper_bound),
        "it puts the optimum of {truth} between {weight} and {upper_bound} (proven: {proven})"
    );
    Ok(())
}

fn judge_cliques(found: &[Vec<Vertex>], truth: &[Vec<Vertex>], finished: bool) -> Result<()> {
    if found == truth {
        return Ok(());
    }
    if let Some(pair) = found.windows(2).find(|pair| pair[0] == pair[1]) {
        bail!("it listed {} twice", shown(&pair[0]));
    }
    if let Some(stray) = found.iter().find(|clique| truth.binary_search(clique).is_err()) {
        bail!("it listed {}, which is not in the answer", shown(stray));
    }
    let is_missing = |clique: &&Vec<Vertex>| finished && found.binary_search(clique).is_err();
    if let Some(missing) = truth.iter().find(is_missing) {
        bail!("it left out {}", shown(missing));
    }
    Ok(())
}

/// `first` is the number by which people know the first place.
fn judge_counts(
    place: &str,
    first: usize,
    found: &[Count],
    truth: &[Count],
    finished: bool,
) -> Result<()> {
    let zero = Count::default();
    for index in 0..found.len().max(truth.len()) {
        let [found, truth] = [found, truth].map(|counts| counts.get(index).unwrap_or(&zero));
        let right = if finished { found == truth } else { found <= truth };
        ensure!(right, "it counted {found} cliques {place} {}, not {truth}", first + index);
    }
    Ok(())
}

/// The vertices as a DIMACS file numbers them.
fn shown(clique: &[Vertex]) -> String {
    format!("{:?}", clique.iter().map(|&vertex| u64::from(vertex) + 1).collect::<Vec<_>>())
}
