//! A question in full, and the questions that are put about a graph.

use clique_testing::Random;
use cliques::{Graph, Kind, Query, Question, Status, Vertex, Weight};
use serde::{Deserialize, Serialize};

/// The complement of a larger graph would take most of the time.
const MOST_COMPLEMENTED: usize = 600;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Topic {
    #[default]
    Maximum,
    Optima,
    List(#[serde(with = "KindByName")] Kind),
    Count(#[serde(with = "KindByName")] Kind),
    PerVertex(#[serde(with = "KindByName")] Kind),
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Kind")]
enum KindByName {
    Maximal,
    All,
}

/// What ends a search early.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Cut {
    Budget(u64),
    CancelledAlready,
    DeadlinePassed,
}

/// Help for a maximum search, which must not change its answer. It is drawn from a seed, so that
/// it still fits the graph as that shrinks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Hint {
    Start(u64),
    Ordering(u64),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Ask {
    pub(super) topic: Topic,
    pub(super) min_size: Option<usize>,
    pub(super) max_size: Option<usize>,
    /// For the best clique, it is the weight that is sought at least.
    pub(super) min_weight: Option<Weight>,
    pub(super) max_weight: Option<Weight>,
    pub(super) containing: Vec<Vertex>,
    pub(super) limit: Option<u64>,
    pub(super) cut: Option<Cut>,
    pub(super) hint: Option<Hint>,
    /// Whether it is put as a question about the independent sets of the complement.
    #[serde(default)]
    pub(super) is_complemented: bool,
}

impl Topic {
    pub(super) const ALL: [Topic; 8] = [
        Topic::Maximum,
        Topic::Optima,
        Topic::List(Kind::Maximal),
        Topic::List(Kind::All),
        Topic::Count(Kind::Maximal),
        Topic::Count(Kind::All),
        Topic::PerVertex(Kind::Maximal),
        Topic::PerVertex(Kind::All),
    ];

    /// What an algorithm must be registered for, to be asked this.
    pub(super) fn question(self, weighted: bool) -> Question {
        match self {
            Topic::Maximum | Topic::Optima if weighted => Question::MaximumWeight,
            Topic::Maximum | Topic::Optima => Question::MaximumSize,
            Topic::List(kind) => Question::List(kind),
            Topic::Count(kind) | Topic::PerVertex(kind) => Question::Count(kind),
        }
    }

    /// What `clique` calls this.
    pub(super) fn command(self) -> String {
        match self {
            Topic::Maximum => "max".into(),
            Topic::Optima => "max --all".into(),
            Topic::List(kind) => format!("list --kind {kind}"),
            Topic::Count(kind) => format!("count --by-size --kind {kind}"),
            Topic::PerVertex(kind) => format!("count --per-vertex --kind {kind}"),
        }
    }

    /// The kind of clique that is listed or counted.
    pub(super) fn kind(self) -> Option<Kind> {
        match self {
            Topic::Maximum | Topic::Optima => None,
            Topic::List(kind) | Topic::Count(kind) | Topic::PerVertex(kind) => Some(kind),
        }
    }
}

impl Cut {
    pub(super) fn status(self) -> Status {
        match self {
            Cut::Budget(_) => Status::OutOfBudget,
            Cut::CancelledAlready => Status::Cancelled,
            Cut::DeadlinePassed => Status::TimedOut,
        }
    }
}

impl Ask {
    pub(super) fn plain(topic: Topic) -> Ask {
        Ask { topic, ..Ask::default() }
    }

    /// The same, about the complement, if `graph` is small enough.
    pub(super) fn complemented(self, graph: &Graph) -> Ask {
        Ask { is_complemented: graph.vertex_count() <= MOST_COMPLEMENTED, ..self }
    }

    /// `topic` with at least one twist. Bounds lie at or beside the size and weight of real
    /// cliques, where a slip of one shows.
    pub(super) fn varied(topic: Topic, graph: &Graph, random: &mut Random) -> Ask {
        let mut ask = Ask::plain(topic);
        while ask == Ask::plain(topic) {
            if topic.kind().is_some() {
                let mut bound = |measure: &dyn Fn(&[Vertex]) -> u64| {
                    let exact = random.chance(0.3).then(|| measure(&some_clique(graph, random)))?;
                    Some(exact.saturating_add_signed([0, 0, -1, 1][random.below(4)]))
                };
                let mut size = || bound(&|clique| clique.len() as u64).map(|size| size as usize);
                (ask.min_size, ask.max_size) = ascending(size(), size());
                let mut weight = || bound(&|clique| graph.weight_of(clique));
                (ask.min_weight, ask.max_weight) = ascending(weight(), weight());
            } else if random.chance(0.4) {
                let seed = random.below(1 << 30) as u64;
                ask.hint = Some([Hint::Start(seed), Hint::Ordering(seed)][random.below(2)]);
            } else if random.chance(0.5) {
                let weights =
                    (0..1 << random.below(5)).map(|_| graph.weight_of(&some_clique(graph, random)));
                ask.min_weight =
                    weights.max().map(|weight| weight.saturating_add(random.below(3) as Weight));
            }
            if random.chance(0.15) {
                ask = ask.complemented(graph);
            }
            if random.chance(0.25) {
                // Now and then they are not a clique, and nothing contains them.
                ask.containing = match random.chance(0.85) {
                    true => some_clique(graph, random),
                    false => random.permutation(graph.vertex_count()),
                };
                ask.containing.truncate(1 + random.below(3));
            }
            if matches!(topic, Topic::Optima | Topic::List(_)) && random.chance(0.25) {
                ask.limit = Some(any_magnitude(10, random));
            }
            if random.chance(if topic == Topic::Maximum { 0.4 } else { 0.15 }) {
                ask.cut = Some(match random.below(10) {
                    0 => Cut::CancelledAlready,
                    1 => Cut::DeadlinePassed,
                    _ => Cut::Budget(any_magnitude(graph.edge_count().max(1).ilog2() + 11, random)),
                });
            }
        }
        ask
    }

    /// The question whose answer this one's is a part of.
    pub(super) fn in_full(&self) -> Ask {
        Ask { limit: None, cut: None, hint: None, is_complemented: false, ..self.clone() }
    }

    pub(super) fn query(&self) -> Query {
        Query::new(self.topic.kind().unwrap_or_default())
            .min_size(self.min_size.unwrap_or(0))
            .max_size(self.max_size.unwrap_or(usize::MAX))
            .min_weight(self.min_weight.unwrap_or(0))
            .max_weight(self.max_weight.unwrap_or(Weight::MAX))
    }

    /// The arguments that ask this of `clique`, about a DIMACS file, if it has flags for them all.
    pub(super) fn arguments(&self) -> Option<String> {
        let numbers = [
            ("min-size", self.min_size.map(|size| size as u64)),
            ("max-size", self.max_size.map(|size| size as u64)),
            (if self.topic.kind().is_some() { "min-weight" } else { "at-least" }, self.min_weight),
            ("max-weight", self.max_weight),
            ("limit", self.limit),
        ];
        let flags =
            numbers.iter().filter_map(|&(name, value)| Some(format!(" --{name} {}", value?)));
        let containing =
            self.containing.iter().map(|vertex| format!(" --containing {}", vertex + 1));
        let words = self.topic.command() + &String::from_iter(flags.chain(containing));
        (self.cut.is_none() && self.hint.is_none() && !self.is_complemented).then_some(words)
    }
}

/// A random clique: maximal half of the time, and more often among vertices of high degree.
pub(super) fn some_clique(graph: &Graph, random: &mut Random) -> Vec<Vertex> {
    let mut clique = Vec::new();
    let mut candidates: Vec<Vertex> = graph.vertices().collect();
    while !candidates.is_empty() {
        let draws = (0..=random.below(8)).map(|_| candidates[random.below(candidates.len())]);
        let vertex = draws.max_by_key(|&vertex| graph.degree(vertex)).expect("one is drawn");
        clique.push(vertex);
        candidates.retain(|&other| graph.has_edge(vertex, other));
    }
    if random.chance(0.5) {
        clique.truncate(1 + random.below(clique.len().max(1)));
    }
    clique
}

/// A number of up to `bits` bits, each length as likely.
fn any_magnitude(bits: u32, random: &mut Random) -> u64 {
    let length = random.below(bits as usize + 1);
    random.below(1 << length) as u64
}

fn ascending<T: Ord>(first: Option<T>, second: Option<T>) -> (Option<T>, Option<T>) {
    if second.is_some() && first > second { (second, first) } else { (first, second) }
}
