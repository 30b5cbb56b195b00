//! The constants that steer the automatic choice, each with its reason. None bears on whether an
//! answer is right. Work is in the units of a `Meter`: about a nanosecond.

use std::ops::RangeInclusive;

// Before a race

/// Up to this many vertices, setting up takes longer than any search, so the plainest is quickest.
pub(crate) const TRIVIAL_GRAPH: usize = 12;

/// Östergård's search goes first on a graph of so many vertices. A smaller one falls to the first
/// search of a race, and in a larger one the set-up of that race is lost in the time to read it.
pub(crate) const OPENING_VERTICES: RangeInclusive<usize> = 65..=256;

/// In a sparser graph, too, the first search of a race is enough.
pub(crate) const OPENING_DENSITY: f64 = 0.5;

/// It has this much for each edge: about what the entries of a race take to set up.
pub(crate) const OPENING_PER_EDGE: u64 = 16;

/// The first search runs for this much for each edge before any step is tried: about what a step
/// or another search would take to set up.
pub(crate) const WARM_UP_PER_EDGE: u64 = 2;

/// A fresh start repeats the ordering and the warm-up, so the steps must take more than one vertex
/// in this many, unless they split the graph.
pub(crate) const WORTHWHILE_SHRINKING: usize = 8;

// Independent sets

/// A graph of up to this many vertices is searched as its complement at once: a row is one word.
pub(crate) const TINY_GRAPH: usize = 32;

/// So is one whose complement is the sparser.
pub(crate) const DENSE_CONFLICTS: f64 = 0.5;

/// The complement of a piece of up to this many vertices takes a few megabytes.
pub(crate) const SMALL_PIECE: usize = 1024;

/// That of a piece of this density is in proportion to it, and the reductions find little there.
pub(crate) const DENSE_PIECE: f64 = 0.05;

/// Branch and reduce first has this much for each pair of vertices: about what a race takes to set up.
pub(crate) const TRIAL_PER_PAIR: u64 = 50;

// Turns

/// The shortest turn. A shorter one would be over before its meter is next read.
pub(crate) const TURN: u64 = 60_000;

/// The longest for each thread, so that the race sees a time limit come near.
pub(crate) const LONGEST_TURN: u64 = 50_000_000;

/// A turn adds one part in this many to a search's work, so a race has few turns, and a wrong
/// leader runs on for little.
pub(crate) const TURN_GROWTH: u64 = 4;

/// Each trial gets the leader's whole forecast to this power: 1% of a search of 0.1 s, and less of
/// a longer one.
pub(crate) const TRIAL_POWER: f64 = 0.75;

/// A sparse graph's hardest roots come first, so its forecast is far too high. Its trials get at
/// most one part in this many of the work that has been done.
pub(crate) const SPARSE_TRIAL_SHARE: u64 = 16;

/// Whatever the forecasts, a search is set up once that costs one part in this many of the work
/// that has been done.
pub(crate) const SET_UP_SHARE: u64 = 32;

// Forecasts

/// However near the end seems, the last vertices can be the hardest: a forecast is at least this
/// share of the work so far.
pub(crate) const LEAST_FORECAST: f64 = 0.125;

/// A near tie goes to the usual winner, so that two searches do not share the lead.
pub(crate) const CHALLENGER_HANDICAP: f64 = 1.5;

/// Without weights, the early forecasts of Östergård's search are several times too low.
pub(crate) const OPTIMIST_HANDICAP: f64 = 5.0;

/// Constraint search forecasts a whole tree, and mostly ends early, or learns a much smaller one.
pub(crate) const PESSIMIST_HANDICAP: f64 = 0.03;

/// A loose partition is refuted at once. Until then, that search gets this share of the leader's work.
pub(crate) const TIGHT_SHARE: f64 = 1.0;

/// With weights, Östergård's search often wins against a forecast that is far too high. So it earns up to
/// this share of the leader's work, by how near its forecast is.
pub(crate) const UNDERRATED_SHARE: f64 = 0.25;

/// With weights and symmetry the graph is likely a code, on which it can end with no warning. And
/// orbital branching, which then leads, has no true forecast. So there the two share alike.
pub(crate) const WEIGHTED_CODE_SHARE: f64 = 1.0;

/// Its work grows as a power, which is measured over the last stretch in which the work grew by
/// this factor. A shorter stretch would hang on single vertices.
pub(crate) const FORECAST_STRETCH: f64 = 4.0;

/// If it has stalled, it is forecast as if it had gained this much in that stretch.
pub(crate) const LEAST_GAIN: f64 = 1.002;

// Guessing

/// A better clique helps every search, so the tabu search gets this many times a trial's work.
pub(crate) const GUESS_PER_TRIAL: u64 = 4;

/// And this many times the work spent on aiming at a bound, which one lucky guess would end.
pub(crate) const GUESS_PER_ASPIRATION: u64 = 2;

/// It starts when it has been given this much for each edge, which its matrix takes to build.
pub(crate) const GUESS_SET_UP_PER_EDGE: u64 = 2;

/// In a sparse graph it keeps to the densest core of this many vertices, whose matrix fits the cache.
pub(crate) const SPARSE_GUESS_VERTICES: usize = 2048;

// The upper bound

/// It is left to the searches themselves until one has done this much: few are stopped sooner.
pub(crate) const CEILING_START: u64 = 200_000_000;

/// But a bound of so many times the best clique may hide a planted one, which an aim between the
/// two soon finds.
pub(crate) const PLANTED_GAP: RangeInclusive<f64> = 1.5..=2.0;

/// A weight is given up if this part of the means shows that they will not refute it.
pub(crate) const SAMPLES_IN_THE_MEANS: u64 = 32;

