use percolation::Communities;

use crate::{Error, Query, Search};

impl Search<'_> {
    /// Finds overlapping communities by clique percolation: cliques of `size` vertices belong
    /// together where they share all but one. Weights are ignored.
    ///
    /// The algorithm lists the maximal cliques, and all of at least `size` vertices are held in
    /// memory. [`containing`](Self::containing) keeps the communities that have all its vertices.
    pub fn communities(&self, size: usize) -> Result<Communities, Error> {
        let (lister, required) = (self.lister(&Query::maximal())?, &self.containing);
        required.iter().try_for_each(|&vertex| self.graph.check_distinct(&[vertex]))?;
        let whole = Search { containing: Vec::new(), ..self.clone() }.scope()?;
        let mut found = percolation::communities(lister, &whole.part, size, &whole.options)?;
        found.members.retain(|all| required.iter().all(|vertex| all.binary_search(vertex).is_ok()));
        Ok(found)
    }
}
