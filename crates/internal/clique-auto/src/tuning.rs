//! The constants that steer the automatic choice, each with its reason. None bears on whether an
//! answer is right. Work is in the units of a `Meter`: about a nanosecond.

use std::ops::RangeInclusive;

// Before a race

/// Up to this many vertices, setting up takes longer than any search, so the plainest is quickest.
pub(crate) const TRIVIAL_GRAPH: usize = 12;

/// Östergård's search goes first on a graph of so many vertices. A smaller one falls to the first
/// search of a race, and in a larger one the set-up of that race is lost in the time to read it.
pub(crate) const OPENING_VERTICES: RangeInclusive<usize> = 65..=256;

/// Östergård's search goes first only at this density or above. Below it, the branch and bound is enough.
pub(crate) const OPENING_DENSITY: f64 = 0.5;

/// Where Östergård's search goes first, it has this much work for each edge: about
/// what the other entries of a race take to set up.
pub(crate) const OPENING_PER_EDGE: u64 = 16;

/// A race does this much before any step is tried: one short turn.
pub(crate) const WARM_UP: u64 = 60_000;

/// The warm-up of a race is longer by this much for each edge: about what a step would take to set up.
pub(crate) const WARM_UP_PER_EDGE: u64 = 2;

/// A fresh start repeats the ordering and the warm-up, so the steps must take more than one vertex
/// in this many, unless they split the graph.
pub(crate) const WORTHWHILE_SHRINKING: usize = 8;

// Independent sets

/// A graph of up to this many vertices is searched as its complement at once: a row is one word.
pub(crate) const TINY_GRAPH: usize = 32;

/// At this density or above, the complement is the sparser, and is searched for cliques.
pub(crate) const DENSE_CONFLICTS: f64 = 0.5;

/// The complement of a piece of up to this many vertices takes a few megabytes.
pub(crate) const SMALL_PIECE: usize = 1024;

/// The complement of a piece of this density is in proportion to it, and the reductions find little there.
pub(crate) const DENSE_PIECE: f64 = 0.05;

/// Branch and reduce first has this much for each pair of vertices: about what a race takes to set up.
pub(crate) const TRIAL_PER_PAIR: u64 = 50;

// Local search

/// A better clique helps every search, so the tabu search gets this many times a trial's work.
pub(crate) const DENSE_GUESSING: f64 = 4.0;

/// A sparse graph's hardest roots come first, so its forecast and its trials are far too high. The
/// tabu search gets this many times a trial's work there.
pub(crate) const SPARSE_GUESSING: f64 = 0.25;

/// The tabu search takes this much for each edge to build its matrix.
pub(crate) const GUESS_SET_UP_PER_EDGE: u64 = 2;

/// In a sparse graph the tabu search keeps to the densest core of this many vertices, whose matrix
/// fits the cache.
pub(crate) const SPARSE_GUESS_VERTICES: usize = 2048;

// Bisection of the upper bound

/// A weight is given up if one part in this many of the budget shows that it will not be refuted.
pub(crate) const SAMPLES_IN_THE_BUDGET: u64 = 32;

/// No weight is judged by less work than this.
pub(crate) const LEAST_SAMPLE: u64 = 60_000;

/// A near miss gains nothing, so the budget must be this many times the forecast.
pub(crate) const BISECTION_DOUBT: f64 = 1.2;

/// To refute a weight for this share of the budget would leave too little for a lower one, which the
/// whole budget may yet cover. So the lower one is sampled first.
pub(crate) const MIDDLING_SHARE: RangeInclusive<f64> = 0.125..=0.6;

// Entries

/// What it takes for each edge to order a graph and build its matrix.
pub(crate) const SET_UP_PER_EDGE: u64 = 6;

/// Branch and reduce needs lists of the conflicts, so those must not outnumber the edges.
pub(crate) const LEAST_CONFLICT_DENSITY: f64 = 0.5;

/// Without weights, the reductions and covers of branch and reduce gain nothing on a sparser graph than this.
pub(crate) const NEARLY_COMPLETE: f64 = 0.85;

/// What it takes for each conflict to build the lists of conflicts.
pub(crate) const LISTS_PER_CONFLICT: u64 = 8;

/// The relaxation leads while its bound is within this factor of the best clique.
pub(crate) const TIGHT_RELAXATION: f64 = 1.25;

