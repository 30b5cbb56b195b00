//! Orbits of the automorphisms of a graph, within a budget of work. Internal: it may change.
//!
//! The method is individualisation and refinement (McKay and Piperno 2014). Only orbits are wanted,
//! so it seeks no whole group: it maps one vertex to another, at random below that choice, and a few
//! such maps join every orbit. Each is checked edge by edge, so a miss costs only time.

mod cells;
mod mapper;
#[cfg(test)]
mod tests;

use clique_core::Weight;
use clique_core::internal::{DisjointSets, Flow, Meter};
use clique_kernel::Unwatched;

use self::cells::Cells;
use self::mapper::Mapper;

/// A vertex is left once it has had no map to this many others in a row.
const MAX_MISSES: usize = 8;

/// A cell is left once this many of its vertices in a row have had none at all.
const MAX_FRUITLESS: usize = 3;

/// The orbits of some group of automorphisms that keep `weights`, the largest first. `rows` has the
/// neighbours of each vertex, in the graph or in its complement.
pub fn orbits(
    rows: &[Unwatched],
    weights: &[Weight],
    budget: u64,
    meter: &mut Meter,
) -> Flow<Vec<Vec<usize>>> {
    let end = meter.work().saturating_add(budget);
    let (root, mut orbits) =
        (Cells::equitable(rows, weights, meter)?, DisjointSets::new(rows.len()));
    let mut cells: Vec<&[usize]> = root.iter().filter(|cell| cell.len() > 1).collect();
    cells.sort_by_key(|cell| std::cmp::Reverse(cell.len()));
    for cell in cells {
        let (mut open, mut fruitless) = (cell.to_vec(), 0);
        fastrand::Rng::with_seed(0).shuffle(&mut open);
        while let Some(source) = open.pop().filter(|_| fruitless < MAX_FRUITLESS) {
            let (mut mapper, mut misses) = (None, 0);
            fruitless += 1;
            for &target in &open {
                if misses == MAX_MISSES || meter.work() >= end {
                    break;
                } else if orbits.lowest(source) == orbits.lowest(target) {
                    continue;
                }
                let mapper = match &mut mapper {
                    Some(mapper) => mapper,
                    none => none.insert(Mapper::new(rows, weights, &root, source, end, meter)?),
                };
                match mapper.map_to(target, meter)? {
                    Some(map) => {
                        map.into_iter()
                            .enumerate()
                            .for_each(|(vertex, image)| orbits.unite(vertex, image));
                        (misses, fruitless) = (0, 0);
                    }
                    None => misses += 1,
                }
            }
            open.retain(|&other| orbits.lowest(source) != orbits.lowest(other));
        }
    }
    let mut lists = vec![Vec::new(); rows.len()];
    (0..rows.len()).for_each(|vertex| lists[orbits.lowest(vertex)].push(vertex));
    lists.retain(|list| !list.is_empty());
    lists.sort_by_key(|list| std::cmp::Reverse(list.len()));
    Ok(lists)
}
