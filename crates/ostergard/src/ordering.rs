//! The orders in which the search can take the vertices.

use std::cmp::Reverse;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use clique_core::internal::{Flow, Meter, Monitor};
use clique_core::{Graph, Vertex, Weight};

/// An order of the vertices. It does not change the answer, but can change the time by orders of
/// magnitude. For an order of your own, see
/// [`Options::ordering`](clique_core::Options::ordering).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    /// [`LightestFirst`](Self::LightestFirst) if the weights differ, and otherwise
    /// [`UnweightedColouring`](Self::UnweightedColouring).
    #[default]
    Default,
    /// As the graph numbers them.
    Identity,
    /// The reverse of that.
    Reverse,
    /// By ascending degree.
    Degree,
    /// Shuffled; a seed gives the same order on every platform.
    Random {
        /// Chooses the order.
        seed: u64,
    },
    /// One colour class after another, each filled greedily with the vertices that have the most
    /// uncoloured neighbours.
    UnweightedColouring,
    /// One colour class after another, each filled greedily with the lightest vertices, and among
    /// those the ones whose uncoloured neighbours weigh most. Where all weights are equal, this is
    /// [`UnweightedColouring`](Self::UnweightedColouring).
    WeightedColouring,
    /// The choice of [`WeightedColouring`](Self::WeightedColouring) without its classes: always a
    /// lightest vertex of all that are left. Either can be much the faster.
    LightestFirst,
}

impl Ordering {
    /// The vertices of `graph` in this order.
    pub fn of(self, graph: &Graph) -> Vec<Vertex> {
        Monitor::unlimited(|meter| self.metered(graph, meter))
    }

    /// [`of`](Self::of), for a search that can be interrupted.
    #[doc(hidden)]
    pub fn metered(self, graph: &Graph, meter: &mut Meter) -> Flow<Vec<Vertex>> {
        let mut order: Vec<Vertex> = graph.vertices().collect();
        match self {
            Ordering::Identity => {}
            Ordering::Reverse => order.reverse(),
            Ordering::Degree => order.sort_by_key(|&vertex| graph.degree(vertex)),
            Ordering::Random { seed } => shuffle(&mut order, seed),
            Ordering::Default if weights_differ(graph) => return lightest_first(graph, meter),
            Ordering::LightestFirst => return lightest_first(graph, meter),
            Ordering::WeightedColouring if weights_differ(graph) => {
                return by_colour(graph, meter);
            }
            _ => return by_colour(&graph.without_weights(), meter),
        }
        Ok(order)
    }
}

fn weights_differ(graph: &Graph) -> bool {
    graph.weights().is_some_and(|weights| weights.iter().any(|&weight| weight != weights[0]))
}

fn shuffle(order: &mut [Vertex], seed: u64) {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    for index in 1..order.len() {
        order.swap(index, (random.next_u64() % (index as u64 + 1)) as usize);
    }
}

fn by_colour(graph: &Graph, meter: &mut Meter) -> Flow<Vec<Vertex>> {
    let mut picker = Picker::new(graph, meter)?;
    let mut uncoloured: Vec<Vertex> = graph.vertices().collect();
    while !uncoloured.is_empty() {
        meter.spend(16 * uncoloured.len())?;
        // A vertex that can still join the class has lost no neighbour to it, so one sort will do.
        uncoloured.sort_unstable_by_key(|&vertex| Reverse(picker.priority(vertex)));
        let class_start = picker.order.len();
        let mut rest = Vec::with_capacity(uncoloured.len());
        for vertex in uncoloured {
            if picker.blocked_at[vertex as usize] as usize > class_start {
                rest.push(vertex);
            } else {
                picker.take(vertex, meter)?;
            }
        }
        uncoloured = rest;
    }
    Ok(picker.order)
}

fn lightest_first(graph: &Graph, meter: &mut Meter) -> Flow<Vec<Vertex>> {
    let mut picker = Picker::new(graph, meter)?;
    let mut by_weight: Vec<Vertex> = graph.vertices().collect();
    by_weight.sort_by_key(|&vertex| graph.weight(vertex));
    for equals in by_weight.chunk_by(|&u, &v| graph.weight(u) == graph.weight(v)) {
        let mut left = equals.to_vec();
        while let Some(next) = (0..left.len()).max_by_key(|&at| picker.around[left[at] as usize]) {
            meter.spend(left.len())?;
            picker.take(left.remove(next), meter)?;
        }
    }
    Ok(picker.order)
}

/// An order that is being built, and what it leaves of the graph.
struct Picker<'a> {
    graph: &'a Graph,
    order: Vec<Vertex>,
    /// The weight of each vertex's neighbours that are not yet taken.
    around: Vec<Weight>,
    /// For each vertex, the length of the order when a neighbour last joined it.
    blocked_at: Vec<u32>,
}

impl<'a> Picker<'a> {
    fn new(graph: &'a Graph, meter: &mut Meter) -> Flow<Picker<'a>> {
        let weigh_neighbours = |vertex| {
            let neighbours = graph.neighbours(vertex);
            meter.spend(1 + neighbours.len() / 2)?;
            Ok(graph.weights().map_or(neighbours.len() as Weight, |weights| {
                neighbours.iter().map(|&other| weights[other as usize]).sum()
            }))
        };
        let around = graph.vertices().map(weigh_neighbours).collect::<Flow<Vec<_>>>()?;
        Ok(Picker { graph, order: Vec::new(), blocked_at: vec![0; around.len()], around })
    }

    /// The greatest is taken first.
    fn priority(&self, vertex: Vertex) -> impl Ord + use<> {
        (Reverse(self.graph.weight(vertex)), self.around[vertex as usize], vertex)
    }

    fn take(&mut self, vertex: Vertex, meter: &mut Meter) -> Flow {
        self.order.push(vertex);
        let (weight, taken) = (self.graph.weight(vertex), self.order.len() as u32);
        let (around, blocked_at) = (&mut self.around[..], &mut self.blocked_at[..]);
        for &neighbour in self.graph.neighbours(vertex) {
            around[neighbour as usize] -= weight;
            blocked_at[neighbour as usize] = taken;
        }
        meter.spend(1 + self.graph.degree(vertex))
    }
}
