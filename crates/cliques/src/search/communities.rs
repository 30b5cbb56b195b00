use percolation::Communities;
use tomita::Tomita;

use crate::{Error, Kind, Question, Search};

impl Search<'_> {
    /// Finds overlapping communities by clique percolation: cliques of `size` vertices belong
    /// together where they share all but one. Weights are ignored.
    ///
    /// The algorithm lists the maximal cliques, and all of at least `size` vertices are held in
    /// memory. [`containing`](Self::containing) keeps the communities that have all its vertices.
    pub fn communities(&self, size: usize) -> Result<Communities, Error> {
        self.require(Question::List(Kind::Maximal))?;
        let lister = self.algorithm.lister().unwrap_or(const { &Tomita::new() });
        let Search { options, containing: required, .. } = self.started()?;
        let graph = self.sense.graph_of_cliques(self.graph)?;
        let mut found = percolation::communities(lister, &graph, size, &options)?;
        found.members.retain(|all| required.iter().all(|vertex| all.binary_search(vertex).is_ok()));
        Ok(found)
    }
}
