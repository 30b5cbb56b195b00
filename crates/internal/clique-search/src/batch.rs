//! The cliques of a small subproblem, on their way to a visitor.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Query, Vertex, Visitor};
use clique_kernel::{Cpu, Packer, Subsets, ones};

use crate::{Node, Small, members};

/// Cliques that each consist of the same held vertices and a set of a small subproblem.
#[derive(Clone, Debug, Default)]
pub struct Batch {
    /// The set that each clique adds.
    pub sets: Vec<u32>,
    /// Vertices that each make a clique with the held ones, where they are too many for sets.
    singles: Vec<Vertex>,
    held: Vec<Vertex>,
    names: Vec<Vertex>,
    clique: Vec<Vertex>,
    spelled: Vec<Spelled>,
}

const AHEAD: usize = 16;

/// A visitor may be slow, so a clique counts as more work than finding it was.
const VISIT_WORK: usize = 64;

#[derive(Clone, Debug)]
#[repr(C, align(64))]
struct Spelled {
    vertices: [Vertex; 64],
    len: usize,
}

impl Batch {
    /// Adds `set` with each of `subsets` of the `candidates`.
    #[inline(always)]
    pub fn push_each<C: Cpu>(&mut self, cpu: C, set: u32, candidates: u32, subsets: C::Subsets) {
        subsets.for_each(
            #[inline(always)]
            |subset| self.sets.push(set | cpu.deposit(subset.into(), candidates.into()) as u32),
        );
    }

    /// Adds each candidate of `node` by itself.
    pub fn push_each_candidate(&mut self, node: &Node) {
        self.singles.extend(node.candidates());
    }

