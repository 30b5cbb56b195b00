//! Seeded graphs with the structure that some search makes use of.

use clique_core::{Graph, Vertex};

use crate::Random;

type Edge = (Vertex, Vertex);

impl Random {
    /// A sparse graph of about `vertex_count` vertices, grown from shapes that the reductions for
    /// independent sets remove: leaves, paths, twins, simplicial vertices, funnels and crowns.
    pub fn reducible(&mut self, vertex_count: usize) -> Graph {
        let mut count = 4 + self.below(vertex_count / 2 + 1);
        let mean_degree = (1 + self.below(5)) as f64;
        let mut edges: Vec<Edge> = self.graph(count, mean_degree / count as f64).edges().collect();
        while count < vertex_count {
            let (old, new) = (self.permutation(count), count as Vertex);
            let some = &old[..1 + self.below(4)];
            let added = match self.below(6) {
                0 | 1 => 1,
                2 => 2,
                3 => some.len() + self.below(2),
                shape => {
                    // With one neighbour left out of the clique, it is a funnel.
                    edges.extend(pairs(&some[shape - 4..]));
                    1
                }
            };
            edges.extend((new..).take(added).flat_map(|u| some.iter().map(move |&v| (u, v))));
            count += added;
        }
        graph_of(count, edges)
    }

    /// Independent sets of `size` vertices each, with each other pair adjacent with probability
    /// `density`. The first `planted` sets each have a vertex of one clique.
    pub fn partitioned(&mut self, sets: usize, size: usize, density: f64, planted: usize) -> Graph {
        let hidden: Vec<_> =
            (0..planted).map(|set| (set * size + self.below(size)) as Vertex).collect();
        let random = self.graph(sets * size, density);
        let between = random.edges().filter(|&(u, v)| u as usize / size != v as usize / size);
        graph_of(sets * size, between.chain(pairs(&hidden)))
    }

    /// `rings` rings of `length` vertices. Turning them all by one place keeps the edges, and the
    /// weights, which are drawn up to `most_weight` if that is given.
    pub fn symmetric(
        &mut self,
        rings: usize,
        length: usize,
        density: f64,
        most_weight: Option<usize>,
    ) -> Graph {
        let vertex = |ring: usize, place: usize| (ring * length + place % length) as Vertex;
        let mut edges = Vec::new();
        for (first, second) in (0..rings).flat_map(|u| (0..=u).map(move |v| (u, v))) {
            let steps = if first == second { 1..length / 2 + 1 } else { 0..length };
            for step in steps.filter(|_| self.chance(density)) {
                edges.extend((0..length).map(|at| (vertex(first, at), vertex(second, at + step))));
            }
        }
        let graph = graph_of(rings * length, edges);
        let Some(most) = most_weight else { return graph };
        let weights = (0..rings).flat_map(|_| vec![self.below(most + 1) as u64; length]);
        graph.with_weights(weights.collect::<Vec<_>>()).expect("the total weight fits")
    }

    /// `bids` sets of up to four out of `items`. Two are adjacent if they share none.
    pub fn packing(&mut self, bids: usize, items: usize) -> Graph {
        let mut bidders = vec![Vec::new(); items];
        for bid in 0..bids as Vertex {
            (0..2 + self.below(3)).for_each(|_| bidders[self.below(items)].push(bid));
        }
        let conflicts = graph_of(bids, bidders.iter().flat_map(|rivals| pairs(rivals)));
        conflicts.complement().expect("it is small")
    }
}

fn pairs(vertices: &[Vertex]) -> impl Iterator<Item = Edge> {
    vertices.iter().enumerate().flat_map(|(at, &u)| vertices[..at].iter().map(move |&v| (u, v)))
}

fn graph_of(vertex_count: usize, edges: impl IntoIterator<Item = Edge>) -> Graph {
    Graph::from_edges(vertex_count, edges).expect("the edges are in range")
}
