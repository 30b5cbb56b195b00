//! Where each vertex goes.
//!
//! Distances in the plane are made to follow those in the graph, by the stochastic descent of Zheng,
//! Pawar and Goodman (2018). A clique that is marked alone is pinned on a ring, and the rest settles
//! around it. Last, boxes that overlap are pushed apart, and moved off the edges of others.

use clique_core::Vertex;
use fastrand::Rng;

use crate::geometry::Point;
use crate::label::{GAP, HEIGHT, Label};
use crate::ring;
use crate::scene::Scene;
use crate::untangle::untangle;

/// The descent ends in a local minimum, so the best of several is kept.
const ATTEMPTS: u64 = 6;

const ROUNDS: usize = 60;

/// The centre of each label.
pub(crate) fn arrange(scene: &Scene, labels: &[Label]) -> Vec<Point> {
    let attempts = (0..ATTEMPTS).map(|seed| {
        let mut layout = Layout::new(scene, labels, seed);
        let mut stress = layout.relax();
        if let [clique] = &scene.marks[..]
            && clique.len() > 2
            && scene.graph.is_clique(clique)
        {
            layout.pin_on_ring(clique);
            stress = layout.relax();
        }
        (layout, stress)
    });
    let (mut layout, _) = attempts.min_by(|a, b| a.1.total_cmp(&b.1)).expect("there are attempts");
    layout.separate();
    untangle(scene, labels, &layout.is_pinned, &mut layout.places);
    layout.places
}

struct Layout<'a> {
    scene: &'a Scene,
    labels: &'a [Label],
    places: Vec<Point>,
    is_pinned: Vec<bool>,
    /// That of the ring, or 0.
    radius: f64,
    random: Rng,
}

impl<'a> Layout<'a> {
    fn new(scene: &'a Scene, labels: &'a [Label], seed: u64) -> Layout<'a> {
        let mut random = Rng::with_seed(seed);
        let places = labels.iter().map(|_| Point { x: random.f64(), y: random.f64() }).collect();
        Layout { scene, labels, places, is_pinned: vec![false; labels.len()], radius: 0.0, random }
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        (0..self.places.len()).flat_map(|u| (0..u).map(move |v| (u, v)))
    }

    /// An edge is longer where its ends have many neighbours, whose boxes need the room.
    fn edge_length(&self, u: usize, v: usize) -> f64 {
        let degree = |vertex: usize| self.scene.graph.degree(vertex as Vertex) as f64;
        let width = (self.labels[u].width + self.labels[v].width) / 2.0;
        let usual = (40.0 + 0.45 * width) * (0.8 + 0.45 * degree(u).min(degree(v)).sqrt());
        match (self.is_pinned[u], self.is_pinned[v]) {
            (true, true) => (self.places[u] - self.places[v]).length(),
            _ => usual,
        }
    }

    /// The length of the shortest path between each pair, or a little more than any if there is none.
    fn distances(&self) -> Vec<(usize, usize, f64)> {
        let count = self.places.len();
        let mut table = vec![vec![f64::INFINITY; count]; count];
        for (u, v) in self.scene.graph.edges().map(|(u, v)| (u as usize, v as usize)) {
            table[u][v] = self.edge_length(u, v);
            table[v][u] = table[u][v];
        }
        for via in 0..count {
            let onward = table[via].clone();
            for row in &mut table {
                let first = row[via];
                row.iter_mut().zip(&onward).for_each(|(best, rest)| *best = best.min(first + rest));
            }
        }
        let longest = table.iter().flatten().copied().filter(|d| d.is_finite()).fold(0.0, f64::max);
        let apart = (0.7 * longest).max(40.0 * (count as f64).sqrt());
        let distance = |d: f64| if d.is_finite() { d } else { apart };
        self.pairs().map(|(u, v)| (u, v, distance(table[u][v]))).collect()
    }

    /// Moves one pair at a time towards its distance, in ever smaller steps. Returns the stress.
    fn relax(&mut self) -> f64 {
        let mut pairs = self.distances();
        pairs.retain(|&(u, v, _)| !(self.is_pinned[u] && self.is_pinned[v]));
        let longest = pairs.iter().map(|&(.., distance)| distance).fold(0.0, f64::max);
        let mut step = longest * longest;
        for _ in 0..ROUNDS {
            self.random.shuffle(&mut pairs);
            for &(u, v, distance) in &pairs {
                let apart = self.places[u] - self.places[v];
                let share = (step / (distance * distance)).min(1.0);
                self.push_apart(u, v, apart * (share * (distance / apart.length() - 1.0)));
            }
            self.clear_ring();
            step *= 0.88;
        }
        let error = |&(u, v, distance): &(usize, usize, f64)| {
            ((self.places[u] - self.places[v]).length() / distance - 1.0).powi(2)
        };
        pairs.iter().map(error).sum()
    }

    /// Adds `shift` to the way from `v` to `u`, by moving those of them that are free.
    fn push_apart(&mut self, u: usize, v: usize, shift: Point) {
        for (vertex, sign) in [(u, 0.5), (v, -0.5)] {
            if !self.is_pinned[vertex] {
                self.places[vertex] = self.places[vertex] + shift * sign;
            }
        }
    }

    /// Puts `clique` on a ring, in the order in which it lies around its centre.
    fn pin_on_ring(&mut self, clique: &[Vertex]) {
        let mut members: Vec<_> = clique.iter().map(|&vertex| vertex as usize).collect();
        let sum = members.iter().fold(Point::default(), |sum, &v| sum + self.places[v]);
        let centre = sum * (1.0 / members.len() as f64);
        self.places.iter_mut().for_each(|place| *place = *place - centre);
        let bearing = |&vertex: &usize| ring::bearing(self.places[vertex]);
        members.sort_by(|u, v| bearing(u).total_cmp(&bearing(v)));
        let widest = members.iter().map(|&v| self.labels[v].width).fold(0.0, f64::max);
        for (&vertex, place) in members.iter().zip(ring::places(members.len(), widest)) {
            (self.places[vertex], self.is_pinned[vertex]) = (place, true);
            self.radius = place.length();
        }
    }

    /// Keeps the other vertices outside the ring.
    fn clear_ring(&mut self) {
        let least = self.radius * 1.35;
        for (place, _) in self.places.iter_mut().zip(&self.is_pinned).filter(|(_, is)| !**is) {
            *place = *place * (least / place.length()).max(1.0);
        }
    }

    /// Pushes boxes apart, each pair the shortest way, and widens the picture until that succeeds.
    fn separate(&mut self) {
        while !(0..ROUNDS).any(|_| self.pairs().filter(|&(u, v)| self.part(u, v)).count() == 0) {
            self.places.iter_mut().for_each(|place| *place = *place * 1.05);
        }
    }

    /// Pushes two boxes apart, and says whether they overlapped.
    fn part(&mut self, u: usize, v: usize) -> bool {
        let Point { x, y } = self.places[u] - self.places[v];
        let across = (self.labels[u].width + self.labels[v].width) / 2.0 + GAP - x.abs();
        let down = HEIGHT + GAP - y.abs();
        let overlaps = across.min(down) > GAP / 4.0;
        if overlaps && across < down {
            self.push_apart(u, v, Point { x: across.copysign(x), y: 0.0 });
        } else if overlaps {
            self.push_apart(u, v, Point { x: 0.0, y: down.copysign(y) });
        }
        overlaps
    }
}
