//! `communities`, `draw` and `max --per-vertex`.

use serde_json::json;

use crate::folder::Folder;

#[test]
fn communities_are_lines_with_the_largest_first() {
    let folder = Folder::new();
    folder.write("pairs.txt", "a b\nc d\nd e\n");
    assert_eq!(folder.output("communities pairs.txt --size 2"), "c d e\na b\n");
    assert_eq!(
        folder.json("communities weighted.clq --size 3"),
        json!({"size": 4, "weight": 3.25, "vertices": [1, 2, 3, 4]})
    );
    assert_eq!(folder.output("communities kite.clq --size 4"), "");
    folder.run("communities kite.clq --size 1").fails(2, "--size");
    folder.run("communities kite.clq").fails(2, "--size");
}

#[test]
fn per_vertex_gives_each_best_weight_in_the_units_of_the_file() {
    let folder = Folder::new();
    let rows = folder.output("max weighted.clq --per-vertex");
    assert_eq!(rows, "1\t2.25\n2\t3\n3\t3\n4\t3.5\n5\t3.5\n6\t0\n");
    let best = folder.json("max cities.csv --per-vertex --containing Lima");
    assert_eq!(best["per_vertex"], json!({"Oslo": 0, "New York": 0, "東京": 2, "Lima": 2}));
    assert_eq!(best["optimal"], true);
    folder.run("max kite.clq --per-vertex --all").fails(2, "--all");
    folder.write("star.txt", "a b\na c\n");
    assert_eq!(folder.output("independent star.txt --per-vertex"), "a\t1\nb\t2\nc\t2\n");
}

#[test]
fn a_picture_marks_the_best_clique_or_the_lines_given() {
    let folder = Folder::new();
    let marked = |svg: &str| svg.matches(r##"fill="#ffffff">"##).count();
    let best = folder.output("draw cities.csv");
    assert!(best.starts_with("<svg ") && best.contains(">New York</text>"));
    assert_eq!(marked(&best), 3);
    let given = folder.feed("draw cities.csv --mark -", "Lima 東京\n").exits(0);
    assert_eq!(marked(&given.says("a clique of 2").stdout), 2);
    folder.feed("draw cities.csv --mark -", "Rome\n").fails(1, "Rome");
    folder.run("draw - --mark -").fails(2, "standard input");
    folder.run("draw cities.csv --output cities.png").fails(2, "SVG");
}

#[test]
fn a_time_limit_leaves_only_what_is_true() {
    let folder = Folder::new();
    folder.output("generate uniform 500 0.9 --output hard.clq");
    folder.run("communities hard.clq --size 40 --time-limit 0.3").fails(3, "partial");
    let bounds = folder.run("max hard.clq --per-vertex --json --time-limit 0.3").exits(3);
    assert_eq!(bounds.json()["optimal"], false);
    folder.run("draw hard.clq --time-limit 0.3").exits(3).says("partial");
}
