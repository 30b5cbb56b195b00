//! What a search is given, in a form that can move to another thread.

use std::ops::ControlFlow;

use cliques::{Graph, Options, Search, Vertex};

use crate::job::Link;

/// The vertices and edges of a graph whose search may well take less time than starting a thread.
pub(crate) const SMALL: usize = 5000;

/// The work of a trial: about half a millisecond, which is lost if it does not finish.
const TRIAL: u64 = 1 << 19;

#[derive(Clone)]
pub(crate) struct Plan {
    pub(crate) graph: Graph,
    pub(crate) containing: Vec<Vertex>,
    pub(crate) options: Options,
    /// `None` for every core.
    pub(crate) threads: Option<usize>,
}

impl Plan {
    /// A search that is short enough for the caller's thread, if the graph is small.
    pub(crate) fn trial(&self) -> Option<Search<'_>> {
        let is_small = self.graph.vertex_count() + self.graph.edge_count() <= SMALL;
        is_small.then(|| self.search(self.options.clone().budget(TRIAL)))
    }

    pub(crate) fn thread_count(&self) -> usize {
        let all = || Options::new().all_cores();
        self.threads.map_or_else(all, |threads| Options::new().threads(threads)).thread_count()
    }

    /// The whole search, for a worker. It calls `heartbeat` about ten times a second.
    pub(crate) fn in_full(
        &self,
        link: Link,
        heartbeat: impl Fn() + Send + Sync + 'static,
    ) -> Search<'_> {
        let options = self.options.clone().threads(self.thread_count());
        self.search(options.cancel_flag(link.cancel.clone()).progress(move |progress| {
            link.report(progress);
            heartbeat();
            ControlFlow::Continue(())
        }))
    }

    pub(crate) fn search(&self, options: Options) -> Search<'_> {
        Search::new(&self.graph).options(options).containing(self.containing.iter().copied())
    }
}
