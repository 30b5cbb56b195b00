//! One call of a search function: its arguments in our terms, and the algorithm that answers it.

use std::cell::OnceCell;
use std::ffi::c_int;
use std::ops::ControlFlow;
use std::ptr::{NonNull, fn_addr_eq};
use std::sync::Arc;

use cliques::{Best, Error, Graph, Kind, Options, Query, Search, Vertex, Weight};
use ostergard::{Observer, Ordering, Ostergard};

use crate::graph::CGraph;
use crate::options::{COptions, ReorderFunction, Settings, TimeFunction, clique_print_time};
use crate::receiver::Receiver;
use crate::reorder::{self, reorder_by_greedy_coloring};
use crate::reporter::{Level, Reporter};
use crate::set::Set;
use crate::{Boolean, fail, memory, require, saturated};

/// From this density, a small graph takes longer to convert and set up than its complement to solve.
const NEARLY_COMPLETE: f64 = 0.93;

/// Past this many vertices the search outweighs that, and the one for cliques can be far quicker.
const SMALL_GRAPH: usize = 256;

/// What cliques are compared by.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Measure {
    Size,
    Weight,
}

pub(crate) struct Call {
    original: NonNull<CGraph>,
    settings: Settings,
    /// Converted when it is first needed, which is before any clique or progress is reported.
    graph: OnceCell<Graph>,
    is_weighted: bool,
    /// What a weight of 1 in `graph` stands for. Equal weights are dropped, which is quicker.
    unit: Weight,
    options: Options,
    /// The search, if the caller's options leave no choice.
    demanded: Option<Ostergard>,
    /// Only where there is a time function.
    reporter: Option<Arc<Reporter>>,
    _level: Level,
}

impl Call {
    /// # Safety
    /// `original` and `settings` are as the header says, for as long as the call lives.
    pub(crate) unsafe fn new(original: *mut CGraph, settings: Settings, measure: Measure) -> Call {
        let original = NonNull::new(original).unwrap_or_else(|| fail("the graph is NULL"));
        // SAFETY: as the caller promises.
        let source = unsafe { original.as_ref() };
        let (settings, level) = (settings.or_default(), Level::enter());
        let common = if measure == Measure::Size { Some(1) } else { source.common_weight() };
        let common = common.filter(|&weight| weight > 0);
        let (is_weighted, unit) = (common.is_none(), common.unwrap_or(1) as Weight);

        let given = settings.get();
        // SAFETY: as the caller promises.
        let order = unsafe { own_order(&given, source, is_weighted) };
        // The stock function prints now and then, as any search can. Others expect each vertex.
        let is_stock =
            |function| fn_addr_eq::<TimeFunction, TimeFunction>(function, clique_print_time);
        let is_demanding = order.is_some() || !given.time_function.is_none_or(is_stock);
        let ordering = given.reorder_function.map_or(Ordering::Identity, |_| Ordering::Default);
        let demanded = (is_demanding && source.order() <= Ostergard::MAX_VERTICES)
            .then_some(Ostergard::new().ordering(ordering));

        let reporter = (given.time_function)
            .map(|_| Arc::new(Reporter::new(settings, &level, source.order(), unit)));
        let options = match demanded {
            Some(_) => order.into_iter().fold(Options::new(), Options::ordering),
            None => reporter.clone().map_or_else(Options::new, reporting_to),
        };
        let graph = OnceCell::new();
        Call {
            original,
            settings,
            graph,
            is_weighted,
            unit,
            options,
            demanded,
            reporter,
            _level: level,
        }
    }

    pub(crate) fn max_weight(&self) -> c_int {
        self.best().map_or(0, |best| saturated(best.weight * self.unit))
    }

    pub(crate) fn find_single(&self, min: c_int, max: c_int, maximal: Boolean) -> Option<Set> {
        let clique = match self.query(min, max, maximal) {
            None => self.best()?.clique,
            Some(query) => self.one(&query).filter(|_| !self.has_stopped())?,
        };
        Some(Set::of(self.source().order(), &clique))
    }

    pub(crate) fn find_all(&self, min: c_int, max: c_int, maximal: Boolean) -> c_int {
        // SAFETY: both are valid while this call lives.
        let mut receiver = unsafe { Receiver::new(self.original, self.settings) };
        match self.query(min, max, maximal) {
            None => self.every_best(&mut receiver),
            Some(query) => self.every(&query, &mut receiver),
        }
        saturated(receiver.count)
    }

    /// The cliques that are asked for, unless they are the best ones.
    fn query(&self, min: c_int, max: c_int, maximal: Boolean) -> Option<Query> {
        require(min >= 0 && max >= 0, "a bound is negative");
        require(max == 0 || min > 0, "a minimum of 0 asks for the best, and takes no maximum");
        require(max == 0 || min <= max, "the minimum is above the maximum");
        let query = Query::new(if maximal == 0 { Kind::All } else { Kind::Maximal });
        let max = if max == 0 { Weight::MAX } else { max as Weight / self.unit };
        (min > 0).then(|| query.min_weight((min as Weight).div_ceil(self.unit)).max_weight(max))
    }

