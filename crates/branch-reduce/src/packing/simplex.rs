//! The relaxation by the revised simplex method, where it has few rows. Its prices are right to the
//! last few bits, which weights need that rank one aim above another.
//!
//! From node to node only the weights change, since a vertex that has left weighs nothing. So the
//! last basis is always a start.

use clique_core::Vertex;
use clique_core::internal::{Flow, Meter};

use super::pool::Pool;
use crate::remainder::Remainder;

/// It is used if its inverse has at most this many entries for each member of a clique.
const MAX_FILL: usize = 16;

/// And at most this many rows.
const MAX_ROWS: usize = 1024;

/// One solution makes at most this many pivots for each row.
const MAX_PIVOTS: usize = 8;

/// Rounding errors build up in the inverse, so it starts afresh after this many for each row.
const LIFETIME: usize = 32;

/// A smaller entry is taken to be such an error.
const NOISE: f64 = 1e-9;

#[derive(Clone, Copy, Debug)]
enum Column {
    Vertex(Vertex),
    Slack(usize),
}

#[derive(Clone, Debug)]
pub(super) struct Simplex {
    basis: Vec<Column>,
    levels: Vec<f64>,
    /// Row by row.
    inverse: Vec<f64>,
    prices: Vec<f64>,
    pivots: usize,
}

impl Simplex {
    /// For the cliques that `pool` has now, if it suits them.
    pub(super) fn of(pool: &Pool) -> Option<Simplex> {
        let (rows, members) =
            (pool.cliques.len(), pool.memberships.iter().map(Vec::len).sum::<usize>());
        ((1..=MAX_ROWS).contains(&rows) && rows * rows <= MAX_FILL * members)
            .then(|| Simplex::new(rows))
    }

    fn new(rows: usize) -> Simplex {
        // Limits that differ a little keep the method from circling.
        let levels =
            (0..rows).map(|row| 1.0 + 1e-6 * ((row * row * 7919 + row) % 10_007) as f64 / 10_007.0);
        let mut inverse = vec![0.0; rows * rows];
        inverse.iter_mut().step_by(rows + 1).for_each(|entry| *entry = 1.0);
        let basis = (0..rows).map(Column::Slack).collect();
        Simplex { basis, levels: levels.collect(), inverse, prices: vec![0.0; rows], pivots: 0 }
    }

    /// Gives `pool` the best levels for `vertices`, which are all that count, and their prices.
    pub(super) fn solve(
        &mut self,
        pool: &mut Pool,
        graph: &Remainder,
        vertices: &[Vertex],
        meter: &mut Meter,
    ) -> Flow {
        let rows = self.basis.len();
        if self.pivots > LIFETIME * rows {
            *self = Simplex::new(rows);
        }
        let mut weights = vec![0.0; graph.vertex_count()];
        vertices.iter().for_each(|&vertex| weights[vertex as usize] = graph.weight(vertex) as f64);
        let least_gain = 1e-13 * weights.iter().copied().fold(0.0, f64::max);
        let members: usize = vertices.iter().map(|&v| 2 + pool.memberships[v as usize].len()).sum();
        self.set_prices(&weights);
        for _ in 0..MAX_PIVOTS * rows {
            let paid = |v: Vertex| {
                pool.memberships[v as usize]
                    .iter()
                    .map(|&row| self.prices[row as usize])
                    .sum::<f64>()
            };
            let bound =
                vertices.iter().filter(|&&vertex| !pool.memberships[vertex as usize].is_empty());
            let gains = bound
                .map(|&vertex| (weights[vertex as usize] - paid(vertex), Column::Vertex(vertex)));
            let gains = gains.chain(
                self.prices.iter().enumerate().map(|(row, price)| (-price, Column::Slack(row))),
            );
            let best = gains.reduce(|best, next| if next.0 > best.0 { next } else { best });
            let Some((gain, entering)) = best.filter(|best| best.0 > least_gain) else { break };
            let changed = self.pivot(entering, gain, pool);
            meter.spend(2 * members + rows * (8 + changed / 3))?;
        }
        self.set_prices(&weights);
        pool.cliques
            .iter_mut()
            .zip(&self.prices)
            .for_each(|(clique, price)| clique.price = price.max(0.0) / pool.stiffness);
        for &vertex in vertices {
            pool.levels[vertex as usize] =
                u8::from(pool.memberships[vertex as usize].is_empty()).into();
        }
        for (&column, &level) in self.basis.iter().zip(&self.levels) {
            if let (Column::Vertex(vertex), 1e-4..) = (column, level) {
                pool.levels[vertex as usize] = level;
            }
        }
        meter.spend(weights.len() + members + rows * rows / 2)
    }

    fn set_prices(&mut self, weights: &[f64]) {
        self.prices.fill(0.0);
        for (column, row) in self.basis.iter().zip(self.inverse.chunks(self.basis.len())) {
            if let &Column::Vertex(vertex) = column {
                add(&mut self.prices, weights[vertex as usize], row);
            }
        }
    }

    /// Returns the number of rows that it changed.
    fn pivot(&mut self, entering: Column, gain: f64, pool: &Pool) -> usize {
        let rows = self.basis.len();
        let entry = |row: &[f64]| match entering {
            Column::Vertex(vertex) => {
                pool.memberships[vertex as usize].iter().map(|&at| row[at as usize]).sum()
            }
            Column::Slack(at) => row[at],
        };
        let falls: Vec<(usize, f64)> = self
            .inverse
            .chunks(rows)
            .map(entry)
            .enumerate()
            .filter(|fall| fall.1.abs() > NOISE)
            .collect();
        let room = |&(row, fall): &(usize, f64)| self.levels[row].max(0.0) / fall;
        let tightest =
            falls.iter().filter(|fall| fall.1 > 0.0).min_by(|a, b| room(a).total_cmp(&room(b)));
        let Some(&(leaving, scale)) = tightest else { return 0 };
        let level = room(&(leaving, scale));
        let scaled: Vec<f64> =
            self.inverse[leaving * rows..][..rows].iter().map(|entry| entry / scale).collect();
        for &(row, fall) in &falls {
            add(&mut self.inverse[row * rows..][..rows], -fall, &scaled);
            self.levels[row] -= fall * level;
        }
        self.inverse[leaving * rows..][..rows].copy_from_slice(&scaled);
        add(&mut self.prices, gain, &scaled);
        (self.basis[leaving], self.levels[leaving]) = (entering, level);
        self.pivots += 1;
        falls.len()
    }
}

fn add(sums: &mut [f64], factor: f64, row: &[f64]) {
    sums.iter_mut().zip(row).for_each(|(sum, entry)| *sum += factor * entry);
}
