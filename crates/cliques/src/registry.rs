//! Every algorithm, and the questions that it answers.
//!
//! An algorithm is registered by one entry below: the library, the command and the
//! cross-validation harness all read this table.

use std::fmt;
use std::str::FromStr;

use clique_auto::Auto;
use clique_core::{CountCliques, FindMaximum, Kind, ListCliques};
use clique_search::{Enumerate, Strategy};

/// Declares [`Algorithm`] from entries of the form
/// `Variant = "name" { maximum: A, list: B, count: C, walk: D }`, where each role is optional and
/// is a constant that implements its trait.
macro_rules! register {
    ($($(#[$meta:meta])* $variant:ident = $name:literal { $($role:ident: $engine:expr),* $(,)? })*) => {
        /// An algorithm that a [`Search`](crate::Search) can be told to use.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Algorithm {
            $($(#[$meta])* $variant,)*
        }

        impl Algorithm {
            /// Every algorithm, [`Auto`](Self::Auto) first.
            pub const ALL: &[Algorithm] = &[$(Algorithm::$variant),*];

            /// The name that the command line and [`FromStr`] know it by.
            pub fn name(self) -> &'static str {
                match self {
                    $(Algorithm::$variant => $name,)*
                }
            }

            fn roles(self) -> Roles {
                match self {
                    $(Algorithm::$variant => const {
                        Roles { $($role: Some(&$engine),)* ..Roles::NONE }
                    },)*
                }
            }
        }
    };
}

register! {
    /// Chooses among the others, from the graph and the question.
    #[default]
    Auto = "auto" { maximum: Auto }
    /// Bit-parallel branch and bound for the largest clique, tuned.
    Bbmc = "bbmc" { maximum: bbmc::Bbmc::new() }
    /// BBMC as published.
    BbmcClassic = "bbmc-classic" { maximum: bbmc::Bbmc::classic() }
    /// BBMC with watched subgraphs, as published.
    BbmcWatched = "bbmc-watched" { maximum: bbmc::Bbmc::watched() }
    /// Branch and bound for the heaviest clique, by colourings that split weights.
    Tavares = "tavares" { maximum: tavares::Tavares::new() }
    /// Branch and reduce: for independent sets of sparse graphs, and for packing problems.
    BranchReduce = "branch-reduce" { maximum: branch_reduce::BranchReduce::new() }
    /// One vertex from each of a few independent sets: for graphs of constraint problems.
    ConstraintSearch = "constraint-search" { maximum: constraint_search::ConstraintSearch::new() }
    /// Maximal cliques by pivoting (Tomita, Tanaka and Takahashi 2006).
    Tomita = "tomita" {
        list: tomita::Tomita::new(),
        count: tomita::Tomita::new(),
        walk: tomita::Tomita::new(),
    }
    /// The number of all cliques, without listing them (Jain and Seshadhri 2020).
    Pivoter = "pivoter" { count: pivoter::Pivoter::new(), walk: pivoter::Pivoter::new() }
    /// All cliques, in a degeneracy order (Danisch, Balalau and Sozio 2018).
    KClist = "kclist" {
        list: kclist::KClist::new(),
        count: kclist::KClist::new(),
        walk: kclist::KClist::new(),
    }
    /// Östergård's search, as in Cliquer: for weights, weight ranges and code graphs.
    Ostergard = "ostergard" {
        maximum: ostergard::Ostergard::new(),
        list: ostergard::Ostergard::new(),
        count: ostergard::Ostergard::new(),
    }
    /// Uno's MACE: backtracking and reverse search, in memory linear in the graph.
    Mace = "mace" { list: mace::Mace::new(), count: mace::Mace::new() }
    /// Moody and Hollis's bitwise intersection, for small graphs with few maximal cliques.
    MoodyHollis = "moody-hollis" {
        list: moody_hollis::MoodyHollis::new(),
        count: moody_hollis::MoodyHollis::new(),
    }
    /// Suurjaak's selection on the heaviest vertex, for maximal cliques.
    Suurjaak = "suurjaak" { list: suurjaak::Suurjaak::new(), count: suurjaak::Suurjaak::new() }
}

trait Finder: FindMaximum + Strategy {}

impl<T: FindMaximum + Strategy> Finder for T {}

struct Roles {
    maximum: Option<&'static dyn Finder>,
    list: Option<&'static dyn ListCliques>,
    count: Option<&'static dyn CountCliques>,
    /// How it lists or counts tasks.
    walk: Option<&'static dyn Enumerate>,
}

impl Roles {
    const NONE: Roles = Roles { maximum: None, list: None, count: None, walk: None };
}

impl Algorithm {
    /// Whether this algorithm can answer `question`.
    pub fn answers(self, question: Question) -> bool {
        let Roles { maximum, list, count, .. } = self.roles();
        match question {
            _ if self == Algorithm::Auto => true,
            Question::MaximumSize => maximum.is_some(),
            Question::MaximumWeight => maximum.is_some_and(|finder| finder.supports_weights()),
            Question::List(kind) => list.is_some_and(|lister| lister.lists(kind)),
            Question::Count(kind) => count.is_some_and(|counter| counter.counts(kind)),
        }
    }

    /// The algorithms that can answer `question`.
    pub fn answering(question: Question) -> impl Iterator<Item = Algorithm> {
        Algorithm::ALL.iter().copied().filter(move |algorithm| algorithm.answers(question))
    }

    pub(crate) fn strategy(self) -> Option<&'static dyn Strategy> {
        self.roles().maximum.map(|finder| finder as _)
    }

    pub(crate) fn lister(self) -> Option<&'static dyn ListCliques> {
        self.roles().list
    }

    pub(crate) fn enumerator(self) -> Option<&'static dyn Enumerate> {
        self.roles().walk
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Algorithm {
    type Err = UnknownAlgorithm;

    fn from_str(name: &str) -> Result<Algorithm, UnknownAlgorithm> {
        let known = Algorithm::ALL.iter().find(|each| each.name().eq_ignore_ascii_case(name));
        known.copied().ok_or_else(|| UnknownAlgorithm(name.to_owned()))
    }
}

/// A name that no [`Algorithm`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no algorithm named {0:?}; the names are {names}", names = all_names())]
pub struct UnknownAlgorithm(String);

fn all_names() -> String {
    Algorithm::ALL.iter().map(|algorithm| algorithm.name()).collect::<Vec<_>>().join(", ")
}

/// What can be asked of an [`Algorithm`]. It displays as a task: "list maximal cliques".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Question {
    /// The largest clique of a graph without weights.
    MaximumSize,
    /// The heaviest clique of a graph with weights.
    MaximumWeight,
    /// Each clique of a kind.
    List(Kind),
    /// The number of cliques of a kind.
    Count(Kind),
}

impl Question {
    pub(crate) fn task(self) -> &'static str {
        match self {
            Question::MaximumSize => "find a maximum clique",
            Question::MaximumWeight => "find a clique of maximum weight",
            Question::List(Kind::Maximal) => "list maximal cliques",
            Question::List(Kind::All) => "list all cliques",
            Question::Count(Kind::Maximal) => "count maximal cliques",
            Question::Count(Kind::All) => "count all cliques",
        }
    }
}

impl fmt::Display for Question {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.task())
    }
}
