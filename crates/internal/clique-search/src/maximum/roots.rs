use std::sync::Arc;

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Weight};
use clique_kernel::{Machine, Watched};

use super::Matrix;
use crate::{Loader, Oriented};

/// A graph in the order of its search: what the threads read and never change.
#[derive(Debug)]
pub(super) struct Roots {
    pub(super) oriented: Arc<Oriented>,
    /// By rank; empty in a search without weights.
    pub(super) weights: Vec<Weight>,
    /// The whole graph, if it is dense. Otherwise each root's neighbourhood is loaded on its own.
    pub(super) matrix: Option<Matrix<Watched>>,
    /// A greedy colouring, by rank.
    colours: Vec<u32>,
    /// The ranks in the order in which they are searched.
    pub(super) schedule: Vec<u32>,
}

impl Roots {
    pub(super) fn new(
        graph: &Graph,
        oriented: Arc<Oriented>,
        is_weighted: bool,
        meter: &mut Meter,
    ) -> Flow<Roots> {
        let order = oriented.order();
        let weights =
            is_weighted.then(|| order.iter().map(|&vertex| graph.weight(vertex)).collect());
        let colours = colour_greedily(&oriented, meter)?;
        let (weights, schedule) =
            (weights.unwrap_or_default(), (0..colours.len() as u32).collect());
        let mut roots = Roots { oriented, weights, matrix: None, colours, schedule };
        if roots.oriented.is_dense() {
            roots.matrix = Some(roots.whole_matrix(meter)?);
            // Van der Corput's order: the roots so far are always a fair sample of all.
            let count = roots.len() as u32;
            roots.schedule.sort_by_key(|rank| (count - rank).reverse_bits());
        }
        Ok(roots)
    }

    pub(super) fn len(&self) -> usize {
        self.colours.len()
    }

    #[inline]
    pub(super) fn weight(&self, rank: u32) -> Weight {
        self.weights.get(rank as usize).copied().unwrap_or(1)
    }

    /// A weight that no clique among `ranks` passes: that of the heaviest vertex of each colour.
    /// `heaviest` is scratch, and all zeros between calls.
    pub(super) fn colour_bound(&self, ranks: &[u32], heaviest: &mut Vec<Weight>) -> Weight {
        heaviest.resize(self.len(), 0);
        let mut bound = 0;
        for &rank in ranks {
            let heaviest = &mut heaviest[self.colours[rank as usize] as usize];
            bound += self.weight(rank).saturating_sub(*heaviest);
            *heaviest = self.weight(rank).max(*heaviest);
        }
        ranks.iter().for_each(|&rank| heaviest[self.colours[rank as usize] as usize] = 0);
        bound
    }

    fn whole_matrix(&self, meter: &mut Meter) -> Flow<Matrix<Watched>> {
        let ranks: Vec<u32> = (0..self.len() as u32).collect();
        let mut rows = Vec::new();
        let machine = Machine::best(meter.monitor().cpu_ceiling());
        Loader::default().load(machine, &self.oriented, &ranks, &mut rows, meter)?;
        Ok(Matrix { rows, weights: self.weights.clone(), ranks })
    }
}

/// Gives each vertex in turn the first colour that no earlier neighbour has.
fn colour_greedily(graph: &Oriented, meter: &mut Meter) -> Flow<Vec<u32>> {
    let mut colours: Vec<u32> = Vec::with_capacity(graph.order().len());
    // For each colour, the last vertex that could not take it.
    let mut denied = Vec::new();
    for rank in 0..graph.order().len() as u32 {
        meter.spend(4 + graph.earlier(rank).len())?;
        for &other in graph.earlier(rank) {
            denied[colours[other as usize] as usize] = rank;
        }
        let colour = denied.iter().position(|&last| last != rank).unwrap_or_else(|| {
            denied.push(rank);
            denied.len() - 1
        });
        colours.push(colour as u32);
    }
    Ok(colours)
}
