//! Which part of a graph is shown.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use clique_core::{Error, Graph, Vertex};

/// A graph of up to so many vertices is shown whole.
const WHOLE: usize = 80;

/// More names than this cannot be read on one page.
const MOST_MARKED: usize = 120;

/// More marks than this would hide each other.
const MOST_MARKS: usize = 200;

/// How many unmarked vertices are shown of a larger graph.
const SURROUNDINGS: usize = 24;

pub(crate) struct Scene {
    /// Vertex `i` of `graph` and of `marks` is `vertices[i]` of the whole graph.
    pub(crate) vertices: Vec<Vertex>,
    pub(crate) graph: Graph,
    /// Each is ascending.
    pub(crate) marks: Vec<Vec<Vertex>>,
    /// A sentence for each line.
    pub(crate) caption: Vec<String>,
}

impl Scene {
    /// Each of `marks` is ascending.
    pub(crate) fn choose(whole: &Graph, marks: &[Vec<Vertex>]) -> Result<Scene, Error> {
        marks.iter().try_for_each(|mark| whole.check_distinct(mark))?;
        let (kept, mut shown) = those_that_fit(marks);
        let mut caption = Vec::from_iter(describe_marks(whole, marks, &kept));
        let (vertices, edges) = (whole.vertex_count(), whole.edge_count());
        let size = format!("{} and {}", counted(vertices, "vertex"), counted(edges, "edge"));
        if vertices <= WHOLE {
            shown.extend(whole.vertices());
        } else {
            surround(whole, &mut shown);
        }
        caption.push(match (shown.len(), kept.is_empty()) {
            (count, _) if count == vertices => format!("The graph has {size}."),
            (count, true) => format!("Of {size}, only {count} vertices around a hub are shown."),
            (count, false) => {
                format!("Of {size}, only the {count} marked and nearest vertices are shown.")
            }
        });

        let vertices = Vec::from_iter(shown);
        let place = |vertex: &Vertex| vertices.partition_point(|other| other < vertex) as Vertex;
        let marks = kept.iter().map(|mark| mark.iter().map(place).collect()).collect();
        Ok(Scene { graph: whole.induced(&vertices)?, vertices, marks, caption })
    }

    /// The first mark that has all of `vertices`.
    pub(crate) fn mark_of(&self, vertices: &[Vertex]) -> Option<usize> {
        self.marks.iter().position(|mark| vertices.iter().all(|v| mark.binary_search(v).is_ok()))
    }
}

/// The first marks, or else a part of the very first, and their vertices.
fn those_that_fit(marks: &[Vec<Vertex>]) -> (Vec<&[Vertex]>, BTreeSet<Vertex>) {
    let (mut kept, mut shown) = (Vec::new(), BTreeSet::new());
    for mark in marks.iter().take(MOST_MARKS) {
        let fresh = mark.iter().filter(|vertex| !shown.contains(*vertex)).count();
        if !kept.is_empty() && shown.len() + fresh > MOST_MARKED {
            break;
        }
        let mark = &mark[..mark.len().min(MOST_MARKED)];
        shown.extend(mark);
        kept.push(mark);
    }
    (kept, shown)
}

/// Adds, one at a time, the vertex with the most neighbours among those first shown, and then among
/// those that were added.
fn surround(graph: &Graph, shown: &mut BTreeSet<Vertex>) {
    if shown.is_empty() {
        shown.extend(graph.vertices().min_by_key(|&vertex| Reverse(graph.degree(vertex))));
    }
    let mut ties = BTreeMap::<Vertex, (usize, usize)>::new();
    for &other in shown.iter().flat_map(|&vertex| graph.neighbours(vertex)) {
        ties.entry(other).or_default().0 += 1;
    }
    for _ in 0..SURROUNDINGS {
        let outside = ties.iter().filter(|(vertex, _)| !shown.contains(vertex));
        let Some((&nearest, _)) = outside.min_by_key(|&(_, &ties)| Reverse(ties)) else { return };
        shown.insert(nearest);
        graph.neighbours(nearest).iter().for_each(|&other| ties.entry(other).or_default().1 += 1);
    }
}

fn describe_marks(graph: &Graph, marks: &[Vec<Vertex>], kept: &[&[Vertex]]) -> Option<String> {
    let (first, shown) = (marks.first()?, kept[0].len());
    let are_cliques = marks.iter().take(kept.len()).all(|mark| graph.is_clique(mark));
    let noun = if are_cliques { "clique" } else { "group" };
    let one = format!("a {noun} of {}", counted(first.len(), "vertex"));
    let all = counted(marks.len(), noun);
    Some(match (marks.len(), kept.len()) {
        (1, _) if shown == first.len() => format!("Marked: {one}."),
        (1, _) => format!("Marked: {shown} of {one}."),
        _ if shown < first.len() => format!("Marked: {shown} of {one}, the first of {all}."),
        (given, kept) if kept < given => format!("Marked: the first {kept} of {all}."),
        _ => format!("Marked: {all}."),
    })
}

fn counted(number: usize, noun: &str) -> String {
    let mut digits = number.to_string();
    (1..digits.len()).rev().skip(2).step_by(3).for_each(|place| digits.insert(place, ','));
    match (number, noun) {
        (1, _) => format!("1 {noun}"),
        (_, "vertex") => format!("{digits} vertices"),
        _ => format!("{digits} {noun}s"),
    }
}