/// A near miss gains nothing, so the means must be this many times the forecast.
pub(crate) const CEILING_DOUBT: f64 = 1.2;

/// To refute a weight for this share of the means would leave too little for a lower one, which they
/// may yet cover. So that is sampled first.
pub(crate) const MIDDLING_SHARE: RangeInclusive<f64> = 0.125..=0.6;

/// The last two thirds of a time limit go to the bound if the proof would need this many times as long.
pub(crate) const HOPELESS: f64 = 2.0;

// Entries

/// What it takes for each edge to order a graph and build its matrix.
pub(crate) const SET_UP_PER_EDGE: u64 = 6;

/// Branch and reduce needs lists of the conflicts, so those must not outnumber the edges.
pub(crate) const LEAST_CONFLICT_DENSITY: f64 = 0.5;

/// Without weights, its reductions and its covers gain nothing on a sparser graph than this.
pub(crate) const NEARLY_COMPLETE: f64 = 0.85;

/// What it takes for each conflict to build those lists.
pub(crate) const LISTS_PER_CONFLICT: u64 = 8;

/// The relaxation leads while its bound is within this factor of the best clique.
pub(crate) const TIGHT_RELAXATION: f64 = 1.25;

/// Beyond that, the forecasts of branch and reduce are about this many times too low.
pub(crate) const LOOSE_DOUBT: f64 = 32.0;

/// It retires after this many rounds without a gain.
pub(crate) const RELAXATION_PATIENCE: u32 = 8;

/// What it takes for each conflict to try the reductions too.
pub(crate) const SET_UP_PER_CONFLICT: u64 = 60;

/// A colouring may be exact, and is aimed at, if it has at most this many colours for each vertex
/// of the best clique. That of a random graph has more.
pub(crate) const TIGHT_COLOURING: u64 = 2;

/// Östergård's search takes the whole graph, so the core must have one vertex in this many.
pub(crate) const LEAST_CORE_SHARE: usize = 4;

/// With weights the order by clusters seldom wins, so it waits for a race that is worth this much.
pub(crate) const WEIGHTED_CLUSTERS_SET_UP: u64 = 20_000_000;

/// In that order, a vertex keeps this much of its pull with each one that is placed after it, so
/// that a cluster is finished before the next is begun.
pub(crate) const CLUSTER_DECAY: f32 = 0.9;

/// Constraint search races if there are at most this many sets for each vertex of the best clique,
/// which is by then little more than a greedy one.
pub(crate) const TIGHT_PARTITION: f64 = 1.5;

// Symmetry

/// The search for automorphisms has this much for each vertex squared.
pub(crate) const SYMMETRY_PER_PAIR: u64 = 200;

/// A node is split only if its orbits have this many vertices on average. Below that, a split loses
/// more, in bounds and in order, than it saves.
pub(crate) const LEAST_MEAN_ORBIT: f64 = 2.5;

/// First its race has this much for each vertex squared: about what a split costs.
pub(crate) const TRIAL_PER_ORBIT_PAIR: u64 = 30;

// Every optimum

/// The race that chooses how to list the optima, or how to prove one, does at most this much.
pub(crate) const METHOD_TRIAL: u64 = 100_000_000;

/// A sparser graph is not searched for joined parts: its complement's matrix would outgrow it.
pub(crate) const LEAST_JOIN_DENSITY: f64 = 0.1;

/// The optima of a part are kept only if they have at most this many vertices in all.
pub(crate) const MAX_KEPT_VERTICES: usize = 1 << 16;

/// The work of a node of a branch and bound, roughly, for a search that reports only its nodes.
pub(crate) const WORK_PER_NODE: usize = 500;

// Proofs

/// Only a vertex with at most this many rivals replaces another: the checker's work grows with them.
pub(crate) const MOST_RIVALS: usize = 32;

/// Orders are raced for a piece whose complement has so many edges. Any order settles a smaller one
/// at once, and the lists of a larger one are too large.
pub(crate) const RACED_EDGES: RangeInclusive<usize> = 1 << 10..=1 << 23;

/// A proof that cannot hope to end closes one part in this many of its gap at a time.
pub(crate) const GAP_STEPS: u64 = 8;

// Dealing

/// Early forecasts of searches that are alike differ by up to this factor.
pub(crate) const NEAR_THE_LEAD: f64 = 16.0;

/// The tasks of a shorter search are too small to repay a race each.
pub(crate) const SHORT_SEARCH: f64 = 5e10;

/// With fewer tasks to a share the errors of their costs show, and with more their set-up does.
pub(crate) const TASKS_PER_SHARE: usize = 16;

/// A single root is left whole if a share has room for this many like it.
pub(crate) const ROOTS_PER_SHARE: u128 = 3;

/// After this much work, one for each share is enough.
pub(crate) const DEALING_WORK: u64 = 2_000_000_000;

/// The work of a root grows about as this power of its candidates, over the sizes that can be solved.
pub(crate) const COST_POWER: u32 = 5;

/// The branch that takes a vertex has this share of the work, to the power of its conflicts.
pub(crate) const WITH_EACH_CONFLICT: f64 = 0.9;

// Listing near the best weight

/// Under a limit on the cliques, the usual search first has this much to reach it.
pub(crate) const GLANCE: u64 = 10_000_000;

/// The sample of the usual search ends here, however long that search would be.
pub(crate) const MAX_SAMPLE_WORK: u64 = 100_000_000;

/// Östergård's search gets the expected work of the usual one, divided by this. Where it wins, it
/// needs less; where it loses, the loss is small.
pub(crate) const FIRST_TRY_DIVISOR: u64 = 2;

/// If even the sample met a clique, the first one must not wait for longer than this.
pub(crate) const PATIENCE: u64 = 250_000_000;
