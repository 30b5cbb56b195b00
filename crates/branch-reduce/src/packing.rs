//! The linear relaxation over cliques: each vertex has a *level* from 0 to 1, and those of a clique
//! add up to at most 1.
//!
//! Any *prices* for the cliques give a bound: their sum, and what each vertex weighs beyond the
//! prices of its cliques. So the prices can be sought in floating point, and only roughly, while the
//! bound is added up exactly. Each node starts from the prices and levels of the last.

mod pool;
mod program;
mod root;
mod simplex;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};

use self::pool::Pool;
use self::program::Program;
pub use self::root::Root;
use self::simplex::Simplex;
use crate::remainder::Remainder;

/// The sweeps between two looks at the bound.
const STRIDE: usize = 4;

/// A node makes at most this many strides.
const MAX_STRIDES: usize = 10;

/// It stops once it would need more than this many like the last.
const HORIZON: f64 = 4.0;

/// The sweeps between two searches for cliques.
const ROUND: usize = 20;

/// The exact sums count units of weight in this many binary places.
const PLACES: u32 = 24;

#[derive(Clone, Debug)]
pub(crate) struct Packing {
    pool: Pool,
    program: Program,
    /// Where it suits the pool, it takes the place of the sweeps.
    simplex: Option<Simplex>,
    /// For each vertex of the last program, the prices of its cliques.
    paid: Vec<u128>,
    /// The last bound, before it was rounded down.
    total: u128,
}

impl Packing {
    /// With no clique yet. Reductions only add edges, so a clique of `graph` stays one.
    fn new(graph: &Graph) -> Packing {
        let pool = Pool::new(graph);
        Packing { program: Program::new(&pool), pool, simplex: None, paid: Vec::new(), total: 0 }
    }

    /// Adds cliques that the levels overfill, and improves the prices of all. `graph` is whole.
    fn tighten(&mut self, graph: &Remainder, vertices: &[Vertex], meter: &mut Meter) -> Flow {
        self.pool.renew(vertices, meter)?;
        self.simplex = Simplex::of(&self.pool);
        let is_solved = self.load(graph, vertices, meter)?;
        for _ in 0..if is_solved { 0 } else { ROUND } {
            self.program.sweep(meter)?;
        }
        self.settle(graph, vertices);
        Ok(())
    }

    /// Improves the prices for `vertices`, as long as their bound looks like falling below `needed`.
    pub(crate) fn press(
        &mut self,
        graph: &Remainder,
        vertices: &[Vertex],
        needed: u128,
        meter: &mut Meter,
    ) -> Flow {
        let (is_solved, mut last) = (self.load(graph, vertices, meter)?, f64::INFINITY);
        for _ in 0..if is_solved { 0 } else { MAX_STRIDES } {
            (0..STRIDE).try_for_each(|_| self.program.sweep(meter))?;
            let excess = self.program.estimate() - needed as f64;
            if excess < 0.0 || excess > HORIZON * (last - excess).abs() {
                break;
            }
            last = excess;
        }
        self.settle(graph, vertices);
        Ok(())
    }

    /// Makes the program of `vertices`, and says whether its prices are already the best.
    fn load(&mut self, graph: &Remainder, vertices: &[Vertex], meter: &mut Meter) -> Flow<bool> {
        if let Some(simplex) = &mut self.simplex {
            simplex.solve(&mut self.pool, graph, vertices, meter)?;
        }
        self.program.load(&self.pool, graph, vertices, meter).map(|()| self.simplex.is_some())
    }

    /// Keeps the prices and levels of the program, and adds up its bound.
    fn settle(&mut self, graph: &Remainder, vertices: &[Vertex]) {
        self.program.store(&mut self.pool, vertices);
        self.paid.clear();
        self.paid.resize(vertices.len(), 0);
        self.total = 0;
        for (price, members) in self.program.priced() {
            let price = (price.min(Weight::MAX as f64) * f64::from(1 << PLACES)) as u128;
            self.total += price;
            members.iter().for_each(|&member| self.paid[member as usize] += price);
        }
        for (&vertex, &paid) in vertices.iter().zip(&self.paid) {
            self.total += (u128::from(graph.weight(vertex)) << PLACES).saturating_sub(paid);
        }
    }

    /// A weight that no independent set of the last vertices passes.
    pub(crate) fn bound(&self) -> u128 {
        self.total >> PLACES
    }

    /// Leaves out each of the last `vertices` that pays so much beyond its weight that no set with
    /// it reaches `needed`. Says whether there was one.
    pub(crate) fn exclude_overpaid(
        &self,
        graph: &mut Remainder,
        vertices: &[Vertex],
        needed: u128,
    ) -> bool {
        let (slack, before) = (self.total.saturating_sub(needed << PLACES), graph.now());
        for (&vertex, &paid) in vertices.iter().zip(&self.paid) {
            if paid > slack + (u128::from(graph.weight(vertex)) << PLACES) {
                graph.exclude(vertex);
            }
        }
        graph.now() != before
    }
}
