//! The choice of algorithm to list and to count.
//!
//! The kind of clique decides. Each of these algorithms adapts to the density of the graph and
//! heeds every bound by itself. But where a least weight rules out most cliques of a dense graph,
//! Östergård's search is mostly far quicker, and now and then hopeless. So it goes first, for a part
//! of the work that the other is expected to take.

use std::ops::ControlFlow;

use clique_core::internal::Forecast;
use clique_core::{
    CountCliques, Counts, Error, Graph, Kind, ListCliques, Listed, Options, Query, SendVisitor,
    Status, Vertex, Visitor,
};
use kclist::KClist;
use ostergard::{Frontier, Ostergard};
use pivoter::Pivoter;
use tomita::Tomita;

use crate::Auto;
use crate::tuning::{FIRST_TRY_DIVISOR, GLANCE, MAX_SAMPLE_WORK, PATIENCE, SET_UP_PER_EDGE};

fn lister(query: &Query) -> &'static dyn ListCliques {
    match query.kind() {
        Kind::Maximal => const { &Tomita::new() },
        Kind::All => const { &KClist::new() },
    }
}

fn counter(query: &Query) -> &'static dyn CountCliques {
    match query.kind() {
        Kind::Maximal => const { &Tomita::new() },
        Kind::All => const { &Pivoter::new() },
    }
}

impl ListCliques for Auto {
    fn lists(&self, _: Kind) -> bool {
        true
    }

    fn list(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitor: &mut Visitor,
    ) -> Result<Listed, Error> {
        if !listing_deserves_a_try(graph, query, options) {
            return lister(query).list(graph, query, options, visitor);
        }
        let (tried, left) = try_listing(graph, query, options, visitor)?;
        let Some((frontier, options)) = left else { return Ok(tried) };
        let mut rest = Rest { frontier: &frontier, visitor, repeats: 0 };
        let listed =
            lister(query).list(graph, query, &options, &mut |clique| rest.visit(clique))?;
        Ok(joined(&tried, listed, rest.repeats))
    }

    fn list_parallel(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitors: &mut [&mut SendVisitor],
    ) -> Result<Listed, Error> {
        let Some(first) =
            visitors.first_mut().filter(|_| listing_deserves_a_try(graph, query, options))
        else {
            return lister(query).list_parallel(graph, query, options, visitors);
        };
        let (tried, left) = try_listing(graph, query, options, *first)?;
        let Some((frontier, options)) = left else { return Ok(tried) };
        let mut rests: Vec<_> = (visitors.iter_mut())
            .map(|visitor| Rest { frontier: &frontier, visitor, repeats: 0 })
            .collect();
        let mut closures: Vec<_> =
            rests.iter_mut().map(|rest| move |clique: &[Vertex]| rest.visit(clique)).collect();
        let mut visitors: Vec<_> =
            closures.iter_mut().map(|each| each as &mut SendVisitor).collect();
        let listed = lister(query).list_parallel(graph, query, &options, &mut visitors)?;
        Ok(joined(&tried, listed, rests.iter().map(|rest| rest.repeats).sum()))
    }
}

impl CountCliques for Auto {
    fn counts(&self, _: Kind) -> bool {
        true
    }

    fn count(&self, graph: &Graph, query: &Query, options: &Options) -> Result<Counts, Error> {
        count_by(graph, query, options, |counter, options| counter.count(graph, query, options))
    }

    fn count_per_vertex(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
    ) -> Result<Counts, Error> {
        count_by(graph, query, options, |counter, options| {
            counter.count_per_vertex(graph, query, options)
        })
    }
}

/// The tasks of a job are those of the usual algorithms.
fn deserves_a_try(graph: &Graph, query: &Query, options: &Options) -> bool {
    !options.has_backlog() && Ostergard::suits(graph, query)
}

/// A few cliques that the usual search finds at a glance should not wait for a sample and a try.
fn listing_deserves_a_try(graph: &Graph, query: &Query, options: &Options) -> bool {
    let is_soon_found = |enough: u64| {
        let glance = GLANCE + SET_UP_PER_EDGE * graph.edge_count() as u64;
        let (options, mut found) = (Options::new().budget(glance), 0);
        _ = lister(query).list(graph, query, &options, &mut |_| {
            found += 1;
            if found < enough { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        found >= enough
    };
    deserves_a_try(graph, query, options) && !options.enough().is_some_and(is_soon_found)
}

/// What is left of `options` after a sample of the `usual` search, and the work that this allows
/// Östergård's.
fn allowance<T>(
    options: &Options,
    usual: impl FnOnce(&Options) -> Result<T, Error>,
) -> Result<(Options, u64), Error> {
    let (options, forecast) = (options.started().without_vertices(), Forecast::default());
    usual(&options.clone().budget_at_most(MAX_SAMPLE_WORK).sampling(forecast.clone()))?;
    let estimate = forecast.get().copied().unwrap_or_default();
    // Östergård's search lists on one thread, and the others on all.
    let work = estimate.work / FIRST_TRY_DIVISOR / options.thread_count() as u64;
    Ok((options.after(estimate.spent), work))
}

/// What Östergård's search lists; and if it gives up, how far it came and the options for the rest.
fn try_listing(
    graph: &Graph,
    query: &Query,
    options: &Options,
    visitor: &mut Visitor,
) -> Result<(Listed, Option<(Frontier, Options)>), Error> {
    let mut patience = u64::MAX;
    let (options, work) = allowance(options, |options| {
        lister(query).list(graph, query, options, &mut |_| {
            patience = PATIENCE;
            ControlFlow::Continue(())
        })
    })?;
    let first = options.clone().budget_at_most(work);
    let (tried, frontier) =
        Ostergard::new().try_listing(graph, query, &first, patience, None, visitor)?;
    let spent = if tried.cliques == 0 { work.min(patience) } else { work };
    let left = (tried.status == Status::OutOfBudget).then(|| (frontier, options.after(spent)));
    Ok((tried, left))
}

/// Passes on the cliques that Östergård's search did not come to.
struct Rest<'a, V> {
    frontier: &'a Frontier,
    visitor: V,
    repeats: u64,
}

impl<V: FnMut(&[Vertex]) -> ControlFlow<()>> Rest<'_, V> {
    fn visit(&mut self, clique: &[Vertex]) -> ControlFlow<()> {
        if self.frontier.has_passed(clique) {
            self.repeats += 1;
            return ControlFlow::Continue(());
        }
        (self.visitor)(clique)
    }
}

fn joined(tried: &Listed, mut listed: Listed, repeats: u64) -> Listed {
    listed.cliques = listed.cliques - repeats + tried.cliques;
    listed.nodes += tried.nodes;
    listed
}

fn count_by(
    graph: &Graph,
    query: &Query,
    options: &Options,
    count: impl Fn(&dyn CountCliques, &Options) -> Result<Counts, Error>,
) -> Result<Counts, Error> {
    if !deserves_a_try(graph, query, options) {
        return count(counter(query), options);
    }
    let (options, work) = allowance(options, |options| count(counter(query), options))?;
    match count(&Ostergard::new(), &options.clone().budget_at_most(work))? {
        counts if counts.status == Status::OutOfBudget => {
            count(counter(query), &options.after(work))
        }
        counts => Ok(counts),
    }
}
