use std::fmt;

use bitvec::vec::BitVec;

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
    /// Invariant: the length is a whole number of words, so the raw words have no stray bits.
    bits: BitVec,
}

impl VertexSet {
    /// The empty set.
    pub fn new() -> VertexSet {
        VertexSet::default()
    }

    /// Adds `vertex`, and says whether it was new.
    pub fn insert(&mut self, vertex: Vertex) -> bool {
        let index = vertex as usize;
        if index >= self.bits.len() {
            self.bits.resize((index + 1).next_multiple_of(usize::BITS as usize), false);
        }
        !self.bits.replace(index, true)
    }

    /// Removes `vertex`, and says whether it was there.
    pub fn remove(&mut self, vertex: Vertex) -> bool {
        self.contains(vertex) && self.bits.replace(vertex as usize, false)
    }

    /// Whether `vertex` is in the set.
    pub fn contains(&self, vertex: Vertex) -> bool {
        self.bits.get(vertex as usize).is_some_and(|bit| *bit)
    }

    /// The number of vertices in the set.
    pub fn len(&self) -> usize {
        self.bits.count_ones()
    }

    /// Whether the set has no vertex.
    pub fn is_empty(&self) -> bool {
        self.bits.not_any()
    }

    /// Removes every vertex.
    pub fn clear(&mut self) {
        self.bits.clear();
    }

    /// The vertices, ascending.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Vertex> + '_ {
        self.bits.iter_ones().map(|index| index as Vertex)
    }

    /// The vertices in either set.
    pub fn union(&self, other: &VertexSet) -> VertexSet {
        self.combined(other, |ours, theirs| ours | theirs)
    }

    /// The vertices in both sets.
    pub fn intersection(&self, other: &VertexSet) -> VertexSet {
        self.combined(other, |ours, theirs| ours & theirs)
    }

    /// The vertices in this set and not in `other`.
    pub fn difference(&self, other: &VertexSet) -> VertexSet {
        self.combined(other, |ours, theirs| ours & !theirs)
    }

    /// Whether every vertex of this set is in `other`.
    pub fn is_subset(&self, other: &VertexSet) -> bool {
        self.word_pairs(other).all(|[ours, theirs]| ours & !theirs == 0)
    }

    fn combined(&self, other: &VertexSet, combine: impl Fn(usize, usize) -> usize) -> VertexSet {
        let words = self.word_pairs(other).map(|[ours, theirs]| combine(ours, theirs));
        VertexSet { bits: BitVec::from_vec(words.collect()) }
    }

    fn word_pairs<'a>(&'a self, other: &'a VertexSet) -> impl Iterator<Item = [usize; 2]> + 'a {
        let sets = [self.bits.as_raw_slice(), other.bits.as_raw_slice()];
        (0..sets[0].len().max(sets[1].len()))
            .map(move |index| sets.map(|words| words.get(index).copied().unwrap_or(0)))
    }
}

impl PartialEq for VertexSet {
    fn eq(&self, other: &VertexSet) -> bool {
        self.word_pairs(other).all(|[ours, theirs]| ours == theirs)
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
