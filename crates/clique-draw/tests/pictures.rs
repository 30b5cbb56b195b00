//! Pictures, as an XML parser reads them.

use clique_draw::{Drawing, Graph, Picture, Vertex};
use clique_testing::{Random, small_graphs};

/// A name in its box.
#[derive(Debug)]
struct Shown {
    text: String,
    fill: String,
    /// Left, top, right and bottom.
    sides: [f64; 4],
}

/// The names of a picture. It must be well formed, with every box in the frame and clear of the rest.
fn shown(picture: &Picture) -> Vec<Shown> {
    let document = roxmltree::Document::parse(&picture.svg).unwrap();
    let number = |node: roxmltree::Node, name| node.attribute(name).unwrap().parse().unwrap();
    let [width, height]: [f64; 2] = ["width", "height"].map(|s| number(document.root_element(), s));
    let mut all: Vec<Shown> = Vec::new();
    for rect in document.descendants().filter(|node| node.has_tag_name("rect")) {
        let [x, y, w, h] = ["x", "y", "width", "height"].map(|name| number(rect, name));
        assert!(x >= 0.0 && y >= 0.0 && x + w <= width && y + h <= height);
        for Shown { sides: [left, top, right, bottom], .. } in &all {
            assert!(x >= *right || x + w <= *left || y >= *bottom || y + h <= *top);
        }
        let text = rect.next_sibling().unwrap().text().unwrap_or_default().to_owned();
        let fill = rect.attribute("fill").unwrap().to_owned();
        all.push(Shown { text, fill, sides: [x, y, x + w, y + h] });
    }
    all
}

fn numbered(drawing: Drawing) -> Picture {
    drawing.draw(|vertex| vertex.to_string()).unwrap()
}

fn complete(order: Vertex) -> impl Iterator<Item = (Vertex, Vertex)> {
    (0..order).flat_map(|u| (0..u).map(move |v| (u, v)))
}

#[test]
fn a_small_graph_is_shown_whole_and_the_same_each_time() {
    for graph in small_graphs(1, 60) {
        let mut clique = Vec::new();
        graph.make_maximal(&mut clique);
        let drawing = Drawing::new(&graph).mark(clique.clone());
        let draw = || drawing.draw(|vertex| "name ".repeat(vertex as usize % 5)).unwrap();
        let (picture, boxes) = (draw(), shown(&draw()));
        assert_eq!(picture, draw());
        assert_eq!(boxes.len(), graph.vertex_count());
        assert_eq!(picture.svg.matches('L').count(), graph.edge_count());
        let is_marked = |&v: &Vertex| boxes[v as usize].fill == boxes[clique[0] as usize].fill;
        assert_eq!(Vec::from_iter(graph.vertices().filter(is_marked)), clique);
    }
}

#[test]
fn a_large_graph_shows_what_is_nearest_to_the_marks_and_says_so() {
    let path = (5..2000).map(|vertex| (vertex - 1, vertex));
    let graph = Graph::from_edges(2000, complete(5).chain(path).chain([(0, 900), (1, 900)]));
    let graph = graph.unwrap();
    let picture = numbered(Drawing::new(&graph).mark(0..5));
    let names: Vec<_> = shown(&picture).into_iter().map(|each| each.text).collect();
    assert!(["0", "4", "5", "900"].iter().all(|name| names.iter().any(|shown| shown == name)));
    assert!(picture.caption.starts_with("Marked: a clique of 5 vertices. Of 2,000 vertices"));
    assert!(picture.svg.contains(&format!("only the {} marked and nearest", names.len())));
    assert!(numbered(Drawing::new(&graph)).caption.contains("around a hub"));
}

#[test]
fn marks_that_do_not_fit_are_owned_up_to() {
    let graph = Graph::from_edges(300, complete(300)).unwrap();
    let one = numbered(Drawing::new(&graph).mark(0..300));
    assert!(one.caption.contains("120 of a clique of 300") && shown(&one).len() < 150);
    let sparse = Random::new(1).graph(300, 0.01);
    let many = numbered((0..6).fold(Drawing::new(&sparse), |all, i| all.mark(50 * i..50 * i + 50)));
    assert!(many.caption.contains("the first 2 of 6 groups") && shown(&many).len() < 150);
}

#[test]
fn names_stay_text() {
    let long = "x".repeat(100);
    let names = ["<script>alert(1)</script>", "a & b ]]>", "\u{1b}\u{202e}\u{ffff}", "東京", &long];
    let graph = Graph::from_edges(5, []).unwrap();
    let picture = Drawing::new(&graph).draw(|vertex| names[vertex as usize].into()).unwrap();
    let texts: Vec<_> = shown(&picture).into_iter().map(|each| each.text).collect();
    assert_eq!(texts[..4], [names[0], names[1], "\\u{1b}\\u{202e}\u{fffd}", names[3]]);
    assert!(texts[4].ends_with('…') && picture.svg.contains(&long));
}

#[test]
fn an_unknown_vertex_is_an_error() {
    assert!(Drawing::new(&Graph::default()).mark([0]).draw(|_| String::new()).is_err());
}

#[test]
fn no_border_passes_behind_a_name() {
    let rows = include_str!("../../../fixtures/borders.csv").lines().skip(1);
    let mut names = Vec::new();
    let mut number = |name| {
        if !names.contains(&name) {
            names.push(name);
        }
        names.iter().position(|&known| known == name).unwrap() as Vertex
    };
    let edges = rows.map(|row| row.split_once(',').unwrap()).map(|(u, v)| (number(u), number(v)));
    let edges = Vec::from_iter(edges);
    let clique = ["Argentina", "Bolivia", "Brazil", "Paraguay"].map(number);
    let graph = Graph::from_edges(names.len(), edges).unwrap();
    let picture = Drawing::new(&graph).mark(clique).draw(|vertex| names[vertex as usize].into());
    let sides = Vec::from_iter(shown(&picture.unwrap()).iter().map(|each| each.sides));
    let centre = |v: Vertex, axis| (sides[v as usize][axis] + sides[v as usize][axis + 2]) / 2.0;
    for (u, v) in graph.edges() {
        for share in (0..100).map(|step| f64::from(step) / 100.0) {
            let [x, y] =
                [0, 1].map(|axis| share * centre(u, axis) + (1.0 - share) * centre(v, axis));
            for other in graph.vertices().filter(|&other| other != u && other != v) {
                let [left, top, right, bottom] = sides[other as usize];
                assert!(x < left || x > right || y < top || y > bottom, "{other} hides {u} {v}");
            }
        }
    }
}
