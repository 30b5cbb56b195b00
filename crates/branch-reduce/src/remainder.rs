//! What is left of a graph as it is reduced and branched on, and the way back.

use clique_core::{Graph, Vertex, Weight};

use crate::leaves::{Leaf, Pruned, prune};
use crate::lists::Lists;
use crate::marks::{Marks, Queue};

/// A vertex with more neighbours than this is a *hub*. Nothing reads a hub's list for the sake of
/// one small change beside it, since there could be as many such changes as it has neighbours.
pub(crate) const HUB_DEGREE: usize = 256;

/// A graph with weights that changes, and the trail of its changes.
///
/// Invariant: an independent set of the present vertices [lifts](Self::lift) to one of any earlier
/// graph, which is heavier by at least what has been gained since. Present vertices have weight.
#[derive(Clone, Debug)]
pub(crate) struct Remainder {
    pub(crate) lists: Lists,
    /// Zero for a vertex that has left.
    weights: Vec<Weight>,
    gained: Weight,
    trail: Vec<Change>,
    /// The vertices whose neighbourhood has changed since the rules last saw them.
    pub(crate) touched: Queue,
    /// The arcs that have been read or moved, since the meter was last told.
    pub(crate) steps: usize,
}

#[derive(Clone, Copy, Debug)]
enum Change {
    Left {
        vertex: Vertex,
        weight: Weight,
    },
    Reweighed {
        vertex: Vertex,
        weight: Weight,
    },
    Linked(Vertex, Vertex),
    Pruned(Leaf),
    /// The set has `vertex`, unless it has one of its last neighbours; then it has `otherwise`.
    Deferred {
        vertex: Vertex,
        otherwise: Option<Vertex>,
    },
    /// The set has `vertex` if it has `leader`.
    Follows {
        vertex: Vertex,
        leader: Vertex,
    },
}

/// A state that a [`Remainder`] can go back to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Moment {
    changes: usize,
    gained: Weight,
}

impl Remainder {
    /// All of `graph` that has weight.
    pub(crate) fn new(graph: &Graph) -> Remainder {
        Remainder::of(graph, graph.vertices().map(|vertex| graph.weight(vertex)).collect())
    }

    /// What has more than one neighbour, once the others have been taken again and again. That is
    /// most of the work on a network, and needs no lists that change. It cannot be undone.
    pub(crate) fn without_leaves(graph: &Graph) -> Remainder {
        let Pruned { weights, gained, leaves } = prune(graph);
        let trail = leaves.into_iter().map(Change::Pruned).collect();
        Remainder { gained, trail, ..Remainder::of(graph, weights) }
    }

    fn of(graph: &Graph, weights: Vec<Weight>) -> Remainder {
        let lists = Lists::new(graph, |vertex| weights[vertex as usize] > 0);
        let (touched, steps) =
            (Queue::new(weights.len()), graph.vertex_count() + graph.edge_count());
        Remainder { lists, weights, gained: 0, trail: Vec::new(), touched, steps }
    }

    /// Those that have left included.
    pub(crate) fn vertex_count(&self) -> usize {
        self.weights.len()
    }

    /// The vertices that are present, ascending.
    pub(crate) fn vertices(&self) -> Vec<Vertex> {
        (0..self.vertex_count() as Vertex).filter(|&vertex| self.has(vertex)).collect()
    }

    #[inline]
    pub(crate) fn has(&self, vertex: Vertex) -> bool {
        self.weight(vertex) > 0
    }

    #[inline]
    pub(crate) fn weight(&self, vertex: Vertex) -> Weight {
        self.weights[vertex as usize]
    }

    #[inline]
    pub(crate) fn weight_of(&self, vertices: &[Vertex]) -> Weight {
        vertices.iter().map(|&vertex| self.weight(vertex)).sum()
    }

    #[inline]
    pub(crate) fn neighbours(&self, vertex: Vertex) -> &[Vertex] {
        self.lists.of(vertex)
    }

    #[inline]
    pub(crate) fn degree(&self, vertex: Vertex) -> usize {
        self.lists.degree(vertex)
    }

    /// The weight that the set has apart from the present vertices.
    pub(crate) fn gained(&self) -> Weight {
        self.gained
    }

    /// The work of the steps since this was last asked.
    pub(crate) fn take_work(&mut self) -> usize {
        3 * std::mem::take(&mut self.steps)
    }

    /// Leaves `vertex` out of the set.
    pub(crate) fn exclude(&mut self, vertex: Vertex) {
        let weight = std::mem::take(&mut self.weights[vertex as usize]);
        debug_assert!(weight > 0);
        self.trail.push(Change::Left { vertex, weight });
        self.lists.detach(vertex);
        self.touched.push_all(self.lists.of(vertex));
        self.steps += 4 + 3 * self.degree(vertex);
    }

