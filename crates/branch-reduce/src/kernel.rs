//! What the reductions leave of a graph. Each connected *piece* is then a problem of its own.

use clique_core::internal::{Flow, Meter, Sense};
use clique_core::{Graph, Vertex, Weight};
use clique_search::{Goal, Incumbent, Parts, Resumable, Sum, Summand, explain};

use crate::NAME;
use crate::components::Components;
use crate::cover::Cover;
use crate::greedy::greedy;
use crate::marks::Marks;
use crate::reduce::{Reducer, Relaxation};
use crate::remainder::{Moment, Remainder};

/// Another round of every rule is worth it if the last took one vertex in this many.
const WORTHWHILE: usize = 64;

/// Sets up the search of a piece.
type Start = fn(&Graph, &dyn Goal, &mut Meter) -> Flow<Box<dyn Resumable>>;

/// A reduced graph, and how its pieces are searched.
#[derive(Debug)]
pub struct Kernel {
    original: Graph,
    remainder: Remainder,
    /// The smallest first.
    pieces: Vec<Vec<Vertex>>,
    /// The number of each vertex in its piece.
    numbers: Vec<Vertex>,
    marks: Marks,
    start: Start,
}

impl Kernel {
    /// Reduces `graph`. A halt leaves more of it, and each piece still has a first set and a bound.
    pub fn search(graph: &Graph, start: Start, meter: &mut Meter) -> Sum<Kernel> {
        let count = graph.vertex_count();
        let (mut remainder, mut marks) = (Remainder::without_leaves(graph), Marks::new(count));
        // The monitor knows if it was halted.
        let _ = reduce(&mut remainder, &mut Reducer::new(graph), meter);
        let (vertices, mut components) = (remainder.vertices(), Components::new());
        components.find(&mut remainder, &vertices, &mut marks);
        let mut pieces: Vec<_> = components.iter().map(<[Vertex]>::to_vec).collect();
        pieces.sort_by_key(Vec::len);
        let (left, largest) = (vertices.len(), pieces.last().map_or(0, Vec::len));
        explain!(
            meter,
            "reductions: {left} of {count} vertices are left; pieces: {}, of at most {largest}",
            pieces.len()
        );

        let (mut numbers, mut cover) = (vec![0; count], Cover::new(count));
        let summands = pieces.iter().map(|piece| {
            (0..).zip(piece).for_each(|(number, &vertex)| numbers[vertex as usize] = number);
            let merit = |v| remainder.weight(v) as f64 / (1 + remainder.degree(v)) as f64;
            let (set, best) = (greedy(&remainder, piece, merit, &mut marks), Incumbent::above(0));
            let numbered: Vec<_> = set.iter().map(|&vertex| numbers[vertex as usize]).collect();
            best.offer(&numbered, remainder.weight_of(&set), meter);
            Summand { best, bound: cover.bound(&mut remainder, piece) }
        });
        let (summands, gained) = (summands.collect(), remainder.gained());
        meter.charge(remainder.take_work());
        let kernel = Kernel { original: graph.clone(), remainder, pieces, numbers, marks, start };
        Sum::new(kernel, summands, gained, NAME)
    }
}

impl Parts for Kernel {
    fn start(&self, part: usize, goal: &dyn Goal, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        meter.poll()?;
        let graph = extract(&self.remainder, &self.pieces[part], &self.numbers);
        meter.spend(1000 + 50 * graph.vertex_count() + 30 * graph.edge_count())?;
        (self.start)(&graph, goal, meter)
    }

    fn members(&self, part: usize) -> &[Vertex] {
        &self.pieces[part]
    }

    fn outsiders(&self, held: &[Vertex]) -> Vec<Vertex> {
        let mut free = Sense::IndependentSets.candidates(&self.original, held);
        free.retain(|&vertex| !self.remainder.has(vertex));
        free
    }

    fn join(&mut self, mut set: Vec<Vertex>, goal: &dyn Goal, meter: &mut Meter) {
        self.remainder.lift(Moment::default(), &mut set, &mut self.marks);
        meter.charge(10 * self.original.vertex_count());
        goal.offer(&set, self.original.weight_of(&set), meter);
    }
}

/// A vertex of highest degree among those that the reductions leave, and that degree.
pub fn busiest(graph: &Graph, meter: &mut Meter) -> Flow<Option<(Vertex, usize)>> {
    let mut remainder = Remainder::without_leaves(graph);
    reduce(&mut remainder, &mut Reducer::new(graph), meter)?;
    let degrees = remainder.vertices().into_iter().map(|vertex| (vertex, remainder.degree(vertex)));
    Ok(degrees.max_by_key(|&(_, degree)| degree))
}

fn reduce(graph: &mut Remainder, reducer: &mut Reducer, meter: &mut Meter) -> Flow {
    let mut vertices = graph.vertices();
    loop {
        let before = vertices.len();
        reducer.sweep(graph, &vertices);
        reducer.run(graph, meter)?;
        vertices.retain(|&vertex| graph.has(vertex));
        if Relaxation::default().reduce(graph, &vertices, meter)? {
            reducer.run(graph, meter)?;
            vertices.retain(|&vertex| graph.has(vertex));
        }
        if before - vertices.len() <= before / WORTHWHILE {
            return Ok(());
        }
    }
}

/// A piece as a graph of its own. It has weights only if they are not all 1.
fn extract(kernel: &Remainder, piece: &[Vertex], numbers: &[Vertex]) -> Graph {
    let edges = piece.iter().flat_map(|&u| {
        let later = kernel.neighbours(u).iter().filter(move |&&v| u < v);
        later.map(move |&v| (numbers[u as usize], numbers[v as usize]))
    });
    let graph = Graph::from_edges(piece.len(), edges).expect("it is part of a graph");
    let weights: Vec<Weight> = piece.iter().map(|&vertex| kernel.weight(vertex)).collect();
    if weights.iter().all(|&weight| weight == 1) {
        return graph;
    }
    graph.with_weights(weights).expect("reductions add no weight")
}
