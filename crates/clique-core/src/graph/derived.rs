//! Graphs made from a graph.

use super::Adjacency;
use crate::memory::{filled, out_of_memory, reserved};
use crate::monitor::{Flow, Meter};
use crate::{Error, Graph, Vertex};

/// 4 GiB of adjacency lists. A sparse graph's complement is quadratic, and a system that
/// overcommits would grant the memory, then kill the process as it is filled.
const MAX_COMPLEMENT_ENTRIES: usize = 1 << 30;

const ABSENT: Vertex = Vertex::MAX;

impl Graph {
    /// The graph with exactly the edges that this one lacks, and the same weights. Its cliques are
    /// the independent sets of this one.
    ///
    /// A complement of more than 4 GiB (about 32,000 sparse vertices) is refused at once.
    pub fn complement(&self) -> Result<Graph, Error> {
        const PURPOSE: &str = "the complement";
        let n = self.vertex_count();
        let entries = n.saturating_mul(n.saturating_sub(1)) - 2 * self.edge_count();
        if entries > MAX_COMPLEMENT_ENTRIES {
            return Err(out_of_memory::<Vertex>(entries, "the complement, which may take 4 GiB"));
        }
        let mut starts = reserved(n + 1, PURPOSE)?;
        let mut targets = reserved(entries, PURPOSE)?;
        starts.push(0);
        for vertex in self.vertices() {
            let row = self.neighbours(vertex);
            let (below, above) = row.split_at(row.partition_point(|&other| other < vertex));
            let mut next = 0;
            for &skipped in below.iter().chain([&vertex]).chain(above) {
                targets.extend(next..skipped);
                next = skipped + 1;
            }
            targets.extend(next..n as Vertex);
            starts.push(targets.len());
        }
        let complement = Graph::from_adjacency(Adjacency { starts, targets });
        Ok(Graph { weights: self.weights.clone(), ..complement })
    }

    /// The subgraph on these distinct vertices, in which vertex `i` is `vertices[i]`.
    pub fn induced(&self, vertices: &[Vertex]) -> Result<Graph, Error> {
        const PURPOSE: &str = "a subgraph";
        self.check_distinct(vertices)?;
        let mut labels = filled(ABSENT, self.vertex_count(), PURPOSE)?;
        for (label, &vertex) in (0..).zip(vertices) {
            labels[vertex as usize] = label;
        }
        let row = |vertex| self.neighbours(vertex).iter().map(|&other| labels[other as usize]);

        // `starts[i + 1]` is where row `i` is written next, and so ends up as the end of that row.
        let mut starts = reserved(vertices.len() + 1, PURPOSE)?;
        let mut entries = 0;
        starts.push(0);
        for &vertex in vertices {
            starts.push(entries);
            entries += row(vertex).filter(|&label| label != ABSENT).count();
        }
        // Writing each label into its neighbours' rows, in ascending order, leaves them sorted.
        let mut targets = filled(0, entries, PURPOSE)?;
        for (label, &vertex) in (0..).zip(vertices) {
            for other in row(vertex).filter(|&label| label != ABSENT) {
                let next = &mut starts[other as usize + 1];
                targets[*next] = label;
                *next += 1;
            }
        }
        let weights = self.weights().map(|all| vertices.iter().map(|&v| all[v as usize]).collect());
        Ok(Graph { weights, ..Graph::from_adjacency(Adjacency { starts, targets }) })
    }

    /// [`induced`](Self::induced) on ascending vertices, in one pass that can be interrupted.
    #[doc(hidden)]
    pub fn induced_ascending(&self, vertices: &[Vertex], meter: &mut Meter) -> Flow<Graph> {
        debug_assert!(vertices.is_sorted_by(|first, second| first < second));
        if vertices.len() == self.vertex_count() {
            return Ok(self.clone());
        }
        let mut labels = vec![ABSENT; self.vertex_count()];
        (0..).zip(vertices).for_each(|(label, &vertex)| labels[vertex as usize] = label);
        let (mut starts, mut targets) = (vec![0], Vec::new());
        for &vertex in vertices {
            let (row, mut end) = (self.neighbours(vertex), targets.len());
            meter.spend(4 + row.len())?;
            // Each label is written, and kept only if it is one: no branch to mispredict.
            targets.resize(end + row.len(), ABSENT);
            for &other in row {
                targets[end] = labels[other as usize];
                end += usize::from(labels[other as usize] != ABSENT);
            }
            targets.truncate(end);
            starts.push(end);
        }
        let weights = self.weights().map(|all| vertices.iter().map(|&v| all[v as usize]).collect());
        Ok(Graph { weights, ..Graph::from_adjacency(Adjacency { starts, targets }) })
    }

    /// The graph with these rows, which ascend, have no loop, and list each edge at both ends.
    #[doc(hidden)]
    pub fn from_symmetric_rows(
        rows: impl Iterator<Item = impl Iterator<Item = Vertex>>,
        meter: &mut Meter,
    ) -> Flow<Graph> {
        let (mut starts, mut targets) = (vec![0], Vec::new());
        for row in rows {
            let start = targets.len();
            row.for_each(|target| targets.push(target));
            starts.push(targets.len());
            meter.spend(20 + 2 * (targets.len() - start))?;
        }
        Ok(Graph::from_adjacency(Adjacency { starts, targets }))
    }

    /// The same graph renumbered so that vertex `i` is `order[i]`, which names each vertex once.
    pub fn relabelled(&self, order: &[Vertex]) -> Result<Graph, Error> {
        self.check_length(order.len())?;
        self.induced(order)
    }
}
