//! Turns the ids in the rows of a file into vertices.

mod lookalikes;
mod number_set;

use clique_core::Vertex;
use clique_core::internal::{filled, largest_end, reserved};
use foldhash::{HashMap, HashSet};

use self::number_set::NumberSet;
use crate::draft::Draft;
use crate::encoding::decode;
use crate::error::{Result, excerpt};
use crate::text::plain_number;
use crate::{Format, GraphFile, Names, Note, limits, memory, value};

/// While every id is a plain number, the draft's edges hold the ids themselves, and nothing is
/// looked up. From the first other id on, they hold vertices, in the order of first appearance.
pub(crate) struct Ids<'a> {
    pub(crate) draft: Draft<'a>,
    named: Option<HashMap<Box<[u8]>, Vertex>>,
    /// The numbers in use, once known. Invariant: `None` if `named` is not.
    used: Option<NumberSet>,
}

impl<'a> Ids<'a> {
    pub(crate) fn new(draft: Draft<'a>) -> Ids<'a> {
        Ids { named: draft.options.file_order.then(HashMap::default), used: None, draft }
    }

    pub(crate) fn are_numbers(&self) -> bool {
        self.named.is_none()
    }

    #[inline]
    pub(crate) fn add_edge(&mut self, names: [&[u8]; 2], line: u64) -> Result<()> {
        if self.are_numbers() {
            if let [Some(u), Some(v)] = names.map(plain_number) {
                self.used.take_if(|used| !(used.insert(u) && used.insert(v)));
                return self.draft.add_edge(u, v);
            }
            self.leave_numbers(&names, line)?;
        }
        self.add_named_edge(names)
    }

    /// The same, once the ids are known not to be numbers.
    #[inline]
    pub(crate) fn add_named_edge(&mut self, names: [&[u8]; 2]) -> Result<()> {
        let (u, v) = (self.vertex(names[0])?, self.vertex(names[1])?);
        self.draft.add_edge(u, v)
    }

    /// Adds a vertex that may have no edge.
    pub(crate) fn add_vertex(&mut self, name: &[u8], line: u64) -> Result<()> {
        if self.are_numbers() {
            self.leave_numbers(&[name], line)?;
        }
        self.vertex(name).map(drop)
    }

    /// A word after many numbers may be a row of totals.
    fn leave_numbers(&mut self, names: &[&[u8]], line: u64) -> Result<()> {
        let is_word =
            |name: &&&[u8]| !name.iter().all(u8::is_ascii_digit) && value::respelt(name).is_none();
        if let Some(word) = names.iter().find(is_word).filter(|_| self.draft.given() >= 10) {
            let note = format!("the ids are numbers until {} on line {line}", excerpt(word));
            self.draft.notes.push(Note::warning(note + ", which is taken as a name"));
        }
        self.switch_to_names()
    }

    /// Puts these names first, for a row that was held back from the top of the file.
    pub(crate) fn move_first(&mut self, names: [&[u8]; 2]) -> Result<()> {
        let Some(named) = &mut self.named else { return Ok(()) };
        let [Some(&u), Some(&v)] = names.map(|name| named.get(decode(name).as_bytes())) else {
            return Ok(());
        };
        let new = |vertex| match vertex {
            _ if vertex == u => 0,
            _ if vertex == v => 1,
            _ => vertex + Vertex::from(vertex < u) + Vertex::from(vertex < v && u != v),
        };
        named.values_mut().for_each(|vertex| *vertex = new(*vertex));
        self.draft.relabel(new)
    }

    /// Makes `3.0` and `1e+05` the integers that they stand for, unless some id is a fraction.
    pub(crate) fn merge_respelt(&mut self) -> Result<()> {
        let is_respelt = |name: &[u8]| value::respelt(name).is_some();
        if !self.any_name(is_respelt) || self.any_name(value::is_fraction) {
            return Ok(());
        }
        let mut names: Vec<_> =
            self.named.replace(HashMap::default()).into_iter().flatten().collect();
        names.sort_unstable_by_key(|&(_, vertex)| vertex);
        let vertices = names.iter().map(|(name, _)| match value::respelt(name) {
            Some(integer) => self.vertex(integer.as_bytes()),
            None => self.vertex(name),
        });
        let vertices = vertices.collect::<Result<Vec<_>>>()?;
        self.draft.notes.push(Note::remark("took ids such as `3.0` and `1e+05` as integers"));
        self.draft.relabel(|vertex| vertices[vertex as usize])
    }

    /// The names that are in an edge. Plain numbers are left out while all ids are such.
    pub(crate) fn linked_names(&self) -> HashSet<&[u8]> {
        let Some(named) = &self.named else { return HashSet::default() };
        let mut is_linked = vec![false; named.len()];
        self.draft.edges.as_flattened().iter().for_each(|&end| is_linked[end as usize] = true);
        let linked = named.iter().filter(|(_, vertex)| is_linked[**vertex as usize]);
        linked.map(|(name, _)| &**name).collect()
    }

    /// Whether an id that is not a plain number passes `test`.
    pub(crate) fn any_name(&self, test: impl Fn(&[u8]) -> bool) -> bool {
        self.named.iter().flat_map(HashMap::keys).any(|name| test(name))
    }

    /// Takes stock of the ids, after the last row. Returns how many there are.
    pub(crate) fn count(&mut self) -> Result<u64> {
        if self.named.is_none() && self.used.is_none() {
            let ends = self.draft.edges.as_flattened();
            let largest = largest_end(&self.draft.edges) as usize;
            if largest < NumberSet::SMALL + 32 * ends.len() {
                self.used = Some(NumberSet::of(ends, largest, self.draft.options)?);
            } else {
                self.switch_to_names()?;
            }
        }
        let named = self.named.as_ref().map_or(0, HashMap::len);
        Ok(self.used.as_ref().map_or(named, NumberSet::len) as u64)
    }

    /// Whether `name` is an id, as of the last [`count`](Self::count).
    pub(crate) fn contains(&self, name: &[u8]) -> bool {
        let as_number = self.used.as_ref().zip(plain_number(name));
        as_number.is_some_and(|(used, number)| used.contains(number))
            || self.named.as_ref().is_some_and(|named| named.contains_key(decode(name).as_bytes()))
    }

    /// Adds the ids that are missing from `count` consecutive ones, if all others are among those.
    pub(crate) fn fill_range(&mut self, count: u64) -> Result<bool> {
        let first = u64::from(!self.contains(b"0"));
        self.draft.declare_vertices(count)?;
        let fits = |id: u32| u64::from(id) < first + count;
        if let Some(used) = &mut self.used {
            if !used.iter().all(fits) {
                return Ok(false);
            }
            *used = NumberSet::range(first, count)?;
            return Ok(true);
        }
        // A name for each of very many ids would outweigh the file.
        let known = self.count()?;
        if count > NumberSet::SMALL as u64 + 32 * known
            || self.any_name(|name| !plain_number(name).is_some_and(fits))
        {
            return Ok(false);
        }
        let mut digits = itoa::Buffer::new();
        (first..first + count)
            .try_for_each(|id| self.vertex(digits.format(id).as_bytes()).map(drop))?;
        Ok(true)
    }

    /// Drops the first `count` rows, which list every id from `first` on.
    pub(crate) fn replace_rows_by_range(&mut self, count: usize, first: u64) -> Result<()> {
        self.draft.edges.drain(..count);
        self.used = Some(NumberSet::range(first, count as u64)?);
        Ok(())
    }

    pub(crate) fn finish(mut self, format: Format) -> Result<GraphFile> {
        let count = self.count()? as usize;
        let Ids { mut draft, named, used } = self;
        let names = if let Some(used) = used {
            let mut ascending = reserved(count, "the ids")?;
            for id in used.iter() {
                if ascending.len().is_multiple_of(1 << 20) {
                    draft.options.poll()?;
                }
                ascending.push(id);
            }
            match ascending[..] {
                [0, .., last] if last as usize == count - 1 => {}
                [first, .., last] if (last - first) as usize == count - 1 => {
                    draft.relabel(|id| id - first)?
                }
                _ => draft.relabel(used.ranks())?,
            }
            Names::integers(ascending)
        } else {
            let mut names = filled(String::new(), count, "the names")?;
            for (name, vertex) in named.into_iter().flatten() {
                names[vertex as usize] = String::from_utf8(name.into()).unwrap_or_default();
            }
            draft.sort_if_integers(&mut names)?;
            draft.notes.extend(lookalikes::warning(&names));
            Names::distinct(names)
        };
        draft.finish(format, names)
    }

    /// Has the draft's edges hold vertices from now on, if they do not yet.
    pub(crate) fn switch_to_names(&mut self) -> Result<()> {
        if self.named.is_some() {
            return Ok(());
        }
        (self.named, self.used) = (Some(HashMap::default()), None);
        let mut edges = std::mem::take(&mut self.draft.edges);
        for stretch in edges.as_flattened_mut().chunks_mut(1 << 16) {
            self.draft.options.poll()?;
            for end in stretch {
                *end = self.vertex(itoa::Buffer::new().format(*end).as_bytes())?;
            }
        }
        self.draft.edges = edges;
        Ok(())
    }

    /// Invariant: the keys of `named` are UTF-8.
    #[inline]
    fn vertex(&mut self, name: &[u8]) -> Result<Vertex> {
        match self.named.as_ref().and_then(|named| named.get(name)) {
            Some(&vertex) => Ok(vertex),
            None => self.new_vertex(name),
        }
    }

    fn new_vertex(&mut self, name: &[u8]) -> Result<Vertex> {
        let named = self.named.get_or_insert_default();
        let next = named.len();
        if next == named.capacity() {
            let bytes = 128 * next as u64;
            memory::afford(bytes)?;
            named.try_reserve(1).map_err(|_| memory::too_little(bytes))?;
        }
        limits::within(next as u64 + 1, limits::VERTICES, "vertices")?;
        Ok(*named.entry(self.draft.decode(name).into_bytes().into()).or_insert(next as Vertex))
    }
}
