//! The three questions, as traits.

use std::ops::ControlFlow;

use crate::sense::Sense;
use crate::{Best, Counts, Error, Folded, Graph, Kind, Listed, Options, Query, Vertex, Weight};

/// Receives each clique, its vertices ascending, and stops the search by returning `Break`.
pub type Visitor<'a> = dyn FnMut(&[Vertex]) -> ControlFlow<()> + 'a;

/// A [`Visitor`] that one of the search's threads can take.
pub type SendVisitor<'a> = dyn FnMut(&[Vertex]) -> ControlFlow<()> + Send + 'a;

/// An algorithm that finds the best clique: the heaviest, or without weights the largest.
pub trait FindMaximum: Sync {
    /// Whether the algorithm heeds weights. One that does not refuses a weighted graph.
    fn supports_weights(&self) -> bool;

    /// Finds a best clique. A search that is cut short returns the best so far and a true bound.
    fn maximum(&self, graph: &Graph, options: &Options) -> Result<Best, Error>;

    /// Finds a best independent set, which is a best clique of the complement. Unless the algorithm
    /// says otherwise, that is [built](Graph::complement).
    fn independent_set(&self, graph: &Graph, options: &Options) -> Result<Best, Error> {
        options.checked_start(Sense::IndependentSets, graph)?;
        let options = options.started();
        self.maximum(&graph.complement()?, &options)
    }

    /// Visits every maximal clique of weight `optimum`, which [`maximum`](Self::maximum) proved.
    ///
    /// The visitor is called by one thread at a time.
    fn optima(
        &self,
        graph: &Graph,
        optimum: Weight,
        options: &Options,
        visitor: &mut SendVisitor,
    ) -> Result<Listed, Error>;
}

/// An algorithm that finds each clique.
pub trait ListCliques: Sync {
    /// Whether the algorithm lists this kind of clique. It refuses a query for another.
    fn lists(&self, kind: Kind) -> bool;

    /// Visits each clique that `query` asks for, once, on the calling thread.
    fn list(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitor: &mut Visitor,
    ) -> Result<Listed, Error>;

    /// Gives each clique to one of the visitors, with up to a thread for each; [`fold`] is the
    /// easy way to call this. When one visitor stops the search, the others may still see a few
    /// cliques. An algorithm without threads uses only the first.
    fn list_parallel(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitors: &mut [&mut SendVisitor],
    ) -> Result<Listed, Error> {
        match visitors.first_mut() {
            Some(visitor) => self.list(graph, query, options, visitor),
            None => self.list(graph, query, options, &mut |_| ControlFlow::Continue(())),
        }
    }
}

/// An algorithm that finds how many cliques there are.
pub trait CountCliques: Sync {
    /// Whether the algorithm counts this kind of clique. It refuses a query for another.
    fn counts(&self, kind: Kind) -> bool;

    /// Counts the cliques that `query` asks for, by size.
    fn count(&self, graph: &Graph, query: &Query, options: &Options) -> Result<Counts, Error>;

    /// Counts them by size, and for each vertex.
    fn count_per_vertex(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
    ) -> Result<Counts, Error>;
}

/// Lists cliques on the threads that `options` allows, each folding into a state of its own.
pub fn fold<S: Send>(
    algorithm: &(impl ListCliques + ?Sized),
    graph: &Graph,
    query: &Query,
    options: &Options,
    init: impl FnMut() -> S,
    visit: impl Fn(&mut S, &[Vertex]) -> ControlFlow<()> + Sync,
) -> Result<Folded<S>, Error> {
    let list = |visitors: &mut [&mut SendVisitor]| {
        algorithm.list_parallel(graph, query, options, visitors)
    };
    fold_with(options.thread_count(), init, visit, list)
}

/// Gives `list` a visitor for each of so many `threads`, each folding into a state of its own.
pub fn fold_with<S: Send, E>(
    threads: usize,
    mut init: impl FnMut() -> S,
    visit: impl Fn(&mut S, &[Vertex]) -> ControlFlow<()> + Sync,
    list: impl FnOnce(&mut [&mut SendVisitor]) -> Result<Listed, E>,
) -> Result<Folded<S>, E> {
    /// Keeps the states of two threads off one cache line.
    #[repr(align(128))]
    struct Apart<S>(S);

    let mut states: Vec<_> = (0..threads).map(|_| Apart(init())).collect();
    let visit = &visit;
    let mut closures: Vec<_> = (states.iter_mut())
        .map(|state| move |clique: &[Vertex]| visit(&mut state.0, clique))
        .collect();
    let mut visitors: Vec<_> = closures.iter_mut().map(|each| each as &mut SendVisitor).collect();
    let listed = list(&mut visitors)?;
    Ok(Folded { states: states.into_iter().map(|state| state.0).collect(), listed })
}
