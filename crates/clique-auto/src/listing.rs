//! The choice of algorithm to list and to count.
//!
//! The kind of clique decides. Each of these algorithms adapts to the density of the graph and
//! heeds every bound by itself.

use clique_core::{
    CountCliques, Counts, Error, Graph, Kind, ListCliques, Listed, Options, Query, SendVisitor,
    Visitor,
};
use kclist::KClist;
use pivoter::Pivoter;
use tomita::Tomita;

use crate::Auto;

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
        lister(query).list(graph, query, options, visitor)
    }

    fn list_parallel(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
        visitors: &mut [&mut SendVisitor],
    ) -> Result<Listed, Error> {
        lister(query).list_parallel(graph, query, options, visitors)
    }
}

impl CountCliques for Auto {
    fn counts(&self, _: Kind) -> bool {
        true
    }

    fn count(&self, graph: &Graph, query: &Query, options: &Options) -> Result<Counts, Error> {
        counter(query).count(graph, query, options)
    }

    fn count_per_vertex(
        &self,
        graph: &Graph,
        query: &Query,
        options: &Options,
    ) -> Result<Counts, Error> {
        counter(query).count_per_vertex(graph, query, options)
    }
}
