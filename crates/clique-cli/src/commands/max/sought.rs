//! What is sought, and how the outcome of the search is put for it.

use std::borrow::Cow;

use clique_formats::GraphFile;
use clique_records::{BestRecord, Decimal, Effort, Label, PartTag};
use cliques::internal::Cover;
use cliques::{Best, Progress, Vertex, Weight};

use crate::printer::{Style, labels};
use crate::wording::counted;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sought {
    Clique,
    IndependentSet,
    /// The search is for the independent set that it leaves.
    Cover,
}

impl Sought {
    pub(super) fn noun(self) -> &'static str {
        match self {
            Sought::Clique => "clique",
            Sought::IndependentSet => "independent set",
            Sought::Cover => "vertex cover",
        }
    }

    pub(super) fn optimum(self) -> &'static str {
        match self {
            Sought::Clique => "maximum clique",
            Sought::IndependentSet => "maximum independent set",
            Sought::Cover => "minimum vertex cover",
        }
    }

    /// What a `set` of the search stands for.
    pub(super) fn vertices<'b>(self, set: &'b [Vertex], file: &GraphFile) -> Cow<'b, [Vertex]> {
        match self {
            Sought::Cover => file.graph().vertices_outside(set).into(),
            _ => set.into(),
        }
    }

    /// What a weight or a bound of the search stands for, in the file's units.
    fn weight(self, searched: Weight, file: &GraphFile) -> String {
        file.scale().format(match self {
            Sought::Cover => Cover::weight_left_by(searched, file.graph()),
            _ => searched,
        })
    }

    /// `size 4`, or `weight 2.5` where the graph has weights.
    fn measure(self, searched: Weight, file: &GraphFile) -> String {
        let unit = if file.graph().is_weighted() { "weight" } else { "size" };
        format!("{unit} {}", self.weight(searched, file))
    }

    pub(super) fn standing(self, progress: &Progress, file: &GraphFile) -> String {
        let side = if self == Sought::Cover { "at least" } else { "at most" };
        let parts = [
            progress.best.map(|best| format!("best {}", self.measure(best, file))),
            progress.upper_bound.map(|bound| format!("{side} {}", self.weight(bound, file))),
            Some(progress.cliques)
                .filter(|&found| found > 0)
                .map(|found| counted(found, self.noun())),
            Some(counted(progress.nodes, "node")),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }

    /// `least` is the weight of `--at-least`.
    pub(super) fn verdict(self, best: &Best, least: Weight, file: &GraphFile) -> String {
        let (noun, mut found) = (self.noun(), self.measure(best.weight, file));
        if file.graph().is_weighted() {
            found += &format!(", size {}", self.vertices(&best.clique, file).len());
        }
        let side = if self == Sought::Cover { "below" } else { "above" };
        let doubt = format!("not proven; none is {side} {}", self.measure(best.upper_bound, file));
        match (best.weight >= least, best.is_optimal()) {
            (true, true) => format!("{}: {found}, proven optimal", self.optimum()),
            (true, false) => format!("best {noun} found: {found}, {doubt}"),
            (false, true) => format!("no {noun} has {} or more, proven", self.measure(least, file)),
            (false, false) => {
                format!("no {noun} found with {} or more, {doubt}", self.measure(least, file))
            }
        }
    }

    /// The answer, without an end of line.
    pub(super) fn line(
        self,
        best: &Best,
        file: &GraphFile,
        style: Style,
        effort: Effort,
        tag: Option<PartTag>,
    ) -> String {
        let vertices = self.vertices(&best.clique, file);
        if !style.is_json() {
            return style.spell_all(file.names(), &vertices);
        }
        let [weight, bound] =
            [best.weight, best.upper_bound].map(|weight| Decimal::new(self.weight(weight, file)));
        let record = self.record(labels(file.names(), &vertices), weight, Some(bound), effort);
        style.json(&BestRecord { optimal: best.is_optimal(), tag, ..record })
    }

    /// The answer before the graph is read, when not even a bound is known.
    pub(super) fn nothing_as_json(self, effort: Effort) -> String {
        Style::Json.json(&self.record(Vec::new(), Decimal::new(0), None, effort))
    }

    /// The record of a set that is not proven optimal, from a whole search.
    fn record(
        self,
        vertices: Vec<Label>,
        weight: Decimal,
        bound: Option<Decimal>,
        effort: Effort,
    ) -> BestRecord {
        let (upper_bound, lower_bound) =
            if self == Sought::Cover { (None, Some(bound)) } else { (Some(bound), None) };
        let (size, optimal) = (vertices.len(), false);
        BestRecord { size, weight, vertices, optimal, upper_bound, lower_bound, effort, tag: None }
    }
}
