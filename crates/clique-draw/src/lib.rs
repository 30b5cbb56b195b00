//! Draws a graph as SVG, with some of its cliques marked.
//!
//! ```
//! use clique_draw::{Drawing, Graph};
//!
//! let graph = Graph::from_edges(4, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
//! let names = ["Ada", "Bo", "Cy", "Di"];
//! let picture = Drawing::new(&graph).mark([0, 1, 2]).draw(|v| names[v as usize].into())?;
//! assert!(picture.svg.contains(">Ada</text>"));
//! # Ok::<(), clique_draw::Error>(())
//! ```
//!
//! The same input always gives the same picture, which suits light and dark pages alike. Of a large
//! graph it shows the marked vertices and their nearest surroundings, and its caption says so.

mod geometry;
mod label;
mod layout;
mod ring;
mod scene;
mod svg;
mod untangle;

pub use clique_core::{Error, Graph, Vertex};

use crate::label::Label;
use crate::scene::Scene;

/// What to draw.
#[derive(Clone, Debug)]
#[must_use]
pub struct Drawing<'g> {
    graph: &'g Graph,
    marks: Vec<Vec<Vertex>>,
}

/// The outcome of [`Drawing::draw`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Picture {
    /// A whole SVG document, with no script, style sheet or link.
    pub svg: String,
    /// What it says of itself: how much of the graph it shows, and what is marked.
    pub caption: String,
}

impl<'g> Drawing<'g> {
    /// A drawing of `graph` with nothing marked.
    pub fn new(graph: &'g Graph) -> Drawing<'g> {
        Drawing { graph, marks: Vec::new() }
    }

    /// Gives these vertices, and the edges among them, the next colour. They need not be a clique.
    pub fn mark(mut self, vertices: impl IntoIterator<Item = Vertex>) -> Drawing<'g> {
        let mut mark = Vec::from_iter(vertices);
        mark.sort_unstable();
        mark.dedup();
        if !mark.is_empty() {
            self.marks.push(mark);
        }
        self
    }

    /// Lays the graph out and draws it. `name` is asked only about the vertices that are shown.
    pub fn draw(&self, name: impl FnMut(Vertex) -> String) -> Result<Picture, Error> {
        let scene = Scene::choose(self.graph, &self.marks)?;
        let names: Vec<_> = scene.vertices.iter().copied().map(name).collect();
        Ok(picture(scene, &names))
    }
}

fn picture(scene: Scene, names: &[String]) -> Picture {
    let labels: Vec<_> = names.iter().map(|name| Label::new(name)).collect();
    let svg = svg::document(&scene, &labels, &layout::arrange(&scene, &labels));
    Picture { svg, caption: scene.caption.join(" ") }
}
