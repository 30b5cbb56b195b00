mod communities;
mod jobs;
pub(crate) mod per_vertex;
#[cfg(feature = "proof")]
mod proving;

use std::ops::ControlFlow;

use clique_core::internal::Sense;
use clique_core::{
    Best, CountCliques, Counts, Error, FindMaximum, Folded, Graph, ListCliques, Listed, Options,
    Query, Vertex,
};

use crate::delivery::{Delivery, Lane};
use crate::scope::Scope;
use crate::{Algorithm, Question};

/// A search of one graph, with every choice open: the algorithm, threads and time, vertices that
/// the cliques must contain, and a limit on their number.
///
/// ```
/// use cliques::{Graph, Options, Query, Search};
///
/// let graph = Graph::from_edges(5, [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4)])?;
/// let search = Search::new(&graph).options(Options::new().all_cores()).containing([3]);
/// assert_eq!(search.maximum()?.weight, 2);
/// assert_eq!(search.count(&Query::all())?.total(), 3);
/// # Ok::<(), cliques::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Search<'g> {
    graph: &'g Graph,
    sense: Sense,
    algorithm: Algorithm,
    options: Options,
    containing: Vec<Vertex>,
    limit: Option<u64>,
}

/// The outcome of [`Search::optima`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Optima {
    /// The search for the optimum.
    pub best: Best,
    /// The listing that followed, if the optimum was proven.
    pub listed: Option<Listed>,
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Optima {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Optima, D::Error> {
        #[derive(serde::Deserialize)]
        #[serde(rename = "Optima")]
        struct Form {
            best: Best,
            listed: Option<Listed>,
        }
        let Form { best, listed } = Form::deserialize(deserializer)?;
        if best.is_optimal() != listed.is_some() {
            return Err(serde::de::Error::custom("optima are listed exactly if one is proven"));
        }
        Ok(Optima { best, listed })
    }
}

impl<'g> Search<'g> {
    /// A search by [`Algorithm::Auto`], on one thread, with no limit.
    pub fn new(graph: &'g Graph) -> Search<'g> {
        let (sense, algorithm, options) = Default::default();
        Search { graph, sense, algorithm, options, containing: Vec::new(), limit: None }
    }

    /// Searches the complement of the graph, whose cliques are its independent sets.
    ///
    /// For [`maximum`](Self::maximum), [`Algorithm::Auto`] and [`Algorithm::BranchReduce`] need
    /// memory linear in the given graph. Anything else builds the complement, and so has the limit
    /// of [`Graph::complement`].
    pub fn complement(self) -> Search<'g> {
        Search { sense: self.sense.opposite(), ..self }
    }

