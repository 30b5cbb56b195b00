//! What has been checked: the matrix of algorithm by question.

use std::collections::BTreeMap;
use std::fmt;

use cliques::Kind;

use super::ask::Topic;
use super::solver::Solver;

/// A heading in two lines, and the topic under it. Listing and counting are the same questions
/// with weights as without.
const COLUMNS: [(&str, &str, Topic, bool); 10] = [
    ("maximum", "size", Topic::Maximum, false),
    ("maximum", "weight", Topic::Maximum, true),
    ("optima", "size", Topic::Optima, false),
    ("optima", "weight", Topic::Optima, true),
    ("list", "maximal", Topic::List(Kind::Maximal), false),
    ("list", "all", Topic::List(Kind::All), false),
    ("count", "maximal", Topic::Count(Kind::Maximal), false),
    ("count", "all", Topic::Count(Kind::All), false),
    ("vertex", "maximal", Topic::PerVertex(Kind::Maximal), false),
    ("vertex", "all", Topic::PerVertex(Kind::All), false),
];

#[derive(Debug, Default)]
pub(super) struct Tally {
    graphs: usize,
    by_brute_force: usize,
    /// The searches that ran out of time or room, and so were checked only in part.
    unfinished: usize,
    /// For each graph, the known answers that were not reached in time.
    skipped: BTreeMap<String, Vec<Topic>>,
    answers: BTreeMap<String, [usize; COLUMNS.len()]>,
}

impl Tally {
    pub(super) fn add_graph(&mut self, by_brute_force: bool) {
        self.graphs += 1;
        self.by_brute_force += usize::from(by_brute_force);
    }

    pub(super) fn add_answer(&mut self, solver: &str, topic: Topic, weighted: bool, in_time: bool) {
        let weighted = weighted && topic.kind().is_none();
        let column = COLUMNS.iter().position(|column| (column.2, column.3) == (topic, weighted));
        let row = self.answers.entry(solver.to_owned()).or_default();
        row[column.expect("every topic has a column")] += usize::from(in_time);
        self.unfinished += usize::from(!in_time);
    }

    pub(super) fn skip(&mut self, graph: &str, topic: Topic) {
        self.skipped.entry(graph.to_owned()).or_default().push(topic);
    }

    pub(super) fn absorb(&mut self, other: Tally) {
        self.graphs += other.graphs;
        self.by_brute_force += other.by_brute_force;
        self.unfinished += other.unfinished;
        for (graph, topics) in other.skipped {
            self.skipped.entry(graph).or_default().extend(topics);
        }
        for (solver, counts) in other.answers {
            let row = self.answers.entry(solver).or_default();
            row.iter_mut().zip(counts).for_each(|(total, count)| *total += count);
        }
    }

    /// Whether some algorithm never answered a question that it is registered for.
    pub(super) fn has_gap(&self, solvers: &[&dyn Solver]) -> bool {
        solvers.iter().any(|&solver| self.row(solver).contains(&Some(0)))
    }

    /// A line for each graph with a known answer that went unchecked.
    pub(super) fn skipped(&self) -> impl Iterator<Item = String> {
        self.skipped.iter().map(|(graph, topics)| {
            let commands: Vec<_> = topics.iter().map(|topic| topic.command()).collect();
            format!("{graph}: {}", commands.join(", "))
        })
    }

    pub(super) fn matrix(&self, solvers: &[&dyn Solver]) -> String {
        let mut lines = vec![
            ("", COLUMNS.map(|column| column.0.to_owned())),
            ("", COLUMNS.map(|column| column.1.to_owned())),
        ];
        let cell = |count: Option<usize>| count.map_or("-".into(), |count| count.to_string());
        lines.extend(solvers.iter().map(|&solver| (solver.name(), self.row(solver).map(cell))));
        let width = solvers.iter().map(|solver| solver.name().len()).max().unwrap_or(0);
        let line = |(name, cells): (&str, [String; COLUMNS.len()])| {
            format!("{name:width$}{}\n", cells.map(|cell| format!("{cell:>8}")).concat())
        };
        lines.into_iter().map(line).collect()
    }

    /// `None` where it is not registered.
    fn row(&self, solver: &dyn Solver) -> [Option<usize>; COLUMNS.len()] {
        let counts = self.answers.get(solver.name()).copied().unwrap_or_default();
        std::array::from_fn(|index| {
            let (.., topic, weighted) = COLUMNS[index];
            solver.answers(topic.question(weighted)).then_some(counts[index])
        })
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Tally { graphs, by_brute_force, unfinished, .. } = self;
        let answers: usize = self.answers.values().flatten().sum();
        write!(out, "{graphs} graphs ({by_brute_force} by brute force), {answers} answers")?;
        write!(out, ", {unfinished} searches unfinished")
    }
}
