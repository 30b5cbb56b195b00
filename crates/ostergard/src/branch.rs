//! The branch and bound that every question shares.

use clique_core::Weight;
use clique_core::internal::Meter;
use clique_kernel::{Bits, Cpu, Job, Machine, Restriction, Set, Watched};
use clique_search::{Step, with_stack};

use crate::matrix::{Matrix, Row};

/// The work of a node, beside that of its branches.
const NODE_WORK: usize = 10;

/// Fewer candidates than this are searched where they are.
const FEWEST_CANDIDATES: usize = 32;

/// What a search is for.
pub(crate) trait Goal {
    /// Takes a clique that reaches the target, and says whether to extend it. `has_candidates`
    /// tells that some vertex can.
    fn reached(&mut self, at: &mut Position, has_candidates: bool, meter: &mut Meter)
    -> Step<bool>;

    /// Called every few tens of microseconds. If it unwinds, the search can go on from `at` later.
    fn may_go_on(&mut self, at: &mut Position, meter: &mut Meter) -> Step;
}

/// Where a search stands, and what it prunes by.
#[derive(Debug, Default)]
pub(crate) struct Position {
    /// The ranks of the current clique, ascending. Everything before it in lexicographic order has
    /// been searched, so this alone says where to go on.
    pub(crate) clique: Vec<u32>,
    /// The weight of `clique`, when the goal is told that it is reached.
    pub(crate) weight: Weight,
    /// Only cliques of at least this weight are wanted.
    pub(crate) target: Weight,
    /// Östergård's c(i): no clique of the ranks from `i` on is heavier than `table[i]`.
    pub(crate) table: Vec<Weight>,
    /// Whether a clique that is not maximal may be passed over.
    pub(crate) only_maximal: bool,
}

/// One thread's position, and the room that it works in.
#[derive(Debug, Default)]
pub(crate) struct Searcher {
    pub(crate) at: Position,
    spare: Spare,
}

/// A matrix of each width; a path down the tree uses each at most once.
#[derive(Debug, Default)]
struct Spare {
    restriction: Restriction,
    one: Matrix<Bits<1>>,
    two: Matrix<Bits<2>>,
    four: Matrix<Bits<4>>,
    eight: Matrix<Bits<8>>,
}

impl Searcher {
    /// Searches the cliques that start with the same vertex as the current one, from its
    /// extensions on.
    pub(crate) fn search(
        &mut self,
        matrix: &Matrix<Watched>,
        machine: Machine,
        goal: &mut dyn Goal,
        meter: &mut Meter,
    ) -> Step {
        let Searcher { at, spare } = self;
        let branch = Branch { at, spare, goal, meter, machine };
        with_stack(|| machine.run(Resume { matrix, branch }))
    }
}

struct Branch<'a, 'm> {
    at: &'a mut Position,
    spare: &'a mut Spare,
    goal: &'a mut dyn Goal,
    meter: &'a mut Meter<'m>,
    machine: Machine,
}

struct Resume<'a, 'm> {
    matrix: &'a Matrix<Watched>,
    branch: Branch<'a, 'm>,
}

impl Job for Resume<'_, '_> {
    type Output = Step;

    fn run<C: Cpu>(mut self, cpu: C) -> Step {
        cpu.run(
            #[inline(always)]
            || match self.matrix.scale.is_unit {
                true => self.branch.resume::<C, true>(cpu, self.matrix),
                false => self.branch.resume::<C, false>(cpu, self.matrix),
            },
        )
    }
}