    fn best(&self) -> Option<Best> {
        let source = self.source();
        let best = match self.demanded {
            Some(search) => {
                self.observed(|it| search.maximum_observed(self.graph(), &self.options, it))
            }
            None if source.order() <= SMALL_GRAPH && source.density() >= NEARLY_COMPLETE => {
                let complement = source.to_complement(self.is_weighted);
                let search = Search::new(&complement).complement();
                self.reported(search, Search::maximum, |best| best.weight)
            }
            None => self.automatic(Search::maximum, |best| best.weight),
        };
        Some(best).filter(|_| !self.has_stopped())
    }

    fn one(&self, query: &Query) -> Option<Vec<Vertex>> {
        if let Some(search) = self.demanded {
            return self
                .observed(|it| search.find_one_observed(self.graph(), query, &self.options, it))
                .clique;
        }
        let mut found = None;
        let keep = |clique: &[Vertex]| {
            found = Some(clique.to_vec());
            ControlFlow::Break(())
        };
        self.automatic(|search| search.list(query, keep), |_| below(query));
        found
    }

    fn every_best(&self, receiver: &mut Receiver) {
        if self.demanded.is_none() {
            let list = |search: &Search| search.optima(|clique| receiver.take(clique));
            self.automatic(list, |optima| optima.best.weight);
        } else if let Some(best) = self.best() {
            self.every(&Query::maximal().min_weight(best.weight), receiver);
        }
    }

    fn every(&self, query: &Query, receiver: &mut Receiver) {
        if let Some(search) = self.demanded {
            let take = &mut |clique: &[Vertex]| receiver.take(clique);
            self.observed(|it| search.list_observed(self.graph(), query, &self.options, it, take));
        } else if receiver.wants_cliques() {
            let list = |search: &Search| search.list(query, |clique| receiver.take(clique));
            self.automatic(list, |_| below(query));
        } else {
            let counts = self.automatic(|search| search.count(query), |_| below(query));
            receiver.count = counts.total().to_u64().unwrap_or(u64::MAX);
        }
    }

    /// Runs a search that reports each vertex.
    fn observed<T>(&self, run: impl FnOnce(Option<&Observer>) -> Result<T, Error>) -> T {
        let observer =
            self.reporter.as_ref().map(|reporter| |done, best| reporter.tell(done, best));
        run(observer.as_ref().map(|it| it as &Observer)).unwrap_or_else(|error| fail(error))
    }

    fn automatic<'a, T>(
        &'a self,
        run: impl FnOnce(&Search<'a>) -> Result<T, Error>,
        best: impl FnOnce(&T) -> Weight,
    ) -> T {
        self.reported(Search::new(self.graph()), run, best)
    }

    /// Runs a search that reports no vertex until all are done.
    fn reported<'a, T>(
        &self,
        search: Search<'a>,
        run: impl FnOnce(&Search<'a>) -> Result<T, Error>,
        best: impl FnOnce(&T) -> Weight,
    ) -> T {
        let search = search.options(self.options.clone());
        let outcome = run(&search).unwrap_or_else(|error| fail(error));
        if let Some(reporter) = &self.reporter {
            let _ = reporter.tell(self.source().order(), best(&outcome));
        }
        outcome
    }

    fn source(&self) -> &CGraph {
        // SAFETY: it is valid while this call lives.
        unsafe { self.original.as_ref() }
    }

    fn graph(&self) -> &Graph {
        self.graph.get_or_init(|| self.source().to_graph(self.is_weighted))
    }

    fn has_stopped(&self) -> bool {
        self.reporter.as_ref().is_some_and(|reporter| reporter.has_stopped())
    }
}

/// Options for a search that does not go vertex by vertex, and so has none done until its end.
fn reporting_to(reporter: Arc<Reporter>) -> Options {
    Options::new().progress(move |progress| reporter.tell(0, progress.best.unwrap_or(0)))
}

/// Where the weight in a listing's reports stops growing.
fn below(query: &Query) -> Weight {
    query.weights().start() - 1
}

/// The order that `options` ask for. The default function asks for nothing but a good one.
///
/// # Safety
/// The function or the map of `options` gives an order of the vertices of `graph`.
unsafe fn own_order(options: &COptions, graph: &CGraph, is_weighted: bool) -> Option<Vec<Vertex>> {
    let is_default = |function| {
        fn_addr_eq::<ReorderFunction, ReorderFunction>(function, reorder_by_greedy_coloring)
    };
    match (options.reorder_function, options.reorder_map) {
        (Some(_), Some(_)) => fail("reorder_function and reorder_map are both set"),
        // SAFETY: as the caller promises.
        (None, Some(map)) => Some(unsafe { reorder::checked(map, graph.order()) }),
        // SAFETY: as the caller promises; the function's result is from `malloc`, and is ours.
        (Some(function), None) if !is_default(function) => unsafe {
            let map = function(graph, is_weighted.into());
            let order = reorder::checked(map, graph.order());
            memory::release(map, 0);
            Some(order)
        },
        _ => None,
    }
}
