//! The right answers about a graph, sifted from the brute-force list of all its cliques.

use clique_testing::reference;
use cliques::{Best, Count, Graph, Kind, Status, Vertex, Weight};

use super::answer::Answer;
use super::ask::{Ask, Topic};

/// Past this many cliques, algorithms are compared only with each other.
pub(super) const MOST_CLIQUES: usize = 40_000;

/// The reference keeps a byte for each pair of vertices.
const MOST_VERTICES: usize = 4000;

/// Every clique of a graph, in lexicographic order.
pub(super) struct Census {
    vertex_count: usize,
    entries: Vec<Entry>,
}

struct Entry {
    clique: Vec<Vertex>,
    weight: Weight,
    maximal: bool,
}

impl Census {
    /// `None` if the graph is beyond brute force.
    pub(super) fn of(graph: &Graph) -> Option<Census> {
        let vertex_count = Some(graph.vertex_count()).filter(|&count| count <= MOST_VERTICES)?;
        let entries = reference::census(graph, MOST_CLIQUES)?.into_iter();
        let entries = entries.map(|(clique, maximal)| Entry {
            weight: graph.weight_of(&clique),
            clique,
            maximal,
        });
        Some(Census { vertex_count, entries: entries.collect() })
    }

    /// The whole answer, whatever limit or cut `ask` has.
    pub(super) fn answer(&self, ask: &Ask) -> Answer {
        let mut wanted: Vec<_> = self.entries.iter().filter(|entry| entry.suits(ask)).collect();
        let mut answer = Answer::empty(Status::Finished);
        if ask.topic.kind().is_none() {
            let weight = wanted.iter().map(|entry| entry.weight).max().unwrap_or(0);
            wanted.retain(|entry| entry.weight == weight);
            let clique = wanted.first().map(|entry| entry.clique.clone()).unwrap_or_default();
            answer.optimum = Some(Best::new(clique, weight, weight, Status::Finished));
        }
        let cliques = wanted.iter().map(|entry| &entry.clique);
        if let Topic::Optima | Topic::List(_) = ask.topic {
            answer.cliques = cliques.clone().cloned().collect();
        }
        if let Topic::Count(_) | Topic::PerVertex(_) = ask.topic {
            answer.by_size = histogram(self.vertex_count + 1, cliques.clone().map(Vec::len));
        }
        if let Topic::PerVertex(_) = ask.topic {
            let members = cliques.flatten().map(|&vertex| vertex as usize);
            answer.per_vertex = histogram(self.vertex_count, members);
        }
        answer
    }
}

impl Entry {
    fn suits(&self, ask: &Ask) -> bool {
        (self.maximal || ask.topic.kind() == Some(Kind::All))
            && ask.min_size.is_none_or(|least| self.clique.len() >= least)
            && ask.max_size.is_none_or(|most| self.clique.len() <= most)
            && ask.min_weight.is_none_or(|least| self.weight >= least)
            && ask.max_weight.is_none_or(|most| self.weight <= most)
            && ask.containing.iter().all(|vertex| self.clique.contains(vertex))
    }
}

fn histogram(length: usize, places: impl Iterator<Item = usize>) -> Vec<Count> {
    let mut counts = vec![0_u64; length];
    places.for_each(|place| counts[place] += 1);
    counts.into_iter().map(Count::from).collect()
}
