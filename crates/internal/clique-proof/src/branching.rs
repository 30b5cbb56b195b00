//! The claim of a node, from those of its bound and its branches.

use clique_core::Weight;
use clique_kernel::Set;

use crate::sum::{Fact, Sum, Variable};
use crate::{Claim, Log, Subgraph};

impl Log<'_> {
    /// The claim about `candidates`. Each of `branches` has a claim about its neighbours among the
    /// other candidates and the branches before it. `settled` is about those other candidates.
    ///
    /// It supposes a heavier set. Its last branch cannot be taken, and so neither can the one before.
    pub fn branch<S: Set>(
        &mut self,
        graph: &Subgraph<S>,
        mut candidates: S,
        settled: Claim,
        branches: &[(usize, Claim)],
    ) -> Claim {
        let weight = |log: &Log, vertex: usize| log.weight(graph.vertices[vertex]);
        let taking = |(vertex, rest): &(usize, Claim)| weight(self, *vertex) + rest.bound;
        let bound = branches.iter().map(taking).fold(settled.bound, Weight::max);

        self.write(format_args!("pbc"));
        for vertex in candidates.iter() {
            let (weight, variable) = (weight(self, vertex), Variable(graph.vertices[vertex]));
            self.write(format_args!(" -{weight} {variable}"));
        }
        let mut heavier = self.step(format_args!(" >= {} : subproof\n", -i128::from(bound)));
        for &(vertex, ref rest) in branches.iter().rev() {
            candidates.remove(vertex);
            let (name, own) = (graph.vertices[vertex], weight(self, vertex));
            // All the candidates but `vertex` cancel, and `rivalry - own` times its negation is left.
            let (mut absent, mut rivalry) = (Sum::default(), 0);
            for rival in candidates.difference(&graph.rows[vertex]).iter() {
                absent.add_times(self.model.row(name, graph.vertices[rival]), weight(self, rival));
                rivalry += i128::from(weight(self, rival));
            }
            let excess = rivalry - i128::from(own);
            absent.add_times(Fact::AtMostOne(name), (1 - excess).max(0));
            absent.add_times(rest.fact, rest.factor);
            absent.add(heavier);
            absent.divide(excess.max(1));

            let mut without = Sum::default();
            without.add_times(absent, own);
            without.add(heavier);
            heavier = self.derive(&without);
        }
        let mut absurd = Sum::default();
        absurd.add(heavier);
        absurd.add_times(settled.fact, settled.factor);
        let absurd = self.derive(&absurd);
        let fact = self.step(format_args!("qed : {absurd};\n"));

        let used = [&settled].into_iter().chain(branches.iter().map(|(_, claim)| claim));
        self.forget(used.filter(|claim| claim.factor > 0).map(|claim| claim.fact));
        Claim { fact, factor: 1, bound }
    }
}
