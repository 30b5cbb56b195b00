//! What a reader has collected, on its way to a [`GraphFile`].

use std::cmp::Reverse;

use clique_core::internal::{loop_count, map_on_threads};
use clique_core::{GraphBuilder, Vertex};

use crate::Format::{Adjacency, Edges, GraphBase, Lgl, Mace, Metis, Sif};
use crate::encoding::decode;
use crate::error::{Result, excerpt};
use crate::message::{Advise, Message};
use crate::note::counted;
use crate::weights::Weights;
use crate::{
    Error, ErrorKind, Format, GraphFile, Names, Note, ReadOptions, Scale, Setting, limits, memory,
};

/// What building a graph takes, beside the list of its edges.
const BYTES_FOR_A_VERTEX: u64 = 24;
const BYTES_FOR_AN_EDGE: u64 = 8;

/// The ends of edges that a pass handles between two polls, and that are worth a thread.
pub(crate) const STRETCH: usize = 1 << 20;

pub(crate) struct Draft<'a> {
    pub(crate) options: &'a ReadOptions,
    pub(crate) vertex_count: usize,
    /// As the file gives them, before any is dropped or merged.
    pub(crate) edges: Vec<[Vertex; 2]>,
    /// Whether each of them stands for both directions.
    pub(crate) is_undirected: bool,
    pub(crate) weights: Weights,
    pub(crate) notes: Vec<Note>,
    has_code_page: bool,
}

