//! Moves boxes off the edges of others. An edge that passes behind a box looks like two that end there.

use std::f64::consts::TAU;

use crate::geometry::Point;
use crate::label::{GAP, HEIGHT, Label};
use crate::scene::Scene;

/// With more edges than this for each vertex, no place is clear of them.
const SPARSE: usize = 3;

const PASSES: usize = 3;

/// A box tries so many directions, at each of so many multiples of [`GAP`].
const DIRECTIONS: u32 = 16;
const STEPS: u32 = 10;

/// Moves each box that is not pinned to the nearest free place where the fewest edges are hidden.
pub(crate) fn untangle(scene: &Scene, labels: &[Label], is_pinned: &[bool], places: &mut [Point]) {
    if scene.graph.edge_count() > SPARSE * places.len() {
        return;
    }
    let edges = Vec::from_iter(scene.graph.edges().map(|(u, v)| [u as usize, v as usize]));
    let mut tangle = Tangle { edges, labels, places };
    for _ in 0..PASSES {
        (0..labels.len()).filter(|&vertex| !is_pinned[vertex]).for_each(|free| tangle.settle(free));
    }
}

struct Tangle<'a> {
    edges: Vec<[usize; 2]>,
    labels: &'a [Label],
    places: &'a mut [Point],
}

impl Tangle<'_> {
    fn settle(&mut self, vertex: usize) {
        let home = self.places[vertex];
        let mut best = (self.faults(vertex), home);
        for shift in shifts() {
            self.places[vertex] = home + shift;
            if best.0 > 0 && self.has_room(vertex) {
                let tried = (self.faults(vertex), home + shift);
                best = std::cmp::min_by_key(best, tried, |&(faults, _)| faults);
            }
        }
        self.places[vertex] = best.1;
    }

    fn has_room(&self, vertex: usize) -> bool {
        (0..self.places.len()).filter(|&other| other != vertex).all(|other| {
            let Point { x, y } = self.places[vertex] - self.places[other];
            let across = (self.labels[vertex].width + self.labels[other].width) / 2.0;
            x.abs() >= across + GAP || y.abs() >= HEIGHT + GAP
        })
    }

    /// How often this box hides an edge, or an edge of its own is hidden.
    fn faults(&self, vertex: usize) -> usize {
        let of_edge = |&edge: &[usize; 2]| match edge.contains(&vertex) {
            true => (0..self.places.len()).filter(|&other| self.hides(other, edge)).count(),
            false => usize::from(self.hides(vertex, edge)),
        };
        self.edges.iter().map(of_edge).sum()
    }

    /// Whether the edge meets the box, with a margin: no axis, nor the edge's normal, parts them.
    fn hides(&self, vertex: usize, edge: [usize; 2]) -> bool {
        let [from, to] = edge.map(|end| self.places[end] - self.places[vertex]);
        let (middle, half) = ((from + to) * 0.5, (to - from) * 0.5);
        let (across, down) = ((self.labels[vertex].width + GAP) / 2.0, (HEIGHT + GAP) / 2.0);
        !edge.contains(&vertex)
            && middle.x.abs() < across + half.x.abs()
            && middle.y.abs() < down + half.y.abs()
            && (middle.x * half.y - middle.y * half.x).abs()
                < across * half.y.abs() + down * half.x.abs()
    }
}

/// The shortest first.
fn shifts() -> impl Iterator<Item = Point> {
    (1..=STEPS).flat_map(|step| {
        (0..DIRECTIONS).map(move |direction| {
            let (y, x) = (TAU * f64::from(direction) / f64::from(DIRECTIONS)).sin_cos();
            Point { x, y } * (GAP * f64::from(step))
        })
    })
}
