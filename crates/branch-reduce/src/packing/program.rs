//! The relaxation of one node, and its solution by the proximal method of multipliers.
//!
//! A vertex's level rises with what it weighs beyond the prices of its cliques, and a clique's price
//! with what its levels come to beyond 1. Only the four basic operations are used, so every machine
//! finds the same prices.

use clique_core::Vertex;
use clique_core::internal::{Flow, Meter};

use super::pool::Pool;
use crate::marks::Marks;
use crate::remainder::Remainder;

/// Its vertices are numbered from 0, and its weights and prices are in units of `stiffness`.
#[derive(Clone, Debug)]
pub(super) struct Program {
    stiffness: f64,
    rows: Vec<Row>,
    /// Those of each row, end to end.
    members: Vec<u32>,
    /// The level of each vertex after the last sweep.
    levels: Vec<f64>,
    /// That, and what it weighs beyond the prices of its cliques.
    pulls: Vec<f64>,
    /// The number here of each vertex of the graph that is `present`.
    numbers: Vec<u32>,
    present: Marks,
    seen: Marks,
}

/// What is present of a clique.
#[derive(Clone, Copy, Debug)]
struct Row {
    clique: u32,
    len: u32,
    price: f64,
}

impl Program {
    pub(super) fn new(pool: &Pool) -> Program {
        let (count, stiffness) = (pool.levels.len(), pool.stiffness);
        let (rows, members, levels, pulls) = Default::default();
        let (numbers, present, seen) = (vec![0; count], Marks::new(count), Marks::new(0));
        Program { stiffness, rows, members, levels, pulls, numbers, present, seen }
    }

    pub(super) fn load(
        &mut self,
        pool: &Pool,
        graph: &Remainder,
        vertices: &[Vertex],
        meter: &mut Meter,
    ) -> Flow {
        self.present.reset_to(vertices);
        self.seen.make_room(pool.cliques.len());
        self.seen.clear();
        self.rows.clear();
        self.members.clear();
        self.levels.clear();
        self.pulls.clear();
        for (number, &vertex) in (0..).zip(vertices) {
            self.numbers[vertex as usize] = number;
            let level = pool.levels[vertex as usize];
            self.levels.push(level);
            self.pulls.push(level + graph.weight(vertex) as f64 / self.stiffness);
        }
        for &vertex in vertices {
            meter.spend(20 + 8 * pool.memberships[vertex as usize].len())?;
            for &clique in &pool.memberships[vertex as usize] {
                if self.seen.insert(clique) {
                    self.add_row(pool, clique);
                }
            }
        }
        Ok(())
    }

    fn add_row(&mut self, pool: &Pool, number: u32) {
        let (clique, start) = (&pool.cliques[number as usize], self.members.len());
        let present = clique.members.iter().filter(|&&member| self.present.contains(member));
        self.members.extend(present.map(|&member| self.numbers[member as usize]));
        match &self.members[start..] {
            [_] => self.members.truncate(start),
            members => {
                members.iter().for_each(|&member| self.pulls[member as usize] -= clique.price);
                self.rows.push(Row {
                    clique: number,
                    len: members.len() as u32,
                    price: clique.price,
                });
            }
        }
    }

    pub(super) fn store(&self, pool: &mut Pool, vertices: &[Vertex]) {
        self.rows.iter().for_each(|row| pool.cliques[row.clique as usize].price = row.price);
        (vertices.iter().zip(&self.levels))
            .for_each(|(&v, &level)| pool.levels[v as usize] = level);
    }

    /// Adjusts each price in turn, and then each level.
    pub(super) fn sweep(&mut self, meter: &mut Meter) -> Flow {
        let (pulls, mut rest) = (&mut self.pulls[..], &self.members[..]);
        for row in &mut self.rows {
            let members;
            (members, rest) = rest.split_at(row.len as usize);
            let (mut sum, mut moving) = (0.0, 0u32);
            for &member in members {
                let pull = pulls[member as usize];
                sum += pull.clamp(0.0, 1.0);
                moving += u32::from(pull > 0.0);
            }
            let rise = ((sum - 1.0) / f64::from(moving.max(2))).max(-row.price);
            if rise != 0.0 {
                row.price += rise;
                members.iter().for_each(|&member| pulls[member as usize] -= rise);
            }
        }
        for (pull, level) in pulls.iter_mut().zip(&mut self.levels) {
            let next = pull.clamp(0.0, 1.0);
            *pull += next - std::mem::replace(level, next);
        }
        meter.spend(self.levels.len() + 2 * self.members.len() + 5 * self.rows.len())
    }

    /// About the bound that the prices give.
    pub(super) fn estimate(&self) -> f64 {
        let unpaid =
            self.pulls.iter().zip(&self.levels).map(|(pull, level)| (pull - level).max(0.0));
        self.stiffness * unpaid.chain(self.rows.iter().map(|row| row.price)).sum::<f64>()
    }

    /// Each row that has a price: that price in the graph's units, and the numbers of its vertices.
    pub(super) fn priced(&self) -> impl Iterator<Item = (f64, &[u32])> {
        let mut rest = &self.members[..];
        let rows = self.rows.iter().map(move |row| {
            (self.stiffness * row.price, rest.split_off(..row.len as usize).unwrap_or_default())
        });
        rows.filter(|&(price, _)| price > 0.0)
    }
}