    /// Whether it has no clique.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.sets.is_empty() && self.singles.is_empty()
    }

    /// Says that the sets are of the candidates of `node`, or of the first 32.
    pub fn name(&mut self, node: &Node) {
        node.held().clone_into(&mut self.held);
        self.names.clear();
        self.names.extend(node.candidates().take(Small::CAPACITY));
    }

    /// Takes out a clique, ascending.
    pub fn pop(&mut self) -> Option<Vec<Vertex>> {
        if let Some(set) = self.sets.pop() {
            return Some(self.spell(set).to_vec());
        }
        let vertex = self.singles.pop()?;
        let (below, above) = self.held.split_at(self.held.partition_point(|&held| held < vertex));
        Some([below, &[vertex], above].concat())
    }

    /// The clique that `set` stands for, ascending.
    fn spell(&mut self, set: u32) -> &[Vertex] {
        self.clique.clear();
        let mut rest = &self.held[..];
        for vertex in members(set).map(|member| self.names[member]) {
            let below;
            (below, rest) = rest.split_at(rest.partition_point(|&held| held < vertex));
            self.clique.extend_from_slice(below);
            self.clique.push(vertex);
        }
        self.clique.extend_from_slice(rest);
        &self.clique
    }

    /// Empties the batch, and visits those of its cliques that are within the bounds of `query`.
    #[inline(always)]
    pub(crate) fn deliver<C: Cpu>(
        &mut self,
        cpu: C,
        graph: &Graph,
        query: &Query,
        visitor: &mut Visitor,
        meter: &mut Meter,
    ) -> Flow {
        let mut sets = std::mem::take(&mut self.sets);
        if *query != Query::new(query.kind()) {
            meter.spend(sets.len())?;
            self.keep_admitted(&mut sets, graph, query);
        }
        let work = VISIT_WORK + self.held.len();
        if let Some(merged) = Merged::new(&self.held, &self.names) {
            // Spelling several cliques ahead lets their latencies overlap.
            self.spelled.resize(AHEAD, Spelled { vertices: [0; _], len: 0 });
            for chunk in sets.chunks(AHEAD) {
                meter.spend(work * chunk.len())?;
                merged.spell(cpu, chunk, &mut self.spelled);
                for clique in &self.spelled[..chunk.len()] {
                    meter.visited(visitor(&clique.vertices[..clique.len]))?;
                }
            }
        } else {
            for &set in &sets {
                meter.spend(work)?;
                meter.visited(visitor(self.spell(set)))?;
            }
        }
        sets.clear();
        self.sets = sets;
        if self.singles.is_empty() {
            Ok(())
        } else {
            self.deliver_singles(graph, query, visitor, meter)
        }
    }

    fn deliver_singles(
        &mut self,
        graph: &Graph,
        query: &Query,
        visitor: &mut Visitor,
        meter: &mut Meter,
    ) -> Flow {
        // They ascend, so their place in the clique only moves on.
        let (clique, mut place) = (&mut self.clique, 0);
        clique.clear();
        clique.extend([0].iter().chain(&self.held));
        for vertex in self.singles.drain(..) {
            while let Some(&held) = self.held.get(place).filter(|&&held| held < vertex) {
                clique[place] = held;
                place += 1;
            }
            clique[place] = vertex;
            meter.spend(VISIT_WORK + clique.len())?;
            if query.admits(graph, clique) {
                meter.visited(visitor(clique))?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn keep_admitted(&self, sets: &mut Vec<u32>, graph: &Graph, query: &Query) {
        sets.retain(|set| query.sizes().contains(&(self.held.len() + set.count_ones() as usize)));
        if query.bounds_weight() {
            let held = graph.weight_of(&self.held);
            let weigh = |sum, member: usize| sum + graph.weight(self.names[member]);
            sets.retain(|&set| query.weights().contains(&members(set).fold(held, weigh)));
        }
    }
}

/// The held and the free vertices in one ascending list, from which a mask picks a sorted clique.
#[repr(C, align(64))]
struct Merged {
    vertices: [Vertex; 64],
    held: u64,
    free: u64,
}

impl Merged {
    #[inline(always)]
    fn new(held: &[Vertex], free: &[Vertex]) -> Option<Merged> {
        let len = held.len() + free.len();
        let mut merged = Merged { vertices: [0; 64], held: 0, free: 0 };
        let vertices = merged.vertices.get_mut(..len)?;
        for (index, &vertex) in held.iter().enumerate() {
            let position = index + free.iter().filter(|&&other| other < vertex).count();
            vertices[position] = vertex;
            merged.held |= 1 << position;
        }
        merged.free = !merged.held;
        for (&vertex, position) in free.iter().zip(ones(merged.free)) {
            vertices[position] = vertex;
        }
        merged.free &= ((1u128 << len) - 1) as u64;
        Some(merged)
    }

    /// Puts the clique of each of `sets` in `cliques`.
    #[inline(always)]
    fn spell<C: Cpu>(&self, cpu: C, sets: &[u32], cliques: &mut [Spelled]) {
        if !cpu.can_extract() {
            for (clique, &set) in cliques.iter_mut().zip(sets) {
                let positions = self.positions(cpu, set);
                clique.len = cpu.pick(&self.vertices, positions, &mut clique.vertices);
            }
            return;
        }
        // Sets that are found together use few vertices. Where packing is one instruction, it pays
        // to pick from a list of only those.
        let used = self.positions(cpu, sets.iter().fold(0, |used, set| used | set));
        let (mut vertices, packer) = ([0; 64], Packer::new(cpu, used));
        let last = 1 << cpu.pick(&self.vertices, used, &mut vertices).saturating_sub(1);
        for (clique, &set) in cliques.iter_mut().zip(sets) {
            let positions = packer.pack(cpu, self.positions(cpu, set));
            // With the last vertex, every pick ends at one place, which the CPU predicts.
            cpu.pick(&vertices, positions | last, &mut clique.vertices);
            clique.len = positions.count_ones() as usize;
        }
    }

    #[inline(always)]
    fn positions<C: Cpu>(&self, cpu: C, set: u32) -> u64 {
        self.held | cpu.deposit(set.into(), self.free)
    }
}