impl Branch<'_, '_> {
    /// Rebuilds the candidates along the current clique, then finishes each level, deepest first.
    #[inline(always)]
    fn resume<C: Cpu, const UNIT: bool>(&mut self, cpu: C, matrix: &Matrix<Watched>) -> Step {
        let mut levels = Vec::new();
        let (mut candidates, mut weight) = (Watched::full(matrix.rows.len()), 0);
        for &rank in &self.at.clique {
            let rank = rank as usize;
            candidates.edit(|words| {
                words[..rank / 64].fill(0);
                words[rank / 64] &= !1 << (rank % 64);
            });
            let next = candidates.intersection(&matrix.rows[rank].neighbours);
            levels.push((std::mem::replace(&mut candidates, next), weight));
            weight += matrix.rows[rank].weight;
        }
        if !self.offer(weight, !candidates.is_empty())? {
            candidates = candidates.cleared();
        }
        while let Some(above) = levels.pop() {
            let needed = self.at.target.saturating_sub(weight);
            let bound = matrix.weigh::<UNIT>(&matrix.leaders(&candidates), needed);
            if bound >= needed {
                self.descend::<C, _, UNIT>(cpu, matrix, candidates, weight, bound)?;
            }
            self.at.clique.pop();
            (candidates, weight) = above;
        }
        Ok(())
    }

    /// Extends the current clique, of this `weight`, by each of `candidates`, whose leaders weigh
    /// `bound`.
    fn expand<C: Cpu, S: Set, const UNIT: bool>(
        &mut self,
        cpu: C,
        matrix: &Matrix<S>,
        mut candidates: S,
        weight: Weight,
        bound: Weight,
    ) -> Step {
        cpu.run(
            #[inline(always)]
            move || {
                let leaders = matrix.leaders(&candidates);
                let mut later_runs = bound;
                let mut needed = self.at.target.saturating_sub(weight);
                let mut tried = 0;
                while let Some(vertex) = candidates.pop_first() {
                    let Row { ref neighbours, weight: gain, rank } = matrix.rows[vertex];
                    let gain = if UNIT { 1 } else { gain };
                    later_runs -= gain * Weight::from(leaders.contains(vertex));
                    if self.at.table[rank as usize].min(gain + later_runs) < needed {
                        break;
                    }
                    tried += 1;
                    let next = candidates.intersection(neighbours);
                    let still_needed = needed.saturating_sub(gain);
                    let bound = matrix.weigh::<UNIT>(&matrix.leaders(&next), still_needed);
                    if bound < still_needed {
                        continue;
                    }
                    // A vertex adjacent to all later ones extends every clique that they make.
                    let is_last = self.at.only_maximal && next.words() == candidates.words();
                    self.at.clique.push(rank);
                    if self.offer(weight + gain, !next.is_empty())? {
                        if self.meter.charge(NODE_WORK) {
                            self.goal.may_go_on(self.at, self.meter)?;
                        }
                        self.descend::<C, S, UNIT>(cpu, matrix, next, weight + gain, bound)?;
                    }
                    self.at.clique.pop();
                    if is_last {
                        break;
                    }
                    needed = self.at.target.saturating_sub(weight);
                }
                self.meter.add_nodes(1);
                self.meter.charge(tried * (2 + leaders.words().len()));
                Ok(())
            },
        )
    }

    /// Shows the current clique to the goal if it is heavy enough, and says whether to extend it.
    #[inline(always)]
    fn offer(&mut self, weight: Weight, has_candidates: bool) -> Step<bool> {
        if weight < self.at.target {
            return Ok(true);
        }
        self.at.weight = weight;
        self.goal.reached(self.at, has_candidates, self.meter)
    }

