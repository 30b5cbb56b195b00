//! KONECT's dynamic networks, whose rows add an edge or, with -1, take it away.

use clique_core::Vertex;
use foldhash::HashMap;

use crate::error::Result;
use crate::ids::Ids;
use crate::message::Advise;
use crate::note::counted;
use crate::text::Cell;
use crate::{Note, Setting, memory, value};

/// An event for each edge of the draft.
#[derive(Default)]
pub(super) struct History(Vec<Event>);

#[derive(Clone, Copy)]
struct Event {
    adds: bool,
    time: f64,
}

impl History {
    /// Takes the cells after the ends: the change, and its time.
    pub(super) fn record<'a>(&mut self, cells: impl Iterator<Item = Cell<'a>>) -> Result<()> {
        let mut numbers = cells.map(|cell| value::number(cell.text));
        let adds = numbers.next().flatten().is_none_or(|change| change >= 0.0);
        memory::push(&mut self.0, Event { adds, time: numbers.next().flatten().unwrap_or(0.0) })
    }

    /// Leaves the edges that are there after the last event, and every vertex.
    pub(super) fn keep_last_state(self, ids: &mut Ids, is_directed: bool) -> Result<()> {
        ids.switch_to_names()?;
        let mut last: HashMap<[Vertex; 2], Event> = HashMap::default();
        for (&[u, v], &event) in ids.draft.edges.iter().zip(&self.0) {
            let pair = if is_directed { [u, v] } else { [u.min(v), u.max(v)] };
            let latest = last.entry(pair).or_insert(event);
            if event.time >= latest.time {
                *latest = event;
            }
        }
        let removed = counted(last.values().filter(|event| !event.adds).count() as u64, "edge");
        ids.draft.edges =
            last.into_iter().filter(|(_, event)| event.adds).map(|(pair, _)| pair).collect();
        let note =
            format!("took the last state of a dynamic network, without {removed} that -1 removes")
                .remedy(
                    "{} takes every edge that was ever added",
                    [Setting::Where("3 > 0".into())],
                );
        ids.draft.notes.push(Note::warning(note));
        Ok(())
    }
}
