//! What is sought, and how the outcome of the search is put for it.

use std::borrow::Cow;
use std::time::Duration;

use clique_formats::GraphFile;
use cliques::{Best, Progress, Vertex, Weight};

use crate::commands::searching::seconds;
use crate::printer::Style;
use crate::wording::{counted, json_object, json_string};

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

    fn bound_key(self) -> &'static str {
        if self == Sought::Cover { "lower_bound" } else { "upper_bound" }
    }

    fn vertices<'b>(self, best: &'b Best, file: &GraphFile) -> Cow<'b, [Vertex]> {
        match self {
            Sought::Cover => file.graph().vertices_outside(&best.clique).into(),
            _ => (&best.clique).into(),
        }
    }

    /// What a weight or a bound of the search stands for, in the file's units.
    fn weight(self, searched: Weight, file: &GraphFile) -> String {
        file.scale().format(match self {
            Sought::Cover => file.graph().total_weight().saturating_sub(searched),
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
            found += &format!(", size {}", self.vertices(best, file).len());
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
        time: Duration,
    ) -> String {
        let vertices = self.vertices(best, file);
        let spelt = style.spell_all(file.names(), &vertices);
        if !style.is_json() {
            return spelt;
        }
        json_object(&[
            ("size", &vertices.len()),
            ("weight", &self.weight(best.weight, file)),
            ("vertices", &spelt),
            ("optimal", &best.is_optimal()),
            (self.bound_key(), &self.weight(best.upper_bound, file)),
            ("algorithm", &json_string(&best.algorithm)),
            ("nodes", &best.nodes),
            ("seconds", &seconds(time)),
        ])
    }

    /// The answer before the graph is read, when not even a bound is known.
    pub(super) fn nothing_as_json(self, algorithm: &str) -> String {
        json_object(&[
            ("size", &0),
            ("weight", &0),
            ("vertices", &"[]"),
            ("optimal", &false),
            (self.bound_key(), &"null"),
            ("algorithm", &json_string(algorithm)),
            ("nodes", &0),
            ("seconds", &seconds(Duration::ZERO)),
        ]) + "\n"
    }
}
