//! The tree as a proof: one thread walks it to its end, and each node becomes a claim.
//!
//! The checker takes far longer over a node than the search does. So this walk has two widths and
//! one CPU path, and sorts wherever that may save a node.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Status, Vertex, Weight};
use clique_kernel::{Bits, Set, portable};
use clique_proof::{Claim, Evidence, Log, Subgraph};

use super::copier::Copier;
use super::{Bound, Matrix, Sorting};
use crate::{Complement, Goal, Subset, with_stack};

type Narrow = Bits<4>;

/// The work of writing a node, for each candidate.
const WRITING_WORK: usize = 100;

/// Some vertices of a model, of positive weight, whose best set is to be proven.
#[derive(Debug)]
pub struct Subject {
    /// Its ranks are the model's vertices.
    matrix: Matrix<Subset>,
    sorting: Sorting,
}

impl Subject {
    /// The independent sets of `conflicts`, whose vertices are `members` in the model, in `order`.
    pub fn new(
        conflicts: &Graph,
        members: &[Vertex],
        order: &[Vertex],
        sorting: Sorting,
        meter: &mut Meter,
    ) -> Flow<Subject> {
        let matrix = Matrix {
            rows: Complement::new(conflicts, order, meter)?.non_neighbours,
            weights: order.iter().map(|&vertex| conflicts.weight(vertex)).collect(),
            ranks: order.iter().map(|&vertex| members[vertex as usize]).collect(),
        };
        Ok(Subject { matrix, sorting })
    }

    /// The claim of a colouring, which needs no search.
    pub fn colour(&self, log: &mut Log) -> Claim {
        log.cover(&subgraph(&self.matrix), &self.all(), &Evidence::default())
    }

    /// A claim whose bound is within the floor of `goal`, which is given each clique that it wants.
    pub fn prove<B: Bound>(
        &self,
        goal: &dyn Goal,
        log: &mut Log,
        meter: &mut Meter,
    ) -> Flow<Claim> {
        let copier = Copier::new(meter.monitor().cpu_ceiling());
        let (sorting, clique, spare) = (self.sorting, Vec::new(), None);
        let mut prover = Prover::<B> { goal, log, meter, copier, sorting, clique, spare };
        prover.visit(&mut Default::default(), &self.matrix, self.all(), 0)
    }

    fn all(&self) -> Subset {
        Subset::full(self.matrix.rows.len())
    }
}

struct Prover<'a, 'l, 'm, B: Bound> {
    goal: &'a dyn Goal,
    log: &'a mut Log<'l>,
    meter: &'a mut Meter<'m>,
    copier: Copier,
    sorting: Sorting,
    clique: Vec<Vertex>,
    spare: Option<B::Scratch<Narrow>>,
}

/// What a bound has made of a node.
struct Bounded<S> {
    settled: S,
    branches: S,
    evidence: Evidence<S>,
}

impl<B: Bound> Prover<'_, '_, '_, B> {
    /// The claim about the candidates of the clique so far, which weighs `weight`.
    fn visit<S: Set>(
        &mut self,
        scratch: &mut B::Scratch<S>,
        matrix: &Matrix<S>,
        candidates: S,
        weight: Weight,
    ) -> Flow<Claim> {
        let count = candidates.len();
        if const { S::CAPACITY > Narrow::CAPACITY } && count <= Narrow::CAPACITY {
            let (mut narrow, mut spare) =
                (Matrix::default(), self.spare.take().unwrap_or_default());
            self.copier.restrict(matrix, &candidates, &mut narrow);
            let claim = self.visit(&mut spare, &narrow, Narrow::full(count), weight);
            self.spare = Some(spare);
            return claim;
        } else if self.log.has_failed() {
            return Err(self.meter.monitor().halt(Status::Stopped));
        }
        self.meter.node(WRITING_WORK * (1 + count))?;
        if weight > self.goal.floor() {
            self.goal.reached(&self.clique, weight, self.meter)?;
        }
        let node = self.bound(scratch, matrix, &candidates, weight);
        let may_sort = self.sorting == Sorting::WhereHeavy && !node.branches.is_empty();
        if const { S::CAPACITY <= Narrow::CAPACITY } && may_sort {
            let (mut copy, mut sorted) = (Matrix::<S>::default(), Matrix::default());
            self.copier.restrict(matrix, &candidates, &mut copy);
            self.copier.sort(&copy, &mut sorted);
            let node = self.bound(scratch, &sorted, &S::full(count), weight);
            return self.branch(scratch, &sorted, node, weight);
        }
        self.branch(scratch, matrix, node, weight)
    }

    fn bound<S: Set>(
        &mut self,
        scratch: &mut B::Scratch<S>,
        matrix: &Matrix<S>,
        candidates: &S,
        weight: Weight,
    ) -> Bounded<S> {
        let (room, mut evidence) = (self.goal.floor() - weight, Evidence::default());
        let branches =
            B::branches(portable(), scratch, matrix, candidates, room, &mut evidence, self.meter);
        Bounded { settled: candidates.difference(&branches), branches, evidence }
    }

    fn branch<S: Set>(
        &mut self,
        scratch: &mut B::Scratch<S>,
        matrix: &Matrix<S>,
        Bounded { mut settled, branches, evidence }: Bounded<S>,
        weight: Weight,
    ) -> Flow<Claim> {
        let own = self.log.cover(&subgraph(matrix), &settled, &evidence);
        assert!(own.bound <= self.goal.floor() - weight, "the evidence bears out the bound");
        drop(evidence);
        if branches.is_empty() {
            return Ok(own);
        }
        let mut claims = Vec::new();
        for vertex in branches.iter() {
            let candidates = settled.intersection(&matrix.rows[vertex]);
            settled.insert(vertex);
            self.clique.push(matrix.ranks[vertex]);
            let weight = weight + matrix.weights[vertex];
            claims.push((vertex, with_stack(|| self.visit(scratch, matrix, candidates, weight))?));
            self.clique.pop();
        }
        Ok(self.log.branch(&subgraph(matrix), settled, own, &claims))
    }
}

fn subgraph<S>(matrix: &Matrix<S>) -> Subgraph<'_, S> {
    Subgraph { rows: &matrix.rows, vertices: &matrix.ranks }
}
