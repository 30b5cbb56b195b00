//! The SVG text.
//!
//! The page shows through. Names are on boxes of their own, and lines and the caption are in middle
//! tones, so that no colour depends on whether that page is light or dark.

use clique_core::Vertex;

use crate::geometry::Point;
use crate::label::{FONT_SIZE, HEIGHT, Label, text_width};
use crate::scene::Scene;

/// The colours of the marks. White text can be read on each.
const COLOURS: [&str; 8] =
    ["#d1451f", "#1f74d1", "#1d8649", "#9350cf", "#a86a00", "#c93a86", "#0b8391", "#6f7d13"];

const GREY: &str = "#78818c";

const MARGIN: f64 = 14.0;

const LINE_HEIGHT: f64 = 18.0;

pub(crate) fn document(scene: &Scene, labels: &[Label], places: &[Point]) -> String {
    let (size, places) = framed(scene, labels, places);
    let (width, height) = (size.x, size.y + LINE_HEIGHT * scene.caption.len() as f64 + MARGIN);
    let mut lines = vec![
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
             viewBox=\"0 0 {width:.0} {height:.0}\" role=\"img\" font-size=\"{FONT_SIZE}\" \
             font-family=\"Helvetica, Arial, sans-serif\" text-anchor=\"middle\">"
        ),
        format!("<desc>{}</desc>", scene.caption.join(" ")),
    ];
    lines.extend(edges(scene, &places));
    for ((vertex, label), &place) in (0..).zip(labels).zip(&places) {
        lines.push(name_box(label, place, scene.mark_of(&[vertex]).map(colour)));
    }
    for (line, sentence) in (1..).zip(&scene.caption) {
        let (x, y) = (width / 2.0, size.y + LINE_HEIGHT * f64::from(line));
        lines.push(format!(r#"<text x="{x:.0}" y="{y:.0}" fill="{GREY}">{sentence}</text>"#));
    }
    lines.join("\n") + "\n</svg>\n"
}

/// The size of a frame that holds the labels and is as wide as the caption, and their places in it.
fn framed(scene: &Scene, labels: &[Label], places: &[Point]) -> (Point, Vec<Point>) {
    let first = places.first().copied().unwrap_or_default();
    let (mut low, mut high) = (first, first);
    for (label, &Point { x, y }) in labels.iter().zip(places) {
        low = Point { x: low.x.min(x - label.width / 2.0), y: low.y.min(y - HEIGHT / 2.0) };
        high = Point { x: high.x.max(x + label.width / 2.0), y: high.y.max(y + HEIGHT / 2.0) };
    }
    let width = scene.caption.iter().map(|line| text_width(line)).fold(high.x - low.x, f64::max);
    let size = Point { x: width + 2.0 * MARGIN, y: high.y - low.y + 2.0 * MARGIN };
    let shift = (size - low - high) * 0.5;
    (size, places.iter().map(|&place| place + shift).collect())
}

/// A path for the plain edges, and over it one for each mark. The more edges, the finer they are.
fn edges(scene: &Scene, places: &[Point]) -> Vec<String> {
    let line = |u: Vertex, v: Vertex| {
        let (from, to) = (places[u as usize], places[v as usize]);
        format!("M{:.0} {:.0}L{:.0} {:.0}", from.x, from.y, to.x, to.y)
    };
    let (mut plain, mut marked) = (Vec::new(), vec![Vec::new(); scene.marks.len()]);
    for (u, v) in scene.graph.edges() {
        scene.mark_of(&[u, v]).map_or(&mut plain, |mark| &mut marked[mark]).push(line(u, v));
    }
    let path = |lines: &[String], colour: &str, width: f64, opacity: f64| {
        format!(
            "<path fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width:.1}\" \
             stroke-opacity=\"{opacity:.2}\" d=\"{}\"/>",
            lines.concat()
        )
    };
    let fineness = |count: usize| (count.max(1) as f64).sqrt().recip();
    let opacity = (5.0 * fineness(plain.len())).clamp(0.15, 0.8);
    let width = (14.0 * fineness(scene.graph.edge_count() - plain.len())).clamp(0.4, 3.0);
    let marked = marked.iter().enumerate().rev().filter(|(_, lines)| !lines.is_empty());
    let marked = marked.map(|(mark, lines)| path(lines, colour(mark), width, 0.85));
    [path(&plain, GREY, 1.0, opacity)].into_iter().chain(marked).collect()
}

fn name_box(label: &Label, Point { x, y }: Point, colour: Option<&str>) -> String {
    let (fill, stroke, ink) = colour.map_or(("#eef1f5", GREY, "#1f2630"), |c| (c, c, "#ffffff"));
    let (left, top, baseline) = (x - label.width / 2.0, y - HEIGHT / 2.0, y + 0.35 * FONT_SIZE);
    let tooltip = match label.text == label.name {
        true => String::new(),
        false => format!("<title>{}</title>", escaped(&label.name)),
    };
    format!(
        "<g>{tooltip}<rect x=\"{left:.1}\" y=\"{top:.1}\" width=\"{:.1}\" height=\"{HEIGHT}\" \
         rx=\"{}\" fill=\"{fill}\" stroke=\"{stroke}\"/>\
         <text x=\"{x:.1}\" y=\"{baseline:.1}\" fill=\"{ink}\">{}</text></g>",
        label.width,
        HEIGHT / 2.0,
        escaped(&label.text)
    )
}

fn colour(mark: usize) -> &'static str {
    COLOURS[mark % COLOURS.len()]
}

/// `text`, which has no control character, as the content of an element.
fn escaped(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    // XML has no way to write these two.
    text.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