    /// Uses this algorithm. A question that it cannot [answer](Algorithm::answers) is an error.
    pub fn algorithm(self, algorithm: Algorithm) -> Search<'g> {
        Search { algorithm, ..self }
    }

    /// Sets the threads, time limit, cancel flag and progress callback.
    pub fn options(self, options: Options) -> Search<'g> {
        Search { options, ..self }
    }

    /// Keeps to cliques that have all these vertices, and any given before.
    ///
    /// Only their common neighbourhood is searched, so a starting clique or an ordering in the
    /// options is not used. If they are not a clique, nothing is found.
    pub fn containing(mut self, vertices: impl IntoIterator<Item = Vertex>) -> Search<'g> {
        self.containing.extend(vertices);
        self
    }

    /// Ends [`list`](Self::list), [`fold`](Self::fold) and [`optima`](Self::optima) after exactly
    /// this many cliques, on any number of threads, as [`Status::Stopped`](crate::Status::Stopped).
    /// Counts are not limited.
    pub fn limit(self, cliques: u64) -> Search<'g> {
        Search { limit: Some(cliques), ..self }
    }

    /// Finds a heaviest clique; without weights, a largest one.
    ///
    /// A search that is cut short returns the best so far, and a true upper bound.
    pub fn maximum(&self) -> Result<Best, Error> {
        let (finder, scope) = (self.finder()?, self.view()?);
        Ok(scope.widen_best(match self.sense {
            Sense::Cliques => finder.maximum(&scope.part, &scope.options)?,
            Sense::IndependentSets => finder.independent_set(&scope.part, &scope.options)?,
        }))
    }

    /// Proves the optimum, then visits every maximal clique of that weight. If the optimum is not
    /// proven, nothing is visited. The visitor is called by one thread at a time. A budget of work
    /// applies to each stage afresh.
    pub fn optima(
        &self,
        mut visit: impl FnMut(&[Vertex]) -> ControlFlow<()> + Send,
    ) -> Result<Optima, Error> {
        let (finder, mut scope) = (self.finder()?, self.scope()?);
        let best = finder.maximum(&scope.part, &scope.options)?;
        let optimum = best.weight;
        let best = scope.widen_best(best);
        if !best.is_optimal() {
            return Ok(Optima { best, listed: None });
        }
        if !scope.options.admits(optimum) {
            scope.exhaust();
        }
        let query = Query::maximal().min_weight(self.options.least_weight());
        let delivery = Delivery::open(scope, &query, self.limit, &mut visit);
        let (scope, mut lane) = (&delivery.scope, Lane::default());
        let mut pass = |clique: &[Vertex]| delivery.pass(clique, &mut lane, &mut visit);
        let listed = finder.optima(&scope.part, optimum, &scope.options, &mut pass)?;
        Ok(Optima { best, listed: Some(delivery.close(listed)) })
    }

    /// Visits each clique that `query` asks for, its vertices ascending, on the calling thread.
    /// The visitor stops the search by returning `Break`.
    pub fn list(
        &self,
        query: &Query,
        mut visit: impl FnMut(&[Vertex]) -> ControlFlow<()>,
    ) -> Result<Listed, Error> {
        let lister = self.lister(query)?;
        let delivery = Delivery::open(self.scope()?, query, self.limit, &mut visit);
        let (scope, mut lane) = (&delivery.scope, Lane::default());
        let mut pass = |clique: &[Vertex]| delivery.pass(clique, &mut lane, &mut visit);
        let listed = lister.list(&scope.part, &delivery.query, &scope.options, &mut pass)?;
        Ok(delivery.close(listed))
    }

    /// Lists on the threads that the options allow. Each thread folds its cliques into a state of
    /// its own, made by `init`. When one stops the search, the others may still see a few cliques.
    pub fn fold<S: Send>(
        &self,
        query: &Query,
        mut init: impl FnMut() -> S,
        visit: impl Fn(&mut S, &[Vertex]) -> ControlFlow<()> + Sync,
    ) -> Result<Folded<S>, Error> {
        let (lister, scope) = (self.lister(query)?, self.scope()?);
        let mut first = init();
        let delivery = Delivery::open(scope, query, self.limit, |bare| visit(&mut first, bare));
        let mut first = Some(first);
        let mut init = || first.take().unwrap_or_else(&mut init);
        let (Scope { part, options, .. }, query) = (&delivery.scope, &delivery.query);
        if delivery.is_direct() {
            let folded = clique_core::fold(lister, part, query, options, init, visit)?;
            return Ok(Folded::new(folded.states, delivery.close(folded.listed)));
        }
        let mut lanes = (0..).map(Lane::new);
        let folded = clique_core::fold(
            lister,
            part,
            query,
            options,
            || (init(), lanes.next().unwrap_or_default()),
            |(state, lane), clique| delivery.pass(clique, lane, |whole| visit(state, whole)),
        )?;
        let states = folded.states.into_iter().map(|(state, _)| state).collect();
        Ok(Folded::new(states, delivery.close(folded.listed)))
    }

    /// Counts the cliques that `query` asks for, by size.
    pub fn count(&self, query: &Query) -> Result<Counts, Error> {
        self.count_with(CountCliques::count, query)
    }

    /// Counts them by size, and for each vertex of the graph.
    pub fn count_per_vertex(&self, query: &Query) -> Result<Counts, Error> {
        self.count_with(CountCliques::count_per_vertex, query)
    }

    fn count_with(
        &self,
        count: impl Fn(&'static dyn CountCliques, &Graph, &Query, &Options) -> Result<Counts, Error>,
        query: &Query,
    ) -> Result<Counts, Error> {
        let counter = self.able(self.algorithm.counter(), Question::Count(query.kind()))?;
        let mut scope = self.scope()?;
        let narrowed = scope.narrow(query);
        Ok(scope.widen_counts(query, count(counter, &scope.part, &narrowed, &scope.options)?))
    }

    /// The part to be searched, in the sense of this search.
    fn view(&self) -> Result<Scope<'g>, Error> {
        let options = self.options.started().stopping_after(self.limit);
        Scope::new(self.sense, self.graph, &self.containing, &options)
    }

    /// The same, as a graph whose cliques are sought.
    fn scope(&self) -> Result<Scope<'g>, Error> {
        let mut scope = self.view()?;
        if self.sense == Sense::IndependentSets {
            scope.part = scope.part.complement()?;
        }
        Ok(scope)
    }

    fn finder(&self) -> Result<&'static dyn FindMaximum, Error> {
        let weighted = self.graph.is_weighted();
        let question = if weighted { Question::MaximumWeight } else { Question::MaximumSize };
        self.able(self.algorithm.finder(), question)
    }

    fn lister(&self, query: &Query) -> Result<&'static dyn ListCliques, Error> {
        self.able(self.algorithm.lister(), Question::List(query.kind()))
    }

    fn able<T>(&self, role: Option<T>, question: Question) -> Result<T, Error> {
        let (algorithm, task) = (self.algorithm.name(), question.task());
        role.filter(|_| self.algorithm.answers(question))
            .ok_or(Error::QuestionUnsupported { algorithm, task })
    }
}
