//! Every vertex's name, formatted once.

use clique_core::internal::reserved;
use clique_formats::Names;
use cliques::Vertex;

use super::Style;
use super::lines::{Lines, Slot};
use crate::outcome::Outcome;

/// Each name, with the separator after it, in the narrowest form that they all fit.
pub(super) enum NameTable {
    Short(Vec<Slot<8>>),
    Medium(Vec<Slot<16>>),
    Long(Vec<Box<str>>),
}

impl NameTable {
    pub(super) fn new(names: &Names, style: Style) -> Outcome<NameTable> {
        let spell = |vertex| style.spell(names, vertex) + style.separator();
        let spellings = || (0..names.len() as Vertex).map(spell);
        if let Some(slots) = slots(spellings())? {
            return Ok(NameTable::Short(slots));
        }
        if let Some(slots) = slots(spellings())? {
            return Ok(NameTable::Medium(slots));
        }
        let mut texts = reserved(names.len(), "the names")?;
        texts.extend(spellings().map(String::into_boxed_str));
        Ok(NameTable::Long(texts))
    }

    /// Appends the names, each with its separator.
    #[inline(always)]
    pub(super) fn append(&self, clique: &[Vertex], lines: &mut Lines) {
        match self {
            NameTable::Short(slots) => lines.push_slots(slots, clique),
            NameTable::Medium(slots) => lines.push_slots(slots, clique),
            NameTable::Long(texts) => clique.iter().for_each(|&v| lines.push(&texts[v as usize])),
        }
    }

    /// Appends the names as a line, if that is quick. Returns whether it did.
    #[inline(always)]
    pub(super) fn try_append_line(&self, clique: &[Vertex], lines: &mut Lines) -> bool {
        matches!(self, NameTable::Short(slots) if lines.try_push_line(slots, clique))
    }
}

/// A slot for each of `texts`, if they all fit.
fn slots<const SIZE: usize>(
    texts: impl ExactSizeIterator<Item = String>,
) -> Outcome<Option<Vec<Slot<SIZE>>>> {
    let len = texts.len();
    let mut slots = reserved(len, "the names")?;
    slots.extend(texts.map_while(|text| Slot::new(&text)));
    Ok((slots.len() == len).then_some(slots))
}
