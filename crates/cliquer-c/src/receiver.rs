//! Where the cliques of a `find_all` go.

use std::ops::ControlFlow;
use std::ptr::NonNull;

use cliques::Vertex;

use crate::graph::CGraph;
use crate::options::Settings;
use crate::set::Set;

pub(crate) struct Receiver {
    graph: NonNull<CGraph>,
    settings: Settings,
    /// The set that the user function is shown.
    shown: Set,
    pub(crate) count: u64,
}

// SAFETY: the searches of this crate use only the thread that calls them.
unsafe impl Send for Receiver {}

impl Receiver {
    /// # Safety
    /// `graph` and `settings` are as the header says, for as long as the receiver lives.
    pub(crate) unsafe fn new(graph: NonNull<CGraph>, settings: Settings) -> Receiver {
        // SAFETY: as the caller promises.
        let shown = Set::new(unsafe { graph.as_ref() }.order());
        Receiver { graph, settings, shown, count: 0 }
    }

    /// Whether more than their number is wanted.
    pub(crate) fn wants_cliques(&self) -> bool {
        let options = self.settings.get();
        options.user_function.is_some() || options.clique_list.is_some()
    }

    pub(crate) fn take(&mut self, clique: &[Vertex]) -> ControlFlow<()> {
        let (options, index) = (self.settings.get(), self.count);
        self.count += 1;
        let has_room = index < options.clique_list_length.max(0) as u64;
        if let Some(list) = options.clique_list.filter(|_| has_room) {
            // SAFETY: the list has that place. What it holds is no set, so it is not dropped.
            unsafe { list.add(index as usize).write(Set::of(self.shown.capacity(), clique)) };
        }
        let Some(show) = options.user_function else { return ControlFlow::Continue(()) };
        self.shown.replace(clique.iter().map(|&vertex| vertex as usize));
        // SAFETY: the caller's function takes these arguments, and does not keep the set.
        match unsafe { show(self.shown.lend(), self.graph.as_ptr(), self.settings) } {
            0 => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        }
    }
}
