//! Cliques in batches, from the threads that find them.

use std::mem::take;
use std::ops::ControlFlow;
use std::sync::mpsc::{SyncSender, TrySendError};
use std::sync::{Arc, Mutex};

use cliques::{Error, Graph, Query, Search, Status, Vertex};

use crate::job::{Link, lock};
use crate::plan::Plan;

/// The words of a full batch.
const FULL: usize = 1 << 16;

/// Cliques end to end, each after its size.
#[derive(Default)]
pub(crate) struct Batch {
    words: Vec<Vertex>,
    read: usize,
}

impl Batch {
    /// Adds a clique, and says whether the batch is now full.
    fn push(&mut self, clique: &[Vertex]) -> bool {
        self.words.push(clique.len() as Vertex);
        self.words.extend_from_slice(clique);
        self.words.len() >= FULL
    }

    /// The first clique that was not yet taken.
    pub(crate) fn take_next(&mut self) -> Option<&[Vertex]> {
        let (&size, rest) = self.words[self.read..].split_first()?;
        self.read += 1 + size as usize;
        Some(&rest[..size as usize])
    }
}

pub(crate) enum Message {
    Cliques(Batch),
    End(Result<Status, Error>),
}

/// Which cliques are listed.
#[derive(Clone, Copy)]
pub(crate) struct Wanted {
    pub(crate) query: Query,
    /// Whether they must also be of the greatest weight.
    pub(crate) only_optima: bool,
}

impl Wanted {
    /// All of them, if a trial finds them and they fit one batch.
    pub(crate) fn at_once(self, plan: &Plan) -> Option<Batch> {
        let mut batch = Batch::default();
        let status = self.visit(&plan.trial()?, &plan.graph, |clique| match batch.push(clique) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        });
        (status == Ok(Status::Finished)).then_some(batch)
    }

    /// Sends all of them, and then how the search ended.
    pub(crate) fn stream(self, plan: &Plan, link: Link, sender: SyncSender<Message>) {
        let lanes = (0..plan.thread_count()).map(|_| Lane::default()).collect();
        let road = Arc::new(Road { lanes, sender });
        let watched = road.clone();
        let search = plan.in_full(link, move || watched.offer_all());
        let end = if self.only_optima {
            self.visit(&search, &plan.graph, |clique| road.add(&road.lanes[0], clique))
        } else {
            let mut lanes = road.lanes.iter().cycle();
            let lane = || lanes.next().unwrap_or(&road.lanes[0]);
            let folded = search.fold(&self.query, lane, |lane, clique| road.add(lane, clique));
            folded.map(|folded| folded.listed.status)
        };
        let rests = road.lanes.iter().map(|lane| Message::Cliques(take(&mut lock(&lane.0))));
        // A failure means that the caller has gone.
        let _ = rests.chain([Message::End(end)]).try_for_each(|last| road.sender.send(last));
    }

    fn visit(
        self,
        search: &Search,
        graph: &Graph,
        mut visit: impl FnMut(&[Vertex]) -> ControlFlow<()> + Send,
    ) -> Result<Status, Error> {
        if !self.only_optima {
            return Ok(search.list(&self.query, visit)?.status);
        }
        let optima = search.optima(|clique| match self.query.admits(graph, clique) {
            true => visit(clique),
            false => ControlFlow::Continue(()),
        })?;
        Ok(optima.listed.map_or(optima.best.status, |listed| listed.status))
    }
}

/// The batch that one thread is filling, on a cache line of its own. Only a heartbeat contends for
/// its lock, which is held while it is sent, so that cliques keep their order.
#[derive(Default)]
#[repr(align(128))]
struct Lane(Mutex<Batch>);

struct Road {
    lanes: Vec<Lane>,
    sender: SyncSender<Message>,
}

impl Road {
    /// Waits while the caller is behind, and stops the search if the caller has gone.
    fn add(&self, lane: &Lane, clique: &[Vertex]) -> ControlFlow<()> {
        let mut batch = lock(&lane.0);
        match batch.push(clique) && self.sender.send(Message::Cliques(take(&mut batch))).is_err() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    }

    /// Sends the batches that are not yet full, so that cliques which are rare do not wait.
    fn offer_all(&self) {
        let batches = self.lanes.iter().filter_map(|lane| lane.0.try_lock().ok());
        for mut batch in batches.filter(|batch| !batch.words.is_empty()) {
            let sent = self.sender.try_send(Message::Cliques(take(&mut batch)));
            if let Err(TrySendError::Full(Message::Cliques(unsent))) = sent {
                *batch = unsent;
            }
        }
    }
}