impl Draft<'_> {
    pub(crate) fn new(options: &ReadOptions) -> Draft<'_> {
        let (edges, weights, notes) = Default::default();
        Draft {
            options,
            vertex_count: 0,
            edges,
            is_undirected: false,
            weights,
            notes,
            has_code_page: false,
        }
    }

    pub(crate) fn given(&self) -> u64 {
        self.edges.len() as u64
    }

    pub(crate) fn declare_vertices(&mut self, count: u64) -> Result<()> {
        limits::within(count, limits::VERTICES, "vertices")?;
        memory::afford(count * BYTES_FOR_A_VERTEX)?;
        self.vertex_count = count as usize;
        Ok(())
    }

    pub(crate) fn declare_edges(&self, count: u64) -> Result<()> {
        match self.options.ignore_counts {
            true => Ok(()),
            false => limits::within(count, limits::EDGES, "edges"),
        }
    }

    /// The vertex that a file which counts from 1 calls `number`.
    pub(crate) fn vertex(&self, number: u64) -> Result<Vertex> {
        let count = self.vertex_count as u64;
        if number.wrapping_sub(1) < count {
            return Ok(number as Vertex - 1);
        }
        let message = format!("vertex {number} is out of range: expected 1 to {count}");
        Err(Error::new(ErrorKind::UnknownVertex, message))
    }

    #[inline(always)]
    pub(crate) fn add_edge(&mut self, u: Vertex, v: Vertex) -> Result<()> {
        memory::push(&mut self.edges, [u, v])
    }

    /// The edge whose ends count from 1, or nothing, for the slow path to say what is wrong.
    pub(crate) fn numbering(&self) -> impl Fn([u32; 2]) -> Option<[Vertex; 2]> + use<> {
        let vertex_count = self.vertex_count;
        move |ends| {
            let (u, v) = (ends[0].wrapping_sub(1), ends[1].wrapping_sub(1));
            ((u.max(v) as usize) < vertex_count).then_some([u, v])
        }
    }

    /// A name as text. The first that is not UTF-8 gets a note.
    pub(crate) fn decode(&mut self, name: &[u8]) -> String {
        let text = decode(name).into_owned();
        if text.as_bytes() != name && !std::mem::replace(&mut self.has_code_page, true) {
            let name = excerpt(text.as_bytes());
            let note = format!("the text is not UTF-8: read it as Windows-1252, as in {name}");
            self.notes.push(Note::warning(note));
        }
        text
    }

    pub(crate) fn relabel(&mut self, new: impl Fn(Vertex) -> Vertex + Sync) -> Result<()> {
        let stretches = self.edges.as_flattened_mut().chunks_mut(STRETCH);
        map_on_threads(self.options.thread_count(), stretches, |ends| {
            ends.iter_mut().for_each(|end| *end = new(*end));
            self.options.poll()
        })?;
        Ok(())
    }

    /// Puts the vertices, and `names` with them, in the order in which cliques are printed.
    pub(crate) fn sort_if_integers(&mut self, names: &mut Vec<String>) -> Result<()> {
        if self.options.file_order {
            return Ok(());
        }
        let keys =
            names.iter().zip(0..).map(|(name, vertex)| Some((Integer::parse(name)?, vertex)));
        let Some(mut keys) = keys.collect::<Option<Vec<(_, Vertex)>>>() else { return Ok(()) };
        keys.sort_unstable();
        let order: Vec<Vertex> = keys.into_iter().map(|(_, vertex)| vertex).collect();
        let mut places = vec![0; order.len()];
        (0..).zip(&order).for_each(|(place, &vertex)| places[vertex as usize] = place);
        *names = order.iter().map(|&vertex| std::mem::take(&mut names[vertex as usize])).collect();
        self.relabel(|vertex| places[vertex as usize])
    }

    pub(crate) fn finish_numbered(self, format: Format, first: u32) -> Result<GraphFile> {
        let names = Names::numbered(first, self.vertex_count);
        self.finish(format, names)
    }

    pub(crate) fn finish_named(
        mut self,
        format: Format,
        mut names: Vec<String>,
    ) -> Result<GraphFile> {
        self.sort_if_integers(&mut names)?;
        let names = Names::named(names);
        let mut vertices = 0..names.len() as Vertex;
        if let Some(vertex) = vertices.find(|&vertex| names.name(vertex) != names.original(vertex))
        {
            let name = excerpt(names.name(vertex).as_bytes());
            self.notes.push(Note::remark(format!("numbered repeated names, as in {name}")));
        }
        self.finish(format, names)
    }

    /// Leaves one edge for each pair that is given in both directions.
    fn keep_mutual(&mut self) {
        let arcs = &mut self.edges;
        arcs.sort_unstable_by_key(|&[u, v]| (u.min(v), u.max(v), u));
        arcs.dedup();
        let (given, mut previous) = (arcs.len(), None);
        arcs.retain(|&[u, v]| previous.replace([u, v]) == Some([v, u]));
        let one_way = counted((given - 2 * arcs.len()) as u64, "pair");
        let no_edge = "no pair is given in both directions, so ";
        self.notes.push(match arcs.is_empty() && given > 0 {
            true => Note::warning(no_edge.naming("{} leaves no edge", [Setting::Mutual])),
            false => Note::remark(format!("dropped {one_way} given in one direction only")),
        });
    }

    pub(crate) fn finish(mut self, format: Format, names: Names) -> Result<GraphFile> {
        if self.edges.is_empty() && !self.options.conditions.is_empty() {
            let note = Message::about("where", "no pair passes, so the graph has no edge");
            self.notes.push(Note::warning(note));
        }
        if self.options.mutual && !self.is_undirected {
            self.keep_mutual();
        }
        let given = self.given();
        let Draft { options, edges, mut weights, mut notes, .. } = self;
        limits::within(given, limits::EDGES, "edges")?;
        memory::afford(names.len() as u64 * BYTES_FOR_A_VERTEX + given * BYTES_FOR_AN_EDGE)?;
        let loops = loop_count(&edges) as u64;
        let graph = GraphBuilder::build_from(names.len(), edges, options.thread_count(), || {
            options.poll()
        })?;
        if loops > 0 {
            notes.push(Note::remark(format!("dropped {}", counted(loops, "loop"))));
        }
        // These declare no size, so a failed export reads as a graph without vertices.
        if matches!(format, Edges | Mace | Adjacency | Sif | Lgl) && graph.vertex_count() == 0 {
            notes.push(Note::warning("found no rows of data, so the graph is empty"));
        }
        let lists_arcs = matches!(format, Metis | GraphBase) && !options.mutual;
        notes.extend(merging(lists_arcs, given - loops, graph.edge_count() as u64));
        if let Some(conflict) = weights.conflict() {
            notes.push(Note::warning(format!("{conflict}; the last is taken")));
        }
        let (graph, scale) =
            if weights.is_empty() { (graph, Scale::default()) } else { weights.apply(&graph)? };
        Ok(GraphFile { graph, format, names, scale, notes, id: None })
    }
}

/// What became of the `given` edges, if they are not simply the `kept` ones.
fn merging(lists_arcs: bool, given: u64, kept: u64) -> Option<Note> {
    let text = if lists_arcs {
        let (arcs, edges) = (counted(given, "arc"), counted(kept, "edge"));
        (given != 2 * kept).then(|| format!("made {edges} of {arcs}, some one-way or repeated"))
    } else {
        (given > kept).then(|| format!("merged {}", counted(given - kept, "repeated edge")))
    };
    text.map(Note::remark)
}

/// An integer of any length, as its number of digits and its digits.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Integer<'a> {
    Negative(Reverse<(usize, &'a str)>),
    Natural((usize, &'a str)),
}

impl Integer<'_> {
    fn parse(name: &str) -> Option<Integer<'_>> {
        let digits = name.strip_prefix(['-', '+']).unwrap_or(name);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let digits = digits.trim_start_matches('0');
        let size = (digits.len(), digits);
        let is_negative = name.starts_with('-');
        Some(if is_negative { Integer::Negative(Reverse(size)) } else { Integer::Natural(size) })
    }
}
