//! Links the cliques that overlap, without comparing pairs of them.
//!
//! Two cliques share `k` vertices if they share some vertex, and `k - 1` after it. So the cliques
//! are split by a vertex, and their tails are split again. Two rules keep that tree small:
//!
//! - Cliques that are in one community already need no more links.
//! - A vertex that only one community has cannot link it to another, and is dropped.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use clique_core::Vertex;
use clique_core::internal::{DisjointSets, Flow, Meter};

use crate::chains::Chains;

/// The sets of chains that are linked by cliques with `overlap` vertices in common.
pub(crate) fn link(
    chains: &Chains,
    overlap: usize,
    vertex_count: usize,
    meter: &mut Meter,
) -> Flow<DisjointSets> {
    let (linked, owners) = (DisjointSets::new(chains.len()), vec![Owner::Nobody; vertex_count]);
    let mut linker = Linker { linked, owners };
    let mut top = Level::new(chains.vertices[..].into(), overlap.max(1));
    for (chain, place) in chains.cliques() {
        meter.spend(FILING)?;
        if overlap == 0 {
            linker.linked.unite(0, chain);
        }
        top.file(Tail { chain, place });
    }
    // The path is on the heap, since it may be as long as a clique.
    let mut path = vec![top];
    while let Some(level) = path.last_mut() {
        let Some((_, mut tails)) = level.by_first.pop_first() else {
            path.pop();
            continue;
        };
        tails.iter_mut().for_each(|tail| tail.place.start += 1);
        let below = linker.descend(&level.vertices, &mut tails, level.missing - 1, meter)?;
        // Where every tail had this vertex, an overlap without it is also one with it.
        if !level.by_first.is_empty() {
            for tail in tails {
                meter.spend(FILING)?;
                level.file(tail);
            }
        }
        path.extend(below);
    }
    Ok(linker.linked)
}

/// The work of putting a tail in its place.
const FILING: usize = 30;

/// The last vertices of a clique.
#[derive(Clone, Default)]
struct Tail {
    /// Any chain of its community.
    chain: usize,
    place: Range<usize>,
}

/// The tails of cliques that share the vertices which led here.
struct Level<'a> {
    vertices: Cow<'a, [Vertex]>,
    /// How many more they must share: at least one.
    missing: usize,
    by_first: BTreeMap<Vertex, Vec<Tail>>,
    /// The last tail that was copied here.
    latest: Tail,
}

impl<'a> Level<'a> {
    fn new(vertices: Cow<'a, [Vertex]>, missing: usize) -> Level<'a> {
        Level { vertices, missing, by_first: BTreeMap::new(), latest: Tail::default() }
    }

    /// Files a tail of those of `vertices` that are shared, and returns them. It is left out if it
    /// is too short, or a repeat, as like cliques often are.
    fn copy(
        &mut self,
        chain: usize,
        vertices: &[Vertex],
        is_shared: impl Fn(Vertex) -> bool,
    ) -> &[Vertex] {
        let store = self.vertices.to_mut();
        let (start, mut end) = (store.len(), store.len());
        store.resize(start + vertices.len(), 0);
        // Each vertex is written, and kept only if it is shared: no branch to mispredict.
        for &vertex in vertices {
            store[end] = vertex;
            end += usize::from(is_shared(vertex));
        }
        let is_repeat =
            || chain == self.latest.chain && store[self.latest.place.clone()] == store[start..end];
        if end - start < self.missing || is_repeat() {
            store.truncate(start);
        } else {
            store.truncate(end);
            self.latest = Tail { chain, place: start..end };
            self.file(self.latest.clone());
        }
        &self.vertices[start..]
    }

    /// Keeps `tail` under its first vertex, if it is long enough for a link.
    fn file(&mut self, tail: Tail) {
        if tail.place.len() >= self.missing {
            self.by_first.entry(self.vertices[tail.place.start]).or_default().push(tail);
        }
    }
}

/// The communities that have a vertex in some tails.
#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Nobody,
    One(usize),
    Several,
}

struct Linker {
    linked: DisjointSets,
    /// `Nobody` for every vertex, between calls.
    owners: Vec<Owner>,
}

impl Linker {
    /// Links `tails` if no vertex is `missing`. Otherwise returns what is left to split of them.
    fn descend(
        &mut self,
        vertices: &[Vertex],
        tails: &mut [Tail],
        missing: usize,
        meter: &mut Meter,
    ) -> Flow<Option<Level<'static>>> {
        tails.iter_mut().for_each(|tail| tail.chain = self.linked.lowest(tail.chain));
        meter.node(4 * tails.len())?;
        if tails.iter().all(|tail| tail.chain == tails[0].chain) {
            return Ok(None);
        }
        if missing == 0 {
            tails.iter().for_each(|tail| self.linked.unite(tails[0].chain, tail.chain));
            return Ok(None);
        }
        // One community often has nearly all the tails, and those are read only once.
        let main = most_common(tails);
        let others = || tails.iter().filter(|tail| tail.chain != main);
        let met = self.find_owners(vertices, others(), meter)?;
        let mut level = Level::new(Vec::new().into(), missing);
        for Tail { place, .. } in tails.iter().filter(|tail| tail.chain == main) {
            meter.spend(FILING + place.len())?;
            let is_shared = |vertex| self.owners[vertex as usize] != Owner::Nobody;
            let kept = level.copy(main, &vertices[place.clone()], is_shared);
            kept.iter().for_each(|&vertex| self.owners[vertex as usize] = Owner::Several);
        }
        for Tail { chain, place } in others() {
            meter.spend(FILING + place.len())?;
            let is_shared = |vertex| self.owners[vertex as usize] == Owner::Several;
            level.copy(*chain, &vertices[place.clone()], is_shared);
        }
        met.into_iter().for_each(|vertex| self.owners[vertex as usize] = Owner::Nobody);
        Ok(Some(level))
    }

    /// Notes the owners of the vertices of `tails`, and returns those vertices.
    fn find_owners<'t>(
        &mut self,
        vertices: &[Vertex],
        tails: impl Iterator<Item = &'t Tail>,
        meter: &mut Meter,
    ) -> Flow<Vec<Vertex>> {
        let mut met = Vec::new();
        for Tail { chain, place } in tails {
            meter.spend(place.len())?;
            for &vertex in &vertices[place.clone()] {
                let owner = &mut self.owners[vertex as usize];
                if *owner == Owner::Nobody {
                    *owner = Owner::One(*chain);
                    met.push(vertex);
                } else if *owner != Owner::One(*chain) {
                    *owner = Owner::Several;
                }
            }
        }
        Ok(met)
    }
}

/// The chain of more than half of `tails`, if there is one, by Boyer and Moore's vote.
fn most_common(tails: &[Tail]) -> usize {
    let vote = |(leader, lead), tail: &Tail| match lead {
        0 => (tail.chain, 1),
        _ if tail.chain == leader => (leader, lead + 1),
        _ => (leader, lead - 1),
    };
    tails.iter().fold((0, 0usize), vote).0
}
