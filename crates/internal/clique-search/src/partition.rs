//! Independent sets that hold each vertex once. A clique has at most one vertex of each.

use std::cmp::Reverse;

use clique_core::internal::{Flow, Meter};
use clique_kernel::Set;

use crate::{Complement, Subset};

/// The vertices of a [`Complement`], by their numbers there, in independent sets.
#[derive(Clone, Debug)]
pub struct Partition {
    /// None is empty.
    pub sets: Vec<Vec<usize>>,
}

impl Partition {
    /// In the order of the graph's own numbers. A program that writes a graph from such sets numbers
    /// them one after another, so this finds them again.
    pub fn as_numbered(graph: &Complement, meter: &mut Meter) -> Flow<Partition> {
        let mut order: Vec<usize> = (0..graph.vertices.len()).collect();
        order.sort_unstable_by_key(|&index| graph.vertices[index]);
        let (mut sets, mut fitting) = (Vec::<Vec<usize>>::new(), graph.all().cleared());
        for vertex in order {
            meter.spend(20 + fitting.words().len())?;
            if let Some(set) = sets.last_mut().filter(|_| fitting.contains(vertex)) {
                set.push(vertex);
                fitting.intersect(&graph.non_neighbours[vertex]);
            } else {
                sets.push(vec![vertex]);
                fitting.clone_from(&graph.non_neighbours[vertex]);
            }
        }
        Partition { sets }.repacked(graph, meter)
    }

    /// Each set is the largest that a greedy search finds among the vertices left, whatever their
    /// numbers.
    pub fn largest_first(graph: &Complement, meter: &mut Meter) -> Flow<Partition> {
        let mut sets = Vec::new();
        let mut left = graph.all();
        // Where the sets are large, growing one from every seed would take cubic time.
        let mut spare = graph.vertices.len().pow(2);
        // The set that grew from each vertex. It is grown again only once it has lost a member.
        let mut grown: Vec<Vec<usize>> = vec![Vec::new(); graph.vertices.len()];
        while !left.is_empty() {
            let (mut seeds, mut largest) = (left.clone(), left.lowest());
            while let Some(seed) = seeds.pop_first() {
                let is_whole = grown[seed].iter().all(|&member| left.contains(member));
                let could_win = grown[seed].len() > grown[largest].len() || seed == largest;
                if grown[seed].is_empty() || !is_whole && could_win {
                    if spare == 0 && seed != largest {
                        continue;
                    }
                    grown[seed] = grow(graph, seed, &left, &mut spare, meter)?;
                }
                meter.spend(4 + 2 * grown[seed].len())?;
                grown[seed].iter().for_each(|&member| seeds.remove(member));
                if grown[seed].len() > grown[largest].len() {
                    largest = seed;
                }
            }
            grown[largest].iter().for_each(|&member| left.remove(member));
            sets.push(grown[largest].clone());
        }
        Ok(Partition { sets })
    }

    /// Has each vertex, set by set from the last, join the first set that it fits, for as long as
    /// that saves sets (Culberson and Luo 1996).
    pub fn repacked(self, graph: &Complement, meter: &mut Meter) -> Flow<Partition> {
        let (mut sets, mut fitting) = (Vec::<Vec<usize>>::new(), Vec::<Subset>::new());
        for &vertex in self.sets.iter().rev().flatten() {
            meter.spend(20 + sets.len() + graph.vertices.len() / 64)?;
            if let Some(first) = fitting.iter().position(|fitting| fitting.contains(vertex)) {
                sets[first].push(vertex);
                fitting[first].intersect(&graph.non_neighbours[vertex]);
            } else {
                sets.push(vec![vertex]);
                fitting.push(graph.non_neighbours[vertex].clone());
            }
        }
        if sets.len() < self.sets.len() {
            Partition { sets }.repacked(graph, meter)
        } else {
            Ok(self)
        }
    }
}

/// An independent set of `seed` and others `among`, each the one that rules out the fewest.
fn grow(
    graph: &Complement,
    seed: usize,
    among: &Subset,
    spare: &mut usize,
    meter: &mut Meter,
) -> Flow<Vec<usize>> {
    let mut set = vec![seed];
    let mut fitting = among.intersection(&graph.non_neighbours[seed]);
    loop {
        let count = fitting.len();
        *spare = spare.saturating_sub(count);
        meter.spend(10 + count * (2 + 2 * fitting.words().len()))?;
        let mut ranked: Vec<_> = fitting
            .iter()
            .map(|v| (Reverse(graph.non_neighbours[v].common(&fitting)), v))
            .collect();
        let Some(&(Reverse(most), best)) = ranked.iter().min() else { return Ok(set) };
        // Those that rule out none can all join at once.
        ranked.retain(|&(Reverse(kept), v)| v == best || most + 1 == count && kept == most);
        for (_, vertex) in ranked {
            set.push(vertex);
            fitting.intersect(&graph.non_neighbours[vertex]);
        }
    }
}
