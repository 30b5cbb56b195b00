use std::borrow::Cow;

use crate::{Count, Vertex, Weight};

/// How a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Status {
    /// It ran to its end: the answer is complete.
    Finished,
    /// The visitor or the progress callback stopped it, or it reached a limit on cliques.
    Stopped,
    /// The deadline passed.
    TimedOut,
    /// The cancel flag was set.
    Cancelled,
    /// The budget of work was spent.
    OutOfBudget,
}

/// The outcome of a maximum search.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Best {
    /// The best clique found, ascending. It is maximal, and empty only if no clique qualifies.
    pub clique: Vec<Vertex>,
    /// Its weight: its size, in a graph without weights.
    pub weight: Weight,
    /// No clique that qualifies is heavier than this.
    pub upper_bound: Weight,
    /// How the search ended: [`Status::Finished`] exactly when the clique is proven optimal.
    pub status: Status,
    /// The nodes of the search tree that were visited.
    pub nodes: u64,
    /// The name of the algorithm that ran.
    pub algorithm: Cow<'static, str>,
}

impl Best {
    /// The outcome of an unnamed search that has had no node.
    #[doc(hidden)]
    pub fn new(clique: Vec<Vertex>, weight: Weight, upper_bound: Weight, status: Status) -> Best {
        Best { clique, weight, upper_bound, status, nodes: 0, algorithm: Cow::default() }
    }

    /// Whether no clique is heavier than this one.
    pub fn is_optimal(&self) -> bool {
        self.status == Status::Finished
    }
}

/// The outcome of a listing. The cliques themselves went to the visitor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Listed {
    /// How many cliques were visited.
    pub cliques: u64,
    /// How the search ended.
    pub status: Status,
    /// The nodes of the search tree that were visited.
    pub nodes: u64,
    /// The name of the algorithm that ran.
    pub algorithm: Cow<'static, str>,
}

impl Listed {
    #[doc(hidden)]
    pub fn new(
        algorithm: impl Into<Cow<'static, str>>,
        status: Status,
        nodes: u64,
        cliques: u64,
    ) -> Listed {
        Listed { cliques, status, nodes, algorithm: algorithm.into() }
    }
}

/// The outcome of a [`fold`](crate::fold).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Folded<S> {
    /// The state of each thread. Every clique went into exactly one.
    pub states: Vec<S>,
    /// How the listing went.
    pub listed: Listed,
}

impl<S> Folded<S> {
    #[doc(hidden)]
    pub fn new(states: Vec<S>, listed: Listed) -> Folded<S> {
        Folded { states, listed }
    }
}

/// The outcome of a count. If the search was cut short, the numbers are lower bounds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Counts {
    /// The number of cliques of each size, from 0 to the largest that was found.
    pub by_size: Vec<Count>,
    /// The number of cliques that each vertex is in, if that was asked for.
    pub per_vertex: Option<Vec<Count>>,
    /// How the search ended.
    pub status: Status,
    /// The nodes of the search tree that were visited.
    pub nodes: u64,
    /// The name of the algorithm that ran.
    pub algorithm: Cow<'static, str>,
}

impl Counts {
    /// Drops the zeros at the end of `by_size`.
    #[doc(hidden)]
    pub fn new(
        algorithm: impl Into<Cow<'static, str>>,
        status: Status,
        nodes: u64,
        by_size: impl IntoIterator<Item = Count>,
    ) -> Counts {
        let mut by_size: Vec<Count> = by_size.into_iter().collect();
        by_size.truncate(by_size.iter().rposition(|count| !count.is_zero()).map_or(0, |at| at + 1));
        Counts { by_size, per_vertex: None, status, nodes, algorithm: algorithm.into() }
    }

    /// No clique yet, with a zero for each of so many vertices if those are to be counted too.
    #[doc(hidden)]
    pub fn zero(per_vertex: Option<usize>) -> Counts {
        let per_vertex = per_vertex.map(|vertex_count| vec![Count::default(); vertex_count]);
        Counts { per_vertex, ..Counts::new("", Status::Finished, 0, []) }
    }

    /// Adds the numbers of `other`, which are of other cliques.
    #[doc(hidden)]
    pub fn add(&mut self, other: Counts) {
        let add = |sums: &mut Vec<Count>, terms: Vec<Count>| {
            let mut terms = terms.into_iter();
            sums.iter_mut().zip(&mut terms).for_each(|(sum, term)| *sum += &term);
            sums.extend(terms);
        };
        add(&mut self.by_size, other.by_size);
        if let Some(terms) = other.per_vertex {
            add(self.per_vertex.get_or_insert_default(), terms);
        }
    }

    /// The number of cliques of all sizes.
    pub fn total(&self) -> Count {
        self.by_size.iter().sum()
    }
}