    /// Puts `vertex` in the set.
    pub(crate) fn include(&mut self, vertex: Vertex) {
        self.defer(vertex, None);
        self.lists.arcs(vertex).for_each(|arc| self.exclude(self.lists.target(arc)));
    }

    /// Gains the weight of `vertex`, and removes it. The set will have it unless it has a neighbour,
    /// and then will have `otherwise`. The caller takes from the neighbours what that costs.
    pub(crate) fn defer(&mut self, vertex: Vertex, otherwise: Option<Vertex>) {
        self.gained += self.weight(vertex);
        self.trail.push(Change::Deferred { vertex, otherwise });
        self.exclude(vertex);
    }

    /// Takes up to `loss` from the weight of `vertex`. Without weight it leaves.
    pub(crate) fn lighten(&mut self, vertex: Vertex, loss: Weight) {
        match self.weight(vertex).saturating_sub(loss) {
            0 => self.exclude(vertex),
            weight => self.reweigh(vertex, weight),
        }
    }

    /// Makes `leader` stand for `vertex` too, which is not adjacent to it.
    pub(crate) fn merge(&mut self, vertex: Vertex, leader: Vertex, marks: &mut Marks) {
        self.reweigh(leader, self.weight(leader) + self.weight(vertex));
        self.trail.push(Change::Follows { vertex, leader });
        self.exclude(vertex);
        self.inherit(leader, vertex, marks);
    }

    /// Makes `heir` adjacent to each neighbour of `vertex`, which is not adjacent to it.
    pub(crate) fn inherit(&mut self, heir: Vertex, vertex: Vertex, marks: &mut Marks) {
        let is_hub = self.degree(heir) > HUB_DEGREE.max(self.degree(vertex));
        if !is_hub {
            marks.reset_to(self.lists.of(heir));
            self.steps += self.degree(heir);
        }
        for index in 0..self.degree(vertex) {
            let other = self.neighbours(vertex)[index];
            self.steps += if is_hub { self.degree(other) } else { 4 };
            let is_known =
                if is_hub { self.lists.find(heir, other).is_some() } else { marks.contains(other) };
            if !is_known {
                self.lists.link(heir, other);
                self.trail.push(Change::Linked(heir, other));
                self.touched.push(other);
            }
        }
        self.touch_around(heir);
    }

    fn reweigh(&mut self, vertex: Vertex, weight: Weight) {
        let weight = std::mem::replace(&mut self.weights[vertex as usize], weight);
        self.trail.push(Change::Reweighed { vertex, weight });
        self.touch_around(vertex);
    }

    fn touch_around(&mut self, vertex: Vertex) {
        self.touched.push(vertex);
        if self.degree(vertex) <= HUB_DEGREE {
            self.touched.push_all(self.lists.of(vertex));
            self.steps += self.degree(vertex);
        }
    }

    pub(crate) fn now(&self) -> Moment {
        Moment { changes: self.trail.len(), gained: self.gained }
    }

    /// Undoes every change since `moment`.
    pub(crate) fn rewind(&mut self, moment: Moment) {
        self.gained = moment.gained;
        for change in self.trail.drain(moment.changes..).rev() {
            match change {
                Change::Left { vertex, weight } => {
                    self.weights[vertex as usize] = weight;
                    self.lists.attach(vertex);
                    self.steps += 2 + self.lists.degree(vertex);
                }
                Change::Reweighed { vertex, weight } => self.weights[vertex as usize] = weight,
                Change::Linked(u, v) => self.lists.unlink(u, v),
                Change::Pruned(_) | Change::Deferred { .. } | Change::Follows { .. } => {}
            }
        }
    }

    /// Makes an independent `set` of the present vertices one of the graph at `moment`.
    pub(crate) fn lift(&self, moment: Moment, set: &mut Vec<Vertex>, members: &mut Marks) {
        members.reset_to(set);
        for change in self.trail[moment.changes..].iter().rev() {
            let joining = match *change {
                Change::Deferred { vertex, otherwise } => {
                    let is_blocked = self.neighbours(vertex).iter().any(|&v| members.contains(v));
                    if is_blocked { otherwise } else { Some(vertex) }
                }
                Change::Pruned(Leaf { vertex, stem }) => {
                    stem.is_none_or(|stem| !members.contains(stem)).then_some(vertex)
                }
                Change::Follows { vertex, leader } => members.contains(leader).then_some(vertex),
                _ => None,
            };
            set.extend(joining.filter(|&vertex| members.insert(vertex)));
        }
    }
}
