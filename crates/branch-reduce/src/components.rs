//! The connected components of what is left of a graph.

use clique_core::Vertex;

use crate::marks::Marks;
use crate::remainder::Remainder;

#[derive(Clone, Debug)]
pub(crate) struct Components {
    /// One component after another, each in the order of a breadth-first search.
    vertices: Vec<Vertex>,
    /// Where each starts, and where the last ends.
    limits: Vec<usize>,
}

impl Components {
    pub(crate) fn new() -> Components {
        Components { vertices: Vec::new(), limits: Vec::new() }
    }

    /// Finds those of `vertices`, which are present and have no other neighbours.
    pub(crate) fn find(&mut self, graph: &mut Remainder, vertices: &[Vertex], seen: &mut Marks) {
        seen.clear();
        self.limits.clear();
        // Each neighbour is written, and kept only if it is new: no branch to mispredict.
        self.vertices.resize(vertices.len() + 1, 0);
        let (mut done, mut found) = (0, 0);
        for &first in vertices {
            if !seen.insert(first) {
                continue;
            }
            self.limits.push(found);
            self.vertices[found] = first;
            found += 1;
            while done < found && found < vertices.len() {
                for &neighbour in graph.neighbours(self.vertices[done]) {
                    self.vertices[found] = neighbour;
                    found += usize::from(seen.insert(neighbour));
                }
                graph.steps += 2 + graph.degree(self.vertices[done]) / 2;
                done += 1;
            }
        }
        self.limits.push(found);
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &[Vertex]> {
        self.limits.windows(2).map(|ends| &self.vertices[ends[0]..ends[1]])
    }

    /// Puts whole components at the front of `vertices`, up to half of them, and the rest behind.
    /// Returns the number at the front: 0 if they are connected.
    pub(crate) fn halve(&self, vertices: &mut [Vertex]) -> usize {
        let (mut front, mut back) = (0, vertices.len());
        for component in self.iter() {
            let fits = front + component.len() <= vertices.len() / 2;
            let start = if fits { front } else { back - component.len() };
            vertices[start..][..component.len()].copy_from_slice(component);
            if fits { front += component.len() } else { back = start }
        }
        front
    }
}
