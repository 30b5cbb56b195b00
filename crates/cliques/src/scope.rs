//! The cliques that contain given vertices: those vertices, with any clique of their common
//! neighbourhood or with nothing more.

use clique_core::internal::Sense;
use clique_core::{Best, Count, Counts, Error, Graph, Kind, Options, Query, Vertex, Weight};

/// The part of a graph that an algorithm is given, and the way back to the whole.
pub(crate) struct Scope<'g> {
    whole: &'g Graph,
    /// A clique, ascending. If it is empty, vertices need no translation.
    required: Vec<Vertex>,
    /// Vertex `i` of `part` is `members[i]`. Ascending.
    members: Vec<Vertex>,
    pub(crate) part: Graph,
    pub(crate) options: Options,
}

impl<'g> Scope<'g> {
    /// If two of `vertices` clash, no set contains them, and the part is empty.
    pub(crate) fn new(
        sense: Sense,
        whole: &'g Graph,
        vertices: &[Vertex],
        options: &Options,
    ) -> Result<Scope<'g>, Error> {
        let mut required = vertices.to_vec();
        if required.is_empty() {
            let (part, options) = (whole.clone(), options.clone());
            return Ok(Scope { whole, required, members: Vec::new(), part, options });
        }
        required.sort_unstable();
        required.dedup();
        whole.check_distinct(&required)?;
        let mut members = sense.candidates(whole, &required);
        if sense.clash(whole, &required).is_some() {
            (required, members) = (Vec::new(), Vec::new());
        }
        let part = whole.induced(&members)?;
        let options = options.without_vertices().with_offset(whole.weight_of(&required));
        Ok(Scope { whole, required, members, part, options })
    }

    pub(crate) fn required_weight(&self) -> Weight {
        self.whole.weight_of(&self.required)
    }

    /// The required vertices, if they alone are a clique that `query` asks for.
    pub(crate) fn bare_clique(&self, query: &Query) -> Option<&[Vertex]> {
        let of_kind = query.kind() == Kind::All || self.members.is_empty();
        (of_kind && query.admits(self.whole, &self.required)).then_some(&self.required)
    }

    /// What to ask of the part, so that its cliques with the required vertices answer `query`.
    pub(crate) fn narrow(&mut self, query: &Query) -> Query {
        if self.required.is_empty() {
            return *query;
        }
        let (size, weight) = (self.required.len(), self.required_weight());
        let (sizes, weights) = (query.sizes(), query.weights());
        if *sizes.end() <= size || *weights.end() < weight {
            self.exhaust();
            return Query::new(query.kind());
        }
        // An absent bound stays absent: algorithms have faster paths without one.
        let max_size = if *sizes.end() == usize::MAX { usize::MAX } else { sizes.end() - size };
        let max_weight =
            if *weights.end() == Weight::MAX { Weight::MAX } else { weights.end() - weight };
        Query::new(query.kind())
            .min_size(sizes.start().saturating_sub(size))
            .max_size(max_size)
            .min_weight(weights.start().saturating_sub(weight))
            .max_weight(max_weight)
    }

    /// Leaves nothing to search.
    pub(crate) fn exhaust(&mut self) {
        self.part = Graph::default();
        self.options = self.options.without_vertices();
    }

    /// Whether a clique of the part stands for another clique than itself.
    #[inline]
    pub(crate) fn widens(&self) -> bool {
        !self.required.is_empty()
    }

    /// The clique of the whole graph that a clique of the part stands for, ascending.
    #[inline]
    pub(crate) fn widen<'a>(
        &self,
        clique: &'a [Vertex],
        buffer: &'a mut Vec<Vertex>,
    ) -> &'a [Vertex] {
        if self.widens() { self.merge(clique, buffer) } else { clique }
    }

    #[inline(never)]
    fn merge<'a>(&self, clique: &[Vertex], buffer: &'a mut Vec<Vertex>) -> &'a [Vertex] {
        buffer.clear();
        let mut required = self.required.iter().copied().peekable();
        for member in clique.iter().map(|&vertex| self.members[vertex as usize]) {
            buffer.extend(std::iter::from_fn(|| required.next_if(|&vertex| vertex < member)));
            buffer.push(member);
        }
        buffer.extend(required);
        buffer
    }

    pub(crate) fn widen_best(&self, mut best: Best) -> Best {
        let is_found = self.options.admits(best.weight);
        if is_found {
            best.clique = self.widen(&best.clique, &mut Vec::new()).to_vec();
            best.weight += self.required_weight();
        }
        if is_found || !best.is_optimal() {
            best.upper_bound = best.upper_bound.saturating_add(self.required_weight());
        }
        best
    }

    /// The weight of the best clique through each vertex of the whole graph, from those of the part.
    pub(crate) fn widen_per_vertex(&self, part: Vec<Weight>) -> Vec<Weight> {
        if part.len() == self.whole.vertex_count() {
            return part;
        }
        let (held, best) = (self.required_weight(), part.iter().copied().max().unwrap_or(0));
        let of_required = self.required.iter().map(|vertex| (vertex, best));
        let mut weights = vec![0; self.whole.vertex_count()];
        for (&vertex, weight) in self.members.iter().zip(part).chain(of_required) {
            weights[vertex as usize] = held + weight;
        }
        weights
    }

    /// The counts of the whole graph for `query`, from those of the part.
    pub(crate) fn widen_counts(&self, query: &Query, part: Counts) -> Counts {
        let mut by_size = vec![Count::default(); self.required.len()];
        by_size.push(u64::from(self.bare_clique(query).is_some()).into());
        by_size.extend(part.by_size.into_iter().skip(1));
        let mut counts = Counts::new(part.algorithm, part.status, part.nodes, by_size);
        counts.per_vertex = part.per_vertex.map(|of_part| {
            if of_part.len() == self.whole.vertex_count() {
                return of_part;
            }
            let mut per_vertex = vec![Count::default(); self.whole.vertex_count()];
            let total = counts.total();
            let of_required = self.required.iter().map(|vertex| (vertex, total.clone()));
            for (&vertex, count) in self.members.iter().zip(of_part).chain(of_required) {
                per_vertex[vertex as usize] = count;
            }
            per_vertex
        });
        counts
    }
}
