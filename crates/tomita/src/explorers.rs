//! What becomes of the cliques that the search finds: a count, or a batch.

use clique_core::internal::{Flow, Meter};
use clique_core::{Count, Graph, Query};
use clique_kernel::{Cpu, SUBSET_VERTICES};
use clique_search::{Batch, Explorer, Node, Small};

use crate::search::{Search, Sink};

/// The nodes between two settlements. So few small subproblems cannot overflow a `u32`.
const SETTLEMENT: usize = 256;

/// Counts cliques by size, without building them. It heeds no bound on weight.
pub(crate) struct Counter {
    search: Search,
    by_size: Vec<u64>,
    recent: Recent,
    nodes: usize,
}

/// The cliques that are not yet settled, by the size of the clique that they extend.
#[derive(Default)]
struct Recent {
    by_base: Vec<Extensions>,
    held: usize,
}

/// Each is always written whole, so that no load waits on part of an earlier store.
#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
struct Extensions {
    /// The cliques that add one vertex, two, and so on.
    larger: [u32; SUBSET_VERTICES],
    alone: u32,
}

impl Counter {
    pub(crate) fn new(graph: &Graph, query: Query) -> Counter {
        let search = Search::new(graph, query);
        Counter { search, by_size: Vec::new(), recent: Recent::default(), nodes: 0 }
    }

    pub(crate) fn by_size(mut counters: Vec<Counter>) -> impl Iterator<Item = Count> {
        counters.iter_mut().for_each(|counter| _ = counter.settle());
        let len = counters.iter().map(|counter| counter.by_size.len()).max().unwrap_or(0);
        let total = move |size| counters.iter().filter_map(|c| c.by_size.get(size)).sum::<u64>();
        (0..len).map(total).map(Count::from)
    }

    /// Moves the recent cliques of the wanted sizes to `by_size`, and returns their number.
    #[cold]
    fn settle(&mut self) -> u64 {
        self.by_size.resize(self.recent.by_base.len() + SUBSET_VERTICES, 0);
        let mut found = 0;
        for (base, extensions) in self.recent.by_base.iter_mut().enumerate() {
            let Extensions { larger, alone } = std::mem::take(extensions);
            for (size, count) in (base..).zip([alone].into_iter().chain(larger)) {
                let count = if self.search.sizes().contains(&size) { count.into() } else { 0 };
                self.by_size[size] += count;
                found += count;
            }
        }
        found
    }
}

impl Explorer for Counter {
    #[inline(always)]
    fn explore<C: Cpu>(&mut self, cpu: C, node: &mut Node, meter: &mut Meter) -> Flow {
        self.search.explore(cpu, node, &mut self.recent, meter)?;
        self.nodes += 1;
        if self.nodes.is_multiple_of(SETTLEMENT) {
            meter.add_cliques(self.settle());
        }
        Ok(())
    }
}

impl Sink for Recent {
    #[inline(always)]
    fn begin(&mut self, held: usize) {
        self.held = held;
        if self.by_base.len() <= held + Small::CAPACITY {
            self.by_base.resize(held + Small::CAPACITY + 1, Extensions::default());
        }
    }

    #[inline(always)]
    fn one(&mut self, clique: u32) {
        self.by_base[self.held + clique.count_ones() as usize].alone += 1;
    }

    fn each_candidate(&mut self, node: &Node) {
        self.begin(node.held().len());
        self.by_base[self.held + 1].alone += node.candidate_count() as u32;
    }

    #[inline(always)]
    fn many<C: Cpu>(&mut self, cpu: C, clique: u32, _: u32, subsets: C::Subsets) {
        cpu.tally(subsets, &mut self.by_base[self.held + clique.count_ones() as usize].larger);
    }
}

/// Puts the cliques of each small subproblem in a batch.
#[derive(Clone, Debug)]
pub(crate) struct Lister {
    search: Search,
    pub(crate) batch: Batch,
}

impl Lister {
    pub(crate) fn new(graph: &Graph, query: Query) -> Lister {
        Lister { search: Search::new(graph, query), batch: Batch::default() }
    }
}

impl AsMut<Batch> for Lister {
    fn as_mut(&mut self) -> &mut Batch {
        &mut self.batch
    }
}

impl Explorer for Lister {
    #[inline(always)]
    fn explore<C: Cpu>(&mut self, cpu: C, node: &mut Node, meter: &mut Meter) -> Flow {
        // A call, so that the visitor's walk and the iterator's share one copy.
        cpu.call(
            #[inline(always)]
            || self.search.explore(cpu, node, &mut self.batch, meter),
        )?;
        if !self.batch.is_empty() {
            self.batch.name(node);
        }
        Ok(())
    }
}

impl Sink for Batch {
    #[inline(always)]
    fn one(&mut self, clique: u32) {
        self.sets.push(clique);
    }

    fn each_candidate(&mut self, node: &Node) {
        self.push_each_candidate(node);
    }

    #[inline(always)]
    fn many<C: Cpu>(&mut self, cpu: C, clique: u32, candidates: u32, subsets: C::Subsets) {
        self.push_each(cpu, clique, candidates, subsets);
    }
}
