//! The order of the roots: sparse vertices are peeled in layers, and the core one at a time.
//!
//! Peeling one vertex at a time is serial, and on a large graph it misses the cache at each edge.
//! So, after Goodrich and Pszona, "External-memory network analysis algorithms for naturally sparse
//! graphs" (2011), the half of least degree goes at once. Its degrees are at most twice the mean, so
//! no vertex has more earlier neighbours than four times the degeneracy.
//!
//! Where hubs are few, no vertex has many neighbours of a higher degree, and all go at once. That
//! also leaves the hubs short lists, which are the ones that are read most.

use clique_core::internal::{Flow, Meter, map_on_threads, pieces};
use clique_core::{Graph, Vertex};
use clique_kernel::words::{contains, insert};

use crate::cores::Cores;
use crate::parts::parts;

/// So many vertices are peeled exactly: their state fits the cache.
const CORE_VERTICES: usize = 1 << 12;

/// Hubs are few if no more than this many vertices have more than this many neighbours.
const FEW_HUBS: usize = 512;

/// Ruling vertices out is worth a pass if it takes one in this many.
const WORTHWHILE: usize = 16;

#[derive(Clone, Copy, Default)]
struct Remaining {
    vertex: Vertex,
    /// Among the vertices that remain.
    degree: u32,
}

/// The vertices, the densest core first, without some that are in no clique of `min_size`.
pub(super) fn root_order(graph: &Graph, min_size: usize, meter: &mut Meter) -> Flow<Vec<Vertex>> {
    let is_hopeless = |degree: u32| degree as usize + 1 < min_size;
    let whole = |vertex| Remaining { vertex, degree: graph.degree(vertex) as u32 };
    let mut remaining: Vec<_> = graph.vertices().map(whole).collect();
    let mut peeled = Vec::new();
    while remaining.len() > CORE_VERTICES {
        meter.spend(8 * remaining.len())?;
        let hopeless = || remaining.iter().filter(|entry| is_hopeless(entry.degree)).count();
        // A degree rules a vertex out only while nothing that could be in its cliques has gone.
        if peeled.is_empty() && hopeless() > remaining.len() / WORTHWHILE {
            remaining.retain(|entry| !is_hopeless(entry.degree));
        } else {
            let hubs = remaining.iter().filter(|entry| entry.degree as usize > FEW_HUBS).count();
            let count =
                if hubs <= FEW_HUBS { remaining.len() } else { remaining.len().div_ceil(2) };
            peel(count, &mut remaining, &mut peeled);
        }
        recount(graph, &mut remaining, meter)?;
    }

    let core: Vec<_> = remaining.iter().map(|entry| entry.vertex).collect();
    let cores = Cores::among(graph, &core, meter)?;
    let mut order = cores.cut(|core| !peeled.is_empty() || !is_hopeless(core as u32));
    order.extend(peeled.iter().rev());
    Ok(order)
}

/// Moves the `count` of least degree to `peeled`, by ascending degree.
fn peel(count: usize, remaining: &mut Vec<Remaining>, peeled: &mut Vec<Vertex>) {
    let most = remaining.iter().map(|entry| entry.degree).max().unwrap_or(0);
    let mut places = vec![0; most as usize + 1];
    remaining.iter().for_each(|entry| places[entry.degree as usize] += 1);
    let mut next = peeled.len();
    for place in &mut places {
        next += std::mem::replace(place, next);
    }
    peeled.resize(peeled.len() + count, 0);
    remaining.retain(|entry| {
        let place = &mut places[entry.degree as usize];
        *place += 1;
        peeled.get_mut(*place - 1).map(|slot| *slot = entry.vertex).is_none()
    });
}

fn recount(graph: &Graph, remaining: &mut [Remaining], meter: &Meter) -> Flow {
    let mut present = vec![0u64; graph.vertex_count().div_ceil(64)];
    remaining.iter().for_each(|entry| insert(&mut present, entry.vertex));
    let is_present = |&vertex: &Vertex| u32::from(contains(&present, vertex));
    let monitor = meter.monitor();
    let lengths = parts(remaining.iter().map(|entry| graph.degree(entry.vertex)));
    let pieces = pieces(remaining, lengths);
    map_on_threads(monitor.threads(), pieces, |piece| {
        let mut meter = monitor.meter();
        piece.iter_mut().try_for_each(|entry| {
            let row = graph.neighbours(entry.vertex);
            entry.degree = row.iter().map(is_present).sum();
            meter.spend(4 + row.len())
        })
    })?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use clique_core::Options;
    use clique_core::internal::Monitor;
    use clique_testing::Random;

    use super::*;
    use crate::Oriented;

    #[test]
    fn layers_keep_every_core_and_few_earlier_neighbours() {
        const COUNT: usize = 60_000;
        let mut random = Random::new(1);
        let mut skewed = || {
            let limit = random.below(COUNT).pow(2) / COUNT;
            random.below(limit + 1) as Vertex
        };
        // The hubs are not few, so that there are several layers.
        let hubs = (0..600).flat_map(|hub| (0..600).map(move |step| (hub, 600 + hub + 90 * step)));
        let edges = (0..300_000).map(|_| (skewed(), skewed())).chain(hubs);
        let graph = Graph::from_edges(COUNT, edges).unwrap();
        let exact = graph.degeneracy();
        for min_size in [1, 4, exact.value() / 2, exact.value() + 1] {
            let [one, three] = [1, 3].map(|threads| {
                let options = Options::new().threads(threads);
                let monitor = Monitor::new(&options);
                let order = root_order(&graph, min_size, &mut monitor.meter()).unwrap();
                Oriented::new(&graph, order, &mut monitor.meter()).unwrap()
            });
            assert!(one.order() == three.order() && graph.check_distinct(one.order()).is_ok());
            assert_eq!(one.order().len() == COUNT, min_size == 1);
            for vertex in graph.vertices() {
                let rank = one.ranks()[vertex as usize];
                if rank == u32::MAX {
                    assert!(exact.core_numbers()[vertex as usize] as usize + 1 < min_size);
                    continue;
                }
                let ranks = graph.neighbours(vertex).iter().map(|&v| one.ranks()[v as usize]);
                let earlier: Vec<_> = ranks.filter(|&other| other < rank).collect();
                assert!(one.earlier(rank) == earlier && three.earlier(rank) == earlier);
                assert!(earlier.len() <= FEW_HUBS.max(4 * exact.value()));
            }
        }
    }
}
