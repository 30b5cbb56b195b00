mod communities;
mod jobs;
pub(crate) mod per_vertex;
pub(crate) mod pipeline;
#[cfg(feature = "proof")]
mod proving;

use std::ops::ControlFlow;

use clique_core::internal::{Sense, Task, fold_with};
use clique_core::{
    Best, Counts, Error, Folded, Graph, Listed, Options, Query, SendVisitor, Status, Vertex,
};
use clique_search::{OptimaSearch, Output, Strategy};

use self::pipeline::Saving;
use crate::request::{Request, ThreadState};
use crate::{Aim, Algorithm, Job, Question};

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
        let (search, mut job) = self.begin(Aim::Maximum)?;
        search.answer(&mut job, None).map(|()| job.best())
    }

    /// Proves the optimum, then visits every maximal clique of that weight. If the optimum is not
    /// proven, nothing is visited. The visitor is called by one thread at a time. A budget of work
    /// applies to each stage afresh.
    pub fn optima(
        &self,
        mut visit: impl FnMut(&[Vertex]) -> ControlFlow<()> + Send,
    ) -> Result<Optima, Error> {
        let (search, mut job) = self.begin(Aim::Maximum)?;
        // A complement that is too large is refused before the search, not after it.
        let (request, mut thread) = (search.request()?, ThreadState::default());
        search.answer(&mut job, None)?;
        let best = job.best();
        if !best.is_optimal() {
            return Ok(Optima { best, listed: None });
        }
        search.turn_to_optima(&mut job)?;
        job.nodes = 0;
        let pass = &mut |clique: &[Vertex]| request.pass(clique, &mut thread, &mut visit);
        search.enumerate(&mut job, &request, Output::Threads(vec![pass]), None)?;
        Ok(Optima { best, listed: Some(search.listed(&job)) })
    }

    /// Visits each clique that `query` asks for, its vertices ascending, on the calling thread.
    /// The visitor stops the search by returning `Break`.
    pub fn list(
        &self,
        query: &Query,
        mut visit: impl FnMut(&[Vertex]) -> ControlFlow<()>,
    ) -> Result<Listed, Error> {
        let (search, mut job) = self.begin(Aim::List(*query))?;
        let (request, mut thread) = (search.request()?, ThreadState::default());
        let pass = &mut |clique: &[Vertex]| request.pass(clique, &mut thread, &mut visit);
        search.enumerate(&mut job, &request, Output::Caller(pass), None)?;
        Ok(search.listed(&job))
    }

    /// Lists on the threads that the options allow. Each thread folds its cliques into a state of
    /// its own, made by `init`. When one stops the search, the others may still see a few cliques.
    pub fn fold<S: Send>(
        &self,
        query: &Query,
        init: impl FnMut() -> S,
        visit: impl Fn(&mut S, &[Vertex]) -> ControlFlow<()> + Sync,
    ) -> Result<Folded<S>, Error> {
        let (search, mut job) = self.begin(Aim::List(*query))?;
        search.fold_job(&mut job, init, visit, None)
    }

    /// Counts the cliques that `query` asks for, by size.
    pub fn count(&self, query: &Query) -> Result<Counts, Error> {
        self.count_for(Aim::Count(*query))
    }

    /// Counts the cliques that `query` admits, by size and for each vertex of the graph.
    pub fn count_per_vertex(&self, query: &Query) -> Result<Counts, Error> {
        self.count_for(Aim::CountPerVertex(*query))
    }

    fn count_for(&self, aim: Aim) -> Result<Counts, Error> {
        let (search, mut job) = self.begin(aim)?;
        search.answer(&mut job, None).map(|()| job.counts())
    }

    /// This search as of now, and the whole job of `aim`, without a fingerprint.
    fn begin(&self, aim: Aim) -> Result<(Search<'g>, Job), Error> {
        self.require(self.question(aim))?;
        let (search, graph) = (self.started()?, self.graph);
        let mut job = Job::new(0, aim, graph.total_weight(), self.algorithm.name().into());
        job.set_tasks(Vec::from_iter(search.whole_task()));
        if let Aim::CountPerVertex(_) = aim {
            job.per_vertex = vec![Default::default(); graph.vertex_count()];
        }
        Ok((search, job))
    }

    /// This search with its clock started, and with the vertices to contain ascending and checked.
    fn started(&self) -> Result<Search<'g>, Error> {
        let (mut containing, options) = (self.containing.clone(), self.options.started());
        containing.sort_unstable();
        containing.dedup();
        self.graph.check_distinct(&containing)?;
        let options = if containing.is_empty() { options } else { options.without_vertices() };
        Ok(Search { options, containing, ..*self })
    }

    /// The task of every set that contains the given vertices, unless two of those clash.
    fn whole_task(&self) -> Option<Task> {
        let Search { graph, sense, ref containing, .. } = *self;
        let task = || Task::new(containing.clone(), sense.candidates(graph, containing));
        sense.clash(graph, containing).is_none().then(task)
    }

    /// Makes a finished maximum search the job of listing every optimum.
    #[doc(hidden)]
    pub fn turn_to_optima(&self, job: &mut Job) -> Result<(), Error> {
        let whole = self.started()?.whole_task().filter(|_| !job.clique.is_empty());
        job.set_tasks(Vec::from_iter(whole.map(|task| OptimaSearch::task(self.graph, task))));
        (job.aim, job.bound) = (Aim::Optima, job.weight);
        Ok(())
    }

    fn request(&self) -> Result<Request<'g>, Error> {
        let request = Request::new(self.sense, self.graph, self.containing.clone())?;
        Ok(request.limited(self.limit, self.options.thread_count()))
    }

    fn fold_job<S: Send>(
        &self,
        job: &mut Job,
        mut init: impl FnMut() -> S,
        visit: impl Fn(&mut S, &[Vertex]) -> ControlFlow<()> + Sync,
        saving: Option<Saving>,
    ) -> Result<Folded<S>, Error> {
        let (request, threads) = (self.request()?, self.options.thread_count());
        let list = |visitors: &mut [&mut SendVisitor]| {
            self.enumerate(job, &request, Output::threads(visitors), saving)?;
            Ok(self.listed(job))
        };
        if request.is_direct() {
            return fold_with(threads, init, visit, list);
        }
        let mut thread_states = (0..).map(ThreadState::new);
        let folded = fold_with(
            threads,
            || (init(), thread_states.next().unwrap_or_default()),
            |(state, thread), clique| request.pass(clique, thread, |whole| visit(state, whole)),
            list,
        )?;
        Ok(Folded::new(folded.states.into_iter().map(|(state, _)| state).collect(), folded.listed))
    }

    /// The outcome of a listing, cut to the limit: a thread that came too late counted a clique that
    /// nobody saw.
    fn listed(&self, job: &Job) -> Listed {
        match (job.listing(), self.limit) {
            (listed, Some(limit)) if listed.cliques >= limit => {
                Listed::new(listed.algorithm, Status::Stopped, listed.nodes, limit)
            }
            (listed, _) => listed,
        }
    }

    fn question(&self, aim: Aim) -> Question {
        match aim {
            Aim::List(query) => Question::List(query.kind()),
            Aim::Count(query) | Aim::CountPerVertex(query) => Question::Count(query.kind()),
            _ if self.graph.is_weighted() => Question::MaximumWeight,
            _ => Question::MaximumSize,
        }
    }

    fn require(&self, question: Question) -> Result<(), Error> {
        let (algorithm, task) = (self.algorithm.name(), question.task());
        let refusal = Error::QuestionUnsupported { algorithm, task };
        self.algorithm.answers(question).then_some(()).ok_or(refusal)
    }

    fn strategy(&self) -> Result<&'static dyn Strategy, Error> {
        self.require(self.question(Aim::Maximum))?;
        Ok(self.algorithm.strategy().expect("it answers the question"))
    }
}
