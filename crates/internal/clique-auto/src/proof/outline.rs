//! The reductions that a proof can justify.

use clique_core::internal::Monitor;
use clique_core::{Graph, Vertex};
use clique_proof::Model;

use crate::tuning::MOST_RIVALS;

/// What a proof of the best independent set has to do. Each vertex of weight is in one of its lists.
#[derive(Debug)]
pub struct Outline {
    pub(super) conflicts: Graph,
    pub(super) held: Vec<Vertex>,
    /// The rivals of the held vertices.
    pub(super) excluded: Vec<Vertex>,
    /// In order: a vertex, and a rival that can always take its place.
    pub(super) replacements: Vec<(Vertex, Vertex)>,
    /// The vertices that are left without a rival.
    pub(super) loners: Vec<Vertex>,
    /// The other components of what is left, each ascending, the largest last.
    pub(super) pieces: Vec<Vec<Vertex>>,
}

impl Outline {
    /// That for the sets that `model` allows.
    pub fn new(model: &Model) -> Outline {
        let (conflicts, held) = (&model.conflicts, model.held.clone());
        let mut is_left = vec![true; conflicts.vertex_count()];
        let rivals = held.iter().flat_map(|&vertex| conflicts.neighbours(vertex)).copied();
        let excluded =
            rivals.filter(|&rival| std::mem::take(&mut is_left[rival as usize])).collect();
        let replacements = replace_dominated(conflicts, &mut is_left);
        conflicts.vertices().for_each(|v| is_left[v as usize] &= conflicts.weight(v) > 0);
        let (mut loners, mut pieces) = (Vec::new(), Vec::new());
        for vertex in conflicts.vertices() {
            match take_component(conflicts, vertex, &mut is_left) {
                component if component.len() > 1 => pieces.push(component),
                component => loners.extend(component),
            }
        }
        pieces.sort_by_key(Vec::len);
        Outline { conflicts: conflicts.clone(), held, excluded, replacements, loners, pieces }
    }

    /// The vertices of the largest piece, which is searched as a matrix.
    pub fn largest_piece(&self) -> usize {
        self.pieces.last().map_or(0, Vec::len)
    }

    /// The subgraph on `members`, in time that does not depend on the rest.
    pub(super) fn piece(&self, members: &[Vertex]) -> Graph {
        let graph = &self.conflicts;
        let place = |rival| members.binary_search(rival).ok().map(|place| place as Vertex);
        let rows = members.iter().map(|&vertex| graph.neighbours(vertex).iter().filter_map(place));
        let piece = Monitor::unlimited(|meter| Graph::from_symmetric_rows(rows, meter));
        if !graph.is_weighted() {
            return piece;
        }
        let weights: Vec<_> = members.iter().map(|&vertex| graph.weight(vertex)).collect();
        piece.with_weights(weights).expect("they are some of the graph's")
    }
}

fn replace_dominated(graph: &Graph, is_left: &mut [bool]) -> Vec<(Vertex, Vertex)> {
    let degree = |vertex| graph.neighbours(vertex).iter().filter(|&&v| is_left[v as usize]).count();
    let mut degrees: Vec<usize> = graph.vertices().map(degree).collect();
    let (mut replacements, mut changed) = (Vec::new(), Vec::from_iter(graph.vertices()));
    while let Some(better) = changed.pop() {
        if !is_left[better as usize] || !(1..=MOST_RIVALS).contains(&degrees[better as usize]) {
            continue;
        }
        let rivals = graph.neighbours(better).iter().copied().filter(|&v| is_left[v as usize]);
        let rivals: Vec<Vertex> = rivals.collect();
        let is_dominated = |&vertex: &Vertex| {
            graph.weight(vertex) <= graph.weight(better)
                && rivals.iter().all(|&other| other == vertex || graph.has_edge(vertex, other))
        };
        for vertex in rivals.iter().copied().filter(is_dominated) {
            is_left[vertex as usize] = false;
            replacements.push((vertex, better));
            for &other in graph.neighbours(vertex) {
                degrees[other as usize] -= 1;
                changed.extend((degrees[other as usize] <= MOST_RIVALS).then_some(other));
            }
        }
    }
    replacements
}

/// Removes the component of `first` from what is left, and returns it, ascending.
fn take_component(graph: &Graph, first: Vertex, is_left: &mut [bool]) -> Vec<Vertex> {
    let mut take = |&vertex: &Vertex| std::mem::take(&mut is_left[vertex as usize]);
    let (mut component, mut done) = (Vec::from_iter(Some(first).filter(&mut take)), 0);
    while let Some(&vertex) = component.get(done) {
        component.extend(graph.neighbours(vertex).iter().copied().filter(&mut take));
        done += 1;
    }
    component.sort_unstable();
    component
}
