use std::fmt;
use std::ops::RangeInclusive;

use crate::{Error, Graph, Vertex, Weight};

/// Which cliques a [`Query`] is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Kind {
    /// Those that no vertex of the whole graph can join. An isolated vertex is one.
    #[default]
    Maximal,
    /// Every clique but the empty one.
    All,
}

impl Kind {
    /// The error of an algorithm that does not find this kind.
    #[doc(hidden)]
    pub fn refused_by(self, algorithm: &'static str) -> Error {
        let task = match self {
            Kind::Maximal => "find maximal cliques",
            Kind::All => "find all cliques",
        };
        Error::QuestionUnsupported { algorithm, task }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(match self {
            Kind::Maximal => "maximal",
            Kind::All => "all",
        })
    }
}

/// The cliques to list or count: a kind, and inclusive bounds on size and weight.
///
/// Bounds that contradict each other match nothing.
///
/// ```
/// let triangles = clique_core::Query::all().size(3);
/// assert_eq!(triangles.sizes(), 3..=3);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Query {
    kind: Kind,
    min_size: usize,
    max_size: usize,
    min_weight: Weight,
    max_weight: Weight,
}

impl Query {
    /// Every clique of this kind.
    pub fn new(kind: Kind) -> Query {
        Query { kind, min_size: 1, max_size: usize::MAX, min_weight: 0, max_weight: Weight::MAX }
    }

    /// Every maximal clique.
    pub fn maximal() -> Query {
        Query::new(Kind::Maximal)
    }

    /// Every clique but the empty one.
    pub fn all() -> Query {
        Query::new(Kind::All)
    }

    /// Only cliques of exactly this many vertices.
    pub fn size(self, size: usize) -> Query {
        self.min_size(size).max_size(size)
    }

    /// Only cliques of at least this many vertices.
    pub fn min_size(self, size: usize) -> Query {
        Query { min_size: size.max(1), ..self }
    }

    /// Only cliques of at most this many vertices.
    pub fn max_size(self, size: usize) -> Query {
        Query { max_size: size, ..self }
    }

    /// Only cliques of at least this weight. Without weights, a clique weighs its size.
    pub fn min_weight(self, weight: Weight) -> Query {
        Query { min_weight: weight, ..self }
    }

    /// Only cliques of at most this weight.
    pub fn max_weight(self, weight: Weight) -> Query {
        Query { max_weight: weight, ..self }
    }

    /// The kind of clique that is asked for.
    #[inline]
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The sizes that are asked for. They start at 1 or more.
    #[inline]
    pub fn sizes(&self) -> RangeInclusive<usize> {
        self.min_size..=self.max_size
    }

    /// The weights that are asked for.
    #[inline]
    pub fn weights(&self) -> RangeInclusive<Weight> {
        self.min_weight..=self.max_weight
    }

    /// Whether any weight is ruled out.
    #[doc(hidden)]
    #[inline]
    pub fn bounds_weight(&self) -> bool {
        self.min_weight > 0 || self.max_weight < Weight::MAX
    }

    /// Whether `clique` is within the bounds. Its kind is not checked.
    #[doc(hidden)]
    #[inline]
    pub fn admits(&self, graph: &Graph, clique: &[Vertex]) -> bool {
        self.sizes().contains(&clique.len())
            && (!self.bounds_weight() || self.weights().contains(&graph.weight_of(clique)))
    }

    /// This query, [`tightened`](Self::tightened), for an algorithm that finds only one `kind`.
    #[doc(hidden)]
    pub fn checked(
        self,
        kind: Kind,
        algorithm: &'static str,
        graph: &Graph,
    ) -> Result<Query, Error> {
        if self.kind != kind {
            return Err(self.kind.refused_by(algorithm));
        }
        Ok(self.tightened(graph))
    }

    /// The same cliques of `graph`, with the size bounds as tight as the weight bounds make them.
    /// Where all vertices weigh the same, no weight bound is left.
    #[doc(hidden)]
    pub fn tightened(self, graph: &Graph) -> Query {
        if !self.bounds_weight() {
            return self;
        }
        let weights = graph.weights().unwrap_or(&[1]).iter().copied();
        let (lightest, heaviest) = (weights.clone().min().unwrap_or(1), weights.max().unwrap_or(1));
        let as_size = |count: Weight| usize::try_from(count).unwrap_or(usize::MAX);
        let fewest = match heaviest {
            0 if self.min_weight > 0 => usize::MAX,
            0 => 1,
            _ => as_size(self.min_weight.div_ceil(heaviest)),
        };
        let most = self.max_weight.checked_div(lightest).map_or(usize::MAX, as_size);
        let rest = if lightest == heaviest { Query::new(self.kind) } else { self };
        rest.min_size(self.min_size.max(fewest)).max_size(self.max_size.min(most))
    }
}

impl Default for Query {
    /// Every maximal clique.
    fn default() -> Query {
        Query::maximal()
    }
}
