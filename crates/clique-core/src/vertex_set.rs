use std::fmt;

use fixedbitset::FixedBitSet;

use crate::Vertex;

/// A set of vertices, one bit each. It grows as vertices are inserted.
///
/// ```
/// use clique_core::VertexSet;
///
/// let odd: VertexSet = [1, 3, 5].into_iter().collect();
/// let small: VertexSet = (0..4).collect();
/// assert_eq!(odd.intersection(&small).iter().collect::<Vec<_>>(), [1, 3]);
/// ```
#[derive(Clone, Default)]
pub struct VertexSet {
    bits: FixedBitSet,
}

impl VertexSet {
    /// The empty set.
    pub fn new() -> VertexSet {
        VertexSet::default()
    }

    /// Adds `vertex`, and says whether it was new.
    pub fn insert(&mut self, vertex: Vertex) -> bool {
        self.bits.grow(vertex as usize + 1);
        !self.bits.put(vertex as usize)
    }

    /// Removes `vertex`, and says whether it was there.
    pub fn remove(&mut self, vertex: Vertex) -> bool {
        let was_there = self.contains(vertex);
        if was_there {
            self.bits.remove(vertex as usize);
        }
        was_there
    }

    /// Whether `vertex` is in the set.
    pub fn contains(&self, vertex: Vertex) -> bool {
        self.bits.contains(vertex as usize)
    }

    /// The number of vertices in the set.
    pub fn len(&self) -> usize {
        self.bits.count_ones(..)
    }

    /// Whether the set has no vertex.
    pub fn is_empty(&self) -> bool {
        self.bits.is_clear()
    }

    /// Removes every vertex.
    pub fn clear(&mut self) {
        *self = VertexSet::new();
    }

    /// The vertices, ascending.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Vertex> + '_ {
        self.bits.ones().map(|index| index as Vertex)
    }

    /// The vertices in either set.
    pub fn union(&self, other: &VertexSet) -> VertexSet {
        VertexSet { bits: &self.bits | &other.bits }
    }

    /// The vertices in both sets.
    pub fn intersection(&self, other: &VertexSet) -> VertexSet {
        VertexSet { bits: &self.bits & &other.bits }
    }

    /// The vertices in this set and not in `other`.
    pub fn difference(&self, other: &VertexSet) -> VertexSet {
        let mut bits = self.bits.clone();
        bits.difference_with(&other.bits);
        VertexSet { bits }
    }

    /// Whether every vertex of this set is in `other`.
    pub fn is_subset(&self, other: &VertexSet) -> bool {
        self.bits.is_subset(&other.bits)
    }
}

impl PartialEq for VertexSet {
    fn eq(&self, other: &VertexSet) -> bool {
        self.is_subset(other) && other.is_subset(self)
    }
}

impl Eq for VertexSet {}

impl fmt::Debug for VertexSet {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}

impl Extend<Vertex> for VertexSet {
    fn extend<I: IntoIterator<Item = Vertex>>(&mut self, vertices: I) {
        for vertex in vertices {
            self.insert(vertex);
        }
    }
}

impl FromIterator<Vertex> for VertexSet {
    fn from_iter<I: IntoIterator<Item = Vertex>>(vertices: I) -> VertexSet {
        let mut set = VertexSet::new();
        set.extend(vertices);
        set
    }
}
