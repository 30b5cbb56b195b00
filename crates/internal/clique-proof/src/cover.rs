//! The claim of a bound: classes and conflicts that cover the weight of each vertex.

use clique_core::Weight;
use clique_kernel::Set;

use crate::sum::{Fact, Sum};
use crate::{Claim, Evidence, Log, Subgraph};

impl Log<'_> {
    /// The claim about `vertices` that `evidence` supports. Without any, it is that of a colouring.
    pub fn cover<S: Set>(
        &mut self,
        graph: &Subgraph<S>,
        vertices: &S,
        evidence: &Evidence<S>,
    ) -> Claim {
        self.trim_classes();
        let mut cover = Cover { graph, lacking: vec![0; graph.rows.len()], sum: Sum::default() };
        vertices.iter().for_each(|v| cover.lacking[v] = self.weight(graph.vertices[v]).into());
        let mut bound = 0;
        for conflict in &evidence.conflicts {
            cover.sum.add_times(self.conflict(graph, conflict), conflict.weight);
            let members = conflict.classes.iter().flat_map(S::iter);
            cover.credit(members.chain(conflict.supposed.iter().copied()), conflict.weight);
            bound += conflict.weight * conflict.classes.len() as Weight;
        }
        for (class, weight) in &evidence.classes {
            bound += cover.add_class(self, class, *weight);
        }
        let mut uncovered = vertices.clone();
        while let Some((class, weight)) = cover.next_class(&mut uncovered) {
            bound += cover.add_class(self, &class, weight);
        }
        for vertex in vertices.iter() {
            cover.sum.add_times(Fact::AtLeastZero(graph.vertices[vertex]), -cover.lacking[vertex]);
        }
        match cover.sum.is_empty() {
            true => Claim { fact: Fact::Numbered(0), factor: 0, bound },
            false => Claim { fact: self.derive(&cover.sum), factor: 1, bound },
        }
    }
}

struct Cover<'a, S> {
    graph: &'a Subgraph<'a, S>,
    /// The weight of each vertex, less what the sum gives it.
    lacking: Vec<i128>,
    sum: Sum,
}

impl<S: Set> Cover<'_, S> {
    fn credit(&mut self, vertices: impl Iterator<Item = usize>, weight: Weight) {
        vertices.for_each(|vertex| self.lacking[vertex] -= i128::from(weight));
    }

    /// Returns what it costs.
    fn add_class(&mut self, log: &mut Log, class: &S, weight: Weight) -> Weight {
        self.sum.add_times(log.class(class.iter().map(|v| self.graph.vertices[v])), weight);
        self.credit(class.iter(), weight);
        weight
    }

    /// A greedy class of the vertices that still lack weight, and the least that one of them lacks.
    fn next_class(&self, uncovered: &mut S) -> Option<(S, Weight)> {
        let (mut class, mut fitting, mut least) = (uncovered.cleared(), uncovered.clone(), None);
        while let Some(vertex) = fitting.pop_first() {
            if self.lacking[vertex] <= 0 {
                uncovered.remove(vertex);
                continue;
            }
            class.insert(vertex);
            fitting.subtract(&self.graph.rows[vertex]);
            least = Some(least.unwrap_or(Weight::MAX).min(self.lacking[vertex] as Weight));
        }
        Some((class, least?))
    }
}
