//! The maximal cliques, as they were listed.

use std::ops::{ControlFlow, Range};

use clique_core::{Error, Vertex};

/// Cliques in *chains*, in which each is linked to the one before. A search lists like cliques one
/// after another, so this finds most links for next to nothing.
#[derive(Default)]
pub(crate) struct Chains {
    /// The cliques end to end, each ascending.
    pub(crate) vertices: Vec<Vertex>,
    /// The size of each clique.
    sizes: Vec<u32>,
    /// Where each chain starts in `vertices`.
    starts: Vec<usize>,
}

impl Chains {
    /// A visitor that adds `clique`, or leaves the error of a full memory in `state`.
    pub(crate) fn keep(
        state: &mut Result<Chains, Error>,
        clique: &[Vertex],
        overlap: usize,
    ) -> ControlFlow<()> {
        if let Ok(Err(error)) = state.as_mut().map(|chains| chains.push(clique, overlap)) {
            *state = Err(error);
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    }

    fn push(&mut self, clique: &[Vertex], overlap: usize) -> Result<(), Error> {
        let end = self.vertices.len();
        let previous = self.sizes.last().map(|&size| &self.vertices[end - size as usize..]);
        if previous.is_none_or(|previous| shared(previous, clique) < overlap) {
            extend(&mut self.starts, &[end])?;
        }
        extend(&mut self.sizes, &[clique.len() as u32])?;
        extend(&mut self.vertices, clique)
    }

    /// The chains of all threads together.
    pub(crate) fn concat(parts: Vec<Chains>) -> Result<Chains, Error> {
        let mut parts = parts.into_iter();
        let mut all = parts.next().unwrap_or_default();
        for mut part in parts {
            part.starts.iter_mut().for_each(|start| *start += all.vertices.len());
            extend(&mut all.starts, &part.starts)?;
            extend(&mut all.sizes, &part.sizes)?;
            extend(&mut all.vertices, &part.vertices)?;
        }
        Ok(all)
    }

    /// The number of chains.
    pub(crate) fn len(&self) -> usize {
        self.starts.len()
    }

    /// The cliques of a chain, end to end.
    pub(crate) fn vertices_of(&self, chain: usize) -> &[Vertex] {
        let end = self.starts.get(chain + 1).copied().unwrap_or(self.vertices.len());
        &self.vertices[self.starts[chain]..end]
    }

    /// The chain of each clique, and its place in `vertices`.
    pub(crate) fn cliques(&self) -> impl Iterator<Item = (usize, Range<usize>)> {
        let (mut chain, mut end) = (0, 0);
        self.sizes.iter().map(move |&size| {
            chain += usize::from(self.starts.get(chain + 1) == Some(&end));
            end += size as usize;
            (chain, end - size as usize..end)
        })
    }
}

/// The number of vertices that two ascending lists have in common.
fn shared(mut first: &[Vertex], mut second: &[Vertex]) -> usize {
    let mut count = 0;
    while let (Some(u), Some(v)) = (first.first(), second.first()) {
        count += usize::from(u == v);
        (first, second) = (&first[usize::from(u <= v)..], &second[usize::from(v <= u)..]);
    }
    count
}

fn extend<T: Copy>(items: &mut Vec<T>, more: &[T]) -> Result<(), Error> {
    items.try_reserve(more.len()).map_err(|_| Error::OutOfMemory {
        purpose: "the maximal cliques",
        bytes: 2 * size_of_val(&items[..]) as u64,
    })?;
    items.extend_from_slice(more);
    Ok(())
}