    /// Expands the current clique, in a narrower matrix if its candidates fit one.
    #[inline(always)]
    fn descend<C: Cpu, S: Set, const UNIT: bool>(
        &mut self,
        cpu: C,
        matrix: &Matrix<S>,
        candidates: S,
        weight: Weight,
        bound: Weight,
    ) -> Step {
        let needed = self.at.target.saturating_sub(weight);
        let table_allows =
            |vertex: usize| self.at.table[matrix.rows[vertex].rank as usize] >= needed;
        if candidates.is_empty() || !table_allows(candidates.lowest()) {
            return Ok(());
        }
        let count = if S::CAPACITY > 64 { candidates.len() } else { 0 };
        let worth = is_worth_shrinking::<S>(count, bound, needed);
        let from = Subproblem { matrix, candidates, weight };
        if const { S::CAPACITY > 64 } && count <= 64 && worth {
            self.shrink::<C, S, 1, UNIT>(cpu, from, |spare| &mut spare.one)
        } else if const { S::CAPACITY > 128 } && count <= 128 && worth {
            self.shrink::<C, S, 2, UNIT>(cpu, from, |spare| &mut spare.two)
        } else if const { S::CAPACITY > 256 } && count <= 256 && worth {
            self.shrink::<C, S, 4, UNIT>(cpu, from, |spare| &mut spare.four)
        } else if const { S::CAPACITY <= 512 } {
            self.expand::<C, S, UNIT>(cpu, matrix, from.candidates, weight, bound)
        } else if count <= 512 {
            self.shrink::<C, S, 8, UNIT>(cpu, from, |spare| &mut spare.eight)
        } else {
            with_stack(|| self.expand::<C, S, UNIT>(cpu, matrix, from.candidates, weight, bound))
        }
    }

    #[inline(never)]
    fn shrink<C: Cpu, S: Set, const WORDS: usize, const UNIT: bool>(
        &mut self,
        cpu: C,
        from: Subproblem<S>,
        slot: fn(&mut Spare) -> &mut Matrix<Bits<WORDS>>,
    ) -> Step {
        let mut matrix = std::mem::take(slot(self.spare));
        let restriction = &mut self.spare.restriction;
        let bound = Narrowing { from: &from, into: &mut matrix, restriction }.on(self.machine);
        self.meter.charge(matrix.rows.len() * (2 + from.candidates.span().len()));
        let all = Bits::full(matrix.rows.len());
        let flow = self.expand::<C, _, UNIT>(cpu, &matrix, all, from.weight, bound);
        *slot(self.spare) = matrix;
        flow
    }
}

/// The copying of a subproblem into a narrower matrix. It gives the weight of the leaders there.
///
/// Only this packs bits, so the rest of the search is compiled once for AVX2.
struct Narrowing<'a, S, T> {
    from: &'a Subproblem<'a, S>,
    into: &'a mut Matrix<T>,
    restriction: &'a mut Restriction,
}

impl<S: Set, T: Set> Narrowing<'_, S, T> {
    #[inline(never)]
    fn on(self, machine: Machine) -> Weight {
        machine.run(self)
    }
}

impl<S: Set, T: Set> Job for Narrowing<'_, S, T> {
    type Output = Weight;

    const PACKS_BITS: bool = true;

    fn run<C: Cpu>(self, cpu: C) -> Weight {
        let Narrowing { from, into, restriction } = self;
        cpu.run(
            #[inline(always)]
            move || {
                into.restrict(cpu, from.matrix, &from.candidates, restriction);
                let leaders = into.leaders(&T::full(into.rows.len()));
                match into.scale.is_unit {
                    true => into.weigh::<true>(&leaders, 0),
                    false => into.weigh::<false>(&leaders, 0),
                }
            },
        )
    }
}

/// Whether a narrower matrix is likely to repay its making, for `count` candidates whose leaders
/// weigh `bound`.
#[inline(always)]
fn is_worth_shrinking<S: Set>(count: usize, bound: Weight, needed: Weight) -> bool {
    // The search branches on about this many before the rest are too light.
    let branches = || count as f64 * (1.0 - needed as f64 / bound as f64);
    match S::CAPACITY {
        0..=128 => count >= FEWEST_CANDIDATES && branches() >= 8.0,
        129..=512 => count >= FEWEST_CANDIDATES && branches() >= 24.0,
        // These sets are on the heap.
        _ => true,
    }
}

/// The candidates that can extend a clique of some weight.
struct Subproblem<'a, S> {
    matrix: &'a Matrix<S>,
    candidates: S,
    weight: Weight,
}
