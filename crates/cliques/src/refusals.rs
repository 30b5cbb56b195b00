//! What cannot be combined, and why. The command, the library and Python ask this table.

use self::Feature::{
    Algorithm as By, All, AtLeast, BestPerVertex, Checkpoint, Containing, Cover, Each, Limit, Part,
    Proof, Stable,
};
use crate::Algorithm;

/// Something that a caller may ask of a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is the command's flag of that name")]
pub enum Feature {
    Algorithm(Algorithm),
    All,
    AtLeast,
    BestPerVertex,
    Checkpoint,
    Containing,
    Cover,
    Each,
    Limit,
    Part,
    Proof,
    Stable,
}

/// Two features that do not go together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// The two.
    pub features: [Feature; 2],
    /// Why, as a clause.
    pub reason: &'static str,
}

const LONG_RUN: &[Feature] = &[Checkpoint, Part];

/// No feature of a row's first list goes with any of its second.
const REFUSALS: &[(&[Feature], &[Feature], &str)] = &[
    (
        &[Cover],
        &[BestPerVertex, AtLeast, Containing],
        "it would be about the independent set that the cover leaves out, so ask for that set",
    ),
    (&[BestPerVertex], &[All, AtLeast], "it gives one weight for each vertex, and no sets"),
    (&[BestPerVertex], &[Checkpoint, Part, Proof], "each vertex has a search of its own"),
    (&[Each], &[All, BestPerVertex], "each graph of a stream gets one line"),
    (&[Each], &[Checkpoint, Part, Proof], "each graph of a stream has a search of its own"),
    (&[Proof], &[All], "a proof shows the optimum, and not that a list is complete"),
    (&[Proof], LONG_RUN, "a proof is one file, written in one run from start to end"),
    (LONG_RUN, &[Limit], "a job has every clique, and cannot tell which would come first"),
    (LONG_RUN, &[Stable], "the choice among equal optima depends on where the search is cut"),
    (
        LONG_RUN,
        &[By(Algorithm::Ostergard), By(Algorithm::ConstraintSearch)],
        "what it has learnt prunes the rest of its search, and no task holds that",
    ),
    (
        LONG_RUN,
        &[
            By(Algorithm::BbmcClassic),
            By(Algorithm::BbmcWatched),
            By(Algorithm::Mace),
            By(Algorithm::MoodyHollis),
            By(Algorithm::Suurjaak),
        ],
        "it runs as it was published, from start to end",
    ),
];

impl Refusal {
    /// The first refusal among `features`, if any.
    pub fn check(features: &[Feature]) -> Result<(), Refusal> {
        let given = |list: &[Feature]| list.iter().copied().find(|it| features.contains(it));
        let refusal = |&(first, second, reason): &(&[Feature], &[Feature], _)| {
            Some(Refusal { features: [given(first)?, given(second)?], reason })
        };
        REFUSALS.iter().find_map(refusal).map_or(Ok(()), Err)
    }
}