/// While its bound is looser than [`TIGHT_RELAXATION`], the forecasts of branch and reduce are about
/// this many times too low.
pub(crate) const LOOSE_DOUBT: f64 = 32.0;

/// The relaxation retires after this many rounds without a gain.
pub(crate) const RELAXATION_PATIENCE: u32 = 8;

/// What it takes for each conflict to build the lists of conflicts and reduce them.
pub(crate) const SET_UP_PER_CONFLICT: u64 = 60;

/// The reductions of branch and reduce end after this much for each conflict. On weighted codes they
/// would take many times as long, and find nothing.
pub(crate) const MOST_REDUCING_PER_CONFLICT: u64 = 240;

/// A colouring may be exact, and is aimed at, if it has at most this many colours for each vertex
/// of the best clique. That of a random graph has more.
pub(crate) const TIGHT_COLOURING: u64 = 2;

/// Östergård's search takes the whole graph, so the core must have one vertex in this many.
pub(crate) const LEAST_CORE_SHARE: usize = 4;

/// With weights the order by clusters seldom wins, so it waits for a race that is worth this much.
pub(crate) const WEIGHTED_CLUSTERS_SET_UP: u64 = 20_000_000;

/// In the order by clusters, a vertex keeps this much of its pull with each one that is placed after it, so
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

/// Before a node is split, its race has this much for each vertex squared: about what a split costs.
pub(crate) const TRIAL_PER_ORBIT_PAIR: u64 = 30;

// Every optimum

/// The race that chooses how to list the optima, or how to prove one, does at most this much.
pub(crate) const METHOD_TRIAL: u64 = 100_000_000;

/// A sparser graph is not searched for joined parts: its complement's matrix would outgrow it.
pub(crate) const LEAST_JOIN_DENSITY: f64 = 0.1;

/// The optima of a part are kept only if they have at most this many vertices in all.
pub(crate) const MAX_KEPT_VERTICES: usize = 1 << 16;

/// While the optima of kept parts are multiplied out, the search of the rest runs in slices of this
/// much for each thread. That bounds the memory of its optima that wait.
pub(crate) const PRODUCT_SLICE: u64 = 10_000_000;

// Proofs

/// Only a vertex with at most this many rivals replaces another: the checker's work grows with them.
pub(crate) const MOST_RIVALS: usize = 32;

/// Orders are raced for a piece whose complement has so many edges. Any order settles a smaller one
/// at once, and the lists of a larger one are too large.
pub(crate) const RACED_EDGES: RangeInclusive<usize> = 1 << 10..=1 << 23;

/// A proof that cannot hope to end closes one part in this many of its gap at a time.
pub(crate) const GAP_STEPS: u64 = 8;

// Splitting

/// With fewer tasks to a share the errors of their costs show, and with more their set-up does.
pub(crate) const TASKS_PER_SHARE: usize = 16;

/// A single root is left whole if a share has room for this many like it.
pub(crate) const ROOTS_PER_SHARE: u128 = 3;

/// Each task is set up anew. That matters for one of more candidates than this.
pub const LARGE_TASK: usize = 4096;

/// Setting up a task costs this for each candidate, as much as a root of four candidates does.
pub(crate) const SET_UP_COST: u128 = 3125;

/// After this much work on a split, one task for each share is enough.
pub(crate) const SPLITTING_WORK: u64 = 2_000_000_000;

/// The work of a root grows about as this power of its candidates, over the sizes that can be solved.
pub(crate) const COST_POWER: u32 = 5;

/// The branch that takes a vertex has this share of the work, to the power of its conflicts.
pub(crate) const WITH_EACH_CONFLICT: f64 = 0.9;

// Listing near the best weight

/// Under a limit on the cliques, the usual search first has this much to reach it.
pub(crate) const LIMIT_PROBE_WORK: u64 = 10_000_000;

/// The sample of the usual search ends here, however long that search would be.
pub(crate) const MAX_SAMPLE_WORK: u64 = 100_000_000;

/// Östergård's search gets the expected work of the usual one, divided by this. Where it wins, it
/// needs less; where it loses, the loss is small.
pub(crate) const FIRST_TRY_DIVISOR: u64 = 2;

/// If even the sample of the usual search met a clique, Östergård's table may take at most this much.
pub(crate) const TABLE_PATIENCE: u64 = 250_000_000;
