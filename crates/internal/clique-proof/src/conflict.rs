//! A conflict among classes as a cutting plane.

use clique_kernel::Set;
use num_bigint::BigUint;

use crate::sum::{Fact, Sum};
use crate::witness::Conflict;
use crate::{Log, Subgraph};

/// A step of unit propagation: a clique that meets every class would have to take `vertex`.
struct Forced {
    vertex: usize,
    /// The class of which it was the last. The supposed vertex has none.
    class: Option<usize>,
    /// How many of the rows that are added have it as the one that excludes. It counts paths in the
    /// graph of implications, and so has no bound.
    uses: BigUint,
}

impl Log<'_> {
    /// The supposed vertices and the m classes have at most m taken between them.
    pub(crate) fn conflict<S: Set>(&mut self, graph: &Subgraph<S>, conflict: &Conflict<S>) -> Sum {
        let Conflict { supposed, classes, .. } = conflict;
        let named = |vertex: usize| graph.vertices[vertex];
        let facts: Vec<Fact> =
            classes.iter().map(|set| self.class(set.iter().map(named))).collect();
        let mut sum = Sum::default();
        for &vertex in supposed {
            sum.add(self.refute(graph, vertex, classes, &facts));
        }
        // Each of these k sums has the classes, and the class of the supposed makes up their share.
        if supposed.len() > 1 {
            sum.add_times(self.class(supposed.iter().copied().map(named)), supposed.len() - 1);
        }
        sum.divide(supposed.len());
        sum
    }

    /// The same for one supposed vertex.
    ///
    /// Each vertex that propagation excluded has a row with the one that excluded it. Going back
    /// from the emptied class, those of a class are added as often as its forced vertex has been, so
    /// each class is there a whole number of times, and the bound is one short of filling them all.
    /// Their own constraints level those numbers, and the division then rounds a whole class away.
    fn refute<S: Set>(
        &self,
        graph: &Subgraph<S>,
        vertex: usize,
        classes: &[S],
        facts: &[Fact],
    ) -> Sum {
        let (mut trail, emptied) = propagate(graph.rows, vertex, classes);
        let (mut sum, mut times) = (Sum::default(), vec![BigUint::ZERO; classes.len()]);
        let mut last = Forced { vertex, class: Some(emptied), uses: 1_u8.into() };
        while let Some(class) = last.class {
            let is_needed = last.uses != BigUint::ZERO;
            for excluded in classes[class].iter().filter(|&v| is_needed && v != last.vertex) {
                let cause =
                    trail.iter_mut().find(|cause| !graph.rows[cause.vertex].contains(excluded));
                let cause = cause.expect("propagation excluded it");
                let row = self.model.row(graph.vertices[excluded], graph.vertices[cause.vertex]);
                sum.add_times(row, last.uses.clone());
                cause.uses += &last.uses;
            }
            times[class] = last.uses;
            last = trail.pop().expect("the supposed vertex is first");
        }
        let most = times.iter().fold(&last.uses, Ord::max);
        facts.iter().zip(&times).for_each(|(fact, times)| sum.add_times(fact, most - times));
        sum.add_times(Fact::AtMostOne(graph.vertices[vertex]), most - &last.uses);
        sum.divide(most.clone());
        sum
    }
}

/// The steps from `vertex`, and the class that they leave empty.
fn propagate<S: Set>(rows: &[S], vertex: usize, classes: &[S]) -> (Vec<Forced>, usize) {
    let mut trail = vec![Forced { vertex, class: None, uses: BigUint::ZERO }];
    let (mut possible, mut open) = (rows[vertex].clone(), Vec::from_iter(0..classes.len()));
    loop {
        let counts = open.iter().map(|&class| classes[class].common(&possible));
        let (count, place) =
            counts.zip(0..).min().filter(|least| least.0 <= 1).expect("a conflict");
        let class = open.swap_remove(place);
        if count == 0 {
            return (trail, class);
        }
        let vertex = classes[class].intersection(&possible).lowest();
        possible.intersect(&rows[vertex]);
        // Classes may overlap, and it can stand for another too.
        possible.insert(vertex);
        trail.push(Forced { vertex, class: Some(class), uses: BigUint::ZERO });
    }
}
